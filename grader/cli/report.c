/* cfgrade report: writes the reports again from the database. */
#include "grader/cli/database.h"
#include "grader/report/json.h"
#include "grader/report/summary.h"

static ExitStatus run(const Call *call) {
    Site site;
    Gradebook book;
    const char *only = call_option(call, "--assignment");
    if (!open_site(call, STORE_MUST_EXIST, &site) || (only && !choose_assignment(call, &site, NULL, &book)) ||
        !write_reports(call, &site, only))
        return EXIT_BAD_CALL;
    Strings ids = only ? (Strings){.items = &only, .count = 1} : store_assignments(site.store);
    cJSON *json = call_option(call, "--json") ? cJSON_CreateObject() : NULL;
    cJSON *list = json ? cJSON_AddArrayToObject(json, "assignments") : NULL;
    EACH (id, ids) {
        book = gradebook_load(site.store, *id, PRESENT_PROBLEMS);
        if (json) {
            cJSON_AddItemToArray(list, gradebook_json(call->arena, call->catalogue, &book));
            continue;
        }
        print_summary(&call->out, &book);
        PRINT(&call->out, COLOUR_NONE, "summary.written", site_page_of(&site, *id));
    }
    if (json)
        call_print_json(call, json);
    return store_is_sound(call, &site) ? EXIT_FINE : EXIT_BAD_CALL;
}

const Command command_report = {"report", "help.report", "--out= --db= --assignment=", 0, 0, run};
