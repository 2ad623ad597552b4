/* Reading the user's files, whatever their encoding and layout, into plain CoNLL-U for a parser. */
#ifndef MODELS_INTAKE_H
#define MODELS_INTAKE_H

#include "driver/cli.h"
#include "models/folder.h"

typedef enum {
    INTAKE_TRAINING, /* sentences with no tree are left out */
    INTAKE_GOLD,     /* it is to be scored, or scored against */
    INTAKE_TEXT      /* its trees are hidden; its malformed sentences have been reported */
} intake_role;

/* Copy `count` files, or with none standard input, to the file `to` in the folder. */
exit_status intake(const folder *f, const char *to, intake_role role, cli_settings settings,
                   const char *const *paths, size_t count);

#endif
