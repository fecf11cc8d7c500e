/* cfgrade validate: checks the problems themselves. */
#include "grader/cli/call.h"
#include "grader/problem/review.h"
#include "grader/report/json.h"

#include <limits.h>

static void print_json(const Call *call, Faults faults, int problems, int errors) {
    cJSON *json = cJSON_CreateObject();
    cJSON_AddBoolToObject(json, "valid", errors == 0);
    cJSON_AddNumberToObject(json, "problems", problems);
    cJSON *list = cJSON_AddArrayToObject(json, "findings");
    EACH (fault, faults) {
        cJSON *item = finding_json(call->arena, call->catalogue, &fault->finding, FEEDBACK_FULL);
        cJSON_AddStringToObject(item, "file", fault->path);
        cJSON_AddItemToArray(list, item);
    }
    call_print_json(call, json);
}

static ExitStatus run(const Call *call) {
    Arena *arena = call->arena;
    Faults faults = {0};
    int problems = 0;
    EACH (operand, call->operands) {
        Strings paths = assignments_within(arena, *operand);
        if (paths.count == 0)
            PUSH(arena, paths, *operand);
        EACH (path, paths) {
            /* The problems that load are reviewed even if others do not. */
            Assignment assignment = {0};
            assignment_load(arena, *path, &assignment, &faults);
            review_assignment(arena, &assignment, &faults);
            problems += assignment.problems.count;
        }
    }
    int errors = 0;
    EACH (fault, faults)
        errors += !finding_is(&fault->finding, "warning");
    if (call_option(call, "--json")) {
        print_json(call, faults, problems, errors);
    } else {
        print_faults(&call->errors, faults);
        PRINT(&call->out, errors > 0 ? COLOUR_RED : COLOUR_GREEN, "validate.summary",
              text_of_int(arena, problems), text_of_int(arena, errors),
              text_of_int(arena, faults.count - errors));
    }
    return errors > 0 ? EXIT_BAD_CALL : EXIT_FINE;
}

const Command command_validate = {"validate", "help.validate", "", 1, INT_MAX, run};
