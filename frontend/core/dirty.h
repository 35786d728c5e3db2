/* What changed since the last draw. A setter marks a bit; a draw that finds none does no state work. */
#pragma once

enum dirty_bit {
    DIRTY_STENCIL = 1 << 0,
    DIRTY_DEPTH = 1 << 1,
    DIRTY_BLEND = 1 << 2, /* also the colour mask, logic op and sample coverage */
    DIRTY_VIEWPORT = 1 << 3,
    DIRTY_SCISSOR = 1 << 4,
    DIRTY_FACES = 1 << 5,  /* culling, winding, polygon offset and the depth bounds */
    DIRTY_RASTER = 1 << 6, /* points, lines, polygon modes, stipples, shade model, depth clamp, multisampling */
    DIRTY_ALPHA_TEST = 1 << 7,
    DIRTY_MODELVIEW = 1 << 8,
    DIRTY_PROJECTION = 1 << 9,
    DIRTY_TEXTURE_MATRIX = 1 << 10,
    DIRTY_PROGRAM_MATRIX = 1 << 11,
    DIRTY_CLIP_PLANES = 1 << 12,
    DIRTY_LIGHTING = 1 << 13, /* lights, switches, the light model, normalisation */
    DIRTY_MATERIAL = 1 << 14,
    DIRTY_FOG = 1 << 15,           /* also the colour sum */
    DIRTY_TEXTURE_UNITS = 1 << 16, /* enables, environments and texgen */
    DIRTY_TEXTURES = 1 << 17,      /* bindings, and the textures and samplers themselves */
    DIRTY_PROGRAM = 1 << 18,       /* which programs are in use, and their switches */
    DIRTY_VERTEX_UNIFORMS = 1 << 19,
    DIRTY_FRAGMENT_UNIFORMS = 1 << 20,
    DIRTY_FRAMEBUFFER = 1 << 21,
    DIRTY_QUERY = 1 << 22,
    DIRTY_RENDER_MODE = 1 << 23,
    DIRTY_DRAW_KIND = 1 << 24,     /* the enum draw_kind differs from the last draw's */
    DIRTY_PIXEL_IMAGE = 1 << 25,   /* which image gives a pixel rectangle its colours */
    DIRTY_SHADER_CHOICE = 1 << 26, /* no state changed, but the same state may get other shaders now */
    DIRTY_GEOMETRY_UNIFORMS = 1 << 27,
    DIRTY_UNIFORM_BUFFERS = 1 << 28, /* the indexed bindings, the blocks' choice of them, and the buffers' storage */
    DIRTY_TRANSFORM_FEEDBACK = 1 << 29,
    /* Whatever uses the recorder's draw state for a draw of its own marks this afterwards. */
    DIRTY_ALL = (1 << 30) - 1,
};
