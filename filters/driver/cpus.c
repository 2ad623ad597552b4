#define _GNU_SOURCE      /* for sched_getaffinity */
#define _DARWIN_C_SOURCE /* for _SC_NPROCESSORS_ONLN */
#include "driver/cpus.h"

#include "base/span.h"

#include <sched.h>
#include <unistd.h>

enum { LONGEST_PATH = 4096 };

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t allowed_cpus(void)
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

/* The number at `index` in a cgroup's file: 100000 at index 1 of "max 100000". 0 if it is missing
 * or no number, as "max" and "-1" are. */
static uint64_t setting(const char *hierarchy, conllu_span group, const char *name, size_t index)
{
    char path[LONGEST_PATH];
    int size =
        snprintf(path, sizeof path, "%s%.*s/%s", hierarchy, (int)group.size, group.data, name);
    FILE *file = size > 0 && size < LONGEST_PATH ? fopen(path, "r") : NULL;
    if (!file)
        return 0;
    char words[2][24] = {"", ""};
    uint64_t number = 0;
    bool found = fscanf(file, "%23s %23s", words[0], words[1]) > 0 &&
                 span_to_number(span_of(words[index]), &number);
    fclose(file);
    return found ? number : 0;
}

/* Of "cpu", a group may have `quota` microseconds in every `period`. */
static size_t quota_of(const char *resource, const char *hierarchy, conllu_span group,
                       bool version_2)
{
    if (strcmp(resource, "memory") == 0) {
        uint64_t bytes =
            setting(hierarchy, group, version_2 ? "memory.max" : "memory.limit_in_bytes", 0);
        return bytes > 0 && bytes < SIZE_MAX ? (size_t)bytes : SIZE_MAX;
    }
    uint64_t quota = setting(hierarchy, group, version_2 ? "cpu.max" : "cpu.cfs_quota_us", 0);
    if (quota == 0)
        return SIZE_MAX;
    uint64_t period = version_2 ? setting(hierarchy, group, "cpu.max", 1)
                                : setting(hierarchy, group, "cpu.cfs_period_us", 0);
    return period > 0 ? (size_t)((quota - 1) / period + 1) : SIZE_MAX;
}

/* The least quota of a cgroup and those above it. In a container the cgroup's own folder may be
 * missing, since that cgroup is mounted at the top. */
static size_t quota_up_from(const char *resource, const char *hierarchy, conllu_span group,
                            bool version_2)
{
    size_t quota = quota_of(resource, hierarchy, group, version_2);
    while (group.size-- > 0)
        if (group.data[group.size] == '/')
            quota = least(quota, quota_of(resource, hierarchy, group, version_2));
    return quota;
}

/* The quota for a line of /proc/self/cgroup: "0::/a/b" in version 2, or "4:cpu,cpuacct:/a/b" in
 * version 1. */
static size_t quota_of_line(const char *resource, conllu_span line, const char *mount)
{
    conllu_span number;
    conllu_span controllers;
    if (!span_split(&line, ':', &number) || !span_split(&line, ':', &controllers) || !line.data)
        return SIZE_MAX;
    if (controllers.size == 0)
        return quota_up_from(resource, mount, line, true);
    char hierarchy[LONGEST_PATH];
    snprintf(hierarchy, sizeof hierarchy, "%s/%s", mount, resource);
    bool applies = list_has(controllers, ',', span_of(resource));
    return applies ? quota_up_from(resource, hierarchy, line, false) : SIZE_MAX;
}

size_t cgroup_quota(const char *resource, const char *membership, const char *mount)
{
    size_t quota = SIZE_MAX;
    FILE *file = fopen(membership, "r");
    if (!file)
        return quota;
    for (char line[LONGEST_PATH]; fgets(line, sizeof line, file);)
        quota =
            least(quota, quota_of_line(resource, (conllu_span){line, strcspn(line, "\n")}, mount));
    fclose(file);
    return quota;
}

size_t usable_cpus(void)
{
    return least(allowed_cpus(), cgroup_quota("cpu", "/proc/self/cgroup", "/sys/fs/cgroup"));
}

size_t usable_memory(void)
{
    size_t bytes = cgroup_quota("memory", "/proc/self/cgroup", "/sys/fs/cgroup");
    uint64_t installed = (uint64_t)sysconf(_SC_PHYS_PAGES) * (uint64_t)sysconf(_SC_PAGESIZE);
    return installed < bytes ? (size_t)installed : bytes;
}
