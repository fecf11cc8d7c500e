/* A page ends with a hash of all that it was made from, so that one which is up to date need not be made
 * again. */
#pragma once

#include "grader/report/pages.h"

/* An HTML comment; "" if the page shows a result that a later run may change. */
const char *student_stamp(const Page *page, const Row *row);
const char *problem_stamp(const Page *page, int problem);
