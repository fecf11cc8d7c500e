/* The short words of a target, copied into a working diagram where many grammars can be held against them. */
#pragma once

#include "core/language/compare.h"
#include "core/language/set_words.h"

typedef struct {
    Arena *arena;
    const Target *target;
    Alphabet alphabet; /* names the letters of `diagram` */
    Diagram *diagram;
    SetCounter counter;
    int first; /* the least length that matters: 1 where the empty word may be dropped */
    int depth; /* enough to tell most languages apart; it depends on the target's language alone */
    Sets words;
    SetCopier copier;
} Window;

/* `alphabet` holds the target's letters, and those of every grammar that is to be compared. */
Window *window_create(Arena *arena, const Target *target, Alphabet alphabet, CompareScope scope);

/* The target's words of a length up to the target's depth, which may be past the window's. */
Set window_words(Window *window, int length);

/* A word whose letters are numbered as in the alphabet, and whether the target has it. */
typedef struct {
    Ints letters;
    bool is_in;
} Sample;

/* The word must be within the target's depth. */
Sample window_sample(Window *window, Ints letters);

/* One of the words of a set that is not empty. Each `seed` leads to one; 0, to the first. */
Ints window_pick(const Window *window, Set set, unsigned seed);

/* Looks for a shortest word of up to `depth` letters on which `g` and the target differ. */
LanguageVerdict window_compare(Window *window, const Grammar *g, int depth, Budget *budget,
                               Sample *difference);
