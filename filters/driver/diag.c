#include "driver/diag.h"

#include "base/advice.h"
#include "base/escape.h"
#include "driver/process.h"

#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static const char *program_name = "conllu";
static bool is_quiet;
static buffer *held;

static struct {
    bool wanted;
    double due;
    int width; /* of the progress line that is showing */
} progress;

static double now(void)
{
    struct timespec time = {0, 0};
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

void diag_setup(const char *program, bool quiet)
{
    program_name = program;
    is_quiet = quiet;
    progress.wanted = !quiet && isatty(STDERR_FILENO);
    progress.due = now() + 1;
}

void diag_vformat(buffer *messages, diag_level level, place where, const char *format,
                  va_list arguments)
{
    if (level == DIAG_WARNING && is_quiet)
        return;
    buffer text = {0};
    buffer_printf(&text, "%s: ", program_name);
    if (where.file && where.line > 0)
        buffer_printf(&text, "%s:%ju: ", where.file, (uintmax_t)where.line);
    else if (where.file)
        buffer_printf(&text, "%s: ", where.file);
    if (level == DIAG_WARNING)
        buffer_add_string(&text, "warning: ");
    buffer_vprintf(&text, format, arguments);
    conllu_span id;
    if (where.sentence && conllu_sentence_comment(where.sentence, "sent_id", NULL, &id))
        buffer_printf(&text, " (sent_id %s)", quoted(id).text);
    buffer line = {.failed = text.failed};
    escape_add(&line, buffer_span(&text), ESCAPE_BYTES);
    buffer_add_char(&line, '\n');
    if (messages && line.failed)
        messages->failed = true;
    else if (messages)
        buffer_add(messages, buffer_span(&line));
    else if (line.failed)
        diag_no_memory();
    else
        diag_print(buffer_span(&line));
    buffer_free(&text);
    buffer_free(&line);
}

void diag_format(buffer *messages, diag_level level, place where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    diag_vformat(messages, level, where, format, arguments);
    va_end(arguments);
}

void diag_format_reading(buffer *messages, diag_level level, const char *file,
                         const conllu_sentence *sentence)
{
    const conllu_error *error = conllu_sentence_error(sentence);
    diag_format(messages, level, (place){file, error->line, sentence}, "%s%s",
                reading_cause(sentence), reading_advice(sentence).text);
}

void diag_hold(buffer *messages)
{
    held = messages;
}

void diag_print(conllu_span messages)
{
    if (held)
        buffer_add(held, messages);
    if (messages.size == 0 || (held && !held->failed))
        return;
    diag_progress_wipe();
    descriptor_write(STDERR_FILENO, messages);
}

exit_status diag_no_memory(void)
{
    char message[80];
    snprintf(message, sizeof message, "%s: out of memory\n", program_name);
    diag_print(span_of(message));
    return EXIT_TROUBLE;
}

static place misused;

void cli_misuse_at(place where)
{
    misused = where;
}

__attribute__((format(printf, 1, 0))) static void complain(const char *format, va_list arguments)
{
    char cause[320];
    vsnprintf(cause, sizeof cause, format, arguments);
    if (misused.file)
        diag_error(misused, "%s", cause);
    else
        diag_error(NOWHERE, "%s; see '%s --help'", cause, program_name);
}

bool cli_misuse(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    complain(format, arguments);
    va_end(arguments);
    return false;
}

void cli_refuse(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    complain(format, arguments);
    va_end(arguments);
    exit(EXIT_TROUBLE);
}

enum { PROGRESS_SIZE = 80 };

/* Write over the previous progress line, padding with spaces to cover it. */
static void show_progress(const char *line, const char *ending)
{
    char text[PROGRESS_SIZE + 2];
    progress.width = snprintf(text, sizeof text, "\r%-*s%s", progress.width, line, ending) - 1;
    descriptor_write(STDERR_FILENO, span_of(text));
}

void diag_progress(const char *format, ...)
{
    if (!progress.wanted || now() < progress.due)
        return;
    progress.due = now() + 0.2;
    char line[PROGRESS_SIZE];
    int start = snprintf(line, sizeof line, "%s: ", program_name);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line + start, sizeof line - (size_t)start, format, arguments);
    va_end(arguments);
    show_progress(line, "");
}

void diag_progress_wipe(void)
{
    if (progress.width > 0)
        show_progress("", "\r");
    progress.width = 0;
}
