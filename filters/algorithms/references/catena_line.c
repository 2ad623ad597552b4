/* The catena line, "# catena_inseparability = 3<1=7<2", when a sentence's words are renumbered. */
#include "algorithms/references/references.h"

#include "algorithms/tree/marks.h"

enum { LONGEST_ID = 18 }; /* digits; one more than such a number still fits */

/* Take off the next run of digits, or else one byte. */
static conllu_span take_token(conllu_span *rest)
{
    size_t digits = span_digits(*rest).size;
    conllu_span token = span_before(*rest, digits > 0 ? digits : 1);
    *rest = span_from(*rest, token.size);
    return token;
}

static bool read_id(conllu_span token, uint64_t *id)
{
    return token.data[0] != '0' && token.size <= LONGEST_ID && span_to_number(token, id);
}

void catena_line_add_renumbered(buffer *out, conllu_span value, catena_renumbering *renumber,
                                const void *context)
{
    size_t start = out->size;
    while (value.size > 0) {
        conllu_span token = take_token(&value);
        uint64_t id;
        if (!read_id(token, &id)) {
            buffer_add(out, token);
            continue;
        }
        id = renumber(context, id);
        bool is_last = value.size == 0;
        if (id != 0)
            buffer_add_number(out, id);
        else if (out->size > start && (is_last || span_ends(buffer_span(out), "=")))
            out->size--; /* the sign before it */
        else if (!is_last)
            value = span_from(value, 1); /* the sign after it */
    }
}

conllu_status catena_line_drop(conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    while (status == CONLLU_OK && conllu_sentence_comment(sentence, CATENA_KEY, NULL, NULL))
        status = conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
    return status;
}
