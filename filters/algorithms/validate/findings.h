/* The checks by name, and the list of what they found in some sentences. */
#ifndef VALIDATE_FINDINGS_H
#define VALIDATE_FINDINGS_H

#include "base/buffer.h"

/* Level 1, level 2, then warnings. The names are a promise; most are the official validator's. */
#define CHECKS(X)                                                                                  \
    X(INVALID_ENCODING, "invalid-encoding")                                                        \
    X(NUL_BYTE, "nul-byte")                                                                        \
    X(BYTE_ORDER_MARK, "byte-order-mark")                                                          \
    X(NON_UNIX_NEWLINE, "non-unix-newline")                                                        \
    X(UNICODE_NORMALIZATION, "unicode-normalization")                                              \
    X(INVALID_LINE, "invalid-line")                                                                \
    X(MISPLACED_COMMENT, "misplaced-comment")                                                      \
    X(PSEUDO_EMPTY_LINE, "pseudo-empty-line")                                                      \
    X(EMPTY_SENTENCE, "empty-sentence")                                                            \
    X(MISSING_EMPTY_LINE, "missing-empty-line")                                                    \
    X(NUMBER_OF_COLUMNS, "number-of-columns")                                                      \
    X(EMPTY_COLUMN, "empty-column")                                                                \
    X(INVALID_WHITESPACE, "invalid-whitespace")                                                    \
    X(INVALID_WHITESPACE_MWT, "invalid-whitespace-mwt")                                            \
    X(LEADING_WHITESPACE, "leading-whitespace")                                                    \
    X(TRAILING_WHITESPACE, "trailing-whitespace")                                                  \
    X(REPEATED_WHITESPACE, "repeated-whitespace")                                                  \
    X(INVALID_WORD_ID, "invalid-word-id")                                                          \
    X(WORD_ID_SEQUENCE, "word-id-sequence")                                                        \
    X(MISPLACED_WORD_INTERVAL, "misplaced-word-interval")                                          \
    X(REVERSED_WORD_INTERVAL, "reversed-word-interval")                                            \
    X(WORD_INTERVAL_OUT, "word-interval-out")                                                      \
    X(OVERLAPPING_WORD_INTERVALS, "overlapping-word-intervals")                                    \
    X(MISPLACED_EMPTY_NODE, "misplaced-empty-node")                                                \
    X(INVALID_HEAD, "invalid-head")                                                                \
    X(UNKNOWN_HEAD, "unknown-head")                                                                \
    X(HEAD_SELF_LOOP, "head-self-loop")                                                            \
    X(MULTIPLE_ROOTS, "multiple-roots")                                                            \
    X(NON_TREE, "non-tree")                                                                        \
    X(MWT_NONEMPTY_FIELD, "mwt-nonempty-field")                                                    \
    X(EMPTY_NODE_NONEMPTY_FIELD, "empty-node-nonempty-field")                                      \
    X(UNKNOWN_UPOS, "unknown-upos")                                                                \
    X(INVALID_FEATURE, "invalid-feature")                                                          \
    X(UNSORTED_FEATURES, "unsorted-features")                                                      \
    X(REPEATED_FEATURE, "repeated-feature")                                                        \
    X(UNSORTED_FEATURE_VALUES, "unsorted-feature-values")                                          \
    X(REPEATED_FEATURE_VALUE, "repeated-feature-value")                                            \
    X(INVALID_DEPREL, "invalid-deprel")                                                            \
    X(UNKNOWN_UDEPREL, "unknown-udeprel")                                                          \
    X(INVALID_DEPS, "invalid-deps")                                                                \
    X(INVALID_EHEAD, "invalid-ehead")                                                              \
    X(UNKNOWN_EHEAD, "unknown-ehead")                                                              \
    X(UNSORTED_DEPS, "unsorted-deps")                                                              \
    X(UNSORTED_DEPS_2, "unsorted-deps-2")                                                          \
    X(REPEATED_DEPS, "repeated-deps")                                                              \
    X(DEPS_SELF_LOOP, "deps-self-loop")                                                            \
    X(INVALID_EDEPREL, "invalid-edeprel")                                                          \
    X(UNKNOWN_EUDEPREL, "unknown-eudeprel")                                                        \
    X(UNCONNECTED_EGRAPH, "unconnected-egraph")                                                    \
    X(EDEPS_ONLY_SOMETIMES, "edeps-only-sometimes")                                                \
    X(REPEATED_MISC, "repeated-misc")                                                              \
    X(NOSPACEAFTER_YES, "nospaceafter-yes")                                                        \
    X(SPACEAFTER_VALUE, "spaceafter-value")                                                        \
    X(SPACEAFTER_EMPTY_NODE, "spaceafter-empty-node")                                              \
    X(SPACEAFTER_MWT_NODE, "spaceafter-mwt-node")                                                  \
    X(SPACEAFTER_NEWDOCPAR, "spaceafter-newdocpar")                                                \
    X(MISSING_SENT_ID, "missing-sent-id")                                                          \
    X(INVALID_SENT_ID, "invalid-sent-id")                                                          \
    X(MULTIPLE_SENT_ID, "multiple-sent-id")                                                        \
    X(NON_UNIQUE_SENT_ID, "non-unique-sent-id")                                                    \
    X(SLASH_IN_SENT_ID, "slash-in-sent-id")                                                        \
    X(INVALID_PARALLEL_ID, "invalid-parallel-id")                                                  \
    X(MULTIPLE_PARALLEL_ID, "multiple-parallel-id")                                                \
    X(NON_UNIQUE_PARALLEL_ID, "non-unique-parallel-id")                                            \
    X(PARALLEL_ID_ALT, "parallel-id-alt")                                                          \
    X(PARALLEL_ID_PART, "parallel-id-part")                                                        \
    X(MULTIPLE_NEWDOC, "multiple-newdoc")                                                          \
    X(MULTIPLE_NEWPAR, "multiple-newpar")                                                          \
    X(MISSING_TEXT, "missing-text")                                                                \
    X(MULTIPLE_TEXT, "multiple-text")                                                              \
    X(EMPTY_TEXT, "empty-text")                                                                    \
    X(TEXT_TRAILING_WHITESPACE, "text-trailing-whitespace")                                        \
    X(TEXT_FORM_MISMATCH, "text-form-mismatch")                                                    \
    X(MISSING_SPACEAFTER, "missing-spaceafter")                                                    \
    X(TEXT_EXTRA_CHARS, "text-extra-chars")                                                        \
    X(EMPTY_MISC, "empty-misc")                                                                    \
    X(EMPTY_MISC_KEY, "empty-misc-key")                                                            \
    X(MISC_EXTRA_SPACE, "misc-extra-space")                                                        \
    X(MISC_ATTR_TYPO, "misc-attr-typo")                                                            \
    X(DUMMY_ROOT, "dummy-root")

