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
    *p = (passage){0};
}

void passage_clear(passage *p)
{
    p->text.size = p->fields.size = 0;
    p->sentences.count = p->tokens.count = p->word_count = p->aligned = 0;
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

static bool add_word(passage *p, const conllu_sentence *sentence, conllu_id id, bool in_multiword,
                     symbols *labels)
{
    conllu_id head = conllu_sentence_heads(sentence)[id];
    conllu_span deprel = conllu_word_field(sentence, id, CONLLU_DEPREL);
    passage_word *word = &p->words[p->word_count];
    word->token = p->tokens.count - 1;
    word->text = p->tokens.items[word->token].text;
    word->head = head == 0 ? PASSAGE_ROOT : p->word_count + head - id;
    if (head == CONLLU_NO_HEAD)
        word->head = PASSAGE_NOBODY;
    word->partner = PASSAGE_NOBODY;
    word->label = symbols_add(labels, span_before(deprel, span_find(deprel, ':')));
    word->in_multiword = in_multiword;
    word->fields[CONLLU_ID] = p->fields.size;
    for (conllu_column column = CONLLU_FORM; column <= CONLLU_FEATS; column++) {
        buffer_add(&p->fields, column == CONLLU_FORM && !in_multiword
                                   ? span_from(buffer_span(&p->text), word->text.start)
                                   : conllu_word_field(sentence, id, column));
        word->fields[column] = p->fields.size;
    }
    p->word_count++;
    return word->label != NO_SYMBOL;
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
