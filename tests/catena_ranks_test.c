/* Rules that rank the labels, and learning them. */
#include "algorithms/phrase/order.h"
#include "algorithms/tree/marks.h"
#include "support/command.h"

#define LINE " | sed -n 's/^# " CATENA_KEY " = //p'"
#define RANKED(name, words, order)                                                                 \
    CASE(catena_ranks, name, .run = "conllu-catena --rules=\"$DATA/catena/ranked.rules\"" LINE,    \
         .in = "= " words, .out = order "\n")

RANKED(higher_side_first, "a/X/2/aux h/X/0/root b/X/2/conj", "2<3<1");
RANKED(an_inner_word_ranks_its_side, "a/X/3/aux b/X/3/nsubj h/X/0/root c/X/3/conj", "3<1<2<4");
RANKED(narrowed, "a/X/2/nsubj h/X/0/root b/X/4/nsubj:pass c/X/2/conj", "2<4<1<3");
RANKED(narrowed_any, "a/X/2/aux h/X/0/root b/X/4/case c/X/2/obl", "2<4<1<3");
RANKED(whole_label_wins, "a/X/2/nsubj:outer h/X/0/root b/X/2/obj", "2<3<1");
RANKED(marks_are_passed_over, "a/X/2/nsubj|obj h/X/0/root b/X/2/conj", "2<1<3");
RANKED(ties_and_last, "a/X/3/amod b/X/3/amod h/X/0/root c/X/3/conj d/X/3/conj e/X/3/compound:prt",
       "3<4=5<1=2<6");

#define ATE "They/PRON/2/nsubj ate/VERB/0/root bread/NOUN/2/obj ./PUNCT/2/punct"
CASE(catena_ranks, english, .run = "conllu-catena --rules=english --format=wells",
     .in = "= in/ADP/3/case the/DET/3/det house/NOUN/0/root of/ADP/5/case Usher/PROPN/3/nmod",
     .out = "in | the ||| house || of |||| Usher\n");
CASE(catena_ranks, a_file_named_english_is_read, .in = "= a/X/2/aux h/X/0/root b/X/2/conj",
     .run = "mkdir english; conllu-catena --rules=english in" LINE "; rmdir english;"
            "cp \"$DATA/catena/ranked.rules\" english; conllu-catena --rules=english in" LINE,
     .out = "2<1<3\n2<3<1\n");

#define FAULTY(name, text, message)                                                                \
    CASE(catena_ranks, name, .run = "conllu-catena --rules=in /dev/null", .in = (text),            \
         .status = 2, .err = "conllu-catena: in:" message "\n")
#define SETS "tie-left = []\ntie-right = []\nlast = []\n"
FAULTY(no_number, "\nleft a = high\n", "2: a rank is a whole number from 0 to 999, not 'high'");
FAULTY(too_high, "left a = 1000\n", "1: a rank is a whole number from 0 to 999, not '1000'");
FAULTY(no_sign, "right a b 3\n",
       "1: expected 'right LABEL = RANK' or 'right LABEL with LABEL = RANK'");
FAULTY(two_numbers, "left a = 1 2\n", "1: '2' follows the rank");
FAULTY(no_label, "left a with b* = 1\n",
       "1: 'b*' is no label; write one as flat, flat:vv or flat:*");
FAULTY(twice, "left a = 1\nright a = 1\nleft a = 2\n",
       "3: an earlier line ranks the same label on the left");
FAULTY(narrowed_twice, "right a with b = 1\nright a with b = 2\n",
       "2: an earlier line ranks the same label on the right");
FAULTY(mixed, "pair-left = []\nleft * = 1\n",
       "2: ranks take the place of the set pair-left; give one or the other");
FAULTY(no_default, "left * = 1\n" SETS,
       "4: the file ends without a rank for all other labels on the right, such as 'right * = 0'");
FAULTY(no_sets, "left * = 1\nright * = 1\n",
       "2: the file ends without the set tie-left; an empty one is 'tie-left = []'");
CASE(catena_ranks, limits, .status = 2,
     .run = "seq 256 | sed 's/.*/left a& = 1/' >./a; exits.sh 2 conllu-catena --rules=./a;"
            "seq 65 | sed 's/.*/left * with a& = 1/' >./b; conllu-catena --rules=./b",
     .err = "conllu-catena: ./a:256: the limit is 255 labels of 63 bytes each\n"
            "conllu-catena: ./b:65: the limit is 64 lines that have 'with'\n");

