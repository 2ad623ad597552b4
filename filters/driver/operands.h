/* For a command in which each file has a role of its own, such as gold and system. */
#ifndef DRIVER_OPERANDS_H
#define DRIVER_OPERANDS_H

#include "driver/input.h"

/* If there are too few or too many, or "-" stands twice, this complains and returns false. */
static inline bool operands_fit(const cli_settings *settings, size_t least, size_t most,
                                const char *wanted)
{
    if (settings->operand_count < least || settings->operand_count > most)
        return cli_misuse("give %s", wanted);
    size_t piped = 0;
    for (size_t i = 0; i < settings->operand_count; i++)
        piped += strcmp(settings->operands[i], "-") == 0;
    return piped < 2 || cli_misuse("only one of the files can be standard input");
}

static inline bool operands_read_stdin(const cli_settings *settings)
{
    for (size_t i = 0; input_path(settings, i); i++)
        if (strcmp(input_path(settings, i), "-") == 0)
            return true;
    return false;
}

/* Complain if an option's file, which may be NULL, is standard input and so is an input. */
static inline bool operands_spare_stdin(const cli_settings *settings, const char *path)
{
    return !path || strcmp(path, "-") != 0 || !operands_read_stdin(settings) ||
           cli_misuse("only one of the files can be standard input");
}

/* As input_next, but passing over lone comments, so that files stay in step. */
static inline conllu_sentence *input_next_words(input *in)
{
    conllu_sentence *sentence = input_next(in);
    while (sentence && conllu_sentence_words(sentence) == 0)
        sentence = input_next(in);
    return sentence;
}

#endif
