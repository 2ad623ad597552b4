#include "algorithms/references/misc_ids.h"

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
