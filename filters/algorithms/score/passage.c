#include "algorithms/score/passage.h"

#include "base/utf8.h"

#include <stdlib.h>

void passage_free(passage *p)
{
    buffer_free(&p->text);
    buffer_free(&p->fields);
    free(p->sentences.items);
    free(p->tokens.items);
    free(p->words);
    free(p->edges);
    *p = (passage){0};
}

void passage_clear(passage *p)
{
    p->text.size = p->fields.size = 0;
    p->sentences.count = p->tokens.count = p->word_count = p->edge_count = p->aligned = 0;
}

static bool reserve_pieces(passage_pieces *pieces, size_t more)
{
    passage_piece *items =
        array_reserve(pieces->items, &pieces->capacity, pieces->count + more, sizeof *items);
    if (items)
        pieces->items = items;
    return items != NULL;
}

/* The size of the space (category Zs) that the text starts with, or 0. */
static size_t space_size(conllu_span text)
{
    unsigned char first = (unsigned char)text.data[0];
    if (first != 0xc2 && (first < 0xe1 || first > 0xe3))
        return first == ' ';
    conllu_span rest = text;
    return utf8proc_category(utf8_take(&rest)) == UTF8PROC_CATEGORY_ZS ? text.size - rest.size : 0;
}

static void add_token(passage *p, const conllu_sentence *sentence, size_t line)
{
    conllu_span form = conllu_line_field(sentence, line, CONLLU_FORM);
    size_t start = p->text.size;
    for (size_t at = 0; at < form.size;) {
        size_t space = space_size(span_from(form, at));
        if (space == 0)
            buffer_add_char(&p->text, form.data[at++]);
        at += space;
    }
    p->tokens.items[p->tokens.count++] =
        (passage_piece){{start, p->text.size}, conllu_line_number(sentence, line)};
}

/* Of the word that is being added, which has this ID. */
static size_t head_index(const passage *p, conllu_id id, conllu_id head)
{
    if (head == CONLLU_NO_HEAD)
        return PASSAGE_NOBODY;
    return head == 0 ? PASSAGE_ROOT : p->word_count + head - id;
}

static conllu_span without_subtype(conllu_span label)
{
    return span_before(label, span_find(label, ':'));
}

/* It is built after the end of `fields`, and taken off again. */
static uint32_t add_path_without_subtypes(passage *p, conllu_span path, symbols *labels)
{
    size_t start = p->fields.size;
    for (conllu_span step; span_split(&path, '>', &step);) {
        buffer_add(&p->fields, without_subtype(step));
        if (path.data)
            buffer_add_char(&p->fields, '>');
    }
    uint32_t label = symbols_add(labels, span_from(buffer_span(&p->fields), start));
    p->fields.size = start;
    return label;
}

static bool add_edge(passage *p, size_t head, conllu_span path, symbols *labels)
{
    passage_edge *edges =
        array_reserve(p->edges, &p->edge_capacity, p->edge_count + 1, sizeof *edges);
    if (!edges)
        return false;
    p->edges = edges;
    passage_edge *edge = &edges[p->edge_count++];
    edge->head = head;
    edge->label = add_path_without_subtypes(p, path, labels);
    edge->whole_label = symbols_add(labels, path);
    return edge->label != NO_SYMBOL && edge->whole_label != NO_SYMBOL;
}

/* As in the official scorer, an edge from an empty node is not counted. */
static bool add_edges(passage *p, const conllu_sentence *sentence, conllu_id id, symbols *labels)
{
    conllu_span deps = conllu_word_field(sentence, id, CONLLU_DEPS);
    if (deps.size == 0 || span_is(deps, "_"))
        return true;
    for (conllu_span item; span_split(&deps, '|', &item);) {
        size_t colon = span_find(item, ':');
        bool has_label = colon < item.size;
        if (has_label && span_find(item, '.') < colon)
            continue;
        uint64_t head;
        if (!has_label || !span_to_number(span_before(item, colon), &head) ||
            head > conllu_sentence_words(sentence)) {
            head = CONLLU_NO_HEAD;
            p->malformed_deps = p->malformed_deps ? p->malformed_deps : id;
        }
        conllu_span path = has_label ? span_from(item, colon + 1) : item;
        if (!add_edge(p, head_index(p, id, (conllu_id)head), path, labels))
            return false;
    }
    return true;
}

static bool add_word(passage *p, const conllu_sentence *sentence, conllu_id id, bool in_multiword,
                     symbols *labels)
{
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    passage_word *word = &p->words[p->word_count];
    word->id = id;
    word->token = p->tokens.count - 1;
    word->text = p->tokens.items[word->token].text;
    word->head = head_index(p, id, conllu_sentence_heads(sentence)[id]);
    word->partner = PASSAGE_NOBODY;
    word->label = symbols_add(labels, without_subtype(deprel));
    word->scored_label = p->subtypes ? symbols_add(labels, deprel) : word->label;
    word->in_multiword = in_multiword;
    word->fields[CONLLU_ID] = p->fields.size;
    for (conllu_column column = CONLLU_FORM; column <= CONLLU_FEATS; column++) {
        buffer_add(&p->fields, column == CONLLU_FORM && !in_multiword
                                   ? span_from(buffer_span(&p->text), word->text.start)
                                   : conllu_word_field(sentence, id, column));
        word->fields[column] = p->fields.size;
    }
    word->edges.start = p->edge_count;
    if (p->enhanced && !add_edges(p, sentence, id, labels))
        return false;
    word->edges.end = p->edge_count;
    p->word_count++;
    return word->label != NO_SYMBOL && word->scored_label != NO_SYMBOL;
}

static conllu_id range_end(const conllu_sentence *sentence, size_t line)
{
    conllu_span id = conllu_line_field(sentence, line, CONLLU_ID);
    uint64_t end;
    span_to_number(span_from(id, span_find(id, '-') + 1), &end);
    return (conllu_id)end;
}

bool passage_add(passage *p, const conllu_sentence *sentence, symbols *labels)
{
    conllu_id count = conllu_sentence_words(sentence);
    passage_word *words =
        array_reserve(p->words, &p->word_capacity, p->word_count + count, sizeof *words);
    if (words)
        p->words = words;
    if (!words || !reserve_pieces(&p->tokens, count) || !reserve_pieces(&p->sentences, 1))
        return false;

    p->malformed_deps = 0;
    size_t start = p->text.size;
    conllu_id covered = 0; /* the last word of the last multiword token */
    size_t line = 0;
    for (conllu_id id = 1; id <= count; id++, line++) {
        for (size_t own = conllu_word_line(sentence, id); line < own; line++) {
            if (id > covered && conllu_line_kind(sentence, line) == CONLLU_KIND_RANGE) {
                covered = range_end(sentence, line);
                add_token(p, sentence, line);
            }
        }
        if (id > covered)
            add_token(p, sentence, line);
        if (!add_word(p, sentence, id, id <= covered, labels))
            return false;
    }
    p->sentences.items[p->sentences.count++] =
        (passage_piece){{start, p->text.size}, conllu_line_number(sentence, 0)};
    return !p->text.failed && !p->fields.failed;
}
