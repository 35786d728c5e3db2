#include "tests/fuzz/moves.h"

#include "tests/fuzz/arguments.h"

enum { OBJECTS = 4 };

static enum profile profile;
static bool es, modern;

static GLuint some_object(void)
{
    return 1 + choose(OBJECTS);
}

static void fill_buffer(GLenum target)
{
    glBindBuffer(target, some_object());
    const void *data = some_values(target == GL_ELEMENT_ARRAY_BUFFER ? NAMES : FLOATS, 0);
    glBufferData(target, ONE_OF(4096, 16384), data, ONE_OF(GL_STATIC_DRAW, GL_DYNAMIC_DRAW));
}

void moves_start(enum profile chosen)
{
    profile = chosen;
    es = profile == ES1 || profile == ES2;
    modern = context_version() >= 30;
    GLuint names[OBJECTS];
    glGenFramebuffers(OBJECTS, names);
    glGenRenderbuffers(OBJECTS, names);
    glGenVertexArrays(OBJECTS, names);
    glGenSamplers(OBJECTS, names);
    glGenQueries(OBJECTS, names);
    glGenTransformFeedbacks(OBJECTS, names);
    glGenBuffers(OBJECTS, names);
    glGenTextures(OBJECTS, names);
}

/* Leaves every state in which most calls are refused, or have no effect. */
static void recover(void)
{
    static const GLenum buffers[] = {GL_ARRAY_BUFFER, GL_ELEMENT_ARRAY_BUFFER, GL_PIXEL_PACK_BUFFER,
                                     GL_PIXEL_UNPACK_BUFFER};
    glEnd();
    glEndList();
    glRenderMode(GL_RENDER);
    if (modern && choose(2)) {
        glEndTransformFeedback();
        glEndConditionalRender();
        glDisable(GL_RASTERIZER_DISCARD);
    }
    if (profile == CORE && !get_integer(GL_VERTEX_ARRAY_BINDING))
        glBindVertexArray(some_object());
    for (size_t i = 0; i < sizeof buffers / sizeof *buffers; i++) {
        glUnmapBuffer(buffers[i]);
        glBindBuffer(buffers[i], 0);
    }
    if (glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE)
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
    if (choose(2)) {
        glDisable(GL_VERTEX_PROGRAM_ARB);
        glDisable(GL_FRAGMENT_PROGRAM_ARB);
        glViewport(0, 0, SIZE, SIZE);
        glLoadIdentity();
        glWindowPos2i(3, 4);
    }
}

static void make_texture(void)
{
    GLenum target = choose(2) ? GL_TEXTURE_2D : ONE_OF(GL_TEXTURE_CUBE_MAP, GL_TEXTURE_3D, GL_TEXTURE_RECTANGLE);
    GLenum format = ONE_OF(GL_RGBA, GL_RGB, GL_LUMINANCE, GL_ALPHA, GL_DEPTH_COMPONENT);
    GLenum type = format == GL_DEPTH_COMPONENT ? GL_UNSIGNED_SHORT : GL_UNSIGNED_BYTE;
    GLint internal = (GLint)(es || choose(2) ? format
                                             : ONE_OF(GL_RGBA16F, GL_SRGB8, GL_RGB5_A1, GL_INTENSITY8,
                                                      GL_COMPRESSED_RGBA_S3TC_DXT5_EXT));
    GLsizei side = 1 << choose(6);
    glActiveTexture(GL_TEXTURE0 + choose(2));
    glBindTexture(target, target == GL_TEXTURE_2D ? some_object() : 0);
    if (target == GL_TEXTURE_3D)
        glTexImage3D(target, 0, internal, side, side, 4, 0, format, type, some_pixels());
    else if (target != GL_TEXTURE_CUBE_MAP)
        glTexImage2D(target, 0, internal, side, side, 0, format, type, some_pixels());
    for (GLenum face = 0; target == GL_TEXTURE_CUBE_MAP && face < 6; face++)
        glTexImage2D(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, internal, side, side, 0, format, type, some_pixels());
    if (choose(2))
        glGenerateMipmap(target);
    else
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glEnable(target);
}

static void attach_renderbuffer(GLenum attachment, GLuint name, GLenum format, GLsizei samples)
{
    glBindRenderbuffer(GL_RENDERBUFFER, name);
    if (samples)
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, format, 16, 16);
    else
        glRenderbufferStorage(GL_RENDERBUFFER, format, 16, 16);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, attachment, GL_RENDERBUFFER, name);
}

