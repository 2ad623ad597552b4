/* Running other programs on the files of the temporary folder. A track is stages that run in turn;
 * tracks run side by side. */
#ifndef TRIAL_STAGES_H
#define TRIAL_STAGES_H

#include "commands/trial/folder.h"

#include <sys/types.h>

/* Of a file in the folder, or of what a stage does. */
typedef struct {
    char text[64];
} short_text;
__attribute__((format(printf, 1, 2))) short_text short_text_of(const char *format, ...);

typedef enum {
    STAGE_USERS, /* it runs in the user's own folder; its messages show only if it fails */
    STAGE_QUIET, /* one of our commands, which runs in the temporary folder */
    STAGE_HEARD  /* the same, and its warnings are passed on */
} stage_kind;

typedef struct {
    stage_kind kind;
    short_text what;
    short_text from, to; /* its standard input and output */
    size_t command;      /* for sh -c: where it starts in the track's `commands` */
} stage;

/* Start with {0} and a name. */
typedef struct {
    short_text name; /* $MODEL is NAME.model/model */
    stage *stages;
    size_t count, capacity;
    buffer commands; /* each ends with a NUL */
    size_t done;
    pid_t running; /* or 0 */
    int status;    /* of the stage that failed, as a shell gives it; or 0 */
} track;

__attribute__((format(printf, 3, 4))) void track_add(track *t, stage s, const char *format, ...);
void track_free(track *t);

/* Run the stages that have been added since the last call, in up to `width` tracks at once. False
 * after a signal or a failure. The messages, and the failure that is reported, are those that
 * running the tracks in turn would give. */
bool tracks_run(const folder *f, track *tracks, size_t count, size_t width, bool quiet);

/* Call a function in a child process, with the file `to` as its standard output. */
exit_status stage_call(const folder *f, exit_status (*function)(const void *), const void *context,
                       const char *to);

/* Put the folder of this program first in PATH, since the other commands lie beside it. */
void stages_find_commands(const char *argv0);

#endif
