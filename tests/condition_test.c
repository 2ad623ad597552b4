/* Fields, conditions and their regular expressions. */
#include "algorithms/query/condition.h"
#include "support/command.h"

#include <regex.h>

static const char words[] =
    "1\tÉté\tété\tNOUN\t_\tCase=Nom|Number[psor]=Sing\t2\tnsubj:pass\t_\tGloss=a=b\n"
    "2\tдом\t之\tVERB\tv\tPronCase=Nom\t0\troot\t_\tSpaceAfter=No\n"
    "3\tR&D\t~\tADJ\t_\t_\t1\tamod\t_\t_\n\n";

/* `expected` has the IDs of the words above that meet it. */
static void assert_met_by(const char *text, const char *expected)
{
    conllu_sentence *sentence = sentence_of(span_of(words));
    condition_list list = {0};
    mistake why;
    cr_assert(conditions_add(&list, span_of(text), &why), "%s: %s", text, why.text);
    buffer found = {0};
    for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++)
        if (word_meets(&list.items[0], sentence, id))
            buffer_add_number(&found, id);
    cr_assert_str_eq(terminate(&found), expected, "%s is met by '%s'", text, found.data);
    buffer_free(&found);
    conditions_free(&list);
    conllu_sentence_free(sentence);
}

Test(condition, fields)
{
    assert_met_by("UPOS=NOUN", "1");
    assert_met_by("upos!=NOUN", "23");
    assert_met_by("UPOS=noun", "");
    assert_met_by("DEPREL=nsubj", "");
    assert_met_by("FEATS.Case=Nom", "1");
    assert_met_by("feats.Case=_", "23");
    assert_met_by("FEATS.Number[psor]=Sing", "1");
    assert_met_by("MISC.Gloss=a=b", "1");
    assert_met_by("HEAD=0", "2");
    assert_met_by("head.UPOS=_", "2");
    assert_met_by("HEAD.head.MISC.SpaceAfter=No", "3");
    assert_met_by("head.head.head.ID=_", "123");
}

Test(condition, terms)
{
    assert_met_by("UPOS!=VERB&head.UPOS!=VERB", "3");
    assert_met_by("FORM=R\\&D", "3");
    assert_met_by("FORM~\\&&LEMMA=~", "3");
    assert_met_by("DEPREL~subj|mod", "13");
    assert_met_by("DEPREL!~^nsubj(:|$)", "23");
}

Test(condition, a_regex_reads_characters)
{
    assert_met_by("LEMMA~^.$", "23");
    assert_met_by("FORM~^.{3}$", "123");
    assert_met_by("FORM~^[а-я]+$", "2");
    assert_met_by("FORM~^[[:upper:]][[:lower:]]+$", "1");
    assert_met_by("LEMMA~^[^[:alpha:]]", "3");
}

Test(condition, mistakes_are_named)
{
    static const char *const rows[][2] = {
        {"", "a term is missing; write \\& for the character &"},
        {"UPOS=X&", "a term is missing; write \\& for the character &"},
        {"UPOS", "'UPOS' has none of =, !=, ~ and !~"},
        {"!=X", "'!=X' has no name before its ="},
        {"UPOS=", "'UPOS=' has no value; what is empty or missing is _"},
        {"UPOS =X", "'UPOS ' is no column's name"},
        {"head.=X", "a column's name is missing"},
        {"UPSO=X", "there is no column 'UPSO'; write UPOS, or :UPSO if the input declares it"},
        {"UPOS.a=X", "'UPOS.a' is no field: only head, FEATS and MISC take a dot"},
        {"FEATS.=X", "'FEATS.' names no item, as FEATS.Case does"},
        {"FORM~(a", "a '(' is not closed"},
        {"FORM~[a", "a '[' is not closed"},
        {"FORM~[z-a]", "a range in '[ ]' ends before it starts"},
        {"FORM~[:alpha:]", "a class needs two brackets, as in [[:alpha:]]"},
        {"FORM~*a", "'*' has nothing to repeat; write \\* for the character"},
        {"FORM~a{3,2}", "a count is written {2}, {2,} or {2,5}, up to 255"},
        {"FORM~\\d", "POSIX has no '\\d'; it has classes, such as [[:digit:]]"},
        {"FORM~a\\", "the regular expression ends in a backslash"},
        {"FORM~\xff", "the regular expression is not a line of UTF-8"},
        {"FORM~(a{200}){200}", "the regular expression is too large"},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        condition_list list = {0};
        mistake why;
        cr_assert_not(conditions_add(&list, span_of(rows[i][0]), &why), "%s", rows[i][0]);
        cr_expect_str_eq(why.text, rows[i][1]);
        conditions_free(&list);
    }
}

/* Of what POSIX defines: no alternative is empty, and no repeat follows another. Anchors stand
 * outside groups, where C libraries agree on them. */
static void add_random_regex(buffer *text, random_source *random)
{
    static const char *const atoms[] = {"a",    "b",      "c",   ".",   "[ab]",
                                        "[^a]", "[]a-b]", "\\.", "[c-]"};
    static const char *const repeats[] = {"", "", "", "*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}"};
    unsigned open = 0;
    buffer_add_string(text, random_below(random, 4) ? "^" : "");
    for (unsigned left = 1 + random_below(random, 6); left > 0; left--) {
        for (; open < 2 && random_below(random, 3) == 0; open++)
            buffer_add_char(text, '(');
        buffer_add_string(text, atoms[random_below(random, COUNT_OF(atoms))]);
        buffer_add_string(text, repeats[random_below(random, COUNT_OF(repeats))]);
        for (; open > 0 && (left == 1 || random_below(random, 3) == 0); open--)
            buffer_printf(text, ")%s", repeats[random_below(random, COUNT_OF(repeats))]);
        if (left > 1 && random_below(random, 4) == 0)
            buffer_add_char(text, '|');
    }
    buffer_add_string(text, random_below(random, 4) ? "$" : "");
}

Test(condition, a_regex_matches_what_regexec_matches)
{
    enum { PATTERNS = 1500, TEXTS = 20 };
    random_source random = {1};
    size_t matches = 0;
    for (int round = 0; round < PATTERNS; round++) {
        buffer source = {0};
        add_random_regex(&source, &random);
        regex_t theirs;
        pattern ours = {0};
        mistake why;
        cr_assert_eq(regcomp(&theirs, terminate(&source), REG_EXTENDED | REG_NOSUB), 0);
        cr_assert(pattern_compile(&ours, buffer_span(&source), &why), "%s", why.text);
        for (int i = 0; i < TEXTS; i++) {
            char text[8] = "";
            for (size_t at = random_below(&random, sizeof text); at > 0; at--)
                text[at - 1] = "aabbc.-]"[random_below(&random, 8)];
            bool found = pattern_matches(&ours, span_of(text));
            if (found != (regexec(&theirs, text, 0, NULL, 0) == 0))
                cr_assert_fail("%s on '%s'", source.data, text);
            matches += found;
        }
        regfree(&theirs);
        pattern_free(&ours);
        buffer_free(&source);
    }
    cr_assert(matches > PATTERNS * TEXTS / 4 && matches < PATTERNS * TEXTS * 3 / 4);
}
