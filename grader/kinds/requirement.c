#include "grader/kinds/requirement.h"

#include "grader/kinds/conversions.h"
#include "grader/kinds/forms.h"

static const Requirement requirements[] = {
    {.name = "cnf", .bans_empty_rules = true, .check = check_cnf, .convert = convert_to_cnf},
};

const Requirement *requirement_named(const char *name) {
    for (int i = 0; i < COUNT_OF(requirements); i++)
        if (text_equal(requirements[i].name, name))
            return &requirements[i];
    return NULL;
}

Strings requirement_names(Arena *arena) {
    Strings names = {0};
    for (int i = 0; i < COUNT_OF(requirements); i++)
        PUSH(arena, names, requirements[i].name);
    return names;
}

bool bans_empty_rules(const Problem *problem) {
    EACH (requirement, problem->require)
        if ((*requirement)->bans_empty_rules)
            return true;
    return false;
}

bool meets_requirements(Arena *arena, const Problem *problem, Device answer, Findings *findings) {
    int before = findings->count;
    if (bans_empty_rules(problem))
        check_empty_rules(arena, answer.grammar, problem->empty_word, findings);
    EACH (requirement, problem->require)
        if ((*requirement)->check)
            (*requirement)->check(arena, answer, findings);
    return findings->count == before;
}
