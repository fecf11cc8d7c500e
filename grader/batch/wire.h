/* Values as a worker sends them to the main process. Both are the same program, so nothing is portable. */
#pragma once

#include "grader/kinds/result.h"

void put_number(Buffer *out, double number);
void put_bytes(Buffer *out, Bytes bytes);
void put_text(Buffer *out, const char *text); /* or NULL */
void put_finding(Buffer *out, const Finding *finding);
void put_result(Buffer *out, const Result *result);

/* These consume the front of `in`, and point into it. Past its end they give zeros and empty text. */
double take_number(Bytes *in);
Bytes take_bytes(Bytes *in);
const char *take_text(Bytes *in);
Finding take_finding(Arena *arena, Bytes *in);
Result take_result(Arena *arena, Bytes *in);
