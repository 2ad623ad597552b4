#include "driver/option.h"

bool option_choice(const cli_option *option, const char *value, unsigned *index)
{
    conllu_span choices = span_of(option->value);
    *index = 0;
    for (conllu_span choice; span_split(&choices, '|', &choice); ++*index)
        if (span_is(choice, value))
            return true;
    return cli_misuse("--%s takes %s, not '%s'", option->name, option->value,
                      quoted(span_of(value)).text);
}

bool option_number(const cli_option *option, const char *value, uint64_t *number)
{
    if (span_to_number(span_of(value), number) && option->least <= *number &&
        *number <= option->most)
        return true;
    return cli_misuse("--%s takes a whole number from %ju to %ju, not '%s'", option->name,
                      (uintmax_t)option->least, (uintmax_t)option->most,
                      quoted(span_of(value)).text);
}

static bool store(void *field, size_t size, uint64_t number)
{
    if (size == sizeof(bool))
        *(bool *)field = number != 0;
    else if (size == sizeof(uint32_t))
        memcpy(field, &(uint32_t){(uint32_t)number}, size);
    else
        memcpy(field, &number, size);
    return true;
}

bool option_take_text(void *field, const cli_option *option, const char *value)
{
    (void)option;
    *(const char **)field = value;
    return true;
}

bool option_take_constant(void *field, const cli_option *option, const char *value)
{
    (void)value;
    return store(field, option->size, option->constant);
}

bool option_take_number(void *field, const cli_option *option, const char *value)
{
    uint64_t number = 0;
    return option_number(option, value, &number) && store(field, option->size, number);
}

bool option_take_choice(void *field, const cli_option *option, const char *value)
{
    unsigned index;
    return option_choice(option, value, &index) && store(field, option->size, index);
}

bool option_parse(void *field, const cli_option *option, const char *value)
{
    mistake why;
    return option->parse(field, span_of(value), &why) ||
           cli_misuse("--%s: %s", option->name, why.text);
}
