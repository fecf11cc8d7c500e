#include "grader/kinds/problem.h"

#include "core/notation/device_notation.h"

static const char *const feedback_names[] = {"full", "hints", "verdict"};

const char *feedback_name(Feedback feedback) {
    return feedback_names[feedback];
}

Feedback feedback_named(const char *name) {
    Feedback feedback = FEEDBACK_FULL;
    while (feedback < FEEDBACK_VERDICT && !text_equal(feedback_names[feedback], name))
        feedback++;
    return feedback;
}

const char *problem_given_text(Arena *arena, const Problem *problem) {
    Buffer text = {.arena = arena};
    EACH (given, problem->given)
        buffer_add_item(&text, "\n", device_write(arena, *given));
    if (problem->word_text)
        buffer_format(&text, "\nw = %s\n", word_display(arena, problem->word, problem->alphabet));
    return buffer_text(&text);
}
