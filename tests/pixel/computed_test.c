/* Compute shaders draw and capture what the device's own geometry stage, transform feedback, queries and divisors do.
 * Each scene is drawn with the device's features and without some, in a child each, since a process has one device. */
#include "tests/support/programs.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#define SOURCE(...) "#version 330\n" #__VA_ARGS__

enum { VERTICES = 48, LAYERS = 3, MOST_FLOATS = 1 << 15 };

struct outcome {
    uint8_t picture[LAYERS][SIZE * SIZE * 4];
    float captured[MOST_FLOATS];
    GLuint generated, written;
    uint64_t waits; /* for the device, while the scene was drawn */
};

static const char *const passing_vertex =
    SOURCE(layout(location = 0) in vec2 place; layout(location = 1) in vec4 color; out vec4 tint; void main() {
        gl_Position = vec4(place + gl_InstanceID / 16.0, 0, 1);
        tint = color;
    });
static const char *const tinted_fragment = SOURCE(in vec4 shade; out vec4 result; void main() { result = shade; });

static unsigned seed;

static unsigned pick(unsigned bound)
{
    return ((seed = seed * 1664525U + 1013904223U) >> 12) % bound;
}

static GLuint new_buffer(GLenum target, size_t size, const void *contents)
{
    GLuint buffer;
    glGenBuffers(1, &buffer);
    glBindBuffer(target, buffer);
    glBufferData(target, (GLsizeiptr)size, contents, GL_STATIC_DRAW);
    return buffer;
}

/* The places are a quarter of a pixel off the grid, and exact in any arithmetic. */
static void use_random_vertices(void)
{
    struct vertex {
        float place[2];
        uint8_t color[4];
    } vertices[VERTICES];
    for (struct vertex *vertex = vertices; vertex < vertices + VERTICES; vertex++) {
        for (int i = 0; i < 2; i++)
            vertex->place[i] = ((float)pick(SIZE - 8) + 2.25F) * 2 / SIZE - 1;
        for (int i = 0; i < 4; i++)
            vertex->color[i] = (uint8_t)(64 + pick(192));
    }
    new_buffer(GL_ARRAY_BUFFER, sizeof vertices, vertices);
    glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, sizeof *vertices, NULL);
    glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, GL_TRUE, sizeof *vertices, (void *)offsetof(struct vertex, color));
    glEnableVertexAttribArray(0);
    glEnableVertexAttribArray(1);
}

static void use_stages(const char *vertex, const char *geometry, const char *fragment, const char *captured)
{
    GLuint program = glCreateProgram();
    attach_source(program, GL_VERTEX_SHADER, vertex);
    if (geometry)
        attach_source(program, GL_GEOMETRY_SHADER, geometry);
    attach_source(program, GL_FRAGMENT_SHADER, fragment);
    if (captured)
        glTransformFeedbackVaryings(program, 1, &captured, GL_INTERLEAVED_ATTRIBS);
    link_and_use(program);
}

/* Later primitives cover earlier ones, so the picture shows their order too. */
static void strips_of_varying_length(void)
{
    use_random_vertices();
    use_stages(passing_vertex,
               SOURCE(layout(lines_adjacency) in; layout(triangle_strip, max_vertices = 7) out; in vec4 tint[];
                      flat out vec4 shade; void main() {
                          for (int i = 0; i < gl_PrimitiveIDIn % 9; i++) {
                              gl_Position = gl_in[i % 4].gl_Position;
                              shade = tint[i % 4];
                              if (i < 7)
                                  EmitVertex();
                              if (i == 3)
                                  EndPrimitive();
                          }
                      }),
               SOURCE(flat in vec4 shade; out vec4 result; void main() { result = shade; }), "shade");
    glBeginTransformFeedback(GL_TRIANGLES);
    glDrawArraysInstanced(GL_LINE_STRIP_ADJACENCY, 3, VERTICES - 3, 2);
    glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    glEnable(GL_CULL_FACE);
    glEndTransformFeedback();
    glDrawArrays(GL_LINES_ADJACENCY, 0, 20);
}

