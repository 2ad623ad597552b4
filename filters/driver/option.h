/* A row of a command's table of options, which says where the option's value is stored:
 *
 *     {"beam", "N", "width of the beam (default: 8)", OPTION_NUMBER(config, width, 1, 64)},
 *     {"fast", NULL, "use no beam", OPTION_FLAG(config, fast), .since = RELEASE_1_2},
 */
#ifndef DRIVER_OPTION_H
#define DRIVER_OPTION_H

#include "base/mistake.h"
#include "driver/diag.h"

/* An abbreviation keeps the meaning that it had in an earlier release: conllu-root's "--f" is still
 * "--first", though "--form" has come since. So an option that is added to a released command must
 * name its release. The options that a command started with have RELEASE_FIRST. */
typedef enum { RELEASE_FIRST, RELEASE_1_1, RELEASE_1_2, RELEASES } cli_release;

typedef struct cli_option cli_option;

/* Store an option's value in `field`. For a wrong value, return cli_misuse(). */
typedef bool option_taker(void *field, const cli_option *option, const char *value);

struct cli_option {
    const char *name;
    /* "FILE", "N", or the choices as "a|b|c"; "[=FILE]" if it may be left out; NULL for none. */
    const char *value;
    const char *help;
    char letter; /* 'o' for -o; 0 for none */
    cli_release since;

    /* The OPTION_ macros set the rest. */
    option_taker *take;
    size_t offset, size; /* of the field, in the command's config */
    uint64_t least, most;
    unsigned constant;
    bool (*parse)(void *field, conllu_span value, mistake *why);
};

/* `field` is a member of the struct `type`. OPTION_FLAG sets a bool, and OPTION_TEXT a const char
 * pointer. The next three set an unsigned integer, an enum or a bool: to a constant, to the number
 * given, or to the index of the choice given (1 for "b" of "a|b|c"). */
#define OPTION_FLAG(type, field) OPTION_SET(type, field, true)
#define OPTION_TEXT(type, field) OPTION_FIELD(type, field, option_take_text)
#define OPTION_SET(type, field, to)                                                                \
    OPTION_FIELD(type, field, option_take_constant), .constant = (to)
#define OPTION_NUMBER(type, field, from, to)                                                       \
    OPTION_FIELD(type, field, option_take_number), .least = (from), .most = (to)
#define OPTION_CHOICE(type, field) OPTION_FIELD(type, field, option_take_choice)

/* For a value in a notation of its own, such as a condition. A mistake is complained of. */
#define OPTION_PARSED(type, field, parser)                                                         \
    OPTION_FIELD(type, field, option_parse), .parse = (parser)

/* For any other value, a function gets one field, or with OPTION_CALL the whole config. */
#define OPTION_FIELD(type, field, function)                                                        \
    .take = (function), .offset = offsetof(type, field), .size = sizeof(((type *)0)->field)
#define OPTION_CALL(function) .take = (function)

option_taker option_take_text, option_take_constant, option_take_number, option_take_choice,
    option_parse;

/* For such a function: read the value as a choice or a number, or complain and return false. */
bool option_choice(const cli_option *option, const char *value, unsigned *index);
bool option_number(const cli_option *option, const char *value, uint64_t *number);

#endif
