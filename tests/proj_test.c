#include "algorithms/projectivity/projectivity.h"
#include "support/command.h"

#define PROJECTIVE "a/X/2/det b/X/0/root"
/* The arc from 2 to 4 passes over the root. */
#define CROSSING "a/X/3/obj b/X/3/nsubj c/X/0/root d/X/2/acl"

CASE(proj, silent_if_projective, .run = "conllu-proj", .in = "= " PROJECTIVE);
CASE(proj, lists_arcs, .run = "conllu-proj in", .in = "@sample.conllu", .status = 1,
     .out = "file\tline\tsent_id\tdependent\thead\tdeprel\tgap\nin\t8\ten-1\t6\t2\tnmod\t3-4\n");
CASE(proj, keep_projective, .run = "conllu-proj --keep=projective",
     .in = "= " CROSSING "\n" PROJECTIVE "\na/X/_/_", .out = "= " PROJECTIVE);
CASE(proj, keep_nonprojective, .run = "conllu-proj --keep=nonprojective",
     .in = "= " CROSSING "\n" PROJECTIVE "\na/X/_/_", .out = "= " CROSSING "\na/X/_/_");
CASE(proj, summary, .run = "conllu-proj --summary in /dev/null",
     .in = "= " CROSSING "\n" PROJECTIVE
           "\na/X/_/_\nr/X/0/root a/X/1/x b/X/1/x c/X/2/x d/X/3/x e/X/2/x",
     .out = "file\tsentences\tnonprojective_sentences\tarcs\tnonprojective_arcs\t"
            "nonprojective_sentences_percent\tnonprojective_arcs_percent\t"
            "gap_degree_1\tgap_degree_2\tgap_degree_3+\till_nested\tno_tree\n"
            "in\t3\t2\t12\t4\t66.67\t33.33\t1\t1\t0\t1\t1\n"
            "/dev/null\t0\t0\t0\t0\t0.00\t0.00\t0\t0\t0\t0\t0\n");
CASE(proj, keep_or_summary, .run = "conllu-proj --summary --keep=projective", .status = 2,
     .err = "conllu-proj: --keep and --summary cannot go together...");
CASE(proj, a_dropped_declaration_is_made_again, .run = "conllu-proj --keep=projective",
     .in = "# global.columns = ID HEAD\n1\t_\n\n1\t0\n\n",
     .out = "# global.columns = ID HEAD\n1\t0\n\n");
CASE(proj, listing_has_a_limit,
     .run = "long-tree.sh 20000 'i == 2 ? 0 : i == 1 ? 2 : 1' >long; conllu-proj --summary long | "
            "cut -f5; conllu-proj long",
     .out = "nonprojective_arcs\n19998\n", .status = 2,
     .err = "conllu-proj: long:1: the non-projective arcs span more than the limit...");

static void add_gap_by_brute_force(buffer *text, const conllu_id *heads, conllu_id dependent)
{
    conllu_id head = heads[dependent];
    conllu_id last = head > dependent ? head : dependent;
    for (conllu_id id = head + dependent - last + 1; id < last; id++) {
        if (descends_from(heads, id, head))
            continue;
        if (descends_from(heads, id - 1, head))
            buffer_printf(text, "%s%u", text->size > 0 ? "," : "", id);
        else if (descends_from(heads, id + 1, head))
            buffer_printf(text, "-%u", id);
    }
}

static uint32_t gap_degree_by_brute_force(const conllu_id *heads, conllu_id words)
{
    uint32_t most = 0;
    for (conllu_id top = 1; top <= words; top++) {
        uint32_t pieces = 0;
        for (conllu_id id = 1; id <= words; id++)
            pieces += descends_from(heads, id, top) && !descends_from(heads, id - 1, top);
        most = pieces - 1 > most ? pieces - 1 : most;
    }
    return most;
}

static bool ill_nested_by_brute_force(const conllu_id *heads, conllu_id words)
{
    for (conllu_id a = 1; a <= words; a++) {
        for (conllu_id b = 1; b <= words; b++) {
            unsigned seen = 0; /* of a b a b */
            for (conllu_id id = 1; id <= words; id++)
                seen += descends_from(heads, id, seen % 2 ? b : a);
            if (seen >= 4 && !descends_from(heads, a, b) && !descends_from(heads, b, a))
                return true;
        }
    }
    return false;
}

Test(proj, agrees_with_brute_force)
{
    random_source random = {3};
    workspace work;
    cr_assert(workspace_init(&work));
    unsigned nestings[2] = {0, 0};
    buffer expected = {0};
    for (unsigned round = 0; round < 6000; round++) {
        conllu_id heads[16];
        conllu_id words = 1 + random_below(&random, 15);
        random_heads(&random, heads, words, (tree_shape)(round % 3), round % 2);
        workspace_reset(&work);
        projectivity p;
        bool right = projectivity_find(&p, &work, heads, words) == CONLLU_OK;
        size_t arcs = 0;
        for (conllu_id id = 1; id <= words && right; id++) {
            expected.size = work.text.size = 0;
            add_gap_by_brute_force(&expected, heads, id);
            if (arc_is_nonprojective(&p, id))
                add_gap(&work.text, &p, id);
            arcs += expected.size > 0;
            right = arc_is_nonprojective(&p, id) == (expected.size > 0) &&
                    span_equal(buffer_span(&work.text), buffer_span(&expected));
        }
        cr_assert(right && p.nonprojective_arcs == arcs, "round %u", round);
        if (arcs == 0)
            continue;
        uint32_t degree = 0;
        bool ill_nested = false;
        cr_assert(gap_degree(&p, &work, &degree) == CONLLU_OK &&
                  is_ill_nested(&p, &work, &ill_nested) == CONLLU_OK);
        cr_assert_eq(degree, gap_degree_by_brute_force(heads, words), "round %u", round);
        cr_assert_eq(ill_nested, ill_nested_by_brute_force(heads, words), "round %u", round);
        nestings[ill_nested]++;
    }
    cr_assert(nestings[0] > 500 && nestings[1] > 500);
    buffer_free(&expected);
    workspace_free(&work);
}

Test(proj, the_two_keeps_partition_the_input)
{
    buffer text = random_treebank(4, 500, &(tree_recipe){7, SHAPE_TANGLED, true, .extras = true});
    buffer_add_string(&text, "# the end\n");
    assert_prints("proj-partition.sh", buffer_span(&text), span_of("1\n"));
    buffer_free(&text);
}
