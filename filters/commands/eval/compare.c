#include "commands/eval/compare.h"

#include "algorithms/score/align.h"
#include "algorithms/tree/marks.h"
#include "driver/operands.h"

/* What a file is warned of, once. */
typedef enum { ODD_TREELESS, ODD_ROOTS, ODD_CYCLE, ODD_MARK, ODDITIES } oddity;

typedef struct {
    input in;
    bool warned[ODDITIES];
    uint64_t last_line; /* of its last word so far */
} source;

typedef struct {
    source source;
    passage gold;
    passage system;
    size_t agreed; /* bytes of the passages' texts that are known to be the same */
    tally *tally;
} system_output;

typedef struct {
    evaluation *evaluation;
    source gold;
    system_output systems[MOST_SYSTEMS];
    workspace work;
} comparison;

void evaluation_free(evaluation *e)
{
    symbols_free(&e->labels);
    for (size_t i = 0; i < MOST_SYSTEMS; i++)
        tally_free(&e->tallies[i]);
}

static bool is_news(source *from, oddity kind)
{
    bool news = !from->warned[kind];
    from->warned[kind] = true;
    return news;
}

static void warn_of_oddities(source *from, const conllu_sentence *sentence, workspace *work)
{
    const conllu_id *heads = conllu_sentence_heads(sentence);
    conllu_id words = conllu_sentence_words(sentence);
    conllu_span text = conllu_sentence_source(sentence);
    conllu_id roots = 0;
    bool may_be_marked = span_find(text, MARK_FUNCHEAD) < text.size ||
                         span_find(text, MARK_SURFACE) < text.size || dummy_root(sentence) > 0;
    for (conllu_id id = 1; id <= words; id++) {
        place where = {from->in.name, 0, sentence};
        const char *reverse = NULL;
        if (may_be_marked || deprel_has_lift_mark(conllu_word_field(sentence, id, CONLLU_DEPREL)))
            reverse = forgotten_reverse(sentence, id);
        if (reverse || heads[id] == 0 || heads[id] == CONLLU_NO_HEAD)
            where = place_of(from->in.name, sentence, conllu_word_line(sentence, id));
        if (reverse && is_news(from, ODD_MARK))
            diag_warning(where,
                         "a converter's mark is left here and is scored as it stands; "
                         "run '%s' first",
                         reverse);
        if (heads[id] == 0 && ++roots == 2 && is_news(from, ODD_ROOTS))
            diag_warning(where, "sentences with several roots are scored as they stand; "
                                "this is the first");
        if (heads[id] == CONLLU_NO_HEAD && is_news(from, ODD_TREELESS))
            diag_warning(where, "words with no head (HEAD is _) count as wrongly attached; "
                                "this is the first");
    }
    if (!from->warned[ODD_CYCLE] && conllu_sentence_has_tree(sentence) &&
        conllu_tree_build(work->tree, heads, words) == CONLLU_MALFORMED && is_news(from, ODD_CYCLE))
        diag_warning(place_of(from->in.name, sentence, conllu_word_line(sentence, 1)),
                     "sentences with a cycle are scored as they stand; this is the first");
}

/* The next sentence that has words; NULL at the end or after trouble. */
static const conllu_sentence *next_sentence(source *from, workspace *work)
{
    const conllu_sentence *sentence = input_next_words(&from->in);
    if (sentence) {
        warn_of_oddities(from, sentence, work);
        from->last_line = conllu_line_number(
            sentence, conllu_word_line(sentence, conllu_sentence_words(sentence)));
    }
    return sentence;
}

/* Quote the token that holds this byte of the text, or say that the file has ended. */
static uint64_t describe(buffer *out, const source *from, const passage *p, size_t offset)
{
    for (size_t i = 0; i < p->tokens.count; i++) {
        extent token = p->tokens.items[i].text;
        if (token.end > offset) {
            conllu_span form =
                span_from(span_before(buffer_span(&p->text), token.end), token.start);
            buffer_printf(out, "'%s'", quoted(form).text);
            return p->tokens.items[i].line;
        }
    }
    buffer_add_string(out, "the end of the file");
    return from->last_line + 1;
}

static bool report_difference(const comparison *c, const system_output *one)
{
    buffer found = {0};
    buffer wanted = {0};
    uint64_t line = describe(&found, &one->source, &one->system, one->agreed);
    uint64_t gold_line = describe(&wanted, &c->gold, &one->gold, one->agreed);
    diag_error((place){one->source.in.name, line, NULL},
               "the texts differ: %.*s here, but %.*s at %s:%ju", (int)found.size,
               buffer_span(&found).data, (int)wanted.size, buffer_span(&wanted).data,
               c->gold.in.name, (uintmax_t)gold_line);
    buffer_free(&found);
    buffer_free(&wanted);
    return false;
}

