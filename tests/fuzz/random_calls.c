/* Makes random GL calls, valid and invalid, for the sanitizers and Vulkan validation to judge.
 *
 *   random_calls FIRST_SEED SEEDS [--trace]
 *
 * Each seed is an episode with contexts of its own, so one that finds a fault can be run alone. */
#include "tests/fuzz/arguments.h"
#include "tests/fuzz/calls.h"
#include "tests/fuzz/moves.h"

#include <fenv.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum {
    CALLS_IN_EPISODE = 2000,
    SECONDS_FOR_EPISODE = 600,
    MOST_TRIES = 12,
    HIGHEST_WEIGHT = 60,
    TRAPS = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW,
};

static unsigned long calls_made, calls_accepted;
static bool has_core_profile;

/* The probe layer's --no-gpu never finishes a query. */
static bool would_wait_for_ever(const struct random_call *call)
{
    return (strstr(call->name, "GetQuery") || strstr(call->name, "GetOcclusionQuery") ||
            strstr(call->name, "BeginConditional")) &&
           getenv("VKPROBE_NO_GPU");
}

static const struct random_call *choose_call(enum profile profile)
{
    for (;;) {
        const struct random_call *call = &random_calls[choose((uint32_t)random_call_count)];
        bool offered = call->apis >> profile & 1;
        if (choose(HIGHEST_WEIGHT) < call->weight && (offered || !choose(100)) && !would_wait_for_ever(call))
            return call;
    }
}

/* A refusal is cheap, so trying again gives many invalid calls and still reaches the valid ones. */
static void call_until_accepted(const struct random_call *call)
{
    gl_proc proc = eglGetProcAddress(call->name);
    assert_non_null(proc);
    for (int i = 0; i < MOST_TRIES; i++) {
        (void)glGetError();
        call->make(proc);
        calls_made++;
        if (glGetError() == GL_NO_ERROR) {
            calls_accepted++;
            return;
        }
    }
}

static void run_episode(uint64_t seed)
{
    static const enum profile profiles[] = {COMPATIBILITY, CORE, COMPATIBILITY, ES1, ES2, COMPATIBILITY, CORE};
    arguments_reset(seed);
    enum profile profile = profiles[seed % (sizeof profiles / sizeof *profiles)];
    if (profile == CORE && !has_core_profile)
        profile = COMPATIBILITY;
    struct fixture_options options = {.es_version = profile == ES1 ? 1 : profile == ES2 ? 2 : 0};
    options.core = profile == CORE;
    options.version = options.core ? 33 : 0;
    options.samples = choose(6) ? 0 : 4;
    options.debug = choose(2);
    int traps = seed % 2 ? TRAPS : 0;
    feenableexcept(traps);

    struct fixture fixtures[2] = {fixture_open(options)};
    moves_start(profile);
    size_t count = choose(3) ? 1 : 2;
    options.share_with = fixtures[0].context;
    if (count == 2)
        fixtures[1] = fixture_open(options);

    for (unsigned long end = calls_made + CALLS_IN_EPISODE; calls_made < end;) {
        if (!choose(100)) {
            const struct fixture *next = &fixtures[choose((uint32_t)count)];
            TRACE("swap, and make context %td current\n", next - fixtures);
            eglSwapBuffers(next->display, eglGetCurrentSurface(EGL_DRAW));
            eglMakeCurrent(next->display, next->surface, next->surface, next->context);
        } else if (choose(6)) {
            call_until_accepted(choose_call(profile));
        } else {
            make_some_move();
        }
        assert_int_equal(fegetexcept(), traps);
    }
    for (size_t i = 0; i < count; i++)
        fixture_close(fixtures[i]);
    fedisableexcept(TRAPS);
}

int main(int argc, char **argv)
{
    if (argc < 3) {
        fputs("usage: random_calls FIRST_SEED SEEDS [--trace]\n", stderr);
        return 2;
    }
    uint64_t first = strtoull(argv[1], NULL, 10);
    uint64_t count = strtoull(argv[2], NULL, 10);
    tracing = argc > 3;

    /* It keeps the device alive between episodes, and reads the counters. */
    struct fixture lasting = fixture_open((struct fixture_options){0});
    has_core_profile = context_version() >= 33;
    for (uint64_t seed = first; seed < first + count; seed++) {
        fprintf(stderr, "seed %llu\n", (unsigned long long)seed);
        alarm(SECONDS_FOR_EPISODE);
        run_episode(seed);
    }
    eglMakeCurrent(lasting.display, lasting.surface, lasting.surface, lasting.context);
    printf("%lu calls, of which %lu had no error\n", calls_made, calls_accepted);
    fixture_close(lasting);
    return 0;
}
