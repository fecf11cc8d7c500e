#include "grader/problem/setting.h"

const Setting *setting_named(Settings settings, const char *key) {
    EACH (setting, settings)
        if (text_equal(setting->key, key))
            return setting;
    return NULL;
}

void setting_fault(Arena *arena, Faults *faults, const Setting *setting,
                   const char *const *key_and_arguments) {
    Finding finding = {.key = key_and_arguments[0], .at = {.line = setting->line}};
    PUSH(arena, finding.arguments, setting->key);
    for (const char *const *argument = key_and_arguments + 1; *argument; argument++)
        PUSH(arena, finding.arguments, *argument);
    PUSH(arena, *faults, {.path = setting->path, .finding = finding});
}

void faults_add(Arena *arena, Faults *faults, const char *path, const char *text, const Findings *findings) {
    EACH (finding, *findings)
        PUSH(arena, *faults, {.path = path, .text = text, .finding = *finding});
}