static void make_framebuffer(void)
{
    GLuint name = some_object();
    GLsizei samples = es || choose(4) ? 0 : 4;
    glBindFramebuffer(GL_FRAMEBUFFER, name);
    if (samples || choose(2)) {
        attach_renderbuffer(GL_COLOR_ATTACHMENT0, name, ONE_OF(GL_RGBA8, GL_RGB565, GL_RGBA4), samples);
    } else {
        glBindTexture(GL_TEXTURE_2D, name);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, name, 0);
    }
    attach_renderbuffer(GL_DEPTH_ATTACHMENT, name % OBJECTS + 1, GL_DEPTH24_STENCIL8, samples);
    glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_STENCIL_ATTACHMENT, GL_RENDERBUFFER, name % OBJECTS + 1);
}

static void make_program(void)
{
    static const GLenum types[] = {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER};
    if (get_integer(GL_CURRENT_PROGRAM) && choose(4)) {
        glUseProgram(es ? (GLuint)get_integer(GL_CURRENT_PROGRAM) : 0);
        return;
    }
    GLuint program = glCreateProgram();
    for (size_t i = 0; i < 2; i++) {
        if (!es && !choose(4))
            continue;
        GLuint shader = glCreateShader(types[i]);
        const char *source = shader_source_for(types[i], es);
        glShaderSource(shader, 1, &source, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "t"), 1);
}

static void make_layered_texture(void)
{
    static const GLenum formats[] = {GL_RGBA8,     GL_RGBA8UI,           GL_R32I,   GL_R11F_G11F_B10F,
                                     GL_RG8_SNORM, GL_DEPTH32F_STENCIL8, GL_RGB9_E5};
    GLenum format = one_of(formats, sizeof formats / sizeof *formats);
    GLenum attachment = format == GL_DEPTH32F_STENCIL8 ? GL_DEPTH_STENCIL_ATTACHMENT : GL_COLOR_ATTACHMENT0 + choose(2);
    GLenum target = es || choose(3) ? GL_TEXTURE_2D_ARRAY : GL_TEXTURE_2D_MULTISAMPLE_ARRAY;
    GLuint name = 0;
    glGenTextures(1, &name);
    glBindTexture(target, name);
    if (target == GL_TEXTURE_2D_ARRAY)
        glTexStorage3D(target, 2, format, 16, 16, 3);
    else
        glTexImage3DMultisample(target, 4, format, 16, 16, 3, GL_TRUE);
    if (choose(2))
        return;
    glBindFramebuffer(GL_FRAMEBUFFER, some_object());
    if (es || choose(2))
        glFramebufferTextureLayer(GL_FRAMEBUFFER, attachment, name, 0, (GLint)choose(3));
    else
        glFramebufferTexture(GL_FRAMEBUFFER, attachment, name, 0);
}

/* Two views of one array, in any formats of its size, and transfers between them. */
static void share_texels(void)
{
    if (es)
        return;
    GLuint names[3];
    glGenTextures(3, names);
    glBindTexture(GL_TEXTURE_2D_ARRAY, names[0]);
    bool blocks = choose(4) == 0;
    for (size_t i = 0; i < 3; i++) {
        GLenum format = blocks ? ONE_OF(GL_COMPRESSED_RG_RGTC2, GL_COMPRESSED_SIGNED_RG_RGTC2)
                               : ONE_OF(GL_RGBA8, GL_SRGB8_ALPHA8, GL_R32UI, GL_RG16, GL_RGB9_E5, GL_RGBA8_SNORM);
        if (i == 0)
            glTexStorage3D(GL_TEXTURE_2D_ARRAY, 3, format, 16, 16, 7);
        else
            glTextureView(names[i], GL_TEXTURE_2D, names[0], format, choose(2), 2, choose(7), 1);
    }
    glClearTexSubImage(names[1], 0, 0, 0, 0, 4 << choose(3), 16, 1, GL_RGBA, GL_UNSIGNED_BYTE, NULL);
    glCopyImageSubData(names[1], GL_TEXTURE_2D, 0, 0, 0, 0, names[2], GL_TEXTURE_2D, 0, 4, 0, 0, 4, 4, 1);
    glGenerateTextureMipmap(names[2]);
    glBindTexture(GL_TEXTURE_2D, names[1]);
    glFramebufferTexture(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, names[2], 0);
    glDeleteTextures(1, &names[choose(3)]);
}

