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

#define CONLLU_VERSION "1.1.0"
#define CONLLU_MAX_WORDS 100000   /* in a sentence, not counting a <ROOT> at either end */
#define CONLLU_MAX_BYTES 67108864 /* in a sentence */
#define CONLLU_NO_HEAD UINT32_MAX /* HEAD is "_" */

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

/* Make `sentence` hold its own copy of the first sentence of `text`, or of `other` with its edits.
 */
conllu_status conllu_sentence_parse(conllu_sentence *sentence, conllu_span text);
conllu_status conllu_sentence_copy(conllu_sentence *sentence, const conllu_sentence *other);

/* Why the last read, parse or copy failed. After CONLLU_OK: a warning, or NULL. */
const conllu_error *conllu_sentence_error(const conllu_sentence *sentence);

/* The text that the sentence was read from, as UTF-8 with LF line ends but not tidied further. */
conllu_span conllu_sentence_source(const conllu_sentence *sentence);

/* The names from "# global.columns" or a layout that are in force; empty if there are none. */
conllu_span conllu_sentence_columns(const conllu_sentence *sentence);
bool conllu_sentence_has_column(const conllu_sentence *sentence, conllu_column column);

conllu_id conllu_sentence_words(const conllu_sentence *sentence);
/* Indexed by ID. Element 0 is 0. */
const conllu_id *conllu_sentence_heads(const conllu_sentence *sentence);
/* It has words, and each has a head. */
bool conllu_sentence_has_tree(const conllu_sentence *sentence);

/* The line of the first comment "# key = value", and its value; false if there is none.
 * `line` and `value` may be NULL. */
bool conllu_sentence_comment(const conllu_sentence *sentence, const char *key, size_t *line,
                             conllu_span *value);
/* Replace that comment's value, or add it after the leading comments. With value.data NULL,
 * remove it. */
conllu_status conllu_sentence_set_comment(conllu_sentence *sentence, const char *key,
                                          conllu_span value);

/* Words, for 1 <= id <= conllu_sentence_words(). A column that the sentence lacks reads as "_". */

conllu_span conllu_word_field(const conllu_sentence *sentence, conllu_id id, conllu_column column);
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
/* Its number in the input, from 1. Line 0 has one even in a sentence without lines. */
uint64_t conllu_line_number(const conllu_sentence *sentence, size_t line);
/* Without the line end, and without edits to its fields; empty for an inserted word. */
conllu_span conllu_line_text(const conllu_sentence *sentence, size_t line);
/* "_" for a comment or an unread line. */
conllu_span conllu_line_field(const conllu_sentence *sentence, size_t line, conllu_column column);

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
