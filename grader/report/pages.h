/* The HTML pages. Each is one file that needs no other and no network. */
#pragma once

#include "grader/report/wording.h"
#include "grader/store/gradebook.h"

/* Nothing of classmates or of a reference is on it. */
Bytes student_page(Arena *arena, const Catalogue *catalogue, const Gradebook *book, const Row *row);

/* `options` is what an `override` command needs to find this assignment, ready for a shell. */
Bytes class_page(Arena *arena, const Catalogue *catalogue, const Gradebook *book, const char *options);

typedef ARRAY(Gradebook) Gradebooks;

/* The page that leads to each assignment. */
Bytes front_page(Arena *arena, const Catalogue *catalogue, Gradebooks books);

/* The assignment's title, or else its ID. */
const char *gradebook_title(const Catalogue *catalogue, const Gradebook *book);

/* Whether a person should look at it: it has no score, or its override is for an earlier answer. */
bool needs_attention(const Entry *entry);

/* The command that scores an entry, with a placeholder for the score. */
const char *override_command(Arena *arena, const Catalogue *catalogue, const char *options,
                             const char *student, const char *problem);
