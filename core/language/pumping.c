#include "core/language/pumping.h"

static bool survives(const Formula *language, Word word, PumpingSplit split, int pumps) {
    Arena *scratch = arena_create();
    Word pumped = {0};
    for (int part = 0; part < 5; part++) {
        int from = part == 0 ? 0 : split.cuts[part - 1];
        int to = part == 4 ? word.count : split.cuts[part];
        for (int copy = 0; copy < (part % 2 == 1 ? pumps : 1); copy++)
            for (int i = from; i < to; i++)
                PUSH(scratch, pumped, word.items[i]);
    }
    bool is_in = formula_contains(language, pumped);
    arena_destroy(scratch);
    return is_in;
}

static bool always_survives(const Formula *language, Word word, PumpingSplit split, int most_pumps) {
    for (int pumps = 0; pumps <= most_pumps; pumps++)
        if (pumps != 1 && !survives(language, word, split, pumps))
            return false;
    return true;
}

/* The narrowest windows come first, as they make the plainest examples. */
bool find_pumping_split(const Formula *language, Word word, int n, int most_pumps, PumpingSplit *split) {
    for (int width = 1; width <= n; width++) {
        for (int start = 0; start + width <= word.count; start++) {
            for (int v = width; v >= 1; v--) {
                /* With x empty, a narrower window has tried it already; and v empty is the same as
                 * x empty. */
                for (int x = v == width ? 0 : 1; v + x <= width; x++) {
                    *split = (PumpingSplit){{start, start + v, start + width - x, start + width}};
                    if (always_survives(language, word, *split, most_pumps))
                        return true;
                }
            }
        }
    }
    return false;
}
