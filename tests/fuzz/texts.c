/* The shaders, programs and names that random calls pass. The fuzz targets cover the texts themselves. */
#include "tests/fuzz/arguments.h"

#include <string.h>

#define ITEM(array) ((array)[choose(sizeof(array) / sizeof *(array))])

/* The first two of each kind are also GLSL ES. */
static const char *const vertex_shaders[] = {
    "attribute vec4 a, b; uniform mat4 m; varying vec4 v; void main() { v = b; gl_Position = a + m * b; }",
    "attribute vec4 a; attribute mat2 b; uniform vec4 u[3]; uniform int i; varying vec4 v;"
    "void main() { v = u[i] + b[0].xyxy; gl_PointSize = u[0].x; gl_Position = a; }",
    "varying vec4 v; void main() { v = gl_LightSource[1].diffuse * gl_FrontMaterial.ambient; gl_FrontColor = gl_Color;"
    "gl_TexCoord[1] = gl_MultiTexCoord1; gl_ClipVertex = gl_Vertex; gl_Position = ftransform(); }",
    "uniform sampler2D s; varying vec4 v; void main() { gl_Position = v = texture2DLod(s, vec2(0), 1.0); }",
};

static const char *const fragment_shaders[] = {
    "#ifdef GL_ES\nprecision mediump float;\n#endif\n"
    "uniform sampler2D s; uniform samplerCube t; varying vec4 v;"
    "void main() { gl_FragColor = texture2D(s, v.xy) + textureCube(t, v.xyz); }",
    "#ifdef GL_ES\nprecision mediump float;\n#endif\n"
    "uniform bool b2; uniform float f; uniform ivec2 j; uniform mat3 n;"
    "void main() { if (b2) discard; gl_FragColor = vec4(n[0] * f, j.x) + gl_PointCoord.xyxy + gl_FragCoord; }",
    ("uniform sampler2DShadow s2[2]; uniform sampler3D t; void main() { gl_FragDepth = gl_Color.x;"
     "gl_FragData[0] = shadow2D(s2[1], gl_TexCoord[1].xyz); gl_FragData[1] = texture3D(t, gl_Color.xyz); }"),
};

/* These follow a #version of 3.30 or ES 3.00. The first of each kind is good in both. */
static const char *const modern_vertex_shaders[] = {
    "in vec4 a; in ivec2 b; uniform int i; uniform B { vec4 u[40]; mat3 m; }; flat out int n;"
    "void main() { n = b.x + gl_InstanceID; gl_Position = a + u[i] + m[i].xyzz + u[gl_VertexID]; }",
    "in vec4 a; uniform int i; uniform samplerBuffer s; flat out int n;"
    "void main() { n = i; gl_ClipDistance[1] = a.y; gl_Position = a + texelFetch(s, i); }",
};

static const char *const modern_geometry_shaders[] = {
    "layout(triangles) in; layout(triangle_strip, max_vertices = 4) out; uniform int i; flat out int n; void main() {"
    "for (n = 0; n < 3; n++) { int k = n; gl_Position = gl_in[k + i].gl_Position; gl_Layer = k; EmitVertex(); n = k; "
    "}}",
    "layout(lines_adjacency) in; layout(points, max_vertices = 1) out; flat out int n;"
    "void main() { n = gl_PrimitiveIDIn; gl_Position = gl_in[3].gl_Position; EmitVertex(); }",
};

static const char *const modern_fragment_shaders[] = {
    "precision highp float; uniform highp isampler2DArray t; flat in int n; layout(location = 0) out vec4 c;"
    "layout(location = 1) out uvec4 d; void main() { d = uvec4(texelFetch(t, ivec3(n), n)); c = vec4(d); }",
    "uniform sampler2DMSArray t; flat in int n; layout(location = 0) out vec4 c;"
    "layout(location = 0, index = 1) out vec4 d;"
    "void main() { c = d = texelFetch(t, ivec3(n), n); }",
};

static const char *const vertex_programs[] = {
    "!!ARBvp1.0 MOV result.position, vertex.position; MUL result.color, vertex.attrib[3], program.env[1]; END",
    "!!ARBvp1.0 OPTION ARB_position_invariant; ADDRESS A; PARAM p[] = {program.local[0..3], state.matrix.mvp};"
    "ARL A.x, vertex.texcoord.x; MOV result.texcoord[1], p[A.x]; MOV result.pointsize, state.light[0].half; END",
};

static const char *const fragment_programs[] = {
    "!!ARBfp1.0 TEMP t; TXP t, fragment.texcoord, texture[0], 2D; KIL t; MUL result.color, t, program.local[2]; END",
    "!!ARBfp1.0 OPTION ARB_fog_exp; TEX result.color, fragment.color, texture[1], CUBE;"
    "MOV result.depth, fragment.position; END",
};

static const char *assembly;

const char *some_identifier(void)
{
    static const char *const names[] = {"a",     "b",         "m", "s", "u[2]", "u[", "u[99999999999]",
                                        "s2[1]", "gl_Vertex", "B", "n"};
    return choose(50) ? ITEM(names) : NULL;
}

const char *const *some_identifiers(void)
{
    static const char *names[3];
    for (size_t i = 0; i < 3; i++)
        names[i] = some_identifier();
    return choose(20) ? names : NULL;
}

const char *modern_source_for(GLenum type, bool es)
{
    const char *const *sources = type == GL_VERTEX_SHADER     ? modern_vertex_shaders
                                 : type == GL_FRAGMENT_SHADER ? modern_fragment_shaders
                                                              : modern_geometry_shaders;
    return sources[es ? 0 : choose(2)];
}

const char *shader_source_for(GLenum type, bool es)
{
    if (type == GL_VERTEX_SHADER)
        return es ? vertex_shaders[choose(2)] : ITEM(vertex_shaders);
    return es ? fragment_shaders[choose(2)] : ITEM(fragment_shaders);
}

const char *const *some_shader_source(void)
{
    static const char *source;
    source = shader_source_for(ONE_OF(GL_VERTEX_SHADER, GL_FRAGMENT_SHADER), false);
    if (!choose(20))
        source = NULL;
    return choose(20) ? &source : NULL;
}

GLsizei choose_assembly(GLenum target)
{
    assembly = target == GL_VERTEX_PROGRAM_ARB ? ITEM(vertex_programs) : ITEM(fragment_programs);
    GLsizei length = (GLsizei)strlen(assembly);
    return choose(8) ? length : (GLsizei)choose((uint32_t)length) - 1;
}

const char *chosen_assembly(void)
{
    return assembly;
}
