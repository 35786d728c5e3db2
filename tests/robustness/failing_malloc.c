#include "tests/robustness/failing_malloc.h"

#include <errno.h>
#include <link.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* The real allocator is the address sanitizer's, if that is in the program. */
extern void *__libc_realloc(void *memory, size_t size);
extern void *__libc_calloc(size_t count, size_t size);
extern void *__libc_memalign(size_t alignment, size_t size);
extern void *__interceptor_realloc(void *memory, size_t size) __attribute__((weak));
extern void *__interceptor_calloc(size_t count, size_t size) __attribute__((weak));
extern void *__interceptor_memalign(size_t alignment, size_t size) __attribute__((weak));
#define REAL(function) (__interceptor_##function ? __interceptor_##function : __libc_##function)

#define EXPORTED __attribute__((visibility("default")))

static uintptr_t code_start, code_end;
static _Thread_local unsigned long countdown;
static _Thread_local bool lasts, failed;

static int find_code(struct dl_phdr_info *library, size_t size, void *unused)
{
    (void)size, (void)unused;
    for (size_t i = 0; strstr(library->dlpi_name, "/libscoria.so") && i < library->dlpi_phnum; i++) {
        if (library->dlpi_phdr[i].p_flags & PF_X) {
            code_start = library->dlpi_addr + library->dlpi_phdr[i].p_vaddr;
            code_end = code_start + library->dlpi_phdr[i].p_memsz;
            return 1;
        }
    }
    return 0;
}

void malloc_fail_at(unsigned long number, bool lasting)
{
    if (!code_start && !dl_iterate_phdr(find_code, NULL))
        abort();
    countdown = number;
    lasts = lasting;
    failed = false;
}

bool malloc_stop_failing(void)
{
    countdown = 0;
    return failed;
}

static bool fails(const void *caller)
{
    if (!countdown || (uintptr_t)caller < code_start || (uintptr_t)caller >= code_end || --countdown > 0)
        return false;
    countdown = lasts;
    failed = true;
    errno = ENOMEM;
    return true;
}

#define UNLESS_FAILING(result) (fails(__builtin_return_address(0)) ? NULL : (result))

EXPORTED void *malloc(size_t size)
{
    return UNLESS_FAILING(REAL(realloc)(NULL, size));
}

EXPORTED void *calloc(size_t count, size_t size)
{
    return UNLESS_FAILING(REAL(calloc)(count, size));
}

EXPORTED void *realloc(void *memory, size_t size)
{
    return UNLESS_FAILING(REAL(realloc)(memory, size));
}

EXPORTED void *reallocarray(void *memory, size_t count, size_t size)
{
    size_t total = 0;
    return UNLESS_FAILING(__builtin_mul_overflow(count, size, &total) ? NULL : REAL(realloc)(memory, total));
}

EXPORTED void *aligned_alloc(size_t alignment, size_t size)
{
    return UNLESS_FAILING(REAL(memalign)(alignment, size));
}

static char *copy_text(const char *text, size_t length)
{
    char *copy = REAL(calloc)(length + 1, 1);
    return copy ? memcpy(copy, text, length) : NULL;
}

EXPORTED char *strdup(const char *text)
{
    return UNLESS_FAILING(copy_text(text, strlen(text)));
}

EXPORTED char *strndup(const char *text, size_t most)
{
    return UNLESS_FAILING(copy_text(text, strnlen(text, most)));
}
