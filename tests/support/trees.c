#include "support/trees.h"

#include <stdlib.h>

const char *terminate(buffer *text)
{
    buffer_add_char(text, '\0');
    cr_assert_not(text->failed);
    text->size--;
    return text->data;
}

void assert_same_text(conllu_span found, conllu_span expected)
{
    size_t start = 0;
    size_t line = 1;
    for (size_t at = 0;
         at < found.size && at < expected.size && found.data[at] == expected.data[at]; at++) {
        if (found.data[at] == '\n') {
            start = at + 1;
            line++;
        }
    }
    found = span_from(found, start);
    expected = span_from(expected, start);
    cr_assert(span_equal(found, expected), "from line %zu, found:\n%.*s\nexpected:\n%.*s", line,
              found.size < 600 ? (int)found.size : 600, found.data,
              expected.size < 600 ? (int)expected.size : 600, expected.data);
}

void expand_trees(buffer *text, const char *shorthand)
{
    static const char *const after[] = {"\t_\t", "\t_\t_\t", "\t", "\t_\t_\n"};
    conllu_span sentences = span_of(shorthand);
    for (conllu_span words; span_split(&sentences, '\n', &words);) {
        unsigned id = 0;
        for (conllu_span word; span_split(&words, ' ', &word);) {
            buffer_printf(text, "%u\t", ++id);
            for (size_t i = 0; i < COUNT_OF(after); i++) {
                conllu_span field = {0};
                cr_assert(span_split(&word, '/', &field), "bad shorthand: %s", shorthand);
                buffer_add(text, field);
                buffer_add_string(text, after[i]);
            }
        }
        buffer_add_char(text, '\n');
    }
}

conllu_sentence *sentence_of(conllu_span text)
{
    conllu_sentence *sentence = conllu_sentence_new();
    cr_assert_not_null(sentence);
    if (conllu_sentence_parse(sentence, text) != CONLLU_OK)
        cr_assert_fail("%s", conllu_sentence_error(sentence)->cause);
    return sentence;
}

void assert_written(const conllu_sentence *sentence, conllu_span expected)
{
    buffer text = {0};
    buffer_add_sentence(&text, sentence);
    assert_same_text(buffer_span(&text), expected);
    buffer_free(&text);
}

/* The words from `first` to `last` are to become subtrees under `head`. */
typedef struct {
    conllu_id first;
    conllu_id last;
    conllu_id head;
} stretch;

static void projective_heads(random_source *random, conllu_id *heads, conllu_id words,
                             bool several_roots, stretch *stack)
{
    stack[0] = (stretch){1, words, 0};
    for (size_t depth = 1; depth > 0;) {
        stretch s = stack[--depth];
        conllu_id last = s.last;
        if ((s.head != 0 || several_roots) && random_below(random, 2))
            last = s.first + random_below(random, s.last - s.first + 1);
        conllu_id top = s.first + random_below(random, last - s.first + 1);
        heads[top] = s.head;
        const stretch parts[] = {
            {s.first, top - 1, top}, {top + 1, last, top}, {last + 1, s.last, s.head}};
        for (size_t i = 0; i < COUNT_OF(parts); i++)
            if (parts[i].first <= parts[i].last)
                stack[depth++] = parts[i];
    }
}

void random_heads(random_source *random, conllu_id *heads, conllu_id words, tree_shape shape,
                  bool several_roots)
{
    workspace work = {0};
    heads[0] = 0;
    if (shape == SHAPE_PROJECTIVE) {
        projective_heads(random, heads, words, several_roots, SCRATCH(&work, stretch, words));
    } else {
        conllu_id *order = SCRATCH_ZEROED(&work, conllu_id, words);
        for (conllu_id i = 0; i < words; i++) {
            conllu_id other = random_below(random, i + 1);
            order[i] = order[other];
            order[other] = i + 1;
        }
        for (conllu_id i = 0; i < words; i++) {
            bool root = i == 0 || (several_roots && random_below(random, 8) == 0);
            conllu_id reach = shape == SHAPE_DEEP && i > 2 ? 2 : i;
            heads[order[i]] = root ? 0 : order[i - 1 - random_below(random, reach)];
        }
    }
    workspace_free(&work);
}

static const char *pick(random_source *random, const char *const *given,
                        const char *const *otherwise)
{
    const char *const *list = given ? given : otherwise;
    uint32_t count = 0;
    while (list[count])
        count++;
    return list[random_below(random, count)];
}

/* Returns how many. */
static unsigned add_empty_nodes(buffer *text, random_source *random, conllu_id after,
                                conllu_id words)
{
    unsigned count = random_below(random, 8) == 0 ? 1 + random_below(random, 11) : 0;
    for (unsigned i = 1; i <= count; i++)
        buffer_printf(text, "%u.%u\te\t_\tX\t_\t_\t_\t_\t%u:dep\t_\n", after, i,
                      random_below(random, words + 1));
    return count;
}

