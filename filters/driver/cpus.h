/* The CPUs that threads may use. */
#ifndef DRIVER_CPUS_H
#define DRIVER_CPUS_H

#include <pthread.h>
#include <stddef.h>

/* How many CPUs this process may run on; at least 1. */
size_t usable_cpus(void);

/* The usable CPU that comes `steps` after the caller's own; -1 if that cannot be told. */
int cpu_after_own(size_t steps);

/* Move a thread to that CPU, from where it is free to move again. */
void move_to_cpu(pthread_t thread, int cpu);

#endif
