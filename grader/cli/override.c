/* cfgrade override: sets a score by hand, or takes that back. */
#include "grader/cli/database.h"
#include "grader/intake/encoding.h"
#include "grader/report/json.h"
#include "grader/store/save.h"

#include <stdlib.h>
#include <string.h>

/* By ID, or else by a name that only one student has. */
static const Row *find_student(const Call *call, const Gradebook *book, const char *wanted) {
    Strings ids = {0};
    Strings namesakes = {0};
    const Row *named = NULL;
    EACH (row, book->rows) {
        if (text_equal(row->id, text_normalised(call->arena, wanted)))
            return row;
        PUSH(call->arena, ids, row->id);
        if (text_equal(text_folded(call->arena, row->name), text_folded(call->arena, wanted))) {
            PUSH(call->arena, namesakes, row->id);
            named = row;
        }
    }
    if (namesakes.count > 1)
        REFUSE(call, "usage.namesakes", wanted, text_join(call->arena, namesakes, ", "));
    else if (!named)
        REFUSE(call, "usage.no-student", wanted, ids.count > 0 ? text_nearest(call->arena, wanted, ids) : "");
    return namesakes.count == 1 ? named : NULL;
}

/* With a decimal point or comma. */
static bool read_score(const Call *call, const char *text, double points, double *score) {
    Strings parts = text_split(call->arena, text, ".,");
    char *end = NULL;
    *score = strtod(
        text_format(call->arena, "%s%s", strchr(".,", *text) ? "0." : "", text_join(call->arena, parts, ".")),
        &end);
    bool is_score =
        parts.count > 0 && *end == '\0' && strspn(text, "0123456789.,") == strlen(text) && *score <= points;
    if (!is_score)
        REFUSE(call, "usage.score", text, score_text(call->arena, points));
    return is_score;
}

static void print_outcome(const Call *call, Place place, const Entry *entry, bool is_cleared, double score) {
    Arena *arena = call->arena;
    bool has_score = !is_cleared || verdict_is_scored(entry->result->verdict);
    score = is_cleared ? entry->result->score : score;
    if (!call_option(call, "--json")) {
        PRINT(&call->out, COLOUR_NONE, is_cleared ? "override.cleared" : "override.set",
              on_one_line(arena, place.student), place.problem, has_score ? score_text(arena, score) : "?",
              score_text(arena, entry->result->max_score));
        return;
    }
    cJSON *json = cJSON_CreateObject();
    cJSON_AddStringToObject(json, "assignment", place.assignment);
    cJSON_AddStringToObject(json, "student", place.student);
    cJSON_AddStringToObject(json, "problem", place.problem);
    cJSON_AddItemToObject(json, "score", has_score ? cJSON_CreateNumber(score) : cJSON_CreateNull());
    cJSON_AddBoolToObject(json, "overridden", !is_cleared);
    call_print_json(call, json);
}

static ExitStatus run(const Call *call) {
    bool is_cleared = call_option(call, "--clear");
    const char *problem_id = call->operands.items[1];
    if (!is_cleared && call->operands.count < 3)
        return REFUSE(call, "usage.no-score");
    Site site;
    Gradebook book;
    if (!open_site(call, STORE_MUST_EXIST, &site))
        return EXIT_BAD_CALL;
    store_begin(site.store);
    const Row *row = choose_assignment(call, &site, problem_id, &book)
                         ? find_student(call, &book, call->operands.items[0])
                         : NULL;
    if (!row)
        return EXIT_BAD_CALL;
    int problem = gradebook_problem(&book, problem_id);
    Strings ids = {0};
    EACH (record, book.problems)
        PUSH(call->arena, ids, record->id);
    if (problem == NONE)
        return REFUSE(call, "usage.no-problem", problem_id, text_join(call->arena, ids, ", "));
    double score = 0;
    if (!is_cleared &&
        !read_score(call, call->operands.items[2], book.problems.items[problem].points, &score))
        return EXIT_BAD_CALL;

    Place place = {book.id, row->id, problem_id};
    if (is_cleared)
        store_clear_override(site.store, place);
    else
        store_set_override(site.store, place, score, call_option(call, "--note"),
                           &row->entries[problem].answer);
    store_commit(site.store);
    if (!store_is_sound(call, &site) || !write_reports(call, &site, book.id))
        return EXIT_BAD_CALL;
    print_outcome(call, place, &row->entries[problem], is_cleared, score);
    return EXIT_FINE;
}

const Command command_override = {
    "override", "help.override", "--out= --db= --assignment= --note= --clear", 2, 3, run};
