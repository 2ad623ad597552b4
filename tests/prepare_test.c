/* What conllu-select, -strip, -text and -stats promise of any valid treebank, and their recipes. */
#include "support/command.h"

enum { MOST_WORDS = 12, MOST_EMPTY_NODES = 2 };

/* A valid sentence in the making. */
typedef struct {
    random_source *random;
    conllu_id words;
    conllu_id heads[MOST_WORDS + 1];
    unsigned empty_nodes[MOST_WORDS + 1]; /* after each word */
    buffer lines, text;
} draft;

static bool one_in(const draft *d, uint32_t chances)
{
    return random_below(d->random, chances) == 0;
}

/* The edge from `head` keeps the graph connected; the others may go anywhere. */
static void add_deps(draft *d, conllu_id own, unsigned own_minor, conllu_id head, const char *label)
{
    for (conllu_id id = 0; id <= d->words; id++) {
        for (unsigned minor = 0; minor <= d->empty_nodes[id]; minor++) {
            if (id == head && minor == 0)
                buffer_printf(&d->lines, "%u:%s|", id, label);
            else if ((id == own && minor == own_minor) || id + minor == 0 || !one_in(d, 8))
                continue;
            else if (minor == 0)
                buffer_printf(&d->lines, "%u:obj|", id);
            else
                buffer_printf(&d->lines, "%u.%u:conj:and|", id, minor);
        }
    }
    d->lines.size--;
}

static void add_empty_nodes(draft *d, conllu_id after)
{
    for (unsigned minor = 1; minor <= d->empty_nodes[after]; minor++) {
        buffer_printf(&d->lines, "%u.%u\te\te\tX\t_\t_\t_\t_\t", after, minor);
        add_deps(d, after, minor, 1 + random_below(d->random, d->words), "conj");
        buffer_add_string(&d->lines, "\t_\n");
    }
}

/* Add a token to the text, and return its MISC. */
static const char *add_token(draft *d, const char *form, conllu_id last)
{
    bool joined = last < d->words && one_in(d, 3);
    buffer_printf(&d->text, "%s%s", form, joined || last == d->words ? "" : " ");
    return joined ? "A=b|SpaceAfter=No" : "_";
}

static void add_word(draft *d, conllu_id id, bool in_range)
{
    static const char *const forms[] = {"a", "a", "été", "之", "10 000", "#"};
    static const char *const tags[] = {"NOUN", "VERB", "PUNCT"};
    static const char *const labels[] = {"obj", "nmod:poss", "punct"};
    const char *form = forms[random_below(d->random, COUNT_OF(forms))];
    const char *label = d->heads[id] ? labels[random_below(d->random, COUNT_OF(labels))] : "root";
    buffer_printf(&d->lines, "%u\t%s\tl\t%s\tx\tCase=Nom\t%u\t%s\t", id, form,
                  tags[random_below(d->random, COUNT_OF(tags))], d->heads[id], label);
    /* An edge from the grandparent makes DEPS differ from the tree. */
    conllu_id above = d->heads[d->heads[id]];
    add_deps(d, id, 0, above > 0 && one_in(d, 4) ? above : d->heads[id], label);
    buffer_printf(&d->lines, "\t%s\n", in_range ? "_" : add_token(d, form, id));
}

static void add_valid_sentence(buffer *out, random_source *random, unsigned number)
{
    draft d = {.random = random, .words = 1 + random_below(random, MOST_WORDS)};
    random_heads(random, d.heads, d.words, SHAPE_TANGLED, false);
    for (conllu_id id = 0; id <= d.words; id++)
        d.empty_nodes[id] = one_in(&d, 6) ? 1 + random_below(random, MOST_EMPTY_NODES) : 0;
    for (conllu_id id = 1, covered = 0; id <= d.words; id++) {
        add_empty_nodes(&d, id - 1);
        if (id > covered && id < d.words && one_in(&d, 5)) {
            covered = id + 1 + (id + 1 < d.words && one_in(&d, 2));
            buffer_printf(&d.lines, "%u-%u\taa\t_\t_\t_\t_\t_\t_\t_\t%s\n", id, covered,
                          add_token(&d, "aa", covered));
        }
        add_word(&d, id, id <= covered);
    }
    add_empty_nodes(&d, d.words);
    buffer_printf(out, "# sent_id = s%u\n# a remark\n# text = %s\n%s\n", number, terminate(&d.text),
                  terminate(&d.lines));
    buffer_free(&d.text);
    buffer_free(&d.lines);
}

static void assert_on_valid_treebank(const char *script, const char *expected)
{
    random_source random = {1};
    buffer text = {0};
    for (unsigned number = 1; number <= 1500; number++)
        add_valid_sentence(&text, &random, number);
    assert_prints(script, buffer_span(&text), span_of(expected));
    buffer_free(&text);
}

Test(prepare, selections_and_folds_partition_the_input)
{
    assert_on_valid_treebank("prepare-partition.sh in", "");
}

Test(prepare, what_was_valid_stays_valid)
{
    assert_on_valid_treebank("conllu-check in; prepare-stripped.sh in conllu-check", "");
}

Test(prepare, the_text_is_that_of_the_comment)
{
    assert_on_valid_treebank("conllu-text in | cmp - <(sed -n 's/^# text = //p' in)", "");
}

Test(prepare, lines_of_words_come_back)
{
    assert_on_valid_treebank("forms() { grep '^[0-9]*\t' | cut -f1,2; }\n"
                             "conllu-text --format=words in | conllu-text -r | tee out | forms |"
                             "cmp - <(forms <in); grep -c sent_id out",
                             "1500\n");
}

Test(prepare, the_recipes_of_the_manual)
{
    assert_on_valid_treebank("prepare-recipes.sh", "");
}
