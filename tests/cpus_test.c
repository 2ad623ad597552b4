/* The CPU quota of a cgroup, read from files that stand in for the kernel's. */
#include "driver/cpus.h"
#include "support/command.h"

#include <stdlib.h>

/* `script` makes the file "self" and the folder "groups"; "put FILE TEXT" makes a file there. */
static size_t quota_of(const char *resource, const char *script)
{
    char folder[] = "/tmp/conllu-cgroup-XXXXXX";
    cr_assert_not_null(mkdtemp(folder));
    char command[1024];
    snprintf(
        command, sizeof command,
        "cd %s; put() { mkdir -p \"groups/$(dirname \"$1\")\"; echo \"$2\" >\"groups/$1\"; }; %s",
        folder, script);
    assert_prints(command, span_of(""), span_of(""));
    char membership[64];
    char mount[64];
    snprintf(membership, sizeof membership, "%s/self", folder);
    snprintf(mount, sizeof mount, "%s/groups", folder);
    size_t quota = cgroup_quota(resource, membership, mount);
    snprintf(command, sizeof command, "rm -r %s", folder);
    assert_prints(command, span_of(""), span_of(""));
    return quota;
}

static size_t quota_after(const char *script)
{
    return quota_of("cpu", script);
}

Test(cpus, a_limit_on_memory)
{
    cr_assert_eq(quota_of("memory", "echo 0::/a >self; put a/memory.max max; put memory.max 4096"),
                 4096);
    cr_assert_eq(quota_of("memory", "echo 3:memory:/ >self; put memory/memory.limit_in_bytes 512"),
                 512);
    cr_assert_eq(quota_of("memory", "echo 0::/ >self; put cpu.max '1 1'"), SIZE_MAX);
}

Test(cpus, a_quota_is_rounded_up)
{
    cr_assert_eq(quota_after("echo 0::/ >self; put cpu.max '200000 100000'"), 2);
    cr_assert_eq(quota_after("echo 0::/ >self; put cpu.max '250000 100000'"), 3);
    cr_assert_eq(quota_after("echo 0::/ >self; put cpu.max '1000 100000'"), 1);
}

Test(cpus, the_least_quota_up_the_tree_holds)
{
    cr_assert_eq(quota_after("echo 0::/a/b:c/d >self; put a/b:c/d/cpu.max 'max 100000';"
                             "put a/b:c/cpu.max '700000 100000'; put a/cpu.max '150000 50000';"
                             "put cpu.max '900000 100000'; put other/cpu.max '100000 100000'"),
                 3);
}

Test(cpus, version_1_is_read_for_the_cpu_controller_alone)
{
    cr_assert_eq(
        quota_after("printf '%s\\n' 5:cpuset:/b 4:cpuacct,cpu:/a 0::/ >self;"
                    "put cpu/a/cpu.cfs_quota_us 400000; put cpu/a/cpu.cfs_period_us 100000;"
                    "put cpu/b/cpu.cfs_quota_us 100000; put cpu/b/cpu.cfs_period_us 100000;"
                    "put cpu/cpu.cfs_quota_us -1; put cpu/cpu.cfs_period_us 100000"),
        4);
}

Test(cpus, a_container_has_its_own_group_at_the_top)
{
    cr_assert_eq(quota_after("echo 1:cpu:/docker/1f >self;"
                             "put cpu/cpu.cfs_quota_us 500000; put cpu/cpu.cfs_period_us 100000"),
                 5);
}

Test(cpus, what_cannot_be_read_sets_no_limit)
{
    cr_assert_eq(quota_after(":"), SIZE_MAX);
    cr_assert_eq(quota_after("printf '\\nx\\n0:\\n' >self; put cpu.max '1 1'"), SIZE_MAX);
    cr_assert_eq(quota_after("echo 0::/a/b >self; put a/b/cpu.max ''; put a/cpu.max 100000;"
                             "put cpu.max '100000 0'"),
                 SIZE_MAX);
}
