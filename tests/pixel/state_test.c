/* Initial values, conversions, errors and the attribute stacks. */
#include "tests/support/fixture.h"

#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static void check_floats(GLenum name, const GLfloat *expected, size_t count)
{
    GLfloat values[16];
    glGetFloatv(name, values);
    for (size_t i = 0; i < count; i++)
        assert_float_equal(values[i], expected[i], 1e-6F);
}

#define assert_floats(name, ...) check_floats(name, (GLfloat[]){__VA_ARGS__}, COUNT(((GLfloat[]){__VA_ARGS__})))

TEST(initial_values_are_the_specification_s)
{
    const GLint expected[][2] = {
        {GL_STENCIL_FUNC, GL_ALWAYS},
        {GL_STENCIL_WRITEMASK, -1},
        {GL_STENCIL_BACK_VALUE_MASK, -1},
        {GL_STENCIL_BACK_FAIL, GL_KEEP},
        {GL_STENCIL_BITS, 8},
        {GL_DEPTH_FUNC, GL_LESS},
        {GL_DEPTH_CLEAR_VALUE, INT32_MAX},
        {GL_BLEND_SRC, GL_ONE},
        {GL_BLEND_DST_ALPHA, GL_ZERO},
        {GL_LOGIC_OP_MODE, GL_COPY},
        {GL_MATRIX_MODE, GL_MODELVIEW},
        {GL_MODELVIEW_STACK_DEPTH, 1},
        {GL_CULL_FACE_MODE, GL_BACK},
        {GL_FRONT_FACE, GL_CCW},
        {GL_SHADE_MODEL, GL_SMOOTH},
        {GL_FOG_MODE, GL_EXP},
        {GL_FOG_HINT, GL_DONT_CARE},
        {GL_LINE_STIPPLE_PATTERN, 0xFFFF},
        {GL_UNPACK_ALIGNMENT, 4},
        {GL_RENDER_MODE, GL_RENDER},
        {GL_ACTIVE_TEXTURE, GL_TEXTURE0},
        {GL_CURRENT_INDEX, 1},
        {GL_EDGE_FLAG, GL_TRUE},
        {GL_PIXEL_MAP_A_TO_A_SIZE, 1},
        {GL_DITHER, GL_TRUE},
        {GL_MULTISAMPLE, GL_TRUE},
        {GL_INDEX_WRITEMASK, -1},
    };
    for (size_t i = 0; i < COUNT(expected); i++)
        assert_int_equal(get_integer(expected[i][0]), expected[i][1]);
    assert_floats(GL_VIEWPORT, 0, 0, SIZE, SIZE);
    assert_floats(GL_CURRENT_NORMAL, 0, 0, 1);
    assert_floats(GL_CURRENT_RASTER_POSITION, 0, 0, 0, 1);
    assert_floats(GL_LIGHT_MODEL_AMBIENT, 0.2F, 0.2F, 0.2F, 1);
    assert_floats(GL_MAP2_GRID_DOMAIN, 0, 1, 0, 1);
    assert_floats(GL_TEXTURE_MATRIX, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1);
}

TEST(queries_convert_between_types)
{
    glClearColor(1, 0.5F, -3, 0);
    glLineWidth(2.6F);
    GLint color[4];
    glGetIntegerv(GL_COLOR_CLEAR_VALUE, color);
    assert_memory_equal(color, ((GLint[]){INT32_MAX, 1 << 30, 0, 0}), sizeof color);
    assert_int_equal(get_integer(GL_LINE_WIDTH), 3);
    GLboolean flags[5] = {[4] = 9};
    glGetBooleanv(GL_COLOR_CLEAR_VALUE, flags);
    assert_memory_equal(flags, ((GLboolean[]){1, 1, 0, 0, 9}), sizeof flags);
}