void add_random_sentence(buffer *text, random_source *random, const tree_recipe *recipe)
{
    static const char *const forms[] = {"a", "of", "été", "之", "x y", "#", "_", "😀", NULL};
    static const char *const tags[] = {"ADP", "ADP", "SCONJ", "PART", "ADV", "NOUN", "VERB", NULL};
    static const char *const labels[] = {"case", "case",  "case:gen",  "mark", "dep", "fixed",
                                         "conj", "punct", "nmod:poss", "obj",  "cc",  NULL};
    workspace work = {0};
    conllu_id words = 1 + random_below(random, recipe->most_words);
    conllu_id *heads = SCRATCH(&work, conllu_id, (size_t)words + 1);
    random_heads(random, heads, words, recipe->shape, recipe->several_roots);
    if (recipe->extras)
        buffer_printf(text, "# sent_id = s%zu\n# a remark\n", text->size);
    conllu_id covered = 0;
    for (conllu_id id = 1; id <= words; id++) {
        unsigned empty = recipe->extras ? add_empty_nodes(text, random, id - 1, words) : 0;
        if (recipe->extras && id > covered && id < words && random_below(random, 6) == 0)
            buffer_printf(text, "%u-%u\tau\t_\t_\t_\t_\t_\t_\t_\t_\n", id, covered = id + 1);
        const char *label = heads[id] == 0 ? "root" : pick(random, recipe->labels, labels);
        buffer_printf(text, "%u\t%s\t_\t", id, pick(random, recipe->forms, forms));
        buffer_printf(text, "%s\t_\t_\t%u\t%s\t", pick(random, recipe->tags, tags), heads[id],
                      label);
        if (empty > 0)
            buffer_printf(text, "%u.%u:dep|", id - 1, empty);
        if (recipe->extras)
            buffer_printf(text, "%u:%s\tA=b|C=~\n", heads[id], label);
        else
            buffer_add_string(text, "_\t_\n");
    }
    if (recipe->extras)
        add_empty_nodes(text, random, words, words);
    buffer_add_char(text, '\n');
    workspace_free(&work);
}

buffer random_treebank(uint64_t seed, size_t count, const tree_recipe *recipe)
{
    random_source random = {seed};
    buffer text = {0};
    for (size_t i = 0; i < count; i++)
        add_random_sentence(&text, &random, recipe);
    return text;
}

buffer long_sentence(conllu_id words, long_shape shape)
{
    buffer text = {0};
    for (conllu_id id = 1; id <= words; id++)
        buffer_printf(&text, "%u\tw\t_\t%s\t_\t_\t%u\t%s\t_\t_\n", id, id % 3 ? "NOUN" : "ADP",
                      shape == LONG_CHAIN ? id - 1 : id > 1,
                      id == 1  ? "root"
                      : id % 3 ? "nmod"
                               : "case");
    buffer_add_char(&text, '\n');
    return text;
}

bool descends_from(const conllu_id *heads, conllu_id id, conllu_id ancestor)
{
    while (id != ancestor && id != 0)
        id = heads[id];
    return id == ancestor;
}

walk walk_start(conllu_span text)
{
    walk w = {conllu_reader_new(CONLLU_MODE_TREES), conllu_sentence_new(), {0}};
    cr_assert(w.reader && w.sentence && workspace_init(&w.work));
    cr_assert_eq(conllu_reader_open_memory(w.reader, text, NULL), CONLLU_OK);
    return w;
}

bool walk_next(walk *w)
{
    conllu_status status = conllu_reader_read(w->reader, w->sentence);
    workspace_reset(&w->work);
    if (status == CONLLU_OK)
        return true;
    const conllu_error *error = conllu_sentence_error(w->sentence);
    if (error)
        cr_assert_fail("line %ju: %s", (uintmax_t)error->line, error->cause);
    conllu_reader_free(w->reader);
    conllu_sentence_free(w->sentence);
    workspace_free(&w->work);
    return false;
}

buffer with_parser_noise(conllu_span treebank, uint64_t seed)
{
    random_source random = {seed};
    buffer noisy = {0};
    buffer seen[32] = {{0}};
    for (walk w = walk_start(treebank); walk_next(&w);) {
        conllu_id words = conllu_sentence_words(w.sentence);
        for (conllu_id id = 1; id <= words; id++) {
            buffer *label = &seen[random_below(&random, COUNT_OF(seen))];
            conllu_span own = conllu_word_field(w.sentence, id, CONLLU_DEPREL);
            if (random_below(&random, 10) == 0 && label->size > 0)
                conllu_word_set_field(w.sentence, id, CONLLU_DEPREL, buffer_span(label));
            label->size = 0;
            buffer_add(label, own);
            conllu_id head = random_below(&random, words + 1);
            if (random_below(&random, 10) == 0 &&
                !descends_from(conllu_sentence_heads(w.sentence), head, id))
                conllu_word_set_head(w.sentence, id, head);
            /* The root gets a head only if one of its dependents takes its place. */
            if (random_below(&random, 10) == 0 && head != 0 &&
                conllu_sentence_heads(w.sentence)[head] == id &&
                conllu_sentence_heads(w.sentence)[id] == 0) {
                conllu_word_set_head(w.sentence, head, 0);
                conllu_word_set_head(w.sentence, id, head);
            }
        }
        buffer_add_sentence(&noisy, w.sentence);
    }
    for (size_t i = 0; i < COUNT_OF(seen); i++)
        buffer_free(&seen[i]);
    return noisy;
}
