/* Transitions and configurations as text. */
#include "algorithms/transition/system.h"

/* Showing everything would make the trace grow with the square of a sentence's length. */
enum { MOST_WORDS_IN_FULL = 500, SHOWN_OF_MORE = 4 };

typedef struct {
    buffer *out;
    const word_order *order;
    const configuration *c;
    size_t most; /* items of a list */
} view;

/* Spaces separate items, so none may be in one. */
static void add_item(buffer *out, conllu_span text)
{
    size_t start = out->size;
    buffer_add_escaped(out, text);
    for (size_t at = start; at < out->size; at++)
        if (out->data[at] == ' ')
            out->data[at] = '_';
}

void trace_add_transition(buffer *out, const word_order *order, const configuration *c,
                          transition move)
{
    static const char *const names[] = {"SHIFT",      "REDUCE",    "LEFT-ARC",
                                        "RIGHT-ARC",  "INSERT",    "LEFT-PRED",
                                        "RIGHT-PRED", "LEFT-COMP", "RIGHT-COMP"};
    buffer_add_string(out, names[move]);
    if (move == LEFT_ARC || move == RIGHT_ARC) {
        buffer_add_char(out, ':');
        add_item(out, word_order_field(order, c->attached[c->arcs - 1], CONLLU_DEPREL));
    }
}

static void add_node(const view *v, const char *before, conllu_id node)
{
    buffer_add_string(v->out, before);
    add_item(v->out, configuration_is_word(v->c, node)
                         ? word_order_field(v->order, node, CONLLU_FORM)
                         : span_of(CONLLU_DUMMY_FORM));
}

static void add_backwards(const view *v, const conllu_id *nodes, size_t count, bool has_more)
{
    buffer_add_string(v->out, has_more ? "... " : "");
    for (size_t i = count; i > 0; i--)
        add_node(v, i < count ? " " : "", nodes[i - 1]);
}

static void add_eager_stack(const view *v)
{
    conllu_id nodes[MOST_WORDS_IN_FULL + 1];
    size_t count = 0;
    const arc_eager_node *node = v->c->eager.state.top;
    for (; node && count < v->most; node = node->below)
        nodes[count++] = node->word;
    add_backwards(v, nodes, count, node);
}

static void add_subtree(const view *v, const subtree *tree)
{
    buffer_add_char(v->out, '[');
    if (tree->head != NO_NODE)
        add_node(v, "", tree->head);
    if (tree->parent != NO_NODE && tree->parent != tree->head)
        add_node(v, v->c->heads[tree->parent] == tree->head ? " " : " ... ", tree->parent);
    if (tree->parent != NO_NODE || tree->head == NO_NODE)
        buffer_add_string(v->out, tree->head == NO_NODE ? "*" : " *");
    conllu_id nodes[MOST_WORDS_IN_FULL + 1];
    size_t count = 0;
    conllu_id left = tree->collected;
    for (; left != NO_NODE && count < v->most; left = v->c->corner.collected_before[left])
        nodes[count++] = left;
    if (count > 0) {
        buffer_add_char(v->out, '(');
        add_backwards(v, nodes, count, left != NO_NODE);
        buffer_add_char(v->out, ')');
    }
    buffer_add_char(v->out, ']');
}

static void add_stack(const view *v, const transition_system *system)
{
    if (system == &arc_eager_system) {
        add_eager_stack(v);
        return;
    }
    size_t first = v->c->depth > v->most ? v->c->depth - v->most : 0;
    buffer_add_string(v->out, first > 0 ? "..." : "");
    for (size_t i = first; i < v->c->depth; i++) {
        buffer_add_string(v->out, i > 0 ? " " : "");
        if (system == &left_corner_system)
            add_subtree(v, &v->c->corner.stack[i]);
        else
            add_node(v, "", v->c->stack[i]);
    }
}

static void add_arc(const view *v, conllu_id dependent)
{
    conllu_id head = v->c->heads[dependent];
    add_item(v->out, word_order_field(v->order, dependent, CONLLU_DEPREL));
    add_node(v, "(", head);
    buffer_add_char(v->out, '-');
    buffer_add_number(v->out, head);
    add_node(v, ",", dependent);
    buffer_add_char(v->out, '-');
    buffer_add_number(v->out, dependent);
    buffer_add_char(v->out, ')');
}

void trace_add_state(buffer *out, const word_order *order, const transition_system *system,
                     const configuration *c, size_t arcs_before)
{
    view v = {out, order, c, c->words <= MOST_WORDS_IN_FULL ? c->words + 1 : SHOWN_OF_MORE};
    buffer_add_char(out, '\t');
    add_stack(&v, system);
    buffer_add_char(out, '\t');
    conllu_id node = c->next;
    for (; node < c->end && node - c->next < v.most; node++)
        add_node(&v, node > c->next ? " " : "", node);
    buffer_add_string(out, node < c->end ? " ...\t" : "\t");
    for (size_t arc = arcs_before; arc < c->arcs; arc++) {
        buffer_add_string(out, arc > arcs_before ? " " : "");
        add_arc(&v, c->attached[arc]);
    }
}