TEST(stencil_queries_follow_the_active_face_and_clamp_the_reference)
{
    glStencilFuncSeparate(GL_FRONT, GL_LESS, 300, 1);
    glStencilFuncSeparate(GL_BACK, GL_GREATER, -4, 2);
    assert_int_equal(get_integer(GL_STENCIL_REF), 255);
    assert_int_equal(get_integer(GL_STENCIL_BACK_REF), 0);
    glActiveStencilFaceEXT(GL_BACK);
    glStencilFunc(GL_EQUAL, 7, 3);
    assert_int_equal(get_integer(GL_STENCIL_FUNC), GL_EQUAL);
    assert_int_equal(get_integer(GL_STENCIL_BACK_FUNC), GL_GREATER);
    glActiveStencilFaceEXT(GL_FRONT);
    assert_int_equal(get_integer(GL_STENCIL_VALUE_MASK), 1);
}

TEST(positions_and_planes_are_kept_in_eye_coordinates)
{
    glTranslatef(1, 2, 3);
    glLightfv(GL_LIGHT1, GL_POSITION, (GLfloat[]){1, 1, 1, 1});
    glLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, (GLfloat[]){1, 0, 0});
    glClipPlane(GL_CLIP_PLANE2, (GLdouble[]){0, 1, 0, 0});
    glLoadIdentity();
    GLfloat values[4];
    glGetLightfv(GL_LIGHT1, GL_POSITION, values);
    assert_memory_equal(values, ((GLfloat[]){2, 3, 4, 1}), sizeof values);
    glGetLightfv(GL_LIGHT1, GL_SPOT_DIRECTION, values);
    assert_memory_equal(values, ((GLfloat[]){1, 0, 0, 1}), sizeof values);
    GLdouble plane[4];
    glGetClipPlane(GL_CLIP_PLANE2, plane);
    assert_true(plane[1] == 1 && plane[3] == -2);
}

static GLfloat diffuse_red(GLenum face)
{
    GLfloat color[4];
    glGetMaterialfv(face, GL_DIFFUSE, color);
    return color[0];
}

TEST(a_material_keeps_the_colour_that_it_last_tracked)
{
    glColorMaterial(GL_FRONT, GL_DIFFUSE);
    glPushAttrib(GL_ENABLE_BIT);
    glEnable(GL_COLOR_MATERIAL);
    glColor3f(0.25F, 0, 0);
    glPopAttrib();
    glColor3f(0.5F, 0, 0);
    assert_true(diffuse_red(GL_FRONT) == 0.25F);

    glEnable(GL_COLOR_MATERIAL);
    glMaterialfv(GL_FRONT_AND_BACK, GL_DIFFUSE, (GLfloat[]){1, 1, 1, 1});
    glDisable(GL_COLOR_MATERIAL);
    glColor3f(0, 0, 0);
    assert_true(diffuse_red(GL_FRONT) == 0.5F);
    assert_true(diffuse_red(GL_BACK) == 1);
}

TEST(the_polygon_stipple_obeys_the_storage_modes)
{
    GLubyte pattern[128] = {0x80, [127] = 0x03};
    glPolygonStipple(pattern);
    glPixelStorei(GL_PACK_LSB_FIRST, GL_TRUE);
    glGetPolygonStipple(pattern);
    assert_memory_equal(pattern, ((GLubyte[128]){0x01, [127] = 0xC0}), sizeof pattern);
}

/* Every value that glGet knows, found by asking for every enum. */
enum { NAME_LIMIT = 0x9400, MOST_NAMES = 1024 };

struct snapshot {
    GLdouble values[MOST_NAMES][16];
    GLfloat others[6][4];
    GLubyte stipple[128];
};

static GLenum known_names[MOST_NAMES];
static size_t known_count;

