/* Writing copies each run of untouched bytes whole, and puts the edits between the runs. */
#include "sentence.h"

#include <string.h>

/* Text goes to memory if there is a `next`, else to the file. */
typedef struct {
    FILE *file;
    char *next;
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

static void put_inserted(sink *out, const conllu_sentence *sentence, const conllu_line *line)
{
    uint32_t width = conllu_inserted_width(sentence, line->kind);
    for (uint32_t position = 0; position < width; position++) {
        conllu_span value = conllu_line_value(sentence, line, position);
        put(out, value.data, value.size);
        put(out, position + 1 < width ? "\t" : "\n", 1);
    }
}

static void put_sentence(sink *out, const conllu_sentence *sentence)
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
            put_inserted(out, sentence, line);
            continue;
        }
        for (uint32_t at = line->edit; at; at = sentence->edits[at].next) {
            const conllu_edit *edit = &sentence->edits[at];
            uint32_t field = line->field + edit->position;
            put(out, sentence->text + start, fields[field] - start);
            put(out, edit->value.data, edit->value.size);
            start = fields[field + 1] - 1;
        }
        end = fields[line->end];
    }
    if (end > start)
        put(out, sentence->text + start, end - start);
}

static void put_all(sink *out, const conllu_sentence *sentence)
{
    if (sentence->edited)
        put_sentence(out, sentence);
    else if (sentence->size > 0)
        put(out, sentence->text + sentence->fields[sentence->lines[0].field], sentence->size);
    if (sentence->closed)
        put(out, "\n", 1);
}

size_t conllu_sentence_format(const conllu_sentence *sentence, char *buffer, size_t capacity)
{
    size_t size = sentence->size + sentence->closed;
    if (buffer && size <= capacity)
        put_all(&(sink){.next = buffer}, sentence);
    return size;
}

bool conllu_sentence_write(const conllu_sentence *sentence, FILE *file)
{
    sink out = {.file = file};
    put_all(&out, sentence);
    return !out.failed;
}
