/* The model is built as "new" in a temporary folder beside its place, and then renamed. So a run
 * that fails leaves an older model as it was. */
#define _GNU_SOURCE /* for renameat2 */
#include "commands/train/trainer.h"

#include "driver/operands.h"

#include <errno.h>
#include <fcntl.h>
#include <libgen.h>
#include <sys/stat.h>
#include <unistd.h>

static bool cannot_write(const char *path)
{
    diag_error((place){path, 0, NULL}, "cannot write: %s", strerror(errno));
    return false;
}

/* Is this the file of a plain model, or the recipe of a folder? */
static bool starts_as_model(const char *path)
{
    char bytes[sizeof RECIPE_MAGIC + MODEL_HEADER];
    FILE *file = is_regular_file(path) ? fopen(path, "rb") : NULL;
    conllu_span start = {bytes, file ? fread(bytes, 1, sizeof bytes, file) : 0};
    if (file)
        fclose(file);
    return span_starts(start, RECIPE_MAGIC) || parser_model_size(start) > 0;
}

/* Anything beside the recipe and the voters is the user's own, and must not be lost. */
static bool holds_only_a_model(const char *path)
{
    size_t own = starts_as_model(path_of("%s/recipe", path).text);
    struct stat info;
    while (own > 0 && lstat(voter_folder(path, own - 1).text, &info) == 0)
        own++;
    return access(path, R_OK) == 0 && count_entries(path) == own;
}

static bool may_be_replaced(const char *path)
{
    struct stat old;
    if (stat(path, &old) != 0) /* A symbolic link that leads nowhere is not taken for nothing. */
        return (errno == ENOENT && lstat(path, &old) != 0) || cannot_write(path);
    bool is_folder = S_ISDIR(old.st_mode);
    if (is_folder ? holds_only_a_model(path)
                  : S_ISREG(old.st_mode) && (old.st_size == 0 || starts_as_model(path)))
        return access(path, W_OK) == 0 || cannot_write(path);
    diag_error((place){path, 0, NULL}, "%s, so it is not replaced; give -o another name",
               is_folder ? "this folder holds other files than a model's" : "this is not a model");
    return false;
}

/* Where the system cannot swap the two in one step, the old model waits in `f`. Signals are held
 * meanwhile, so only SIGKILL or a power cut can leave it there. */
static bool move_into_place(const folder *f, const char *built, const char *path)
{
    struct stat old;
    if (stat(path, &old) == 0 && S_ISDIR(old.st_mode))
        chmod(built, old.st_mode & 07777);
#ifdef RENAME_EXCHANGE
    if (renameat2(AT_FDCWD, built, AT_FDCWD, path, RENAME_EXCHANGE) == 0)
        return true;
#endif
    file_path aside = folder_file(f, "old");
    if ((rename(path, aside.text) == 0 || errno == ENOENT) && rename(built, path) == 0)
        return true;
    cannot_write(path);
    rename(aside.text, path);
    return false;
}

static bool build(runner *r, const char *built)
{
    const recipe *voters = &r->plan->recipe;
    if ((mkdir(built, 0777) != 0 && !cannot_write(built)) || !recipe_write(voters, built) ||
        !runner_convert_training_sets(r))
        return false;
    for (size_t i = 0; i < voters->count; i++) {
        r->tracks[i].model = voter_folder(built, i);
        runner_add_training(r, i);
    }
    bool fine = runner_go(r);
    for (size_t i = 0; fine && i < voters->count; i++)
        if (!(fine = count_entries(r->tracks[i].model.text) > 0))
            diag_error(NOWHERE, "--train-cmd wrote nothing at $MODEL for voter %zu", i + 1);
    return fine;
}

void warn_of_conversions(const file_signs *signs)
{
    bool has_root = signs_show_root(signs);
    bool is_mirrored = signs_show_mirror(signs);
    if (signs->sentences > 1 && (has_root || is_mirrored))
        diag_warning(NOWHERE,
                     "the input has been through %s%s%s, and the parser's input must be too; "
                     "give the unconverted treebank and --convert, and the model will remember",
                     has_root ? "conllu-root" : "", has_root && is_mirrored ? " and " : "",
                     is_mirrored ? "conllu-mirror" : "");
}

static void glance_at(const char *path, const recipe *voters)
{
    file_signs signs = {0};
    workspace work = {0};
    input in;
    input_open(&in, path, INPUT_TREES, 0, &(cli_settings){0});
    for (conllu_sentence *sentence;
         (sentence = input_next_words(&in)) && is_within(GLANCE, sentence);)
        signs_add(&signs, &work, sentence);
    input_close(&in);
    workspace_free(&work);
    warn_of_conversions(&signs);
    const char *label = head_style_label(&signs.style, NULL);
    bool converts = false;
    for (size_t i = 0; i < voters->count; i++)
        converts |= span_contains(buffer_span(&voters->conversions[i].text),
                                  span_of(converters[CONVERT_HEADS].name));
    if (label && converts)
        diag_warning(NOWHERE,
                     "most %s words are heads already, so the model's trees will not be UD's; "
                     "give the unconverted treebank",
                     label);
}

static exit_status train_into(runner *r, const char *path)
{
    const cli_settings *settings = r->settings;
    file_path built = folder_file(&r->folder, "new");
    exit_status status = runner_take_training_sets(r, settings->operands, settings->operand_count);
    if (status != EXIT_TROUBLE)
        glance_at(folder_file(&r->folder, "plain.train").text, &r->plan->recipe);
    if (status == EXIT_TROUBLE || !build(r, built.text))
        return EXIT_TROUBLE;
    /* Training takes long, and the place may have changed since. */
    r->folder.is_kept = !may_be_replaced(path) || !move_into_place(&r->folder, built.text, path);
    if (r->folder.is_kept)
        diag_error(NOWHERE, "the new model is left in %s", built.text);
    else if (settings->verbose)
        diag_error(NOWHERE, "%ju sentences, %zu voters",
                   (uintmax_t)folder_count_sentences(&r->folder, "plain.train"),
                   r->plan->recipe.count);
    return r->folder.is_kept ? EXIT_TROUBLE : status;
}

exit_status voters_train(plan *p, const cli_settings *settings)
{
    if (!settings->output)
        cli_refuse("this model is a folder; name it with -o");
    const char *first = input_path(settings, 0);
    if (p->vote && list_has(span_of("3,5,7"), ',', span_of(first)) && access(first, F_OK) != 0)
        cli_refuse("there is no file '%s'; for that many voters, write --vote=%s", first, first);
    operands_spare_stdin(settings, p->heldout);
    bool fine = plan_voters(p);
    for (size_t i = 0; fine && i < p->recipe.count; i++)
        fine = chain_resolve(&p->recipe.conversions[i]);
    if (!fine || !may_be_replaced(settings->output))
        return EXIT_TROUBLE;
    file_path path = whole_path(settings->output); /* a symbolic link is kept */
    file_path parent = path;
    runner r = {p, .settings = settings};
    if (!runner_open(&r, dirname(parent.text)))
        return EXIT_TROUBLE;
    exit_status status = train_into(&r, path.text);
    runner_close(&r);
    return status;
}