static void take_snapshot(struct snapshot *snapshot)
{
    bool searching = known_count == 0;
    for (GLenum name = 0; searching && name < NAME_LIMIT; name++) {
        glGetDoublev(name, snapshot->values[0]);
        if (glGetError() == GL_NO_ERROR && name != GL_TIMESTAMP)
            known_names[known_count++] = name;
    }
    memset(snapshot, 0, sizeof *snapshot);
    for (size_t i = 0; i < known_count; i++)
        glGetDoublev(known_names[i], snapshot->values[i]);
    glGetLightfv(GL_LIGHT3, GL_SPOT_CUTOFF, snapshot->others[0]);
    glGetMaterialfv(GL_BACK, GL_SHININESS, snapshot->others[1]);
    glGetTexEnvfv(GL_TEXTURE_ENV, GL_RGB_SCALE, snapshot->others[2]);
    glGetTexEnvfv(GL_POINT_SPRITE, GL_COORD_REPLACE, snapshot->others[3]);
    glGetTexGenfv(GL_R, GL_TEXTURE_GEN_MODE, snapshot->others[4]);
    glGetTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, snapshot->others[5]);
    glGetPolygonStipple(snapshot->stipple);
}

/* Returns the first name whose value differs, GL_TRUE for other state, or 0. */
static GLenum difference_from(const struct snapshot *before)
{
    static struct snapshot now;
    take_snapshot(&now);
    for (size_t i = 0; i < known_count; i++)
        if (memcmp((const void *)now.values[i], (const void *)before->values[i], sizeof now.values[i]) != 0)
            return known_names[i];
    return memcmp((const void *)&now, (const void *)before, sizeof now) != 0;
}

#define assert_refused(error, call) \
    do {                            \
        call;                       \
        assert_gl_error(error);     \
    } while (0)

TEST(errors_change_no_state)
{
    static struct snapshot before;
    take_snapshot(&before);
    assert_refused(GL_INVALID_ENUM, glEnable(GL_DEPTH_FUNC));
    assert_refused(GL_INVALID_ENUM, glEnable(0xFFFFFFFF));
    assert_refused(GL_INVALID_ENUM, glBlendFuncSeparate(GL_ZERO, GL_ONE, GL_ZERO, GL_LESS));
    assert_refused(GL_INVALID_ENUM, glBlendEquationSeparate(GL_MIN, GL_ONE));
    assert_refused(GL_INVALID_ENUM, glAlphaFunc(GL_ONE, 1));
    assert_refused(GL_INVALID_ENUM, glDepthFunc(GL_KEEP));
    assert_refused(GL_INVALID_ENUM, glPolygonMode(GL_FRONT, GL_LINES));
    assert_refused(GL_INVALID_ENUM, glHint(GL_DEPTH_FUNC, GL_NICEST));
    assert_refused(GL_INVALID_ENUM, glFogf(GL_FOG_COLOR, 1));
    assert_refused(GL_INVALID_ENUM, glLightf(GL_LIGHT0 + 8, GL_SPOT_CUTOFF, 1));
    assert_refused(GL_INVALID_ENUM, glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_SPHERE_MAP));
    assert_refused(GL_INVALID_ENUM, glTexEnvi(GL_TEXTURE_ENV, GL_COMBINE_ALPHA, GL_DOT3_RGB));
    assert_refused(GL_INVALID_ENUM, glMatrixMode(GL_COLOR));
    assert_refused(GL_INVALID_VALUE, glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 91));
    assert_refused(GL_INVALID_VALUE, glMaterialf(GL_BACK, GL_SHININESS, 129));
    assert_refused(GL_INVALID_VALUE, glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 3));
    assert_refused(GL_INVALID_VALUE, glViewport(1, 1, -1, 1));
    assert_refused(GL_INVALID_VALUE, glScissor(1, 1, 1, -1));
    assert_refused(GL_INVALID_VALUE, glLineWidth(0));
    assert_refused(GL_INVALID_VALUE, glPointParameterf(GL_POINT_SIZE_MIN, -1));
    assert_refused(GL_INVALID_VALUE, glFrustum(-1, 1, -1, 1, 0, 1));
    assert_refused(GL_INVALID_VALUE, glOrtho(1, 1, 0, 1, 0, 1));
    assert_refused(GL_INVALID_VALUE, glMapGrid2f(3, 0, 2, 0, 0, 1));
    assert_refused(GL_INVALID_OPERATION, glRenderMode(GL_SELECT));
    assert_refused(GL_STACK_UNDERFLOW, glPopMatrix());
    assert_refused(GL_STACK_UNDERFLOW, glPopAttrib());
    assert_refused(GL_STACK_UNDERFLOW, glPopClientAttrib());
    glActiveTexture(GL_TEXTURE8);
    assert_refused(GL_INVALID_OPERATION, glEnable(GL_TEXTURE_2D));
    glActiveTexture(GL_TEXTURE0);
    assert_int_equal(difference_from(&before), 0);
}

