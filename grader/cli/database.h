/* The database and the folder of reports that --out and --db name. */
#pragma once

#include "grader/cli/call.h"
#include "grader/report/site.h"

/* False, having said why, if the database cannot be opened. */
bool open_site(const Call *call, StoreOpening opening, Site *site);

/* Whether the store has had no failure; if it has, says which. */
bool store_is_sound(const Call *call, const Site *site);

/* False, having said why, on failure. `only` is an assignment, or NULL for all. */
bool write_reports(const Call *call, const Site *site, const char *only);
