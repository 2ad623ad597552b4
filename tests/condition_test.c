/* Fields, conditions and their regular expressions. */
#include "algorithms/query/query.h"
#include "support/command.h"

#include <regex.h>

static const char words[] =
    "1\tÉté\tété\tNOUN\t_\tCase=Nom|Number[psor]=Sing\t2\tnsubj:pass\t_\tGloss=a=b\n"
    "2\tдом\t之\tVERB\tv\tPronCase=Nom\t0\troot\t_\tSpaceAfter=No\n"
    "3\tR&D\t~\tADJ\t_\t_\t1\tamod\t_\t_\n\n";

/* Add the IDs of the words that meet the condition. */
static void add_met(buffer *found, walk *w, const char *text)
{
    word_query q = {0};
    mistake why;
    field_scope scope;
    if (!query_add_condition(&q, span_of(text), &why))
        cr_assert_fail("%s: %s", text, why.text);
    if (query_scope(&w->work, &q, w->sentence, &scope) != CONLLU_OK)
        cr_assert_fail("%s: %s", text, w->work.cause);
    for (conllu_id id = 1; id <= conllu_sentence_words(w->sentence); id++)
        if (word_meets_all(&q, &scope, id))
            buffer_add_number(found, id);
    query_free(&q);
}

static void assert_met_in(const char *sentence, const char *text, const char *expected)
{
    buffer found = {0};
    for (walk w = walk_start(span_of(sentence)); walk_next(&w);)
        add_met(&found, &w, text);
    cr_assert_str_eq(terminate(&found), expected, "%s is met by '%s'", text, found.data);
    buffer_free(&found);
}

/* `expected` has the IDs of the words above that meet it. */
static void assert_met_by(const char *text, const char *expected)
{
    assert_met_in(words, text, expected);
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

Test(condition, steps)
{
    assert_met_by("next.UPOS=VERB", "1");
    assert_met_by("PREV.FORM=_", "1");
    assert_met_by("next.prev.ID=_", "3");
    assert_met_by("head.next.self.FORM=дом", "3");
    assert_met_by("next.children()=_", "3");
}

Test(condition, a_field_on_the_right)
{
    assert_met_by("HEAD=next.ID", "1");
    assert_met_by("XPOS!=self.DEPS", "2");
    assert_met_by("XPOS=head.XPOS", "3");
    assert_met_by("children(ID>0&UPOS!=ADJ)=prev.children()", "2");
    assert_met_by("depth=self.ID", "3");
}

Test(condition, text_that_looks_like_the_notation_is_text)
{
    static const char odd[] = "1\thead.UPOS\t\\x\tX\t_\t_\t0\troot\t_\ta<b=c\n"
                              "2\tnext.js\tchildren(a\tX\t_\t_\t1\ta>b\t_\t_\n"
                              "3\t)\t(a)\tLEMMA\t<\t_\t1\tdepth\t_\t_\n\n";
    assert_met_in(odd, "FORM=head.UPOS", "");
    assert_met_in(odd, "FORM=\\head.UPOS", "1");
    assert_met_in(odd, "FORM~head.UPOS", "1");
    assert_met_in(odd, "LEMMA=\\x&MISC.a<b=c", "1");
    assert_met_in(odd, "FORM=next.js&LEMMA=children(a&DEPREL=a>b", "2");
    assert_met_in(odd, "FORM=)&UPOS=LEMMA&XPOS=<&DEPREL=depth", "3");
    assert_met_in(odd, "children(FORM=\\)&LEMMA=(a))=1", "1");
    assert_met_in(odd, "children(FORM~\\)&FORM~[])]&FORM~^([[:digit:])]|x)$)=1", "1");
    assert_met_in(odd, "children(LEMMA~[(])=2", "1");
}

Test(condition, numbers)
{
    static const char numbered[] = "1\t-0.5\tnan\tX\t_\t_\t0\troot\t_\tP=1e-05\n"
                                   "2\t010\tinf\tX\t_\t_\t1\tdep\t_\tP=0.9\n"
                                   "3\t1,5\t0x10\tX\t_\t_\t1\tdep\t_\tP=-\n\n";
    assert_met_by("ID>HEAD", "23");
    assert_met_by("2<ID", "3");
    assert_met_by("ID<head.ID", "1");
    assert_met_by("distance<9", "13");
    assert_met_by("distance=_&depth=1", "2");
    assert_met_by("depth>children()", "13");
    assert_met_by("children(children(DEPREL=amod)>0)>0", "2");
    assert_met_in(numbered, "FORM<0", "1");
    assert_met_in(numbered, "FORM>9", "2");
    assert_met_in(numbered, "FORM>-1", "12");
    assert_met_in(numbered, "LEMMA>0", "");
    assert_met_in(numbered, "MISC.P<0.5", "1");
}

Test(condition, a_declared_column_hides_depth_and_is_a_field_on_the_right)
{
    static const char plus[] = "# global.columns = ID FORM HEAD DEPTH NER\n"
                               "1\ta\t0\t7\tO\n2\tb\t1\t8\tO\n\n";
    assert_met_in(plus, "depth=7", "1");
    assert_met_in(plus, "distance=1", "2");
    assert_met_in(plus, "NER=head.NER", "2");
}

Test(condition, joiners_and_letter_numbers_are_letters)
{
    assert_met_in("1\tمی\u200cرود\t_\t_\t_\t_\t0\t_\t_\t_\n2\tक्\u200dष\t_\t_\t_\t_\t1\t_\t_\t_\n"
                  "3\t二〇\t_\t_\t_\t_\t1\t_\t_\t_\n4\ta\u200eb\t_\t_\t_\t_\t1\t_\t_\t_\n\n",
                  "FORM~^[[:alpha:]]+$", "123");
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
        {"UPOS", "'UPOS' needs one of =, !=, ~, !~, < and > after the field"},
        {"!=X", "'!=X' has no name before its ="},
        {"UPOS=", "'UPOS=' has no value; what is empty or missing is _"},
        {"UPOS =X", "'UPOS ' is no column's name"},
        {"head.=X", "a column's name is missing"},
        {"UPSO=X", "there is no column 'UPSO'; write UPOS, or :UPSO if the input declares it"},
        {"UPOS.a=X",
         "'UPOS.a' is no field: only head, next, prev, self, FEATS and MISC take a dot"},
        {"FEATS.=X", "'FEATS.' names no item, as FEATS.Case does"},
        {"ID>", "< and > need a number or a field on each side"},
        {"<3", "< and > need a number or a field on each side"},
        {"ID>=3", "there is no <= or >=; for 3 or more, write >2"},
        {"children()<=3", "there is no <= or >=; for 3 or more, write >2"},
        {"1<ID<3", "'ID<3' is no column's name"},
        {"ID>HAED", "there is no column 'HAED'; write HEAD, or :HAED if the input declares it"},
        {"children()", "'children()' needs one of =, !=, ~, !~, < and > after the field"},
        {"children().ID=1", "'children().ID' needs one of =, !=, ~, !~, < and > after the field"},
        {"children(ID=1&)=1", "a term is missing; write \\& for the character &"},
        {"children(FORM=()=1", "a 'children(' is not closed; in it, write \\( for the character ("},
        {"ID>children()x", "'x' is left over after a children()"},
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
        word_query q = {0};
        mistake why;
        cr_assert_not(query_add_condition(&q, span_of(rows[i][0]), &why), "%s", rows[i][0]);
        cr_expect_str_eq(why.text, rows[i][1]);
        query_free(&q);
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
