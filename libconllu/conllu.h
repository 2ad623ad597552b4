/* libconllu: read, hold, edit and write CoNLL-U sentences. See libconllu(3).
 *
 * There is no global state: different handles may be used on different threads at once.
 * A _new function returns NULL when memory runs out; a _free function accepts NULL. */
#ifndef CONLLU_H
#define CONLLU_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

#define CONLLU_VERSION "1.2.0"
#define CONLLU_MAX_WORDS 100000   /* in a sentence, not counting a dummy root at either end */
#define CONLLU_MAX_BYTES 67108864 /* in a sentence */
#define CONLLU_NO_HEAD UINT32_MAX /* HEAD is "_" */
#define CONLLU_ABSENT UINT8_MAX   /* the position of a column that a sentence lacks */
#define CONLLU_PADDING 16         /* bytes that may be read past the end of any field */
#define CONLLU_DUMMY_FORM "<ROOT>"

typedef struct conllu_reader conllu_reader;
typedef struct conllu_sentence conllu_sentence;
typedef struct conllu_tree conllu_tree;

/* Words count from 1; 0 is the root. */
typedef uint32_t conllu_id;

/* Borrowed text, with no terminating NUL. */
typedef struct conllu_span {
    const char *data;
    size_t size;
} conllu_span;

typedef enum conllu_status {
    CONLLU_OK,
    CONLLU_END,        /* no more input */
    CONLLU_MALFORMED,  /* this sentence is faulty; the next can be read */
    CONLLU_UNREADABLE, /* this input cannot be read any further */
    CONLLU_NO_MEMORY,
    CONLLU_INVALID /* a wrong argument; nothing was changed */
} conllu_status;

typedef enum conllu_column {
    CONLLU_ID,
    CONLLU_FORM,
    CONLLU_LEMMA,
    CONLLU_UPOS,
    CONLLU_XPOS,
    CONLLU_FEATS,
    CONLLU_HEAD,
    CONLLU_DEPREL,
    CONLLU_DEPS,
    CONLLU_MISC
} conllu_column;
#define CONLLU_COLUMNS 10

typedef enum conllu_fault {
    CONLLU_FAULT_SYSTEM,   /* a read or an allocation failed */
    CONLLU_FAULT_FORMAT,   /* not CoNLL-U at all */
    CONLLU_FAULT_ENCODING, /* not text in the expected encoding */
    CONLLU_FAULT_LIMIT,    /* past CONLLU_MAX_WORDS or CONLLU_MAX_BYTES */
    CONLLU_FAULT_CUT_OFF,  /* the input ends too soon, or seems to */
    CONLLU_FAULT_LAYOUT,   /* columns or blank lines */
    CONLLU_FAULT_SPACES,   /* spaces in place of tabs */
    CONLLU_FAULT_ID,
    CONLLU_FAULT_HEAD,
    CONLLU_FAULT_CYCLE
} conllu_fault;

/* What else is known of a fault, for a caller that suggests remedies. */
typedef enum conllu_symptom {
    CONLLU_SYMPTOM_NONE,
    CONLLU_SYMPTOM_PAST_END,   /* a HEAD or a range refers past the last word */
    CONLLU_SYMPTOM_PLAIN_TEXT, /* a line has no tab */
    CONLLU_SYMPTOM_BRACKETS,   /* the text is bracketed trees, or JSON */
    CONLLU_SYMPTOM_MODEL       /* the file is a parser's model */
} conllu_symptom;

typedef struct conllu_error {
    conllu_fault fault;
    uint64_t line;      /* from 1; 0 if the fault is in no line */
    const char *column; /* its name, or NULL */
    const char *cause;  /* English; quotes input cut short, but not escaped */
} conllu_error;

const char *conllu_version(void);
/* "ID" to "MISC"; NULL for any other value. */
const char *conllu_column_name(conllu_column column);

/* Reading */

typedef enum conllu_mode {
    CONLLU_MODE_TREES,  /* with every check */
    CONLLU_MODE_GRAPHS, /* heads may form cycles */
    CONLLU_MODE_WORDS   /* HEAD is not read, so none has a tree */
} conllu_mode;

/* As read(2): the number of bytes stored, 0 at the end, or -1 with errno set. */
typedef ptrdiff_t conllu_read_function(void *context, char *buffer, size_t size);

conllu_reader *conllu_reader_new(conllu_mode mode);
void conllu_reader_free(conllu_reader *reader);

/* Start a new input, which stays the caller's to close or free. `encoding` is a name for
 * iconv(3), or NULL for UTF-8; an unknown one is CONLLU_INVALID. A byte-order mark overrides it. */
conllu_status conllu_reader_open(conllu_reader *reader, conllu_read_function *function,
                                 void *context, const char *encoding);
