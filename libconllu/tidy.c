/* The slow path: a sentence is copied into storage of its own, put right there, and parsed.
 * A sentence that is parsed from a span, or copied, takes this path too. */
#include "parse.h"

/* Take off tabs and spaces after the last column, but not a last column that is empty. */
static conllu_span without_excess(conllu_span line, const conllu_layout *layout)
{
    size_t width = (size_t)layout->width - layout->numbered;
    conllu_span content = conllu_without_trailing_space(line);
    if (content.size == line.size || conllu_count_fields(line) < width)
        return content;
    if (layout->open)
        return line;
    for (size_t found = conllu_count_fields(content); found < width; content.size++)
        found += content.data[content.size] == '\t';
    while (layout->keeps_spaces && content.size < line.size && content.data[content.size] == ' ')
        content.size++;
    return content;
}

typedef struct {
    size_t narrow; /* lines of eight columns */
    size_t others; /* other lines that are not comments */
} widths;

/* Add an ID and a tab to `copy`, and leave room for `rest` more bytes. */
static bool add_id(conllu_text *copy, conllu_id id, size_t rest)
{
    if (!conllu_text_reserve(copy, CONLLU_MOST_DIGITS + 1 + rest))
        return false;
    copy->size = (size_t)(conllu_put_number(copy->data + copy->size, id) - copy->data);
    copy->data[copy->size++] = '\t';
    return true;
}

static bool copy_tidied(conllu_text *copy, conllu_span source, const conllu_layout *layout,
                        widths *seen, unsigned *quirks)
{
    copy->size = 0;
    if (!conllu_text_reserve(copy, source.size))
        return false;
    for (conllu_span raw; conllu_take_line(&source, &raw);) {
        conllu_span line = conllu_without_bom(raw);
        size_t size_without_bom = line.size;
        if (conllu_is_blank(line)) {
            line.size = 0;
        } else if (!conllu_is_comment(line, layout)) {
            line = without_excess(line, layout);
            ++*(conllu_count_fields(line) == CONLLU_NARROW ? &seen->narrow : &seen->others);
            if (layout->numbered &&
                !add_id(copy, (conllu_id)(seen->narrow + seen->others), raw.size + 1 + source.size))
                return false;
        }
        *quirks |= size_without_bom < raw.size ? CONLLU_QUIRK_BYTE_ORDER_MARK : 0U;
        *quirks |= line.size < size_without_bom ? CONLLU_QUIRK_TRAILING_SPACE : 0U;
        conllu_text_append(copy, line.data, line.size);
        conllu_text_append(copy, "\n", 1);
    }
    return true;
}

/* Give a malformed sentence all its lines, and no words. */
static conllu_status list_lines(conllu_sentence *sentence)
{
    const conllu_index *index = &sentence->own_index;
    if (!conllu_sentence_reserve(sentence, index->line_count))
        return conllu_blame_memory(sentence);
    sentence->text = sentence->own_text.data;
    sentence->fields = index->fields;
    uint32_t count = 0;
    for (; count < index->line_count; count++) {
        char first = sentence->text[index->fields[index->lines[count]]];
        if (first == '\n')
            break;
        sentence->lines[count] = (conllu_line){index->lines[count], index->lines[count + 1], 0,
                                               count, CONLLU_KIND_UNREAD};
        if (conllu_is_comment(conllu_line_text(sentence, count), sentence->layout))
            sentence->lines[count].kind = CONLLU_KIND_COMMENT;
    }
    sentence->line_count = count;
    sentence->words = sentence->headless = 0;
    sentence->size = index->fields[index->lines[count]];
    sentence->closed = true;
    return CONLLU_MALFORMED;
}

/* A last line with no newline is whole only if its last column has begun and it ends in a whole
 * character. A cut is reported before other faults, as it most likely caused them. */
static bool is_cut_off(const conllu_sentence *sentence)
{
    const conllu_index *index = &sentence->own_index;
    const char *text = sentence->own_text.data;
    size_t size = sentence->own_text.size;
    uint32_t field = index->lines[index->line_count - 1];
    uint32_t start = index->fields[field];
    size_t sound = start + conllu_scan_unsound(text + start, size - start);
    if (sound < size)
        return size - sound <= 4 && (unsigned char)text[sound] >= 0xc2 &&
               (sound + 2 == size || (text[sound + 1] & 0xc0) == 0x80);
    size_t found = index->lines[index->line_count] - field;
    size_t width = sentence->layout->width;
    if (sentence->layout->open && index->line_count > 1 &&
        field - index->lines[index->line_count - 2] > width)
        width = field - index->lines[index->line_count - 2];
    if (conllu_is_comment((conllu_span){text + start, size - start - 1}, sentence->layout) ||
        text[start] == '\n' || found > width)
        return false;
    /* If the line before is as short as the last, the file just has other columns. */
    if (found < width && index->line_count > 1 && found > 1 &&
        field - index->lines[index->line_count - 2] == found)
        return false;
    if (found == 1) /* nothing but an ID, or the start of one */
        return text[start] >= '0' && text[start] <= '9' && size - start <= 8;
    return found < width || text[size - 2] == '\t';
}

