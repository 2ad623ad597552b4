/* The conversions are taken off a sample one by one. The signs show which may be the outermost, but
 * not always its options, nor whether it ran on mirrored sentences. So each guess is tried: the
 * right one, undone and then done again, gives the sample back. */
#include "commands/check/undo.h"

#include "algorithms/recognition/signs.h"
#include "algorithms/tree/mirror.h"
#include "models/conversion.h"

enum { MOST_UNDONE = 5 }; /* by conllu-funchead and conllu-lift */

typedef struct {
    conversion how;
    const char *targets; /* NULL for the default */
    bool mirrors_first;
    uint64_t misses; /* sentences that do not come back */
} guess;

typedef struct {
    const cli_settings *settings;
    buffer *sample;
    conllu_reader *reader;
    conllu_sentence *sentence;
    workspace work;
    file_signs signs; /* of the sample as it is now */
    guess best;
    buffer form, more_targets, all_targets, before, after;
    buffer seen, pipeline; /* the two halves of the message */
} search;

/* The next well-formed sentence of the sample, or the first. */
static bool read_next(search *s, bool is_first)
{
    if (is_first)
        conllu_reader_open_memory(s->reader, buffer_span(s->sample), NULL);
    workspace_reset(&s->work);
    for (conllu_status status; (status = conllu_reader_read(s->reader, s->sentence)) != CONLLU_END;)
        if (status == CONLLU_OK && conllu_sentence_words(s->sentence) > 0)
            return true;
    return false;
}

static void look(search *s, bool is_brief)
{
    s->signs = (file_signs){0};
    for (bool first = true; read_next(s, first) && (!is_brief || is_within(GLANCE, s->sentence));
         first = false) {
        signs_add(&s->signs, &s->work, s->sentence);
        if (s->signs.with_dummy > 0 && s->form.size == 0) {
            buffer_add(&s->form,
                       conllu_word_field(s->sentence, any_dummy_root(s->sentence), CONLLU_FORM));
            buffer_add_char(&s->form, '\0');
        }
    }
}

static bool apply(search *s, const conversion *how, bool back, conversion_state *state)
{
    return conversion_apply(how, back, state, &s->work, s->sentence) == CONLLU_OK;
}

/* No guess fits a parser's output well. So the likelier ones are tried first, and a later one must
 * have under half the misses. */
static void try_guess(search *s, converter_id id, guess g, bool is_paper)
{
    conversion_state state = {0};
    conversion_start(&g.how, id);
    g.how.tagged.exact = is_paper;
    if (g.targets)
        targets_parse(&g.how.tagged, g.targets);
    for (bool first = true; 2 * g.misses < s->best.misses && read_next(s, first); first = false) {
        bool fits = !g.mirrors_first || mirror_sentence(&s->work, s->sentence) == CONLLU_OK;
        s->before.size = s->after.size = 0;
        buffer_add_sentence(&s->before, s->sentence);
        if (fits && apply(s, &g.how, true, &state) && apply(s, &g.how, false, &state))
            buffer_add_sentence(&s->after, s->sentence);
        g.misses += !span_equal(buffer_span(&s->before), buffer_span(&s->after));
    }
    if (2 * g.misses < s->best.misses)
        s->best = g;
}

/* The default scheme covers the lift marks that it finds, and --paper writes no mark. */
static void try_schemes(search *s, const char *targets, bool mirrors_first)
{
    guess g = {.targets = targets, .mirrors_first = mirrors_first};
    if (!(s->signs.style.marks & SAW_LIFT))
        try_guess(s, CONVERT_HEADS, g, false);
    if (!(s->signs.style.marks & SAW_FUNCHEAD))
        try_guess(s, CONVERT_HEADS, g, true);
}

static void try_direction(search *s, bool mirrors_first)
{
    const head_style *style = &s->signs.style;
    if (style->marks & SAW_LIFT)
        try_guess(s, CONVERT_LIFT, (guess){.mirrors_first = mirrors_first}, false);
    if (style->marks & SAW_SURFACE ||
        !(style->marks & SAW_FUNCHEAD || head_style_label(style, NULL)))
        return;
    target_set usual = {0};
    targets_parse(&usual, DEFAULT_TARGETS);
    try_schemes(s, head_style_list(&s->more_targets, style, &usual) ? s->more_targets.data : NULL,
                mirrors_first);
    if (head_style_list(&s->all_targets, style, NULL))
        try_schemes(s, s->all_targets.data, mirrors_first);
}

/* Make s->best the outermost run of conllu-lift or conllu-funchead; false if there is none. */
static bool guess_outermost(search *s)
{
    head_style *style = &s->signs.style;
    bool is_mirrored = signs_show_mirror(&s->signs);
    style->is_suspect = style->marks || s->seen.size > 0 || is_mirrored;
    s->best = (guess){.misses = UINT64_MAX};
    try_direction(s, is_mirrored);
    try_direction(s, !is_mirrored);
    if (style->marks & SAW_SURFACE && !(style->marks & SAW_LIFT)) {
        conversion_start(&s->best.how, CONVERT_HEADS);
        s->best.how.is_surface = true; /* its way back needs no targets, and has no direction */
        s->best.misses = 0;
    }
    return s->best.misses < UINT64_MAX;
}

