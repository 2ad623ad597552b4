/* conllu-draw: draw dependency trees. */
#include "algorithms/drawing/draw.h"
#include "driver/operands.h"
#include "driver/picker.h"

#include <stdlib.h>

enum { ONCE_TREELESS, ONCE_QUERY };

typedef struct {
    enum { DRAW_TEXT, DRAW_SVG, DRAW_TIKZ } format;
    bool ascii;
    picker picker;
    word_query query;
} draw_options;

static const cli_option options[] = {
    {"format", "text|svg|tikz", "for the terminal (default), a viewer, or LaTeX",
     OPTION_CHOICE(draw_options, format)},
    {"ascii", NULL, "draw text without box characters", OPTION_FLAG(draw_options, ascii)},
    {"against", "FILE", "highlight the arcs that differ from those in FILE",
     OPTION_TEXT(draw_options, picker.against)},
    {"sentence", "ID", "draw only this number or sent_id; may be repeated",
     OPTION_FIELD(draw_options, picker, picker_take_sentence)},
    {"where", "CONDITION", "draw only sentences with such a word; highlight it",
     OPTION_PARSED(draw_options, query, query_add_condition), .since = RELEASE_1_2},
    {"rows", "FIELDS", "what stands at each word, as FORM,MISC.Gloss",
     OPTION_PARSED(draw_options, query, query_add_fields), .since = RELEASE_1_2},
    {0},
};

static bool wants_colour(void)
{
    const char *refusal = getenv("NO_COLOR");
    const char *terminal = getenv("TERM");
    return (!refusal || !*refusal) && (!terminal || strcmp(terminal, "dumb") != 0);
}

/* Where a word is or would be, and its FORM for a message. */
static uint64_t describe(buffer *out, const conllu_sentence *sentence, conllu_id id)
{
    conllu_id words = conllu_sentence_words(sentence);
    if (id <= words)
        buffer_printf(out, "'%s'", quoted(conllu_word_field(sentence, id, CONLLU_FORM)).text);
    else
        buffer_add_string(out, "the end of the sentence");
    return line_near_word(sentence, id) + (id > words);
}

static conllu_status report_difference(job *j, const conllu_sentence *sentence, const picker *p,
                                       const conllu_id ids[2])
{
    buffer ours = {0};
    buffer theirs = {0};
    uint64_t line = describe(&ours, sentence, ids[0]);
    uint64_t other_line = describe(&theirs, p->other, ids[1]);
    job_error(j, (place){j->file, line, sentence},
              "the words differ: %.*s here, but %.*s at %s:%ju", (int)ours.size,
              buffer_span(&ours).data, (int)theirs.size, buffer_span(&theirs).data, p->against,
              (uintmax_t)other_line);
    buffer_free(&ours);
    buffer_free(&theirs);
    return CONLLU_UNREADABLE;
}

static conllu_status draw(job *j, conllu_sentence *sentence)
{
    const draw_options *chosen = j->config;
    const picker *p = &chosen->picker;
    figure f;
    conllu_id differing[2];
    field_scope scope;
    conllu_status status = query_scope(&j->work, &chosen->query, sentence, &scope);
    bool wanted = status == CONLLU_OK && sentence_meets_all(&chosen->query, &scope);
    if (wanted)
        status = figure_make(&f, &chosen->query, &scope, &j->work);
    if (status == CONLLU_OK && scope.warning)
        job_warning_once(j, ONCE_QUERY, place_of(j->file, sentence, 0), "%s", scope.warning);
    if (status != CONLLU_OK || !wanted)
        return status;
    if (p->other &&
        (status = figure_compare(&f, sentence, p->other, differing, &j->work)) == CONLLU_MALFORMED)
        return report_difference(j, sentence, p, differing);
    if (status != CONLLU_OK)
        return status;
    if (!conllu_sentence_has_tree(sentence))
        job_warning_once(j, ONCE_TREELESS, place_of(j->file, sentence, 0), TREELESS_WARNING,
                         "drawn without arcs");
    if (chosen->format == DRAW_SVG)
        return draw_svg(&j->out, &f, j->state, &j->work);
    if (chosen->format == DRAW_TIKZ)
        return draw_tikz(&j->out, &f, &j->work);
    text_style style = {.ascii = chosen->ascii, .colour = p->to_terminal && wants_colour()};
    return draw_text(&j->out, &f, style, &j->work);
}

static void frame(job *j, buffer *start)
{
    svg_add_frame(j->state, start, &j->out);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-draw",
        .operands = "[FILE]...",
        .summary = "Draw dependency trees.",
        .example = "conllu-funchead a.conllu | conllu-draw --against=a.conllu --sentence=3",
        .options = options,
    };
    static const filter drawer = {
        .emit = draw,
        .takes_treeless = true,
        .state_size = sizeof(svg_page),
    };
    draw_options config = {.picker.verb = "drawn"};
    cli_settings settings = cli_parse(&command, argc, argv, &config);
    if (config.ascii && config.format != DRAW_TEXT)
        cli_refuse("--ascii goes only with --format=text");
    operands_spare_stdin(&settings, config.picker.against);
    config.picker.frame = config.format == DRAW_SVG ? frame : NULL;
    config.picker.hint = config.query.condition_count > 0 ? config.query.hint.text : NULL;
    exit_status status = picker_run(&config.picker, &drawer, &settings, &config);
    picker_free(&config.picker);
    query_free(&config.query);
    return (int)status;
}
