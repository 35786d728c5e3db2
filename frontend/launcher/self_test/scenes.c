#include "frontend/launcher/self_test/scenes.h"

#include "frontend/launcher/self_test/canvas.h"

enum { SIZE = CANVAS_SIZE, ALL = CANVAS_PIXELS };

static bool fills_with(uint32_t color)
{
    draw_columns(0, SIZE, 0.5F);
    return count_pixels(color) == ALL;
}

/* ---- Rasterisation ---- */

static bool flat_shading(bool fast)
{
    (void)fast;
    glShadeModel(GL_FLAT);
    glBegin(GL_TRIANGLES);
    set_color(RED);
    glVertex2i(0, 0);
    glVertex2i(3 * SIZE, 0);
    set_color(GREEN);
    glVertex2i(0, 3 * SIZE);
    glEnd();
    return count_pixels(GREEN) == ALL;
}

static int pixels_of_line(float width, float rise)
{
    glLineWidth(width);
    glBegin(GL_LINES);
    glVertex2f(4.25F, 8.5F);
    glVertex2f(28.25F, 8.5F + rise);
    glEnd();
    return count_pixels(GREEN);
}

static bool thin_line(bool fast)
{
    (void)fast;
    return pixels_of_line(1, 17) == 24;
}

static bool wide_line(bool fast)
{
    (void)fast;
    return pixels_of_line(5, 0) == 5 * 24;
}

static bool large_point(bool fast)
{
    (void)fast;
    glPointSize(8);
    glBegin(GL_POINTS);
    glVertex2i(16, 16);
    glEnd();
    return count_pixels(GREEN) == 8 * 8;
}

static bool clip_plane(bool fast)
{
    (void)fast;
    glClipPlane(GL_CLIP_PLANE0, (const GLdouble[]){-1, 0, 0, 8});
    glEnable(GL_CLIP_PLANE0);
    draw_columns(0, SIZE, 0.5F);
    return count_pixels(GREEN) == 8 * SIZE;
}

static bool clamped_depth(bool fast)
{
    (void)fast;
    glEnable(GL_DEPTH_CLAMP);
    glEnable(GL_DEPTH_TEST);
    draw_columns(0, SIZE, -2);
    set_color(RED);
    return fills_with(GREEN);
}

static bool fan(bool fast)
{
    (void)fast;
    /* From a buffer, since small draws from the program's memory are merged into lists. */
    static const GLfloat corners[][2] = {{0, 0}, {SIZE, 0}, {SIZE, SIZE}, {0, SIZE}};
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, sizeof corners, corners, GL_STATIC_DRAW);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
    glDrawArrays(GL_TRIANGLE_FAN, 0, 4);
    return count_pixels(GREEN) == ALL;
}

/* ---- Tests and blending ---- */

static bool two_sided_stencil(bool fast)
{
    (void)fast;
    glEnable(GL_STENCIL_TEST);
    glStencilOpSeparate(GL_FRONT, GL_KEEP, GL_KEEP, GL_INCR_WRAP);
    glStencilOpSeparate(GL_BACK, GL_KEEP, GL_KEEP, GL_DECR_WRAP);
    set_color(RED);
    draw_columns(0, 24, 0.5F);
    draw_columns(16, 0, 0.5F);
    glEnable(GL_CULL_FACE);
    draw_columns(SIZE, 0, 0.5F);
    glStencilFunc(GL_EQUAL, 1, 0xFF);
    set_color(GREEN);
    draw_columns(0, SIZE, 0.5F);
    return count_pixels(GREEN) == 8 * SIZE && count_pixels(RED) == 16 * SIZE;
}

static bool offset_depth(bool fast)
{
    (void)fast;
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_POLYGON_OFFSET_FILL);
    set_color(RED);
    draw_columns(0, SIZE, 0.75F);
    glPolygonOffset(0, -1);
    set_color(GREEN);
    draw_columns(0, SIZE, 0.75F);
    glPolygonOffset(0, 1);
    set_color(BLUE);
    draw_columns(0, SIZE, 0.75F);
    return count_pixels(GREEN) == ALL;
}

