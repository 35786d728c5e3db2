#include "translate/glsl/language/built_in_variables.h"

enum {
    DEPTH_RANGE = BASIC_TYPE_COUNT,
    POINT,
    MATERIAL,
    LIGHT_SOURCE,
    LIGHT_MODEL,
    MODEL_PRODUCTS,
    LIGHT_PRODUCTS,
    FOG
};

/* clang-format off */
#define ALWAYS SINCE(110, 100)
#define GEOMETRY SINCE(150, 320)
#define DESKTOP_GEOMETRY SINCE(150, NEVER)
#define OFFSETS SINCE_OR(130, 300, WITH(420PACK))
#define FLOAT(name) {BASIC_FLOAT, #name}
#define VEC4(name) {BASIC_VEC4, #name}

const struct built_in_structure built_in_structures[BUILT_IN_STRUCTURE_COUNT] = {
    {"gl_DepthRangeParameters", ALWAYS, {FLOAT(near), FLOAT(far), FLOAT(diff)}},
    {"gl_PointParameters", FIXED_FUNCTION,
     {FLOAT(size), FLOAT(sizeMin), FLOAT(sizeMax), FLOAT(fadeThresholdSize), FLOAT(distanceConstantAttenuation),
      FLOAT(distanceLinearAttenuation), FLOAT(distanceQuadraticAttenuation)}},
    {"gl_MaterialParameters", FIXED_FUNCTION,
     {VEC4(emission), VEC4(ambient), VEC4(diffuse), VEC4(specular), FLOAT(shininess)}},
    {"gl_LightSourceParameters", FIXED_FUNCTION,
     {VEC4(ambient), VEC4(diffuse), VEC4(specular), VEC4(position), VEC4(halfVector), {BASIC_VEC3, "spotDirection"},
      FLOAT(spotExponent), FLOAT(spotCutoff), FLOAT(spotCosCutoff), FLOAT(constantAttenuation),
      FLOAT(linearAttenuation), FLOAT(quadraticAttenuation)}},
    {"gl_LightModelParameters", FIXED_FUNCTION, {VEC4(ambient)}},
    {"gl_LightModelProducts", FIXED_FUNCTION, {VEC4(sceneColor)}},
    {"gl_LightProducts", FIXED_FUNCTION, {VEC4(ambient), VEC4(diffuse), VEC4(specular)}},
    {"gl_FogParameters", FIXED_FUNCTION, {VEC4(color), FLOAT(density), FLOAT(start), FLOAT(end), FLOAT(scale)}},
};