/* Add an option to the pipeline, quoted for the shell if need be; nothing if `value` is NULL. */
static void add_option(search *s, const char *name, const char *value)
{
    if (!value)
        return;
    bool is_plain = !strpbrk(value, " !\"#$&'()*;<>?[\\]^`{|}~");
    buffer_printf(&s->pipeline, " --%s=%s", name, is_plain ? "" : "'");
    for (; *value; value++)
        buffer_add(&s->pipeline, *value == '\'' ? span_of("'\\''") : (conllu_span){value, 1});
    buffer_add_string(&s->pipeline, is_plain ? "" : "'");
}

static void add_step(search *s, const char *command, const char *sign)
{
    bool is_first = s->pipeline.size == 0;
    if (!span_contains(buffer_span(&s->seen), span_of(sign)))
        buffer_printf(&s->seen, "%s%s", is_first ? "" : ", ", sign);
    buffer_printf(&s->pipeline, "%s%s", is_first ? "" : " | ", command);
    add_option(s, "encoding", is_first ? s->settings->encoding : NULL);
    add_option(s, "layout", s->settings->layout);
}

/* Run the way back on the sample, and look at what is left. */
static void take_off(search *s, const conversion *how, bool mirrors_first)
{
    conversion_state state = {0};
    buffer rest = {.failed = s->sample->failed};
    for (bool first = true; read_next(s, first); first = false)
        if ((!mirrors_first || mirror_sentence(&s->work, s->sentence) == CONLLU_OK) &&
            apply(s, how, true, &state))
            buffer_add_sentence(&rest, s->sentence);
    buffer_free(s->sample);
    *s->sample = rest;
    look(s, false);
}

/* The catena line and the dummy root may go at any point, so they go first. */
static void undo_unordered(search *s)
{
    if (2 * s->signs.with_catena_line > s->signs.sentences)
        add_step(s, "conllu-catena -r", "the catena line");
    if (!signs_show_root(&s->signs) || s->form.failed)
        return;
    conversion root;
    conversion_start(&root, CONVERT_ROOT);
    root.root.form = s->form.data;
    add_step(s, "conllu-root -r", "a dummy root");
    add_option(s, "form", strcmp(root.root.form, CONLLU_DUMMY_FORM) != 0 ? root.root.form : NULL);
    take_off(s, &root, false);
}

static void add_guess(search *s, const guess *g)
{
    if (g->how.id == CONVERT_LIFT)
        add_step(s, "conllu-lift -r", "lifted arcs");
    else if (g->how.is_surface)
        add_step(s, "conllu-funchead -r --surface", "surface heads");
    else
        add_step(s, g->how.tagged.exact ? "conllu-funchead -r --paper" : "conllu-funchead -r",
                 "function heads");
    add_option(s, "targets", g->targets);
}

static void undo_all(search *s, const char *file)
{
    size_t count = 0;
    bool hides_order = false; /* conllu-mirror and --paper leave no mark of their place */
    bool fits = true;
    undo_unordered(s);
    for (; count < MOST_UNDONE && guess_outermost(s); count++) {
        const guess *g = &s->best;
        if (g->mirrors_first)
            add_step(s, "conllu-mirror -r", "mirrored words");
        add_guess(s, g);
        hides_order |=
            g->mirrors_first || (g->how.tagged.exact && (count > 0 || s->signs.style.marks));
        fits &= 100 * g->misses <= s->signs.sentences || g->how.tagged.exact;
        take_off(s, &g->how, g->mirrors_first);
    }
    if (signs_show_mirror(&s->signs)) {
        add_step(s, "conllu-mirror -r", "mirrored words");
        hides_order |= count > 0;
    }
    if (hides_order)
        buffer_add_string(&s->seen, "; the order of the steps may not show");
    if (!fits)
        buffer_add_string(
            &s->seen,
            "; some trees do not fit, so unless a parser wrote them an option is missing");
    if (s->pipeline.size > 0)
        diag_warning((place){file, 0, NULL}, "this file has %.*s; undo with: %.*s",
                     (int)s->seen.size, buffer_span(&s->seen).data, (int)s->pipeline.size,
                     s->pipeline.data);
}

bool undo_tell(const char *file, buffer *sample, bool has_faults, const cli_settings *settings)
{
    search s = {settings, sample, conllu_reader_new(CONLLU_MODE_TREES),
                .sentence = conllu_sentence_new()};
    bool fine = workspace_init(&s.work) && s.reader && s.sentence;
    if (fine) {
        look(&s, !has_faults);
        s.signs.style.is_suspect = true; /* at a glance, a doubt is enough */
        if (!has_faults &&
            (head_style_label(&s.signs.style, NULL) || !head_style_leaves(&s.signs.style)))
            look(&s, false);
        if (s.signs.sentences > 1) /* the faults of a lone sentence say as much */
            undo_all(&s, file);
    }
    buffer *texts[] = {&s.form,  &s.more_targets, &s.all_targets, &s.before,
                       &s.after, &s.seen,         &s.pipeline,    NULL};
    for (size_t i = 0; texts[i]; i++) {
        fine &= !texts[i]->failed;
        buffer_free(texts[i]);
    }
    workspace_free(&s.work);
    conllu_sentence_free(s.sentence);
    conllu_reader_free(s.reader);
    return fine;
}
