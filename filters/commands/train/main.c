/* conllu-train: learn a parser, or a vote of several, from tagged trees. */
#include "algorithms/parser/beam.h"
#include "algorithms/training/heldout.h"
#include "algorithms/validate/placeholders.h"
#include "commands/train/trainer.h"
#include "driver/output.h"

#include <unistd.h>

enum { MOST_EPOCHS = 1000, USUAL_WIDTH = 8, EXAMPLES_BETWEEN_REPORTS = 2500 };

typedef struct {
    cli_settings settings;
    plan plan;
    bool features;

    output out;
    buffer bytes;
    workspace work;
    treebank bank;
    heldout heldout;
    file_signs signs;
    bool placeholders; /* have been warned of */
    uint64_t treeless;
} training;

static bool makes_folder(const plan *p)
{
    return p->conversion_count > 0 || p->vote || p->train_command;
}

static const cli_option options[] = {
    {"convert", "COMMAND", "converters, joined by |; the model remembers them",
     OPTION_FIELD(training, plan, plan_take_conversion), .since = RELEASE_1_2},
    {"vote", "[=N]", "train 3, 5 or 7 voters, or one for each --convert",
     OPTION_FIELD(training, plan, plan_take_vote), .since = RELEASE_1_2},
    {"train-cmd", "COMMAND", "another parser: reads trees and writes $MODEL",
     OPTION_FIELD(training, plan.train_command, plan_take_command), .since = RELEASE_1_2},
    {"heldout", "FILE", "score each epoch on the trees in FILE; $HELDOUT",
     OPTION_TEXT(training, plan.heldout)},
    {"seed", "N", "seed for the order of learning (default: 1)",
     OPTION_NUMBER(training, plan.seed, 0, UINT64_MAX)},
    {"epochs", "N", "passes over the treebank (default: 6 to 30)",
     OPTION_NUMBER(training, plan.epochs, 1, MOST_EPOCHS)},
    {"beam", "N", "width of the beam (default: 8)",
     OPTION_NUMBER(training, plan.beam, 1, MOST_WIDTH / 2)},
    {"features", NULL, "print training pairs for LIBSVM, not a model",
     OPTION_FLAG(training, features)},
    {0},
};

static void take_sentence(training *t, input *in, conllu_sentence *sentence, bool held_out)
{
    if (!conllu_sentence_has_tree(sentence)) {
        if (t->treeless++ == 0)
            diag_warning(place_of(in->name, sentence, 0), TREELESS_WARNING, "left out");
        return;
    }
    if (!t->placeholders && sentence_has_placeholders(sentence)) {
        t->placeholders = true;
        diag_warning(place_of(in->name, sentence, 0), PLACEHOLDERS_WARNING "; this is the first");
    }
    workspace_reset(&t->work);
    if (!held_out && is_within(GLANCE, sentence))
        signs_add(&t->signs, &t->work, sentence);
    conllu_status status =
        held_out ? heldout_add(&t->heldout, sentence) : treebank_add(&t->bank, &t->work, sentence);
    if (status != CONLLU_OK)
        input_judge(in, status, place_of(in->name, sentence, t->work.line), t->work.cause);
}

static exit_status read_trees(training *t, const char *path, bool held_out)
{
    input in;
    input_open(&in, path, INPUT_TREES, TREE_COLUMNS | COLUMN(CONLLU_FORM), &t->settings);
    for (conllu_sentence *sentence; (sentence = input_next_words(&in));)
        take_sentence(t, &in, sentence, held_out);
    return input_close(&in);
}

static exit_status print_pairs(training *t)
{
    for (size_t i = 0; i < t->bank.count && output_drain(&t->out, &t->bytes); i++) {
        workspace_reset(&t->work);
        if (!libsvm_add_pairs(&t->bytes, &t->work, &t->bank.examples[i]))
            return diag_no_memory();
    }
    return EXIT_FINE;
}

static bool run_epoch(training *t, trainer *pupils, uint32_t epoch)
{
    for (size_t done = 0; done < t->bank.count; done += EXAMPLES_BETWEEN_REPORTS) {
        size_t left = t->bank.count - done;
        diag_progress("epoch %u of %u, %zu of %zu sentences", epoch, t->plan.epochs, done,
                      t->bank.count);
        if (!trainer_advance(pupils,
                             left < EXAMPLES_BETWEEN_REPORTS ? left : EXAMPLES_BETWEEN_REPORTS,
                             t->settings.jobs))
            return false;
    }
    if (!t->plan.heldout)
        return true;
    heldout_score score;
    trainer_average(pupils);
    if (!heldout_measure(&t->heldout, &pupils->model, &t->work, &score))
        return false;
    diag_error(NOWHERE, "epoch %u: held-out UAS %.2f, LAS %.2f", epoch,
               100.0 * (double)score.attached / (double)score.words,
               100.0 * (double)score.labelled / (double)score.words);
    return true;
}

