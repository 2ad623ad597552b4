#include "algorithms/validate/corpus.h"

#include "algorithms/validate/grammar.h"

#include <stdlib.h>

/* A fact, and where the faults that follow from it go. */
typedef struct {
    check_fault fact; /* its `cause` is its value */
    fault_handler *handler;
    void *context;
} entry;

void corpus_checker_free(corpus_checker *corpus)
{
    symbols_free(&corpus->sent_ids);
    symbols_free(&corpus->parallel_ids);
    symbols_free(&corpus->parallel_sentences);
    free(corpus->last_numbers);
}

static void blame(const entry *e, check_id check, const char *cause)
{
    e->handler(e->context, &(check_fault){check, e->fact.line, e->fact.sent_id, span_of(cause)});
}

static bool enter_name(symbols *names, conllu_span name, uint32_t *symbol, bool *known)
{
    uint32_t count = names->count;
    *symbol = symbols_add(names, name);
    *known = *symbol < count;
    return *symbol != NO_SYMBOL;
}

/* The versions of one sentence all lack the suffix, or count up from 1. */
static void follow_number(const entry *e, check_id check, const char *suffix, uint32_t last,
                          uint32_t number, bool known)
{
    bool numbered = known ? last > 0 : number > 0;
    if (number == (numbered ? last + 1 : 0))
        return;
    char cause[80];
    if (numbered)
        snprintf(cause, sizeof cause, "expected %s%u in this parallel_id", suffix, last + 1);
    else
        snprintf(cause, sizeof cause, "this parallel_id came earlier without '%s'", suffix);
    blame(e, check, cause);
}

static bool enter_parallel_id(corpus_checker *corpus, const entry *e)
{
    uint32_t symbol;
    bool known;
    if (!enter_name(&corpus->parallel_ids, e->fact.cause, &symbol, &known))
        return false;
    if (known) {
        blame(e, NON_UNIQUE_PARALLEL_ID, "an earlier sentence has this parallel_id");
        return true;
    }
    parallel_id id;
    grammar_parallel_id(e->fact.cause, &id);
    if (!enter_name(&corpus->parallel_sentences, id.sentence, &symbol, &known))
        return false;
    if (!RESERVE(corpus->last_numbers, corpus->numbers_capacity, (size_t)symbol + 1))
        return false;
    parallel_numbers last = known ? corpus->last_numbers[symbol] : (parallel_numbers){0, 0};
    follow_number(e, PARALLEL_ID_ALT, "alt", last.alt, id.alt, known);
    follow_number(e, PARALLEL_ID_PART, "part", last.part, id.part, known);
    corpus->last_numbers[symbol] = (parallel_numbers){id.alt, id.part};
    return true;
}

bool check_one_in_corpus(corpus_checker *corpus, const check_fault *fact, fault_handler *handler,
                         void *context)
{
    const entry *e = &(entry){*fact, handler, context};
    check_id check = e->fact.check;
    bool graph = check == FACT_GRAPH;
    uint32_t symbol;
    bool known;
    switch (check) {
    case FACT_RETURN:
        if (!corpus->returns)
            blame(e, NON_UNIX_NEWLINE, "lines must end with LF alone; this is the first with CR");
        corpus->returns = true;
        break;
    case FACT_PLUS:
        if (!corpus->plus)
            handler(context,
                    &(check_fault){NUMBER_OF_COLUMNS, e->fact.line, span_of(""), e->fact.cause});
        corpus->plus = true;
        break;
    case FACT_SENT_ID:
        if (!enter_name(&corpus->sent_ids, e->fact.cause, &symbol, &known))
            return false;
        if (known)
            blame(e, NON_UNIQUE_SENT_ID, "an earlier sentence has this sent_id");
        break;
    case FACT_PARALLEL_ID:
        return enter_parallel_id(corpus, e);
    case FACT_REF:
        if (!corpus->graphs[true])
            blame(e, UNKNOWN_UDEPREL, "DEPREL 'ref' is none of UD's 37 relations");
        break;
    case FACT_GRAPH:
    case FACT_NO_GRAPH:
        if (!corpus->graphs[graph] && corpus->graphs[!graph])
            blame(e, EDEPS_ONLY_SOMETIMES,
                  graph ? "this sentence has an enhanced graph, and those before have none"
                        : "this sentence has no enhanced graph, and those before have one");
        corpus->graphs[graph] = true;
        break;
    case FACT_BREAK:
        if (corpus->no_space_after)
            blame(e, SPACEAFTER_NEWDOCPAR,
                  "a paragraph starts here, but the token before has " NO_SPACE_AFTER);
        break;
    case FACT_SPACE_AFTER:
    case FACT_NO_SPACE_AFTER:
        corpus->no_space_after = check == FACT_NO_SPACE_AFTER;
        break;
    default:
        handler(context, &e->fact);
    }
    return true;
}

bool check_in_corpus(corpus_checker *corpus, const findings *list, fault_handler *handler,
                     void *context)
{
    conllu_span text = buffer_span(&list->text);
    for (size_t i = 0; i < list->count; i++) {
        const finding *item = &list->items[i];
        check_fault fact = {item->check, item->line, stored_part(text, item->sent_id),
                            stored_part(text, item->text)};
        if (!check_one_in_corpus(corpus, &fact, handler, context))
            return false;
    }
    return true;
}
