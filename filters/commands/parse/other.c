#include "commands/parse/other.h"

#include "driver/process.h"
#include "models/runner.h"

/* What is opened here stays readable when the temporary folder has gone. */
static bool parse_copy(runner *r, const char *model_folder, input *parses)
{
    static const cli_settings plain = {0};
    if (!runner_convert_test_set(r, "input", r->settings->layout))
        return false;
    for (size_t i = 0; i < r->plan->recipe.count; i++) {
        r->tracks[i].model = voter_folder(whole_path(model_folder).text, i);
        runner_add_parsing(r, i);
    }
    bool fine = runner_go(r);
    for (size_t i = 0; fine && i < r->plan->recipe.count; i++) {
        file_path parse = folder_file(&r->folder, r->tracks[i].name.text);
        fine = input_open(&parses[i], parse.text, INPUT_TREES, 0, &plain);
        parses[i].name = "a voter's parse";
    }
    return fine && process_replace_input(folder_file(&r->folder, "input").text);
}

exit_status other_parser_run(const plan *p, const char *model_folder, const filter *copier,
                             void *config, cli_settings *settings, input *parses)
{
    runner r = {p, .settings = settings};
    if (!runner_open(&r, NULL))
        return EXIT_TROUBLE;
    exit_status status = stage_filter(&r.folder, copier, *settings, config, "input");
    settings->encoding = NULL;
    settings->operand_count = 0;
    if (status != EXIT_TROUBLE && !parse_copy(&r, model_folder, parses))
        status = EXIT_TROUBLE;
    runner_close(&r);
    return status;
}