conllu_status conllu_parse_untidy(conllu_sentence *sentence, conllu_span source,
                                  const conllu_terms *terms, unsigned *quirks)
{
    conllu_text *copy = &sentence->own_text;
    const conllu_index *index = &sentence->own_index;
    widths seen = {0, 0};
    if (!copy_tidied(copy, source, terms->layout, &seen, quirks) ||
        !conllu_scan(&sentence->own_index, copy->data, copy->size))
        return conllu_blame_memory(sentence);
    sentence->source = (conllu_span){source.data, source.size - terms->unterminated};

    /* Eight columns make a sentence CoNLL-X if most of its lines have them. One such line alone
     * in a file of ten is more likely damage. */
    bool narrow = terms->layout->names_size == 0 && !terms->layout->given &&
                  seen.narrow > seen.others && (seen.narrow > 1 || terms->narrow_input);
    sentence->layout = narrow ? &conllu_narrow_layout : terms->layout;

    conllu_status status;
    if (terms->unterminated && is_cut_off(sentence))
        status = conllu_blame(sentence, CONLLU_FAULT_CUT_OFF, index->line_count - 1,
                              "the file is cut off in mid-line");
    else if (!index->sound)
        status = conllu_blame_bytes(sentence, (conllu_span){copy->data, copy->size});
    else
        status = conllu_parse(sentence, copy->data, index, 0, terms->mode);
    return status == CONLLU_MALFORMED ? list_lines(sentence) : status;
}

/* Parse the first sentence of the sentence's own source, in its own layout. */
static conllu_status parse_own(conllu_sentence *sentence, conllu_mode mode)
{
    conllu_text *source = &sentence->own_source;
    if (source->size > CONLLU_MAX_BYTES)
        return conllu_blame(sentence, CONLLU_FAULT_LIMIT, 0,
                            "the sentence is longer than the limit of 64 MiB");
    if (source->size > 0 && source->data[source->size - 1] != '\n' &&
        !conllu_text_append(source, "\n", 1))
        return conllu_blame_memory(sentence);
    conllu_layout *layout = &sentence->own_layout;
    conllu_extent extent = conllu_measure((conllu_span){source->data, source->size}, layout);
    if (layout->problem)
        return conllu_blame(sentence, CONLLU_FAULT_FORMAT, 0, "%s", layout->problem);
    unsigned quirks = 0;
    return conllu_parse_untidy(sentence, (conllu_span){source->data, extent.size},
                               &(conllu_terms){mode, layout, true, false}, &quirks);
}

conllu_status conllu_sentence_parse(conllu_sentence *sentence, conllu_span text)
{
    sentence->own_source.size = 0;
    conllu_sentence_clear(sentence, 1);
    if (!conllu_text_append(&sentence->own_source, text.data, text.size))
        return conllu_blame_memory(sentence);
    sentence->own_layout = conllu_standard_layout;
    return parse_own(sentence, CONLLU_MODE_TREES);
}

conllu_status conllu_sentence_copy(conllu_sentence *sentence, const conllu_sentence *other)
{
    if (sentence == other)
        return CONLLU_INVALID;
    conllu_text *source = &sentence->own_source;
    size_t size = conllu_sentence_format(other, NULL, 0);
    source->size = 0;
    conllu_sentence_clear(sentence, other->first_line);
    if (!conllu_text_reserve(source, size))
        return conllu_blame_memory(sentence);
    source->size = conllu_sentence_format(other, source->data, size);
    sentence->own_layout =
        other->layout == &conllu_narrow_layout ? conllu_standard_layout : *other->layout;
    if (other->layout->open)
        sentence->own_layout.width = other->layout->named;

    /* The heads are taken over, not read again: they may be unread, or half rebuilt. */
    conllu_status status = parse_own(sentence, CONLLU_MODE_WORDS);
    if (status == CONLLU_OK && sentence->words == other->words) {
        for (conllu_id id = 1; id <= other->words; id++)
            sentence->heads[id] = other->heads[id];
        sentence->headless = other->headless;
    }
    return status;
}