conllu_status conllu_reader_open_fd(conllu_reader *reader, int fd, const char *encoding);
conllu_status conllu_reader_open_memory(conllu_reader *reader, conllu_span text,
                                        const char *encoding);

/* Read other columns, whatever the input declares: "corenlp", "conll2009", "malt", "extra", or
 * names such as "ID,FORM,HEAD,DEPREL"; see conllu(5). NULL undoes it. Call it before an input's
 * first read; it also holds for later inputs. Sentences are written in the same layout. */
conllu_status conllu_reader_set_layout(conllu_reader *reader, const char *layout);

/* Read into `sentence`, which borrows from the reader until the reader is next used. A paragraph
 * of comments alone is a sentence with no words. After CONLLU_MALFORMED the sentence has its
 * source and lines but no words. After the other errors, the next read gives CONLLU_END. */
conllu_status conllu_reader_read(conllu_reader *reader, conllu_sentence *sentence);

/* Move about `size` bytes of whole sentences to `part`, to be read there, on any thread, as they
 * would be here: line numbers, mode and errors go along. False at the end of the input. */
bool conllu_reader_split(conllu_reader *reader, conllu_reader *part, size_t size);

/* Sentences. What they return is theirs, and valid until they are read into again; the heads
 * also move when a line is added. */

conllu_sentence *conllu_sentence_new(void);
void conllu_sentence_free(conllu_sentence *sentence);

/* Give `sentence` its own copy of the first sentence of `text`, or of `other` with its edits. */
conllu_status conllu_sentence_parse(conllu_sentence *sentence, conllu_span text);
conllu_status conllu_sentence_copy(conllu_sentence *sentence, const conllu_sentence *other);

/* Why the last read, parse or copy failed. After CONLLU_OK: a warning, or NULL. */
const conllu_error *conllu_sentence_error(const conllu_sentence *sentence);
conllu_symptom conllu_sentence_symptom(const conllu_sentence *sentence);

/* The text that the sentence was read from, as UTF-8 with LF line ends but not tidied further. */
conllu_span conllu_sentence_source(const conllu_sentence *sentence);

/* The names from "# global.columns" or a layout that are in force; empty if there are none. */
conllu_span conllu_sentence_columns(const conllu_sentence *sentence);
bool conllu_sentence_has_column(const conllu_sentence *sentence, conllu_column column);

typedef enum conllu_layout_kind {
    CONLLU_LAYOUT_NONE,    /* the columns are the usual ones, or those that the input declares */
    CONLLU_LAYOUT_GIVEN,   /* by conllu_reader_set_layout */
    CONLLU_LAYOUT_NUMBERED /* given without ID: the reader adds it first, and it is not written */
} conllu_layout_kind;
conllu_layout_kind conllu_sentence_layout(const conllu_sentence *sentence);

/* Where a column such as "head" or "PARSEME:MWE" stands in the lines, from 0, or CONLLU_ABSENT.
 * Letter case does not count. A NULL sentence has the usual ten, so that gives a conllu_column. */
unsigned conllu_sentence_position(const conllu_sentence *sentence, conllu_span name);

/* Put "_" at these positions of every line but the comments. None may be that of ID. */
conllu_status conllu_sentence_blank(conllu_sentence *sentence, const uint8_t *positions,
                                    size_t count);

conllu_id conllu_sentence_words(const conllu_sentence *sentence);
/* Indexed by ID. Element 0 is 0. */
const conllu_id *conllu_sentence_heads(const conllu_sentence *sentence);
/* The sentence has words, and each has a head. */
bool conllu_sentence_has_tree(const conllu_sentence *sentence);

/* The line of the first comment "# key = value", and its value; false if there is none.
 * `line` and `value` may be NULL. */
bool conllu_sentence_comment(const conllu_sentence *sentence, const char *key, size_t *line,
                             conllu_span *value);
/* Replace that comment's value, or add it after the leading comments. With value.data NULL,
 * remove it. */
conllu_status conllu_sentence_set_comment(conllu_sentence *sentence, const char *key,
                                          conllu_span value);
/* Add any comment before this line, or at the end. `text` starts with "#". */
conllu_status conllu_sentence_insert_comment(conllu_sentence *sentence, size_t line,
                                             conllu_span text);

/* Words, for 1 <= id <= conllu_sentence_words(). A column that the sentence lacks reads as "_". */

conllu_span conllu_word_field(const conllu_sentence *sentence, conllu_id id, conllu_column column);
/* One column of all words at once, into fields[1] to fields[words]. */
void conllu_sentence_fields(const conllu_sentence *sentence, conllu_column column,
                            conllu_span *fields);
size_t conllu_word_line(const conllu_sentence *sentence, conllu_id id);