typedef enum {
#define X(id, name) id,
    CHECKS(X)
#undef X
    /* Facts that only corpus.h can judge, since that knows the sentences before. */
    FACT_RETURN,
    FACT_PLUS,
    FACT_SENT_ID,
    FACT_PARALLEL_ID,
    FACT_REF,
    FACT_GRAPH,
    FACT_NO_GRAPH,
    FACT_BREAK,
    FACT_SPACE_AFTER,
    FACT_NO_SPACE_AFTER
} check_id;

enum { FIRST_OF_LEVEL_2 = INVALID_HEAD, FIRST_WARNING = EMPTY_MISC, CHECK_COUNT = FACT_RETURN };

const char *check_name(check_id check);

static inline bool check_is_warning(check_id check)
{
    return (int)check >= FIRST_WARNING;
}

typedef struct {
    size_t start;
    size_t size;
} stored_text;

static inline conllu_span stored_part(conllu_span text, stored_text part)
{
    return (conllu_span){text.data + part.start, part.size};
}

typedef struct {
    check_id check;
    uint64_t line;
    size_t order;
    stored_text text; /* the cause, or the value of a fact */
    stored_text sent_id;
} finding;

/* Start with {0}. Counts are indexed by check_is_warning(). */
typedef struct {
    uint64_t limit;   /* at least this many of each are listed, the rest only counted; 0 for all */
    bool one_of_each; /* only the first fault of each check is listed */
    bool listed[CHECK_COUNT];
    uint64_t found[2];
    uint64_t unlisted[2];
    finding *items;
    size_t count;
    size_t capacity;
    buffer text; /* text.failed tells that memory ran out */
    size_t sentence_start;
    uint64_t found_before[2]; /* the counts when this sentence began */
    uint64_t unlisted_before[2];
} findings;

void findings_free(findings *list);
void findings_clear(findings *list);

/* Would a fault of this sentence be listed now? */
bool findings_have_room(const findings *list, check_id check);

__attribute__((format(printf, 4, 5), cold)) void
findings_add(findings *list, check_id check, uint64_t line, const char *format, ...);
void findings_add_fact(findings *list, check_id fact, uint64_t line, conllu_span value);

/* If this sentence has a fault, take back all that was found in it. False if it has none. */
bool findings_retract(findings *list);

/* Put the sentence's findings in the order of their lines, and name it in them. */
void findings_end_sentence(findings *list, conllu_span sent_id);

#endif
