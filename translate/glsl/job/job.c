#include "translate/glsl/job/job.h"

#include "base/stop_signal.h"
#include "translate/glsl/job/limits.h"

#include <fenv.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* Enough for source at the limits of limits.h. Only the pages that are touched cost memory. */
enum { STACK_SIZE = 16 << 20 };

struct run {
    struct job job;
    job_function *work;
    void *argument;
    locale_t locale;
    bool succeeded;
};

static void *run_on_thread(void *argument)
{
    struct run *run = argument;
    (void)fesetenv(FE_DFL_ENV);
    uselocale(run->locale);
    if (setjmp(run->job.escape) == 0) {
        run->work(&run->job, run->argument);
        run->succeeded = true;
    }
    uselocale(LC_GLOBAL_LOCALE);
    return NULL;
}

static bool run_and_wait(struct run *run)
{
    pthread_attr_t attributes;
    if (pthread_attr_init(&attributes) != 0)
        return false;
    sigset_t all_signals;
    sigfillset(&all_signals);
    sigset_t signals = stop_signal_hold(); /* the job is on this stack */
    pthread_t thread;
    bool started = pthread_attr_setstacksize(&attributes, STACK_SIZE) == 0 &&
                   pthread_attr_setsigmask_np(&attributes, &all_signals) == 0 &&
                   pthread_create(&thread, &attributes, run_on_thread, run) == 0;
    pthread_attr_destroy(&attributes);
    if (started)
        pthread_join(thread, NULL);
    signals_restore(&signals);
    return started;
}

bool job_run(job_function *work, void *argument, struct arena *kept, char **log)
{
    *log = NULL;
    size_t log_length = 0;
    struct run run = {.job.log = open_memstream(log, &log_length), .work = work, .argument = argument};
    if (!run.job.log)
        return false;
    run.locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
    if (!run.locale || !run_and_wait(&run))
        (void)fputs("error: the compiler's thread cannot start: the process is out of memory or threads\n",
                    run.job.log);
    if (run.locale)
        freelocale(run.locale);
    if (fclose(run.job.log) != 0 || log_length == 0) {
        free(*log);
        *log = NULL;
    }
    arena_free(run.job.scratch);
    if (run.succeeded && kept)
        *kept = run.job.kept;
    else
        arena_free(run.job.kept);
    return run.succeeded;
}

__attribute__((format(printf, 4, 0))) static void
write_line(struct job *job, const char *severity, const struct place *place, const char *format, va_list arguments)
{
    if (place)
        (void)fprintf(job->log, "%d:%d(%d): ", place->file, place->line, place->column);
    (void)fprintf(job->log, "%s: ", severity);
    (void)vfprintf(job->log, format, arguments);
    (void)fputc('\n', job->log);
}

void job_fail(struct job *job, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_line(job, "error", NULL, format, arguments);
    va_end(arguments);
    longjmp(job->escape, 1);
}

void job_fail_at(struct job *job, struct place place, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    write_line(job, "error", &place, format, arguments);
    va_end(arguments);
    longjmp(job->escape, 1);
}

void job_warn_at(struct job *job, struct place place, const char *format, ...)
{
    if (job->warnings++ >= MOST_WARNINGS)
        return;
    va_list arguments;
    va_start(arguments, format);
    write_line(job, "warning", &place, format, arguments);
    va_end(arguments);
}

static void *allocate_from(struct job *job, struct arena *arena, size_t count, size_t size)
{
    size_t bytes = 0;
    void *memory = __builtin_mul_overflow(count, size, &bytes) ? NULL : arena_allocate(arena, bytes);
    if (!memory)
        job_fail(job, "the compiler ran out of memory; make the shader smaller");
    return memory;
}

void *job_allocate(struct job *job, size_t count, size_t size)
{
    return allocate_from(job, &job->scratch, count, size);
}

void *job_keep(struct job *job, size_t count, size_t size)
{
    return allocate_from(job, &job->kept, count, size);
}

void *job_keep_copy(struct job *job, const void *items, size_t count, size_t size)
{
    return count ? memcpy(job_keep(job, count, size), items, count * size) : NULL;
}

const char *job_keep_text(struct job *job, const char *text)
{
    return job_keep_copy(job, text, strlen(text) + 1, 1);
}

const char *job_format(struct job *job, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    size_t size = (size_t)vsnprintf(NULL, 0, format, arguments) + 1;
    va_end(arguments);
    char *text = job_allocate(job, size, 1);
    va_start(arguments, format);
    (void)vsnprintf(text, size, format, arguments);
    va_end(arguments);
    return text;
}

void *job_make_room(struct job *job, void *items, uint32_t count, uint32_t *capacity, size_t size)
{
    if (count < *capacity)
        return items;
    *capacity = count ? 2 * count : 8;
    void *larger = job_allocate(job, *capacity, size);
    return count ? memcpy(larger, items, count * size) : larger;
}
