#include "grader/batch/grading.h"

#include "core/base/limits.h"
#include "grader/batch/wire.h"
#include "grader/intake/document.h"
#include "grader/intake/encoding.h"
#include "grader/intake/sections.h"
#include "grader/kinds/kind.h"
#include "grader/system/files.h"
#include "grader/system/hash.h"
#include "grader/system/pool.h"

#include <string.h>

typedef struct {
    Job job;
    const Batch *batch;
    ARRAY(Task *) tasks;
} Grading;

int task_for(const Batch *batch, Tasks *tasks, int problem, const Answer *answer) {
    Arena *arena = batch->arena;
    const Finding *trouble = &answer->file.trouble;
    const Problem *set = batch->assignment->problems.items[problem];
    /* A section's lines are numbered as in its file, so the whole file is part of the key. */
    const char *parts = text_format(
        arena, "%s %s %s %d %s %s %s %s", CFGRADE_VERSION, set->id, set->fingerprint, answer->state,
        answer->file_hash ? answer->file_hash : "", path_extension(answer->file.path),
        trouble->key ? trouble->key : "", text_join(arena, trouble->arguments, " "));
    int *index = map_text_entry(arena, &tasks->by_key, parts);
    if (*index == NONE) {
        *index = tasks->list.count;
        PUSH(arena, tasks->list,
             {.key = hash_of(arena, bytes_of(parts)), .problem = problem, .answer = answer});
    }
    return *index;
}

static void grade_in_worker(const Job *job, int index, Arena *arena, Buffer *reply) {
    const Grading *grading = (const Grading *)job;
    const Task *task = grading->tasks.items[index];
    Findings intake = {.arena = arena};
    const Source *source = document_open(arena, task->answer->file.path, task->answer->file.bytes, &intake);
    Source section;
    if (source && task->answer->state == ANSWER_SECTION) {
        section = (Source){.text = split_sections(arena, &grading->batch->names, source->text)[task->problem],
                           .markup = source->markup};
        source = section.text ? &section : NULL;
        if (!source)
            FINDING(&intake, NOWHERE, "doubt.section-gone");
    }
    Result result =
        grade_answer(arena, grading->batch->assignment->problems.items[task->problem], source, &intake);
    result.text = strlen(result.text) <= LIMIT_TEXT_BYTES ? result.text : "";
    put_result(reply, &result);
}

static void settle_without_grading(const Batch *batch, Task *task, Verdict verdict, const Finding *finding) {
    task->result =
        result_create(batch->arena, verdict, batch->assignment->problems.items[task->problem]->points);
    if (finding)
        PUSH(batch->arena, task->result.findings, *finding);
}

static void take_graded(Job *job, int index, const Reply *reply) {
    const Grading *grading = (const Grading *)job;
    Task *task = grading->tasks.items[index];
    Bytes in = reply->bytes;
    if (reply->mishap.key)
        settle_without_grading(grading->batch, task, VERDICT_REVIEW, &reply->mishap);
    else
        task->result = take_result(grading->batch->arena, &in);
    task->is_reusable = !reply->mishap.key;
    EACH (finding, task->result.findings)
        task->is_reusable &= !text_in_list(finding->key, "doubt.no-pdftotext doubt.corrupt");
}

static int by_problem(const void *a, const void *b) {
    const Task *first = *(const Task *const *)a;
    const Task *second = *(const Task *const *)b;
    return first->problem != second->problem ? int_order(first->problem, second->problem)
                                             : (first > second) - (first < second);
}

void run_tasks(const Batch *batch, Tasks *tasks) {
    Grading grading = {.job = {.work = grade_in_worker, .finish = take_graded}, .batch = batch};
    for (int i = 0; i < tasks->list.count; i++) {
        Task *task = &tasks->list.items[i];
        if (task->is_done)
            continue;
        task->is_done = true;
        task->is_reusable = true;
        if (task->answer->state == ANSWER_MISSING)
            settle_without_grading(batch, task, VERDICT_MISSING, NULL);
        else if (task->answer->state == ANSWER_UNCLEAR)
            settle_without_grading(batch, task, VERDICT_REVIEW, &task->answer->file.trouble);
        else
            PUSH(batch->arena, grading.tasks, task);
    }
    /* A worker remembers what it has found out about the answers to a problem. */
    SORT(grading.tasks, by_problem);
    for (int i = 1; i < grading.tasks.count; i++)
        if (grading.tasks.items[i]->problem != grading.tasks.items[i - 1]->problem)
            PUSH(batch->arena, grading.job.subjects, i);
    grading.job.task_count = grading.tasks.count;
    pool_run(batch->arena, &grading.job, batch->worker_count);
}