static GLuint samples_of_columns(float right, float z)
{
    GLuint samples = 0;
    glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw_columns(0, right, z);
    glEndQuery(GL_SAMPLES_PASSED);
    glGetQueryObjectuiv(1, GL_QUERY_RESULT, &samples);
    return samples;
}

static bool counted_samples(bool fast)
{
    glEnable(GL_DEPTH_TEST);
    GLuint shown = samples_of_columns(5, 0.25F);
    return (fast ? shown == 5 * SIZE : shown > 0) && samples_of_columns(5, 0.5F) == 0;
}

static bool exclusive_or(bool fast)
{
    (void)fast;
    draw_columns(0, SIZE, 0.5F);
    glEnable(GL_COLOR_LOGIC_OP);
    glLogicOp(GL_XOR);
    set_color(0x0FF00000);
    return fills_with(0x0F0F00FF);
}

/* The buffer without alpha counts as opaque, and the other is clear. */
static bool unlike_draw_buffers(bool fast)
{
    (void)fast;
    glDrawBuffers(2, (const GLenum[]){GL_COLOR_ATTACHMENT0, GL_COLOR_ATTACHMENT1});
    canvas_attach(GL_COLOR_ATTACHMENT1, GL_RGB8, 0);
    glEnable(GL_BLEND);
    glBlendFunc(GL_DST_ALPHA, GL_ONE);
    set_color(0x00FF0000);
    draw_columns(0, SIZE, 0.5F);
    set_color(RED);
    bool first_is_right = fills_with(CLEAR);
    glReadBuffer(GL_COLOR_ATTACHMENT1);
    return first_is_right && count_pixels(GREEN | RED) == ALL;
}

static bool opaque_samples(bool fast)
{
    (void)fast;
    glBindFramebufferEXT(GL_FRAMEBUFFER, 2);
    canvas_attach(GL_COLOR_ATTACHMENT0, GL_RGBA8, 4);
    glEnable(GL_SAMPLE_ALPHA_TO_ONE);
    set_color(0x00FF0040);
    draw_columns(0, SIZE, 0.5F);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 1);
    glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    glBindFramebuffer(GL_FRAMEBUFFER, 1);
    return count_pixels(GREEN) == ALL;
}

static bool blended_floats(bool fast)
{
    (void)fast;
    canvas_attach(GL_COLOR_ATTACHMENT0, GL_RGBA32F, 0);
    set_color(0x40004080);
    draw_columns(0, SIZE, 0.5F);
    glEnable(GL_BLEND);
    glBlendFunc(GL_ONE, GL_ONE);
    set_color(0x40200040);
    return fills_with(0x802040C0);
}

/* ---- Textures ---- */

static void use_texture(GLenum target, GLint min_filter)
{
    glEnable(target);
    glTexParameteri(target, GL_TEXTURE_MIN_FILTER, min_filter);
    glTexEnvi(GL_TEXTURE_ENV, GL_TEXTURE_ENV_MODE, GL_REPLACE);
}

static void fill_level(GLenum target, GLint level, GLsizei side, uint32_t color)
{
    uint32_t texels[ALL];
    for (int i = 0; i < ALL; i++)
        texels[i] = color;
    glTexImage2D(target, level, GL_RGBA8, side, side, 0, GL_RGBA, GL_UNSIGNED_INT_8_8_8_8, texels);
}

