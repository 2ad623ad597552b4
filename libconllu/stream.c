#include "stream.h"

void conllu_stream_start(conllu_stream *stream)
{
    stream->context = (conllu_context){.line = 1, .layout = stream->given};
    stream->own = conllu_standard_layout;
    stream->sample = (conllu_sample){0};
    stream->rest.size = stream->returns = stream->adopted.size = 0;
    stream->prescan = (conllu_prescan){0, false, false};
    stream->quirks = 0;
    stream->ended = false;
}

/* Make LF of CRLF, of CR, and of the CR CR LF of text that was converted twice. Up to two final
 * CRs are left out and counted in `returns`, unless the input has ended. */
static size_t unify_line_ends(conllu_stream *stream, char *text, size_t size, bool ended)
{
    stream->returns = 0;
    stream->quirks |= CONLLU_QUIRK_CARRIAGE_RETURN;
    size_t kept = 0;
    for (size_t at = 0; at < size; at++) {
        const char *found = memchr(text + at, '\r', size - at);
        size_t run = found ? (size_t)(found - text) - at : size - at;
        memmove(text + kept, text + at, run);
        kept += run;
        at += run;
        if (!found)
            break;
        size_t next = at + 1 + (at + 1 < size && text[at + 1] == '\r');
        if (next == size && !ended) {
            stream->returns = size - at;
            break;
        }
        if (next < size && text[next] == '\n')
            at = next;
        text[kept++] = '\n';
    }
    return kept;
}

/* A declaration may have begun in what was read before `added`. */
static unsigned declares_across(const conllu_text *text, conllu_span added)
{
    size_t back = 0;
    while (back < CONLLU_DECLARATION_SIZE && back < text->size && *(added.data - back - 1) != '\n')
        back++;
    size_t ahead = added.size < CONLLU_DECLARATION_SIZE ? added.size : CONLLU_DECLARATION_SIZE;
    return conllu_prescan_portable(added.data - back, back + ahead).may_declare;
}

/* False at the end of the input or on a failure; even then a held line end may have been added. */
static bool read_more(conllu_stream *stream, conllu_text *text, size_t size)
{
    if (!conllu_text_reserve(text, size + stream->returns + 1)) {
        conllu_fail_memory(&stream->decoder.failure);
        return false;
    }
    char *end = text->data + text->size;
    memset(end, '\r', stream->returns);
    conllu_load load = stream->adopted;
    stream->adopted.size = 0;
    size_t count =
        load.size > 0 ? load.size : conllu_decode(&stream->decoder, end + stream->returns, size);
    if (stream->decoder.converting)
        stream->quirks |= CONLLU_QUIRK_ENCODING;

    size_t added = stream->returns + count;
    conllu_prescan prescan = load.size > 0 ? load.prescan : conllu_prescan_of(end, added);
    if (prescan.has_return && stream->unit != CONLLU_UNIT_PARAGRAPH) {
        added = unify_line_ends(stream, end, added, count == 0);
        prescan = conllu_prescan_of(end, added);
    }
    stream->prescan.newlines += prescan.newlines;
    stream->prescan.may_declare |=
        prescan.may_declare | declares_across(text, (conllu_span){end, added});
    text->size += added;
    return count > 0;
}

static bool may_be_in_blank_line(char byte)
{
    return byte != 0 && strchr(" \t\r\xef\xbb\xbf", byte) != NULL;
}

/* The end of the last blank line that ends after `searched`, or 0. */
static size_t after_last_blank_line(const conllu_text *text, size_t searched)
{
    const char *data = text->data;
    for (size_t end = text->size; end > searched; end--) {
        if (data[end - 1] != '\n')
            continue;
        size_t start = end - 1;
        while (start > 0 && may_be_in_blank_line(data[start - 1]))
            start--;
        if ((start == 0 || data[start - 1] == '\n') &&
            conllu_is_blank((conllu_span){data + start, end - 1 - start}))
            return end;
    }
    return 0;
}

