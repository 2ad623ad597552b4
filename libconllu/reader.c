/* Takes the sentences of a block in turn: tidy ones in place, the others by the slow path. */
#include "parse.h"
#include "stream.h"

#include <stdlib.h>
#include <unistd.h>

#define BLOCK_SIZE ((size_t)128 * 1024)

struct conllu_reader {
    conllu_mode mode;
    conllu_block block; /* its context follows the reading */
    size_t offset;      /* of the next sentence in the block */
    conllu_index index;
    bool scanned;
    size_t line; /* of the next sentence in the index */
    unsigned quirks;
    int fd;
    conllu_span memory;
    conllu_stream stream;
};

static void drop_block(conllu_reader *reader)
{
    reader->block.text.size = 0;
    reader->block.failure.status = CONLLU_OK;
    reader->offset = reader->line = 0;
    reader->scanned = false;
}

static void drop_input(conllu_reader *reader)
{
    drop_block(reader);
    reader->stream.ended = true;
}

static bool block_is_read(const conllu_reader *reader)
{
    return reader->offset == reader->block.text.size && reader->block.failure.status == CONLLU_OK;
}

conllu_reader *conllu_reader_new(conllu_mode mode)
{
    conllu_reader *reader = conllu_allocate(sizeof *reader);
    if (reader) {
        reader->mode = mode;
        reader->stream.given = conllu_standard_layout;
        drop_input(reader);
    }
    return reader;
}

void conllu_reader_free(conllu_reader *reader)
{
    if (!reader)
        return;
    conllu_decoder_close(&reader->stream.decoder);
    free(reader->stream.rest.data);
    conllu_text_free(&reader->block.text);
    conllu_index_free(&reader->index);
    free(reader);
}

conllu_status conllu_reader_open(conllu_reader *reader, conllu_read_function *function,
                                 void *context, const char *encoding)
{
    conllu_status status =
        conllu_decoder_open(&reader->stream.decoder, function, context, encoding);
    if (status == CONLLU_OK) {
        conllu_stream_start(&reader->stream);
        drop_block(reader);
        reader->quirks = 0;
    }
    return status;
}

conllu_status conllu_reader_set_layout(conllu_reader *reader, const char *layout)
{
    conllu_layout given = conllu_standard_layout;
    if (layout && conllu_layout_give(&given, layout))
        return CONLLU_INVALID;
    reader->stream.context.layout = reader->stream.given = given;
    return CONLLU_OK;
}

void conllu_reader_set_unit(conllu_reader *reader, conllu_unit unit)
{
    reader->stream.unit = unit;
}

void conllu_reader_doubt_layout(conllu_reader *reader, bool doubt)
{
    reader->stream.doubted = doubt;
}

void conllu_reader_fail(conllu_reader *reader, const char *cause)
{
    conllu_fail(&reader->stream.decoder.failure, CONLLU_FAULT_SYSTEM, cause);
}

static ptrdiff_t read_fd(void *context, char *buffer, size_t size)
{
    const conllu_reader *reader = context;
    return read(reader->fd, buffer, size);
}

conllu_status conllu_reader_open_fd(conllu_reader *reader, int fd, const char *encoding)
{
    conllu_status status = conllu_reader_open(reader, read_fd, reader, encoding);
    if (status == CONLLU_OK)
        reader->fd = fd;
    return status;
}

static ptrdiff_t read_memory(void *context, char *buffer, size_t size)
{
    conllu_span *memory = &((conllu_reader *)context)->memory;
    size_t count = memory->size < size ? memory->size : size;
    if (count > 0) {
        memcpy(buffer, memory->data, count);
        *memory = (conllu_span){memory->data + count, memory->size - count};
    }
    return (ptrdiff_t)count;
}

conllu_status conllu_reader_open_memory(conllu_reader *reader, conllu_span text,
                                        const char *encoding)
{
    conllu_status status = conllu_reader_open(reader, read_memory, reader, encoding);
    if (status == CONLLU_OK)
        reader->memory = text;
    return status;
}

unsigned conllu_reader_quirks(const conllu_reader *reader)
{
    return reader->quirks | reader->stream.quirks;
}

bool conllu_reader_split(conllu_reader *reader, conllu_reader *part, size_t size)
{
    drop_input(part);
    part->mode = reader->mode;
    part->stream.unit = reader->stream.unit;
    part->quirks = 0;
    bool found = true;
    if (block_is_read(reader)) {
        found = conllu_stream_next(&reader->stream, &part->block,
                                   size < CONLLU_MAX_BYTES ? size : CONLLU_MAX_BYTES);
    } else { /* Reading has begun here: the rest of that block goes first. */
        conllu_text spare = part->block.text;
        part->block = reader->block;
        conllu_text *text = &part->block.text;
        text->size -= reader->offset;
        if (text->size > 0)
            memmove(text->data, text->data + reader->offset, text->size);
        reader->block.text = spare;
        drop_block(reader);
    }
    part->stream.quirks = reader->stream.quirks;
    return found;
}

