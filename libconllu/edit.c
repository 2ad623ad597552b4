/* Changing fields and comments. */
#include "sentence.h"

static bool reserve_edit(conllu_sentence *sentence)
{
    if (sentence->edit_count + 1 < sentence->edit_capacity)
        return true;
    size_t capacity = 2 * sentence->edit_capacity + 64;
    conllu_edit *edits = conllu_reallocate(sentence->edits, capacity * sizeof *edits);
    if (!edits)
        return false;
    sentence->edits = edits;
    sentence->edit_capacity = capacity;
    return true;
}

conllu_status conllu_line_edit_anywhere(conllu_sentence *sentence, size_t line, uint32_t position,
                                        conllu_span value)
{
    sentence->edited = true;
    if (!reserve_edit(sentence))
        return CONLLU_NO_MEMORY;
    conllu_edit *edits = sentence->edits;
    conllu_line *edited = &sentence->lines[line];
    uint32_t *link = &edited->edit;
    while (*link && edits[*link].position < position)
        link = &edits[*link].next;
    if (*link && edits[*link].position == position) {
        sentence->size += value.size - edits[*link].value.size;
        edits[*link].value = value;
        return CONLLU_OK;
    }
    uint32_t field = edited->field + position;
    sentence->size +=
        value.size -
        (field < edited->end ? conllu_unedited_field(sentence, field).size : strlen("_"));
    if (field < sentence->unedited_from)
        sentence->shuffled = true;
    else
        sentence->unedited_from = field + 1;
    edits[++sentence->edit_count] = (conllu_edit){value, *link, position, field};
    *link = sentence->edit_count;
    return CONLLU_OK;
}

static void index_words(conllu_sentence *sentence)
{
    conllu_id id = 0;
    for (uint32_t line = 0; line < sentence->line_count; line++)
        if (sentence->lines[line].kind == CONLLU_KIND_WORD)
            sentence->word_lines[++id] = line;
    sentence->words = id;
}

conllu_status conllu_line_insert(conllu_sentence *sentence, size_t line, conllu_kind kind)
{
    size_t count = sentence->line_count;
    if (!conllu_sentence_reserve(sentence, count + 1))
        return CONLLU_NO_MEMORY;
    conllu_line *lines = sentence->lines;
    uint32_t number = count == 0 ? 0 : lines[line < count ? line : count - 1].number;
    memmove(lines + line + 1, lines + line, (count - line) * sizeof *lines);
    lines[line] = (conllu_line){.number = number, .kind = kind};
    sentence->line_count++;
    sentence->size += 2 * (size_t)conllu_inserted_width(sentence, kind);
    sentence->edited = sentence->shuffled = true;
    index_words(sentence);
    return CONLLU_OK;
}

/* Account for a line that is about to go. */
static void discount_line(conllu_sentence *sentence, const conllu_line *gone)
{
    uint32_t width = gone->end - gone->field;
    if (width == 0)
        width = conllu_inserted_width(sentence, gone->kind);
    for (uint32_t position = 0; position < width; position++)
        sentence->size -= conllu_line_value(sentence, gone, position).size + 1;
    sentence->edited = sentence->shuffled = true;
}

void conllu_line_remove(conllu_sentence *sentence, size_t line)
{
    conllu_line *gone = &sentence->lines[line];
    discount_line(sentence, gone);
    memmove(gone, gone + 1, (--sentence->line_count - line) * sizeof *gone);
    index_words(sentence);
}

void conllu_lines_remove(conllu_sentence *sentence, const bool *gone)
{
    size_t kept = 0;
    for (size_t line = 0; line < sentence->line_count; line++) {
        if (gone[line])
            discount_line(sentence, &sentence->lines[line]);
        else
            sentence->lines[kept++] = sentence->lines[line];
    }
    if (kept < sentence->line_count) {
        sentence->line_count = kept;
        index_words(sentence);
    }
}

/* Would this text be read back as it is, on one line? */
static bool is_storable(conllu_span text, bool tabs)
{
    bool plain = true;
    for (size_t at = 0; at < text.size; at++)
        plain &= (unsigned char)(text.data[at] - ' ') < 0x60;
    return plain || (conllu_scan_unsound(text.data, text.size) == text.size &&
                     !memchr(text.data, '\n', text.size) && !memchr(text.data, '\r', text.size) &&
                     (tabs || !memchr(text.data, '\t', text.size)));
}

/* Copy the text, and return true if it is seen to be printable ASCII. A label is short, and this
 * takes it in four pieces that may overlap, with no loop. */
static inline bool copy_plain(char *copy, conllu_span text)
{
    const size_t size = text.size;
    if (size < 4 || size > 16) {
        if (size > 0)
            memcpy(copy, text.data, size);
        return false;
    }
    const size_t step = (size - 2) / 3;
    const size_t starts[] = {0, step, size - 4 - step, size - 4};
    uint32_t odd = 0;
#pragma GCC unroll 4
    for (size_t i = 0; i < 4; i++) {
        uint32_t piece;
        memcpy(&piece, text.data + starts[i], sizeof piece);
        memcpy(copy + starts[i], &piece, sizeof piece);
        odd |= piece | (piece - 0x20202020);
    }
    return !(odd & 0x80808080);
}

static bool has_column(const conllu_sentence *sentence, conllu_column column)
{
    return (unsigned)column < CONLLU_COLUMNS && sentence->layout->position[column] != CONLLU_ABSENT;
}

