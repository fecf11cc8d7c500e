#include "grader/batch/wire.h"

#include <string.h>

void put_number(Buffer *out, double number) {
    buffer_add_bytes(out, &number, sizeof number);
}

double take_number(Bytes *in) {
    double number = 0;
    if (in->size >= sizeof number) {
        memcpy(&number, in->data, sizeof number);
        *in = (Bytes){in->data + sizeof number, in->size - sizeof number};
    }
    return number;
}

void put_bytes(Buffer *out, Bytes bytes) {
    put_number(out, (double)bytes.size);
    buffer_add_bytes(out, bytes.data, bytes.size);
    buffer_add_bytes(out, "", 1);
}

Bytes take_bytes(Bytes *in) {
    size_t size = (size_t)take_number(in);
    if (size >= in->size)
        return bytes_of("");
    Bytes bytes = {in->data, size};
    *in = (Bytes){in->data + size + 1, in->size - size - 1};
    return bytes;
}

void put_text(Buffer *out, const char *text) {
    put_number(out, text != NULL);
    if (text)
        put_bytes(out, bytes_of(text));
}

const char *take_text(Bytes *in) {
    return take_number(in) != 0 ? take_bytes(in).data : NULL;
}

void put_finding(Buffer *out, const Finding *finding) {
    const char *texts[] = {finding->key, finding->word, finding->row, finding->column};
    for (int i = 0; i < COUNT_OF(texts); i++)
        put_text(out, texts[i]);
    int numbers[] = {finding->at.line, finding->at.column, finding->at.width, finding->arguments.count};
    for (int i = 0; i < COUNT_OF(numbers); i++)
        put_number(out, numbers[i]);
    EACH (argument, finding->arguments)
        put_bytes(out, bytes_of(*argument));
}

Finding take_finding(Arena *arena, Bytes *in) {
    Finding finding = {.key = take_text(in)};
    finding.word = take_text(in);
    finding.row = take_text(in);
    finding.column = take_text(in);
    finding.at.line = (int)take_number(in);
    finding.at.column = (int)take_number(in);
    finding.at.width = (int)take_number(in);
    for (int count = (int)take_number(in); count > 0; count--)
        PUSH(arena, finding.arguments, take_bytes(in).data);
    return finding;
}

void put_result(Buffer *out, const Result *result) {
    double numbers[] = {result->verdict, result->score,          result->max_score,
                        result->proved,  result->checked_length, result->findings.count};
    for (int i = 0; i < COUNT_OF(numbers); i++)
        put_number(out, numbers[i]);
    EACH (finding, result->findings)
        put_finding(out, finding);
    put_bytes(out, bytes_of(result->text));
    put_bytes(out, bytes_of(result->read_as));
    put_bytes(out, bytes_of(result->signature));
}

Result take_result(Arena *arena, Bytes *in) {
    Result result = result_create(arena, (Verdict)take_number(in), 0);
    result.score = take_number(in);
    result.max_score = take_number(in);
    result.proved = take_number(in) != 0;
    result.checked_length = (int)take_number(in);
    for (int count = (int)take_number(in); count > 0; count--)
        PUSH(arena, result.findings, take_finding(arena, in));
    result.text = take_bytes(in).data;
    result.read_as = take_bytes(in).data;
    result.signature = take_bytes(in).data;
    return result;
}
