/* The formats of vertex arrays. */
#pragma once

#include "translate/attributes.h"
#include "translate/gl.h"

struct array_format {
    uint16_t type;
    uint8_t size; /* 4 for GL_BGRA */
    bool normalized, bgra;
};
