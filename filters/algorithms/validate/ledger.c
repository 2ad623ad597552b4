#include "algorithms/validate/ledger.h"

#include "algorithms/validate/grammar.h"

#include <stdlib.h>

/* A fact, and where the faults that follow from it go. */
typedef struct {
    check_fault fact; /* its `cause` is its value */
    fault_handler *handler;
    void *context;
} entry;

void ledger_free(ledger *book)
{
    symbols_free(&book->sent_ids);
    symbols_free(&book->parallel_ids);
    symbols_free(&book->parallel_sentences);
    free(book->last_numbers);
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

static bool enter_parallel_id(ledger *book, const entry *e)
{
    uint32_t symbol;
    bool known;
    if (!enter_name(&book->parallel_ids, e->fact.cause, &symbol, &known))
        return false;
    if (known) {
        blame(e, NON_UNIQUE_PARALLEL_ID, "an earlier sentence has this parallel_id");
        return true;
    }
    parallel_id id;
    grammar_parallel_id(e->fact.cause, &id);
    if (!enter_name(&book->parallel_sentences, id.sentence, &symbol, &known))
        return false;
    parallel_numbers *numbers = array_reserve(book->last_numbers, &book->numbers_capacity,
                                              (size_t)symbol + 1, sizeof *numbers);
    if (!numbers)
        return false;
    book->last_numbers = numbers;
    parallel_numbers last = known ? numbers[symbol] : (parallel_numbers){0, 0};
    follow_number(e, PARALLEL_ID_ALT, "alt", last.alt, id.alt, known);
    follow_number(e, PARALLEL_ID_PART, "part", last.part, id.part, known);
    numbers[symbol] = (parallel_numbers){id.alt, id.part};
    return true;
}

static bool enter(ledger *book, const entry *e)
{
    check_id check = e->fact.check;
    bool graph = check == FACT_GRAPH;
    uint32_t symbol;
    bool known;
    switch (check) {
    case FACT_RETURN:
        if (!book->returns)
            blame(e, NON_UNIX_NEWLINE, "lines must end with LF alone; this is the first with CR");
        book->returns = true;
        break;
    case FACT_PLUS:
        if (!book->plus)
            e->handler(e->context,
                       &(check_fault){NUMBER_OF_COLUMNS, e->fact.line, span_of(""), e->fact.cause});
        book->plus = true;
        break;
    case FACT_SENT_ID:
        if (!enter_name(&book->sent_ids, e->fact.cause, &symbol, &known))
            return false;
        if (known)
            blame(e, NON_UNIQUE_SENT_ID, "an earlier sentence has this sent_id");
        break;
    case FACT_PARALLEL_ID:
        return enter_parallel_id(book, e);
    case FACT_GRAPH:
    case FACT_NO_GRAPH:
        if (!book->graphs[graph] && book->graphs[!graph])
            blame(e, EDEPS_ONLY_SOMETIMES,
                  graph ? "this sentence has an enhanced graph, and those before have none"
                        : "this sentence has no enhanced graph, and those before have one");
        book->graphs[graph] = true;
        break;
    case FACT_BREAK:
        if (book->no_space_after)
            blame(e, SPACEAFTER_NEWDOCPAR,
                  "a paragraph starts here, but the token before has " NO_SPACE_AFTER);
        break;
    case FACT_SPACE_AFTER:
    case FACT_NO_SPACE_AFTER:
        book->no_space_after = check == FACT_NO_SPACE_AFTER;
        break;
    default:
        e->handler(e->context, &e->fact);
    }
    return true;
}

bool ledger_enter_one(ledger *book, const check_fault *fact, fault_handler *handler, void *context)
{
    return enter(book, &(entry){*fact, handler, context});
}

bool ledger_enter(ledger *book, const findings *list, fault_handler *handler, void *context)
{
    for (size_t i = 0; i < list->count; i++) {
        const finding *item = &list->items[i];
        entry e = {{item->check, item->line, findings_text(list, item->sent_id),
                    findings_text(list, item->text)},
                   handler,
                   context};
        if (!enter(book, &e))
            return false;
    }
    return true;
}

void check_describe(buffer *text, const check_fault *fault)
{
    buffer_printf(text, "%s: %.*s", check_name(fault->check), (int)fault->cause.size,
                  fault->cause.data);
    if (fault->sent_id.size > 0)
        buffer_printf(text, " (sent_id %s)", quoted(fault->sent_id).text);
}
