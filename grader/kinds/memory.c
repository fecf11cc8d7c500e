#include "grader/kinds/memory.h"

/* An entry takes a few times its key, and a kilobyte or so besides. */
enum { MOST_KEY_BYTES = 8 * 1024 * 1024, BYTES_FOR_ENTRY = 512 };

typedef struct {
    Judgement judgement;
    bool is_diagnosed;
    Diagnosis diagnosis;
} Recollection;

struct Memory {
    Arena *arena;
    Map by_key;
    ARRAY(Recollection *) entries;
    size_t key_bytes;
};

Memory *memory_create(Arena *arena) {
    Memory *memory = NEW(arena, Memory);
    memory->arena = arena;
    return memory;
}

/* The entry, and in `home` the arena that it lives in: the memory's, or `arena` if there is no room. */
static Recollection *entry_for(Arena *arena, const Problem *problem, const Shape *shape, Arena **home) {
    Memory *memory = problem->memory;
    int known = memory ? map_find(&memory->by_key, shape->key.data, shape->key.size) : NONE;
    bool is_kept = memory && (known != NONE || memory->key_bytes + shape->key.size < MOST_KEY_BYTES);
    *home = is_kept ? memory->arena : arena;
    if (known != NONE)
        return memory->entries.items[known];

    Arena *scratch = arena_create();
    Judgement judgement = judge(scratch, problem, shape_anonymous(scratch, shape));
    Recollection *entry = NEW(*home, Recollection);
    entry->judgement = judgement_copy(*home, &judgement);
    arena_destroy(scratch);
    if (is_kept) {
        *map_entry(*home, &memory->by_key, shape->key.data, shape->key.size) = memory->entries.count;
        PUSH(*home, memory->entries, entry);
        memory->key_bytes += shape->key.size + BYTES_FOR_ENTRY;
    }
    return entry;
}

Judgement recall_judgement(Arena *arena, const Problem *problem, const Shape *shape) {
    Arena *home = NULL;
    return entry_for(arena, problem, shape, &home)->judgement;
}

Diagnosis recall_diagnosis(Arena *arena, const Problem *problem, const Shape *shape) {
    Arena *home = NULL;
    Recollection *entry = entry_for(arena, problem, shape, &home);
    if (!entry->is_diagnosed) {
        Arena *scratch = arena_create();
        Diagnosis diagnosis = diagnose(scratch, problem, shape_anonymous(scratch, shape), &entry->judgement);
        entry->diagnosis = diagnosis_copy(home, &diagnosis);
        entry->is_diagnosed = true;
        arena_destroy(scratch);
    }
    return entry->diagnosis;
}