static const char *const labels[] = {"nsubj", "conj", "amod", "punct", "obj", "case", NULL};
enum { LABELS = COUNT_OF(labels) - 1, MOST_WORDS = 12 };

/* Ranks for each label, and for a conj on the right that has a subject. */
typedef struct {
    unsigned of[HEAD_SIDES][LABELS];
    unsigned clause;
} ranking;

static ranking add_random_ranks(buffer *file, uint64_t seed)
{
    random_source random = {seed};
    ranking r = {.clause = (unsigned)random_below(&random, 8)};
    buffer_printf(file, "right conj with nsubj = %u\n", r.clause);
    for (head_side side = ON_LEFT; side < HEAD_SIDES; side++) {
        for (size_t i = 0; i < LABELS; i++) {
            r.of[side][i] = (unsigned)random_below(&random, 8);
            buffer_printf(file, "%s %s = %u\n", side_name(side), i > 0 ? labels[i] : "*",
                          r.of[side][i]);
        }
    }
    return r;
}

static unsigned rank_of(const ranking *r, const conllu_sentence *s, conllu_id id)
{
    const conllu_id *heads = conllu_sentence_heads(s);
    conllu_span label = conllu_word_field(s, id, CONLLU_DEPREL);
    for (conllu_id k = 1; k <= conllu_sentence_words(s); k++)
        if (id > heads[id] && span_is(label, "conj") && heads[k] == id &&
            span_is(conllu_word_field(s, k, CONLLU_DEPREL), "nsubj"))
            return r->clause;
    size_t i = LABELS - 1;
    while (i > 0 && !span_is(label, labels[i]))
        i--;
    return r->of[id > heads[id]][i];
}

/* By the definition: the outermost word of the side that has the highest rank left. */
static conllu_id next_split(const ranking *r, const conllu_sentence *s, conllu_id head,
                            const bool *gone)
{
    conllu_id outermost[HEAD_SIDES] = {0};
    unsigned highest[HEAD_SIDES] = {0};
    for (conllu_id id = 1; id <= conllu_sentence_words(s); id++) {
        if (conllu_sentence_heads(s)[id] != head || gone[id])
            continue;
        head_side side = id < head ? ON_LEFT : ON_RIGHT;
        if (side == ON_RIGHT || !outermost[side])
            outermost[side] = id;
        if (rank_of(r, s, id) >= highest[side])
            highest[side] = rank_of(r, s, id) + 1;
    }
    return outermost[highest[ON_RIGHT] > highest[ON_LEFT]];
}

Test(catena_ranks, orders_follow_the_definition_and_keep_the_conditions)
{
    static catena_rules rules;
    for (uint64_t seed = 1; seed <= 30; seed++) {
        buffer file = {0};
        ranking r = add_random_ranks(&file, seed);
        buffer_add_string(&file, SETS);
        cr_assert_eq(rules_parse(&rules, &(workspace){0}, buffer_span(&file)), CONLLU_OK);
        buffer text = random_treebank(
            seed, 100, &(tree_recipe){MOST_WORDS, (tree_shape)(seed % 3), .labels = labels});
        for (walk w = walk_start(buffer_span(&text)); walk_next(&w);) {
            conllu_id words = conllu_sentence_words(w.sentence);
            const conllu_id *heads = conllu_sentence_heads(w.sentence);
            label_traits traits[MOST_WORDS + 1];
            for (conllu_id id = 1; id <= words; id++)
                traits[id] = rules_traits(&rules, conllu_word_field(w.sentence, id, CONLLU_DEPREL));
            catena_order order;
            order_breach breach;
            cr_assert_eq(order_find(&order, &w.work, &rules, heads, traits, words), CONLLU_OK);
            cr_assert_eq(order_check(&order, &w.work, heads, traits, &breach), CONLLU_OK);
            cr_assert_eq(breach.condition, 0);
            bool gone[MOST_WORDS + 1] = {false};
            for (conllu_id at = 1; at < words; at++) {
                conllu_id id = order.places[at].id;
                cr_assert_eq(id, next_split(&r, w.sentence, heads[id], gone));
                gone[id] = true;
            }
        }
        buffer_free(&file);
        buffer_free(&text);
    }
}

