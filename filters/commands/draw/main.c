/* conllu-draw: draw dependency trees. */
#include "commands/draw/draw.h"
#include "driver/operands.h"

#include <stdlib.h>

enum { KEY_FORMAT = CLI_FIRST_KEY, KEY_ASCII, KEY_AGAINST, KEY_SENTENCE };

static const cli_option options[] = {
    {"format", KEY_FORMAT, "text|svg|tikz", "for the terminal (default), a viewer, or LaTeX"},
    {"ascii", KEY_ASCII, NULL, "draw text without box characters"},
    {"against", KEY_AGAINST, "FILE", "highlight the arcs that differ from those in FILE"},
    {"sentence", KEY_SENTENCE, "ID", "draw only this number or sent_id; may be repeated"},
    {0},
};

static bool take(void *context, const cli_option *option, const char *value)
{
    draw_options *config = context;
    unsigned format;
    switch (option->key) {
    case KEY_FORMAT:
        if (!cli_choice(option, value, &format))
            return false;
        config->format = (draw_format)format;
        break;
    case KEY_ASCII:
        config->ascii = true;
        break;
    case KEY_AGAINST:
        config->selection.against = value;
        break;
    default:
        config->selection.picks[config->selection.pick_count++] = value;
    }
    return true;
}

static bool options_agree(const draw_options *config, const cli_settings *settings)
{
    if (config->ascii && config->format != DRAW_TEXT)
        return cli_misuse("--ascii goes only with --format=text");
    return operands_spare_stdin(settings, config->selection.against);
}

int main(int argc, char **argv)
{
    static const cli_command command = {
        .name = "conllu-draw",
        .operands = "[FILE]...",
        .summary = "Draw dependency trees.",
        .example = "conllu-funchead a.conllu | conllu-draw --against=a.conllu --sentence=3",
        .options = options,
        .take = take,
    };
    draw_options config = {.selection.picks = calloc((size_t)argc, sizeof *config.selection.picks)};
    cli_settings settings;
    exit_status status;
    if (!config.selection.picks)
        status = diag_no_memory();
    else if (cli_parse(&command, argc, argv, &config, &settings, &status) &&
             options_agree(&config, &settings))
        status = draw_run(&config, &settings);
    free(config.selection.picks);
    return (int)status;
}
