/* conllu-fix on random treebanks that are damaged in known ways. */
#include "support/fix.h"

/* Put a wrong value in one field in twenty, but never in FORM. */
static buffer damaged(conllu_span text, uint64_t seed)
{
    static const char *const wrong[CONLLU_COLUMNS][6] = {
        [CONLLU_ID] = {"2", "3", "07", "40", "x", ""},
        [CONLLU_LEMMA] = {"", " a", "a  b", "e\xcc\x81", "", ""},
        [CONLLU_UPOS] = {"", "_", "noun", "X ", "", ""},
        [CONLLU_FEATS] = {"", "B=A|A=B", "A=C,B", "a=b|A=B", "x", "|"},
        [CONLLU_HEAD] = {"0", "1", "2", "5", "99", "-1"},
        [CONLLU_DEPREL] = {"root", "ROOT", "_", "", "OBJ", "dep"},
        [CONLLU_DEPS] = {"", "2:obj|1:obj", "3:dep", "9.9:dep", "x", "1:"},
        [CONLLU_MISC] = {"", "SpaceAfter=No", "SpaceAfter=Yes", "NoSpaceAfter=Yes", "", ""}};
    random_source random = {seed};
    buffer out = {0};
    for (conllu_span line; text.size > 0 && span_split(&text, '\n', &line);) {
        uint64_t id;
        bool word = span_to_number(span_before(line, span_find(line, '\t')), &id);
        conllu_span field;
        for (size_t column = 0; span_split(&line, '\t', &field); column++) {
            if (word && wrong[column][0] && random_below(&random, 20) == 0)
                field = span_of(wrong[column][random_below(&random, COUNT_OF(wrong[0]))]);
            buffer_add(&out, field);
            buffer_add_char(&out, line.data ? '\t' : '\n');
        }
    }
    return out;
}

Test(fix, damaged_trees_come_out_valid_with_every_word)
{
    for (int extras = 0; extras < 2; extras++) {
        tree_recipe recipe = {.most_words = 15, .several_roots = true, .extras = extras};
        buffer text = random_treebank(11, 2000, &recipe);
        buffer broken = damaged(buffer_span(&text), 12);
        /* No repair can make a treebank of sentences with and without graphs. */
        assert_prints(extras ? SOUND_AND_WHOLE
                             : "awk -F'\\t' -v OFS='\\t' 'NF { $9 = \"_\" } 1' >plain; "
                               "mv plain in; " SOUND_AND_WHOLE,
                      buffer_span(&broken), span_of(""));
        buffer_free(&text);
        buffer_free(&broken);
    }
}

enum { FROM_ZERO = 1, BLANK_LINES = 2, SPACE_TOKENS = 4, BROKEN_COMMENTS = 8, TAGS = 16 };

typedef enum { ROOT_ITSELF, ROOT_NEGATIVE, ROOT_ZERO, ROOT_UNSPECIFIED, ROOT_STYLES } root_style;

typedef struct {
    unsigned kinds;
    root_style root;
    random_source random;
    buffer out;
} harm;

static bool happens(harm *h, unsigned kind, uint32_t one_in)
{
    return h->kinds & kind && random_below(&h->random, one_in) == 0;
}

/* Their FORM is filled in later, since it may tear the line. */
static void insert_space_tokens(harm *h, conllu_sentence *sentence)
{
    while (happens(h, SPACE_TOKENS, 2)) {
        conllu_id id = 1 + random_below(&h->random, conllu_sentence_words(sentence) + 1);
        cr_assert_eq(conllu_word_insert(sentence, id), CONLLU_OK);
        conllu_word_set_head(sentence, id, id > 1 ? id - 1 : 2);
        conllu_word_set_field(sentence, id, CONLLU_UPOS, span_of("SPACE"));
        conllu_word_set_field(sentence, id, CONLLU_DEPREL, span_of("dep"));
    }
}

