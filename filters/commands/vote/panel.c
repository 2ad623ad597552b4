#include "commands/vote/panel.h"

#include "algorithms/recognition/signs.h"

enum { ONCE_TREELESS };

void panel_open(panel *p, const cli_settings *settings)
{
    p->count = settings->operand_count;
    for (size_t i = 1; i < p->count; i++) {
        follower *other = &p->others[i - 1];
        *other = (follower){.mode = INPUT_TREES,
                            .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS | PREDICTED_COLUMNS,
                            .settings = *settings};
        other->settings.operands += i;
        other->settings.operand_count = 1;
    }
}

void panel_close(panel *p)
{
    for (size_t i = 1; i < p->count; i++)
        follower_close(&p->others[i - 1]);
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

static void admit(job *j, const char *file, voter v, voter *voters, size_t *count)
{
    conllu_id id = conllu_sentence_words(v.parse);
    while (id > 0 && conllu_sentence_heads(v.parse)[id] == CONLLU_NO_HEAD)
        id--;
    if (id > 0)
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
    if (is_within(CLOSE_LOOK, first))
        head_style_add(&p->styles[0], &j->work, first);
    admit(j, j->file, (voter){first, p->weights[0]}, voters, count);
    for (size_t i = 1; i < p->count; i++) {
        follower *other = &p->others[i - 1];
        const input *in = &other->in;
        conllu_status status = follower_pair(other, j, first);
        if (status == CONLLU_MALFORMED || status == CONLLU_END)
            continue;
        if (status != CONLLU_OK || !has_no_marks(j, in->name, in->sentence))
            return CONLLU_UNREADABLE;
        conllu_id id = other->pair.differing;
        if (id > 0)
            return follower_refuse_words(other, j,
                                         "; conllu-merge gives a parse the sentences of its input",
                                         match_remedy(first, id, in->sentence, id));
        if (is_within(CLOSE_LOOK, first))
            head_style_add(&p->styles[i], &j->work, in->sentence);
        admit(j, in->name, (voter){in->sentence, p->weights[i]}, voters, count);
    }
    return CONLLU_OK;
}

static const char *name_of(const panel *p, const char *first, size_t index)
{
    return index == 0 ? first : p->others[index - 1].in.name;
}

void panel_compare_styles(const panel *p, const char *first)
{
    for (size_t i = 0; i < p->count; i++) {
        const char *label = NULL;
        for (size_t other = 0; other < p->count && !label; other++)
            if ((label = head_style_label(&p->styles[i], &p->styles[other])))
                diag_warning((place){name_of(p, first, i), 0, NULL}, HEAD_STYLE_WARNING, label,
                             name_of(p, first, other));
    }
}