/* Its scratch memory is several times the most that one piece may have. */
static void a_draw_in_many_pieces(void)
{
    use_stages(SOURCE(flat out int id; void main() { id = gl_VertexID + 1000 * gl_InstanceID; }),
               SOURCE(layout(points) in; layout(points, max_vertices = 100) out; flat in int id[]; out vec4 shade;
                      void main() {
                          for (int i = 0; i < id[0] % 4; i++) {
                              shade = vec4(id[0] % 256 / 255.0, i / 4.0, id[0], gl_PrimitiveIDIn);
                              gl_Position = vec4((vec2(id[0] % 32, id[0] / 32 % 32) + 0.5) / 16 - 1, 0, 1);
                              EmitVertex();
                          }
                      }),
               tinted_fragment, "shade");
    glBeginTransformFeedback(GL_POINTS);
    glDrawArraysInstanced(GL_POINTS, 5, 999, 3);
    glEndTransformFeedback();
}

static void a_capture_that_overflows(void)
{
    use_random_vertices();
    use_stages(passing_vertex, NULL, SOURCE(in vec4 tint; out vec4 result; void main() { result = tint; }), "tint");
    GLuint buffer = (GLuint)get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING);
    glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer, 20, 50 * sizeof(float[4]));
    static const uint16_t indices[] = {7, 3, 9, 1, 0xFFFF, 20, 21, 22, 40, 47, 2};
    new_buffer(GL_ELEMENT_ARRAY_BUFFER, sizeof indices, indices);
    glPrimitiveRestartIndex(0xFFFF);
    glEnable(GL_PRIMITIVE_RESTART);
    glBeginTransformFeedback(GL_TRIANGLES);
    glDrawElements(GL_TRIANGLE_STRIP, 11, GL_UNSIGNED_SHORT, NULL);
    glDisable(GL_PRIMITIVE_RESTART);
    glDrawElementsInstancedBaseVertex(GL_TRIANGLES, 6, GL_UNSIGNED_SHORT, (void *)10, 2, -2);
    glDrawArrays(GL_TRIANGLE_FAN, 30, 12);
    glEndTransformFeedback();
}

static void every_format_of_attribute(void)
{
    static const GLenum types[] = {GL_BYTE,
                                   GL_UNSIGNED_BYTE,
                                   GL_SHORT,
                                   GL_UNSIGNED_SHORT,
                                   GL_HALF_FLOAT,
                                   GL_INT_2_10_10_10_REV,
                                   GL_UNSIGNED_INT_2_10_10_10_REV};
    uint8_t bytes[256];
    for (size_t i = 0; i < sizeof bytes; i++)
        bytes[i] = (uint8_t)(pick(256) & (i % 2 ? 0xBF : 0xFF)); /* no half float is infinite */
    new_buffer(GL_ARRAY_BUFFER, sizeof bytes, bytes);
    use_stages(
        SOURCE(layout(location = 0) in vec4 real; layout(location = 1) in ivec4 whole; out vec4 shade; void main() {
            shade = real + vec4(whole);
            gl_Position = vec4(gl_VertexID / 4.0 + 0.01, 0.01, 0, 1);
        }),
        NULL, SOURCE(out vec4 result; void main() { result = vec4(1); }), "shade");
    glVertexAttribI4i(1, 0, 0, 0, 0);
    glEnableVertexAttribArray(0);
    glBeginTransformFeedback(GL_POINTS);
    for (size_t i = 0; i < sizeof types / sizeof *types; i++) {
        bool packed = types[i] > GL_HALF_FLOAT;
        for (GLint size = packed ? 4 : 1; size <= 4; size++) {
            for (int normalized = 0; normalized < 2; normalized++) {
                glVertexAttribPointer(0, size, types[i], normalized, 12, (void *)(packed ? 4UL : i < 2 ? 1UL : 2UL));
                glDrawArrays(GL_POINTS, 1, 3);
            }
        }
    }
    glVertexAttribPointer(0, GL_BGRA, GL_UNSIGNED_BYTE, GL_TRUE, 0, NULL);
    glVertexAttribIPointer(1, 3, GL_SHORT, 8, (void *)2);
    glEnableVertexAttribArray(1);
    glDrawArrays(GL_POINTS, 0, 3);
    glEndTransformFeedback();
}

static void divisors(void)
{
    use_random_vertices();
    use_stages(passing_vertex, NULL, SOURCE(in vec4 tint; out vec4 result; void main() { result = tint; }), "tint");
    glVertexAttribDivisor(1, 3);
    glDrawArraysInstanced(GL_TRIANGLES, 0, 3, 8);
    glBeginTransformFeedback(GL_TRIANGLES);
    glDrawArraysInstanced(GL_TRIANGLES, 6, 3, 7);
    glEndTransformFeedback();
}

