/* Parsing a sentence with a model that remembers its conversions. Each voter does in memory what
 *
 *     conllu-strip --tree | CONVERT | conllu-parse | conllu-merge | CONVERT -r | conllu-merge
 *
 * does, and then they vote. */
#include "commands/parse/parse.h"

#include "algorithms/merging/merge.h"
#include "algorithms/prepare/strip.h"
#include "algorithms/recognition/signs.h"
#include "algorithms/voting/vote.h"

#include <stdlib.h>

void voter_states_free(void *states)
{
    for (voter_state *v = states; v < (voter_state *)states + RECIPE_VOTERS; v++) {
        conllu_sentence_free(v->sentence);
        free(v->states);
    }
}

/* The parse is in its own input already, so what is left of a merge is one root and its label. */
static conllu_status merge_in_place(workspace *work, conllu_sentence *parse, label_sample labels)
{
    merger m;
    conllu_status status = merge_start(&m, work, parse, TREE_COLUMNS);
    m.labels = labels;
    for (conllu_id id = 1; id <= conllu_sentence_words(parse) && status == CONLLU_OK; id++)
        status = merge_word(&m, id, parse, id);
    return status == CONLLU_OK ? merge_finish(&m) : status;
}

static conllu_status parse_converted(voter_state *v, const chain *c, const model *m,
                                     workspace *work, const conllu_sentence *sentence)
{
    if (!v->sentence) {
        v->sentence = conllu_sentence_new();
        v->states = calloc(c->count + 1, sizeof *v->states);
        for (uint32_t label = 0; label < m->labels.count; label++)
            if (m->label_uses[label] & LABEL_ON_DEPENDENT)
                label_sample_add(&v->labels, symbols_text(&m->labels, label));
    }
    conllu_sentence *own = v->sentence;
    conllu_status status =
        own && v->states ? conllu_sentence_copy(own, sentence) : CONLLU_NO_MEMORY;
    if (status == CONLLU_OK)
        status = strip_tree(work, own);
    if (status == CONLLU_OK)
        status = chain_apply(c, false, v->states, work, own);
    if (status == CONLLU_OK)
        status = parse_sentence(m, work, own);
    if (status == CONLLU_OK)
        status = merge_in_place(work, own, v->labels);
    if (status == CONLLU_OK)
        status = chain_apply(c, true, v->states, work, own);
    return status == CONLLU_OK ? merge_in_place(work, own, v->labels) : status;
}

static conllu_status parse_with_each(job *j, bool last_first, const conllu_sentence *sentence)
{
    const parse_config *c = j->config;
    const recipe *r = &c->plan.recipe;
    voter_state *states = j->state;
    conllu_status status = CONLLU_OK;
    for (size_t done = 0; done < r->count && status == CONLLU_OK; done++) {
        size_t i = last_first ? r->count - 1 - done : done;
        workspace_reset(&j->work);
        status = parse_converted(&states[i], &r->conversions[i], &c->models[i], &j->work, sentence);
    }
    j->work.line = 0; /* of the converted sentence, whose lines are not the input's */
    return status;
}

conllu_status voters_parse(job *j, conllu_sentence *sentence)
{
    const parse_config *c = j->config;
    const recipe *r = &c->plan.recipe;
    voter_state *states = j->state;
    /* The voter that ended the last sentence starts this one, while its weights are in the cache.
     * A failure is found again from the first voter on, so that the message is always the same. */
    states->last_first = !states->last_first;
    if (r->is_ours && parse_with_each(j, states->last_first, sentence) != CONLLU_OK) {
        conllu_status status = parse_with_each(j, false, sentence);
        if (status != CONLLU_OK)
            return status;
    }
    voter voters[RECIPE_VOTERS];
    for (size_t i = 0; i < r->count; i++) {
        voters[i] =
            (voter){r->is_ours ? states[i].sentence : input_next_words(&c->parses[i]), WEIGHT_UNIT};
        if (!voters[i].parse ||
            conllu_sentence_words(voters[i].parse) != conllu_sentence_words(sentence))
            return workspace_blame(&j->work, 0,
                                   "the words do not come back from voter %zu; give the text "
                                   "unconverted, with no dummy root",
                                   i + 1);
    }
    if (dummy_root(sentence))
        job_warning_once(j, ONCE_DUMMY, place_of(j->file, sentence, 0),
                         "the dummy root is parsed as a word; this model takes unconverted text");
    if (is_within(GLANCE, sentence) && conllu_sentence_words(sentence) >= MIRROR_WORDS &&
        text_direction(sentence) < 0)
        job_warning_once(j, ONCE_MIRRORED, place_of(j->file, sentence, 0),
                         "the words are mirrored; this model takes unconverted text");
    uint64_t changed;
    return vote_sentence(&j->work, voters, r->count, sentence, c->agreement, &changed);
}
