/* Each optional feature, switched off alone, draws what it draws when it is on. A process has one device, so each
 * picture comes from a child. A feature that is off is not enabled in Vulkan either, so validation would report any
 * use of it: a right picture can only be the fallback's. */
#include "tests/support/programs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

typedef uint8_t picture[SIZE * SIZE * 4];

static void draw_gradient(GLenum mode, float near_z, float far_z)
{
    glBegin(mode);
    glColor3f(1, 0, 0);
    glVertex3f(4.25F, 4.25F, near_z);
    glColor3f(0, 1, 0);
    glVertex3f(28.25F, 4.25F, far_z);
    glColor3f(0, 0, 1);
    glVertex3f(28.25F, 28.25F, far_z);
    glColor3f(1, 1, 0);
    glVertex3f(4.25F, 28.25F, near_z);
    glEnd();
}

static void stencil_and_culling(void)
{
    glEnable(GL_STENCIL_TEST);
    glEnable(GL_CULL_FACE);
    glStencilOp(GL_KEEP, GL_KEEP, GL_INCR);
    draw_rectangle(0, 0, 16, 16, 0);
    glStencilFunc(GL_EQUAL, 1, 0xff);
    draw_gradient(GL_QUADS, 0, 0);
}

static void flat_shading(void)
{
    glShadeModel(GL_FLAT);
    draw_gradient(GL_TRIANGLE_STRIP, 0, 0);
}

static void thin_lines(void)
{
    glBegin(GL_LINES);
    glVertex2f(0, 8.5F);
    glVertex2f(SIZE, 8.5F);
    glEnd();
}

static void wide_lines(void)
{
    glLineWidth(5);
    thin_lines();
}

static void large_points(void)
{
    glPointSize(4);
    draw_gradient(GL_POINTS, 0, 0);
}

/* They pass through pixel centres, which the device gives to the left and top edges. */
static void clip_planes(void)
{
    static const GLdouble planes[][4] = {{1, 0, 0, -8.5}, {-1, 0, 0, 20.5}, {0, 1, 0, -6.5}, {0, -1, 0, 24.5}};
    for (GLenum i = 0; i < 4; i++) {
        glClipPlane(GL_CLIP_PLANE2 + i, planes[i]);
        glEnable(GL_CLIP_PLANE2 + i);
    }
    draw_gradient(GL_QUADS, 0, 0);
}

static void logic_op(void)
{
    glColor3ub(0x0f, 0xf0, 0x55);
    draw_rectangle(0, 0, 20, 20, 0);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    glColor3ub(0xff, 0x3c, 0x5a);
    draw_rectangle(10, 10, 20, 20, 0);
}

static void depth_clamp(void)
{
    glEnable(GL_DEPTH_CLAMP);
    draw_gradient(GL_QUADS, -1, 2);
}

static void occlusion_query(void)
{
    GLuint query;
    GLuint samples = 0;
    glGenQueries(1, &query);
    glBeginQuery(GL_SAMPLES_PASSED, query);
    draw_rectangle(0, 0, 8, 8, 0);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(query, GL_QUERY_RESULT, &samples);
    if (samples > 0)
        draw_rectangle(16, 16, 8, 8, 0);
}

static void use_texture(GLenum target, GLint internal_format)
{
    static const uint8_t texels[] = {255, 0, 0, 0, 0, 255, 0, 0, 0, 0, 255, 0, 255, 255, 0, 0};
    bool cube = target == GL_TEXTURE_CUBE_MAP;
    for (int face = 0; face < (cube ? 6 : 1); face++)
        glTexImage2D(cube ? GL_TEXTURE_CUBE_MAP_POSITIVE_X + face : target, 0, internal_format, 2, 2, 0, GL_RGBA,
                     GL_UNSIGNED_BYTE, texels);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(target);
}

static void border_color(void)
{
    use_texture(GL_TEXTURE_2D, GL_RGB8);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (const GLfloat[]){0.2F, 0.4F, 0.6F, 1});
    draw_rectangle(0, 0, SIZE, SIZE, 0);
}

/* The middle of a face: at the edges the two differ, as docs/devices.md says. */
static void cube_map(void)
{
    use_texture(GL_TEXTURE_CUBE_MAP, GL_RGB8);
    glMatrixMode(GL_TEXTURE);
    glTranslatef(-0.2F, -0.2F, 1);
    glScalef(0.4F, 0.4F, 1);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
}

/* Squeezed to a quarter of its height. Only an anisotropic filter reads level 0, and it evens out the green rows. The
 * scissor leaves out the edges, where the shapes of two filters would show. */
static void anisotropy(void)
{
    static uint8_t texels[2][SIZE][SIZE][4];
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            memcpy(texels[0][y][x], (const uint8_t[]){4 * x, y % 2 * 200, 2 * y, 255}, 4);
    for (int level = 0; SIZE >> level; level++)
        glTexImage2D(GL_TEXTURE_2D, level, GL_RGBA8, SIZE >> level, SIZE >> level, 0, GL_RGBA, GL_UNSIGNED_BYTE,
                     texels[level > 0]);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 8);
    glEnable(GL_TEXTURE_2D);
    glEnable(GL_SCISSOR_TEST);
    glScissor(2, 2, SIZE - 4, 4);
    draw_rectangle(0, 0, SIZE, SIZE / 4.0F, 0);
}

