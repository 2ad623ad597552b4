/* The CPUs that threads may use, and the memory that there is for them. */
#ifndef DRIVER_CPUS_H
#define DRIVER_CPUS_H

#include <stddef.h>

/* How many CPUs this process may run on, or its cgroup's quota if that is less; at least 1. */
size_t usable_cpus(void);

/* In bytes: the machine's memory, or its cgroup's limit if that is less. */
size_t usable_memory(void);

/* The least quota of a process's cgroups and of those above them; SIZE_MAX if there is none. The
 * `resource` is "cpu", which is rounded up, or "memory", in bytes. `membership` is a file like
 * /proc/self/cgroup, and `mount` a folder like /sys/fs/cgroup. */
size_t cgroup_quota(const char *resource, const char *membership, const char *mount);

#endif
