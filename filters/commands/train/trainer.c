#include "commands/train/trainer.h"

#include "driver/pipeline.h"

#include <stdlib.h>

/* Fewer weights collide more often; more take memory and miss the cache. */
enum { SEARCH_WEIGHTS_A_WORD = 80, LABEL_WEIGHTS_A_WORD = 40, MOST_TRAINED_BITS = 23 };

/* Parsing gains from a wider search than training can afford. */
enum { PARSING_REACH = 140 * LEARNING_STEP };

static unsigned bits_for(uint64_t words, uint64_t weights_a_word)
{
    unsigned bits = LEAST_BITS;
    while (bits < MOST_TRAINED_BITS && (uint64_t)1 << bits < words * weights_a_word)
        bits++;
    return bits;
}

static bool copy_labels(model *m, const treebank *bank)
{
    for (uint32_t label = 0; label < bank->labels.count; label++)
        if (symbols_add(&m->labels, symbols_text(&bank->labels, label)) == NO_SYMBOL)
            return false;
    bool has_dependents = false;
    for (const example *e = bank->examples; e < bank->examples + bank->count; e++)
        for (conllu_id id = 1; id <= e->count; id++) {
            m->label_uses[e->labels[id]] |= e->heads[id] ? LABEL_ON_DEPENDENT : LABEL_ON_ROOT;
            has_dependents |= e->heads[id] != 0;
        }
    if (has_dependents)
        return true;
    uint32_t label = symbols_add(&m->labels, span_of("dep"));
    if (label != NO_SYMBOL)
        m->label_uses[label] |= LABEL_ON_DEPENDENT;
    return label != NO_SYMBOL;
}

bool trainer_init(trainer *t, const treebank *bank, uint32_t width, uint64_t seed)
{
    unsigned search_bits = bits_for(bank->words, SEARCH_WEIGHTS_A_WORD);
    unsigned label_bits = bits_for(bank->words, LABEL_WEIGHTS_A_WORD);
    *t = (trainer){.model = {2 * width, .reach = PARSING_REACH}};
    random_source seeds = {seed};
    for (size_t i = 0; i < RUNS; i++) {
        pupil *p = &t->pupils[i];
        *p = (pupil){bank,
                     i < SEARCH_RUNS ? width : 0,
                     &t->learners[i],
                     {random_next(&seeds)},
                     .order = calloc(bank->count, sizeof *p->order),
                     .done = bank->count};
        if (!p->order || !workspace_init(&p->work) ||
            !learner_init(p->learner, i < SEARCH_RUNS ? search_bits : label_bits))
            return false;
    }
    return weights_init(&t->model.search, search_bits) &&
           weights_init(&t->model.labeller, label_bits) && copy_labels(&t->model, bank);
}

void trainer_free(trainer *t)
{
    for (size_t i = 0; i < RUNS; i++) {
        learner_free(&t->learners[i]);
        workspace_free(&t->pupils[i].work);
        free(t->pupils[i].order);
    }
    parser_model_free(&t->model);
}

static void start_epoch(pupil *p)
{
    for (size_t i = 0; i < p->bank->count; i++) {
        size_t other = (size_t)(random_next(&p->random) % (i + 1));
        p->order[i] = p->order[other];
        p->order[other] = i;
    }
    p->done = 0;
}

static void study(void *item)
{
    pupil *p = item;
    for (; p->due > 0 && !p->failed; p->due--) {
        if (p->done == p->bank->count)
            start_epoch(p);
        const example *next = &p->bank->examples[p->order[p->done++]];
        workspace_reset(&p->work);
        p->failed = p->width > 0
                        ? !perceptron_train_search(p->learner, &p->work, next, p->width, &p->random)
                        : !perceptron_train_labeller(p->learner, &p->work, next,
                                                     p->bank->labels.count, &p->random);
    }
}

static bool next_pupil(void *context, void **item, bool *worth_threads)
{
    trainer *t = context;
    *worth_threads = true;
    if (t->next == RUNS)
        return false;
    *item = &t->pupils[t->next++];
    return true;
}

static bool went_well(void *context, void *item)
{
    (void)context;
    return !((const pupil *)item)->failed;
}

bool trainer_advance(trainer *t, size_t examples, size_t threads)
{
    void *items[RUNS * PIPELINE_ITEMS] = {0};
    for (size_t i = 0; i < RUNS; i++)
        t->pupils[i].due = examples;
    t->next = 0;
    pipeline_run(
        &(pipeline){t, threads < RUNS ? threads : RUNS, next_pupil, study, went_well, items, NULL});
    for (size_t i = 0; i < RUNS; i++)
        if (t->pupils[i].failed)
            return false;
    return true;
}

void trainer_average(trainer *t)
{
    learners_average(t->learners, SEARCH_RUNS, &t->model.search);
    learners_average(t->learners + SEARCH_RUNS, RUNS - SEARCH_RUNS, &t->model.labeller);
}