static void make_modern_program(void)
{
    static const GLenum types[] = {GL_VERTEX_SHADER, GL_FRAGMENT_SHADER, GL_GEOMETRY_SHADER};
    static const char *const captured[] = {"gl_Position", "n"};
    GLuint program = glCreateProgram();
    size_t stages = es || choose(2) ? 2 : 3;
    for (size_t i = 0; i < stages; i++) {
        GLuint shader = glCreateShader(types[i]);
        const char *sources[] = {es ? "#version 300 es\n" : "#version 330\n", modern_source_for(types[i], es)};
        glShaderSource(shader, 2, sources, NULL);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
    glTransformFeedbackVaryings(program, (GLsizei)choose(3), captured,
                                ONE_OF(GL_INTERLEAVED_ATTRIBS, GL_SEPARATE_ATTRIBS));
    glLinkProgram(program);
    glUseProgram(program);
    glUniform1i(glGetUniformLocation(program, "t"), 1);
    glUniform1i(glGetUniformLocation(program, "i"), some_integer());
    fill_buffer(GL_UNIFORM_BUFFER);
    glBindBufferBase(GL_UNIFORM_BUFFER, 0, some_object());
}

static void capture_a_draw(void)
{
    GLenum mode = ONE_OF(GL_POINTS, GL_LINES, GL_TRIANGLES);
    for (GLuint i = 0; i < 2; i++) {
        fill_buffer(GL_TRANSFORM_FEEDBACK_BUFFER);
        glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, i, (GLuint)get_integer(GL_TRANSFORM_FEEDBACK_BUFFER_BINDING));
    }
    glBeginTransformFeedback(mode);
    glDrawArraysInstanced(mode, 0, (GLsizei)choose(12), (GLsizei)choose(3));
}

static void make_assembly_program(void)
{
    GLenum target = ONE_OF(GL_VERTEX_PROGRAM_ARB, GL_FRAGMENT_PROGRAM_ARB);
    GLsizei length = choose_assembly(target);
    glProgramStringARB(target, GL_PROGRAM_FORMAT_ASCII_ARB, length, chosen_assembly());
    glEnable(target);
}

static void set_arrays(void)
{
    if (profile == CORE || choose(2))
        fill_buffer(GL_ARRAY_BUFFER);
    if (choose(2))
        fill_buffer(GL_ELEMENT_ARRAY_BUFFER);
    glVertexPointer(3, GL_FLOAT, 0, some_array());
    glEnableClientState(GL_VERTEX_ARRAY);
    GLuint index = profile == COMPATIBILITY ? 1 : choose(2);
    glVertexAttribPointer(index, 4, GL_FLOAT, GL_FALSE, 0, some_array());
    glEnableVertexAttribArray(index);
}

static void draw_arrays(void)
{
    GLenum mode = choose(es ? GL_QUADS : modern ? GL_TRIANGLE_STRIP_ADJACENCY + 1 : GL_POLYGON + 1);
    GLsizei count = some_vertex_count();
    if (choose(2))
        glDrawArrays(mode, 0, count);
    else
        glDrawElements(mode, count, GL_UNSIGNED_INT, some_indices());
}

static void draw_block(void)
{
    glBegin(choose(GL_POLYGON + 1));
    for (uint32_t left = choose(9); left; left--) {
        if (!choose(8))
            glMaterialfv(GL_FRONT, GL_DIFFUSE, some_values(FLOATS, 16));
        if (!choose(8))
            glArrayElement(some_integer());
        glColor4fv(some_values(FLOATS, 16));
        glVertex3fv(some_values(FLOATS, 12));
    }
    if (choose(8))
        glEnd();
}

static void start_list(void)
{
    GLuint name = some_object();
    glNewList(name, ONE_OF(GL_COMPILE, GL_COMPILE_AND_EXECUTE));
}

static void call_list(void)
{
    glCallList(some_list_to_call());
}

static void change_render_mode(void)
{
    glSelectBuffer(some_size(), some_room());
    glFeedbackBuffer(some_size(), GL_4D_COLOR_TEXTURE, some_room());
    glRenderMode(ONE_OF(GL_SELECT, GL_FEEDBACK));
}

void make_some_move(void)
{
    enum { GL = 1 << COMPATIBILITY, SHADERS = GL | 1 << ES2 | 1 << CORE, ALL = SHADERS | 1 << ES1, MODERN = 1 << 4 };
#define MOVE(function, apis, weight) #function, function, apis, weight
    static const struct {
        const char *name;
        void (*make)(void);
        unsigned apis, weight;
    } moves[] = {
        {MOVE(recover, ALL, 16)},
        {MOVE(make_texture, ALL, 4)},
        {MOVE(make_framebuffer, ALL, 2)},
        {MOVE(make_program, SHADERS, 1)},
        {MOVE(make_modern_program, MODERN, 2)},
        {MOVE(make_layered_texture, MODERN, 2)},
        {MOVE(share_texels, MODERN, 1)},
        {MOVE(capture_a_draw, MODERN, 2)},
        {MOVE(make_assembly_program, GL, 1)},
        {MOVE(set_arrays, ALL, 4)},
        {MOVE(draw_arrays, ALL, 8)},
        {MOVE(draw_block, GL, 6)},
        {MOVE(start_list, GL, 3)},
        {MOVE(call_list, GL, 4)},
        {MOVE(change_render_mode, GL, 2)},
    };
#undef MOVE
    size_t i = 0;
    do {
        i = choose(sizeof moves / sizeof *moves);
    } while (!(moves[i].apis & (1U << profile | (modern ? MODERN : 0))) || choose(16) >= moves[i].weight);
    TRACE("%s\n", moves[i].name);
    moves[i].make();
}
