/* Grammars in plain notation, which reads back as the same grammar. */
#pragma once

#include "core/model/grammar.h"

/* A line for each head. */
const char *grammar_write(Arena *arena, const Grammar *g);

/* `a S b`, or `ε`. Nothing is quoted: this is for messages and tables, where the symbols are known. */
const char *form_text(Arena *arena, const Grammar *g, Form form);

/* `S -> a S b` */
const char *rule_text(Arena *arena, const Grammar *g, const Rule *rule);

/* `{ a, b }`, or `∅` */
const char *set_text(Arena *arena, Strings members);
