#include "core/notation/repeats.h"

#include "core/base/text.h"

/* What is about the whole file is said once; what is about a line, of the first few. */
static int most_repeats(const char *key) {
    enum { MOST_LINES = 20 };
    return text_in_list(key, "caution.lost-epsilon caution.separator") ? 1 : MOST_LINES;
}

static bool is_said_enough(const Findings *findings, int count, const Finding *finding) {
    int said = 0;
    for (int i = 0; i < count; i++) {
        const Finding *earlier = &findings->items[i];
        if (!text_equal(earlier->key, finding->key))
            continue;
        bool is_same_note = text_equal(finding->key, "note.read-as-empty") &&
                            text_equal(earlier->arguments.items[0], finding->arguments.items[0]);
        if (is_same_note || ++said == most_repeats(finding->key))
            return true;
    }
    return false;
}

void drop_repeats(Findings *findings, int from) {
    int kept = from;
    for (int i = from; i < findings->count; i++)
        if (!is_said_enough(findings, kept, &findings->items[i]))
            findings->items[kept++] = findings->items[i];
    findings->count = kept;
}
