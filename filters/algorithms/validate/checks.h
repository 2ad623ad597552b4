/* The checks of a sentence, and what they share: its rows, what is known of it, the findings. */
#ifndef VALIDATE_CHECKS_H
#define VALIDATE_CHECKS_H

#include "algorithms/tree/graphs.h"
#include "algorithms/validate/findings.h"
#include "algorithms/validate/grammar.h"
#include "algorithms/validate/unicode.h"
#include "base/memo.h"

/* A line of ten columns. */
typedef struct {
    const char *text;
    uint32_t starts[CONLLU_COLUMNS + 1]; /* of each field, and of one more after the last */
    uint32_t line;                       /* counted from the sentence's first */
    node_id id;
    uint16_t blamed; /* a bit for each column that level 1 has blamed, for level 2 to pass over */
    uint16_t misc;   /* from grammar_misc() */
    bool covered;    /* it is a word in a range */
} check_row;

typedef struct {
    size_t count;
    uint64_t line;     /* of the first */
    conllu_span value; /* the first one's value */
} comment_tally;

typedef struct {
    conllu_span text;
    uint64_t line;
    size_t rows;
    conllu_id words;
    bool has_bad_line;       /* some line is no row, so the rows may be misjudged */
    bool comments_misplaced; /* so the comments may be misjudged */
    uint32_t *word_nodes;    /* by ID, the word's row plus 1; NULL unless the IDs are right */
    const conllu_id *heads;  /* by ID; set by check_tree() */
    const check_row *dummy;  /* the dummy root, or NULL */
    bool dummy_blamed;
    size_t edges;
    comment_tally comments[COMMENT_OTHER];
} checked_sentence;

/* Start with {0}, and set the level. */
typedef struct {
    conllu_span declared; /* the columns of CoNLL-U Plus, if the text is that */
    buffer rearranged;    /* for in_usual_columns */
    unsigned level;
    findings found;
    uint64_t sentences;
    uint64_t words;

    workspace *work;
    checked_sentence now;
    check_row *rows;
    size_t rows_capacity;
    graph_edge *edges; /* between nodes: 0 is the root, and the others are rows plus 1 */
    size_t edges_capacity;
    conllu_sentence *parsed; /* for asking the library what it makes of some text */
    normalizer unicode;
    memo tags;
    memo labels;
    memo enhanced_labels;
} checker;

/* checker.c runs these in this order. */
void check_note_comment(checker *c, conllu_span comment, uint64_t line);
void check_ids(checker *c);
void check_tree(checker *c);
void check_fields(checker *c);
void check_graph(checker *c);
void check_comments(checker *c);

/* If the row is the dummy root, say that this is the cause, once, and return true. */
bool check_blame_dummy(checker *c, const check_row *row, check_id check);

static inline conllu_span row_field(const check_row *row, conllu_column column)
{
    return (conllu_span){row->text + row->starts[column],
                         row->starts[column + 1] - row->starts[column] - 1};
}

static inline bool field_is_blamed(const check_row *row, conllu_column column)
{
    return row->blamed >> column & 1;
}

#define ROW_FAULT(c, row, check, ...)                                                              \
    findings_add(&(c)->found, check, (c)->now.line + (row)->line, __VA_ARGS__)

#endif
