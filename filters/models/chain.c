#include "models/chain.h"

#include "driver/filter.h"

#include <stdlib.h>

#define BLANKS " \t\r\n"
enum { MOST_ARGUMENTS = 32 };

void chain_free(chain *c)
{
    buffer_free(&c->text);
    free(c->steps);
    free(c->words);
}

/* Take the next converter off the list. It is empty if there is none, or a quote is open. */
static conllu_span next_converter(conllu_span *list)
{
    conllu_span text = *list;
    char quote = '\0';
    size_t at = 0;
    for (; at < text.size && (quote || text.data[at] != '|'); at++) {
        char byte = text.data[at];
        if (byte == '\\' && quote != '\'')
            at++;
        else if (byte == quote)
            quote = '\0';
        else if (!quote && (byte == '\'' || byte == '"'))
            quote = byte;
    }
    *list = at < text.size ? span_from(text, at + 1) : (conllu_span){NULL, 0};
    text.size = quote || at > text.size ? 0 : at;
    while (text.size > 0 && is_one_of(text.data[0], BLANKS))
        text = span_from(text, 1);
    while (text.size > 0 && is_one_of(text.data[text.size - 1], BLANKS))
        text.size--;
    return text;
}

bool chain_add(chain *c, conllu_span text)
{
    while (text.data) {
        conllu_span command = next_converter(&text);
        if (command.size == 0)
            return cli_misuse("--convert has an empty command or an open quote");
        buffer_add_string(&c->text, c->count++ > 0 ? " | " : "");
        for (size_t at = 0; at < command.size; at++) /* A converter is one command. */
            buffer_add_char(&c->text, (char)(command.data[at] == '\n' ? ' ' : command.data[at]));
    }
    return !c->text.failed || diag_no_memory() == EXIT_FINE;
}

conllu_span chain_converter(const chain *c, size_t index)
{
    conllu_span rest = buffer_span(&c->text);
    while (index-- > 0)
        next_converter(&rest);
    return next_converter(&rest);
}

/* Cut a command into words at `*room`, without their quotes. Returns how many; or 0 after a
 * complaint, if a shell would do more with the text than that. */
static int split_words(conllu_span text, char **room, char *words[MOST_ARGUMENTS])
{
    int count = 0;
    char quote = '\0';
    bool in_word = false;
    for (const char *at = text.data; at < text.data + text.size; at++) {
        bool blank = !quote && is_one_of(*at, BLANKS);
        if (*at == '\0' || (quote != '\'' && is_one_of(*at, quote ? "$`\\" : "$`\\;&<>()")))
            return cli_misuse("a model holds no command for the shell, but there is '%s'",
                              quoted(span_from(text, (size_t)(at - text.data))).text);
        if (!blank && !in_word && count == MOST_ARGUMENTS)
            return cli_misuse("a converter has too many options");
        if (!blank && !in_word)
            words[count++] = *room;
        in_word = !blank;
        if (*at == quote || (!quote && is_one_of(*at, "'\"")))
            quote = (char)(quote ? '\0' : *at);
        else
            *(*room)++ = (char)(blank ? '\0' : *at);
    }
    *(*room)++ = '\0';
    return count;
}

static bool resolve_step(conversion *step, conllu_span text, char **room)
{
    char *words[MOST_ARGUMENTS + 1] = {0};
    int count = split_words(text, room, words);
    if (count == 0 || !words[0])
        return false;
    converter_id id = 0;
    while (id < CONVERTERS && strcmp(words[0], converters[id].name) != 0)
        id++;
    if (id == CONVERTERS)
        return cli_misuse("a model can remember conllu-funchead, conllu-lift, conllu-root and "
                          "conllu-mirror, but not '%s'",
                          quoted(span_of(words[0])).text);
    conversion_start(step, id);
    return cli_parse_own(converters[id].options, count, words, step) && conversion_is_sound(step);
}

bool chain_resolve(chain *c)
{
    if (c->count > MOST_STEPS)
        return cli_misuse("a voter may have %d converters at most", MOST_STEPS);
    char *room = c->words = malloc(c->text.size + 1);
    c->steps = calloc(c->count + 1, sizeof *c->steps);
    bool fine = c->words && c->steps;
    if (!fine)
        diag_no_memory();
    for (size_t i = 0; fine && i < c->count; i++)
        fine = resolve_step(&c->steps[i], chain_converter(c, i), &room);
    return fine;
}

bool chain_back_reads_upos(const chain *c)
{
    for (const conversion *step = c->steps; step < c->steps + c->count; step++)
        if (step->id == CONVERT_HEADS && !step->is_surface && step->tagged.reads_upos)
            return true;
    return false;
}

conllu_status chain_apply(const chain *c, bool back, conversion_state *states, workspace *work,
                          conllu_sentence *sentence)
{
    conllu_status status = CONLLU_OK;
    for (size_t done = 0; done < c->count && status == CONLLU_OK; done++) {
        size_t at = back ? c->count - 1 - done : done;
        status = conversion_apply(&c->steps[at], back, &states[at], work, sentence);
    }
    return status;
}

static conllu_status convert(job *j, conllu_sentence *sentence)
{
    return chain_apply(j->config, j->reverts, j->state, &j->work, sentence);
}

exit_status chain_filter(chain c, bool back)
{
    const filter steps = {
        .convert = convert,
        .revert = convert,
        .takes_treeless = true,
        .state_size = c.count * sizeof(conversion_state),
    };
    return filter_run(&steps, &(cli_settings){.reverse = back, .jobs = 1}, &c);
}
