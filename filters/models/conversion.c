#include "models/conversion.h"

#include "base/utf8.h"

static bool take_targets(void *config, const cli_option *option, const char *value)
{
    (void)option;
    conversion *c = config;
    const char *problem = targets_parse(&c->tagged, value);
    targets_parse(&c->surface, value);
    return !problem || cli_misuse("--targets=%s: %s", quoted(span_of(value)).text, problem);
}

static const cli_option heads_options[] = {
    {"surface", NULL, "the scheme for parsers: projective, reads no tags",
     OPTION_FLAG(conversion, is_surface), .since = RELEASE_1_1},
    {"targets", "LIST", "function words, as ADP:case,*:aux; +LIST adds", OPTION_CALL(take_targets)},
    {"paper", NULL, "Kohita et al.'s algorithm to the letter; no marks",
     OPTION_FLAG(conversion, tagged.exact)},
    {0},
};

static const cli_option lift_options[] = {
    {"no-index", NULL, "no numbers in marks: fewer labels, a few trees lost",
     OPTION_FLAG(conversion, no_index)},
    {0},
};

static bool take_form(void *field, const cli_option *option, const char *value)
{
    option_take_text(field, option, value);
    return (value[0] && strcmp(value, "_") != 0 && !strchr(value, ' ') &&
            utf8_is_storable(span_of(value), false)) ||
           cli_misuse("--form takes one word of UTF-8, not '%s'", quoted(span_of(value)).text);
}

static const cli_option dummy_options[] = {
    {"last", NULL, "put the dummy root after the words (default)",
     OPTION_SET(conversion, root.side, ROOT_LAST)},
    {"first", NULL, "put it before them, and renumber",
     OPTION_SET(conversion, root.side, ROOT_FIRST)},
    {"form", "WORD", "its FORM (default: " CONLLU_DUMMY_FORM ")",
     OPTION_FIELD(conversion, root.form, take_form), .since = RELEASE_1_1},
    {0},
};

static const cli_option no_options[] = {{0}};

const converter converters[CONVERTERS] = {
    [CONVERT_HEADS] = {"conllu-funchead", heads_options},
    [CONVERT_LIFT] = {"conllu-lift", lift_options},
    [CONVERT_ROOT] = {"conllu-root", dummy_options},
    [CONVERT_MIRROR] = {"conllu-mirror", no_options},
};

void conversion_start(conversion *c, converter_id id)
{
    *c = (conversion){id, .surface.surface = true, .root = {ROOT_LAST, CONLLU_DUMMY_FORM}};
    targets_parse(&c->tagged, DEFAULT_TARGETS);
    targets_parse(&c->surface, SURFACE_TARGETS);
}

bool conversion_is_sound(const conversion *c)
{
    const char *problem = conversion_targets(c)->problem;
    if (c->tagged.exact && c->is_surface)
        return cli_misuse("--paper and --surface are different schemes; give one");
    return !problem || cli_misuse("--targets: %s", problem);
}