/* Run `script` with a file of random ranks, and these sets, on random trees. */
static void assert_with_random_ranks(const char *script, uint64_t seed, const char *sets)
{
    buffer run = {0};
    buffer_add_string(&run, "cat >random.rules <<'END'\n");
    add_random_ranks(&run, seed);
    buffer_printf(&run, "%sEND\n%s random.rules", sets, script);
    buffer text = random_treebank(
        seed, 600,
        &(tree_recipe){MOST_WORDS, (tree_shape)(seed % 3), true, true, .labels = labels});
    assert_prints(terminate(&run), buffer_span(&text), span_of(""));
    buffer_free(&text);
    buffer_free(&run);
}

#define FULL_SETS "tie-left = [amod]\ntie-right = [conj obj]\nlast = [case]\n"

Test(catena_ranks, trees_come_back_from_every_format)
{
    for (uint64_t seed = 1; seed <= 3; seed++)
        assert_with_random_ranks("catena-round-trips.sh", seed, FULL_SETS);
}

Test(catena_ranks, random_ranks_are_learnt_from_their_orders)
{
    for (uint64_t seed = 1; seed <= 8; seed++)
        assert_with_random_ranks("catena-relearn.sh", seed, seed % 2 ? FULL_SETS : SETS);
}

CASE(catena_ranks, english_is_learnt_from_its_orders, .in = "@sample.conllu",
     .run = "catena-relearn.sh english");

#define TREES(text) "printf '%s\\n' " text " >trees; "
#define ATE_TREE "'(S (NP (PRP They)) (VP (VBD ate) (NP (NN bread))) (. .))'"
#define OF "the/DET/2/det end/NOUN/0/root of/ADP/4/case it/PRON/2/nmod"
#define OF_TREE "'( (NP (NP (DT the) (NN end)) (PP (IN of) (NP (-NONE- *) (PRP it))) (. !)))'"
#define FOUND(sentences, phrases)                                                                  \
    "conllu-catena: in " sentences " sentences, the rules find 100.0% of the trees' " phrases      \
    " phrases, and 0.0% of their own cross one\n"

CASE(catena_ranks, learns_from_trees, .in = "= " ATE "\n" OF, .err = FOUND("2", "3"),
     .run = TREES(ATE_TREE
                  " " OF_TREE) "conllu-catena --learn=trees -o mine.rules in;"
                               "conllu-catena -q --learn=- in <trees | cmp - mine.rules;"
                               "conllu-catena --rules=mine.rules --format=wells in | tail -1",
     .out = "the || end | of ||| it\n");
CASE(catena_ranks, some_words_differ, .in = "= " OF "\n" ATE "\n" OF,
     .run = TREES(OF_TREE) "conllu-catena --learn=trees >rules",
     .err =
         "conllu-catena: -:6: warning: 1 of 3 sentences differ in their words from every tree of "
         "trees, and are left out; this is the first\n" FOUND("2", "4"));
CASE(catena_ranks, most_words_differ, .in = "= " ATE "\n" ATE "\n" OF, .status = 2,
     .run = TREES(OF_TREE) "conllu-catena --learn=trees",
     .err = "conllu-catena: -:1: 2 of 3 sentences differ in their words from every tree of trees; "
            "this is the first\n");
CASE(catena_ranks, broken_tree, .in = "= " OF, .status = 2,
     .run = TREES(OF_TREE " '(S a b)'") "conllu-catena --learn=trees",
     .err = "conllu-catena: trees:2: the word 'b' needs a bracket of its own, as (TAG word)\n");
CASE(catena_ranks, no_orders, .in = "= " OF, .run = "conllu-catena --learn", .status = 2,
     .err = "conllu-catena: no sentence has a " CATENA_KEY " line to learn from; for a file of "
            "bracketed trees, write --learn=TREES\n");
CASE(catena_ranks, some_orders, .in = "= " OF,
     .run = "conllu-catena in | conllu-catena --learn - in >rules",
     .err = "conllu-catena: in:1: warning: 1 of 2 sentences have no " CATENA_KEY " line, and are "
            "left out; this is the first\n"
            "conllu-catena: the rules give the same order in 1 of 1 sentences (100.0%)\n");
CASE(catena_ranks, learning_converts_nothing, .run = "conllu-catena --learn --format=json",
     .status = 2,
     .err = "conllu-catena: --learn writes rules, and goes with no option for converting; see "
            "'conllu-catena --help'\n");
