#include "algorithms/repair/assembler.h"

void assembler_free(assembler *e)
{
    joiner_free(&e->open);
    excerpts_free(&e->whole);
    fixer_free(&e->fixed);
    buffer_free(&e->waiting);
    buffer_free(&e->name);
    buffer_free(&e->text);
    corpus_checker_free(&e->corpus);
}

static bool goes_on(const assembler *e)
{
    return !e->stopped && !e->failed;
}

static bool declares_columns(conllu_span text)
{
    for (conllu_span line, names; conllu_take_line(&text, &line) && span_starts(line, "#");)
        if (comment_has_key(line, CONLLU_DECLARATION, &names))
            return true;
    return false;
}

static void put(assembler *e, conllu_span text, conllu_span columns)
{
    if (text.size > 0)
        e->write(e->context, text, columns, declares_columns(text));
}

/* Report a fault that no repair took away, if it is the first of its kind. */
static void tell_leftover(void *context, const check_fault *fault)
{
    assembler *e = context;
    if (e->named[fault->check])
        return;
    e->named[fault->check] = true;
    e->tell(e->context, &(fix_message){NOTE_LEFT, check_name(fault->check), fault->line,
                                       fault->cause, fault->sent_id});
}

static void tell_note(assembler *e, const struct note *note, conllu_span text, conllu_span name)
{
    if (note->kind == NOTE_LEFT) {
        check_fault fault = {(check_id)note->code, note->line, name, text};
        if (fault.check != FACT_SENT_ID || !(e->options.repairs >> REPAIR_SENT_ID & 1))
            e->failed |= !check_one_in_corpus(&e->corpus, &fault, tell_leftover, e);
        return;
    }
    if (note->kind == NOTE_CAVEAT && e->caveats >> note->code & 1)
        return;
    e->caveats |= note->kind == NOTE_CAVEAT ? 1U << note->code : 0;
    const char *repair_made = note->kind == NOTE_CHANGE ? repair_name((repair)note->code) : NULL;
    bool about_all = note->kind == NOTE_CAVEAT && note->code == CAVEAT_NO_TREE;
    e->tell(e->context, &(fix_message){note->kind, repair_made, note->line, text,
                                       about_all ? span_of("") : name});
}

static void tell_notes(assembler *e, const fixer *f, const fixed_sentence *s, conllu_span name,
                       bool changes)
{
    for (size_t i = 0; i < s->note_count; i++) {
        const struct note *note = &f->notes.items[s->first_note + i];
        if ((note->kind == NOTE_CHANGE || note->kind == NOTE_WARNING) == changes)
            tell_note(e, note, stored_part(buffer_span(&f->notes.text), note->text), name);
    }
}

/* Claim a sent_id that no earlier sentence has, by adding the sentence's number as often as needed:
 * "a" becomes "a-7". A stem always gets the number. */
static conllu_span find_free_name(assembler *e, conllu_span name, bool is_stem)
{
    symbols *taken = &e->corpus.sent_ids;
    uint32_t count = taken->count;
    e->name.size = 0;
    buffer_add(&e->name, name);
    for (bool suffixed = is_stem; !e->failed && taken->count == count; suffixed = true) {
        if (suffixed) {
            buffer_add_char(&e->name, '-');
            buffer_add_number(&e->name, e->sentences - e->refused);
        }
        e->failed |= e->name.failed || symbols_add(taken, buffer_span(&e->name)) == NO_SYMBOL;
    }
    return buffer_span(&e->name);
}

static void tell_new_name(assembler *e, const fixed_sentence *s, conllu_span old, conllu_span name)
{
    e->text.size = 0;
    if (s->unnamed)
        buffer_printf(&e->text, "added '# sent_id = %s'", quoted(name).text);
    else
        buffer_printf(&e->text, "'# sent_id = %s' is now '# sent_id = %s'",
                      quoted_difference(old, name).text, quoted_difference(name, old).text);
    e->tell(e->context, &(fix_message){NOTE_CHANGE, repair_name(REPAIR_SENT_ID), s->name_line,
                                       buffer_span(&e->text), name});
}

static void put_sentence(assembler *e, const excerpt *p, const fixer *f, const fixed_sentence *s,
                         conllu_span text)
{
    conllu_span old = stored_part(text, s->name);
    bool names = e->options.repairs >> REPAIR_SENT_ID & 1 && old.size > 0;
    e->sentences++;
    conllu_span name = names ? find_free_name(e, old, s->unnamed) : old;
    if (e->last_unclosed)
        e->tell(e->context,
                &(fix_message){NOTE_WARNING, NULL, p->line,
                               span_of("a new sentence starts here with no blank line before it"),
                               s->unnamed ? span_of("") : old});
    bool renamed = name.size != old.size;
    tell_notes(e, f, s, name, true);
    if (renamed && !e->options.quiet)
        tell_new_name(e, s, old, name);
    tell_notes(e, f, s, name, false);
    if (renamed) {
        e->text.size = 0;
        buffer_add(&e->text, span_before(text, s->name.start));
        buffer_add(&e->text, name);
        buffer_add(&e->text, span_from(text, s->name.start + old.size));
        text = buffer_span(&e->text);
    }
    put(e, text, p->columns);
    e->words += s->words;
    e->changes += s->changes + renamed;
    e->changed += s->changes + renamed > 0;
    e->treeless += s->treeless;
    e->unclosed |= !p->closed;
    e->seen = (e->seen & ~s->history.denied) | s->history.shown;
    e->waiting.size = 0;
}

