#include "algorithms/references/catena_line.h"

#include "algorithms/tree/marks.h"

enum { LONGEST_ID = 18 }; /* digits; one more than such a number still fits */

/* Take off the next run of digits, or else one byte. */
static conllu_span take_token(conllu_span *rest)
{
    size_t digits = 0;
    while (digits < rest->size && rest->data[digits] >= '0' && rest->data[digits] <= '9')
        digits++;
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

conllu_status catena_line_renumber(workspace *work, conllu_sentence *sentence,
                                   catena_renumbering *renumber, const void *context)
{
    conllu_span value;
    if (!conllu_sentence_comment(sentence, CATENA_KEY, NULL, &value))
        return CONLLU_OK;
    work->text.size = 0;
    catena_line_add_renumbered(&work->text, value, renumber, context);
    if (work->text.failed)
        return CONLLU_NO_MEMORY;
    return conllu_sentence_set_comment(sentence, CATENA_KEY, buffer_span(&work->text));
}

conllu_status catena_line_drop(conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    while (status == CONLLU_OK && conllu_sentence_comment(sentence, CATENA_KEY, NULL, NULL))
        status = conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
    return status;
}
