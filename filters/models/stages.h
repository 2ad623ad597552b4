/* Running other programs on the files of the temporary folder. A track is stages that run in turn;
 * tracks run side by side. */
#ifndef MODELS_STAGES_H
#define MODELS_STAGES_H

#include "driver/filter.h"
#include "models/chain.h"
#include "models/folder.h"

#include <sys/types.h>

/* Of a file in the folder, or of what a stage does. */
typedef struct {
    char text[64];
} short_text;
__attribute__((format(printf, 1, 2))) short_text short_text_of(const char *format, ...);

typedef enum {
    STAGE_USERS, /* it runs in the user's own folder; its messages show only if it fails */
    STAGE_QUIET, /* one of our commands, which runs in the temporary folder */
    STAGE_HEARD, /* the same, and its warnings are passed on */
    STAGE_NAMED  /* what it says is passed on after the track's name, even with -q */
} stage_kind;

typedef struct {
    stage_kind kind;
    short_text what;
    short_text from, to; /* its standard input and output */
    size_t command;      /* for sh -c: where it starts in the track's `commands` */
    const chain *steps;  /* if set, these run with no shell, and the command only names them */
    bool back;           /* they are undone */
    bool may_find;       /* status 1 is a finding, and no failure */
} stage;

/* Start with {0} and the first four. */
typedef struct {
    short_text name;
    uint64_t seed;
    file_path model;    /* a folder, which is made if need be: $MODEL is "model" in it */
    short_text heldout; /* the file at $HELDOUT, or empty */
    stage *stages;
    size_t count, capacity;
    buffer commands; /* each ends with a NUL */
    size_t done;
    pid_t running; /* or 0 */
    int status;    /* of the stage that failed, as a shell gives it; or 0 */
    exit_status finding;
} track;

__attribute__((format(printf, 3, 4))) void track_add(track *t, stage s, const char *format, ...);
void track_free(track *t);

/* Run the stages that have been added since the last call, in up to `width` tracks at once. False
 * after a signal or a failure. The messages, and the failure that is reported, are those that
 * running the tracks in turn would give. */
bool tracks_run(const folder *f, track *tracks, size_t count, size_t width, bool quiet);

/* As filter_run, but in a child process, whose output is the file `to`, and with no counts. */
exit_status stage_filter(const folder *f, const filter *steps, cli_settings settings, void *config,
                         const char *to);

/* Put the folder of this program first in PATH, since the other commands lie beside it. */
void stages_find_commands(const char *argv0);

#endif