/* Comments with no words wait for the next sentence, but "# global.columns" must stay in place. */
static void put_comments(assembler *e, const excerpt *p, const fixer *f, const fixed_sentence *s,
                         conllu_span text)
{
    tell_notes(e, f, s, span_of(""), true);
    e->changes += s->changes;
    e->changed += s->changes > 0;
    e->waiting.size = 0;
    if (e->options.repairs >> REPAIR_COMMENTS & 1 && !declares_columns(text))
        buffer_add(&e->waiting, text);
    else
        put(e, text, p->columns);
}

/* Write a refused sentence as it came, with any line ends needed to keep it apart from the next. */
static void pass_on(assembler *e, const excerpt *p)
{
    e->text.size = 0;
    buffer_add(&e->text, p->source);
    if (!span_ends(p->source, "\n"))
        buffer_add_char(&e->text, '\n');
    if (!p->closed)
        buffer_add_char(&e->text, '\n');
    put(e, buffer_span(&e->text), p->columns);
}

static void put_result(assembler *e, const excerpt *p, const fixer *f, size_t index)
{
    const fixed_sentence *s = &f->results[index];
    conllu_span text = s->verbatim ? p->text : stored_part(buffer_span(&f->text), s->text);
    if (s->refused) {
        tell_notes(e, f, s, stored_part(text, s->name), false);
        e->sentences++;
        e->refused++;
        e->stopped = e->stops;
        if (e->options.keeps_source)
            pass_on(e, p);
        else if (e->drop)
            e->drop(e->context, p->text);
    } else if (s->words == 0) {
        put_comments(e, p, f, s, text);
    } else {
        put_sentence(e, p, f, s, text);
    }
    e->last_unclosed = !p->closed;
    e->failed |= e->text.failed || e->waiting.failed;
}

static unsigned seen_so_far(const assembler *e)
{
    return e->seen | (e->corpus.graphs[true] ? SEEN_GRAPHS : 0) | (e->words > 0 ? SEEN_WORDS : 0);
}

static bool fix_here(assembler *e, const excerpt *p)
{
    fixer_clear(&e->fixed);
    e->failed |= !fix_excerpt(&e->fixed, &e->options, p, buffer_span(&e->waiting), seen_so_far(e));
    return !e->failed;
}

static void put_whole(assembler *e)
{
    e->failed |= joiner_failed(&e->open) || e->whole.bytes.failed;
    for (size_t i = 0; goes_on(e) && i < e->whole.count; i++) {
        excerpt p = excerpts_get(&e->whole, i);
        if (fix_here(e, &p))
            put_result(e, &p, &e->fixed, 0);
    }
    excerpts_clear(&e->whole);
}

static void put_open(assembler *e)
{
    joiner_finish(&e->open, &e->whole);
    put_whole(e);
}

void assembler_end_input(assembler *e)
{
    put_open(e);
    e->last_unclosed = false;
}

void assembler_take(assembler *e, batch *b)
{
    for (size_t i = 0; goes_on(e) && i < b->opening.count; i++) {
        excerpt p = excerpts_get(&b->opening, i);
        joiner_add(&e->open, &p, e->options.repairs >> REPAIR_COMMENTS & 1, &e->whole);
        put_whole(e);
    }
    if (b->started) {
        put_open(e);
        joiner spare = e->open;
        e->open = b->ending;
        b->ending = spare;
    }
    for (size_t i = 0; goes_on(e) && i < b->fixed.count; i++) {
        excerpt p = excerpts_get(&b->whole, i);
        if (e->waiting.size == 0 && !(b->fixed.results[i].history.asked & seen_so_far(e)))
            put_result(e, &p, &b->fixed, i);
        else if (fix_here(e, &p))
            put_result(e, &p, &e->fixed, 0);
    }
    batch_clear(b);
}

void assembler_flush(assembler *e)
{
    if (!goes_on(e) || !joiner_peek(&e->open, &e->whole) || e->whole.count == 0)
        return;
    excerpt p = excerpts_get(&e->whole, 0);
    const outline *shape = &e->open.body.shape;
    bool seems_whole = shape->ends_in_stop && (shape->rooted || !shape->headed);
    if (!fix_here(e, &p))
        return;
    if (e->fixed.results[0].had_text ? e->fixed.results[0].spelled : seems_whole) {
        put_result(e, &p, &e->fixed, 0);
        joiner_flush(&e->open);
    }
    excerpts_clear(&e->whole);
}

void assembler_end(assembler *e)
{
    if (e->waiting.size > 0)
        e->tell(
            e->context,
            &(fix_message){NOTE_WARNING, NULL, 0,
                           span_of("not repaired: the comments at the end belong to no sentence"),
                           span_of("")});
    put(e, buffer_span(&e->waiting), span_of(""));
}
