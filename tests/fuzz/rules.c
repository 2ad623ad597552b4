/* Any bytes as a rule file of conllu-catena. */
#include "algorithms/phrase/order.h"
#include "fuzz.h"

/* One of the labels that the rules name. */
static const char *label_at(const catena_rules *rules, size_t at)
{
    at %= rules->count + rules->ranks.last_class + 1;
    return at < rules->count ? rules->labels[at].pattern.text
                             : rules->ranks.classes[at - rules->count].pattern.text;
}

/* Whatever the rules, their order keeps Yasuoka's conditions. */
static void check_order(const catena_rules *rules, workspace *work, size_t first_label)
{
    enum { WORDS = 12 };
    static const conllu_id heads[WORDS + 1] = {0, 2, 6, 6, 6, 6, 0, 6, 6, 10, 6, 6, 11};
    label_traits traits[WORDS + 1] = {0};
    for (size_t id = 1; id <= WORDS; id++)
        traits[id] = rules_traits(rules, span_of(label_at(rules, first_label + id / 2)));
    catena_order order;
    order_breach breach;
    REQUIRE(order_find(&order, work, rules, heads, traits, WORDS) == CONLLU_OK);
    REQUIRE(order_check(&order, work, heads, traits, &breach) == CONLLU_OK && !breach.condition);
    unsigned seen = 0;
    for (size_t at = 0; at < WORDS; at++)
        seen |= 1U << (order.places[at].id - 1);
    REQUIRE(seen == (1U << WORDS) - 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static catena_rules rules;
    workspace work;
    REQUIRE(workspace_init(&work));
    if (rules_parse(&rules, &work, (conllu_span){(const char *)data, size}) == CONLLU_OK)
        check_order(&rules, &work, size);
    else
        REQUIRE(work.line <= size && work.cause[0] != '\0');
    workspace_free(&work);
    return 0;
}
