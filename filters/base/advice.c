#include "base/advice.h"

enum { LOOKED_AT = 14, CONLLX_WIDTH = 8, MOST_LINES = 1000 };

/* What the lines of a sentence that are no comments have in common. */
typedef struct {
    size_t lines;
    size_t tabless; /* these count for nothing below, nor do ranges and empty nodes */
    size_t strays;  /* those of them that conllu-fix could make nothing of */
    bool opened;    /* by a tag <s> */
    bool has_text;
    size_t rows;
    size_t narrowest;
    size_t widest;
    size_t in_sequence; /* rows that start with their own number */
    size_t numbers[LOOKED_AT];
    size_t blanks[LOOKED_AT];
    conllu_span declared;
} shape;

static bool is_number(conllu_span field)
{
    uint64_t number;
    return span_to_number(span_from(field, span_starts(field, "-")), &number);
}

/* Leniently, unlike conllu_id_parse: "01-02" is a range too. */
static bool is_range_or_empty_node(conllu_span id)
{
    size_t at = span_find(id, '-') < id.size ? span_find(id, '-') : span_find(id, '.');
    return at < id.size && is_number(span_before(id, at)) && is_number(span_from(id, at + 1));
}

static conllu_span trimmed(conllu_span line)
{
    while (span_starts(line, "\xef\xbb\xbf"))
        line = span_from(line, 3);
    while (span_ends(line, " ") || span_ends(line, "\t") || span_ends(line, "\r"))
        line.size--;
    return line;
}

static void add_row(shape *s, conllu_span line)
{
    uint64_t id;
    s->rows++;
    s->in_sequence +=
        span_to_number(span_before(line, span_find(line, '\t')), &id) && id == s->rows;
    size_t width = 0;
    for (conllu_span field; span_split(&line, '\t', &field); width++) {
        if (width < LOOKED_AT) {
            s->numbers[width] += is_number(field);
            s->blanks[width] += span_is(field, "_");
        }
    }
    s->narrowest = width < s->narrowest ? width : s->narrowest;
    s->widest = width > s->widest ? width : s->widest;
}

static bool is_tag(conllu_span line)
{
    return span_starts(line, "<") && span_ends(line, ">");
}

/* Its columns can be told apart: they are as many as in CoNLL-U or CoNLL-X, or are aligned. */
static bool is_typed_row(conllu_span line)
{
    size_t count = 0;
    bool aligned = false;
    for (conllu_span item; span_split(&line, ' ', &item); count++)
        aligned |= item.size == 0;
    return aligned || count == CONLLU_COLUMNS || count == CONLLX_WIDTH;
}

static void add_tabless(shape *s, conllu_span line)
{
    bool numbered = line.data[0] >= '0' && line.data[0] <= '9';
    s->tabless++;
    s->opened |= span_is(line, "<s>") || (is_tag(line) && span_starts(line, "<s "));
    /* A number alone is the ID of a token that is a line break. */
    s->strays += !is_tag(line) && !is_number(line) &&
                 !(numbered ? is_typed_row(line) : s->has_text && s->rows == 0);
}

static shape shape_of(conllu_span source)
{
    shape s = {.narrowest = SIZE_MAX};
    for (conllu_span line; s.lines < MOST_LINES && span_split(&source, '\n', &line);) {
        line = trimmed(line);
        size_t equals = span_find(line, '=');
        bool comment = span_starts(line, "#");
        if (comment && equals < line.size &&
            span_ends(trimmed(span_before(line, equals)), "global.columns"))
            s.declared = span_from(line, equals + 1);
        s.has_text |= span_starts(line, "# text =");
        if (line.size == 0 || comment)
            continue;
        s.lines++;
        size_t tab = span_find(line, '\t');
        if (tab == line.size)
            add_tabless(&s, line);
        else if (!is_range_or_empty_node(span_before(line, tab)))
            add_row(&s, line);
    }
    return s;
}

static bool holds_numbers(const shape *s, size_t position)
{
    return s->numbers[position] == s->rows;
}

/* Those of a file that is still to be parsed are "_". */
static bool holds_heads(const shape *s, size_t position)
{
    return s->numbers[position] + s->blanks[position] == s->rows;
}

static const char *layout_of(const shape *s)
{
    if (s->rows == 0 || s->tabless > 0 || s->declared.data)
        return NULL;
    size_t width = s->narrowest == s->widest ? s->widest : 0;
    if (width == 4 && s->in_sequence < s->rows && !holds_numbers(s, 1) && holds_numbers(s, 2) &&
        s->numbers[3] == 0)
        return "malt";
    if (!holds_numbers(s, 0))
        return NULL;
    if (width == 7 && holds_heads(s, 5) && s->numbers[6] == 0)
        return "corenlp";
    if (s->narrowest >= LOOKED_AT && !holds_numbers(s, CONLLU_HEAD) &&
        (holds_numbers(s, 8) || holds_numbers(s, 9)))
        return "conll2009";
    return s->narrowest > CONLLU_COLUMNS && holds_heads(s, CONLLU_HEAD) ? "extra" : NULL;
}

const char *likely_layout(conllu_span source)
{
    shape s = shape_of(source);
    return layout_of(&s);
}

