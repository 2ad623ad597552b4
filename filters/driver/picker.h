/* Running a filter over only the sentences that --sentence picks, or over all if it picks none. One
 * job takes them in turn, and reading ends once all are found. See conllu-draw(1). */
#ifndef DRIVER_PICKER_H
#define DRIVER_PICKER_H

#include "driver/filter.h"

/* Start with zeroes. */
typedef struct {
    struct pick *picks; /* the values of --sentence */
    size_t count, capacity;
    const char *against; /* a file with another version of each sentence, or NULL */
    const char *verb;    /* for messages, such as "drawn" */
    const char
        *hint; /* if the step may leave sentences out: to add to a warning that it left all */
    /* Optional, for an SVG: after the last step, add to `start` the text that must come before the
     * steps' output, which has been held back, and to j->out the text that follows it. */
    void (*frame)(job *j, buffer *start);

    /* For the step to read. */
    const conllu_sentence *other; /* its sentence as `against` has it, or NULL */
    bool to_terminal;
} picker;

/* For the option --sentence, with a picker as its field. */
option_taker picker_take_sentence;
void picker_free(picker *p);

/* Run the step of `f` over settings->operands. Its hooks, mode, columns and counts are not used. */
exit_status picker_run(picker *p, const filter *f, const cli_settings *settings, void *config);

#endif
