/* The option --feats: the items of FEATS that tell words apart, and advice on using it. */
#include "commands/incremental/grammar.h"

static conllu_span name_of(conllu_span item)
{
    return span_before(item, span_find(item, '='));
}

bool feats_learn(heeded_feats *heeded, const conllu_sentence *sentence, conllu_id id)
{
    bool is_noun = span_is(conllu_word_field(sentence, id, CONLLU_UPOS), "NOUN");
    heeded->nouns += is_noun;
    conllu_span items = conllu_word_field(sentence, id, CONLLU_FEATS);
    for (conllu_span item; span_split(&items, '|', &item);) {
        heeded->nouns_with_case += is_noun && span_starts(item, "Case=");
        if (heeded->list && list_has(span_of(heeded->list), ',', name_of(item)) &&
            symbols_add(&heeded->items, item) == NO_SYMBOL)
            return false;
    }
    return true;
}

uint32_t feats_of_word(const heeded_feats *heeded, const conllu_sentence *sentence, conllu_id id)
{
    uint64_t hash = 0;
    conllu_span items = conllu_word_field(sentence, id, CONLLU_FEATS);
    for (conllu_span item; heeded->list && span_split(&items, '|', &item);)
        if (symbols_find(&heeded->items, item) != NO_SYMBOL)
            hash += span_hash(item);
    return (uint32_t)hash;
}

static bool has_name(const symbols *items, conllu_span name)
{
    for (uint32_t i = 0; i < items->count; i++)
        if (span_equal(name_of(symbols_text(items, i)), name))
            return true;
    return false;
}

void feats_advise(const heeded_feats *heeded, const char *path)
{
    place file = {path, 0, NULL};
    if (!heeded->list) {
        if (heeded->nouns_with_case > heeded->nouns / 2)
            diag_warning(file, "most nouns of the grammar have Case, which the parser does not "
                               "see; if the input has FEATS too, --feats parses better");
    } else if (heeded->items.count == 0) {
        diag_warning(file, "--feats does nothing, as no word of the grammar has any of %s",
                     quoted(span_of(heeded->list)).text);
    } else if (strcmp(heeded->list, DEFAULT_FEATS) != 0) { /* few languages have all of that */
        for (conllu_span names = span_of(heeded->list), name; span_split(&names, ',', &name);)
            if (!has_name(&heeded->items, name))
                diag_warning(file, "--feats names '%s', which no word of the grammar has",
                             quoted(name).text);
    }
}
