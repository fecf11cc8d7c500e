#include "tests/support/mutants.h"

#include <ctype.h>
#include <string.h>

enum { EACH_SORT = 3 };

static const char *without_line(Arena *arena, Strings lines, int dropped) {
    Buffer out = {.arena = arena};
    for (int i = 0; i < lines.count; i++)
        buffer_format(&out, "%s\n", i == dropped ? "" : lines.items[i]);
    return buffer_text(&out);
}

Strings mutants_of(Arena *arena, const char *answer) {
    Strings mutants = {0};
    Strings lines = text_split(arena, answer, "\n");
    for (int i = 0; lines.count > 1 && i < int_min(EACH_SORT, lines.count); i++)
        PUSH(arena, mutants, without_line(arena, lines, lines.count - 1 - i * lines.count / EACH_SORT));
    Ints places = {0};
    for (int i = 0; answer[i]; i++)
        if (isalnum((unsigned char)answer[i]))
            PUSH(arena, places, i);
    for (int i = 0; places.count > 0 && i < EACH_SORT; i++) {
        int at = places.items[places.count - 1 - i * places.count / EACH_SORT];
        char *mutant = arena_copy(arena, answer, strlen(answer) + 1);
        EACH (other, places) {
            unsigned char own = (unsigned char)answer[at];
            unsigned char theirs = (unsigned char)answer[*other];
            if (own != theirs && !isupper(own) == !isupper(theirs) && !isdigit(own) == !isdigit(theirs))
                mutant[at] = answer[*other];
        }
        if (text_equal(mutant, answer))
            mutant[at] = 'z';
        PUSH(arena, mutants, mutant);
    }
    return mutants;
}
