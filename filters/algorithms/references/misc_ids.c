#include "algorithms/references/misc_ids.h"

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

const char *sentence_misc_with_ids(const conllu_sentence *sentence, size_t *line)
{
    size_t lines = conllu_sentence_lines(sentence);
    for (*line = 0; *line < lines; ++*line) {
        const char *name = misc_item_with_ids(conllu_line_field(sentence, *line, CONLLU_MISC));
        if (name)
            return name;
    }
    return NULL;
}

const char *annotation_in_word_order(const conllu_sentence *sentence, const bool *gone,
                                     size_t *line)
{
    bool has_names = conllu_sentence_columns(sentence).size > 0;
    unsigned expressions =
        has_names ? conllu_sentence_position(sentence, span_of("PARSEME:MWE")) : CONLLU_ABSENT;
    unsigned predicates =
        has_names ? conllu_sentence_position(sentence, span_of("PRED")) : CONLLU_ABSENT;
    conllu_id words = has_names || !gone ? conllu_sentence_words(sentence) : 0;
    for (conllu_id id = 1; id <= words; id++) {
        if (gone && !gone[id])
            continue;
        *line = conllu_word_line(sentence, id);
        if (!gone && entity_value(conllu_line_field(sentence, *line, CONLLU_MISC)).data)
            return "Entity in MISC";
        conllu_span text = has_names ? conllu_line_text(sentence, *line) : (conllu_span){NULL, 0};
        conllu_span field;
        for (unsigned at = 0; span_split(&text, '\t', &field); at++)
            if ((at == expressions || at >= predicates) && !span_is(field, "_") &&
                !span_is(field, "*"))
                return at == expressions ? "PARSEME:MWE" : "PRED, with its APRED columns,";
    }
    return NULL;
}
