/* From a regular expression to its states. Jumps are relative, so a repeat is made by copying. */
#include "algorithms/query/pattern.h"
#include "base/buffer.h"
#include "base/utf8.h"

#include <ctype.h>
#include <stdlib.h>

enum { MOST_REPEATS = 255, UNBOUNDED = MOST_REPEATS + 1, MOST_NESTING = 100 };

typedef struct {
    pattern *pattern;
    conllu_span rest;
    mistake *why;
} compiler;

void pattern_free(pattern *p)
{
    free(p->states);
    free(p->ranges);
    *p = (pattern){0};
}

static bool insert_state(compiler *c, size_t at, pattern_state state)
{
    pattern *p = c->pattern;
    if (p->state_count == PATTERN_MOST_STATES)
        return mistake_is(c->why, "the regular expression is too large");
    if (!RESERVE(p->states, p->state_capacity, p->state_count + 1))
        return mistake_is(c->why, "out of memory");
    memmove(p->states + at + 1, p->states + at, (p->state_count++ - at) * sizeof *p->states);
    p->states[at] = state;
    return true;
}

static bool add_state(compiler *c, pattern_state state)
{
    return insert_state(c, c->pattern->state_count, state);
}

static pattern_state branch(state_kind kind, size_t from, size_t to)
{
    return (pattern_state){.kind = kind, .jump = (int32_t)to - (int32_t)from};
}

static pattern_state empty_set(const compiler *c, bool negated)
{
    uint32_t end = (uint32_t)c->pattern->range_count;
    return (pattern_state){STATE_SET, .negated = negated, .first_range = end, .end_range = end};
}

static bool add_range(compiler *c, pattern_state *set, code_range range)
{
    pattern *p = c->pattern;
    if (!RESERVE(p->ranges, p->range_capacity, p->range_count + 1))
        return mistake_is(c->why, "out of memory");
    p->ranges[p->range_count++] = range;
    set->end_range++;
    return true;
}

