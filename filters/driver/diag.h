/* Standard error: messages, "conllu-NAME: FILE:LINE: cause (sent_id X)", and the progress line.
 * Only the diag_format functions, given a buffer, may run on several threads at once. */
#ifndef DRIVER_DIAG_H
#define DRIVER_DIAG_H

#include "base/buffer.h"

/* Exit statuses. The worse of two is the greater. */
typedef enum { EXIT_FINE, EXIT_FINDING, EXIT_TROUBLE } exit_status;

static inline exit_status exit_worse(exit_status a, exit_status b)
{
    return a > b ? a : b;
}

/* What a message is about. Any part may be 0 or NULL. */
typedef struct {
    const char *file;
    uint64_t line;
    const conllu_sentence *sentence; /* for its sent_id */
} place;

#define NOWHERE ((place){NULL, 0, NULL})

/* The place of a line of a sentence, by its index. */
static inline place place_of(const char *file, const conllu_sentence *sentence, size_t line)
{
    return (place){file, conllu_line_number(sentence, line), sentence};
}

/* The number of the line of a word, or of the last word if the sentence is shorter. */
static inline uint64_t line_near_word(const conllu_sentence *sentence, conllu_id id)
{
    conllu_id words = conllu_sentence_words(sentence);
    return conllu_line_number(sentence, conllu_word_line(sentence, id < words ? id : words));
}

/* A warning's format; it takes what becomes of those sentences, such as "left out". */
#define TREELESS_WARNING "sentences with no tree (HEAD is _) are %s; this is the first"

typedef enum { DIAG_ERROR, DIAG_WARNING } diag_level;

void diag_setup(const char *program, bool quiet);

/* Print a message now: diag_error(where, format, ...). Control characters in it are escaped, and -q
 * hides warnings. */
#define diag_error(...) diag_format(NULL, DIAG_ERROR, __VA_ARGS__)
#define diag_warning(...) diag_format(NULL, DIAG_WARNING, __VA_ARGS__)
/* Complain of the command line, point to --help, and return false. */
__attribute__((format(printf, 1, 2))) bool cli_misuse(const char *format, ...);
/* The same, but end the process in trouble. Only for use before anything is opened. */
__attribute__((format(printf, 1, 2))) _Noreturn void cli_refuse(const char *format, ...);
/* Until it is called with NOWHERE, those complaints are of this line of a file instead. */
void cli_misuse_at(place where);
/* Say "out of memory", and return EXIT_TROUBLE. */
exit_status diag_no_memory(void);

/* Add a message to `messages`, for diag_print to print later; with NULL, print it now. */
__attribute__((format(printf, 4, 0))) void diag_vformat(buffer *messages, diag_level level,
                                                        place where, const char *format,
                                                        va_list arguments);
__attribute__((format(printf, 4, 5))) void diag_format(buffer *messages, diag_level level,
                                                       place where, const char *format, ...);
/* The reader's error or warning about this sentence, with its remedy. */
void diag_format_reading(buffer *messages, diag_level level, const char *file,
                         const conllu_sentence *sentence);
void diag_print(conllu_span messages);
/* From now on, add to `messages` what would be printed; with NULL, print again. */
void diag_hold(buffer *messages);

/* Show a progress line, if standard error is a terminal and a second has passed. The call is cheap
 * when there is nothing to show. The next message wipes the line. */
__attribute__((format(printf, 1, 2))) void diag_progress(const char *format, ...);
void diag_progress_wipe(void);

#endif