static size_t after_last_word(const conllu_text *text, size_t searched)
{
    for (size_t end = text->size; end > searched; end--)
        if (text->data[end - 1] == '\n' || text->data[end - 1] == ' ')
            return end;
    return 0;
}

/* Walk over the sentences of `text`, taking up their columns. Returns the end of the last one
 * that another follows with no blank line. */
static size_t walk_sentences(conllu_span text, conllu_layout *layout)
{
    size_t glued = 0;
    for (size_t at = 0;;) {
        conllu_extent extent =
            conllu_measure((conllu_span){text.data + at, text.size - at}, layout);
        if (extent.size == 0)
            return glued;
        at += extent.size;
        if (extent.glued)
            glued = at;
    }
}

/* Cut the text down to whole lines that show what is wrong with it, and end the input there. */
static size_t end_as_foreign(conllu_stream *stream, conllu_block *block, size_t evidence)
{
    conllu_text *text = &block->text;
    size_t size = evidence < text->size ? evidence : text->size;
    size_t end = size;
    while (end > 0 && text->data[end - 1] != '\n')
        end--;
    if (size - end >= CONLLU_EXCERPT / 2) { /* the long last line may be the evidence itself */
        end = size - 1;
        for (int back = 0; back < 3 && (text->data[end] & 0xc0) == 0x80; back++)
            end--;
        text->data[end++] = '\n';
    }
    block->foreign = stream->ended = true;
    return text->size = end;
}

/* Before the input's first word: drop a doubted layout, if the input's own columns fit better. */
static void choose_layout(conllu_stream *stream, conllu_block *block, conllu_span text)
{
    conllu_context *context = &stream->context;
    if (stream->doubted && context->layout.given && context->first_width == 0 &&
        conllu_fits_better(text, &stream->own, &context->layout))
        block->context.layout = context->layout = stream->own;
}

/* How many bytes of an unfinished paragraph show it to be no sentence; 0 if it may be one. */
static size_t evidence_against(const conllu_stream *stream, const conllu_text *text)
{
    enum { MOST_LINES = 4 * CONLLU_MAX_WORDS }; /* with room for ranges and empty nodes */
    enum { SAMPLE = 1 << 20 };
    conllu_sample sample = {0};
    conllu_layout layout = stream->context.layout;
    conllu_sample_add(&sample, (conllu_span){text->data, text->size}, &layout);
    if (conllu_sample_is_foreign(&sample))
        return sample.evidence;
    /* Paragraphs are not cut where sentences are glued together, so they may be long. */
    if (sample.lines <= MOST_LINES || stream->unit != CONLLU_UNIT_SENTENCE)
        return 0;
    return sample.evidence > 0 ? sample.evidence : SAMPLE;
}

/* Read until the text can be cut, and return where: 0 if nothing is left or on a failure. */
static size_t fill(conllu_stream *stream, conllu_block *block, size_t size)
{
    conllu_text *text = &block->text;
    conllu_failure *failure = &stream->decoder.failure;
    size_t walk_at = 2 * size;
    while (failure->status == CONLLU_OK) {
        size_t searched = text->size;
        bool more = read_more(stream, text, size);
        if (!more && failure->status == CONLLU_OK) {
            stream->ended = true;
            return text->size;
        }
        size_t cut = stream->unit == CONLLU_UNIT_LINE ? after_last_word(text, searched)
                                                      : after_last_blank_line(text, searched);
        if (cut > 0)
            return cut;
        /* With no blank line in sight, look for sentences that follow each other without one. */
        bool too_long = text->size > CONLLU_MAX_BYTES;
        if (stream->unit != CONLLU_UNIT_LINE && (text->size >= walk_at || too_long || !more)) {
            conllu_span all = {text->data, text->size};
            choose_layout(stream, block, all);
            conllu_layout layout = stream->context.layout;
            cut = stream->unit == CONLLU_UNIT_SENTENCE ? walk_sentences(all, &layout) : 0;
            if (cut > 0) {
                stream->context.glued = true;
                return cut;
            }
            size_t evidence = evidence_against(stream, text);
            if (evidence > 0)
                return end_as_foreign(stream, block, evidence);
            walk_at = 2 * text->size;
        }
        if (too_long)
            conllu_fail(failure, CONLLU_FAULT_LIMIT,
                        stream->prescan.newlines > 0
                            ? CONLLU_TOO_LONG
                            : "the line is longer than the limit of 64 MiB");
    }
    return 0;
}

