#include "core/base/finding.h"

#include <string.h>

Finding *findings_add(Findings *findings, Position at, const char *const *key_and_arguments) {
    Finding finding = {.key = key_and_arguments[0], .at = at};
    for (const char *const *argument = key_and_arguments + 1; *argument; argument++)
        PUSH(findings->arena, finding.arguments, *argument);
    PUSH(findings->arena, *findings, finding);
    return &LAST(*findings);
}

void findings_append(Findings *findings, const Findings *more) {
    EACH (finding, *more)
        PUSH(findings->arena, *findings, *finding);
}

const char *finding_code(Arena *arena, const Finding *finding) {
    return text_copy(arena, finding->key, strcspn(finding->key, "."));
}

bool finding_is(const Finding *finding, const char *code) {
    return text_starts_with(finding->key, code) && strcspn(finding->key, ".") == strlen(code);
}

const Finding *findings_with(const Findings *findings, const char *code) {
    EACH (finding, *findings)
        if (finding_is(finding, code))
            return finding;
    return NULL;
}

bool findings_stop_reading(const Findings *findings) {
    return findings_with(findings, "syntax") || findings_with(findings, "limit") ||
           findings_with(findings, "doubt");
}

bool within_limit(Findings *findings, Position at, const char *key, long long count, long long limit) {
    if (count > limit)
        FINDING(findings, at, key, text_of_int(findings->arena, limit));
    return count <= limit;
}
