#include "commands/vote/panel.h"

#include "algorithms/merging/match.h"
#include "algorithms/tree/dummy.h"

enum { ONCE_TREELESS };

void panel_open(panel *p, const cli_settings *settings)
{
    p->count = settings->operand_count;
    for (size_t i = 1; i < p->count; i++) {
        parsed_files *other = &p->others[i - 1];
        *other = (parsed_files){.mode = INPUT_TREES,
                                .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS,
                                .settings = *settings};
        other->settings.operands += i;
        other->settings.operand_count = 1;
    }
}

void panel_close(panel *p)
{
    for (size_t i = 1; i < p->count; i++)
        parsed_close(&p->others[i - 1]);
}

static conllu_status read_other(parsed_files *other, job *j, const conllu_sentence *first)
{
    conllu_status status = parsed_next(other);
    parsed_report(other, j);
    if (status == CONLLU_END)
        job_error(j, (place){other->in.name, other->end_line, first},
                  "the file ends here, but another sentence starts at %s:%ju", j->file,
                  (uintmax_t)conllu_line_number(first, 0));
    bool goes_on = status == CONLLU_MALFORMED && other->settings.on_error != ON_ERROR_STOP;
    j->finding |= goes_on;
    return status == CONLLU_OK || goes_on ? status : CONLLU_UNREADABLE;
}

static bool has_no_marks(job *j, const char *file, const conllu_sentence *parse)
{
    for (conllu_id id = 1; id <= conllu_sentence_words(parse); id++) {
        conllu_span deprel = conllu_word_field(parse, id, CONLLU_DEPREL);
        const char *reverse =
            deprel_betrays_dummy(deprel) ? "conllu-root -r" : forgotten_reverse(parse, id);
        if (!reverse)
            continue;
        job_error(j, place_of(file, parse, conllu_word_line(parse, id)),
                  "a converter's mark is left here; run '%s' first", reverse);
        return false;
    }
    return true;
}

static bool has_same_words(job *j, const conllu_sentence *first, const input *other)
{
    const conllu_sentence *parse = other->sentence;
    conllu_id id = match_sentences(first, parse);
    if (id == 0)
        return true;
    place where = {other->name, match_line_near(parse, id), first};
    uintmax_t line = match_line_near(first, id);
    if (id > conllu_sentence_words(first) || id > conllu_sentence_words(parse))
        job_error(j, where,
                  "the sentence ends at word %u, but at word %u at %s:%ju; conllu-merge gives "
                  "a parse the sentences of its input",
                  conllu_sentence_words(parse), conllu_sentence_words(first), j->file, line);
    else
        job_error(j, where, "word %u is '%s', but '%s' at %s:%ju%s", id,
                  quoted(conllu_word_field(parse, id, CONLLU_FORM)).text,
                  quoted(conllu_word_field(first, id, CONLLU_FORM)).text, j->file, line,
                  match_remedy(first, id, parse, id));
    return false;
}

static void admit(job *j, const char *file, voter v, voter *voters, size_t *count)
{
    if (conllu_sentence_has_tree(v.parse))
        voters[(*count)++] = v;
    else
        job_warning_once(j, ONCE_TREELESS, place_of(file, v.parse, 0),
                         "sentences with no tree (HEAD is _) have no vote; this is the first");
}

conllu_status panel_next(panel *p, job *j, const conllu_sentence *first, voter *voters,
                         size_t *count)
{
    *count = 0;
    if (!has_no_marks(j, j->file, first))
        return CONLLU_UNREADABLE;
    head_style_add(&p->styles[0], first);
    admit(j, j->file, (voter){first, p->weights[0]}, voters, count);
    for (size_t i = 1; i < p->count; i++) {
        const input *in = &p->others[i - 1].in;
        conllu_status status = read_other(&p->others[i - 1], j, first);
        if (status == CONLLU_MALFORMED)
            continue;
        if (status != CONLLU_OK || !has_no_marks(j, in->name, in->sentence) ||
            !has_same_words(j, first, in))
            return CONLLU_UNREADABLE;
        head_style_add(&p->styles[i], in->sentence);
        admit(j, in->name, (voter){in->sentence, p->weights[i]}, voters, count);
    }
    return CONLLU_OK;
}

conllu_status panel_skip(panel *p, job *j, const conllu_sentence *first)
{
    for (size_t i = 1; i < p->count && p->others[0].settings.on_error != ON_ERROR_STOP; i++)
        if (read_other(&p->others[i - 1], j, first) == CONLLU_UNREADABLE)
            return CONLLU_UNREADABLE;
    return parsed_refuse_original(j, first, NULL);
}

bool panel_has_ended(panel *p, const char *first)
{
    for (size_t i = 1; i < p->count; i++) {
        parsed_files *other = &p->others[i - 1];
        conllu_status status = parsed_next(other);
        parsed_report(other, NULL);
        if (status == CONLLU_OK)
            diag_error(place_of(other->in.name, other->in.sentence, 0),
                       "another sentence starts here, but %s has no more", first);
        if (status != CONLLU_END)
            return false;
    }
    return true;
}

static const char *name_of(const panel *p, const char *first, size_t index)
{
    return index == 0 ? first : p->others[index - 1].in.name;
}

void panel_compare_styles(const panel *p, const char *first)
{
    for (size_t i = 0; i < p->count; i++) {
        size_t other = 0;
        while (other < p->count && !head_style_is_converted(&p->styles[i], &p->styles[other]))
            other++;
        if (other < p->count)
            diag_warning((place){name_of(p, first, i), 0, NULL}, HEAD_STYLE_WARNING,
                         name_of(p, first, other));
    }
}
