/* The built-in constants, variables and functions of every dialect that the compiler reads.
 * translate/glsl/source/built_ins.c defines the names in capitals, and picks what a shader mentions.
 * Each declaration has one name. `varying` marks what a vertex shader writes and a fragment shader only reads. */

const int gl_MaxVertexAttribs = ATTRIBUTES;
const int gl_MaxTextureImageUnits = STAGE_TEXTURES;
const int gl_MaxVertexTextureImageUnits = STAGE_TEXTURES;
const int gl_MaxCombinedTextureImageUnits = TEXTURE_UNITS;
const int gl_MaxDrawBuffers = DRAW_BUFFERS;
#if IS_ES
const int gl_MaxVertexUniformVectors = UNIFORM_VECTORS;
const int gl_MaxFragmentUniformVectors = UNIFORM_VECTORS;
const int gl_MaxVaryingVectors = VARYING_VECTORS;
#else
const int gl_MaxVertexUniformComponents = 4 * UNIFORM_VECTORS;
const int gl_MaxFragmentUniformComponents = 4 * UNIFORM_VECTORS;
const int gl_MaxVaryingFloats = 4 * VARYING_VECTORS;
const int gl_MaxLights = LIGHTS;
const int gl_MaxClipPlanes = CLIP_PLANES;
const int gl_MaxTextureUnits = TEXTURE_COORDS;
const int gl_MaxTextureCoords = TEXTURE_COORDS;
#endif

/* ---- Inputs and outputs ---- */

#if IS_FRAGMENT
varying vec4 gl_FragCoord;
varying bool gl_FrontFacing;
varying vec2 gl_PointCoord;
vec4 gl_FragColor;
vec4 gl_FragData[DRAW_BUFFERS];
#else
varying vec4 gl_Position;
varying float gl_PointSize;
#endif

#if !IS_ES
varying vec4 gl_TexCoord[];
varying float gl_FogFragCoord;
#if IS_FRAGMENT
varying vec4 gl_Color;
varying vec4 gl_SecondaryColor;
float gl_FragDepth;
#else
attribute vec4 gl_Vertex;
attribute vec3 gl_Normal;
attribute vec4 gl_Color;
attribute vec4 gl_SecondaryColor;
attribute float gl_FogCoord;
#define COORDINATES(n) attribute vec4 gl_MultiTexCoord##n;
COORDINATES(0) COORDINATES(1) COORDINATES(2) COORDINATES(3) COORDINATES(4) COORDINATES(5) COORDINATES(6) COORDINATES(7)
varying vec4 gl_ClipVertex;
varying vec4 gl_FrontColor;
varying vec4 gl_BackColor;
varying vec4 gl_FrontSecondaryColor;
varying vec4 gl_BackSecondaryColor;
#endif
#endif

/* ---- State; translate/glsl/link/state_names.c says where each value comes from ---- */

struct gl_DepthRangeParameters { float near, far, diff; };
uniform gl_DepthRangeParameters gl_DepthRange;

#if !IS_ES
#define MATRICES(name, size)                                        \
    uniform mat4 name size; uniform mat4 name##Inverse size;        \
    uniform mat4 name##Transpose size; uniform mat4 name##InverseTranspose size;
MATRICES(gl_ModelViewMatrix, )
MATRICES(gl_ProjectionMatrix, )
MATRICES(gl_ModelViewProjectionMatrix, )
MATRICES(gl_TextureMatrix, [TEXTURE_COORDS])
uniform mat3 gl_NormalMatrix;
uniform float gl_NormalScale;
uniform vec4 gl_ClipPlane[CLIP_PLANES];
uniform vec4 gl_TextureEnvColor[TEXTURE_COORDS];
#define PLANES(axis) uniform vec4 gl_EyePlane##axis[TEXTURE_COORDS]; uniform vec4 gl_ObjectPlane##axis[TEXTURE_COORDS];
PLANES(S) PLANES(T) PLANES(R) PLANES(Q)

struct gl_PointParameters {
    float size, sizeMin, sizeMax, fadeThresholdSize;
    float distanceConstantAttenuation, distanceLinearAttenuation, distanceQuadraticAttenuation;
};
struct gl_MaterialParameters { vec4 emission, ambient, diffuse, specular; float shininess; };
struct gl_LightSourceParameters {
    vec4 ambient, diffuse, specular, position, halfVector;
    vec3 spotDirection;
    float spotExponent, spotCutoff, spotCosCutoff, constantAttenuation, linearAttenuation, quadraticAttenuation;
};
struct gl_LightModelParameters { vec4 ambient; };
struct gl_LightModelProducts { vec4 sceneColor; };
struct gl_LightProducts { vec4 ambient, diffuse, specular; };
struct gl_FogParameters { vec4 color; float density, start, end, scale; };

uniform gl_PointParameters gl_Point;
uniform gl_LightSourceParameters gl_LightSource[LIGHTS];
uniform gl_LightModelParameters gl_LightModel;
uniform gl_FogParameters gl_Fog;
#define FACE(side)                                              \
    uniform gl_MaterialParameters gl_##side##Material;          \
    uniform gl_LightModelProducts gl_##side##LightModelProduct; \
    uniform gl_LightProducts gl_##side##LightProduct[LIGHTS];
FACE(Front) FACE(Back)
#endif

/* ---- Arithmetic ---- */