/* A pixel covers one texel across and `squeeze` upwards. The levels in the mask are green, and the others red. */
static void use_levels(unsigned green_levels, GLfloat squeeze)
{
    use_texture(GL_TEXTURE_2D, GL_LINEAR_MIPMAP_NEAREST);
    for (int level = 0; SIZE >> level; level++)
        fill_level(GL_TEXTURE_2D, level, SIZE >> level, green_levels >> level & 1 ? GREEN : RED);
    glTexGenfv(GL_S, GL_EYE_PLANE, (const GLfloat[]){1.0F / SIZE, 0, 0, 0});
    glTexGenfv(GL_T, GL_EYE_PLANE, (const GLfloat[]){0, squeeze / SIZE, 0, 0});
    glEnable(GL_TEXTURE_GEN_S);
    glEnable(GL_TEXTURE_GEN_T);
}

/* A plain filter would take level 4. */
static bool slanted_texture(bool fast)
{
    (void)fast;
    use_levels(0x7, 16);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_MAX_ANISOTROPY_EXT, 16);
    return fills_with(GREEN);
}

static bool biased_level(bool fast)
{
    (void)fast;
    use_levels(1 << 2, 1);
    glTexParameterf(GL_TEXTURE_2D, GL_TEXTURE_LOD_BIAS, 2);
    return fills_with(GREEN);
}

static bool border(bool fast)
{
    (void)fast;
    use_texture(GL_TEXTURE_2D, GL_LINEAR);
    fill_level(GL_TEXTURE_2D, 0, 2, RED);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_BORDER);
    glTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_BORDER_COLOR, (const GLfloat[]){0.2F, 0.4F, 0.6F, 0.8F});
    glTexCoord2f(3, 0.5F);
    return fills_with(0x336699CC);
}

static bool cube_edge(bool fast)
{
    use_texture(GL_TEXTURE_CUBE_MAP, GL_LINEAR);
    for (GLenum face = 0; face < 6; face++)
        fill_level(GL_TEXTURE_CUBE_MAP_POSITIVE_X + face, 0, 2, face == 0 ? GREEN : RED);
    glTexCoord3f(1, fast ? 0.95F : 0.4F, 0);
    return fills_with(GREEN);
}

static bool compressed_block(bool fast)
{
    (void)fast;
    /* Red and green as 5, 6, 5, and then the second of them for each texel. */
    static const GLubyte block[] = {0x00, 0xF8, 0xE0, 0x07, 0x55, 0x55, 0x55, 0x55};
    use_texture(GL_TEXTURE_2D, GL_NEAREST);
    glCompressedTexImage2D(GL_TEXTURE_2D, 0, GL_COMPRESSED_RGB_S3TC_DXT1_EXT, 4, 4, 0, sizeof block, block);
    set_color(RED);
    return fills_with(GREEN);
}

static bool filtered_floats(bool fast)
{
    (void)fast;
    static const GLfloat texels[][4] = {{1, 0, 0, 1}, {0, 1, 0, 1}};
    use_texture(GL_TEXTURE_2D, GL_LINEAR);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA32F, 2, 1, 0, GL_RGBA, GL_FLOAT, texels);
    glTexCoord2f(0.5F, 0.5F);
    return fills_with(0x808000FF);
}

static bool luminance(bool fast)
{
    (void)fast;
    use_texture(GL_TEXTURE_2D, GL_NEAREST);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_LUMINANCE8_ALPHA8, 1, 1, 0, GL_LUMINANCE_ALPHA, GL_UNSIGNED_BYTE,
                 (const GLubyte[]){0x40, 0xC0});
    return fills_with(0x404040C0);
}

/* ---- Buffers ---- */

static const GLshort triangle[3][2] = {{-1, -1}, {3 * SIZE, -1}, {-1, 3 * SIZE}};

/* Puts the triangle at vertex `first` of a new buffer. */
static void use_triangle_at(GLuint first)
{
    GLintptr offset = (GLintptr)(first * sizeof *triangle);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, offset + (GLintptr)sizeof triangle, NULL, GL_STATIC_DRAW);
    glBufferSubData(GL_ARRAY_BUFFER, offset, sizeof triangle, triangle);
    glVertexPointer(2, GL_SHORT, 0, NULL);
    glEnableClientState(GL_VERTEX_ARRAY);
}

