/* The process's own edges: its standard descriptors, and the signals that end it. */
#ifndef DRIVER_PROCESS_H
#define DRIVER_PROCESS_H

#include "base/span.h"

/* Put a stand-in at each standard descriptor that is closed, or the next file to be opened would
 * be taken for it. False, with errno set, if that failed. */
bool process_hold_descriptors(void);

/* Is it open for reading (O_RDONLY) or writing (O_WRONLY), and no stand-in? Else errno is set. */
bool descriptor_allows(int fd, int access);

/* Write it all, even to a descriptor that is non-blocking. False with errno set. */
bool descriptor_write(int fd, conllu_span text);

/* As mkstemp, but a signal that ends the process removes the file, until it is forgotten. */
int temporary_make(char *pattern);
void temporary_forget(const char *pattern);

#endif
