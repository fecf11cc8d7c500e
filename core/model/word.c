#include "core/model/word.h"

Alphabet alphabet_of(Arena *arena, Strings letters) {
    return alphabet_union(arena, letters, (Strings){0});
}

Alphabet alphabet_union(Arena *arena, Alphabet a, Alphabet b) {
    Strings all = {0};
    EACH (letter, a)
        PUSH(arena, all, *letter);
    EACH (letter, b)
        PUSH(arena, all, *letter);
    strings_sort(&all);
    Alphabet distinct = {0};
    EACH (letter, all)
        if (distinct.count == 0 || !text_equal(LAST(distinct), *letter))
            PUSH(arena, distinct, *letter);
    return distinct;
}

Strings alphabet_letters(Arena *arena, const char *text) {
    Strings letters = text_split(arena, text, " ");
    return strings_find(letters, ",") != NONE ? letters : text_split(arena, text, " ,");
}

const char *word_text(Arena *arena, Word word, Alphabet alphabet) {
    EACH (letter, alphabet)
        if (utf8_length(*letter) > 1)
            return text_join(arena, word, " ");
    return text_join(arena, word, "");
}

const char *word_display(Arena *arena, Word word, Alphabet alphabet) {
    return word.count > 0 ? word_text(arena, word, alphabet) : "ε";
}

bool word_equal(Word a, Word b) {
    for (int i = 0; i < a.count && a.count == b.count; i++)
        if (!text_equal(a.items[i], b.items[i]))
            return false;
    return a.count == b.count;
}

bool alphabet_has(Alphabet alphabet, Codepoint code) {
    EACH (letter, alphabet) {
        const char *text = *letter;
        if (*text && utf8_next(&text) == code && *text == '\0')
            return true;
    }
    return false;
}