/* A small treebank gains from many passes, and can afford them. */
static uint32_t usual_epochs(uint64_t words)
{
    enum { WORDS_IN_ALL = 1000000, FEWEST = 6, MOST = 30 };
    uint64_t epochs = (WORDS_IN_ALL + words / 2) / words;
    return epochs < FEWEST ? FEWEST : epochs > MOST ? MOST : (uint32_t)epochs;
}

static exit_status make_model(training *t)
{
    if (t->bank.count == 0) {
        diag_error(NOWHERE, "the input has no trees to learn from");
        return EXIT_TROUBLE;
    }
    if (t->plan.heldout && t->heldout.count == 0) {
        diag_error((place){t->plan.heldout, 0, NULL}, "there are no trees to score");
        return EXIT_TROUBLE;
    }
    warn_of_conversions(&t->signs);
    if (!treebank_rank_labels(&t->bank))
        return diag_no_memory();
    if (t->plan.epochs == 0)
        t->plan.epochs = usual_epochs(t->bank.words);
    trainer pupils;
    uint32_t width = t->plan.beam > 0 ? t->plan.beam : USUAL_WIDTH;
    bool fine = trainer_init(&pupils, &t->bank, width, t->plan.seed);
    for (uint32_t epoch = 1; fine && epoch <= t->plan.epochs; epoch++)
        fine = run_epoch(t, &pupils, epoch);
    diag_progress_wipe();
    if (fine) {
        trainer_average(&pupils);
        parser_model_encode(&pupils.model, &t->bytes);
    }
    trainer_free(&pupils);
    return fine ? EXIT_FINE : diag_no_memory();
}

static exit_status run(training *t)
{
    exit_status status = workspace_init(&t->work) ? EXIT_FINE : diag_no_memory();
    for (size_t i = 0; status != EXIT_TROUBLE && input_path(&t->settings, i); i++)
        status = exit_worse(status, read_trees(t, input_path(&t->settings, i), false));
    if (status != EXIT_TROUBLE && t->plan.heldout)
        status = exit_worse(status, read_trees(t, t->plan.heldout, true));
    if (status != EXIT_TROUBLE)
        status = exit_worse(status, t->features ? print_pairs(t) : make_model(t));
    if (status != EXIT_TROUBLE && !output_flush(&t->out, &t->bytes))
        status = EXIT_TROUBLE;
    return status;
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-train",
        .operands = "-o MODEL [FILE]...",
        .summary = "Learn a parser, or a vote of several, from tagged trees, for conllu-parse.",
        .example = "conllu-train --vote=5 -o model train.conllu",
        .options = options,
    };
    training t = {.plan.seed = 1};
    t.settings = cli_parse(&command, argc, argv, &t);
    if (t.features && makes_folder(&t.plan))
        cli_refuse("--features cannot go with --convert, --vote or --train-cmd");
    if (t.plan.train_command && (t.plan.epochs > 0 || t.plan.beam > 0))
        cli_refuse(
            "--epochs and --beam are for the built-in parser, and cannot go with --train-cmd");
    if (t.features && t.plan.heldout)
        cli_refuse("--heldout cannot go with --features");
    if (makes_folder(&t.plan)) {
        stages_find_commands(argv[0]);
        exit_status status = voters_train(&t.plan, &t.settings);
        recipe_free(&t.plan.recipe);
        return (int)status;
    }
    if (!t.features && !t.settings.output && isatty(STDOUT_FILENO))
        cli_refuse("a model is not text; name a file for it with -o");
    if (!output_open(&t.out, t.settings.output))
        return EXIT_TROUBLE;
    exit_status status = output_close(&t.out, run(&t));
    if (t.settings.verbose && status != EXIT_TROUBLE)
        diag_error(NOWHERE, "%zu sentences, %ju words, %u labels, %ju sentences with no tree",
                   t.bank.count, (uintmax_t)t.bank.words, t.bank.labels.count,
                   (uintmax_t)t.treeless);
    heldout_free(&t.heldout);
    treebank_free(&t.bank);
    workspace_free(&t.work);
    buffer_free(&t.bytes);
    return (int)status;
}
