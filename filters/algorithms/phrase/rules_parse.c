/* Reading a file of rules; see conllu-catena(1). Only rules_parse knows which line is blamed. */
#include "algorithms/phrase/rules.h"

static const char *const set_names[RULE_SETS] = {"tie-left",  "tie-right",  "right-first",
                                                 "pair-left", "pair-right", "last"};

/* A name, a label or one of "=[]"; empty at the end of the line. */
static conllu_span take_token(conllu_span *line)
{
    while (line->size > 0 && is_one_of(line->data[0], " \t,"))
        *line = span_from(*line, 1);
    size_t size = 0;
    while (size < line->size && !is_one_of(line->data[size], PATTERN_ENDS))
        size++;
    conllu_span token = span_before(*line, size == 0 && line->size > 0 ? 1 : size);
    *line = span_from(*line, token.size);
    return token;
}

static conllu_status refuse_more_labels(workspace *work)
{
    return workspace_blame(work, 0, "the limit is %d labels of %d bytes each", RULES_MOST_LABELS,
                           PATTERN_SIZE - 1);
}

static conllu_status read_pattern(label_pattern *pattern, workspace *work, conllu_span token)
{
    *pattern = (label_pattern){.with_subtypes = span_ends(token, PATTERN_SUBTYPES)};
    conllu_span label = span_before(token, token.size - (pattern->with_subtypes ? 2 : 0));
    if (label.size == 0 || is_one_of(label.data[0], "=[]") || span_find(label, '*') < label.size)
        return workspace_blame(work, 0, "'%s' is no label; write one as flat, flat:vv or flat:*",
                               quoted(token).text);
    if (label.size >= PATTERN_SIZE)
        return refuse_more_labels(work);
    memcpy(pattern->text, label.data, label.size);
    return CONLLU_OK;
}

static conllu_status add_label(catena_rules *rules, workspace *work, rule_set set,
                               conllu_span token)
{
    if (rules->count == RULES_MOST_LABELS)
        return refuse_more_labels(work);
    rules->labels[rules->count].set = set;
    return read_pattern(&rules->labels[rules->count++].pattern, work, token);
}

static conllu_status read_class(rank_table *ranks, workspace *work, conllu_span token,
                                uint32_t *own)
{
    *own = RANKS_ANY;
    if (span_is(token, PATTERN_ANY))
        return CONLLU_OK;
    label_pattern pattern;
    conllu_status status = read_pattern(&pattern, work, token);
    if (status == CONLLU_OK && !ranks_add_class(ranks, &pattern, own))
        return refuse_more_labels(work);
    return status;
}

/* What follows the side in "right conj with nsubj = 7". */
static conllu_status parse_rank(rank_table *ranks, workspace *work, conllu_span text,
                                head_side side)
{
    conllu_span label = take_token(&text);
    conllu_span next = take_token(&text);
    rank_line given = {.side = side, .narrowed = span_is(next, "with")};
    conllu_span dependent = given.narrowed ? take_token(&text) : span_of(PATTERN_ANY);
    if (!span_is(given.narrowed ? take_token(&text) : next, "="))
        return workspace_blame(work, 0,
                               "expected '%s LABEL = RANK' or '%s LABEL with LABEL = RANK'",
                               side_name(side), side_name(side));
    conllu_span number = take_token(&text);
    uint64_t rank;
    if (!span_to_number(number, &rank) || rank > RANKS_HIGHEST)
        return workspace_blame(work, 0, "a rank is a whole number from 0 to %d, not '%s'",
                               RANKS_HIGHEST, quoted(number).text);
    conllu_span rest = take_token(&text);
    if (rest.size > 0)
        return workspace_blame(work, 0, "'%s' follows the rank", quoted(rest).text);
    given.rank = (catena_rank)rank;
    conllu_status status = read_class(ranks, work, label, &given.label);
    if (status == CONLLU_OK)
        status = read_class(ranks, work, dependent, &given.dependent);
    return status == CONLLU_OK ? ranks_add(ranks, work, given) : status;
}

static bool compares_sides(rule_set set)
{
    return set == SET_RIGHT_FIRST || set == SET_PAIR_LEFT || set == SET_PAIR_RIGHT;
}

static conllu_status refuse_mixture(const catena_rules *rules, workspace *work, const bool *given)
{
    for (rule_set set = SET_TIE_LEFT; rules->ranks.given && set < RULE_SETS; set++)
        if (given[set] && compares_sides(set))
            return workspace_blame(work, 0,
                                   "ranks take the place of the set %s; give one or the other",
                                   set_names[set]);
    return CONLLU_OK;
}

static conllu_status parse_line(catena_rules *rules, workspace *work, conllu_span text, bool *given)
{
    conllu_span name = take_token(&text);
    if (name.size == 0)
        return CONLLU_OK;
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++)
        if (span_is(name, side_name(side)))
            return parse_rank(&rules->ranks, work, text, side);
    rule_set set = SET_TIE_LEFT;
    while (set < RULE_SETS && !span_is(name, set_names[set]))
        set++;
    if (set == RULE_SETS)
        return workspace_blame(work, 0,
                               "'%s' is no set; the sets are tie-left, tie-right, right-first, "
                               "pair-left, pair-right and last, and a rank starts with left or "
                               "right",
                               quoted(name).text);
    if (given[set])
        return workspace_blame(work, 0, "the set %s is given twice", set_names[set]);
    given[set] = true;
    if (!span_is(take_token(&text), "=") || !span_is(take_token(&text), "["))
        return workspace_blame(work, 0, "expected '%s = [LABEL ...]'", set_names[set]);
    for (conllu_span token; !span_is(token = take_token(&text), "]");) {
        conllu_status status = token.size > 0
                                   ? add_label(rules, work, set, token)
                                   : workspace_blame(work, 0, "the line ends before its ']'");
        if (status != CONLLU_OK)
            return status;
    }
    conllu_span rest = take_token(&text);
    return rest.size == 0 ? CONLLU_OK
                          : workspace_blame(work, 0, "'%s' follows the ']'", quoted(rest).text);
}

/* Asking for every set is what shows that a file was cut off between lines. */
static conllu_status finish(catena_rules *rules, workspace *work, const bool *given)
{
    for (rule_set set = SET_TIE_LEFT; set < RULE_SETS; set++)
        if (!given[set] && !(rules->ranks.given && compares_sides(set)))
            return workspace_blame(work, 0,
                                   "the file ends without the set %s; an empty one is '%s = []'",
                                   set_names[set], set_names[set]);
    return rules->ranks.given ? ranks_finish(&rules->ranks, work) : CONLLU_OK;
}

conllu_status rules_parse(catena_rules *rules, workspace *work, conllu_span text)
{
    bool given[RULE_SETS] = {false};
    size_t lines = 0;
    conllu_status status = CONLLU_OK;
    memset(rules, 0, sizeof *rules);
    text.size -= span_ends(text, "\n");
    for (conllu_span line; status == CONLLU_OK && span_split(&text, '\n', &line); lines++) {
        status = parse_line(rules, work, span_before(line, span_find(line, '#')), given);
        if (status == CONLLU_OK)
            status = refuse_mixture(rules, work, given);
    }
    if (status == CONLLU_OK)
        status = finish(rules, work, given);
    work->line = lines - 1;
    return status;
}