static void luminance_texture(void)
{
    use_texture(GL_TEXTURE_2D, GL_LUMINANCE8);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
}

static void lod_bias(void)
{
    use_texture(GL_TEXTURE_2D, GL_RGB8);
    glTexImage2D(GL_TEXTURE_2D, 1, GL_RGB8, 1, 1, 0, GL_RGB, GL_UNSIGNED_BYTE, (const uint8_t[]){10, 200, 250});
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_NEAREST);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 5);
    draw_rectangle(0, 0, 16, 16, 0);
}

static void compressed_texture(void)
{
    static const uint8_t block[] = {0x00, 0xf8, 0x1f, 0x00, 0xe4, 0x1b, 0xe4, 0x1b};
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, sizeof block, block);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    glEnable(GL_TEXTURE_2D);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
}

/* One has no alpha. Both are then shown as textures. */
static void depth_bounds(void)
{
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    draw_gradient(GL_QUADS, 0.1F, 0.9F);
    glEnable(GL_DEPTH_BOUNDS_TEST_EXT);
    ((PFNGLDEPTHBOUNDSEXTPROC)eglGetProcAddress("glDepthBoundsEXT"))(0.3, 0.6);
    draw_rectangle(0, 0, SIZE, SIZE, 0);
}

/* With coverage from the first colour's alpha, which the fallback's passes use for other things. */
static void second_color(void)
{
    draw_gradient(GL_QUADS, 0, 0);
    use_sources(NULL, "#version 330 compatibility\n"
                      "layout(location = 0, index = 0) out vec4 first; layout(location = 0, index = 1) out vec4 second;"
                      "void main() { first = vec4(gl_Color.rgb, gl_FragCoord.x > 16.0); second = gl_Color.gbrg; }");
    glEnable(GL_SAMPLE_ALPHA_TO_COVERAGE);
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_SRC1_ALPHA, GL_ONE_MINUS_SRC1_COLOR, GL_ZERO, GL_ONE);
    draw_gradient(GL_TRIANGLE_STRIP, 0, 0);
}

static void two_draw_buffers(void)
{
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    for (GLuint name = 1; name <= 2; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexImage2D(GL_TEXTURE_2D, 0, name == 1 ? GL_RGB8 : GL_RGBA8, SIZE, SIZE, 0, GL_RGB, GL_UNSIGNED_BYTE, NULL);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0 + name - 1, GL_TEXTURE_2D, name, 0);
    }
    glDrawBuffers(3, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_NONE, GL_COLOR_ATTACHMENT1});
    glEnable(GL_BLEND);
    glBlendFuncSeparate(GL_ONE, GL_ONE, GL_ONE, GL_ZERO);
    glColor4f(0.25F, 0.5F, 0, 0.5F);
    draw_rectangle(0, 0, 20, 20, 0);
    glDisablei(GL_BLEND, 2);
    glColorMaski(0, GL_FALSE, GL_TRUE, GL_TRUE, GL_TRUE);
    draw_rectangle(10, 10, 20, 20, 0);

    glBindFramebufferEXT(GL_FRAMEBUFFER, 0);
    glEnable(GL_TEXTURE_2D);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_COMBINE);
    for (GLuint name = 1; name <= 2; name++) {
        glBindTexture(GL_TEXTURE_2D, name);
        draw_rectangle(name == 1 ? 0 : 16, 0, 16, SIZE, 0);
    }
}

/* Magnified beside a border, and then between two levels. */
static void float_texture(void)
{
    glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, GL_TRUE);
    use_texture(GL_TEXTURE_2D, GL_RGB32F);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (const GLfloat[]){0.2F, 0.4F, 0.6F, 1});
    draw_rectangle(0, 0, SIZE, 16, 0);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR_MIPMAP_LINEAR);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MIN_LOD, 0.5F);
    draw_rectangle(0, 16, SIZE, 16, 0);
}

/* A column for each kind of factor, with two draws that overlap. */
static void float_blending(void)
{
    static const GLenum factors[] = {GL_ONE,
                                     GL_ONE_MINUS_SRC_COLOR,
                                     GL_DST_COLOR,
                                     GL_SRC_ALPHA,
                                     GL_ONE_MINUS_DST_ALPHA,
                                     GL_CONSTANT_COLOR,
                                     GL_ONE_MINUS_CONSTANT_ALPHA,
                                     GL_SRC_ALPHA_SATURATE};
    static const GLenum equations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT, GL_MIN, GL_MAX};
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
    glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA32F, SIZE, SIZE);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, 1);
    glClearColor(0.6F, 0.2F, 0.4F, 0.8F);
    glClear(GL_COLOR_BUFFER_BIT);
    glEnable(GL_BLEND);
    glColor4f(0.3F, 0.7F, 0.5F, 0.4F);
    for (int column = 0; column < 8; column++) {
        glBlendEquationSeparate(equations[column % 3], equations[column % 5]);
        glBlendFuncSeparate(factors[column], factors[(column + 3) % 7], factors[7 - column], GL_SRC_ALPHA);
        for (int repeat = 0; repeat < 2; repeat++) {
            glBlendColor(0.9F, 0.1F, 0.5F * (float)repeat, 0.3F);
            draw_rectangle(4.0F * (float)column, 8.0F * (float)repeat, 4, 16, 0);
        }
    }
}

