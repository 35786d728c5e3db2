/* When a Windows program exits, Wine ends its other threads with SIGQUIT, wherever they are, and reuses their stacks.
 * One that is then waiting in the C library crashes the process, and so does a thread that reads such a stack. */
#pragma once

#include "base/thread.h"

/* Holds that signal back until signals_restore. */
static inline sigset_t stop_signal_hold(void)
{
    sigset_t stop;
    sigset_t earlier;
    sigemptyset(&stop);
    sigaddset(&stop, SIGQUIT);
    pthread_sigmask(SIG_BLOCK, &stop, &earlier);
    return earlier;
}