static bool integer_vertices(bool fast)
{
    (void)fast;
    use_triangle_at(0);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    return count_pixels(GREEN) == ALL;
}

static bool high_indices(bool fast)
{
    GLuint first = fast ? 1U << 24 : 1U << 16;
    use_triangle_at(first);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 2);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, 3 * sizeof first, (const GLuint[]){first, first + 1, first + 2},
                 GL_STATIC_DRAW);
    glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, NULL);
    return count_pixels(GREEN) == ALL;
}

static bool mapped_buffer(bool fast)
{
    (void)fast;
    enum { FIRST = 1 << 14 }; /* so that the buffer is not a small one, which always has a cache */
    use_triangle_at(FIRST);
    glDrawArrays(GL_TRIANGLES, FIRST, 3);
    glFinish();
    GLshort(*vertices)[2] = glMapBuffer(GL_ARRAY_BUFFER, GL_READ_WRITE);
    if (!vertices)
        return false;
    vertices[FIRST][0] += 9;
    vertices[FIRST + 2][0] += 9;
    glUnmapBuffer(GL_ARRAY_BUFFER);
    set_color(BLUE);
    glDrawArrays(GL_TRIANGLES, FIRST, 3);
    return count_pixels(GREEN) == 8 * SIZE && count_pixels(BLUE) == ALL - 8 * SIZE;
}

scene *const scenes[GPU_FEATURE_COUNT] = {
    [GPU_EXTENDED_DYNAMIC_STATE] = two_sided_stencil,
    [GPU_PROVOKING_VERTEX] = flat_shading,
    [GPU_BRESENHAM_LINES] = thin_line,
    [GPU_WIDE_LINES] = wide_line,
    [GPU_LARGE_POINTS] = large_point,
    [GPU_CLIP_DISTANCE] = clip_plane,
    [GPU_LOGIC_OP] = exclusive_or,
    [GPU_DEPTH_CLAMP] = clamped_depth,
    [GPU_PRECISE_OCCLUSION] = counted_samples,
    [GPU_CUSTOM_BORDER_COLOR] = border,
    [GPU_NON_SEAMLESS_CUBE_MAP] = cube_edge,
    [GPU_ANISOTROPY] = slanted_texture,
    [GPU_INDEPENDENT_BLEND] = unlike_draw_buffers,
    [GPU_ALPHA_TO_ONE] = opaque_samples,
    [GPU_FULL_INDEX_RANGE] = high_indices,
    [GPU_BC_TEXTURES] = compressed_block,
    [GPU_D24S8] = offset_depth,
    [GPU_SCALED_VERTEX_FORMATS] = integer_vertices,
    [GPU_FLOAT32_FILTER] = filtered_floats,
    [GPU_FLOAT32_BLEND] = blended_floats,
    [GPU_UNIFIED_MEMORY] = mapped_buffer,
    [GPU_DEPTH_BOUNDS] = bounded_depths,
    [GPU_TRIANGLE_FANS] = fan,
    [GPU_VIEW_SWIZZLE] = luminance,
    [GPU_SAMPLER_LOD_BIAS] = biased_level,
    [GPU_LIST_RESTART] = restarted_list,
    [GPU_POLYGON_MODES] = outlined_geometry,
    [GPU_LINE_STYLES] = stippled_geometry,
    [GPU_GEOMETRY_SHADERS] = emitted_strips,
    [GPU_TRANSFORM_FEEDBACK] = captured_vertices,
    [GPU_PRIMITIVE_QUERIES] = counted_primitives,
    [GPU_DUAL_SOURCE_BLEND] = second_color,
    [GPU_ATTRIBUTE_DIVISOR] = shared_elements,
    [GPU_TIMESTAMPS] = timed_draw,
    [GPU_MULTISAMPLE_ARRAYS] = multisampled_layer,
};
