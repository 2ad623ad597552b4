#include "algorithms/voting/vote.h"
#include "support/command.h"

/* Each sentence of the input becomes a file: f1, f2 and so on. */
#define VOTE(options) "awk -v RS= '{ print $0 \"\\n\" >(\"f\" NR) }' in; conllu-vote " options " f?"
#define LEFT "a/A/0/root b/B/1/x c/C/1/y"
#define RIGHT "a/P/3/z b/Q/3/x c/R/0/root"

CASE(vote, the_majority_wins_and_all_else_is_the_first_files, .run = VOTE(""),
     .in = "= " LEFT "\n" RIGHT "\n" RIGHT, .out = "= a/A/3/z b/B/3/x c/C/0/root");
CASE(vote, a_tie_goes_to_the_earlier_file, .run = VOTE(""), .in = "= " RIGHT "\n" LEFT,
     .out = "= " RIGHT);
CASE(vote, weights, .run = VOTE("--weights=2.5,1,1"), .in = "= " LEFT "\n" RIGHT "\n" RIGHT,
     .out = "= " LEFT);
CASE(vote, decimal_weights_tie_exactly, .run = VOTE("--weights=.3,0.1,0.2"),
     .in = "= " LEFT "\n" RIGHT "\n" RIGHT, .out = "= " LEFT);
CASE(vote, a_tree_that_no_file_has, .run = VOTE(""),
     .in = "= v/X/0/root a/X/3/x b/X/1/x c/X/1/x\nv/X/0/root a/X/1/x b/X/4/x c/X/1/x\n"
           "v/X/0/root a/X/1/x b/X/1/x c/X/2/x",
     .out = "= v/X/0/root a/X/1/x b/X/1/x c/X/1/x");
CASE(vote, labels_count_only_with_that_head, .run = VOTE("--weights=1,1,1,1,1"),
     .in = "= v/X/0/root a/X/1/p b/X/1/x\nv/X/0/root a/X/1/q b/X/1/y\nv/X/0/root a/X/1/q b/X/1/z\n"
           "v/X/0/root a/X/3/p b/X/1/y\nv/X/0/root a/X/3/p b/X/1/x",
     .out = "= v/X/0/root a/X/1/q b/X/1/x");
CASE(vote, agreement_counts_the_files_with_the_winning_head_and_label,
     .run = VOTE("--agreement --weights=3,1,1") " | cut -sf10",
     .in = "= v/X/0/root a/X/1/p b/X/1/x c/X/1/x\nv/X/0/root a/X/1/p b/X/1/y c/X/2/x\n"
           "v/X/0/root a/X/1/q b/X/1/y c/X/1/x",
     .out = "_\nVotes=2/3\nVotes=1/3\nVotes=2/3\n");
CASE(vote, agreement_keeps_misc_and_replaces_an_earlier_vote,
     .run = "sed s/obj/obl/ in | conllu-vote --agreement in - in | cut -sf10",
     .in = "1\ta\t_\tX\t_\t_\t0\troot\t_\tVotes=1/5\n"
           "2\tb\t_\tX\t_\t_\t1\tobj\t_\tVotes=1/5|MyVotes=1|SpaceAfter=No\n\n",
     .out = "_\nMyVotes=1|SpaceAfter=No|Votes=2/3\n");
CASE(vote, several_roots_become_one,
     .err = "conllu-vote: f1:1: warning: heads had to change in 1 sentence, ...", .run = VOTE(""),
     .in = "= a/X/0/root b/X/0/root c/X/2/x\na/X/0/root b/X/0/root c/X/2/x",
     .out = "= a/X/2/dep b/X/0/root c/X/2/x");
CASE(vote, no_tree_no_vote, .run = VOTE(""), .in = "= a/A/_/_ b/B/_/_ c/C/_/_\n" RIGHT,
     .out = "= a/A/3/z b/B/3/x c/C/0/root",
     .err = "conllu-vote: f1:1: warning: sentences with no tree (HEAD is _) have no vote; this is "
            "the first\n");
CASE(vote, warns_that_deps_has_no_vote, .in = "@sample.conllu",
     .run = "sed s/nsubj/obj/ in >other; conllu-vote -o v in other other",
     .err = "conllu-vote: in:1: warning: DEPS has no vote, and stays this file's where the tree "
            "changes; conllu-strip --enhanced takes it out (sent_id en-1)\n");
CASE(vote, pipes, .run = "conllu-vote <(cat in) - <(cat in)", .in = "@sample.conllu",
     .out = "@sample.conllu");

#define STOPS(name, options, second, message)                                                      \
    CASE(vote, name, .run = VOTE(options), .in = "= " LEFT "\n" second, .status = 2,               \
         .err = "conllu-vote: " message)
STOPS(other_word, "", "a/X/0/root x/X/1/x c/X/1/x", "f2:2: word 2 is 'x', but 'b' at f1:2\n");
STOPS(fewer_words, "", "a/X/0/root",
      "f2:1: the sentence ends at word 1, but at word 3 at f1:2; conllu-merge gives a parse the "
      "sentences of its input\n");
STOPS(mirrored, "", "c/X/0/root b/X/1/x a/X/1/x",
      "f2:1: word 1 is 'c', but 'a' at f1:1; one of the two is mirrored: run 'conllu-mirror' on it "
      "first\n");
#define MARK_LEFT(name, label, reverse)                                                            \
    STOPS(name, "", "a/X/0/root b/X/1/" label " c/X/1/x",                                          \
          "f2:2: a converter's mark is left here; run '" reverse "' first\n")
