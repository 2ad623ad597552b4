/* From the options to the voters of a recipe. */
#include "models/recipe.h"

static const struct {
    const char *conversion;
    unsigned seed; /* more than --seed */
} usual_voters[] = {
    {"conllu-funchead --surface", 0},
    {"conllu-mirror", 0},
    {"conllu-funchead", 0},
    {"conllu-funchead --surface | conllu-mirror", 1},
    {NULL, 0},
    {"conllu-funchead --surface --targets=+*:cc,*:det", 2},
    {"conllu-funchead | conllu-mirror", 3},
};

bool plan_take_command(void *field, const cli_option *option, const char *value)
{
    return value[0] ? option_take_text(field, option, value)
                    : cli_misuse("--%s needs a value", option->name);
}

bool plan_take_conversion(void *field, const cli_option *option, const char *value)
{
    plan *p = field;
    if (p->conversion_count == COUNT_OF(p->conversions))
        return cli_misuse("--convert may be given %zu times at most", p->conversion_count);
    return plan_take_command((void *)&p->conversions[p->conversion_count++], option, value);
}

bool plan_take_vote(void *field, const cli_option *option, const char *value)
{
    (void)option;
    plan *p = field;
    if (value && (!is_one_of(value[0], "357") || value[1]))
        return cli_misuse("--vote takes 3, 5 or 7, not '%s'", quoted(span_of(value)).text);
    p->vote = true;
    p->vote_size = value ? (size_t)(value[0] - '0') : 0;
    return true;
}

static bool add_voter(recipe *r, const char *text, uint64_t seed)
{
    r->seeds[r->count++] = seed;
    return !text || chain_add(&r->conversions[r->count - 1], span_of(text));
}

bool plan_voters(plan *p)
{
    recipe *r = &p->recipe;
    size_t given = p->conversion_count;
    if (p->vote && given == 1)
        return cli_misuse("--vote needs --convert twice or more, or not at all");
    if (p->vote_size > 0 && given > 0)
        return cli_misuse("--vote=N takes the usual voters; with --convert, give --vote alone");
    r->is_ours = !p->train_command;
    bool fine = p->vote || add_voter(r, NULL, p->seed);
    for (size_t i = 0; fine && i < given; i++)
        fine = p->vote ? add_voter(r, p->conversions[i], p->seed)
                       : chain_add(&r->conversions[r->count - 1], span_of(p->conversions[i]));
    if (p->vote && given == 2) /* Two would always tie. */
        add_voter(r, NULL, p->seed);
    size_t usual = p->vote_size > 0 ? p->vote_size : p->vote && given == 0 ? 3 : 0;
    for (size_t i = 0; fine && i < usual; i++)
        fine = add_voter(r, usual_voters[i].conversion, p->seed + usual_voters[i].seed);
    return fine;
}
