#include "algorithms/parser/model.h"

#include "algorithms/parser/beam.h"
#include "base/utf8.h"

#include <stdlib.h>

/* As in PNG: a transfer that takes the file for text changes one of these. */
static const char magic[] = "\x89"
                            "CLM\r\n\x1a\n";
enum { MAGIC_SIZE = sizeof magic - 1, SIZE_OFFSET = MAGIC_SIZE + 4 };

static const char damaged[] = "the model is damaged; copy or train it again";
static const char no_memory[] = "out of memory";

void parser_model_free(model *m)
{
    free(m->search.values);
    free(m->labeller.values);
    symbols_free(&m->labels);
}

/* Numbers are little-endian. */
static inline uint64_t number_at(const char *bytes, size_t size)
{
    unsigned char b[8] = {0};
    memcpy(b, bytes, size);
    return (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24 |
           (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 |
           (uint64_t)b[7] << 56;
}

static void add_number(buffer *bytes, uint64_t number, size_t size)
{
    for (size_t i = 0; i < size; i++)
        buffer_add_char(bytes, (char)(number >> 8 * i & 0xff));
}

static uint64_t checksum(conllu_span bytes)
{
    uint64_t sum = bytes.size;
    for (size_t at = 0; at < bytes.size; at += 8) {
        sum ^= bytes.size - at >= 8 ? number_at(bytes.data + at, 8)
                                    : number_at(bytes.data + at, bytes.size - at);
        sum *= 0x9e3779b97f4a7c15U;
        sum ^= sum >> 32;
    }
    return sum;
}

/* Most weights are 0, so each entry is a count of zeros and the weight after them. */
static void add_weights(buffer *bytes, const weights *w)
{
    add_number(bytes, w->bits, 4);
    size_t size = weights_size(w->bits);
    for (size_t at = 0, zeros = 0; at < size; at++) {
        if (w->values[at] == 0 && zeros < UINT8_MAX && at + 1 < size) {
            zeros++;
            continue;
        }
        add_number(bytes, zeros, 1);
        add_number(bytes, (uint16_t)w->values[at], 2);
        zeros = 0;
    }
}

void parser_model_encode(const model *m, buffer *bytes)
{
    buffer_add_string(bytes, magic);
    add_number(bytes, MODEL_VERSION, 4);
    add_number(bytes, 0, 8);
    add_number(bytes, m->width, 4);
    add_number(bytes, m->reach, 4);
    add_number(bytes, m->labels.count, 4);
    for (uint32_t label = 0; label < m->labels.count; label++) {
        conllu_span text = symbols_text(&m->labels, label);
        add_number(bytes, m->label_uses[label], 1);
        add_number(bytes, text.size, 4);
        buffer_add(bytes, text);
    }
    add_weights(bytes, &m->search);
    add_weights(bytes, &m->labeller);
    if (!bytes->failed)
        parser_model_seal(bytes);
}

void parser_model_seal(buffer *bytes)
{
    for (size_t i = 0; i < 8; i++)
        bytes->data[SIZE_OFFSET + i] =
            (char)((uint64_t)(bytes->size + MODEL_TRAILER) >> 8 * i & 0xff);
    add_number(bytes, checksum(buffer_span(bytes)), MODEL_TRAILER);
}

uint64_t parser_model_size(conllu_span header)
{
    return header.size >= MODEL_HEADER && span_starts(header, magic)
               ? number_at(header.data + SIZE_OFFSET, 8)
               : 0;
}

static bool take_bytes(conllu_span *rest, size_t size, conllu_span *taken)
{
    if (rest->size < size)
        return false;
    *taken = span_before(*rest, size);
    *rest = span_from(*rest, size);
    return true;
}

static bool take_number(conllu_span *rest, size_t size, uint32_t least, uint32_t most,
                        uint32_t *number)
{
    conllu_span bytes;
    if (!take_bytes(rest, size, &bytes))
        return false;
    *number = (uint32_t)number_at(bytes.data, size);
    return least <= *number && *number <= most;
}

static const char *take_labels(model *m, conllu_span *rest)
{
    enum { BOTH = LABEL_ON_ROOT | LABEL_ON_DEPENDENT };
    uint32_t count = 0;
    uint32_t all_uses = 0;
    if (!take_number(rest, 4, 1, MOST_LABELS, &count))
        return damaged;
    for (uint32_t label = 0; label < count; label++) {
        uint32_t uses = 0;
        uint32_t size = 0;
        conllu_span text;
        if (!take_number(rest, 1, 0, BOTH, &uses) || !take_number(rest, 4, 1, UINT32_MAX, &size) ||
            !take_bytes(rest, size, &text) || !utf8_is_storable(text, false))
            return damaged;
        uint32_t symbol = symbols_add(&m->labels, text);
        if (symbol != label)
            return symbol == NO_SYMBOL ? no_memory : damaged;
        m->label_uses[label] = (uint8_t)uses;
        all_uses |= uses;
    }
    return all_uses == BOTH ? NULL : damaged;
}

static const char *take_weights(weights *w, conllu_span *rest)
{
    uint32_t bits = 0;
    if (!take_number(rest, 4, LEAST_BITS, MOST_BITS, &bits))
        return damaged;
    if (!weights_init(w, bits))
        return no_memory;
    uint16_t *values = (uint16_t *)w->values;
    for (size_t at = 0; at < weights_size(bits); at++) {
        conllu_span entry;
        if (!take_bytes(rest, 3, &entry))
            return damaged;
        at += (size_t)number_at(entry.data, 1);
        if (at >= weights_size(bits))
            return damaged;
        values[at] = (uint16_t)number_at(entry.data + 1, 2);
    }
    return NULL;
}

/* The header and the checksum are the same in every version. */
static const char *check_frame(conllu_span bytes)
{
    if (bytes.size == 0)
        return "the file is empty; conllu-train makes a model";
    if (memcmp(bytes.data, magic, bytes.size < MAGIC_SIZE ? bytes.size : MAGIC_SIZE) != 0)
        return "not a model from conllu-train; the model comes first, then the files to parse";
    if (bytes.size >= SIZE_OFFSET && number_at(bytes.data + MAGIC_SIZE, 4) > MODEL_VERSION)
        return "the model's format version is newer than 1; it needs a later conllu-filters";
    if (bytes.size < MODEL_HEADER + MODEL_TRAILER || bytes.size < parser_model_size(bytes))
        return "the model is cut off; copy or train it again";
    size_t end = bytes.size - MODEL_TRAILER;
    bool sound = bytes.size == parser_model_size(bytes) &&
                 number_at(bytes.data + MAGIC_SIZE, 4) > 0 &&
                 number_at(bytes.data + end, MODEL_TRAILER) == checksum(span_before(bytes, end));
    return sound ? NULL : damaged;
}

const char *parser_model_decode(model *m, conllu_span bytes)
{
    const char *problem = check_frame(bytes);
    if (problem)
        return problem;
    conllu_span rest = span_from(span_before(bytes, bytes.size - MODEL_TRAILER), MODEL_HEADER);
    if (!take_number(&rest, 4, 1, MOST_WIDTH, &m->width) ||
        !take_number(&rest, 4, 1, UINT32_MAX, &m->reach))
        return damaged;
    problem = take_labels(m, &rest);
    if (!problem)
        problem = take_weights(&m->search, &rest);
    if (!problem)
        problem = take_weights(&m->labeller, &rest);
    return !problem && rest.size > 0 ? damaged : problem;
}
