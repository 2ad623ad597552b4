/* What an algorithm needs beside the sentence: scratch memory, a tree index, and a place to say
 * what is wrong. An algorithm returns CONLLU_OK, CONLLU_NO_MEMORY, or workspace_blame(). */
#ifndef BASE_WORKSPACE_H
#define BASE_WORKSPACE_H

#include "base/buffer.h"

typedef struct scratch_chunk scratch_chunk;

enum { WORKSPACE_WARNINGS = 5 };

typedef struct {
    conllu_tree *tree;
    buffer text; /* for building a field; any function that gets the workspace may reuse it */
    size_t line; /* in the sentence, of what was blamed */
    char cause[320];
    bool refused;
    /* The wide comments in force (wide_comments.h), if the filter has `removes_nodes` or `holds`.
     */
    buffer in_force;
    const char *warning; /* see workspace_warn() */
    unsigned warning_slot;
    scratch_chunk *chunks;
    size_t used;    /* of the newest chunk */
    bool exhausted; /* scratch memory has run out */
} workspace;

bool workspace_init(workspace *work);
void workspace_free(workspace *work);

/* Take back all scratch memory, as the driver does before each sentence. */
void workspace_reset(workspace *work);

/* Uninitialised or zeroed arrays that last until the reset. NULL if memory ran out. */
void *workspace_take(workspace *work, size_t count, size_t item_size);
void *workspace_take_zeroed(workspace *work, size_t count, size_t item_size);
#define SCRATCH(work, type, count) ((type *)workspace_take(work, count, sizeof(type)))
#define SCRATCH_ZEROED(work, type, count) ((type *)workspace_take_zeroed(work, count, sizeof(type)))

/* Has scratch memory or `text` ever run out? So many steps need only one check, at their end. */
static inline bool workspace_failed(const workspace *work)
{
    return work->exhausted || work->text.failed;
}

/* Index these heads, or the sentence's present ones, in work->tree. */
conllu_status workspace_index_heads(workspace *work, const conllu_id *heads, conllu_id words);
conllu_status workspace_index(workspace *work, const conllu_sentence *sentence);

/* Make work->text the value of a field. */
conllu_status workspace_set_field(workspace *work, conllu_sentence *sentence, conllu_id id,
                                  conllu_column column);

/* Returns CONLLU_MALFORMED. `line` is an index, as conllu_word_line() gives. */
__attribute__((format(printf, 3, 4), cold)) conllu_status
workspace_blame(workspace *work, size_t line, const char *format, ...);

/* The driver gives a sentence's first warning, and only once a run for each slot. */
static inline void workspace_warn(workspace *work, unsigned slot, const char *text)
{
    work->warning_slot = work->warning ? work->warning_slot : slot;
    work->warning = work->warning ? work->warning : text;
}

/* Make what was just blamed the end of the run, as no later sentence would fare better:
 *     return workspace_refuse(work, workspace_blame(...)); */
static inline conllu_status workspace_refuse(workspace *work, conllu_status blamed)
{
    work->refused = blamed == CONLLU_MALFORMED;
    return work->refused ? CONLLU_UNREADABLE : blamed;
}

#endif