static size_t first_width(conllu_span text, const conllu_layout *layout)
{
    for (conllu_span line; conllu_take_line(&text, &line);) {
        line = conllu_without_bom(line);
        if (!conllu_is_blank(line) && !conllu_is_comment(line, layout))
            return conllu_count_fields(conllu_without_trailing_space(line));
    }
    return 0;
}

/* Paragraphs of any length may together show that the input is no treebank. */
static void take_sample(conllu_stream *stream, conllu_block *block)
{
    conllu_layout layout = stream->context.layout;
    conllu_sample_add(&stream->sample, (conllu_span){block->text.data, block->text.size}, &layout);
    if (conllu_sample_is_foreign(&stream->sample))
        end_as_foreign(stream, block, stream->sample.evidence);
}

/* Bring the stream's context up to the end of the block. */
static void pass_over(conllu_stream *stream, conllu_block *block)
{
    conllu_context *context = &stream->context;
    conllu_span text = {block->text.data, block->text.size};
    conllu_prescan prescan = stream->prescan;
    stream->prescan = conllu_prescan_of(stream->rest.data, stream->rest.size);
    context->line += prescan.newlines - stream->prescan.newlines;
    context->in_line = text.data[text.size - 1] != '\n';
    if (stream->unit == CONLLU_UNIT_LINE)
        return;
    choose_layout(stream, block, text);
    if (context->first_width == 0)
        block->context.first_width = context->first_width = first_width(text, &context->layout);
    if (!block->foreign && !conllu_sample_is_treebank(&stream->sample))
        take_sample(stream, block);
    text.size = block->text.size;
    block->may_declare = prescan.may_declare & CONLLU_FOUND_COLUMNS;
    block->has_global = prescan.may_declare & CONLLU_FOUND_GLOBAL;
    if (block->may_declare)
        walk_sentences(text, &context->layout);
}

static void hand_over_failure(conllu_stream *stream, conllu_block *block)
{
    block->failure = stream->decoder.failure;
    conllu_fault fault = block->failure.fault;
    if (fault == CONLLU_FAULT_ENCODING || fault == CONLLU_FAULT_CUT_OFF)
        block->context.line += stream->prescan.newlines;
    else if (fault == CONLLU_FAULT_SYSTEM && block->context.line == 1)
        block->context.line = 0;
    block->text.size = 0;
    stream->ended = true;
}

bool conllu_stream_next(conllu_stream *stream, conllu_block *block, size_t size)
{
    if (stream->ended)
        return false;
    conllu_text *text = &block->text;
    conllu_failure *failure = &stream->decoder.failure;
    block->context = stream->context;
    block->failure.status = CONLLU_OK;
    block->has_global = false;
    block->may_declare = block->foreign = block->unterminated = stream->context.glued = false;
    conllu_text_restart(text,
                        stream->adopted.size > 0 ? stream->adopted.offset - stream->rest.size : 0);
    if (!conllu_text_append(text, stream->rest.data, stream->rest.size))
        conllu_fail_memory(failure);
    stream->rest.size = 0;

    size_t cut = fill(stream, block, size < CONLLU_DECODE_ROOM ? CONLLU_DECODE_ROOM : size);
    if (cut == 0 && failure->status != CONLLU_OK) {
        hand_over_failure(stream, block);
        return true;
    }
    if (cut == 0)
        return false;
    if (!conllu_text_append(&stream->rest, text->data + cut, text->size - cut)) {
        conllu_fail_memory(failure);
        stream->ended = false;
    }
    text->size = cut;
    block->last = stream->ended && !block->foreign;
    if (stream->unit == CONLLU_UNIT_SENTENCE && text->data[cut - 1] != '\n') {
        text->data[text->size++] = '\n';
        block->unterminated = true;
    }
    pass_over(stream, block);
    return true;
}