MARK_LEFT(surface_mark, "case^", "conllu-funchead -r --surface");
MARK_LEFT(function_head_mark, "obj~", "conllu-funchead -r");
MARK_LEFT(lift_mark, "acl|obj", "conllu-lift -r");
STOPS(dummy_root, "", "a/X/4/dep:root b/X/1/x c/X/1/x <ROOT>/X/0/root",
      "f2:1: a converter's mark is left here; run 'conllu-root -r' first\n");
STOPS(too_few_weights, "--weights=1", LEFT, "there are 2 files, but --weights has 1; ...");
STOPS(negative_weight, "--weights=1,-1", LEFT, "--weights takes a number for each file, ...");
STOPS(no_weight, "--weights=0,0", LEFT, "--weights gives no file a vote; ...");
CASE(vote, one_file, .run = "conllu-vote in", .status = 2,
     .err = "conllu-vote: give from 2 to 256 files; see 'conllu-vote --help'\n");
CASE(vote, a_shorter_file, .run = "cat in in >twice; conllu-vote -o v twice in", .in = "= " LEFT,
     .status = 2,
     .err = "conllu-vote: twice:5: the sentence that starts with 'a' is missing from in; "
            "--on-error=pass goes on past it\n");
CASE(vote, a_longer_file, .run = "cat in in >twice; conllu-vote -o v in twice", .in = "= " LEFT,
     .status = 2,
     .err = "conllu-vote: twice:5: another sentence starts here, which is missing from in\n");

enum { MOST_WORDS = 6, MOST_PARSES = 5 };

typedef struct {
    conllu_id words;
    size_t count;
    conllu_id heads[MOST_PARSES][MOST_WORDS + 1];
    int64_t weights[MOST_PARSES];
} poll;

static bool is_tree_with_one_root(const conllu_id *heads, conllu_id words)
{
    conllu_id roots = 0;
    for (conllu_id id = 1; id <= words; id++) {
        roots += heads[id] == 0;
        conllu_id above = id;
        for (conllu_id steps = 0; steps < words && above != 0; steps++)
            above = heads[above];
        if (above != 0)
            return false;
    }
    return roots == 1;
}

/* The tree's votes, and after them, as lower digits, how many arcs of each of the first three
 * parses it has. -1 if it has an arc that no parse has. */
static int64_t merit(const poll *p, const conllu_id *heads)
{
    int64_t votes = 0;
    int64_t shared[MOST_PARSES] = {0};
    for (conllu_id id = 1; id <= p->words; id++) {
        bool proposed = false;
        for (size_t i = 0; i < p->count; i++) {
            bool has = p->heads[i][id] == heads[id];
            proposed |= has;
            votes += has * p->weights[i];
            shared[i] += has;
        }
        if (!proposed)
            return -1;
    }
    return votes * 1000 + shared[0] * 100 + shared[1] * 10 + shared[2];
}

/* Counts through every choice of heads. */
static int64_t best_merit(const poll *p)
{
    conllu_id heads[MOST_WORDS + 2] = {0};
    int64_t best = -1;
    while (heads[p->words + 1] == 0) {
        int64_t found = merit(p, heads);
        if (found > best && is_tree_with_one_root(heads, p->words))
            best = found;
        for (conllu_id id = 1; ++heads[id] > p->words; id++)
            heads[id] = 0;
    }
    return best;
}

static conllu_sentence *sentence_with(const conllu_id *heads, conllu_id words)
{
    buffer text = {0};
    for (conllu_id id = 1; id <= words; id++)
        buffer_printf(&text, "%u\tw\t_\t_\t_\t_\t%u\tx\t_\t_\n", id, heads[id]);
    conllu_sentence *sentence = sentence_of(buffer_span(&text));
    buffer_free(&text);
    return sentence;
}

Test(vote, equals_brute_force_with_weights_and_ties)
{
    random_source random = {1};
    workspace work = {0};
    for (conllu_id round = 0; round < 1200; round++) {
        poll p = {.words = 1 + round % MOST_WORDS,
                  .count = 2 + random_below(&random, MOST_PARSES - 1)};
        conllu_sentence *parses[MOST_PARSES] = {0};
        voter voters[MOST_PARSES];
        bool weighted = random_below(&random, 2);
        for (size_t i = 0; i < p.count; i++) {
            random_heads(&random, p.heads[i], p.words, SHAPE_TANGLED, false);
            p.weights[i] = weighted ? random_below(&random, 4) : 1;
            parses[i] = sentence_with(p.heads[i], p.words);
            voters[i] = (voter){parses[i], p.weights[i] * WEIGHT_UNIT};
        }
        uint64_t changed;
        cr_assert_eq(vote_sentence(&work, voters, p.count, parses[0], false, &changed), CONLLU_OK);
        const conllu_id *heads = conllu_sentence_heads(parses[0]);
        cr_assert(is_tree_with_one_root(heads, p.words) && merit(&p, heads) == best_merit(&p),
                  "round %u", round);
        for (size_t i = 0; i < p.count; i++)
            conllu_sentence_free(parses[i]);
        workspace_reset(&work);
    }
    workspace_free(&work);
}

Test(vote, three_copies_give_the_file)
{
    buffer text = random_treebank(2, 1000, &(tree_recipe){30, SHAPE_TANGLED, .extras = true});
    assert_prints("conllu-vote in in in", buffer_span(&text), buffer_span(&text));
    buffer_free(&text);
}

/* The two chains make cycles within cycles, as deep as the sentence is long. */
CASE(vote, the_longest_sentence,
     .run = "long-tree.sh 100000 i-1 >a; echo >>a; conllu-mirror a >b; conllu-vote a b b a | cmp - "
            "a; wc -l <a",
     .out = "100001\n");