static void numbered_primitives_with_a_matrix(void)
{
    use_random_vertices();
    use_stages(SOURCE(layout(location = 0) in vec2 place; layout(location = 1) in vec4 color; out mat2 pair;
                      out float third[2]; void main() {
                          gl_Position = vec4(place, 0, 1);
                          pair = mat2(color);
                          third = float[](color.r, color.a);
                      }),
               NULL, SOURCE(in mat2 pair; in float third[2]; out vec4 result; void main() {
                   result = vec4(gl_PrimitiveID / 16.0, pair[1].x, third[1], 1);
               }),
               NULL);
    glDrawArrays(GL_TRIANGLE_STRIP, 0, 16);
}

static void layers(void)
{
    GLuint texture;
    GLuint framebuffer;
    glGenTextures(1, &texture);
    glBindTexture(GL_TEXTURE_2D_ARRAY, texture);
    glTexImage3D(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA8, SIZE, SIZE, LAYERS, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glGenFramebuffers(1, &framebuffer);
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, texture, 0);
    glClear(GL_COLOR_BUFFER_BIT);
    use_random_vertices();
    use_stages(passing_vertex,
               SOURCE(layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; in vec4 tint[];
                      out vec4 shade; void main() {
                          for (int i = 0; i < 3; i++) {
                              gl_Position = gl_in[i].gl_Position;
                              gl_Layer = gl_PrimitiveIDIn % 3;
                              shade = tint[i];
                              EmitVertex();
                          }
                      }),
               tinted_fragment, NULL);
    glDrawArrays(GL_TRIANGLES, 0, VERTICES);
}

/* Each step draws large points from what the last one captured, without knowing how many that was. */
static void particles(void)
{
    use_random_vertices();
    GLuint objects[2];
    GLuint buffers[2];
    glGenTransformFeedbacks(2, objects);
    for (int i = 0; i < 2; i++) {
        buffers[i] = new_buffer(GL_COPY_WRITE_BUFFER, 4096, NULL);
        glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[i]);
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffers[i]);
    }
    use_stages(passing_vertex,
               SOURCE(layout(points) in; layout(points, max_vertices = 1) out; out vec4 shade; void main() {
                   gl_Position = shade = gl_in[0].gl_Position + vec4(1.0 / 16, 0, 0, 0);
                   if (gl_PrimitiveIDIn % 5 != 0)
                       EmitVertex();
               }),
               tinted_fragment, "shade");
    GLuint mover = (GLuint)get_integer(GL_CURRENT_PROGRAM);
    use_stages(passing_vertex, NULL, SOURCE(out vec4 result; void main() { result = vec4(1); }), NULL);
    GLuint painter = (GLuint)get_integer(GL_CURRENT_PROGRAM);
    glPointSize(3);
    for (int step = 0; step < 4; step++) {
        glUseProgram(mover);
        glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, objects[step % 2]);
        glEnable(GL_RASTERIZER_DISCARD);
        glBeginTransformFeedback(GL_POINTS);
        if (step == 0)
            glDrawArrays(GL_POINTS, 0, VERTICES);
        else
            glDrawTransformFeedback(GL_POINTS, objects[1 - step % 2]);
        glEndTransformFeedback();
        glDisable(GL_RASTERIZER_DISCARD);
        glBindBuffer(GL_ARRAY_BUFFER, buffers[step % 2]);
        glVertexAttribPointer(0, 2, GL_FLOAT, GL_FALSE, sizeof(float[4]), NULL);
        glUseProgram(painter);
        glEndQuery(GL_PRIMITIVES_GENERATED);
        glDrawTransformFeedback(GL_POINTS, objects[step % 2]);
        glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
    }
    glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
}

static void counted_by_the_fixed_function(void)
{
    glColor3f(1, 1, 0);
    glRectf(-0.5F, -0.5F, 0.5F, 0);
    static const float corners[] = {-1, 0.5F, 0, 0.5F, -1, 1, 0, 1, 0.5F, 0.5F};
    glVertexPointer(2, GL_FLOAT, 0, corners);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 3);
}

