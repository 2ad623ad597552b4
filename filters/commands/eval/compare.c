/* Reading a gold file and one or two systems' files side by side, once. Sentences are held only
 * until the files next end a sentence at the same place. */
#include "commands/eval/eval.h"

#include "base/forms.h"
#include "driver/stray.h"

typedef struct {
    scored_file source;
    scored_text gold;
    scored_text system;
    size_t agreed; /* bytes of the two texts that are known to be the same */
    tally *tally;
    stray_pair pair;
} system_output;

typedef struct {
    evaluation *evaluation;
    scored_file gold;
    system_output systems[MOST_SYSTEMS];
    workspace work;
    bool has_match, has_warned; /* about evaluation->where */
} comparison;

static bool no_memory(void)
{
    diag_no_memory();
    return false;
}

static bool report_difference(const comparison *c, const system_output *one)
{
    report_mismatch((mismatch_side){&c->gold, &one->gold},
                    (mismatch_side){&one->source, &one->system}, one->agreed);
    return false;
}

/* Say that a sentence is missing or that the order differs, or else return false. */
static bool report_stray(system_output *one, bool system_has_ended)
{
    if (system_has_ended)
        stray_tell_missing(NULL, &one->pair.leader, one->source.in.name, "");
    return system_has_ended || stray_explain(&one->pair, NULL, "");
}

/* A FORM "_" matches any word, so a system's sentence that starts with the gold one gets its FORMs.
 * False after an error. */
static bool lend_forms(system_output *one, const conllu_sentence *gold, conllu_sentence *system)
{
    bool formless = is_formless(gold) || is_formless(system);
    if (formless && stray_judge(&one->pair) != STRAY_IN_STEP)
        return !report_stray(one, false);
    if (match_sentences(gold, system) > 0)
        return true;
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; id <= conllu_sentence_words(gold) && status == CONLLU_OK; id++) {
        if (!formless && !span_is(conllu_word_field(system, id, CONLLU_FORM), "_"))
            continue;
        size_t from = conllu_word_line(gold, id);
        size_t to = conllu_word_line(system, id);
        status = conllu_line_set_field(system, to, CONLLU_FORM,
                                       conllu_line_field(gold, from, CONLLU_FORM));
        if (status == CONLLU_OK && from-- > 0 && to-- > 0 &&
            conllu_line_kind(system, to) == CONLLU_KIND_RANGE &&
            conllu_line_kind(gold, from) == CONLLU_KIND_RANGE)
            status = conllu_line_set_field(system, to, CONLLU_FORM,
                                           conllu_line_field(gold, from, CONLLU_FORM));
    }
    return status == CONLLU_OK || no_memory();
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

