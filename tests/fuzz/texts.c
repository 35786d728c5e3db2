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
    static const char *const names[] = {"a", "b", "m", "s", "u[2]", "u[", "u[99999999999]", "s2[1]", "gl_Vertex"};
    return choose(50) ? ITEM(names) : NULL;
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
