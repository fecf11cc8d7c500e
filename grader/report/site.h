/* The folder of reports. */
#pragma once

#include "grader/problem/setting.h"
#include "grader/report/wording.h"
#include "grader/store/gradebook.h"

typedef struct {
    Arena *arena;
    const Catalogue *catalogue;
    Store *store;
    const char *folder;
    const char *options; /* what a command needs to find this database, ready for a shell */
} Site;

/* Writes the front page, and the reports of the assignment `only`, or of all if that is NULL. False, with a
 * fault, if a file cannot be written; each file is then whole, either old or new. */
bool site_write(const Site *site, const char *only, Faults *faults);

/* The class's page. */
const char *site_page_of(const Site *site, const char *assignment);

/* `options`, and --assignment if the database has several. */
const char *site_options_for(const Site *site, const char *assignment);
