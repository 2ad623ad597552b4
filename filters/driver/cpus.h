/* The CPUs that threads may use. */
#ifndef DRIVER_CPUS_H
#define DRIVER_CPUS_H

#include <stddef.h>

/* How many CPUs this process may run on, or its cgroup's quota if that is less; at least 1. */
size_t usable_cpus(void);

/* The least CPU quota, rounded up, of a process's cgroups and of those above them; SIZE_MAX if
 * there is none. `membership` is a file like /proc/self/cgroup, and `mount` a folder like
 * /sys/fs/cgroup.
 */
size_t cgroup_cpus(const char *membership, const char *mount);

#endif
