/* Writing copies each run of untouched bytes whole, and puts the edits between the runs. */
#include "sentence.h"

/* Text goes to memory if there is a `next`, else to the file. The loops take and return the
 * sink by value, so that it can stay in registers. */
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

/* As put, of text that has `padding` bytes after it. A copy of a fixed size needs no call and no
 * branch on the size, and the next write overwrites the excess. */
static inline void put_padded(sink *out, const char *text, size_t size, size_t padding)
{
    if (out->next && size <= padding && (size_t)(out->end - out->next) >= padding)
        out->next = (char *)memcpy(out->next, text, padding) + size;
    else
        put(out, text, size);
}

static inline void put_source(sink *out, const char *text, uint32_t start, uint32_t end)
{
    put_padded(out, text + start, end - start, CONLLU_SLACK / 2);
}

/* An ID that the reader supplied is not written. */
static bool hides_id(const conllu_sentence *sentence, const conllu_line *line)
{
    return sentence->layout->numbered && line->kind != CONLLU_KIND_COMMENT;
}

static sink put_fields(sink out, const conllu_sentence *sentence, const conllu_line *line)
{
    uint32_t width = line->field == line->end ? conllu_inserted_width(sentence, line->kind)
                                              : line->end - line->field;
    for (uint32_t position = hides_id(sentence, line); position < width; position++) {
        conllu_span value = conllu_line_value(sentence, line, position);
        put_padded(&out, value.data, value.size, CONLLU_PADDING);
        put(&out, position + 1 < width ? "\t" : "\n", 1);
    }
    return out;
}

/* Write the source from `start` up to the edit, then its value. Returns the next `start`. */
static inline uint32_t put_edit(sink *out, const char *text, const uint32_t *fields, uint32_t start,
                                const conllu_edit *edit)
{
    put_source(out, text, start, fields[edit->field]);
    put_padded(out, edit->value.data, edit->value.size, CONLLU_PADDING);
    return fields[edit->field + 1] - 1;
}

static sink put_line_by_line(sink out, const conllu_sentence *sentence)
{
    const char *const text = sentence->text;
    const uint32_t *const fields = sentence->fields;
    const conllu_edit *const edits = sentence->edits;
    uint32_t start = 0; /* the run of source bytes that is not written yet */
    uint32_t end = 0;
    for (size_t i = 0; i < sentence->line_count; i++) {
        const conllu_line *line = &sentence->lines[i];
        bool inserted = line->field == line->end;
        if (inserted || fields[line->field] != end) {
            if (end > start)
                put_source(&out, text, start, end);
            start = end = inserted ? 0 : fields[line->field];
        }
        if (inserted) {
            out = put_fields(out, sentence, line);
            continue;
        }
        for (uint32_t at = line->edit; at; at = edits[at].next)
            start = put_edit(&out, text, fields, start, &edits[at]);
        end = fields[line->end];
    }
    if (end > start)
        put(&out, text + start, end - start);
    return out;
}

/* The usual case: all lines are there, so the edits alone say where the runs end. */
static sink put_in_order(sink out, const conllu_sentence *sentence)
{
    const char *const text = sentence->text;
    const uint32_t *const fields = sentence->fields;
    const conllu_edit *const edits = sentence->edits;
    uint32_t start = fields[sentence->lines[0].field];
    for (size_t at = 1, count = sentence->edit_count; at <= count; at++)
        start = put_edit(&out, text, fields, start, &edits[at]);
    put(&out, text + start, fields[sentence->lines[sentence->line_count - 1].end] - start);
    return out;
}

static void put_all(sink *out, const conllu_sentence *sentence)
{
    if (sentence->layout->numbered)
        for (size_t i = 0; i < sentence->line_count; i++)
            *out = put_fields(*out, sentence, &sentence->lines[i]);
    else if (sentence->shuffled)
        *out = put_line_by_line(*out, sentence);
    else if (sentence->line_count > 0)
        *out = put_in_order(*out, sentence);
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
