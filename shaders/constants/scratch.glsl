/* The scratch memory of one piece of a computed draw; docs/computed.md has the steps that fill it. It begins with a
 * header of words, which says where the rest is. Places and sizes count vectors of four words, unless they say so. */
#ifndef SHARED_SCRATCH
#define SHARED_SCRATCH
#include "shaders/constants/language.glsl"

SHARED_ENUM(scratch_word)
    SCRATCH_DRAW_VERTICES = 0, /* this and the next three are a VkDrawIndirectCommand */
    SCRATCH_DRAW_INSTANCES = 1,
    SCRATCH_DRAW_FIRST_VERTEX = 2,

    /* The primitives that go in. They are numbered on from instance to instance. */
    SCRATCH_MOST_PRIMITIVES = 4,
    SCRATCH_PRIMITIVES = 5,     /* fewer, if a capture's counter says so */
    SCRATCH_COUNTED_STRIDE = 6, /* then the bytes of a vertex in that counter, and otherwise 0 */
    SCRATCH_FIRST_PRIMITIVE = 7,
    SCRATCH_FIRST_INSTANCE = 8,
    SCRATCH_INSTANCE_PRIMITIVES = 9,
    SCRATCH_INPUT_CORNERS = 10,
    SCRATCH_ELEMENT_STEP = 11, /* from one primitive's first element to the next one's */
    SCRATCH_FIRST_ELEMENT = 12,
    SCRATCH_INDEX_BYTES = 13, /* 0 without indices */
    SCRATCH_INDEX_BIAS = 14,

    /* For each corner of each primitive: its attributes, and what the vertex stage made of them. */
    SCRATCH_INPUTS = 15,
    SCRATCH_INPUT_VECTORS = 16,
    SCRATCH_VERTICES = 17,

    /* What the last stage made. Without a geometry stage, these are the vertices above. */
    SCRATCH_HAS_GEOMETRY = 18,
    SCRATCH_OUTPUTS = 19,
    SCRATCH_OUTPUT_VECTORS = 20,
    SCRATCH_OUTPUTS_EACH = 21, /* the room of one primitive that goes in */
    SCRATCH_OUTPUT_CORNERS = 22,
    SCRATCH_OWN_VECTORS = 23, /* of an output, before its built-in results */
    SCRATCH_YIELDS = 24, /* in words, and two for each primitive: how many it became, and how many came out before */
    SCRATCH_ENDS = 25,   /* in words, and one for each output's room: the ends of the primitives that came out */

    /* How those become expansion records, which follow the header. */
    SCRATCH_PROVOKES_FIRST = 26,
    SCRATCH_RECORDS_EACH = 27,
    SCRATCH_RECORD_VERTICES = 28,
    SCRATCH_STIPPLE_PERIOD = 29, /* 0 without a line stipple */
    SCRATCH_HALF_VIEWPORT = 30,  /* two floats */

    SCRATCH_TALLIES = 32, /* TALLY_x */
    SCRATCH_CAPTURE_ROOM = 33,
    SCRATCH_CAPTURE_RESUMES = 34,
    SCRATCH_CAPTURE_START = 35, /* like the room, in vertices */
    SCRATCH_CAPTURED_PRIMITIVES = 36,
    SCRATCH_CAPTURE_STRIDES = 40, /* these two in words, and for each buffer; an unused one has no stride */
    SCRATCH_CAPTURE_OFFSETS = 44,
    SCRATCH_CAPTURE_SOURCES = 48, /* for each word of each buffer's vertex, a byte: the output's word that it takes */

    SCRATCH_ATTRIBUTES = 112, /* for each: the offset and the stride in bytes, the divisor, and FETCH_x */
    SCRATCH_HEADER_WORDS = 184
SHARED_END

SHARED_ENUM(scratch_constant)
    KERNEL_GROUP_SIZE = 64,
    MOST_CAPTURED_WORDS = 64,
    NOT_CAPTURED = 255,

    /* An end has the number of its vertex, and above that how many vertices its strip has had. */
    END_STRIP_SHIFT = 16,

    TALLY_GENERATED = 1,
    TALLY_WRITTEN = 2,

    /* The first two of an output's built-in results. The second has these components. */
    RESULT_POSITION = 0,
    RESULT_NUMBERS = 1,
    NUMBER_POINT_SIZE = 0,
    NUMBER_FOG_COORD = 1,
    NUMBER_PRIMITIVE = 2,
    NUMBER_LAYER = 3
SHARED_END

/* How to read an attribute. The lowest byte is the bits of its first component, and the highest its place in the input.
 */
SHARED_ENUM(fetch_field)
    FETCH_COUNT_SHIFT = 8, /* three bits */
    FETCH_SIGNED = 1 << 11,
    FETCH_INTEGER = 1 << 12,
    FETCH_NORMALIZED = 1 << 13,
    FETCH_FLOAT = 1 << 14,
    FETCH_BGRA = 1 << 15,
    FETCH_NUMBERS = 1 << 16, /* no attribute, but the numbers of the vertex and its instance */
    FETCH_LAST = 1 << 17,    /* of those that are in one buffer */
    FETCH_RANK_SHIFT = 24
SHARED_END

#endif