#define ARITHMETIC(T)                                                                                  \
    T radians(T); T degrees(T); T sin(T); T cos(T); T tan(T); T asin(T); T acos(T); T atan(T);         \
    T atan(T, T); T pow(T, T); T exp(T); T log(T); T exp2(T); T log2(T); T sqrt(T); T inversesqrt(T);  \
    T abs(T); T sign(T); T floor(T); T ceil(T); T fract(T); T mod(T, T); T min(T, T); T max(T, T);     \
    T clamp(T, T, T); T mix(T, T, T); T step(T, T); T smoothstep(T, T, T);                             \
    float length(T); float distance(T, T); float dot(T, T); T normalize(T);                            \
    T faceforward(T, T, T); T reflect(T, T); T refract(T, T, float);
#define WITH_SCALARS(T)                                                                                \
    T mod(T, float); T min(T, float); T max(T, float); T clamp(T, float, float); T mix(T, T, float);   \
    T step(float, T); T smoothstep(float, float, T);
#define EQUALITIES(T, B) B equal(T, T); B notEqual(T, T);
#define ORDERINGS(T, B) \
    B lessThan(T, T); B lessThanEqual(T, T); B greaterThan(T, T); B greaterThanEqual(T, T); EQUALITIES(T, B)
#define OF_SIZE(n)                                                                                     \
    ARITHMETIC(vec##n) WITH_SCALARS(vec##n) ORDERINGS(vec##n, bvec##n) ORDERINGS(ivec##n, bvec##n)     \
    EQUALITIES(bvec##n, bvec##n) bool any(bvec##n); bool all(bvec##n); bvec##n not(bvec##n);           \
    mat##n matrixCompMult(mat##n, mat##n);
ARITHMETIC(float) OF_SIZE(2) OF_SIZE(3) OF_SIZE(4)
vec3 cross(vec3, vec3);

/* GLSL has these only from 1.30 on, but drivers have long taken them, and shaders rely on that. */
#if !IS_ES
int abs(int); int min(int, int); int max(int, int); int clamp(int, int, int);
#endif

#if VERSION >= 120
#define SHAPE(c, r) mat##c##x##r outerProduct(vec##r, vec##c); mat##r##x##c transpose(mat##c##x##r);
#define OBLONG(c, r) SHAPE(c, r) mat##c##x##r matrixCompMult(mat##c##x##r, mat##c##x##r);
SHAPE(2, 2) SHAPE(3, 3) SHAPE(4, 4) OBLONG(2, 3) OBLONG(2, 4) OBLONG(3, 2) OBLONG(3, 4) OBLONG(4, 2) OBLONG(4, 3)
#endif

#if IS_FRAGMENT && HAS_DERIVATIVES
#define DERIVATIVES(T) T dFdx(T); T dFdy(T); T fwidth(T);
DERIVATIVES(float) DERIVATIVES(vec2) DERIVATIVES(vec3) DERIVATIVES(vec4)
#endif

#if !IS_ES
#define NOISES(T) float noise1(T); vec2 noise2(T); vec3 noise3(T); vec4 noise4(T);
NOISES(float) NOISES(vec2) NOISES(vec3) NOISES(vec4)
#if !IS_FRAGMENT
vec4 ftransform();
#endif
#endif

/* ---- Texture lookups, by name, sampler, coordinate and gradient ---- */

#if IS_FRAGMENT
#define WITH_BIAS(name, S, C) vec4 name(S, C, float);
#else
#define WITH_BIAS(name, S, C)
#endif
#if !IS_FRAGMENT || HAS_TEXTURE_LOD
#define WITH_LOD(name, S, C) vec4 name##Lod(S, C, float);
#else
#define WITH_LOD(name, S, C)
#endif
#if HAS_TEXTURE_LOD
#define LOOKUPS(name, S, C, G) vec4 name(S, C); vec4 name##GradARB(S, C, G, G);
#else
#define LOOKUPS(name, S, C, G) vec4 name(S, C);
#endif
#define MIPMAP_LOOKUPS(name, S, C, G) LOOKUPS(name, S, C, G) WITH_BIAS(name, S, C) WITH_LOD(name, S, C)

MIPMAP_LOOKUPS(texture2D, sampler2D, vec2, vec2)
MIPMAP_LOOKUPS(texture2DProj, sampler2D, vec3, vec2)
MIPMAP_LOOKUPS(texture2DProj, sampler2D, vec4, vec2)
MIPMAP_LOOKUPS(textureCube, samplerCube, vec3, vec3)
#if !IS_ES
MIPMAP_LOOKUPS(texture1D, sampler1D, float, float)
MIPMAP_LOOKUPS(texture1DProj, sampler1D, vec2, float)
MIPMAP_LOOKUPS(texture1DProj, sampler1D, vec4, float)
MIPMAP_LOOKUPS(texture3D, sampler3D, vec3, vec3)
MIPMAP_LOOKUPS(texture3DProj, sampler3D, vec4, vec3)
MIPMAP_LOOKUPS(shadow1D, sampler1DShadow, vec3, float)
MIPMAP_LOOKUPS(shadow1DProj, sampler1DShadow, vec4, float)
MIPMAP_LOOKUPS(shadow2D, sampler2DShadow, vec3, vec2)
MIPMAP_LOOKUPS(shadow2DProj, sampler2DShadow, vec4, vec2)
#endif
#if HAS_RECTANGLE
LOOKUPS(texture2DRect, sampler2DRect, vec2, vec2)
LOOKUPS(texture2DRectProj, sampler2DRect, vec3, vec2)
LOOKUPS(texture2DRectProj, sampler2DRect, vec4, vec2)
LOOKUPS(shadow2DRect, sampler2DRectShadow, vec3, vec2)
LOOKUPS(shadow2DRectProj, sampler2DRectShadow, vec4, vec2)
#endif
