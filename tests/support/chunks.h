/* Reading a text that arrives in pieces. The fuzzer uses this too, so it asserts nothing. */
#ifndef SUPPORT_CHUNKS_H
#define SUPPORT_CHUNKS_H

#include "base/buffer.h"
#include "base/random.h"
#include "internal.h"

typedef struct {
    conllu_span rest;
    uint32_t longest; /* piece */
    random_source random;
} chunked_text;

static inline ptrdiff_t read_chunk(void *context, char *bytes, size_t size)
{
    chunked_text *text = context;
    size_t count = 1 + random_below(&text->random, text->longest);
    count = count < size ? count : size;
    count = count < text->rest.size ? count : text->rest.size;
    memcpy(bytes, text->rest.data, count);
    text->rest = span_from(text->rest, count);
    return (ptrdiff_t)count;
}

/* Everything that a reader gives: status, line, error and text of each sentence. */
static inline void add_reading(buffer *log, conllu_reader *reader, conllu_sentence *sentence)
{
    for (conllu_status status; (status = conllu_reader_read(reader, sentence)) != CONLLU_END;) {
        const conllu_error *error = conllu_sentence_error(sentence);
        buffer_printf(log, "[%d, line %ju]\n", (int)status,
                      (uintmax_t)conllu_line_number(sentence, 0));
        if (error)
            buffer_printf(log, "[%ju: %s]\n", (uintmax_t)error->line, error->cause);
        buffer_add_sentence(log, sentence);
    }
}

/* With a `block_size`, through conllu_reader_split. */
static inline buffer reading_in_layout(chunked_text text, size_t block_size, const char *layout)
{
    buffer log = {0};
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_reader *part = conllu_reader_new(CONLLU_MODE_TREES);
    conllu_sentence *sentence = conllu_sentence_new();
    conllu_reader_open(reader, read_chunk, &text, NULL);
    conllu_reader_set_layout(reader, layout);
    conllu_reader_doubt_layout(reader, true);
    while (block_size > 0 && conllu_reader_split(reader, part, block_size))
        add_reading(&log, part, sentence);
    add_reading(&log, reader, sentence);
    conllu_sentence_free(sentence);
    conllu_reader_free(part);
    conllu_reader_free(reader);
    return log;
}

static inline buffer reading_of(chunked_text text, size_t block_size)
{
    return reading_in_layout(text, block_size, NULL);
}

#endif
