/* The pairs of UPOS and DEPREL that make a word a function word. */
#ifndef HEADS_TARGETS_H
#define HEADS_TARGETS_H

#include "base/span.h"

/* Each distinct DEPREL has a bit, and each UPOS the bits of the DEPRELs that it goes with. */
enum { MOST_TARGET_DEPRELS = 28, MOST_TARGETS = 128 };

typedef struct {
    struct {
        conllu_span upos;
        uint32_t bit;
    } pairs[MOST_TARGETS];
    size_t pair_count;
    conllu_span deprels[MOST_TARGET_DEPRELS];
    size_t deprel_count;
    bool reads_upos;     /* some target has a UPOS other than "*" */
    bool exact;          /* a target does not match its subtypes */
    bool surface;        /* they are for surface heads */
    const char *problem; /* the first that targets_parse has met */
} target_set;

#define DEFAULT_TARGETS "ADP:case,ADP:dep,ADP:mark,SCONJ:mark,ADV:mark,PART:case,PART:mark"
#define SURFACE_TARGETS "*:case,*:mark,*:aux,*:cop"

/* Replace the set by a list such as DEFAULT_TARGETS, or add to it if the list starts with "+".
 * The set points into the list. Returns what is wrong with it, or NULL. */
const char *targets_parse(target_set *targets, const char *list);

/* A word is a function word if these two have a bit in common. */
uint32_t targets_of_upos(const target_set *targets, conllu_span upos);
uint32_t targets_of_deprel(const target_set *targets, conllu_span deprel);

/* Are the targets written for UD's tags, and is this none of those? */
bool targets_miss_tag(const target_set *targets, conllu_span upos);

#endif
