#include "models/recipe.h"

#include "driver/output.h"

#include <sys/stat.h>

enum { RECIPE_VERSION = 1, MOST_RECIPE_BYTES = 1 << 24 };
static const char *const parser_lines[] = {"parser other", "parser built-in"};

void recipe_free(recipe *r)
{
    for (size_t i = 0; i < RECIPE_VOTERS; i++)
        chain_free(&r->conversions[i]);
}

bool recipe_write(const recipe *r, const char *model_folder)
{
    buffer text = {0};
    buffer_printf(&text, RECIPE_MAGIC "%d\n%s\n", RECIPE_VERSION, parser_lines[r->is_ours]);
    for (size_t i = 0; i < r->count; i++) {
        const chain *c = &r->conversions[i];
        conllu_span steps = c->count > 0 ? buffer_span(&c->text) : span_of("none");
        buffer_printf(&text, "voter %zu %.*s\n", i + 1, (int)steps.size, steps.data);
    }
    exit_status status = output_whole(path_of("%s/recipe", model_folder).text, &text);
    buffer_free(&text);
    return status == EXIT_FINE;
}

file_path voter_folder(const char *model_folder, size_t index)
{
    return path_of("%s/%zu", model_folder, index + 1);
}

file_path voter_model(const char *model_folder, size_t index)
{
    return path_of("%s/%zu/model", model_folder, index + 1);
}

static bool read_version(conllu_span line)
{
    uint64_t version;
    if (!span_take(&line, RECIPE_MAGIC) || !span_to_number(line, &version) || version == 0)
        return cli_misuse("not the recipe of a model from conllu-train");
    return version <= RECIPE_VERSION ||
           cli_misuse("the model has format %ju, and needs a newer conllu-parse",
                      (uintmax_t)version);
}

static bool read_parser(recipe *r, conllu_span line)
{
    r->is_ours = span_is(line, parser_lines[true]);
    return span_is(line, parser_lines[r->is_ours]) ||
           cli_misuse("the recipe is damaged: '%s' or '%s' belongs here", parser_lines[true],
                      parser_lines[false]);
}

static bool read_voter(recipe *r, conllu_span line)
{
    char start[32];
    snprintf(start, sizeof start, "voter %zu ", r->count + 1);
    if (r->count == RECIPE_VOTERS - 1)
        return cli_misuse("a model may have %zu voters at most", r->count);
    if (!span_take(&line, start))
        return cli_misuse("the recipe is damaged: '%sCONVERSION' belongs here", start);
    chain *c = &r->conversions[r->count++];
    return (span_is(line, "none") || chain_add(c, line)) && chain_resolve(c);
}

static bool read_lines(recipe *r, conllu_span text, const char *path)
{
    bool fine = true;
    for (uint64_t number = 1; fine && (text.size > 0 || r->count == 0); number++) {
        conllu_span line = span_before(text, span_find(text, '\n'));
        bool ends = line.size < text.size;
        text = span_from(text, line.size + ends);
        line.size -= span_ends(line, "\r");
        cli_misuse_at((place){path, number, NULL});
        if (number == 1)
            fine = read_version(line);
        else if (!ends)
            fine = cli_misuse("the recipe is cut off");
        else
            fine = number == 2 ? read_parser(r, line) : read_voter(r, line);
    }
    cli_misuse_at(NOWHERE);
    return fine;
}

/* Another parser's model may be a folder, or files whose names only start with $MODEL. A pipe or a
 * device is no model: reading it might never end. */
static bool has_voter(const recipe *r, const char *model_folder, size_t index)
{
    struct stat info;
    if (stat(voter_model(model_folder, index).text, &info) == 0)
        return S_ISREG(info.st_mode) || (!r->is_ours && S_ISDIR(info.st_mode));
    return !r->is_ours && count_entries(voter_folder(model_folder, index).text) > 0;
}

bool recipe_read(recipe *r, const char *model_folder)
{
    file_path path = path_of("%s/recipe", model_folder);
    if (!is_regular_file(path.text)) {
        diag_error((place){model_folder, 0, NULL},
                   "not a model from conllu-train: the folder has no file 'recipe'");
        return false;
    }
    buffer text = {0};
    bool fine = read_file_end(path.text, MOST_RECIPE_BYTES, &text) &&
                read_lines(r, buffer_span(&text), path.text);
    buffer_free(&text);
    /* A recipe that has lost its last lines shows by the model of a voter that it does not name. */
    for (size_t i = 0; fine && i <= r->count; i++)
        if (!(fine = has_voter(r, model_folder, i) == (i < r->count)))
            diag_error((place){voter_model(model_folder, i).text, 0, NULL},
                       "voter %zu is missing%s", i + 1,
                       i < r->count ? ", or is no regular file" : " from the recipe");
    return fine;
}