/* "3", "3-4" or "3.1", counted from 0. */
static void add_lower_id(buffer *out, conllu_span id)
{
    uint64_t number;
    size_t dash = span_find(id, '-');
    size_t end = dash < id.size ? dash : span_find(id, '.');
    cr_assert(span_to_number(span_before(id, end), &number));
    buffer_add_number(out, number - 1);
    if (dash < id.size && span_to_number(span_from(id, dash + 1), &number))
        buffer_printf(out, "-%ju", (uintmax_t)number - 1);
    else
        buffer_add(out, span_from(id, end));
}

static void add_lower_head(harm *h, conllu_span id, conllu_span head)
{
    static const char *const roots[] = {
        [ROOT_NEGATIVE] = "-1", [ROOT_ZERO] = "0", [ROOT_UNSPECIFIED] = "_"};
    if (!span_is(head, "0") || h->root == ROOT_ITSELF)
        add_lower_id(&h->out, span_is(head, "0") ? id : head);
    else
        buffer_add_string(&h->out, roots[h->root]);
}

static void add_row(harm *h, conllu_span row)
{
    static const char *const spaces[] = {" ", "  ", "\xc2\xa0", "\t", "\n", "\n\n", " \n ", ""};
    const char *space = spaces[random_below(&h->random, COUNT_OF(spaces))];
    bool is_space = span_contains(row, span_of("\tSPACE\t"));
    conllu_column last_space = random_below(&h->random, 2) ? CONLLU_FORM : CONLLU_LEMMA;
    conllu_span id = span_before(row, span_find(row, '\t'));
    conllu_span field;
    for (conllu_column column = CONLLU_ID; span_split(&row, '\t', &field); column++) {
        if (h->kinds & FROM_ZERO && column == CONLLU_ID)
            add_lower_id(&h->out, field);
        else if (h->kinds & FROM_ZERO && column == CONLLU_HEAD && !span_is(field, "_"))
            add_lower_head(h, id, field);
        else
            buffer_add(&h->out, is_space && column >= CONLLU_FORM && column <= last_space
                                    ? span_of(space)
                                    : field);
        buffer_add_char(&h->out, row.data ? '\t' : '\n');
    }
}

static void add_comment(harm *h, conllu_span comment)
{
    size_t start = span_starts(comment, "# text = ") ? strlen("# text = ") : comment.size;
    buffer_add(&h->out, span_before(comment, start));
    for (size_t at = start; at < comment.size; at++) {
        if (comment.data[at] == ' ' && happens(h, BROKEN_COMMENTS, 4))
            buffer_add_string(&h->out, happens(h, BROKEN_COMMENTS, 4) ? "\n\n" : "\n");
        else
            buffer_add_char(&h->out, comment.data[at]);
    }
    buffer_add_char(&h->out, '\n');
}

static void add_harmed(harm *h, conllu_sentence *sentence)
{
    static const char *const blanks[] = {"\n", "\n\n", "\t\t\t\t\t\t\t\t\t\n", " \n"};
    buffer text = {0};
    insert_space_tokens(h, sentence);
    buffer_add_sentence(&text, sentence);
    buffer_add_string(&h->out, h->kinds & TAGS ? "<s n=\"1\">\n" : "");
    for (conllu_span rest = buffer_span(&text), line;
         span_split(&rest, '\n', &line) && line.size > 0;) {
        (span_starts(line, "#") ? add_comment : add_row)(h, line);
        if (happens(h, BLANK_LINES, 5))
            buffer_add_string(&h->out, blanks[random_below(&h->random, COUNT_OF(blanks))]);
    }
    buffer_add_string(&h->out, h->kinds & TAGS ? "</s>\n" : "");
    buffer_add_string(&h->out, happens(h, TAGS, 2) ? "" : "\n");
    buffer_free(&text);
}

