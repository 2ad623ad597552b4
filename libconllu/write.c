/* Writing copies each run of untouched bytes whole, and puts the edits between the runs. */
#include "sentence.h"

#include <string.h>

/* Text goes to memory if there is a `next`, else to the file. */
typedef struct {
    FILE *file;
    char *next;
    const char *end;
    bool failed;
} sink;

static inline void put(sink *out, const char *text, size_t size)
{
    if (!out->next) {
        out->failed |= fwrite(text, 1, size, out->file) != size;
    } else {
        memcpy(out->next, text, size);
        out->next += size;
    }
}

/* An ID that the reader supplied is not written. */
static bool hides_id(const conllu_sentence *sentence, const conllu_line *line)
{
    return sentence->layout->numbered && line->kind != CONLLU_KIND_COMMENT;
}

static void put_fields(sink *out, const conllu_sentence *sentence, const conllu_line *line)
{
    uint32_t width = line->field == line->end ? conllu_inserted_width(sentence, line->kind)
                                              : line->end - line->field;
    for (uint32_t position = hides_id(sentence, line); position < width; position++) {
        conllu_span value = conllu_line_value(sentence, line, position);
        put(out, value.data, value.size);
        put(out, position + 1 < width ? "\t" : "\n", 1);
    }
}

/* Write the source from `start` up to the edit, then its value. Returns where the source goes on.
 */
static inline uint32_t put_edit(sink *out, const conllu_sentence *sentence, uint32_t start,
                                const conllu_edit *edit)
{
    put(out, sentence->text + start, sentence->fields[edit->field] - start);
    /* A copy of a fixed size needs no call, and what follows overwrites its excess. */
    if (out->next && edit->value.size <= CONLLU_PADDING && out->end - out->next >= CONLLU_PADDING)
        out->next = (char *)memcpy(out->next, edit->value.data, CONLLU_PADDING) + edit->value.size;
    else
        put(out, edit->value.data, edit->value.size);
    return sentence->fields[edit->field + 1] - 1;
}

static void put_line_by_line(sink *out, const conllu_sentence *sentence)
{
    const uint32_t *fields = sentence->fields;
    uint32_t start = 0; /* the run of source bytes that is not written yet */
    uint32_t end = 0;
    for (size_t i = 0; i < sentence->line_count; i++) {
        const conllu_line *line = &sentence->lines[i];
        bool inserted = line->field == line->end;
        if (inserted || fields[line->field] != end) {
            if (end > start)
                put(out, sentence->text + start, end - start);
            start = end = inserted ? 0 : fields[line->field];
        }
        if (inserted) {
            put_fields(out, sentence, line);
            continue;
        }
        for (uint32_t at = line->edit; at; at = sentence->edits[at].next)
            start = put_edit(out, sentence, start, &sentence->edits[at]);
        end = fields[line->end];
    }
    if (end > start)
        put(out, sentence->text + start, end - start);
}

/* The usual case: all lines are there, so the edits alone say where the runs end. */
static void put_in_order(sink *out, const conllu_sentence *sentence)
{
    uint32_t start = sentence->fields[sentence->lines[0].field];
    for (uint32_t at = 1; at <= sentence->edit_count; at++)
        start = put_edit(out, sentence, start, &sentence->edits[at]);
    put(out, sentence->text + start,
        sentence->fields[sentence->lines[sentence->line_count - 1].end] - start);
}

static void put_all(sink *out, const conllu_sentence *sentence)
{
    if (sentence->layout->numbered)
        for (size_t i = 0; i < sentence->line_count; i++)
            put_fields(out, sentence, &sentence->lines[i]);
    else if (sentence->shuffled)
        put_line_by_line(out, sentence);
    else if (sentence->line_count > 0)
        put_in_order(out, sentence);
    if (sentence->closed)
        put(out, "\n", 1);
}

size_t conllu_sentence_format(const conllu_sentence *sentence, char *buffer, size_t capacity)
{
    size_t size = sentence->size + sentence->closed;
    for (size_t i = 0; sentence->layout->numbered && i < sentence->line_count; i++)
        if (hides_id(sentence, &sentence->lines[i]))
            size -= conllu_line_value(sentence, &sentence->lines[i], 0).size + 1;
    if (buffer && size <= capacity)
        put_all(&(sink){.next = buffer, .end = buffer + size}, sentence);
    return size;
}

bool conllu_sentence_write(const conllu_sentence *sentence, FILE *file)
{
    sink out = {.file = file};
    put_all(&out, sentence);
    return !out.failed;
}
