/* GL's types and enumerants, with those that only OpenGL ES has. */
#pragma once

#include <GL/gl.h>
#include <GL/glext.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef GLfixed GLclampx;

#define GL_ETC1_RGB8_OES 0x8D64
#define GL_HALF_FLOAT_OES 0x8D61
#define GL_BGRA8_EXT 0x93A1
#define GL_TEXTURE_CROP_RECT_OES 0x8B9D
#define GL_POINT_SIZE_ARRAY_OES 0x8B9C
#define GL_POINT_SIZE_ARRAY_TYPE_OES 0x898A
#define GL_POINT_SIZE_ARRAY_STRIDE_OES 0x898B
#define GL_POINT_SIZE_ARRAY_POINTER_OES 0x898C
#define GL_POINT_SIZE_ARRAY_BUFFER_BINDING_OES 0x8B9F
#define GL_MODELVIEW_MATRIX_FLOAT_AS_INT_BITS_OES 0x898D
#define GL_PROJECTION_MATRIX_FLOAT_AS_INT_BITS_OES 0x898E
#define GL_TEXTURE_MATRIX_FLOAT_AS_INT_BITS_OES 0x898F

/* A context's API is a set of these: its family, its profile, each version that it reaches, and what depends on the
 * device. A row of a table names the bits that have it, and belongs to a context that shares any of them. */
enum gl_api {
    API_GL = 1 << 0,
    API_ES1 = 1 << 1,
    API_ES2 = 1 << 2, /* and later */
    API_ES3 = 1 << 3,
    API_COMPAT = 1 << 4, /* desktop GL with what the core profile dropped */
    API_CORE = 1 << 5,
    API_COMPAT30 = 1 << 6, /* API_COMPAT from 3.0 on */
    API_GL30 = 1 << 7,
    API_GL31 = 1 << 8,
    API_GL32 = 1 << 9,
    API_GL33 = 1 << 10,
    API_CUBE_ARRAYS = 1 << 11,      /* API_GL30, on a device with arrays of cube maps */
    API_STENCIL_EXPORT = 1 << 12,   /* the same, on one whose shaders can write the stencil reference */
    API_DEPTH_BIAS_CLAMP = 1 << 13, /* the same, on one that can clamp a polygon offset */
    API_DOUBLES = 1 << 14,          /* API_GL32, on a device whose shaders have 64-bit floats */

    API_FIXED = API_COMPAT | API_ES1,
    API_SHADERS = API_GL | API_ES2,
    API_MODERN = API_GL30 | API_ES3,
    API_ES = API_ES1 | API_ES2,
    API_ALL = API_GL | API_ES,
};

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
