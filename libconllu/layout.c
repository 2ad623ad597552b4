/* The names of columns: the usual ten, those that a file declares, and those of a caller. */
#include "internal.h"

#include <strings.h>

const conllu_layout conllu_standard_layout = {.position = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9},
                                              .width = CONLLU_COLUMNS};
const conllu_layout conllu_narrow_layout = {
    .position = {0, 1, 2, 3, 4, 5, 6, 7, CONLLU_ABSENT, CONLLU_ABSENT}, .width = CONLLU_NARROW};

#define ANY_MORE "..."
#define OTHER_COLUMN ((conllu_column)CONLLU_COLUMNS)

static const struct {
    char name[10];
    char columns[96];
} known_layouts[] = {
    {"corenlp", "ID FORM LEMMA XPOS NER HEAD DEPREL"},
    {"conll2009", "ID FORM LEMMA PLEMMA XPOS PPOS FEATS PFEAT HEAD PHEAD DEPREL PDEPREL FILLPRED "
                  "PRED " ANY_MORE},
    {"malt", "FORM XPOS HEAD DEPREL"},
    {"extra", "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC " ANY_MORE},
};

const char *conllu_column_name(conllu_column column)
{
    static const char names[CONLLU_COLUMNS][8] = {"ID",    "FORM", "LEMMA",  "UPOS", "XPOS",
                                                  "FEATS", "HEAD", "DEPREL", "DEPS", "MISC"};
    return (unsigned)column < CONLLU_COLUMNS ? names[column] : NULL;
}

static bool take_name(conllu_span *names, const char *separators, conllu_span *name)
{
    const char *end = names->data + names->size;
    const char *start = names->data;
    while (start < end && *start && strchr(separators, *start))
        start++;
    const char *stop = start;
    while (stop < end && !(*stop && strchr(separators, *stop)))
        stop++;
    *name = (conllu_span){start, (size_t)(stop - start)};
    *names = (conllu_span){stop, (size_t)(end - stop)};
    return name->size > 0;
}

static conllu_column column_named(conllu_span name, bool any_case)
{
    conllu_column column = CONLLU_ID;
    for (const char *own; (own = conllu_column_name(column)); column++)
        if (name.size == strlen(own) &&
            (any_case ? strncasecmp : strncmp)(name.data, own, name.size) == 0)
            break;
    return column;
}

static void add_column(conllu_layout *layout, conllu_span name)
{
    conllu_column column = column_named(name, layout->given);
    bool usual = column != OTHER_COLUMN;
    if (layout->width == CONLLU_ABSENT - 1 ||
        layout->names_size + name.size >= sizeof layout->names)
        layout->problem = CONLLU_DECLARATION " is longer than 511 bytes";
    else if (usual && layout->position[column] != CONLLU_ABSENT)
        layout->problem = CONLLU_DECLARATION " names a column twice";
    if (layout->problem)
        return;
    if (usual)
        layout->position[column] = layout->width;
    if (layout->width++ > 0)
        layout->names[layout->names_size++] = ' ';
    memcpy(layout->names + layout->names_size, usual ? conllu_column_name(column) : name.data,
           name.size);
    layout->names_size += name.size;
    layout->named = layout->width;
    layout->keeps_spaces = !usual || column == CONLLU_FORM || column == CONLLU_LEMMA;
}

static void start_layout(conllu_layout *layout, bool given)
{
    *layout = (conllu_layout){.given = given};
    memset(layout->position, CONLLU_ABSENT, sizeof layout->position);
}

/* Naming the usual ten is the same as naming nothing. */
static void finish_layout(conllu_layout *layout)
{
    if (!layout->problem && !layout->open && !layout->numbered && layout->width == CONLLU_COLUMNS &&
        memcmp(layout->position, conllu_standard_layout.position, CONLLU_COLUMNS) == 0)
        layout->names_size = 0;
}

void conllu_layout_declare(conllu_layout *layout, conllu_span names)
{
    if (layout->given)
        return;
    start_layout(layout, false);
    for (conllu_span name; !layout->problem && take_name(&names, " \t\r", &name);)
        add_column(layout, name);
    if (!layout->problem && layout->position[CONLLU_ID] == CONLLU_ABSENT)
        layout->problem = CONLLU_DECLARATION " has no column ID";
    finish_layout(layout);
}

const char *conllu_layout_give(conllu_layout *layout, const char *text)
{
    static const char separators[] = ", \t\r\n";
    for (size_t i = 0; i < sizeof known_layouts / sizeof *known_layouts; i++)
        if (strcasecmp(text, known_layouts[i].name) == 0)
            text = known_layouts[i].columns;
    conllu_span names = {text, strlen(text)};
    start_layout(layout, true);
    unsigned usual = 0;
    for (conllu_span rest = names, name; take_name(&rest, separators, &name);)
        usual |= 1U << column_named(name, true);
    if ((usual & ~(1U << OTHER_COLUMN)) == 0)
        return "is not corenlp, conll2009, malt, extra, or a list such as ID,FORM,HEAD,DEPREL";
    if (text[0] == ',' || strstr(text, ",,") || conllu_scan_unsound(text, names.size) < names.size)
        return "has a column with no name; call it _";
    layout->numbered = !(usual & 1U << CONLLU_ID);
    if (layout->numbered)
        add_column(layout, (conllu_span){"ID", 2});
    for (conllu_span name; !layout->problem && take_name(&names, separators, &name);) {
        if (layout->open)
            return "has a column after " ANY_MORE;
        layout->open = conllu_equals(name, ANY_MORE);
        if (!layout->open)
            add_column(layout, name);
    }
    layout->keeps_spaces |= layout->open;
    finish_layout(layout);
    return layout->problem ? layout->problem + sizeof CONLLU_DECLARATION : NULL;
}

unsigned conllu_sentence_position(const conllu_sentence *sentence, conllu_span name)
{
    const conllu_layout *layout = sentence ? conllu_layout_of(sentence) : &conllu_standard_layout;
    conllu_column column = column_named(name, true);
    if (column != OTHER_COLUMN)
        return layout->position[column];
    conllu_span names = {layout->names, layout->names_size};
    conllu_span other;
    for (unsigned position = 0; take_name(&names, " ", &other); position++)
        if (other.size == name.size && strncasecmp(other.data, name.data, name.size) == 0)
            return position;
    return CONLLU_ABSENT;
}
