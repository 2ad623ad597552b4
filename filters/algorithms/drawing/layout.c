#include "algorithms/drawing/layout.h"

#include "algorithms/drawing/script.h"
#include "base/sort.h"

enum { LEG_GAP = 7, WORD_GAP = 14, LABEL_MARGIN = 10 };

typedef enum { LEFT, RIGHT } side;

typedef struct {
    uint64_t key; /* the shorter sorts first, and then the one further left */
    conllu_id dependent;
    conllu_id ends[2]; /* by side */
    int64_t legs[2];   /* from the centre of the word at that end */
    /* The label lies between two words, at these distances from their centres. */
    conllu_id bounds[2];
    int64_t insets[2];
    size_t next; /* arc with the same right bound, plus 1 */
} arc;

typedef struct {
    int64_t legs[2];  /* how many arcs leave to each side */
    int64_t outer[2]; /* the outermost legs, from the centre */
    uint32_t height;  /* of its highest leg */
    uint32_t cover;   /* the highest level so far over the gap to its right */
    size_t labels;    /* the first arc whose right bound it is, plus 1 */
} post;

typedef struct {
    const figure *figure;
    layout *layout;
    arc *arcs;
    size_t count;
    post *posts; /* by ID */
} plan;

static int64_t room_for_label(const figure_word *word)
{
    return (script_guess_width(word->deprel) * LAYOUT_SMALL_EM + 99) / 100 + 2 * LABEL_MARGIN;
}

static void list_arcs(plan *p)
{
    for (conllu_id id = 1; id <= p->figure->count; id++) {
        conllu_id head = p->figure->words[id].head;
        conllu_id left = head < id ? head : id;
        conllu_id right = head < id ? id : head;
        if (head != 0 && head != CONLLU_NO_HEAD)
            p->arcs[p->count++] = (arc){sort_key(right - left, left), id, .ends = {left, right}};
    }
    sort_by_key(p->arcs, p->count, sizeof *p->arcs);
}

/* An arc goes just above the shorter ones that share a gap with it. Legs are numbered from the
 * outside in, so that arcs which meet at a word do not cross. */
static void stack_arcs(plan *p)
{
    for (arc *a = p->arcs; a < p->arcs + p->count; a++) {
        uint32_t level = 0;
        for (conllu_id id = a->ends[LEFT]; id < a->ends[RIGHT]; id++)
            level = p->posts[id].cover >= level ? p->posts[id].cover + 1 : level;
        for (conllu_id id = a->ends[LEFT]; id < a->ends[RIGHT]; id++)
            p->posts[id].cover = level;
        p->layout->words[a->dependent].level = level;
        p->layout->levels = (uint32_t)larger(p->layout->levels, level);
        for (side end = LEFT; end <= RIGHT; end++) {
            post *at = &p->posts[a->ends[end]];
            at->height = (uint32_t)larger(at->height, level);
            a->legs[end] = at->legs[!end]++;
        }
    }
}

/* A word's legs are centred on it, except that a root's own arrow must be at its centre. */
static void raise_posts(plan *p)
{
    uint32_t top = p->layout->levels + 1;
    for (conllu_id id = 1; id <= p->figure->count; id++) {
        post *at = &p->posts[id];
        if (p->figure->words[id].head == 0) {
            p->layout->levels = p->layout->words[id].level = at->height = top;
            at->outer[LEFT] = -at->legs[LEFT] * LEG_GAP;
            at->outer[RIGHT] = at->legs[RIGHT] * LEG_GAP;
        } else {
            int64_t spread = larger(at->legs[LEFT] + at->legs[RIGHT] - 1, 0) * LEG_GAP;
            at->outer[LEFT] = -spread / 2;
            at->outer[RIGHT] = at->outer[LEFT] + spread;
        }
    }
}

/* The label gets the longest stretch of its arc that no higher arc's leg crosses. */
static void find_room(plan *p, arc *a)
{
    uint32_t level = p->layout->words[a->dependent].level;
    a->legs[LEFT] = p->posts[a->ends[LEFT]].outer[RIGHT] - a->legs[LEFT] * LEG_GAP;
    a->legs[RIGHT] = p->posts[a->ends[RIGHT]].outer[LEFT] + a->legs[RIGHT] * LEG_GAP;
    for (conllu_id from = a->ends[LEFT], id = from + 1; id <= a->ends[RIGHT]; id++) {
        if (id < a->ends[RIGHT] && p->posts[id].height < level)
            continue;
        if (id - from > a->bounds[RIGHT] - a->bounds[LEFT]) {
            a->bounds[LEFT] = from;
            a->bounds[RIGHT] = id;
        }
        from = id;
    }
    for (side end = LEFT; end <= RIGHT; end++)
        a->insets[end] =
            a->bounds[end] == a->ends[end] ? a->legs[end] : p->posts[a->bounds[end]].outer[!end];
    a->next = p->posts[a->bounds[RIGHT]].labels;
    p->posts[a->bounds[RIGHT]].labels = (size_t)(a - p->arcs) + 1;
}

static int64_t label_edge(const plan *p, const arc *a, side end)
{
    return p->layout->words[a->bounds[end]].centre + a->insets[end];
}

/* Each word stands as far left as its neighbour and the labels that end at it allow. */
static void space_words(plan *p)
{
    int64_t edge = -WORD_GAP;
    for (conllu_id id = 1; id <= p->figure->count; id++) {
        const figure_word *word = &p->figure->words[id];
        const post *at = &p->posts[id];
        int64_t width = (rows_width(&p->figure->rows, id) + 99) / 100;
        if (word->head == 0)
            width = larger(width, room_for_label(word) - WORD_GAP);
        int64_t half = (width + 1) / 2;
        int64_t centre = edge + WORD_GAP + larger(half, -at->outer[LEFT]);
        for (size_t next = at->labels; next > 0; next = p->arcs[next - 1].next) {
            const arc *a = &p->arcs[next - 1];
            int64_t room = room_for_label(&p->figure->words[a->dependent]);
            centre = larger(centre, label_edge(p, a, LEFT) + room - a->insets[RIGHT]);
        }
        layout_word *placed = &p->layout->words[id];
        placed->centre = placed->start = placed->end = placed->label = centre;
        edge = centre + larger(half, at->outer[RIGHT]);
    }
    p->layout->width = edge;
}

bool layout_make(layout *l, const figure *f, workspace *work)
{
    size_t size = (size_t)f->count + 1;
    *l = (layout){.words = SCRATCH_ZEROED(work, layout_word, size)};
    plan p = {f, l, SCRATCH(work, arc, size), 0, SCRATCH_ZEROED(work, post, size)};
    if (!l->words || !p.arcs || !p.posts)
        return false;
    list_arcs(&p);
    stack_arcs(&p);
    raise_posts(&p);
    for (size_t i = 0; i < p.count; i++)
        find_room(&p, &p.arcs[i]);
    space_words(&p);
    for (const arc *a = p.arcs; a < p.arcs + p.count; a++) {
        side end = a->dependent == a->ends[LEFT] ? LEFT : RIGHT;
        layout_word *placed = &l->words[a->dependent];
        placed->start = l->words[a->ends[!end]].centre + a->legs[!end];
        placed->end = placed->centre + a->legs[end];
        placed->label = (label_edge(&p, a, LEFT) + label_edge(&p, a, RIGHT)) / 2;
    }
    return true;
}
