#include "tests/fuzz/arguments.h"

#include "tests/fuzz/calls.h"

#include <float.h>
#include <math.h>
#include <string.h>
#include <sys/mman.h>

enum { REGION_SIZE = 1 << 26, FILLED_SIZE = 1 << 14, GUARD_SIZE = 1 << 16, MOST_DRAWS = 4 };

/* Any 32-bit index at any stride stays inside this much address space, which reads as zero and takes no memory. */
static const size_t array_space = (size_t)1 << 39;

bool tracing;
static uint64_t sequence;
static uint8_t *values_of_kind[VALUE_KIND_COUNT], *room, *arrays;
static GLsync syncs[4];

uint32_t choose(uint32_t bound)
{
    return random_below(&sequence, bound);
}

GLenum one_of(const GLenum *values, size_t count)
{
    return values[choose((uint32_t)count)];
}

GLenum some_enum(const GLenum *likely, size_t count)
{
    if (choose(32))
        return one_of(likely, count);
    return choose(2) ? any_enum() : (GLenum)some_integer();
}

GLbitfield some_bits(GLbitfield likely)
{
    GLbitfield bits = choose(1 << 16) << 16;
    bits |= choose(1 << 16);
    return choose(16) ? bits & likely : bits;
}

GLint some_integer(void)
{
    static const GLint extremes[] = {INT32_MAX, INT32_MAX - 7, INT32_MIN, INT32_MIN + 1, -1,   -70000,
                                     1 << 30,   1 << 25,       65536,     32769,         -4096};
    if (!choose(8))
        return RANDOM_ITEM(&sequence, extremes);
    return choose(2) ? (GLint)choose(5) : (GLint)choose(48) - 8;
}

GLint some_fixed(void)
{
    return choose(4) ? (GLint)choose(3 << 16) - (1 << 16) : some_integer();
}

#define ODD_NUMBERS NAN, INFINITY, -INFINITY, FLT_MAX, -FLT_MAX, FLT_MIN, 1e-42F, -0.0F, 3e9F, -3e9F, 1e20F, 70000

static GLfloat plain_float(void)
{
    return choose(2) ? (GLfloat)((int)choose(17) - 8) / 8 : (GLfloat)choose(choose(2) ? 3 : 40);
}

GLfloat some_float(void)
{
    static const GLfloat odd[] = {ODD_NUMBERS};
    return choose(10) ? plain_float() : RANDOM_ITEM(&sequence, odd);
}

GLdouble some_double(void)
{
    static const GLdouble odd[] = {ODD_NUMBERS, DBL_MAX, -DBL_MAX, DBL_MIN};
    return choose(10) ? plain_float() : RANDOM_ITEM(&sequence, odd);
}

GLuint some_name(void)
{
    return choose(8) ? choose(choose(4) ? 5 : 18) : (GLuint)some_integer();
}

GLintptr some_offset(void)
{
    static const GLintptr extremes[] = {-1, INTPTR_MAX, INTPTR_MIN, INTPTR_MAX - 15, INT32_MAX, 4095, 4096};
    if (!choose(10))
        return RANDOM_ITEM(&sequence, extremes);
    return choose(2) ? 16 * choose(4) : choose(600);
}

GLuint64 some_timeout(void)
{
    return choose(2) ? GL_TIMEOUT_IGNORED : choose(1000);
}

GLsizei some_size(void)
{
    if (!choose(24))
        return choose(2) ? -1 : INT32_MIN;
    return choose(2) ? 1 << choose(6) : (GLsizei)choose(choose(2) ? 9 : 69);
}

GLsizei some_side(void)
{
    return choose(24) ? some_size() : (GLsizei)ONE_OF(16387, 1 << 20, INT32_MAX);
}

GLsizei some_vertex_count(void)
{
    return choose(4) ? some_size() : (GLsizei)choose(300);
}

GLsizei some_compressed_size(GLsizei width, GLsizei height)
{
    if (width < 0 || height < 0 || !choose(8))
        return (GLsizei)choose(2000);
    /* Blocks of either size, or a palette of 16 or 256 colours with its indices. */
    GLsizei blocks = (width + 3) / 4 * ((height + 3) / 4);
    const GLsizei sizes[] = {8 * blocks, 16 * blocks, 16 * 2 + (width * height + 1) / 2, 256 * 4 + width * height};
    return RANDOM_ITEM(&sequence, sizes);
}

static void fill(enum value_kind kind, void *memory, size_t size)
{
    for (size_t i = 0; i < size / (kind == BYTES ? 1 : kind == DOUBLES ? 8 : 4); i++) {
        if (kind == BYTES)
            ((uint8_t *)memory)[i] = (uint8_t)(choose(2) ? 0 : choose(choose(2) ? 4 : 256));
        else if (kind == FLOATS)
            ((GLfloat *)memory)[i] = some_float();
        else if (kind == DOUBLES)
            ((GLdouble *)memory)[i] = some_double();
        else
            ((GLint *)memory)[i] = kind == NAMES ? (GLint)some_name() : kind == FIXED ? some_fixed() : some_integer();
    }
}