size_t conllu_part_load(conllu_reader *part, size_t size, conllu_read_function *function,
                        void *context)
{
    enum { ROOM_BEFORE = 32 * 1024, CACHE_LINE = 64 };
    drop_input(part);
    conllu_block *block = &part->block;
    conllu_text *text = &block->text;
    block->load.size = 0;
    conllu_text_restart(text, 0);
    if (!conllu_text_reserve(text, ROOM_BEFORE + size + 1))
        return 0;
    size_t offset = ROOM_BEFORE - (uintptr_t)text->data % CACHE_LINE;
    char *bytes = text->data + offset;
    ptrdiff_t count = function(context, bytes, size);
    if (count > 0)
        block->load = (conllu_load){offset, (size_t)count, conllu_prescan_of(bytes, (size_t)count)};
    return block->load.size;
}

bool conllu_reader_adopt(conllu_reader *reader, const conllu_reader *part)
{
    conllu_stream *stream = &reader->stream;
    if (!block_is_read(reader) || stream->ended || stream->returns > 0 ||
        stream->rest.size > part->block.load.offset ||
        !conllu_decoder_is_transparent(&stream->decoder))
        return false;
    stream->adopted = part->block.load;
    return true;
}

conllu_span conllu_part_with_declarations(const conllu_reader *part)
{
    return (conllu_span){part->block.text.data, part->block.has_global ? part->block.text.size : 0};
}

static conllu_span unread_text(const conllu_reader *reader)
{
    const conllu_text *text = &reader->block.text;
    return (conllu_span){text->data + reader->offset, text->size - reader->offset};
}

static void advance(conllu_reader *reader, size_t size, size_t lines)
{
    reader->offset += size;
    reader->line += lines;
    reader->block.context.line += lines;
}

static conllu_status read_paragraph(conllu_reader *reader, conllu_sentence *sentence)
{
    conllu_span text = unread_text(reader);
    conllu_span rest = text;
    conllu_span line;
    size_t lines = 0;
    bool blank = false;
    conllu_layout *layout = &reader->block.context.layout;
    for (conllu_span names; !blank && conllu_take_line(&rest, &line); lines++) {
        blank = conllu_is_blank(line);
        if (reader->block.may_declare &&
            conllu_comment_value(conllu_without_bom(line), CONLLU_DECLARATION, &names))
            conllu_layout_declare(layout, names);
    }
    sentence->source = (conllu_span){text.data, blank ? text.size - rest.size : text.size};
    advance(reader, sentence->source.size, lines);
    sentence->layout = layout;
    return CONLLU_OK;
}

static conllu_status read_text(conllu_reader *reader, conllu_sentence *sentence)
{
    conllu_span text = unread_text(reader);
    const char *newline = memchr(text.data, '\n', text.size);
    if (newline)
        text.size = (size_t)(newline - text.data) + 1;
    advance(reader, text.size, newline != NULL);
    sentence->source = reader->block.context.in_line ? text : conllu_without_bom(text);
    reader->block.context.in_line = !newline;
    if (conllu_scan_unsound(text.data, text.size) < text.size)
        return conllu_blame_bytes(sentence, text);
    return CONLLU_OK;
}

/* CONLLU_MALFORMED means only that the sentence is one for the slow path. */
static conllu_status read_tidy(conllu_reader *reader, conllu_sentence *sentence)
{
    const conllu_block *block = &reader->block;
    if (!reader->index.sound || block->context.layout.problem || block->context.layout.numbered)
        return CONLLU_MALFORMED;
    sentence->layout = &block->context.layout;
    conllu_status status =
        conllu_parse(sentence, block->text.data, &reader->index, reader->line, reader->mode);
    if (status != CONLLU_OK)
        return status;
    if (sentence->line_count == 0 ||
        reader->line + sentence->line_count == reader->index.line_count ||
        (block->may_declare && conllu_sentence_comment(sentence, CONLLU_DECLARATION, NULL, NULL)))
        return CONLLU_MALFORMED;
    sentence->source = (conllu_span){block->text.data + reader->offset, sentence->size + 1};
    advance(reader, sentence->size + 1, sentence->line_count + 1);
    return CONLLU_OK;
}