static inline conllu_status store_copy(conllu_sentence *sentence, size_t line, conllu_column column,
                                       conllu_span value)
{
    if (!has_column(sentence, column) || column == CONLLU_ID || column == CONLLU_HEAD)
        return CONLLU_INVALID;
    char *copy = conllu_pool_take(&sentence->values, value.size);
    if (!copy)
        return CONLLU_NO_MEMORY;
    if (!copy_plain(copy, value) && !is_storable(value, false))
        return CONLLU_INVALID;
    return conllu_line_store(sentence, line, column, copy, copy + value.size);
}

conllu_status conllu_line_set_field(conllu_sentence *sentence, size_t line, conllu_column column,
                                    conllu_span value)
{
    if (line >= sentence->line_count || sentence->lines[line].kind >= CONLLU_KIND_COMMENT)
        return CONLLU_INVALID;
    return store_copy(sentence, line, column, value);
}

conllu_status conllu_word_set_field(conllu_sentence *sentence, conllu_id id, conllu_column column,
                                    conllu_span value)
{
    if (id < 1 || id > sentence->words)
        return CONLLU_INVALID;
    return store_copy(sentence, sentence->word_lines[id], column, value);
}

conllu_status conllu_sentence_blank(conllu_sentence *sentence, const uint8_t *positions,
                                    size_t count)
{
    static const char underscore[1 + CONLLU_PADDING] = "_";
    const conllu_layout *layout = sentence->layout;
    for (size_t i = 0; i < count; i++)
        if (positions[i] >= (layout->open ? layout->named : layout->width) ||
            positions[i] == layout->position[CONLLU_ID])
            return CONLLU_INVALID;
    for (size_t line = 0; sentence->words > 0 && line < sentence->line_count; line++) {
        if (sentence->lines[line].kind == CONLLU_KIND_COMMENT)
            continue;
        for (size_t i = 0; i < count; i++)
            if (conllu_line_edit(sentence, line, positions[i], (conllu_span){underscore, 1}) !=
                CONLLU_OK)
                return CONLLU_NO_MEMORY;
    }
    if (count > 0 && memchr(positions, layout->position[CONLLU_HEAD], count)) {
        for (conllu_id id = 1; id <= sentence->words; id++)
            sentence->heads[id] = CONLLU_NO_HEAD;
        sentence->headless = sentence->words;
    }
    return CONLLU_OK;
}

conllu_status conllu_word_store_head(conllu_sentence *sentence, conllu_id id, conllu_id head)
{
    conllu_status status =
        conllu_line_store_number(sentence, sentence->word_lines[id], CONLLU_HEAD, head);
    if (status != CONLLU_OK)
        return status;
    sentence->headless += head == CONLLU_NO_HEAD;
    sentence->headless -= sentence->heads[id] == CONLLU_NO_HEAD;
    sentence->heads[id] = head;
    return CONLLU_OK;
}

conllu_status conllu_word_set_head(conllu_sentence *sentence, conllu_id id, conllu_id head)
{
    if (id < 1 || id > sentence->words || !has_column(sentence, CONLLU_HEAD) ||
        (head > sentence->words && head != CONLLU_NO_HEAD))
        return CONLLU_INVALID;
    /* An unread HEAD is CONLLU_NO_HEAD whatever its text, so "_" must always be written. */
    if (head == sentence->heads[id] && head != CONLLU_NO_HEAD)
        return CONLLU_OK;
    return conllu_word_store_head(sentence, id, head);
}

/* Add a comment made of these parts. */
static conllu_status insert_comment(conllu_sentence *sentence, size_t line,
                                    const conllu_span *parts, size_t count)
{
    size_t size = 0;
    for (size_t i = 0; i < count; i++)
        size += parts[i].size;
    char *text = conllu_pool_take(&sentence->values, size);
    if (!text || !reserve_edit(sentence) ||
        conllu_line_insert(sentence, line, CONLLU_KIND_COMMENT) != CONLLU_OK)
        return CONLLU_NO_MEMORY;
    for (size_t i = 0, at = 0; i < count; at += parts[i++].size)
        memcpy(text + at, parts[i].data, parts[i].size);
    return conllu_line_edit(sentence, line, 0, (conllu_span){text, size});
}

conllu_status conllu_sentence_insert_comment(conllu_sentence *sentence, size_t line,
                                             conllu_span text)
{
    if (line > sentence->line_count || !is_storable(text, true) ||
        !conllu_is_comment(text, sentence->layout))
        return CONLLU_INVALID;
    return insert_comment(sentence, line, &text, 1);
}

conllu_status conllu_sentence_set_comment(conllu_sentence *sentence, const char *key,
                                          conllu_span value)
{
    conllu_span name = {key, strlen(key)};
    if (name.size == 0 || strchr(key, '=') || !is_storable(name, false) ||
        (value.data && !is_storable(value, true)))
        return CONLLU_INVALID;
    size_t line = 0;
    conllu_span old;
    if (!conllu_sentence_comment(sentence, key, &line, &old)) {
        while (line < sentence->line_count && sentence->lines[line].kind == CONLLU_KIND_COMMENT)
            line++;
        const conllu_span parts[] = {{"# ", 2}, name, {" = ", 3}, value};
        return value.data ? insert_comment(sentence, line, parts, 4) : CONLLU_OK;
    }
    if (value.data) { /* The spacing around the value stays. */
        conllu_span text = conllu_line_text(sentence, line);
        size_t before = (size_t)(old.data - text.data);
        const conllu_span parts[] = {
            {text.data, before}, value, {old.data + old.size, text.size - before - old.size}};
        conllu_status status = insert_comment(sentence, line++, parts, 3);
        if (status != CONLLU_OK)
            return status;
    }
    conllu_line_remove(sentence, line);
    return CONLLU_OK;
}
