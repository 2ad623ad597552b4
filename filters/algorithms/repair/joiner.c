#include "algorithms/repair/joiner.h"

enum { MOST_OPENING = 1 << 18 }; /* bytes; more prose and tags than this open no sentence */

void joiner_free(joiner *j)
{
    excerpts_free(&j->body.parts);
    excerpts_free(&j->tail.parts);
}

void joiner_clear(joiner *j)
{
    excerpts_clear(&j->body.parts);
    excerpts_clear(&j->tail.parts);
    j->flushed = false;
}

bool joiner_failed(const joiner *j)
{
    return j->body.parts.bytes.failed || j->tail.parts.bytes.failed;
}

static bool is_empty(const excerpt_group *group)
{
    return group->parts.count == 0;
}

static excerpt last_part(const excerpt_group *group)
{
    return excerpts_get(&group->parts, group->parts.count - 1);
}

static void extend(excerpt_group *group, const excerpt *p, const outline *shape)
{
    if (is_empty(group))
        group->shape = *shape;
    else
        outline_extend(&group->shape, shape);
    excerpts_add(&group->parts, p);
}

static void give(excerpt_group *group, size_t main, excerpt_list *whole)
{
    if (group->parts.count == 1 && whole->count == 0 && !whole->bytes.failed) { /* saves a copy */
        excerpt_list spare = *whole;
        *whole = group->parts;
        group->parts = spare;
    } else if (main < group->parts.count) {
        excerpts_add_joined(whole, &group->parts, main);
    }
    excerpts_clear(&group->parts);
}

static void give_body(joiner *j, excerpt_list *whole)
{
    give(&j->body, j->main, whole);
    j->flushed = false;
}

/* The tail is given the reader's first error among its parts, which points at the first prose. */
static void give_tail(joiner *j, excerpt_list *whole)
{
    size_t main = 0;
    while (main + 1 < j->tail.parts.count && j->tail.parts.items[main].rest.error.cause.size == 0)
        main++;
    give(&j->tail, main, whole);
}

void joiner_finish(joiner *j, excerpt_list *whole)
{
    give_body(j, whole);
    give_tail(j, whole);
}

static void move_tail(joiner *j)
{
    for (size_t i = 0; i < j->tail.parts.count; i++) {
        excerpt part = excerpts_get(&j->tail.parts, i);
        excerpts_add(&j->body.parts, &part);
    }
    excerpts_clear(&j->tail.parts);
}

/* Is the tail no part of the next sentence? Prose before a blank line belongs to that sentence only
 * as the rest of one of its comments. */
static bool tail_stands_alone(const joiner *j, const outline *next)
{
    const outline *tail = &j->tail.shape;
    if (is_empty(&j->tail) || !last_part(&j->tail).closed || outline_mends_row(tail, next))
        return false;
    if (!j->moves_comments || j->tail.parts.bytes.size > CONLLU_MAX_BYTES ||
        j->tail.parts.count > MOST_LINES)
        return true;
    if ((tail->has_prose || tail->has_tags) && j->tail.parts.bytes.size > MOST_OPENING)
        return true;
    return tail->has_prose && (!tail->commented || (tail->named && next->named));
}

/* Extend the outline of some rows by that of the comments and other lines above them. */
static void open_with(outline *rows, const outline *above)
{
    rows->commented |= above->commented;
    rows->named |= above->named;
    if (outline_mends_row(above, rows)) {
        rows->first = above->lone_id;
        rows->last = rows->last != NO_ID ? rows->last : above->lone_id;
    }
}

static bool continues_body(const joiner *j, const excerpt *p, const outline *shape)
{
    if (is_empty(&j->body) && !j->flushed)
        return false;
    outline after = *shape;
    bool apart = j->flushed || last_part(&j->body).closed;
    if (!j->flushed && (!span_equal(last_part(&j->body).columns, p->columns) ||
                        j->body.parts.bytes.size > CONLLU_MAX_BYTES))
        return false;
    if (!is_empty(&j->tail)) {
        open_with(&after, &j->tail.shape);
        after.starts_in_row = false;
    }
    return outline_continues(&j->body.shape, &after, apart);
}

static void add_rows(joiner *j, excerpt p, const outline *shape, excerpt_list *whole)
{
    bool continues = continues_body(j, &p, shape);
    if (continues && !j->flushed) {
        move_tail(j);
        extend(&j->body, &p, shape);
        return;
    }
    if (continues) {
        p.error.cause =
            span_of("these rows go on with the sentence above, which seemed complete and has "
                    "been written; give the input as a file");
        p.error.line = p.line;
        p.error.hopeless = true;
    }
    give_body(j, whole);
    if (tail_stands_alone(j, shape))
        give_tail(j, whole);
    outline opened = *shape;
    if (!is_empty(&j->tail))
        open_with(&opened, &j->tail.shape);
    move_tail(j);
    j->main = j->body.parts.count;
    j->body.shape = opened;
    excerpts_add(&j->body.parts, &p);
}

static void add_part(joiner *j, const excerpt *p, const outline *shape, excerpt_list *whole)
{
    bool after_body = !is_empty(&j->body) && is_empty(&j->tail);
    bool opens_row =
        shape->lone_id != NO_ID && shape->first != NO_ID && shape->first > j->body.shape.last;
    if (shape->has_rows || (after_body && opens_row && continues_body(j, p, shape))) {
        add_rows(j, *p, shape, whole);
    } else if (after_body && shape->only_closes) {
        excerpts_add(&j->body.parts, p);
    } else {
        if (tail_stands_alone(j, shape))
            joiner_finish(j, whole);
        extend(&j->tail, p, shape);
    }
}

/* Cut the excerpt in two: `p` keeps the lines before `offset`, and the others are returned. */
static excerpt split(excerpt *p, size_t offset)
{
    excerpt rest = *p;
    size_t lines = span_count(span_before(p->text, offset), '\n');
    conllu_span line;
    for (size_t i = 0; i < lines; i++)
        span_split(&rest.source, '\n', &line);
    rest.source = rest.source.data ? rest.source : span_from(p->source, p->source.size);
    rest.text = span_from(p->text, offset);
    rest.line += lines;
    p->text.size = offset;
    p->source.size -= rest.source.size;
    p->error.cut_off = p->closed = false;
    return rest;
}

void joiner_add(joiner *j, const excerpt *p, bool moves_comments, excerpt_list *whole)
{
    j->moves_comments = moves_comments;
    excerpt part = *p;
    outline shape = outline_of(p);
    while (shape.next < part.text.size) {
        excerpt rest = split(&part, shape.next);
        add_part(j, &part, &shape, whole);
        part = rest;
        shape = outline_of(&part);
    }
    add_part(j, &part, &shape, whole);
}

bool joiner_peek(const joiner *j, excerpt_list *whole)
{
    const outline *body = &j->body.shape;
    if (is_empty(&j->body) || !is_empty(&j->tail) || !last_part(&j->body).closed ||
        body->lone_id != NO_ID || body->last == NO_ID || body->highest_head > body->last)
        return false;
    excerpts_add_joined(whole, &j->body.parts, j->main);
    return true;
}

void joiner_flush(joiner *j)
{
    excerpts_clear(&j->body.parts);
    j->flushed = true;
}