/* CONLLU_END means that there was only a blank line. */
static conllu_status read_untidy(conllu_reader *reader, conllu_sentence *sentence)
{
    conllu_context *context = &reader->block.context;
    conllu_sentence_clear(sentence, context->line);
    conllu_span text = unread_text(reader);
    conllu_extent extent = conllu_measure(text, &context->layout);
    if (context->layout.problem) {
        sentence->source = (conllu_span){text.data, extent.size};
        conllu_blame(sentence, CONLLU_FAULT_FORMAT, 0, "%s", context->layout.problem);
        return CONLLU_UNREADABLE;
    }
    conllu_terms terms = {reader->mode, &context->layout, context->first_width == CONLLU_NARROW,
                          reader->block.unterminated && extent.size == text.size};
    advance(reader, extent.size, extent.lines);
    context->glued = extent.glued;
    conllu_status status = conllu_parse_untidy(sentence, (conllu_span){text.data, extent.size},
                                               &terms, &reader->quirks);
    if (status == CONLLU_OK && sentence->line_count == 0) {
        reader->quirks |= CONLLU_QUIRK_EXTRA_BLANK_LINE;
        return CONLLU_END;
    }
    if (sentence->symptom == CONLLU_SYMPTOM_PAST_END && !extent.blank && !extent.glued &&
        reader->block.last)
        conllu_blame_early_end(sentence);
    if (!extent.blank && sentence->closed)
        reader->quirks |= CONLLU_QUIRK_MISSING_BLANK_LINE;
    return status;
}

static conllu_status read_sentence(conllu_reader *reader, conllu_sentence *sentence)
{
    conllu_block *block = &reader->block;
    if (!reader->scanned && !conllu_scan(&reader->index, block->text.data, block->text.size))
        return conllu_blame_memory(sentence);
    reader->scanned = true;
    bool glued = block->context.glued;
    block->context.glued = false;
    conllu_status status = read_tidy(reader, sentence);
    if (status == CONLLU_MALFORMED)
        status = read_untidy(reader, sentence);
    if (status == CONLLU_OK && glued)
        conllu_blame(sentence, CONLLU_FAULT_LAYOUT, 0,
                     "a new sentence starts here with no blank line before it");
    return status;
}

/* The last block of an input that is no treebank: read up to its first fault, and end there. */
static conllu_status read_foreign(conllu_reader *reader, conllu_sentence *sentence)
{
    conllu_status status = read_sentence(reader, sentence);
    if ((status == CONLLU_OK || sentence->symptom == CONLLU_SYMPTOM_PAST_END) &&
        block_is_read(reader)) {
        conllu_sentence_clear(sentence, sentence->first_line);
        status = conllu_blame(sentence, CONLLU_FAULT_LIMIT, 0, CONLLU_TOO_LONG);
    }
    if (status != CONLLU_MALFORMED)
        return status;
    if (sentence->error.column || sentence->error.fault == CONLLU_FAULT_SPACES)
        sentence->error.fault = CONLLU_FAULT_FORMAT; /* mending this one line would not help */
    return CONLLU_UNREADABLE;
}

static conllu_status read_from_block(conllu_reader *reader, conllu_sentence *sentence)
{
    const conllu_failure *failure = &reader->block.failure;
    conllu_sentence_clear(sentence, reader->block.context.line);
    if (failure->status != CONLLU_OK) {
        conllu_blame(sentence, failure->fault, 0, "%s", failure->cause);
        sentence->symptom = failure->symptom;
        return failure->status;
    }
    if (reader->stream.unit == CONLLU_UNIT_LINE)
        return read_text(reader, sentence);
    if (reader->block.foreign)
        return read_foreign(reader, sentence);
    conllu_status status = reader->stream.unit == CONLLU_UNIT_PARAGRAPH
                               ? read_paragraph(reader, sentence)
                               : read_sentence(reader, sentence);
    if (sentence->source.size <= CONLLU_MAX_BYTES)
        return status;
    conllu_sentence_clear(sentence, sentence->first_line);
    conllu_blame(sentence, CONLLU_FAULT_LIMIT, 0, CONLLU_TOO_LONG);
    return CONLLU_UNREADABLE;
}

conllu_status conllu_reader_read(conllu_reader *reader, conllu_sentence *sentence)
{
    conllu_status status = CONLLU_END;
    while (status == CONLLU_END) {
        if (block_is_read(reader)) {
            drop_block(reader);
            if (!conllu_stream_next(&reader->stream, &reader->block, BLOCK_SIZE)) {
                conllu_sentence_clear(sentence, reader->block.context.line);
                return CONLLU_END;
            }
        }
        status = read_from_block(reader, sentence);
    }
    if (status == CONLLU_UNREADABLE || status == CONLLU_NO_MEMORY)
        drop_input(reader);
    return status;
}

bool conllu_part_preview(conllu_reader *part, conllu_sentence *room, conllu_visitor *visit,
                         void *context)
{
    conllu_reader view = *part;
    bool more = true;
    while (more && conllu_reader_read(&view, room) != CONLLU_END)
        more = room->words == 0 || visit(context, room);
    part->index = view.index; /* the only storage that reading a part may move */
    return more;
}
