#include "core/notation/device_notation.h"

#include "core/notation/grammar_read.h"
#include "core/notation/grammar_write.h"
#include "core/notation/jflap.h"
#include "core/notation/pda_read.h"
#include "core/notation/pda_write.h"

static Device read_typed(Arena *arena, const Source *source, bool as_automaton, Alphabet alphabet,
                         Findings *findings) {
    if (as_automaton)
        return (Device){.pda = pda_read(arena, source, alphabet, findings)};
    return (Device){.grammar = grammar_read(arena, source, alphabet, findings)};
}

/* What is expected is tried first. If that fails, the other sort is tried, to say what was handed in. */
static Device read_expected(Arena *arena, const Source *source, bool as_automaton, Alphabet alphabet,
                            Findings *findings) {
    Findings first = {.arena = arena};
    Device device = read_typed(arena, source, as_automaton, alphabet, &first);
    if (!device_exists(device) && findings_with(&first, "syntax") &&
        looks_like_automaton(source, alphabet) != as_automaton) {
        Findings second = {.arena = arena};
        Device other = read_typed(arena, source, !as_automaton, alphabet, &second);
        if (device_exists(other) && !findings_with(&second, "caution"))
            return other;
    }
    findings_append(findings, &first);
    return device;
}

Device device_read(Arena *arena, const Source *source, Expectation expectation, Alphabet alphabet,
                   Findings *findings) {
    Device device;
    if (source->jflap)
        device = jflap_read(arena, source->jflap, alphabet, findings);
    else if (expectation == EXPECT_ANY)
        device = read_typed(arena, source, looks_like_automaton(source, alphabet), alphabet, findings);
    else
        device = read_expected(arena, source, expectation == EXPECT_AUTOMATON, alphabet, findings);
    if ((device.pda && expectation == EXPECT_GRAMMAR) ||
        (device.grammar && expectation == EXPECT_AUTOMATON)) {
        FINDING(findings, (Position){.line = 1},
                device.pda ? "syntax.automaton-for-grammar" : "syntax.grammar-for-automaton");
        return (Device){0};
    }
    return device;
}

const char *device_write(Arena *arena, Device device) {
    return device.grammar ? grammar_write(arena, device.grammar) : pda_write(arena, device.pda);
}