TEST(an_array_draw_in_a_list_is_refused_whole_inside_begin)
{
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, (GLfloat[]){-1, -1, 3, -1, -1, 3});
    glNewList(1, GL_COMPILE);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEndList();
    glBegin(GL_TRIANGLES);
    glCallList(1);
    assert_refused(GL_INVALID_OPERATION, glEnd());

    glNewList(2, GL_COMPILE_AND_EXECUTE);
    glBegin(GL_TRIANGLES);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glEnd();
    assert_refused(GL_INVALID_OPERATION, glEndList());
    assert_refused(GL_INVALID_OPERATION, glCallList(2));
    assert_color(4, 4, 0);
}

static void change_fragment_groups(GLbitfield groups)
{
    if (groups & GL_ACCUM_BUFFER_BIT)
        glClearAccum(1, 0, 0, 0);
    if (groups & GL_COLOR_BUFFER_BIT) {
        glEnable(GL_ALPHA_TEST);
        glEnable(GL_BLEND);
        glDisable(GL_DITHER);
        glEnable(GL_COLOR_LOGIC_OP);
        glAlphaFunc(GL_LESS, 0.5F);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE);
        glBlendEquation(GL_MAX);
        glLogicOp(GL_XOR);
        glBlendColor(1, 1, 1, 1);
        glClearColor(1, 0, 1, 0);
        glColorMask(0, 1, 0, 1);
        glDrawBuffer(GL_NONE);
        glIndexMask(3);
        glClearIndex(2);
    }
    if (groups & GL_DEPTH_BUFFER_BIT) {
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_EQUAL);
        glDepthMask(GL_FALSE);
        glClearDepth(0.5);
    }
    if (groups & GL_STENCIL_BUFFER_BIT) {
        glEnable(GL_STENCIL_TEST);
        glEnable(GL_STENCIL_TEST_TWO_SIDE_EXT);
        glClearStencil(3);
        glStencilMask(5);
        glStencilFunc(GL_LESS, 1, 2);
        glStencilOp(GL_INCR, GL_DECR, GL_ZERO);
        glActiveStencilFaceEXT(GL_BACK);
    }
    if (groups & GL_SCISSOR_BIT) {
        glEnable(GL_SCISSOR_TEST);
        glScissor(1, 2, 3, 4);
    }
    if (groups & GL_MULTISAMPLE_BIT) {
        glDisable(GL_MULTISAMPLE);
        glEnable(GL_SAMPLE_COVERAGE);
        glSampleCoverage(0.5F, GL_TRUE);
    }
    if (groups & GL_FOG_BIT) {
        glEnable(GL_FOG);
        glEnable(GL_COLOR_SUM);
        glFogi(GL_FOG_MODE, GL_LINEAR);
        glFogf(GL_FOG_START, 3);
    }
    if (groups & GL_PIXEL_MODE_BIT) {
        glPixelTransferf(GL_BLUE_BIAS, 1);
        glPixelZoom(2, 3);
        glReadBuffer(GL_NONE);
    }
    if (groups & GL_TEXTURE_BIT) {
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP);
        glBindTexture(GL_TEXTURE_3D, 5);
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_TEXTURE_GEN_T);
        glTexEnvf(GL_TEXTURE_ENV, GL_RGB_SCALE, 2);
        glTexGeni(GL_R, GL_TEXTURE_GEN_MODE, GL_NORMAL_MAP);
        glActiveTexture(GL_TEXTURE2);
    }
}

