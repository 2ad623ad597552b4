#define _GNU_SOURCE /* for sched_getaffinity */
#include "driver/cpus.h"

#include <sched.h>
#include <unistd.h>

size_t usable_cpus(void)
{
    long count = 1;
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return (size_t)CPU_COUNT(&allowed);
#endif
#ifdef _SC_NPROCESSORS_ONLN
    count = sysconf(_SC_NPROCESSORS_ONLN);
#endif
    return count > 1 ? (size_t)count : 1;
}

#ifdef CPU_COUNT

int cpu_after_own(size_t steps)
{
    cpu_set_t allowed;
    int cpu = sched_getcpu();
    if (cpu < 0 || sched_getaffinity(0, sizeof allowed, &allowed) != 0)
        return -1;
    steps %= (size_t)CPU_COUNT(&allowed);
    for (; steps > 0; steps -= CPU_ISSET((size_t)cpu, &allowed) != 0)
        cpu = (cpu + 1) % CPU_SETSIZE;
    return cpu;
}

void move_to_cpu(pthread_t thread, int cpu)
{
    cpu_set_t allowed;
    if (cpu < 0 || (pthread_equal(thread, pthread_self()) && sched_getcpu() == cpu) ||
        sched_getaffinity(0, sizeof allowed, &allowed) != 0 || !CPU_ISSET((size_t)cpu, &allowed))
        return;
    cpu_set_t chosen;
    CPU_ZERO(&chosen);
    CPU_SET((size_t)cpu, &chosen);
    if (pthread_setaffinity_np(thread, sizeof chosen, &chosen) == 0)
        pthread_setaffinity_np(thread, sizeof allowed, &allowed);
}

#else

int cpu_after_own(size_t steps)
{
    (void)steps;
    return -1;
}

void move_to_cpu(pthread_t thread, int cpu)
{
    (void)thread, (void)cpu;
}

#endif
