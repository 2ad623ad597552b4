/* The training pairs in LIBSVM's format, for another learner. */
#include "algorithms/training/treebank.h"

#include "algorithms/parser/features.h"
#include "algorithms/transition/system.h"
#include "base/sort.h"

/* A learner such as LIBLINEAR keeps a weight for each class and each index up to the greatest. */
enum { INDEX_BITS = 20 };

static void add_features(buffer *out, const token *tokens, const arc_eager *state)
{
    feature_list groups[MOVE_GROUPS];
    uint64_t indices[MOVE_GROUPS * MOST_FEATURES];
    size_t count = 0;
    features_of_moves(groups, tokens, state);
    for (size_t group = 0; group < MOVE_GROUPS; group++)
        for (size_t i = 0; i < groups[group].count; i++)
            indices[count++] = 1 + (groups[group].keys[i] >> (64 - INDEX_BITS));
    sort_by_key(indices, count, sizeof *indices);
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && indices[i] == indices[i - 1])
            continue;
        buffer_add_char(out, ' ');
        buffer_add_number(out, indices[i]);
        buffer_add_string(out, ":1");
    }
}

bool libsvm_add_pairs(buffer *out, workspace *work, const example *sentence)
{
    const token *tokens = tokens_build(work, sentence->words, sentence->count);
    gold_tree gold;
    configuration c;
    arc_eager state = {.front.word = 1}; /* follows `c`, with labels */
    arc_eager_node *room = SCRATCH(work, arc_eager_node, 2 * (size_t)sentence->count);
    if (!room || !tokens ||
        !gold_tree_build(&gold, work, sentence->heads, sentence->count, ROOT_LAST) ||
        !configuration_start(&c, &arc_eager_system, work, sentence->count, ROOT_LAST))
        return false;
    for (transition move; (move = arc_eager_system.oracle(&c, &gold)) != NO_TRANSITION;) {
        arc_eager_system.apply(&c, move);
        uint16_t label = move >= LEFT_ARC ? sentence->labels[c.attached[c.arcs - 1]] : 0;
        buffer_add_number(out, 1 + move + 2U * label);
        add_features(out, tokens, &state);
        buffer_add_char(out, '\n');
        room = arc_eager_apply(&state, move, (uint16_t)(label + 1), room);
    }
    return !out->failed;
}
