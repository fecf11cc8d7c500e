/* A grammar or automaton apart from its names and the order of its rules or moves. Unlike canonical_grammar,
 * it keeps what is useless: a mistake is often there. */
#pragma once

#include "core/model/device.h"
#include "core/transform/labelling.h"

typedef struct {
    Device device;     /* as it was given */
    Alphabet alphabet; /* the one asked for, with the device's own letters */
    Labelling labelling;
    Bytes key; /* equal for devices that differ only in names and order */
} Shape;

Shape shape_of(Arena *arena, Device device, Alphabet alphabet);

/* The device renumbered and sorted, with every letter of the alphabet among its symbols. It keeps its names
 * and positions. */
Device shape_named(Arena *arena, const Shape *shape);

/* The same under made-up names, and with rule or move i on line i + 1. Equal keys give equal devices, so what
 * is learnt of this one holds, number for number, of shape_named. */
Device shape_anonymous(Arena *arena, const Shape *shape);

/* The numbers that the rules or moves have in those two devices, in the order in which they were given. */
Ints shape_given_order(Arena *arena, const Shape *shape);