/* Several lines agree on their columns, and those are not CoNLL-U's, nor the first of CoNLL-U's. */
static bool has_other_columns(const shape *s)
{
    if (s->rows < 2 || s->tabless > 0 || s->narrowest != s->widest || s->declared.data)
        return false;
    if (s->widest < CONLLX_WIDTH || s->widest > CONLLU_COLUMNS)
        return true;
    if (s->numbers[CONLLU_ID] == 0)
        return true;
    for (size_t position = 1; position < s->widest; position++)
        if (s->numbers[CONLLU_HEAD] == 0 && holds_numbers(s, position))
            return true;
    return false;
}

static bool is_layout(const char *names)
{
    conllu_reader *reader = conllu_reader_new(CONLLU_MODE_WORDS);
    bool accepted = reader && conllu_reader_set_layout(reader, names) == CONLLU_OK;
    conllu_reader_free(reader);
    return accepted;
}

advice declaration_advice(conllu_span names)
{
    static const advice general = {"; name the columns with --layout"};
    advice a = general;
    size_t size = strlen(a.text);
    char separator = '=';
    bool prefixed = !list_has(names, ' ', span_of("ID"));
    for (conllu_span name; span_split(&names, ' ', &name);) {
        while (prefixed && span_find(name, ':') + 1 < name.size)
            name = span_from(name, span_find(name, ':') + 1);
        if (name.size == 0)
            continue;
        if (size + name.size + 2 > sizeof a.text)
            return general;
        size += (size_t)snprintf(a.text + size, sizeof a.text - size, "%c%.*s", separator,
                                 (int)name.size, name.data);
        separator = ',';
    }
    /* The prefixes may have been all that told two columns apart. */
    return separator == ',' && is_layout(strchr(a.text, '=') + 1) ? a : general;
}

static advice advise_layout(const shape *s)
{
    advice a = {""};
    const char *name = layout_of(s);
    if (name)
        snprintf(a.text, sizeof a.text, "; this looks like the layout '%s': try --layout=%s", name,
                 name);
    else if (s->declared.data && !list_has(s->declared, ' ', span_of("ID")))
        a = declaration_advice(s->declared);
    else if (has_other_columns(s))
        a = (advice){"; for other columns, list their names, as in --layout=ID,FORM,HEAD,DEPREL"};
    return a;
}

advice layout_advice(conllu_span source)
{
    shape s = shape_of(source);
    return advise_layout(&s);
}

static bool is_ordinary(const shape *s)
{
    return s->rows > 0 && s->narrowest == CONLLU_COLUMNS && s->widest == CONLLU_COLUMNS &&
           holds_numbers(s, CONLLU_ID) && holds_heads(s, CONLLU_HEAD);
}

static bool fix_helps(const conllu_sentence *sentence, const shape *s)
{
    const conllu_error *error = conllu_sentence_error(sentence);
    bool usual = conllu_sentence_columns(sentence).size == 0;
    switch (error->fault) {
    case CONLLU_FAULT_SPACES:
        return s->strays == 0 || !usual;
    case CONLLU_FAULT_ID:
        return s->rows > 0 && s->strays == 0;
    case CONLLU_FAULT_HEAD:
        return usual ? s->rows == 1 || s->numbers[CONLLU_HEAD] + s->blanks[CONLLU_HEAD] > 0
                     : conllu_sentence_layout(sentence) != CONLLU_LAYOUT_NUMBERED;
    case CONLLU_FAULT_CYCLE:
        return true;
    case CONLLU_FAULT_FORMAT: /* the reader has cut such lines off before word 1 */
        return conllu_sentence_symptom(sentence) == CONLLU_SYMPTOM_PLAIN_TEXT && s->strays == 0 &&
               (s->rows > 0 ? is_ordinary(s) : s->opened || s->has_text);
    default:
        return false;
    }
}

const char *reading_cause(const conllu_sentence *sentence)
{
    if (conllu_sentence_symptom(sentence) == CONLLU_SYMPTOM_BRACKETS)
        return "brackets or JSON where CoNLL-U was expected; "
               "'conllu-catena -r' with --format reads exported trees";
    if (conllu_sentence_symptom(sentence) == CONLLU_SYMPTOM_MODEL)
        return "this is a model from conllu-train, not a treebank";
    return conllu_sentence_error(sentence)->cause;
}

advice reading_advice(const conllu_sentence *sentence)
{
    const conllu_error *error = conllu_sentence_error(sentence);
    if (error->fault == CONLLU_FAULT_ENCODING)
        return (advice){ENCODING_REMEDY};
    if (conllu_sentence_words(sentence) > 0 || error->fault == CONLLU_FAULT_LIMIT)
        return (advice){""};
    if (span_contains(conllu_sentence_source(sentence), span_of("\x1b[")))
        return (advice){"; the text holds a terminal's colour codes, as from grep --color=always"};
    shape s = shape_of(conllu_sentence_source(sentence));
    bool given = conllu_sentence_layout(sentence) != CONLLU_LAYOUT_NONE;
    bool named = conllu_sentence_columns(sentence).size > 0;
    advice a = {""};
    if (given && error->fault == CONLLU_FAULT_LAYOUT && is_ordinary(&s))
        a = (advice){"; this looks like ordinary CoNLL-U, which needs no --layout"};
    else if (given ? error->fault == CONLLU_FAULT_LAYOUT && layout_of(&s) : !named)
        a = advise_layout(&s);
    if (!a.text[0] && fix_helps(sentence, &s))
        a = (advice){"; try conllu-fix"};
    return a;
}
