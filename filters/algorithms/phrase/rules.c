#include "algorithms/phrase/rules.h"

#include "algorithms/tree/marks.h"

static const char *const set_names[RULE_SETS] = {"tie-left",  "tie-right",  "right-first",
                                                 "pair-left", "pair-right", "last"};

const char *rules_shipped(const char *name)
{
    static const struct {
        const char *name;
        const char *text;
    } shipped[] = {
#include "catena-rules.inc"
    };
    for (size_t i = 0; i < COUNT_OF(shipped); i++)
        if (strcmp(name, shipped[i].name) == 0)
            return shipped[i].text;
    return NULL;
}

static bool matches(conllu_span deprel, const char *label, bool with_subtypes)
{
    if (!with_subtypes)
        return span_is(deprel, label);
    deprel = deprel_without_marks(deprel);
    return span_starts(deprel, label) &&
           (deprel.size == strlen(label) || deprel.data[strlen(label)] == ':');
}

label_traits rules_traits(const void *rules, conllu_span deprel)
{
    const catena_rules *r = rules;
    label_traits traits = 0;
    for (uint32_t i = 0; i < r->count; i++) {
        rule_set set = r->labels[i].set;
        if (traits_in(traits, set) ||
            !matches(deprel, r->labels[i].text, r->labels[i].with_subtypes))
            continue;
        traits |= 1U << set;
        if (set == SET_TIE_LEFT || set == SET_TIE_RIGHT)
            traits |= (i + 1) << (8 + 8 * set);
    }
    return traits;
}

static bool is_one_of(char byte, const char *bytes)
{
    return byte != '\0' && strchr(bytes, byte);
}

/* A name, a label or one of "=[]"; empty at the end of the line. */
static conllu_span take_token(conllu_span *line)
{
    while (line->size > 0 && is_one_of(line->data[0], " \t,"))
        *line = span_from(*line, 1);
    size_t size = 0;
    while (size < line->size && !is_one_of(line->data[size], " \t,=[]"))
        size++;
    conllu_span token = span_before(*line, size == 0 && line->size > 0 ? 1 : size);
    *line = span_from(*line, token.size);
    return token;
}

static conllu_status add_label(catena_rules *rules, workspace *work, size_t line, rule_set set,
                               conllu_span token)
{
    bool with_subtypes = span_ends(token, ":*");
    conllu_span label = span_before(token, token.size - (with_subtypes ? 2 : 0));
    if (label.size == 0 || is_one_of(label.data[0], "=[") || span_find(label, '*') < label.size)
        return workspace_blame(work, line, "'%s' is no label; write one as flat, flat:vv or flat:*",
                               quoted(token).text);
    if (label.size >= RULES_LABEL_SIZE || rules->count == RULES_MOST_LABELS)
        return workspace_blame(work, line, "the limit is %d labels of %d bytes each",
                               RULES_MOST_LABELS, RULES_LABEL_SIZE - 1);
    memcpy(rules->labels[rules->count].text, label.data, label.size);
    rules->labels[rules->count].with_subtypes = with_subtypes;
    rules->labels[rules->count++].set = set;
    return CONLLU_OK;
}

static conllu_status parse_line(catena_rules *rules, workspace *work, size_t line, conllu_span text,
                                bool *given)
{
    conllu_span name = take_token(&text);
    if (name.size == 0)
        return CONLLU_OK;
    rule_set set = SET_TIE_LEFT;
    while (set < RULE_SETS && !span_is(name, set_names[set]))
        set++;
    if (set == RULE_SETS)
        return workspace_blame(work, line,
                               "'%s' is no set; the sets are tie-left, tie-right, right-first, "
                               "pair-left, pair-right and last",
                               quoted(name).text);
    if (given[set])
        return workspace_blame(work, line, "the set %s is given twice", set_names[set]);
    given[set] = true;
    if (!span_is(take_token(&text), "=") || !span_is(take_token(&text), "["))
        return workspace_blame(work, line, "expected '%s = [LABEL ...]'", set_names[set]);
    for (conllu_span token; !span_is(token = take_token(&text), "]");) {
        conllu_status status = token.size > 0
                                   ? add_label(rules, work, line, set, token)
                                   : workspace_blame(work, line, "the line ends before its ']'");
        if (status != CONLLU_OK)
            return status;
    }
    conllu_span rest = take_token(&text);
    return rest.size == 0 ? CONLLU_OK
                          : workspace_blame(work, line, "'%s' follows the ']'", quoted(rest).text);
}

conllu_status rules_parse(catena_rules *rules, workspace *work, conllu_span text)
{
    bool given[RULE_SETS] = {false};
    size_t lines = 0;
    memset(rules, 0, sizeof *rules);
    text.size -= span_ends(text, "\n");
    for (conllu_span line; span_split(&text, '\n', &line); lines++) {
        conllu_status status =
            parse_line(rules, work, lines, span_before(line, span_find(line, '#')), given);
        if (status != CONLLU_OK)
            return status;
    }
    /* Asking for every set is what shows that a file was cut off between lines. */
    for (rule_set set = SET_TIE_LEFT; set < RULE_SETS; set++)
        if (!given[set])
            return workspace_blame(work, lines - 1,
                                   "the file ends without the set %s; an empty one is '%s = []'",
                                   set_names[set], set_names[set]);
    return CONLLU_OK;
}