static bool score(comparison *c, system_output *one)
{
    if (!score_texts(&one->gold, &one->system, c->evaluation->options, one->tally, &c->work))
        return no_memory();
    scored_text_clear(&one->gold);
    scored_text_clear(&one->system);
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

/* `words` are those of the gold sentence. */
static bool leave_out_others(comparison *c, const conllu_sentence *gold, scored_word *words)
{
    const word_query *where = &c->evaluation->where;
    field_scope scope;
    conllu_status status = query_scope(&c->work, where, gold, &scope);
    if (status == CONLLU_NO_MEMORY)
        return no_memory();
    if (status != CONLLU_OK) {
        diag_error(place_of(c->gold.in.name, gold, 0), "%s", c->work.cause);
        return false;
    }
    if (scope.warning && !c->has_warned)
        diag_warning(place_of(c->gold.in.name, gold, 0), "%s", scope.warning);
    c->has_warned |= scope.warning != NULL;
    for (conllu_id id = 1; id <= scope.words; id++) {
        words[id - 1].left_out = !word_meets_all(where, &scope, id);
        c->has_match |= !words[id - 1].left_out;
    }
    return true;
}

/* Take a gold sentence, and as many of the system's as cover its text. */
static bool follow(comparison *c, system_output *one, const conllu_sentence *gold)
{
    symbols *labels = &c->evaluation->labels;
    /* A text is scored only now, so that the last one can take in what the system has left. */
    if (one->gold.word_count > 0 && one->gold.aligned == one->gold.word_count &&
        one->system.aligned == one->system.word_count && !score(c, one))
        return false;
    size_t first = one->gold.word_count;
    size_t start = one->gold.text.size;
    input *in = &one->source.in;
    one->pair.leader = (stray_side){gold, &c->gold.in, c->gold.in.part};
    one->pair.follower = (stray_side){in->sentence, in, in->part};
    if (!scored_file_add(&c->gold, &one->gold, gold, labels))
        return no_memory();
    if (c->evaluation->where.condition_count > 0 &&
        !leave_out_others(c, gold, one->gold.words + first))
        return false;
    while (texts_agree(one) && one->agreed < one->gold.text.size) {
        const conllu_sentence *system = scored_file_next(&one->source, &c->work);
        if (!system)
            break;
        if (one->system.text.size == start && !lend_forms(one, gold, in->sentence))
            return false;
        if (!scored_file_add(&one->source, &one->system, system, labels))
            return no_memory();
    }
    if (one->source.in.status == EXIT_TROUBLE)
        return false;
    bool has_ended = conllu_sentence_words(in->sentence) == 0;
    if (one->agreed < one->gold.text.size)
        return ((has_ended && one->agreed > start) || !report_stray(one, has_ended)) &&
               report_difference(c, one);
    return one->agreed < one->system.text.size || align(c, one);
}

/* After the gold file's end, the system may have only words that are all spaces. */
static bool finish(comparison *c, system_output *one)
{
    for (const conllu_sentence *system; one->agreed == one->system.text.size &&
                                        (system = scored_file_next(&one->source, &c->work));)
        if (!scored_file_add(&one->source, &one->system, system, &c->evaluation->labels))
            return no_memory();
    if (one->source.in.status == EXIT_TROUBLE)
        return false;
    if (one->agreed < one->system.text.size)
        return report_difference(c, one);
    const char *label = head_style_label(&one->source.style, &c->gold.style);
    if (label && !one->source.warned[ODD_MARK])
        diag_warning((place){one->source.in.name, 0, NULL}, HEAD_STYLE_WARNING, label,
                     c->gold.in.name);
    return align(c, one) && score(c, one);
}

static void warn_of_no_edges(const scored_file *from)
{
    if (!from->has_edges)
        diag_warning((place){from->in.name, 0, NULL}, "DEPS is empty, so ELAS and EULAS are 0");
}

static void warn_of_nothing_to_score(const comparison *c)
{
    if (c->evaluation->words == 0) {
        diag_warning((place){c->gold.in.name, 0, NULL}, "there are no sentences");
    } else if (c->evaluation->where.condition_count > 0 && !c->has_match) {
        diag_warning((place){c->gold.in.name, 0, NULL}, "no word meets the condition%s",
                     c->evaluation->where.hint.text);
    } else if (c->evaluation->options.enhanced) {
        warn_of_no_edges(&c->gold);
        for (size_t i = 0; i < c->evaluation->systems; i++)
            warn_of_no_edges(&c->systems[i].source);
    }
}

static bool read_all(comparison *c)
{
    size_t systems = c->evaluation->systems;
    for (const conllu_sentence *gold; (gold = scored_file_next(&c->gold, &c->work));) {
        c->evaluation->words += conllu_sentence_words(gold);
        for (size_t i = 0; i < systems; i++)
            if (!follow(c, &c->systems[i], gold))
                return false;
    }
    bool fine = c->gold.in.status != EXIT_TROUBLE;
    for (size_t i = 0; fine && i < systems; i++)
        fine = finish(c, &c->systems[i]);
    if (fine)
        warn_of_nothing_to_score(c);
    return fine;
}

static bool open_source(scored_file *from, const cli_settings *settings, size_t operand)
{
    return input_open(&from->in, settings->operands[operand], INPUT_GRAPHS,
                      COLUMN(CONLLU_FORM) | TREE_COLUMNS | (operand > 0 ? PREDICTED_COLUMNS : 0),
                      settings);
}

exit_status evaluation_run(evaluation *e, const cli_settings *settings)
{
    comparison c = {.evaluation = e, .gold.needs_tags = e->options.no_punct};
    e->systems = settings->operand_count - 1;
    bool fine = (workspace_init(&c.work) && score_start_labels(&e->labels)) || no_memory();
    fine = fine && open_source(&c.gold, settings, 0);
    for (size_t i = 0; fine && i < e->systems; i++) {
        e->tallies[i].keeps_shares = e->systems > 1;
        c.systems[i].tally = &e->tallies[i];
        c.systems[i].gold = c.systems[i].system =
            (scored_text){.subtypes = e->options.subtypes, .enhanced = e->options.enhanced};
        fine = open_source(&c.systems[i].source, settings, i + 1);
    }
    exit_status status = fine && read_all(&c) ? EXIT_FINE : EXIT_TROUBLE;

    status = exit_worse(status, input_close(&c.gold.in));
    for (size_t i = 0; i < e->systems; i++) {
        status = exit_worse(status, input_close(&c.systems[i].source.in));
        scored_text_free(&c.systems[i].gold);
        scored_text_free(&c.systems[i].system);
    }
    workspace_free(&c.work);
    return status;
}
