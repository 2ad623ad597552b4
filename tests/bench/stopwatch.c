/* stopwatch RUNS: times whole processes. Each line of standard input is a label and a command's
 * words, separated by tabs. The commands run in turn, RUNS times over, so that a busy moment hits
 * them alike. It prints each one's median wall time, its speed by that against the first, its
 * median CPU time and its peak memory. */
#define _DEFAULT_SOURCE /* for wait4 */
#define _DARWIN_C_SOURCE
#include <fcntl.h>
#include <spawn.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

extern char **environ;

enum { MOST_COMMANDS = 128, MOST_WORDS = 16, MOST_RUNS = 101, LONGEST_LINE = 2048 };

typedef struct {
    char line[LONGEST_LINE];
    char *words[MOST_WORDS + 1]; /* the label first */
    double wall[MOST_RUNS];      /* in milliseconds */
    double cpu[MOST_RUNS];
    long peak_kilobytes;
} command;

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec * 1e3 + (double)time.tv_nsec / 1e6;
}

static double milliseconds(struct timeval time)
{
    return (double)time.tv_sec * 1e3 + (double)time.tv_usec / 1e3;
}

/* Exit status 1 is a finding, not a failure. */
static bool run(command *c, size_t round, const posix_spawn_file_actions_t *silenced)
{
    double start = now();
    pid_t child = -1;
    posix_spawnp(&child, c->words[1], silenced, NULL, c->words + 1, environ);
    int status;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) != child || !WIFEXITED(status) ||
        WEXITSTATUS(status) > 1) {
        fprintf(stderr, "stopwatch: '%s' failed\n", c->words[0]);
        return false;
    }
    c->wall[round] = now() - start;
    c->cpu[round] = milliseconds(usage.ru_utime) + milliseconds(usage.ru_stime);
    if (usage.ru_maxrss > c->peak_kilobytes)
        c->peak_kilobytes = usage.ru_maxrss;
    return true;
}

static int ascending(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static double median(double *times, size_t runs)
{
    qsort(times, runs, sizeof *times, ascending);
    return times[runs / 2];
}

int main(int argc, char **argv)
{
    static command commands[MOST_COMMANDS];
    size_t runs = argc == 2 ? strtoul(argv[1], NULL, 10) : 0;
    if (runs < 1 || runs > MOST_RUNS) {
        fputs("Usage: stopwatch RUNS <COMMANDS, with 1 to 101 runs\n", stderr);
        return 2;
    }
    size_t count = 0;
    while (count < MOST_COMMANDS && fgets(commands[count].line, LONGEST_LINE, stdin)) {
        command *c = &commands[count];
        for (size_t i = 0; i < MOST_WORDS; i++)
            c->words[i] = strtok(i == 0 ? c->line : NULL, "\t\n");
        count += c->words[1] != NULL;
    }
    posix_spawn_file_actions_t silenced;
    posix_spawn_file_actions_init(&silenced);
    posix_spawn_file_actions_addopen(&silenced, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&silenced, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    posix_spawn_file_actions_adddup2(&silenced, STDOUT_FILENO, STDERR_FILENO);
    for (size_t round = 0; round < runs; round++)
        for (size_t i = 0; i < count; i++)
            if (!run(&commands[i], round, &silenced))
                return 2;
    printf("%-48s %8s %8s %8s %8s\n", "command", "wall ms", "speed", "CPU ms", "peak MB");
    for (size_t i = 0; i < count; i++) {
        command *c = &commands[i];
        double wall = median(c->wall, runs);
        printf("%-48s %8.1f %7.2fx %8.1f %8.1f\n", c->words[0], wall,
               median(commands[0].wall, runs) / wall, median(c->cpu, runs),
               (double)c->peak_kilobytes / 1024);
    }
    return 0;
}
