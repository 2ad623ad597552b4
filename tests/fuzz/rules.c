/* Any bytes as a rule file of conllu-catena. */
#include "algorithms/phrase/order.h"
#include "fuzz.h"

/* Whatever the rules, their order keeps the paper's conditions. */
static void check_order(const catena_rules *rules, workspace *work)
{
    enum { WORDS = 9 };
    static const conllu_id heads[WORDS + 1] = {0, 5, 5, 5, 5, 0, 5, 5, 5, 5};
    label_traits traits[WORDS + 1] = {0};
    for (size_t id = 1; id <= WORDS && rules->count > 0; id++)
        traits[id] = rules_traits(rules, span_of(rules->labels[id / 2 % rules->count].text));
    catena_order order;
    order_breach breach;
    REQUIRE(order_find(&order, work, heads, traits, WORDS) == CONLLU_OK);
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
        check_order(&rules, &work);
    else
        REQUIRE(work.line <= size && work.cause[0] != '\0');
    workspace_free(&work);
    return 0;
}