static void change_vertex_groups(GLbitfield groups)
{
    if (groups & GL_CURRENT_BIT) {
        glColor3f(0, 1, 0);
        glNormal3f(1, 0, 0);
        glTexCoord1f(3);
        glEdgeFlag(GL_FALSE);
        glWindowPos2i(3, 4);
    }
    if (groups & GL_ENABLE_BIT) {
        glEnable(GL_LIGHT7);
        glEnable(GL_CLIP_PLANE5);
        glEnable(GL_VERTEX_PROGRAM_TWO_SIDE);
        glEnable(GL_TEXTURE_1D);
    }
    if (groups & GL_EVAL_BIT) {
        glEnable(GL_MAP2_VERTEX_4);
        glEnable(GL_AUTO_NORMAL);
        glMapGrid1f(4, 2, 3);
        glMapGrid2f(4, 2, 3, 5, 6, 7);
    }
    if (groups & GL_HINT_BIT) {
        glHint(GL_FOG_HINT, GL_NICEST);
        glHint(GL_GENERATE_MIPMAP_HINT, GL_FASTEST);
    }
    if (groups & GL_LIGHTING_BIT) {
        glEnable(GL_LIGHTING);
        glEnable(GL_LIGHT3);
        glLightf(GL_LIGHT3, GL_SPOT_CUTOFF, 30);
        glShadeModel(GL_FLAT);
        glMaterialf(GL_BACK, GL_SHININESS, 9);
        glColorMaterial(GL_BACK, GL_EMISSION);
        glEnable(GL_COLOR_MATERIAL);
        glLightModeli(GL_LIGHT_MODEL_TWO_SIDE, 1);
        glProvokingVertex(GL_FIRST_VERTEX_CONVENTION);
    }
    if (groups & GL_LINE_BIT) {
        glEnable(GL_LINE_SMOOTH);
        glLineWidth(3);
        glLineStipple(2, 0xF0);
    }
    if (groups & GL_LIST_BIT)
        glListBase(4);
    if (groups & GL_POINT_BIT) {
        glEnable(GL_POINT_SPRITE);
        glPointSize(3);
        glTexEnvi(GL_POINT_SPRITE, GL_COORD_REPLACE, GL_TRUE);
    }
    if (groups & GL_POLYGON_BIT) {
        glEnable(GL_CULL_FACE);
        glFrontFace(GL_CW);
        glPolygonMode(GL_BACK, GL_LINE);
        glPolygonOffset(1, 2);
    }
    if (groups & GL_POLYGON_STIPPLE_BIT)
        glPolygonStipple((GLubyte[128]){1});
    if (groups & GL_TRANSFORM_BIT) {
        glMatrixMode(GL_PROJECTION);
        glEnable(GL_NORMALIZE);
        glEnable(GL_CLIP_PLANE1);
        glEnable(GL_DEPTH_CLAMP);
    }
    if (groups & GL_VIEWPORT_BIT) {
        glViewport(1, 2, 3, 4);
        glDepthRange(0.5, 0.25);
    }
}

static void change_groups(GLbitfield groups)
{
    change_vertex_groups(groups);
    change_fragment_groups(groups);
}

static const GLbitfield all_groups = 0xFFFFF | GL_MULTISAMPLE_BIT;

TEST(every_group_pops_what_was_pushed)
{
    static struct snapshot before;
    take_snapshot(&before);
    for (GLbitfield rest = all_groups; rest; rest &= rest - 1) {
        GLbitfield group = rest & -rest;
        glPushAttrib(group);
        change_groups(group);
        glPopAttrib();
        assert_int_equal(difference_from(&before), 0);
    }
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    change_groups(all_groups);
    glPopAttrib();
    assert_int_equal(difference_from(&before), 0);
}

TEST(a_group_leaves_the_state_of_the_others)
{
    static struct snapshot changed;
    const GLbitfield disjoint_groups = all_groups & ~GL_ENABLE_BIT;
    for (GLbitfield rest = disjoint_groups; rest; rest &= rest - 1) {
        GLbitfield group = rest & -rest;
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        change_groups(disjoint_groups & ~group);
        take_snapshot(&changed);
        glPopAttrib();

        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushAttrib(group);
        change_groups(disjoint_groups & ~group);
        glPopAttrib();
        assert_int_equal(difference_from(&changed), 0);
        glPopAttrib();
    }
}