/* `value` is copied. It must be UTF-8 with no tab, line end or NUL, and not for ID or HEAD. */
conllu_status conllu_word_set_field(conllu_sentence *sentence, conllu_id id, conllu_column column,
                                    conllu_span value);
/* Does not look for cycles, so that a tree may be rebuilt in any order. */
conllu_status conllu_word_set_head(conllu_sentence *sentence, conllu_id id, conllu_id head);

/* Add a word of "_" fields that gets this ID, or take one out and give its dependents its head.
 * HEAD, DEPS, ranges and empty nodes are renumbered. After CONLLU_NO_MEMORY, discard the edits. */
conllu_status conllu_word_insert(conllu_sentence *sentence, conllu_id id);
conllu_status conllu_word_remove(conllu_sentence *sentence, conllu_id id);
/* Remove each word for which gone[id] holds, in linear time. One must stay. */
conllu_status conllu_sentence_remove_words(conllu_sentence *sentence, const bool *gone);

/* Lines, for 0 <= line < conllu_sentence_lines(). The closing blank line is not one. */

typedef enum conllu_kind {
    CONLLU_KIND_WORD,
    CONLLU_KIND_RANGE,
    CONLLU_KIND_EMPTY_NODE,
    CONLLU_KIND_COMMENT,
    CONLLU_KIND_UNREAD /* in a malformed sentence, any line but a comment */
} conllu_kind;

size_t conllu_sentence_lines(const conllu_sentence *sentence);
conllu_kind conllu_line_kind(const conllu_sentence *sentence, size_t line);
/* The line's number in the input, from 1. Line 0 has one even in a sentence without lines. */
uint64_t conllu_line_number(const conllu_sentence *sentence, size_t line);
/* Without the line end, and without edits to its fields; empty for an inserted word. */
conllu_span conllu_line_text(const conllu_sentence *sentence, size_t line);
/* "_" for a comment or an unread line. */
conllu_span conllu_line_field(const conllu_sentence *sentence, size_t line, conllu_column column);
conllu_span conllu_line_field_at(const conllu_sentence *sentence, size_t line, unsigned position);

/* As conllu_word_set_field, for a range or an empty node too. */
conllu_status conllu_line_set_field(conllu_sentence *sentence, size_t line, conllu_column column,
                                    conllu_span value);

/* Remove each line for which gone[line] holds; none may be a word. An empty node takes its edges in
 * DEPS along, and the empty nodes after it are renumbered. */
conllu_status conllu_sentence_remove_lines(conllu_sentence *sentence, const bool *gone);

/* IDs */

/* "3" is {WORD, 3, 0}, "3-4" is {RANGE, 3, 4}, "3.1" is {EMPTY_NODE, 3, 1}; all else is UNREAD. */
typedef struct conllu_node {
    conllu_kind kind;
    conllu_id word;
    uint32_t second;
} conllu_node;
conllu_node conllu_id_parse(conllu_span text);

/* The new ID of a word or an empty node. A faulty DEPS may ask for one that does not exist. */
typedef conllu_node conllu_node_map(const void *context, conllu_node old);

/* Reorder the words and empty nodes by their new IDs; HEAD, DEPS and ranges follow. CONLLU_INVALID
 * if the new IDs repeat or leave a gap, or the words of a range are neither in a row nor reversed.
 * The edges of each DEPS keep their order. */
conllu_status conllu_sentence_renumber(conllu_sentence *sentence, conllu_node_map *map,
                                       const void *context);

/* Sort each DEPS but "_", drop its loops and repeats, and give HEAD:DEPREL as an edge to the words
 * that would be cut off from the root. */
conllu_status conllu_sentence_tidy_deps(conllu_sentence *sentence);

/* Writing: untouched bytes as they came, then the blank line. */

/* The size of the text. It is stored, with no NUL, only if it fits. */
size_t conllu_sentence_format(const conllu_sentence *sentence, char *buffer, size_t capacity);
/* False, with errno set, if the write failed. */
bool conllu_sentence_write(const conllu_sentence *sentence, FILE *file);

/* The tree index: a snapshot of some heads, valid until it is built again. */

conllu_tree *conllu_tree_new(void);
void conllu_tree_free(conllu_tree *tree);

/* From heads[1] to heads[words]. CONLLU_MALFORMED for a cycle, or a missing or impossible head. */
conllu_status conllu_tree_build(conllu_tree *tree, const conllu_id *heads, conllu_id words);
/* In word order; the children of 0 are the roots. */
const conllu_id *conllu_tree_children(const conllu_tree *tree, conllu_id id, size_t *count);
/* All words + 1 nodes, starting with 0, so that heads come before their dependents. */
const conllu_id *conllu_tree_breadth_first(const conllu_tree *tree);
const conllu_id *conllu_tree_preorder(conllu_tree *tree);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif
#endif
