/* What sentences and marks say of an automaton's states: "it starts in q0", `q2 (accepting)`, `*q2`. */
#pragma once

#include "core/notation/pda_header.h"

#define START_WORDS "start starting initial inicial inicio"
#define FINAL_WORDS                                                                                      \
    "final finals finales finais accept accepting accepted acceptance aceptacion aceptador aceptadores " \
    "aceitacao"
#define STACK_WORDS "stack pila pilha"
#define NEGATIONS "not non no nao nor never"

/* Fills in from one line what `header` does not declare yet. */
void read_pda_sentence(Arena *arena, Span line, const Lexicon *states, PdaHeader *header);
