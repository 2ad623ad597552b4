/* The process's standard descriptors, and the temporary files to remove when a signal ends it. */
#ifndef DRIVER_PROCESS_H
#define DRIVER_PROCESS_H

#include "base/span.h"

/* Open a stand-in at each standard descriptor that is closed; otherwise the next file opened would
 * become, say, standard output. False, with errno set, if that failed. */
bool process_hold_descriptors(void);

/* Is `fd` open for `access`, O_RDONLY or O_WRONLY, and no stand-in? If not, errno is set. */
bool descriptor_allows(int fd, int access);

/* Open a file as the standard descriptor `fd`, even if that was closed. A failure is reported. */
bool descriptor_redirect(int fd, const char *path, int flags);

/* Write all of `text`, even if `fd` is non-blocking. False, with errno set, if that failed. */
bool descriptor_write(int fd, conllu_span text);

/* As mkstemp, but until temporary_forget, a signal that ends the process removes the file. */
int temporary_make(char *pattern);
void temporary_forget(const char *pattern);

#endif