#define CATEGORIES(first, last)                                                                    \
    ((2U << UTF8PROC_CATEGORY_##last) - (1U << UTF8PROC_CATEGORY_##first))
#define LETTERS (CATEGORIES(LU, ME) | CATEGORIES(NL, NL))

/* A class is some of Unicode's general categories, and up to three ranges. Marks count as letters,
 * since many scripts write vowels so. The two joiners do too, as parts of Persian and Indic words,
 * and so do letter numbers. */
static const struct {
    const char *name;
    uint32_t categories;
    code_range ranges[4]; /* they end with {0} */
} classes[] = {
    {"alpha:]", LETTERS, {{0x200c, 0x200d}}},
    {"digit:]", CATEGORIES(ND, ND), {{0}}},
    {"alnum:]", LETTERS | CATEGORIES(ND, ND), {{0x200c, 0x200d}}},
    {"upper:]", CATEGORIES(LU, LU) | CATEGORIES(LT, LT), {{0}}},
    {"lower:]", CATEGORIES(LL, LL), {{0}}},
    {"punct:]", CATEGORIES(PC, SO), {{0}}},
    {"space:]", CATEGORIES(ZS, ZP), {{'\t', '\r'}}},
    {"blank:]", CATEGORIES(ZS, ZS), {{'\t', '\t'}}},
    {"cntrl:]", CATEGORIES(CC, CC), {{0}}},
    {"graph:]", ~(CATEGORIES(CC, CC) | CATEGORIES(ZS, ZP)), {{0}}},
    {"print:]", ~CATEGORIES(CC, CC), {{0}}},
    {"xdigit:]", 0, {{'0', '9'}, {'a', 'f'}, {'A', 'F'}}},
};

/* After "[:". */
static bool read_class(compiler *c, pattern_state *set)
{
    for (size_t i = 0; i < COUNT_OF(classes); i++) {
        if (!span_take(&c->rest, classes[i].name))
            continue;
        set->categories |= classes[i].categories;
        const code_range *range = classes[i].ranges;
        while (range->most > 0 && add_range(c, set, *range))
            range++;
        return range->most == 0;
    }
    return mistake_is(c->why, "'[:%s' is no class, such as [:alpha:]", quoted(c->rest).text);
}

/* A character in brackets, which may be written [.c.] or [=c=]. */
static bool read_member(compiler *c, int32_t *code)
{
    const char *closing = span_take(&c->rest, "[.") ? ".]" : "";
    if (!*closing && span_take(&c->rest, "[="))
        closing = "=]";
    if (c->rest.size == 0)
        return mistake_is(c->why, "a '[' is not closed");
    *code = utf8_take(&c->rest);
    return span_take(&c->rest, closing) ||
           mistake_is(c->why, "'%s' must follow one character", closing);
}

/* After "[". */
static bool read_brackets(compiler *c)
{
    if (span_starts_with_any(c->rest, ":") &&
        span_ends(span_before(c->rest, span_find(c->rest, ']')), ":") &&
        span_find(c->rest, ']') > 2)
        return mistake_is(c->why, "a class needs two brackets, as in [[:alpha:]]");
    pattern_state set = empty_set(c, span_take(&c->rest, "^"));
    do {
        code_range range = {0, 0};
        if (span_take(&c->rest, "[:")) {
            if (!read_class(c, &set))
                return false;
            continue;
        }
        if (!read_member(c, &range.least))
            return false;
        range.most = range.least;
        if (!span_starts(c->rest, "-]") && span_take(&c->rest, "-") && !read_member(c, &range.most))
            return false;
        if (range.most < range.least)
            return mistake_is(c->why, "a range in '[ ]' ends before it starts");
        if (!add_range(c, &set, range))
            return false;
    } while (!span_take(&c->rest, "]"));
    return add_state(c, set);
}

static bool read_character(compiler *c)
{
    bool escaped = span_take(&c->rest, "\\");
    if (c->rest.size == 0)
        return mistake_is(c->why, "the regular expression ends in a backslash");
    if (escaped && (isalnum((unsigned char)c->rest.data[0]) || span_starts_with_any(c->rest, "<>")))
        return mistake_is(c->why, "POSIX has no '\\%c'; it has classes, such as [[:digit:]]",
                          c->rest.data[0]);
    pattern_state set = empty_set(c, false);
    int32_t code = utf8_take(&c->rest);
    return add_range(c, &set, (code_range){code, code}) && add_state(c, set);
}

/* Anything but a group. */
static bool read_atom(compiler *c)
{
    if (span_starts_with_any(c->rest, "*+?{"))
        return mistake_is(c->why, "'%c' has nothing to repeat; write \\%c for the character",
                          c->rest.data[0], c->rest.data[0]);
    if (span_take(&c->rest, "^"))
        return add_state(c, (pattern_state){.kind = STATE_START});
    if (span_take(&c->rest, "$"))
        return add_state(c, (pattern_state){.kind = STATE_END});
    if (span_take(&c->rest, "."))
        return add_state(c, empty_set(c, true));
    return span_take(&c->rest, "[") ? read_brackets(c) : read_character(c);
}

/* After "{". */
static bool read_bounds(compiler *c, uint64_t *least, uint64_t *most)
{
    conllu_span inside = span_before(c->rest, span_find(c->rest, '}'));
    conllu_span first = span_before(inside, span_find(inside, ','));
    conllu_span second = first.size < inside.size ? span_from(inside, first.size + 1) : first;
    c->rest = span_from(c->rest, inside.size);
    return (span_take(&c->rest, "}") && inside.size > 0 &&
            (first.size == 0 || span_to_number(first, least)) &&
            (second.size == 0 || (span_to_number(second, most) && *most <= MOST_REPEATS)) &&
            *least <= *most && *least <= MOST_REPEATS) ||
           mistake_is(c->why, "a count is written {2}, {2,} or {2,5}, up to %d", MOST_REPEATS);
}

/* Repeat the states from `start` on. */
static bool repeat(compiler *c, size_t start, uint64_t least, uint64_t most)
{
    pattern *p = c->pattern;
    size_t size = p->state_count - start;
    uint64_t copies = most == UNBOUNDED ? least + (least == 0) : most;
    if (copies == 0)
        p->state_count = start;
    for (size_t i = size; i < copies * size; i++)
        if (!add_state(c, p->states[start + i % size]))
            return false;
    if (most == UNBOUNDED &&
        !add_state(c, branch(STATE_FORK, p->state_count, p->state_count - size)))
        return false;
    for (; copies > least; copies--) {
        size_t at = start + (size_t)(copies - 1) * size;
        if (!insert_state(c, at, branch(STATE_FORK, at, p->state_count + 1)))
            return false;
    }
    return true;
}

static bool read_repeats(compiler *c, size_t start)
{
    while (span_starts_with_any(c->rest, "*+?{")) {
        int32_t sign = utf8_take(&c->rest);
        uint64_t least = sign == '+';
        uint64_t most = sign == '?' ? 1 : UNBOUNDED;
        if ((sign == '{' && !read_bounds(c, &least, &most)) || !repeat(c, start, least, most))
            return false;
    }
    return true;
}

/* The whole expression, or what stands in parentheses. */
typedef struct {
    size_t start;
    size_t alternative; /* where the present one starts */
} group;

/* The alternative before the present one ends in a jump, whose target is known only now. It leads
 * to the present one's own jump, and so on to the end of the group. */
static void end_alternative(const compiler *c, const group *g)
{
    pattern *p = c->pattern;
    if (g->alternative > g->start)
        p->states[g->alternative - 1] = branch(STATE_JUMP, g->alternative - 1, p->state_count);
}

static bool start_alternative(compiler *c, group *g)
{
    pattern *p = c->pattern;
    if (!insert_state(c, g->alternative, branch(STATE_FORK, g->alternative, p->state_count + 2)))
        return false;
    end_alternative(c, g);
    g->alternative = p->state_count + 1;
    return add_state(c, branch(STATE_JUMP, 0, 1));
}

bool pattern_compile(pattern *p, conllu_span source, mistake *why)
{
    compiler c = {p, source, why};
    group open[MOST_NESTING + 1] = {{0, 0}};
    size_t depth = 0;
    bool fine = utf8_is_storable(source, true) ||
                mistake_is(why, "the regular expression is not a line of UTF-8");
    while (fine && c.rest.size > 0) {
        size_t start = p->state_count;
        if (span_take(&c.rest, "|")) {
            fine = start_alternative(&c, &open[depth]);
        } else if (span_take(&c.rest, "(")) {
            if (depth == MOST_NESTING)
                return mistake_is(why, "the regular expression is nested too deep");
            open[++depth] = (group){start, start};
        } else if (depth > 0 && span_take(&c.rest, ")")) {
            end_alternative(&c, &open[depth]);
            fine = read_repeats(&c, open[depth--].start);
        } else {
            fine = read_atom(&c) && read_repeats(&c, start);
        }
    }
    if (fine)
        end_alternative(&c, &open[0]);
    return fine && (depth == 0 || mistake_is(why, "a '(' is not closed"));
}
