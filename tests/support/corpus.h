/* The exercises and right answers in tests/corpus. */
#pragma once

#include "core/model/device.h"

typedef struct {
    const char *family;
    const char *exercise;
    const char *style;
    const Grammar *reference;
    const Grammar *answer; /* converted, if it was a PDA */
    Device written;        /* the answer as it stands in its file, if it has one */
} CorpusEntry;

typedef ARRAY(CorpusEntry) Corpus;

/* Every answer in the files of `folder`. */
Corpus corpus_read(Arena *arena, const char *folder);

/* For each distinct grammar of a corpus, its textbook conversions, as answers with it as their reference. */
Corpus corpus_of_conversions(Arena *arena, Corpus corpus);