static void alpha_to_one(void)
{
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    glColor4f(1, 0, 0, 0.25F);
    draw_rectangle(4, 4, 16, 16, 0);
}

static void decal(void)
{
    glClear(GL_DEPTH_BUFFER_BIT);
    glEnable(GL_DEPTH_TEST);
    draw_rectangle(0, 0, 20, 20, 0.3F);
    glEnable(GL_POLYGON_OFFSET_FILL);
    glPolygonOffset(0, -2);
    draw_gradient(GL_QUADS, 0.3F, 0.3F);
}

/* The buffer is large enough for unified memory. */
static void indexed_fan_of_shorts(void)
{
    static const GLshort corners[8192][2] = {{4, 4}, {28, 4}, {28, 20}, {4, 28}};
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawElements(GL_TRIANGLE_FAN, 4, GL_UNSIGNED_INT, (const GLuint[]){0, 1, 2, 3});
}

static const struct scene {
    const char *feature;
    void (*draw)(void);
    int samples;
} scenes[] = {
    {"extended_dynamic_state", stencil_and_culling, 0},
    {"provoking_vertex", flat_shading, 0},
    {"bresenham_lines", thin_lines, 0},
    {"wide_lines", wide_lines, 0},
    {"large_points", large_points, 0},
    {"clip_distance", clip_planes, 0},
    {"logic_op", logic_op, 0},
    {"depth_clamp", depth_clamp, 0},
    {"precise_occlusion", occlusion_query, 0},
    {"custom_border_color", border_color, 0},
    {"non_seamless_cube_map", cube_map, 0},
    {"anisotropy", anisotropy, 0},
    {"independent_blend", two_draw_buffers, 0},
    {"alpha_to_one", alpha_to_one, 4},
    {"full_index_range", indexed_fan_of_shorts, 0},
    {"bc_textures", compressed_texture, 0},
    {"d24s8", decal, 0},
    {"scaled_vertex_formats", indexed_fan_of_shorts, 0},
    {"float32_filter", float_texture, 0},
    {"float32_blend", float_blending, 0},
    {"unified_memory", indexed_fan_of_shorts, 0},
    {"depth_bounds", depth_bounds, 0},
    {"dual_source_blend", second_color, 4},
    {"triangle_fans", indexed_fan_of_shorts, 0},
    {"view_swizzle", luminance_texture, 0},
    {"sampler_lod_bias", lod_bias, 0},
};

enum { SCENES = sizeof scenes / sizeof *scenes, TOLERANCE = 3 };

struct pictures {
    picture with[SCENES], without[SCENES];
};

/* Shared with the children. */
static struct pictures *pictures;

static bool draw_in_child(const char *disabled, size_t first, size_t count, picture *out)
{
    pid_t child = fork();
    if (child == 0) {
        setenv("SCORIA_DISABLE", disabled, 1);
        setenv("CMOCKA_TEST_ABORT", "1", 1);
        for (size_t i = first; i < first + count; i++) {
            struct fixture fixture = fixture_open((struct fixture_options){.samples = scenes[i].samples});
            use_pixel_coordinates();
            scenes[i].draw();
            glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, out[i]);
            fixture_close(fixture);
        }
        fflush(NULL);
        _exit(0);
    }
    int status = 1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static void fallback_draws_the_same(void **state)
{
    const struct scene *scene = *state;
    size_t index = (size_t)(scene - scenes);
    const uint8_t *with = pictures->with[index];
    const uint8_t *without = pictures->without[index];
    assert_true(draw_in_child(scene->feature, index, 1, pictures->without));
    assert_memory_not_equal(with, with + 4, sizeof(picture) - 4);
    for (size_t i = 0; i < sizeof(picture); i++) {
        if (abs(with[i] - without[i]) > TOLERANCE)
            fail_msg("channel %zu at (%zu, %zu) is %d, not %d", i % 4, i / 4 % SIZE, i / 4 / SIZE, without[i], with[i]);
    }
}

int main(void)
{
    pictures = mmap(NULL, sizeof *pictures, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (pictures == MAP_FAILED || !draw_in_child("", 0, SCENES, pictures->with))
        return 1;
    setvbuf(stdout, NULL, _IONBF, 0);
    struct CMUnitTest tests[SCENES];
    for (size_t i = 0; i < SCENES; i++)
        tests[i] = (struct CMUnitTest){scenes[i].feature, fallback_draws_the_same, .initial_state = (void *)&scenes[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