TEST(client_groups_pop_what_was_pushed)
{
    static struct snapshot before;
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 3);
    take_snapshot(&before);
    glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    glPixelStorei(GL_PACK_ALIGNMENT, 1);
    glPixelStorei(GL_UNPACK_SKIP_ROWS, 2);
    glBindBuffer(GL_PIXEL_UNPACK_BUFFER, 0);
    glBindBuffer(GL_ARRAY_BUFFER, 4);
    glEnableClientState(GL_NORMAL_ARRAY);
    glColorPointer(3, GL_SHORT, 10, NULL);
    glPopClientAttrib();
    assert_int_equal(difference_from(&before), 0);

    glPushClientAttrib(GL_CLIENT_PIXEL_STORE_BIT);
    glDeleteBuffers(1, (GLuint[]){3});
    glPopClientAttrib();
    assert_int_equal(get_integer(GL_PIXEL_UNPACK_BUFFER_BINDING), 0);
}

TEST(stacks_stop_at_their_stated_depths)
{
    for (GLint i = 0; i < get_integer(GL_MAX_ATTRIB_STACK_DEPTH); i++) {
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
    }
    for (GLint i = 1; i < get_integer(GL_MAX_MODELVIEW_STACK_DEPTH); i++)
        glPushMatrix();
    assert_gl_error(GL_NO_ERROR);
    assert_refused(GL_STACK_OVERFLOW, glPushAttrib(0));
    assert_refused(GL_STACK_OVERFLOW, glPushClientAttrib(0));
    assert_refused(GL_STACK_OVERFLOW, glPushMatrix());
}

TEST(popped_state_reaches_the_next_draw)
{
    use_pixel_coordinates();
    glPushAttrib(GL_ALL_ATTRIB_BITS);
    glPushMatrix();
    glTranslatef(8, 0, 0);
    glColorMask(1, 0, 0, 1);
    glEnable(GL_SCISSOR_TEST);
    glScissor(8, 0, 4, 4);
    draw_rectangle(0, 0, 8, 8, 0);
    glPopMatrix();
    glPopAttrib();
    draw_rectangle(0, 0, 8, 8, 0);
    assert_color(9, 1, 0xFF0000FF);
    assert_color(6, 6, 0xFFFFFFFF);
    assert_color(14, 6, 0);
}

TEST(redundant_calls_and_pops_do_not_split_a_run_of_draws)
{
    use_pixel_coordinates();
    glFinish();
    uint64_t before = read_counter("draws");
    for (int i = 0; i < 10; i++) {
        glPushAttrib(GL_ALL_ATTRIB_BITS & ~GL_TEXTURE_BIT);
        glPushMatrix();
        glLoadIdentity();
        glDepthFunc(GL_LESS);
        glLightf(GL_LIGHT0, GL_SPOT_CUTOFF, 180);
        draw_rectangle((float)i, 0, 1, 1, 0);
        glPopMatrix();
        glPopAttrib();
    }
    glFinish();
    assert_int_equal(read_counter("draws") - before, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(initial_values_are_the_specification_s),
        GL_TEST(queries_convert_between_types),
        GL_TEST(stencil_queries_follow_the_active_face_and_clamp_the_reference),
        GL_TEST(positions_and_planes_are_kept_in_eye_coordinates),
        GL_TEST(a_material_keeps_the_colour_that_it_last_tracked),
        GL_TEST(the_polygon_stipple_obeys_the_storage_modes),
        GL_TEST(errors_change_no_state),
        GL_TEST(an_array_draw_in_a_list_is_refused_whole_inside_begin),
        GL_TEST(every_group_pops_what_was_pushed),
        GL_TEST(a_group_leaves_the_state_of_the_others),
        GL_TEST(client_groups_pop_what_was_pushed),
        GL_TEST(stacks_stop_at_their_stated_depths),
        GL_TEST(popped_state_reaches_the_next_draw),
        GL_TEST(redundant_calls_and_pops_do_not_split_a_run_of_draws),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
