/* What conllu-catena does with one sentence: find its order, and add that or write its tree. */
#include "commands/catena/catena.h"

#include "algorithms/drawing/draw.h"
#include "algorithms/phrase/bracket.h"
#include "algorithms/tree/marks.h"
#include "base/memo.h"

enum { COUNT_GIVEN, COUNT_DISCONTINUOUS, COUNT_UNRESTORED };
enum { ONCE_RULES, ONCE_DISCONTINUOUS, ONCE_QUERY };

typedef struct {
    memo traits; /* of each DEPREL, under the rules */
    svg_page page;
} export_state;

const tree_syntax *syntax_of(tree_format format)
{
    if (format == BRACKET || format == DISCBRACKET)
        return &bracket_syntax;
    return format == JSON ? &json_syntax : NULL;
}

/* The order that the sentence gives, or else that of the rules. `labels` are its DEPRELs, by ID. */
static conllu_status find_order(job *j, const conllu_sentence *sentence, const conllu_span *labels,
                                catena_order *order, bool *given)
{
    const export_options *options = j->config;
    const catena_rules *rules = &options->rules;
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    label_traits *traits = SCRATCH(&j->work, label_traits, words + 1);
    if (!traits)
        return CONLLU_NO_MEMORY;
    memo_get_all(&((export_state *)j->state)->traits, labels + 1, words, traits + 1, rules_traits,
                 rules);
    size_t line;
    conllu_span value;
    *given = !options->recompute && conllu_sentence_comment(sentence, CATENA_KEY, &line, &value);
    if (!*given)
        return order_find(order, &j->work, rules, heads, traits, words);

    if (options->rules_chosen)
        job_warning_once(j, ONCE_RULES, place_of(j->file, sentence, line),
                         "an order that the input gives is kept, whatever --rules says; "
                         "add --recompute to apply the rules");
    order_breach breach = {0};
    conllu_status status = order_read(order, &j->work, sentence, line, value);
    if (status == CONLLU_OK)
        status = order_check(order, &j->work, heads, traits, &breach);
    if (breach.condition)
        job_warning(j, place_of(j->file, sentence, line),
                    CATENA_KEY " puts word %u before word %u, which breaks condition (%c); "
                               "the order is kept",
                    breach.early, breach.late, breach.condition);
    j->counts[COUNT_GIVEN] += status == CONLLU_OK;
    return status;
}

static conllu_status export_order(job *j, conllu_sentence *sentence)
{
    catena_order order;
    bool given;
    conllu_span *labels = SCRATCH(&j->work, conllu_span, conllu_sentence_words(sentence) + 1);
    if (!labels)
        return CONLLU_NO_MEMORY;
    conllu_sentence_fields(sentence, CONLLU_DEPREL, labels);
    conllu_status status = find_order(j, sentence, labels, &order, &given);
    if (status != CONLLU_OK || given)
        return status;
    buffer *text = &j->work.text;
    text->size = 0;
    order_write(text, &order);
    return text->failed ? CONLLU_NO_MEMORY
                        : conllu_sentence_set_comment(sentence, CATENA_KEY, buffer_span(text));
}

static void note_discontinuity(job *j, const conllu_sentence *sentence, tree_format format)
{
    j->counts[COUNT_DISCONTINUOUS]++;
    if (format == BRACKET)
        job_warning_once(j, ONCE_DISCONTINUOUS, place_of(j->file, sentence, 0),
                         "discontinuous trees are written as discbracket, and this is the first; "
                         "conllu-lift removes crossing arcs");
    else if (format == TEXT)
        job_warning_once(
            j, ONCE_DISCONTINUOUS, place_of(j->file, sentence, 0),
            "the words of discontinuous trees are shown out of order, and this is the first; "
            "--format=svg keeps their order");
}