#define VARIABLE(name, stages, storage, type, number, ...) {name, stages, __VA_ARGS__, STORAGE_##storage, type, number, NULL, false}
#define ALIAS(name, suffix, stages, storage, type, extension) \
    {name suffix, stages, ONLY(WITH(extension)), STORAGE_##storage, BASIC_##type, 0, name, false}
#define SECOND_SOURCE(name, size) \
    {name, FRAGMENT_ONLY, {.extensions = WITH(ES_DUAL_SOURCE), .deprecated = true}, STORAGE_OUTPUT, BASIC_VEC4, size, NULL, true}
#define LIMIT(name, value, ...) VARIABLE("gl_Max" name, ALL_STAGES, CONSTANT, BASIC_INT, value, __VA_ARGS__)
#define INPUT(name, stages, type, size, ...) VARIABLE(name, stages, INPUT, BASIC_##type, size, __VA_ARGS__)
#define OUTPUT(name, stages, type, size, ...) VARIABLE(name, stages, OUTPUT, BASIC_##type, size, __VA_ARGS__)
#define ATTRIBUTE(name, type) INPUT(name, VERTEX_ONLY, type, 0, FIXED_FUNCTION)
#define TO_FRAGMENTS(name, type, size) OUTPUT(name, BEFORE_FRAGMENTS, type, size, FIXED_FUNCTION)
#define FROM_VERTICES(name, type, size) INPUT(name, FRAGMENT_ONLY, type, size, FIXED_FUNCTION)
#define STATE(name, type, size) VARIABLE(name, ALL_STAGES, UNIFORM, type, size, FIXED_FUNCTION)
#define MATRICES(name, size) \
    STATE(name, BASIC_MAT4, size), STATE(name "Inverse", BASIC_MAT4, size), \
    STATE(name "Transpose", BASIC_MAT4, size), STATE(name "InverseTranspose", BASIC_MAT4, size)
#define PLANES(axis) \
    STATE("gl_EyePlane" axis, BASIC_VEC4, MAX_TEXTURE_COORDS), STATE("gl_ObjectPlane" axis, BASIC_VEC4, MAX_TEXTURE_COORDS)
#define FACE(side) \
    STATE("gl_" side "Material", MATERIAL, 0), STATE("gl_" side "LightModelProduct", MODEL_PRODUCTS, 0), \
    STATE("gl_" side "LightProduct", LIGHT_PRODUCTS, MAX_LIGHTS)

const struct built_in_variable built_in_variables[] = {
    LIMIT("VertexAttribs", MAX_GENERIC_ATTRIBUTES, ALWAYS),
    LIMIT("TextureImageUnits", MAX_STAGE_TEXTURES, ALWAYS),
    LIMIT("VertexTextureImageUnits", MAX_STAGE_TEXTURES, ALWAYS),
    LIMIT("CombinedTextureImageUnits", MAX_TEXTURE_UNITS, ALWAYS),
    LIMIT("DrawBuffers", NUMBER_DRAW_BUFFERS, ALWAYS),
    LIMIT("DualSourceDrawBuffersEXT", MAX_DUAL_SOURCE_DRAW_BUFFERS, ONLY(WITH(ES_DUAL_SOURCE))),
    LIMIT("VertexUniformVectors", MAX_UNIFORM_COMPONENTS / 4, SINCE(410, 100)),
    LIMIT("FragmentUniformVectors", MAX_UNIFORM_COMPONENTS / 4, SINCE(410, 100)),
    LIMIT("VaryingVectors", NUMBER_VARYING_VECTORS, SINCE(410, 100)),
    LIMIT("VertexUniformComponents", MAX_UNIFORM_COMPONENTS, SINCE(110, NEVER)),
    LIMIT("FragmentUniformComponents", MAX_UNIFORM_COMPONENTS, SINCE(110, NEVER)),
    LIMIT("VaryingFloats", NUMBER_VARYING_FLOATS, SINCE(110, NEVER)),
    LIMIT("VaryingComponents", NUMBER_VARYING_FLOATS, SINCE(130, NEVER)),
    LIMIT("ClipDistances", MAX_CLIP_PLANES, SINCE(130, NEVER)),
    LIMIT("VertexOutputVectors", NUMBER_OUTPUT_VECTORS, SINCE(NEVER, 300)),
    LIMIT("FragmentInputVectors", NUMBER_VARYING_VECTORS, SINCE(NEVER, 300)),
    LIMIT("VertexOutputComponents", NUMBER_VERTEX_OUTPUTS, DESKTOP_GEOMETRY),
    LIMIT("FragmentInputComponents", MAX_INTERFACE_COMPONENTS, DESKTOP_GEOMETRY),
    LIMIT("GeometryInputComponents", NUMBER_GEOMETRY_INPUTS, GEOMETRY),
    LIMIT("GeometryOutputComponents", MAX_INTERFACE_COMPONENTS, GEOMETRY),
    LIMIT("GeometryVaryingComponents", NUMBER_VERTEX_OUTPUTS, DESKTOP_GEOMETRY),
    LIMIT("GeometryOutputVertices", MAX_GEOMETRY_OUTPUT_VERTICES, GEOMETRY),
    LIMIT("GeometryTotalOutputComponents", MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS, GEOMETRY),
    LIMIT("GeometryTextureImageUnits", MAX_STAGE_TEXTURES, GEOMETRY),
    LIMIT("GeometryUniformComponents", MAX_UNIFORM_COMPONENTS, GEOMETRY),
    LIMIT("ProgramTexelOffset", NUMBER_MOST_OFFSET, OFFSETS),
    VARIABLE("gl_MinProgramTexelOffset", ALL_STAGES, CONSTANT, BASIC_INT, NUMBER_LEAST_OFFSET, OFFSETS),
    LIMIT("Lights", MAX_LIGHTS, FIXED_FUNCTION),
    LIMIT("ClipPlanes", MAX_CLIP_PLANES, FIXED_FUNCTION),
    LIMIT("TextureUnits", MAX_TEXTURE_COORDS, FIXED_FUNCTION),
    LIMIT("TextureCoords", MAX_TEXTURE_COORDS, FIXED_FUNCTION),

    ATTRIBUTE("gl_Vertex", VEC4),
    ATTRIBUTE("gl_Normal", VEC3),
    ATTRIBUTE("gl_Color", VEC4),
    ATTRIBUTE("gl_SecondaryColor", VEC4),
    ATTRIBUTE("gl_FogCoord", FLOAT),
    ATTRIBUTE("gl_MultiTexCoord0", VEC4), ATTRIBUTE("gl_MultiTexCoord1", VEC4), ATTRIBUTE("gl_MultiTexCoord2", VEC4),
    ATTRIBUTE("gl_MultiTexCoord3", VEC4), ATTRIBUTE("gl_MultiTexCoord4", VEC4), ATTRIBUTE("gl_MultiTexCoord5", VEC4),
    ATTRIBUTE("gl_MultiTexCoord6", VEC4), ATTRIBUTE("gl_MultiTexCoord7", VEC4),
    INPUT("gl_VertexID", VERTEX_ONLY, INT, 0, SHADER_MODEL_4),
    INPUT("gl_InstanceID", VERTEX_ONLY, INT, 0, SINCE_OR(140, 300, WITH(GPU_SHADER4) | WITH(DRAW_INSTANCED))),
    ALIAS("gl_InstanceID", "ARB", VERTEX_ONLY, INPUT, INT, DRAW_INSTANCED),
    ALIAS("gl_InstanceID", "EXT", VERTEX_ONLY, INPUT, INT, ES_DRAW_INSTANCED),

    INPUT("gl_PrimitiveIDIn", GEOMETRY_ONLY, INT, 0, GEOMETRY),
    OUTPUT("gl_PrimitiveID", GEOMETRY_ONLY, INT, 0, GEOMETRY),
    OUTPUT("gl_Layer", GEOMETRY_ONLY, INT, 0, GEOMETRY),

    OUTPUT("gl_Position", BEFORE_FRAGMENTS, VEC4, 0, ALWAYS),
    OUTPUT("gl_PointSize", BEFORE_FRAGMENTS, FLOAT, 0, ALWAYS),
    OUTPUT("gl_ClipDistance", BEFORE_FRAGMENTS, FLOAT, NUMBER_UNSIZED, SINCE(130, NEVER)),
    TO_FRAGMENTS("gl_ClipVertex", VEC4, 0),
    TO_FRAGMENTS("gl_FrontColor", VEC4, 0),
    TO_FRAGMENTS("gl_BackColor", VEC4, 0),
    TO_FRAGMENTS("gl_FrontSecondaryColor", VEC4, 0),
    TO_FRAGMENTS("gl_BackSecondaryColor", VEC4, 0),
    TO_FRAGMENTS("gl_TexCoord", VEC4, NUMBER_UNSIZED),
    TO_FRAGMENTS("gl_FogFragCoord", FLOAT, 0),

    FROM_VERTICES("gl_Color", VEC4, 0),
    FROM_VERTICES("gl_SecondaryColor", VEC4, 0),
    FROM_VERTICES("gl_TexCoord", VEC4, NUMBER_UNSIZED),
    FROM_VERTICES("gl_FogFragCoord", FLOAT, 0),
    INPUT("gl_FragCoord", FRAGMENT_ONLY, VEC4, 0, ALWAYS),
    INPUT("gl_FrontFacing", FRAGMENT_ONLY, BOOL, 0, ALWAYS),
    INPUT("gl_PointCoord", FRAGMENT_ONLY, VEC2, 0, ALWAYS),
    INPUT("gl_ClipDistance", FRAGMENT_ONLY, FLOAT, NUMBER_UNSIZED, SINCE(130, NEVER)),
    INPUT("gl_PrimitiveID", FRAGMENT_ONLY, INT, 0, SINCE_OR(150, 320, WITH(GPU_SHADER4))),

    OUTPUT("gl_FragColor", FRAGMENT_ONLY, VEC4, 0, DEPRECATED(110, 100)),
    OUTPUT("gl_FragData", FRAGMENT_ONLY, VEC4, NUMBER_DRAW_BUFFERS, DEPRECATED(110, 100)),
    SECOND_SOURCE("gl_SecondaryFragColorEXT", 0),
    SECOND_SOURCE("gl_SecondaryFragDataEXT", MAX_DUAL_SOURCE_DRAW_BUFFERS),
    OUTPUT("gl_FragDepth", FRAGMENT_ONLY, FLOAT, 0, SINCE(110, 300)),
    ALIAS("gl_FragDepth", "EXT", FRAGMENT_ONLY, OUTPUT, FLOAT, ES_FRAG_DEPTH),
    OUTPUT("gl_FragStencilRefARB", FRAGMENT_ONLY, INT, 0, ONLY(WITH(STENCIL_EXPORT))),

    /* link/state_names.c says where the values come from. */
    VARIABLE("gl_DepthRange", ALL_STAGES, UNIFORM, DEPTH_RANGE, 0, ALWAYS),
    MATRICES("gl_ModelViewMatrix", 0),
    MATRICES("gl_ProjectionMatrix", 0),
    MATRICES("gl_ModelViewProjectionMatrix", 0),
    MATRICES("gl_TextureMatrix", MAX_TEXTURE_COORDS),
    STATE("gl_NormalMatrix", BASIC_MAT3, 0),
    STATE("gl_NormalScale", BASIC_FLOAT, 0),
    STATE("gl_ClipPlane", BASIC_VEC4, MAX_CLIP_PLANES),
    STATE("gl_TextureEnvColor", BASIC_VEC4, MAX_TEXTURE_COORDS),
    PLANES("S"), PLANES("T"), PLANES("R"), PLANES("Q"),
    STATE("gl_Point", POINT, 0),
    STATE("gl_LightSource", LIGHT_SOURCE, MAX_LIGHTS),
    STATE("gl_LightModel", LIGHT_MODEL, 0),
    STATE("gl_Fog", FOG, 0),
    FACE("Front"), FACE("Back"),
    {0},
};
/* clang-format on */

int built_in_number(const struct built_in_variable *variable, const struct glsl_options *options)
{
    switch (variable->number) {
    case NUMBER_DRAW_BUFFERS:
        return options->api & (API_GL | API_ES3) ? options->limits->draw_buffers : 1;
    case NUMBER_VARYING_VECTORS:
        return max_varying_vectors(options->limits);
    case NUMBER_OUTPUT_VECTORS: /* with the position */
        return max_varying_vectors(options->limits) + 1;
    case NUMBER_VARYING_FLOATS:
        return 4 * max_varying_vectors(options->limits);
    case NUMBER_VERTEX_OUTPUTS:
        return options->limits->vertex_output_components;
    case NUMBER_GEOMETRY_INPUTS:
        return options->limits->geometry_input_components;
    case NUMBER_LEAST_OFFSET:
        return options->limits->min_texel_offset;
    case NUMBER_MOST_OFFSET:
        return options->limits->max_texel_offset;
    default:
        return variable->number;
    }
}