static bool texts_agree(system_output *one)
{
    const buffer *gold = &one->gold.text;
    const buffer *system = &one->system.text;
    size_t size = gold->size < system->size ? gold->size : system->size;
    while (one->agreed < size && gold->data[one->agreed] == system->data[one->agreed])
        one->agreed++;
    return one->agreed == size;
}

static bool no_memory(void)
{
    diag_no_memory();
    return false;
}

static bool score(comparison *c, system_output *one)
{
    if (!score_passages(&one->gold, &one->system, c->evaluation->options, one->tally, &c->work))
        return no_memory();
    passage_clear(&one->gold);
    passage_clear(&one->system);
    one->agreed = 0;
    return true;
}

static bool align(comparison *c, system_output *one)
{
    conllu_status status = align_words(&one->gold, &one->system, &c->work);
    if (status == CONLLU_MALFORMED) {
        size_t token = one->system.words[one->system.aligned].token;
        diag_error((place){one->source.in.name, one->system.tokens.items[token].line, NULL},
                   "the multiword tokens from here on cover too many differing words to align; "
                   "the limit is %d in each file",
                   ALIGN_MOST_WORDS);
    }
    return status == CONLLU_NO_MEMORY ? no_memory() : status == CONLLU_OK;
}

/* Take a gold sentence, and as many of the system's as cover its text. */
static bool follow(comparison *c, system_output *one, const conllu_sentence *gold)
{
    symbols *labels = &c->evaluation->labels;
    /* A passage is scored only now, so that the last one can take in what the system has left. */
    if (one->gold.word_count > 0 && one->gold.aligned == one->gold.word_count &&
        one->system.aligned == one->system.word_count && !score(c, one))
        return false;
    if (!passage_add(&one->gold, gold, labels))
        return no_memory();
    while (texts_agree(one) && one->agreed < one->gold.text.size) {
        const conllu_sentence *system = next_sentence(&one->source, &c->work);
        if (!system)
            break;
        if (!passage_add(&one->system, system, labels))
            return no_memory();
    }
    if (one->source.in.status == EXIT_TROUBLE)
        return false;
    if (one->agreed < one->gold.text.size)
        return report_difference(c, one);
    return one->agreed < one->system.text.size || align(c, one);
}

/* After the gold file's end, the system may have only words that are all spaces. */
static bool finish(comparison *c, system_output *one)
{
    for (const conllu_sentence *system;
         one->agreed == one->system.text.size && (system = next_sentence(&one->source, &c->work));)
        if (!passage_add(&one->system, system, &c->evaluation->labels))
            return no_memory();
    if (one->source.in.status == EXIT_TROUBLE)
        return false;
    if (one->agreed < one->system.text.size)
        return report_difference(c, one);
    return align(c, one) && score(c, one);
}

static bool read_all(comparison *c)
{
    size_t systems = c->evaluation->systems;
    for (const conllu_sentence *gold; (gold = next_sentence(&c->gold, &c->work));) {
        c->evaluation->words += conllu_sentence_words(gold);
        for (size_t i = 0; i < systems; i++)
            if (!follow(c, &c->systems[i], gold))
                return false;
    }
    bool fine = c->gold.in.status != EXIT_TROUBLE;
    for (size_t i = 0; fine && i < systems; i++)
        fine = finish(c, &c->systems[i]);
    return fine;
}

static bool open_source(source *from, const cli_settings *settings, size_t operand)
{
    return input_open(&from->in, settings->operands[operand], CONLLU_MODE_GRAPHS,
                      COLUMN(CONLLU_FORM) | TREE_COLUMNS, settings);
}

exit_status evaluation_run(evaluation *e, const cli_settings *settings)
{
    comparison c = {.evaluation = e};
    e->systems = settings->operand_count - 1;
    bool fine = (workspace_init(&c.work) && score_start_labels(&e->labels)) || no_memory();
    fine = fine && open_source(&c.gold, settings, 0);
    for (size_t i = 0; fine && i < e->systems; i++) {
        e->tallies[i].keeps_shares = e->systems > 1;
        c.systems[i].tally = &e->tallies[i];
        fine = open_source(&c.systems[i].source, settings, i + 1);
    }
    exit_status status = fine && read_all(&c) ? EXIT_FINE : EXIT_TROUBLE;

    status = exit_worse(status, input_close(&c.gold.in));
    for (size_t i = 0; i < e->systems; i++) {
        status = exit_worse(status, input_close(&c.systems[i].source.in));
        passage_free(&c.systems[i].gold);
        passage_free(&c.systems[i].system);
    }
    workspace_free(&c.work);
    return status;
}