static conllu_status draw_tree(job *j, const conllu_sentence *sentence, phrase_tree *tree)
{
    const export_options *options = j->config;
    field_scope scope;
    word_rows rows;
    conllu_status status = query_scope(&j->work, &options->rows, sentence, &scope);
    if (status != CONLLU_OK)
        return status;
    if (!rows_make(&rows, &options->rows, &scope, &j->work))
        return CONLLU_NO_MEMORY;
    if (scope.warning)
        job_warning_once(j, ONCE_QUERY, place_of(j->file, sentence, 0), "%s", scope.warning);
    if (options->format == TIKZ)
        return draw_forest(&j->out, tree, &rows, &j->work);
    return draw_phrase_svg(&j->out, tree, &rows, &((export_state *)j->state)->page, &j->work);
}

static conllu_status write_tree(job *j, const conllu_sentence *sentence, const dependencies *d,
                                const catena_order *order)
{
    tree_format format = ((const export_options *)j->config)->format;
    if (!syntax_of(format) && format != DOT && d->words > VIEW_MOST_WORDS)
        return workspace_blame(&j->work, 0, "the sentence is past this format's limit of %d words",
                               VIEW_MOST_WORDS);
    phrase_tree tree;
    conllu_status status = fused_build(&tree, &j->work, d, order);
    if (status != CONLLU_OK)
        return status;
    tree.has_fields = true;
    bool continuous = phrase_is_continuous(&tree);
    if (!continuous)
        note_discontinuity(j, sentence, format);
    switch (format) {
    case SVG:
    case TIKZ:
        return draw_tree(j, sentence, &tree);
    case JSON:
        status = json_write(&j->out, &j->work, &tree, d, order);
        break;
    case WELLS:
        status = view_wells(&j->out, &j->work, &tree, order);
        break;
    case TEXT:
        status = view_text(&j->out, &j->work, &tree);
        break;
    case DOT:
        status = view_dot(&j->out, &j->work, &tree);
        break;
    default:
        bracket_write(&j->out, &tree, format == DISCBRACKET || !continuous);
    }
    buffer_add_char(&j->out, '\n');
    return status;
}

static conllu_status export_tree(job *j, conllu_sentence *sentence)
{
    const export_options *options = j->config;
    size_t start = j->out.size;
    catena_order order;
    dependencies d;
    bool given;
    bool restored = true;
    conllu_status status = dependencies_of(&d, &j->work, sentence);
    if (status == CONLLU_OK)
        status = find_order(j, sentence, d.labels, &order, &given);
    if (status == CONLLU_OK)
        status = write_tree(j, sentence, &d, &order);
    if (status == CONLLU_OK && options->verify)
        status = rebuild_matches(syntax_of(options->format), &j->work,
                                 span_from(buffer_span(&j->out), start), &d, &restored);
    if (status == CONLLU_OK && !restored) {
        job_error(j, place_of(j->file, sentence, 0), "the sentence does not come back as it was");
        j->counts[COUNT_UNRESTORED]++;
        j->finding = true;
    }
    return status;
}

static conllu_status remove_order(job *j, conllu_sentence *sentence)
{
    (void)j;
    return conllu_sentence_set_comment(sentence, CATENA_KEY, (conllu_span){NULL, 0});
}

static void frame(job *j, buffer *start)
{
    svg_add_frame(&((export_state *)j->state)->page, start, &j->out);
}

exit_status export_run(export_options *options, picker *p, const cli_settings *settings)
{
    filter f = {
        .convert = export_order,
        .revert = remove_order,
        .columns = TREE_COLUMNS,
        .state_size = sizeof(export_state),
        .counted = {[COUNT_GIVEN] = settings->reverse ? NULL : "orders given"},
    };
    cli_settings own = *settings;
    if (options->format != CONLLU) {
        options->verify = settings->verify;
        own.verify = false;
        f.emit = export_tree;
        f.columns |= COLUMN(CONLLU_FORM);
        f.counted[COUNT_DISCONTINUOUS] = "trees discontinuous";
        f.counted[COUNT_UNRESTORED] = options->verify ? "sentences not restored" : NULL;
    }
    if (!is_picture(options->format) && p->count == 0)
        return filter_run(&f, &own, options);
    p->verb = is_picture(options->format) ? "drawn" : "picked";
    p->frame = options->format == SVG ? frame : NULL;
    return picker_run(p, &f, &own, options);
}