static const struct scene {
    const char *name;
    void (*draw)(void);
} scenes[] = {
#define SCENE(function) {#function, function},
    /* clang-format off */
    SCENE(strips_of_varying_length)
    SCENE(a_draw_in_many_pieces)
    SCENE(a_capture_that_overflows)
    SCENE(every_format_of_attribute)
    SCENE(divisors)
    SCENE(numbered_primitives_with_a_matrix)
    SCENE(layers)
    SCENE(particles)
    SCENE(counted_by_the_fixed_function)
    /* clang-format on */
};

/* The first is the device as it is. */
static const char *const disabled[] = {"", "geometry_shaders,attribute_divisor", "transform_feedback", "all"};

enum { SCENES = sizeof scenes / sizeof *scenes, DEVICES = sizeof disabled / sizeof *disabled };

/* Shared with the children. */
static struct outcome (*outcomes)[SCENES];

static void draw_scene(const struct scene *scene, struct outcome *outcome)
{
    struct fixture fixture = fixture_open((struct fixture_options){.version = 33});
    seed = 1;
    GLuint buffer = new_buffer(GL_TRANSFORM_FEEDBACK_BUFFER, sizeof outcome->captured, outcome->captured);
    glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, buffer);
    glBeginQuery(GL_PRIMITIVES_GENERATED, 1);
    glBeginQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN, 2);
    glClear(GL_COLOR_BUFFER_BIT);
    uint64_t waits = read_counter("device_waits");
    scene->draw();
    outcome->waits = read_counter("device_waits") - waits;
    glEndQuery(GL_PRIMITIVES_GENERATED);
    glEndQuery(GL_TRANSFORM_FEEDBACK_PRIMITIVES_WRITTEN);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &outcome->generated);
    glGetQueryObjectuiv(2, GL_QUERY_RESULT, &outcome->written);
    glBindBuffer(GL_COPY_READ_BUFFER, buffer);
    glGetBufferSubData(GL_COPY_READ_BUFFER, 0, sizeof outcome->captured, outcome->captured);
    if (get_integer(GL_FRAMEBUFFER_BINDING))
        glGetTexImage(GL_TEXTURE_2D_ARRAY, 0, GL_RGBA, GL_UNSIGNED_BYTE, outcome->picture);
    else
        glReadPixels(0, 0, SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, outcome->picture);
    assert_gl_error(GL_NO_ERROR);
    fixture_close(fixture);
}

static bool draw_in_child(size_t device)
{
    pid_t child = fork();
    if (child == 0) {
        setenv("SCORIA_DISABLE", disabled[device], 1);
        setenv("CMOCKA_TEST_ABORT", "1", 1);
        for (size_t i = 0; i < SCENES; i++)
            draw_scene(&scenes[i], &outcomes[device][i]);
        fflush(NULL);
        _exit(0);
    }
    int status = 1;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

static void compare(const struct outcome *with, const struct outcome *without, const char *names)
{
    const uint8_t *expected = with->picture[0];
    const uint8_t *drawn = without->picture[0];
    for (size_t i = 0; i < sizeof with->picture; i++) {
        if (abs(expected[i] - drawn[i]) > 2)
            fail_msg("without %s, byte %zu of the picture is %d, not %d", names, i, drawn[i], expected[i]);
    }
    for (size_t i = 0; i < MOST_FLOATS; i++) {
        if (!(fabsf(with->captured[i] - without->captured[i]) <= 1e-6F * (1 + fabsf(with->captured[i]))))
            fail_msg("without %s, captured float %zu is %g, not %g", names, i, without->captured[i], with->captured[i]);
    }
    assert_int_equal(without->generated, with->generated);
    assert_int_equal(without->written, with->written);
    assert_int_equal(without->waits, 0);
}

static void fallbacks_give_the_same(void **state)
{
    size_t scene = (size_t)((const struct scene *)*state - scenes);
    const struct outcome *with = &outcomes[0][scene];
    assert_memory_not_equal(with->picture[0], with->picture[0] + 4, sizeof with->picture[0] - 4);
    for (size_t device = 1; device < DEVICES; device++)
        compare(with, &outcomes[device][scene], disabled[device]);
}

int main(void)
{
    outcomes = mmap(NULL, DEVICES * sizeof *outcomes, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    for (size_t device = 0; device < DEVICES; device++) {
        if (outcomes == MAP_FAILED || !draw_in_child(device))
            return 1;
    }
    struct CMUnitTest tests[SCENES];
    for (size_t i = 0; i < SCENES; i++)
        tests[i] = (struct CMUnitTest){scenes[i].name, fallbacks_give_the_same, .initial_state = (void *)&scenes[i]};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
