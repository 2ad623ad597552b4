#include "commands/catena/export.h"

#include "algorithms/drawing/forest.h"
#include "algorithms/drawing/phrase_svg.h"
#include "algorithms/phrase/bracket.h"
#include "algorithms/phrase/json.h"
#include "algorithms/phrase/view.h"
#include "algorithms/tree/marks.h"
#include "commands/catena/rebuild.h"

const tree_syntax *syntax_of(tree_format format)
{
    if (format == BRACKET || format == DISCBRACKET)
        return &bracket_syntax;
    return format == JSON ? &json_syntax : NULL;
}

static void note_breach(const exporter *e, const conllu_sentence *sentence, size_t line,
                        order_breach breach)
{
    char text[160];
    snprintf(text, sizeof text,
             CATENA_KEY " puts word %u before word %u, which breaks condition (%c); "
                        "the order is kept",
             breach.early, breach.late, breach.condition);
    e->note(e->listener, NOTE_WARNING, sentence, line, text);
}

/* The order that the sentence gives, or else that of the rules. */
static conllu_status find_order(const exporter *e, const conllu_sentence *sentence,
                                catena_order *order, bool *given)
{
    const catena_rules *rules = &e->options->rules;
    conllu_id words = conllu_sentence_words(sentence);
    const conllu_id *heads = conllu_sentence_heads(sentence);
    label_traits *traits = SCRATCH(e->work, label_traits, words + 1);
    if (!traits)
        return CONLLU_NO_MEMORY;
    for (conllu_id id = 1; id <= words; id++)
        traits[id] = memo_get(e->traits, conllu_word_field(sentence, id, CONLLU_DEPREL),
                              rules_traits, rules);
    size_t line;
    conllu_span value;
    *given = !e->options->recompute && conllu_sentence_comment(sentence, CATENA_KEY, &line, &value);
    if (!*given)
        return order_find(order, e->work, rules, heads, traits, words);

    order_breach breach = {0};
    conllu_status status = order_read(order, e->work, sentence, line, value);
    if (status == CONLLU_OK)
        status = order_check(order, e->work, heads, traits, &breach);
    if (breach.condition)
        note_breach(e, sentence, line, breach);
    e->counts[COUNT_GIVEN] += status == CONLLU_OK;
    return status;
}

conllu_status export_order(const exporter *e, conllu_sentence *sentence)
{
    catena_order order;
    bool given;
    conllu_status status = find_order(e, sentence, &order, &given);
    if (status != CONLLU_OK || given)
        return status;
    buffer *text = &e->work->text;
    text->size = 0;
    order_write(text, &order);
    return text->failed ? CONLLU_NO_MEMORY
                        : conllu_sentence_set_comment(sentence, CATENA_KEY, buffer_span(text));
}

static void note_discontinuity(const exporter *e, const conllu_sentence *sentence)
{
    e->counts[COUNT_DISCONTINUOUS]++;
    if (e->options->format == BRACKET)
        e->note(e->listener, NOTE_ONCE, sentence, 0,
                "discontinuous trees are written as discbracket, and this is the first; "
                "conllu-lift removes crossing arcs");
    else if (e->options->format == TEXT)
        e->note(e->listener, NOTE_ONCE, sentence, 0,
                "the words of discontinuous trees are shown out of order, and this is the first; "
                "--format=svg keeps their order");
}

static conllu_status write_tree(const exporter *e, const conllu_sentence *sentence,
                                const dependencies *d, const catena_order *order)
{
    tree_format format = e->options->format;
    if (!syntax_of(format) && format != DOT && d->words > VIEW_MOST_WORDS)
        return workspace_blame(e->work, 0, "the sentence is past this format's limit of %d words",
                               VIEW_MOST_WORDS);
    phrase_tree tree;
    conllu_status status = fused_build(&tree, e->work, d, order);
    if (status != CONLLU_OK)
        return status;
    bool continuous = phrase_is_continuous(&tree);
    if (!continuous)
        note_discontinuity(e, sentence);
    switch (format) {
    case SVG:
        return draw_phrase_svg(e->out, &tree, e->page, e->work);
    case TIKZ:
        return draw_forest(e->out, &tree, e->work);
    case JSON:
        status = json_write(e->out, e->work, &tree, d, order);
        break;
    case WELLS:
        status = view_wells(e->out, e->work, &tree, order);
        break;
    case TEXT:
        status = view_text(e->out, e->work, &tree);
        break;
    case DOT:
        status = view_dot(e->out, e->work, &tree);
        break;
    default:
        bracket_write(e->out, &tree, format == DISCBRACKET || !continuous);
    }
    buffer_add_char(e->out, '\n');
    return status;
}

conllu_status export_tree(const exporter *e, const conllu_sentence *sentence)
{
    size_t start = e->out->size;
    catena_order order;
    dependencies d;
    bool given;
    bool restored = true;
    conllu_status status = find_order(e, sentence, &order, &given);
    if (status == CONLLU_OK)
        status = dependencies_of(&d, e->work, sentence);
    if (status == CONLLU_OK)
        status = write_tree(e, sentence, &d, &order);
    if (status == CONLLU_OK && e->options->verify)
        status = rebuild_matches(syntax_of(e->options->format), e->work,
                                 span_from(buffer_span(e->out), start), &d, &restored);
    if (status == CONLLU_OK && !restored) {
        e->note(e->listener, NOTE_FINDING, sentence, 0,
                "the sentence does not come back as it was");
        e->counts[COUNT_UNRESTORED]++;
    }
    return status;
}
