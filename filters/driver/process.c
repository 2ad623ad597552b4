#include "driver/process.h"

#include "driver/diag.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

static bool was_closed[STDERR_FILENO + 1];

bool process_hold_descriptors(void)
{
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) {
        if (fcntl(fd, F_GETFD) >= 0)
            continue;
        was_closed[fd] = true;
        /* The stand-in is a folder, so that reading /dev/stdin fails; /dev/null would pass for an
         * empty file. */
        if (open("/", O_RDONLY) != fd)
            return false;
    }
    return true;
}

bool descriptor_allows(int fd, int access)
{
    int flags = fcntl(fd, F_GETFL);
    int mode = flags & O_ACCMODE;
    if (flags >= 0 && (mode == access || mode == O_RDWR) && (fd > STDERR_FILENO || !was_closed[fd]))
        return true;
    errno = EBADF;
    return false;
}

bool descriptor_redirect(int fd, const char *path, int flags)
{
    int opened = open(path, flags, 0666);
    was_closed[fd] = false;
    if (opened >= 0 && dup2(opened, fd) >= 0 && close(opened) == 0)
        return true;
    diag_error((place){path, 0, NULL}, "cannot open: %s", strerror(errno));
    return false;
}

bool descriptor_write(int fd, conllu_span text)
{
    while (text.size > 0) {
        ssize_t written = write(fd, text.data, text.size);
        if (written >= 0)
            text = span_from(text, (size_t)written);
        else if (errno == EAGAIN)
            poll(&(struct pollfd){fd, POLLOUT, 0}, 1, -1);
        else if (errno != EINTR)
            return false;
    }
    return true;
}

enum { MOST_TEMPORARY = 1024 };

/* The temporary files that a signal must not leave behind. */
static const char *volatile unfinished[MOST_TEMPORARY];

static void die_cleanly(int number)
{
    for (size_t i = 0; i < MOST_TEMPORARY; i++)
        if (unfinished[i])
            unlink(unfinished[i]);
    signal(number, SIG_DFL);
    raise(number);
}

/* A signal that is ignored, or that a profiler or a sanitizer handles, is left alone. */
static void catch_signal(int number)
{
    struct sigaction action;
    if (sigaction(number, NULL, &action) != 0 || action.sa_handler != SIG_DFL)
        return;
    action = (struct sigaction){.sa_handler = die_cleanly};
    sigfillset(&action.sa_mask);
    sigaction(number, &action, NULL);
}

/* Catch every signal that would end the process. */
static void catch_signals(void)
{
    static const int fatal[] = {
        SIGHUP,  SIGINT,  SIGQUIT, SIGILL,  SIGTRAP, SIGABRT, SIGBUS,    SIGFPE,  SIGUSR1,
        SIGSEGV, SIGUSR2, SIGPIPE, SIGALRM, SIGTERM, SIGXCPU, SIGVTALRM, SIGPROF, SIGSYS,
#ifdef __linux__
        SIGPOLL, SIGPWR,
#endif
    };
    for (size_t i = 0; i < COUNT_OF(fatal); i++)
        catch_signal(fatal[i]);
#ifdef SIGRTMIN
    for (int number = SIGRTMIN; number <= SIGRTMAX; number++)
        catch_signal(number);
#endif
}

static size_t slot_of(const char *pattern)
{
    size_t slot = 0;
    while (slot < MOST_TEMPORARY && unfinished[slot] != pattern)
        slot++;
    return slot;
}

int temporary_make(char *pattern)
{
    size_t slot = slot_of(NULL);
    if (slot == MOST_TEMPORARY) {
        errno = EMFILE;
        return -1;
    }
    /* No signal may come between making the file and noting it. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    catch_signals();
    int fd = mkstemp(pattern);
    int error = errno;
    if (fd >= 0)
        unfinished[slot] = pattern;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    errno = error;
    return fd;
}

void temporary_forget(const char *pattern)
{
    size_t slot = slot_of(pattern);
    if (slot < MOST_TEMPORARY)
        unfinished[slot] = NULL;
}
