/* conllu-draw: draw dependency trees. */
#include "commands/draw/selection.h"
#include "driver/input.h"

#include <stdlib.h>

enum { KEY_FORMAT = CLI_FIRST_KEY, KEY_ASCII, KEY_AGAINST, KEY_SENTENCE };

typedef struct {
    gallery gallery;
    selection_options options;
} draw_config;

static const cli_option options[] = {
    {"format", KEY_FORMAT, "text|svg|tikz", "for the terminal (default), a viewer, or LaTeX"},
    {"ascii", KEY_ASCII, NULL, "draw text without box characters"},
    {"against", KEY_AGAINST, "FILE", "highlight the arcs that differ from those in FILE"},
    {"sentence", KEY_SENTENCE, "ID", "draw only this number or sent_id; may be repeated"},
    {0},
};

static bool take(void *context, const cli_option *option, const char *value)
{
    draw_config *config = context;
    unsigned format;
    switch (option->key) {
    case KEY_FORMAT:
        if (!cli_choice(option, value, &format))
            return false;
        config->gallery.format = (gallery_format)format;
        break;
    case KEY_ASCII:
        config->gallery.style.ascii = true;
        break;
    case KEY_AGAINST:
        config->options.against = value;
        break;
    default:
        config->options.picks[config->options.pick_count++] = value;
    }
    return true;
}

static bool options_agree(const draw_config *config, const cli_settings *settings)
{
    if (config->gallery.style.ascii && config->gallery.format != GALLERY_TEXT)
        return cli_misuse("--ascii goes only with --format=text");
    const char *against = config->options.against;
    for (size_t i = 0; against && strcmp(against, "-") == 0 && input_path(settings, i); i++)
        if (strcmp(input_path(settings, i), "-") == 0)
            return cli_misuse("only one of the files can be standard input");
    return true;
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
    draw_config config = {.options.picks = calloc((size_t)argc, sizeof *config.options.picks)};
    cli_settings settings;
    exit_status status;
    if (!config.options.picks)
        status = diag_no_memory();
    else if (cli_parse(&command, argc, argv, &config, &settings, &status) &&
             options_agree(&config, &settings))
        status = selection_draw(&config.options, &config.gallery, &settings);
    free(config.options.picks);
    return (int)status;
}
