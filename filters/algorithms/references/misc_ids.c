/* Finding what refers to words in MISC and in further columns, and is not renumbered. */
#include "algorithms/references/references.h"

#include "algorithms/references/mentions.h"

const char *misc_item_with_ids(conllu_span misc)
{
    static const char *const names[] = {"CxnElt", "CopyOf", "CopiedFrom"};
    if (misc.size < sizeof "CopyOf=" || span_find(misc, 'C') == misc.size) /* nearly every one */
        return NULL;
    for (conllu_span item; span_split(&misc, '|', &item);) {
        size_t equals = span_find(item, '=');
        /* CopyOf=-1 says that there is no such word. */
        if (equals == item.size || span_starts(span_from(item, equals), "=-"))
            continue;
        for (size_t i = 0; i < COUNT_OF(names); i++)
            if (span_is(span_before(item, equals), names[i]))
                return names[i];
    }
    return NULL;
}

const char *sentence_misc_with_ids(const conllu_sentence *sentence, bool with_mentions,
                                   size_t *line)
{
    size_t lines = conllu_sentence_lines(sentence);
    for (*line = 0; *line < lines; ++*line) {
        conllu_span misc = conllu_line_field(sentence, *line, CONLLU_MISC);
        const char *name = misc.size > 1 ? misc_item_with_ids(misc) : NULL;
        if (name || (with_mentions && entity_value(misc).data))
            return name ? name : "Entity";
    }
    return NULL;
}

const char *columns_in_word_order(const conllu_sentence *sentence, const bool *gone, size_t *line)
{
    if (conllu_sentence_columns(sentence).size == 0)
        return NULL;
    unsigned expressions = conllu_sentence_position(sentence, span_of("PARSEME:MWE"));
    unsigned predicates = conllu_sentence_position(sentence, span_of("PRED"));
    bool has_any = expressions != CONLLU_ABSENT || predicates != CONLLU_ABSENT;
    for (conllu_id id = 1; has_any && id <= conllu_sentence_words(sentence); id++) {
        *line = conllu_word_line(sentence, id);
        conllu_span text = conllu_line_text(sentence, *line);
        conllu_span field;
        for (unsigned at = 0; (!gone || gone[id]) && span_split(&text, '\t', &field); at++)
            if ((at == expressions || at >= predicates) && !span_is(field, "_") &&
                !span_is(field, "*"))
                return at == expressions ? "PARSEME:MWE" : "PRED, with its APRED columns,";
    }
    return NULL;
}
