/* The option table: where values go, and what an abbreviation means as releases add options. */
#include "driver/cli.h"

#include <criterion/criterion.h>
#include <criterion/redirect.h>
#include <getopt.h>

typedef struct {
    bool flag;
    uint32_t narrow;
    uint64_t wide;
    const char *text;
    enum { RED, GREEN, BLUE } colour;
    unsigned which;
} config;

static const cli_option options[] = {
    {"flag", NULL, "", OPTION_FLAG(config, flag)},
    {"narrow", "N", "", OPTION_NUMBER(config, narrow, 1, 9)},
    {"wide", "N", "", OPTION_NUMBER(config, wide, 0, UINT64_MAX)},
    {"text", "TEXT", "", OPTION_TEXT(config, text)},
    {"colour", "red|green|blue", "", OPTION_CHOICE(config, colour)},
    {"parsed", NULL, "", OPTION_SET(config, which, 1), .since = RELEASE_1_2},
    {"parser", NULL, "", OPTION_SET(config, which, 2), .since = RELEASE_1_1},
    {"paper", NULL, "", OPTION_SET(config, which, 3)},
    {"seed", NULL, "", OPTION_SET(config, which, 4)},
    {"sentence", NULL, "", OPTION_SET(config, which, 5)},
    {"send", NULL, "", OPTION_SET(config, which, 6), .since = RELEASE_1_2},
    {0},
};

static void parse(config *c, int argc, char **argv)
{
    static const cli_command command = {.name = "test", .options = options};
    optind = 1;
    cli_parse(&command, argc, argv, c);
}

static unsigned meaning_of(char *abbreviation)
{
    config c = {0};
    parse(&c, 2, (char *[]){"test", abbreviation, NULL});
    return c.which;
}

Test(option, values_go_to_their_fields)
{
    config c = {.which = 7};
    char *argv[] = {"test",     "--wide=4294967296", "--narrow=9", "--flag",
                    "--text=t", "--colour=blue",     NULL};
    parse(&c, 6, argv);
    cr_expect(c.flag && c.narrow == 9 && c.wide == UINT64_C(4294967296));
    cr_expect(c.colour == BLUE && c.which == 7);
    cr_expect_str_eq(c.text, "t");
}

Test(option, an_abbreviation_keeps_its_oldest_meaning)
{
    cr_expect_eq(meaning_of("--pa"), 3);
    cr_expect_eq(meaning_of("--parse"), 2);
    cr_expect_eq(meaning_of("--parsed"), 1);
    cr_expect_eq(meaning_of("--sen"), 5);
}

Test(option, an_abbreviation_that_was_always_ambiguous_is_refused, .init = cr_redirect_stderr,
     .exit_code = EXIT_TROUBLE)
{
    meaning_of("--se");
}
