/* The specialisation constants of the stage wrapper. translate/shader/key.h includes this file too, so C and GLSL
 * share one list. The ids in the gap are the samplers' modes and the fixed function's. */
#ifndef SWITCH
#define SWITCH(id, name) layout(constant_id = id) const uint SWITCH_##name = 0u;
#define CONSTANT(name, value) const uint name = value;
#endif

SWITCH(0, VARYINGS)            /* a bit for each enum varying that passes between the stages */
SWITCH(1, SHAPE)               /* SHAPE_x: what is rasterised */
SWITCH(2, EDGES)               /* EDGES_x, for points and lines */
SWITCH(3, EXPANDED)            /* vertices come from the storage block; see expansion.glsl */
SWITCH(4, FROM_POLYGON)        /* the expanded points or lines are a polygon's vertices or edges */
SWITCH(5, FLAT)                /* a bit for the primary and the secondary colour: the provoking vertex's */
SWITCH(6, DEPTH_CLAMP)         /* the shaders clamp, since the device cannot */
SWITCH(7, PIXEL_IMAGE)         /* the primary colour comes from the image of a pixel rectangle */
SWITCH(8, LOCATIONS)           /* a bit for each attribute location that an expanded vertex holds */
SWITCH(9, CLIP_PLANES)         /* how many are enabled */
SWITCH(10, CLIP_VERTEX)        /* they are in eye space and meet the clip vertex; otherwise in clip space */
SWITCH(11, OWN_POINT_SIZE)     /* the stage sets the point size; otherwise glPointSize does */
SWITCH(12, TWO_SIDED)          /* back faces take the back colours */
SWITCH(13, STIPPLE)            /* of the line or the polygon */
SWITCH(14, COORD_REPLACE)      /* a bit for each texture coordinate that a sprite replaces */
SWITCH(15, POINT_ORIGIN_ABOVE) /* GL_UPPER_LEFT */
SWITCH(16, ALPHA_REJECTS)      /* the alpha test fails on: 1 less, 2 equal, 4 greater */
SWITCH(17, OUTPUTS)            /* a bit for each colour attachment that is written */
SWITCH(18, BROADCAST)          /* they all take output 0 */
SWITCH(19, SPREAD)             /* two bits for each attachment: SPREAD_x */
SWITCH(20, FLOAT_COLOR)        /* the first attachment is not fixed-point */
SWITCH(21, OWN_DEPTH)          /* the stage sets the fragment's depth */
SWITCH(22, ALPHA_TO_ONE)       /* in the shader, since the device cannot */
SWITCH(23, COVERAGE_SAMPLES)   /* 0, or how many samples the shader spreads alpha to coverage over */
SWITCH(24, LOGIC_OP)           /* 0, or 16 plus the operation's truth table when the device has none */
SWITCH(25, RENDER_SCALE)       /* 0, or the bits of that float */
SWITCH(26, NO_OWN_VARYINGS)    /* a pixel rectangle has no vertex program, so a program's own varyings are zero */
SWITCH(27, BLEND)              /* 0, or how the shader blends; see stage_blend */
SWITCH(28, HIDDEN_UNIFORMS)    /* the device is software; see stage_hidden */
SWITCH(29, WHOLE_PIXELS)       /* 0, or the samples of a target whose multisampling is off; one instance draws each */
SWITCH(30, STAND_IN)           /* some switches come from uniforms; see translate/shader/stand_in.h */
SWITCH(31, CAPTURE)            /* CAPTURE_x; see capture.glsl */

SWITCH(71, COLOR_RANGE)     /* 0, or COLOR_x */
SWITCH(72, NO_PERSPECTIVE)  /* as FLAT: those that are interpolated without it */
SWITCH(73, CLIP_DISTANCES)  /* a bit for each enabled one, if the stage has its own in place of the planes */
SWITCH(74, NUMBERED)        /* an expanded vertex comes with its numbers; a geometry stage numbers its primitives */
SWITCH(75, FLAT_OUTPUTS)    /* an expanded stage has flat varyings of its own */
SWITCH(76, LAYERED)         /* the geometry stage picks the layer */
SWITCH(77, INTEGER_OUTPUTS) /* two bits for each attachment: OUTPUT_x */
SWITCH(78, DUAL_SOURCE)     /* the device blends with a second colour */
SWITCH(79, FRAG_COORD)      /* FRAG_COORD_x */
SWITCH(80, DEPTH_BOUNDS)    /* 0, or the samples of the depths that the shader tests, since the device cannot */
SWITCH(81, FIRST_OUTPUT)    /* the stage's colour that goes to the first attachment: 0, or half of MAX_DRAW_BUFFERS */

CONSTANT(SWITCH_SAMPLER_0, 32) /* the id of SAMPLER_MODE_0 */

CONSTANT(CAPTURE_RESULTS, 1)  /* each point stores one result of a vertex */
CONSTANT(CAPTURE_FEED, 2)     /* a geometry stage takes them all, so the wrapper stores none */
CONSTANT(CAPTURE_OUTPUTS, 16) /* texels for each vertex */
CONSTANT(CAPTURE_SIZE, 128)   /* the side of the image that holds them */

CONSTANT(MOST_WHOLE_PIXEL_SAMPLES, 8)

CONSTANT(SHAPE_FILL, 0)
CONSTANT(SHAPE_LINE, 1)
CONSTANT(SHAPE_POINT, 2)

CONSTANT(EDGES_ALIASED, 0) /* sizes are whole pixels, and lines are parallelograms */
CONSTANT(EDGES_EXACT, 1)   /* multisampled shapes, and sprites */
CONSTANT(EDGES_SMOOTH, 2)  /* alpha is multiplied by the coverage */

/* Without these, a vertex's colours and the steps of the fixed function stay within 0..1, and an output is left to
 * the attachment's format. */
CONSTANT(COLOR_UNCLAMPED, 1)
CONSTANT(COLOR_CLAMPED_OUTPUTS, 2)

CONSTANT(OUTPUT_INT, 1)
CONSTANT(OUTPUT_UINT, 2)

CONSTANT(FRAG_COORD_FROM_TOP, 1)
CONSTANT(FRAG_COORD_WHOLE, 2)

CONSTANT(STAGE_FOG_LINEAR, 1)
CONSTANT(STAGE_FOG_EXP, 2)
CONSTANT(STAGE_FOG_EXP2, 3)

/* SWITCH_BLEND has a rule for the colour, one for alpha, and then flags. A rule has three fields. */
CONSTANT(BLEND_FIELD_BITS, 5)
CONSTANT(BLEND_RULE_BITS, 13)
CONSTANT(BLEND_READS, 0x4000000)     /* they are the source's VkBlendFactor, the destination's, and the VkBlendOp */
CONSTANT(BLEND_WEIGHS, 0x8000000)    /* they are those of struct blend_weights */
CONSTANT(BLEND_UNSIGNED, 0x10000000) /* the attachment, and so the source, is within 0..1 */
CONSTANT(BLEND_SIGNED, 0x20000000)   /* or within -1..1 */

CONSTANT(SPREAD_LUMINANCE, 1)
CONSTANT(SPREAD_INTENSITY, 2)

/* A program's own varyings may take the locations of built-in ones that it does not use. So the wrapper declares
 * its own this far up, and the specialiser moves down those that remain. */
CONSTANT(BUILT_IN_LOCATION, 64)

/* The wrapper's own textures, counted among the fragment stage's. */
CONSTANT(BINDING_DEPTHS, 13)
CONSTANT(BINDING_PIXEL_IMAGE, 14)
CONSTANT(BINDING_DESTINATION, 15)
