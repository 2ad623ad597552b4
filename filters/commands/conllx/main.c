/* conllu-conllx: write CoNLL-X for an older parser, and put its trees back. */
#include "algorithms/merging/merge.h"
#include "algorithms/references/references.h"
#include "algorithms/tree/marks.h"
#include "base/forms.h"
#include "driver/follower.h"

enum { ONCE_SWAPPED };

typedef struct {
    const char *original;
    follower parsed;
} bridge;

static const cli_option options[] = {
    {"into", "FILE", "with -r: the original, which gets HEAD and DEPREL",
     OPTION_TEXT(bridge, original)},
    {0},
};

static conllu_span or_underscore(conllu_span field)
{
    return field.size > 0 ? field : span_of("_");
}

static conllu_status write_words(job *j, conllu_sentence *sentence)
{
    buffer *out = &j->out;
    bool narrow = !conllu_sentence_has_column(sentence, CONLLU_DEPS) &&
                  conllu_sentence_columns(sentence).size == 0;
    conllu_span ending = span_of(narrow ? "\n" : "\t_\t_\n");
    for (conllu_id id = 1; id <= conllu_sentence_words(sentence); id++) {
        conllu_span fields[CONLLU_DEPS];
        size_t size = ending.size;
        for (conllu_column column = CONLLU_ID; column < CONLLU_DEPS; column++) {
            fields[column] = or_underscore(conllu_word_field(sentence, id, column));
            size += fields[column].size + 1;
        }
        if (!buffer_reserve(out, size))
            return CONLLU_NO_MEMORY;
        char *end = out->data + out->size;
        for (conllu_column column = CONLLU_ID; column < CONLLU_DEPS; column++) {
            for (size_t at = 0; at < fields[column].size; at++)
                *end++ = (char)(fields[column].data[at] == ' ' ? '_' : fields[column].data[at]);
            *end++ = '\t';
        }
        memcpy(end - 1, ending.data, ending.size);
        out->size += size - 1;
    }
    if (conllu_sentence_words(sentence) > 0)
        buffer_add_char(out, '\n');
    return CONLLU_OK;
}

/* Set HEAD and DEPREL from a sentence that matches. */
static conllu_status take_tree(workspace *work, conllu_sentence *original,
                               const conllu_sentence *parsed)
{
    const conllu_id *heads = conllu_sentence_heads(parsed);
    conllu_id words = conllu_sentence_words(parsed);
    bool changed = memcmp(heads, conllu_sentence_heads(original), (words + 1) * sizeof *heads) != 0;
    conllu_status status = CONLLU_OK;
    for (conllu_id id = 1; status == CONLLU_OK && id <= words; id++) {
        conllu_span deprel = conllu_word_field(parsed, id, CONLLU_DEPREL);
        bool is_new = !match_fields(deprel, conllu_word_field(original, id, CONLLU_DEPREL));
        changed |= is_new;
        status = conllu_word_set_head(original, id, heads[id]);
        if (status == CONLLU_OK && is_new)
            status = conllu_word_set_field(original, id, CONLLU_DEPREL, or_underscore(deprel));
    }
    if (status == CONLLU_OK && changed)
        status = references_tree_replaced(work, original, REPLACED_HEADS);
    conllu_span order;
    return status == CONLLU_OK && conllu_sentence_comment(parsed, CATENA_KEY, NULL, &order)
               ? conllu_sentence_set_comment(original, CATENA_KEY, order)
               : status;
}

static conllu_status merge(job *j, conllu_sentence *original)
{
    follower *parsed = &((bridge *)j->config)->parsed;
    if (conllu_sentence_words(original) == 0)
        return follower_skip(parsed, 1, j, original);
    conllu_status status = follower_pair(parsed, j, original);
    if (status == CONLLU_MALFORMED)
        return follower_take_malformed(parsed, j);
    if (status == CONLLU_END && !on_error_copies(parsed->settings.on_error))
        return CONLLU_OK;
    if (status == CONLLU_END) {
        status = merge_flat(&j->work, original, TREE_COLUMNS);
    } else if (status == CONLLU_OK) {
        follower_warn_if_swapped(parsed, j, ONCE_SWAPPED, original);
        status = parsed->pair.differing > 0 ? follower_refuse_words(parsed, j, "", "")
                                            : take_tree(&j->work, original, parsed->in.sentence);
    }
    if (status == CONLLU_OK)
        job_write(j, original);
    return status;
}

static void refuse_leftovers(filter_totals *totals)
{
    bridge *b = totals->config;
    if (!follower_has_ended(&b->parsed, b->original))
        totals->status = EXIT_TROUBLE;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-conllx",
        .operands = "[FILE]...",
        .summary = "Write CoNLL-X for an older parser, and put its trees back into the original.",
        .example = "conllu-conllx -r --into=test.conllu parsed.conll > parsed.conllu",
        .shared = CLI_REVERSE,
        .options = options,
    };
    static const filter writer = {
        .emit = write_words,
        .emits_conllu = true,
        .columns = COLUMN(CONLLU_FORM),
        .takes_treeless = true,
        .takes_wordless = true,
        .boundaries = BOUNDARIES_UNWRITTEN,
    };
    static const filter over_original = {
        .emit = merge,
        .emits_conllu = true,
        .columns = COLUMN(CONLLU_FORM) | TREE_COLUMNS,
        .takes_treeless = true,
        .takes_malformed = true,
        .in_order = true,
        .end = refuse_leftovers,
    };
    bridge b = {.parsed.mode = INPUT_TREES};
    cli_settings settings = cli_parse(&command, argc, argv, &b);
    if (settings.reverse != (b.original != NULL))
        cli_refuse(settings.reverse ? "--reverse needs the original, as --into=FILE"
                                    : "--into goes with --reverse");
    return (int)(settings.reverse
                     ? follower_run_parsed(&b.parsed, &over_original, settings, b.original, &b)
                     : filter_run(&writer, &settings, NULL));
}
