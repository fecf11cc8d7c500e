/* Tells whose a database is before SQLite opens it, since SQLite writes to a file that has a journal or a log
 * beside it even if it is only asked to read. */
#pragma once

#include "core/base/text.h"

enum { APPLICATION_ID = 0x43464752 /* CFGR */ };

typedef struct {
    bool is_foreign; /* false also if only a look inside can tell, and that is harmless */
    int version;     /* 0 unless it is plainly ours */
} Identity;

Identity database_identity(Arena *arena, const char *path);