/* The sentences come back byte for byte, on one thread and on several. */
static void assert_undone(unsigned kinds, bool commented)
{
    static const char *const forms[] = {"a", "of", "été",  "1",   "2020", "0",
                                        ".", "\"", "#tag", "x y", NULL};
    const char *keep = commented ? "grep -v '^# <'" : "grep -v '^#'";
    for (root_style root = 0; root < (kinds & FROM_ZERO ? ROOT_STYLES : 2); root++) {
        /* Counted from 0, an empty node 0.1 has no ID. */
        tree_recipe recipe = {
            .most_words = 9, .extras = root % 2 && !(kinds & FROM_ZERO), .forms = forms};
        buffer text = random_treebank(kinds + root, 2000, &recipe);
        buffer script = {0};
        buffer_printf(&script, "conllu-fix -q | %s", keep);
        outcome valid = run_command(terminate(&script), buffer_span(&text));
        cr_assert_gt(valid.out.size, 0);
        harm h = {kinds, root, {kinds}, {0}};
        for (walk w = walk_start(buffer_span(&valid.out)); walk_next(&w);)
            add_harmed(&h, w.sentence);
        script.size = 0;
        buffer_printf(&script, "fix-on-threads.sh | %s", keep);
        assert_prints(terminate(&script), buffer_span(&h.out), buffer_span(&valid.out));
        buffer_free(&text);
        buffer_free(&script);
        buffer_free(&h.out);
        outcome_free(&valid);
    }
}

#define UNDOES(name, kinds)                                                                        \
    Test(fix, undoes_##name)                                                                       \
    {                                                                                              \
        assert_undone(kinds, true);                                                                \
        assert_undone(kinds, false);                                                               \
    }

UNDOES(ids_from_zero, FROM_ZERO)
UNDOES(stray_blank_lines, BLANK_LINES)
UNDOES(space_tokens, SPACE_TOKENS)
UNDOES(tags, TAGS)
UNDOES(all_that_spacy_does, FROM_ZERO | SPACE_TOKENS | BROKEN_COMMENTS)
UNDOES(all_at_once, FROM_ZERO | BLANK_LINES | SPACE_TOKENS | BROKEN_COMMENTS | TAGS)

Test(fix, undoes_broken_comments)
{
    assert_undone(BROKEN_COMMENTS, true);
}

/* Each odd value has a number of its own after "zq", by which it is found again. */
Test(fix, no_value_is_lost)
{
    static const char *const values[][2] = {
        {"", ""},      {"A ", " b"},        {"n|-|", ""},    {"A=B|", "|C=D"},
        {"1:", ""},    {"99:obj:", ""},     {"1:obl:", "X"}, {"root@", ""},
        {"root:", ""}, {"SpaceAfter=", ""}, {" ", "\\|"},    {"1:obj|", ""}};
    tree_recipe recipe = {.most_words = 12, .several_roots = true, .extras = true};
    buffer text = random_treebank(21, 2000, &recipe);
    buffer broken = {0};
    buffer expected = {0};
    random_source random = {22};
    for (conllu_span rest = buffer_span(&text), line;
         rest.size > 0 && span_split(&rest, '\n', &line);) {
        conllu_span field;
        for (size_t column = 0; span_split(&line, '\t', &field); column++) {
            if (column > CONLLU_FORM && random_below(&random, 15) == 0) {
                const char *const *value = values[random_below(&random, COUNT_OF(values))];
                buffer_printf(&broken, "%szq%08zu%s", value[0], expected.size, value[1]);
                buffer_printf(&expected, "zq%08zu\n", expected.size);
            } else {
                buffer_add(&broken, field);
            }
            buffer_add_char(&broken, line.data ? '\t' : '\n');
        }
    }
    assert_prints("conllu-fix -q --on-error=pass -o out in 2>said || test $? = 1; "
                  "test $(wc -l <said) -lt 50; tr Z z <out | grep -o 'zq[0-9]*' | sort -u",
                  buffer_span(&broken), buffer_span(&expected));
    buffer_free(&text);
    buffer_free(&broken);
    buffer_free(&expected);
}