static uint8_t *map_region(size_t size, size_t writable)
{
    uint8_t *region = mmap(NULL, size + GUARD_SIZE, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
    assert_true(region != MAP_FAILED);
    assert_int_equal(mprotect(region, writable, PROT_READ | PROT_WRITE), 0);
    assert_int_equal(mprotect(region + size, GUARD_SIZE, PROT_NONE), 0);
    return region;
}

void arguments_reset(uint64_t seed)
{
    sequence = seed * 0x9E3779B97F4A7C15U;
    memset(syncs, 0, sizeof syncs);
    if (!room) {
        room = map_region(REGION_SIZE, REGION_SIZE);
        arrays = map_region(array_space, FILLED_SIZE);
    }
    fill(FLOATS, arrays, FILLED_SIZE);
    for (enum value_kind kind = 0; kind < VALUE_KIND_COUNT; kind++) {
        if (!values_of_kind[kind])
            values_of_kind[kind] = map_region(REGION_SIZE, REGION_SIZE);
        fill(kind, values_of_kind[kind], FILLED_SIZE);
    }
}

const void *some_values(enum value_kind kind, size_t size)
{
    if (!choose(50))
        return NULL;
    if (!size)
        return values_of_kind[kind] + 8 * choose(FILLED_SIZE / 16);
    uint8_t *values = values_of_kind[kind] + REGION_SIZE - size;
    fill(kind, values, size);
    return values;
}

const void *some_parameters(enum value_kind kind, GLenum likely)
{
    static union {
        GLint integers[128];
        GLfloat floats[128];
        GLdouble doubles[64];
    } values;
    fill(kind, &values, sizeof values);
    if (!choose(3))
        return &values;
    if (kind == FLOATS)
        values.floats[0] = (GLfloat)likely;
    else if (kind == DOUBLES)
        values.doubles[0] = likely;
    else
        values.integers[0] = (GLint)likely;
    return &values;
}

void *some_room(void)
{
    return choose(50) ? room : NULL;
}

/* Where the query is refused, the real pointer stays: as an offset it is merely out of range. */
static void *offset_or(GLenum binding, const void *memory)
{
    bool bound = get_integer(binding) != 0;
    (void)glGetError();
    return bound && choose(16) ? (void *)some_offset() : (void *)memory;
}

const void *some_pixels(void)
{
    return offset_or(GL_PIXEL_UNPACK_BUFFER_BINDING, choose(8) ? some_values(choose(2) ? BYTES : FLOATS, 0) : NULL);
}

void *some_pixel_room(void)
{
    return offset_or(GL_PIXEL_PACK_BUFFER_BINDING, some_room());
}

const void *some_array(void)
{
    size_t offset = choose(8) ? 8 * choose(64) : choose(64);
    return offset_or(GL_ARRAY_BUFFER_BINDING, choose(30) ? arrays + offset : (void *)(offset * choose(2)));
}

const void *some_indices(void)
{
    const void *indices = choose(50) ? some_values(choose(2) ? BYTES : NAMES, 0) : (void *)(uintptr_t)choose(600);
    return offset_or(GL_ELEMENT_ARRAY_BUFFER_BINDING, indices);
}

const void *const *some_index_lists(void)
{
    static const void *lists[MOST_DRAWS];
    for (size_t i = 0; i < MOST_DRAWS; i++)
        lists[i] = some_indices();
    return lists;
}

const GLint *some_counts(void)
{
    static GLint counts[2 * MOST_DRAWS];
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        counts[i] = some_vertex_count();
    return counts + choose(MOST_DRAWS);
}

/* 0 for none. Inside glBegin the query is refused, and the lowest name is the safe guess. */
static GLuint open_list(void)
{
    GLint name = 1;
    glGetIntegerv(GL_LIST_INDEX, &name);
    (void)glGetError();
    return (GLuint)name;
}

bool compiling_list(void)
{
    return open_list() != 0;
}

GLuint some_list_to_call(void)
{
    GLuint name = some_name();
    return !compiling_list() || (name < open_list() && name < 5) ? name : 0;
}

void keep_sync(GLsync sync)
{
    RANDOM_ITEM(&sequence, syncs) = sync;
}

GLsync some_sync(void)
{
    return choose(8) ? RANDOM_ITEM(&sequence, syncs) : (GLsync)room;
}

static void check_message(GLenum source, GLenum type, GLuint id, GLenum severity, GLsizei length, const GLchar *message,
                          const void *user)
{
    (void)source, (void)type, (void)id, (void)severity, (void)user;
    assert_int_equal(message[length], 0);
}

GLDEBUGPROC some_debug_callback(void)
{
    return choose(2) ? check_message : NULL;
}
