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
#define FIXED_FUNCTION DEPRECATED(110, NEVER)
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

#define LIMIT(name, value, ...) {"gl_Max" name, ALL_STAGES, __VA_ARGS__, STORAGE_CONSTANT, BASIC_INT, value}
#define ATTRIBUTE(name, type) {name, VERTEX_ONLY, FIXED_FUNCTION, STORAGE_INPUT, BASIC_##type, 0}
#define TO_FRAGMENTS(name, type, size) {name, VERTEX_ONLY, FIXED_FUNCTION, STORAGE_OUTPUT, BASIC_##type, size}
#define FROM_VERTICES(name, type, size) {name, FRAGMENT_ONLY, FIXED_FUNCTION, STORAGE_INPUT, BASIC_##type, size}
#define STATE(name, type, size) {name, ALL_STAGES, FIXED_FUNCTION, STORAGE_UNIFORM, type, size}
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
    LIMIT("VertexUniformVectors", MAX_UNIFORM_COMPONENTS / 4, SINCE(410, 100)),
    LIMIT("FragmentUniformVectors", MAX_UNIFORM_COMPONENTS / 4, SINCE(410, 100)),
    LIMIT("VaryingVectors", NUMBER_VARYING_VECTORS, SINCE(410, 100)),
    LIMIT("VertexUniformComponents", MAX_UNIFORM_COMPONENTS, SINCE(110, NEVER)),
    LIMIT("FragmentUniformComponents", MAX_UNIFORM_COMPONENTS, SINCE(110, NEVER)),
    LIMIT("VaryingFloats", NUMBER_VARYING_FLOATS, FIXED_FUNCTION),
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

    {"gl_Position", VERTEX_ONLY, ALWAYS, STORAGE_OUTPUT, BASIC_VEC4, 0},
    {"gl_PointSize", VERTEX_ONLY, ALWAYS, STORAGE_OUTPUT, BASIC_FLOAT, 0},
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
    {"gl_FragCoord", FRAGMENT_ONLY, ALWAYS, STORAGE_INPUT, BASIC_VEC4, 0},
    {"gl_FrontFacing", FRAGMENT_ONLY, ALWAYS, STORAGE_INPUT, BASIC_BOOL, 0},
    {"gl_PointCoord", FRAGMENT_ONLY, ALWAYS, STORAGE_INPUT, BASIC_VEC2, 0},

    {"gl_FragColor", FRAGMENT_ONLY, DEPRECATED(110, 100), STORAGE_OUTPUT, BASIC_VEC4, 0},
    {"gl_FragData", FRAGMENT_ONLY, DEPRECATED(110, 100), STORAGE_OUTPUT, BASIC_VEC4, NUMBER_DRAW_BUFFERS},
    {"gl_FragDepth", FRAGMENT_ONLY, SINCE(110, 300), STORAGE_OUTPUT, BASIC_FLOAT, 0},

    /* link/state_names.c says where the values come from. */
    {"gl_DepthRange", ALL_STAGES, ALWAYS, STORAGE_UNIFORM, DEPTH_RANGE, 0},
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
        return options->api & API_GL ? options->limits->draw_buffers : 1;
    case NUMBER_VARYING_VECTORS:
        return max_varying_vectors(options->limits);
    case NUMBER_VARYING_FLOATS:
        return 4 * max_varying_vectors(options->limits);
    default:
        return variable->number;
    }
}
