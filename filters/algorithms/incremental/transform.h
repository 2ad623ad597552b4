/* From a treebank's trees to those that the parser learns, and back. */
#ifndef INCREMENTAL_TRANSFORM_H
#define INCREMENTAL_TRANSFORM_H

#include "algorithms/phrase/fused.h"

/* The label of a word that could be attached in no better way. */
#define FALLBACK_LABEL "dep"

/* An IC-fused tree follows from its dependencies, so the parser may learn another order of
 * splitting: right dependents first, under copies of the phrase's own label.
 *
 *     (obj (obj (det (DET a)) (HEAD (NOUN dime))) (nmod ...))
 *
 * Each of them is then adjoined when it starts, and no word has to foresee it.
 * The dependencies must be projective, with one root. */
conllu_status transform_from_dependencies(phrase_tree *tree, workspace *work,
                                          const dependencies *d);

/* The way back. An open leaf becomes a word that is yet to come, after the real ones; or, unless
 * `partial`, the dependent before it takes its place. */
conllu_status transform_to_dependencies(dependencies *d, workspace *work, const phrase_tree *tree,
                                        bool partial);

/* A Penn Treebank tree under TOP, without function tags, indices, empty elements, and only
 * children that repeat their parent's label. It may be left with no words. */
conllu_status transform_from_treebank(phrase_tree *tree, workspace *work,
                                      const phrase_tree *source);

/* Is its root TOP, or unlabelled? Else transform_from_treebank puts TOP above it. */
bool transform_has_top(const phrase_tree *source);

/* The way back: without that TOP if `bare`, and without open leaves unless `partial`. */
conllu_status transform_to_treebank(phrase_tree *tree, workspace *work, const phrase_tree *source,
                                    bool bare, bool partial);

#endif
