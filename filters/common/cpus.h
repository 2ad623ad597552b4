#ifndef COMMON_CPUS_H
#define COMMON_CPUS_H

#include <stddef.h>

/* How many CPUs this process may run on; at least 1. */
size_t usable_cpus(void);

#endif
