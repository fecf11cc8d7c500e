/* Alphabets and words. A letter is known by its name, so a word means the same to every grammar and PDA. */
#pragma once

#include "core/base/text.h"

/* Distinct letters in alphabetical order. */
typedef Strings Alphabet;

typedef Strings Word;
typedef ARRAY(Word) Words;

Alphabet alphabet_of(Arena *arena, Strings letters);
Alphabet alphabet_union(Arena *arena, Alphabet a, Alphabet b);

/* Whether the character is a letter by itself. */
bool alphabet_has(Alphabet alphabet, Codepoint code);

/* The letters of "a b c" or "a, b, c". */
Strings alphabet_letters(Arena *arena, const char *text);

/* The letters run together, or joined by spaces if any letter of `alphabet` is longer than a character.
 * The empty word is "". */
const char *word_text(Arena *arena, Word word, Alphabet alphabet);

/* The same, but the empty word is "ε". */
const char *word_display(Arena *arena, Word word, Alphabet alphabet);

bool word_equal(Word a, Word b);
