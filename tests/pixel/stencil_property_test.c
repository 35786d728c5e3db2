/* Random stencil programs, checked pixel by pixel against a small model of the specification. */
#include "tests/support/stencil_scene.h"

#include <string.h>

enum { FRONT, BACK, BACK_EXT, STEPS = 260, DEEPEST_STACK = 4 };

struct face {
    GLenum function, ops[3];
    GLint reference;
    GLuint compare_mask, write_mask;
};

/* What GL_STENCIL_BUFFER_BIT saves. */
struct stencil_group {
    bool test, two_side, back_is_active;
    GLint clear_value;
    struct face faces[3];
};

struct model {
    struct stencil_group state, stack[DEEPEST_STACK];
    int stack_depth;
    bool front_is_clockwise, depth_test;
    int scissor[4];
    uint8_t stencil[SIZE][SIZE], red[SIZE][SIZE];
    float depth[SIZE][SIZE];
    uint64_t seed;
};

static const GLenum functions[] = {GL_NEVER,  GL_LESS,     GL_EQUAL,  GL_LEQUAL, GL_GREATER,
                                   GL_GEQUAL, GL_NOTEQUAL, GL_ALWAYS, GL_ALWAYS};
static const GLenum ops[] = {GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP};
static const GLint references[] = {0, 1, 2, 0x5A, 0x80, 254, 255, 256, 0x1A5, -1};
static const GLuint masks[] = {0, 1, 0x0F, 0xF0, 0xA5, 0xFF, 0x1FF, 0xF00, ~0U, ~0U};

static bool compare(GLenum function, unsigned reference, unsigned stored)
{
    bool results[] = {false,
                      (reference < stored),
                      reference == stored,
                      reference <= stored,
                      (reference > stored),
                      reference != stored,
                      reference >= stored,
                      true};
    return results[function - GL_NEVER];
}

static unsigned apply(GLenum op, unsigned stored, unsigned reference)
{
    const unsigned results[] = {stored,  0,          reference, stored + (stored < 255), stored - (stored > 0),
                                ~stored, stored + 1, stored - 1};
    size_t row = 0;
    while (ops[row] != op)
        row++;
    return results[row];
}

static void write_stencil(struct model *model, int x, int y, unsigned value, unsigned mask)
{
    model->stencil[y][x] = (uint8_t)((model->stencil[y][x] & ~mask) | (value & mask));
}

static bool in_scissor(const struct model *model, int x, int y)
{
    const int *box = model->scissor;
    return x >= box[0] && x < box[0] + box[2] && y >= box[1] && y < box[1] + box[3];
}

static void model_fragment(struct model *model, int x, int y, float depth, bool back, uint8_t red)
{
    if (!in_scissor(model, x, y))
        return;
    const struct face *face = &model->state.faces[!back ? FRONT : model->state.two_side ? BACK_EXT : BACK];
    unsigned reference = face->reference < 0 ? 0 : face->reference > 255 ? 255 : (unsigned)face->reference;
    unsigned stored = model->stencil[y][x];
    bool stencil_passes =
        !model->state.test || compare(face->function, reference & face->compare_mask, stored & face->compare_mask);
    bool depth_passes = !model->depth_test || depth < model->depth[y][x];
    if (model->state.test)
        write_stencil(model, x, y, apply(face->ops[stencil_passes ? 1 + depth_passes : 0], stored, reference),
                      face->write_mask);
    if (stencil_passes && depth_passes) {
        model->red[y][x] = red;
        model->depth[y][x] = model->depth_test ? depth : model->depth[y][x];
    }
}

/* Picks a face argument, or GL_NONE for the call that has none, and returns the sets that it reaches as bits. */
static unsigned pick_faces(struct model *model, GLenum *face)
{
    *face = RANDOM_ITEM(&model->seed, ((GLenum[]){GL_NONE, GL_NONE, GL_FRONT, GL_BACK, GL_FRONT_AND_BACK}));
    if (*face == GL_NONE && model->state.back_is_active)
        return 1 << BACK_EXT;
    return (*face == GL_BACK ? 0 : 1 << FRONT) | (*face == GL_FRONT ? 0 : 1 << BACK);
}

static void step_set_face_state(struct model *model)
{
    GLenum name = GL_NONE;
    unsigned sets = pick_faces(model, &name);
    unsigned call = random_below(&model->seed, 3);
    struct face new = {.function = RANDOM_ITEM(&model->seed, functions)};
    new.reference = RANDOM_ITEM(&model->seed, references);
    new.compare_mask = new.write_mask = RANDOM_ITEM(&model->seed, masks);
    for (int i = 0; i < 3; i++)
        new.ops[i] = RANDOM_ITEM(&model->seed, ops);

    if (call == 0 && name)
        glStencilFuncSeparate(name, new.function, new.reference, new.compare_mask);
    else if (call == 0)
        glStencilFunc(new.function, new.reference, new.compare_mask);
    else if (call == 1 && name)
        glStencilOpSeparate(name, new.ops[0], new.ops[1], new.ops[2]);
    else if (call == 1)
        glStencilOp(new.ops[0], new.ops[1], new.ops[2]);
    else if (name)
        glStencilMaskSeparate(name, new.write_mask);
    else
        glStencilMask(new.write_mask);

    for (int set = FRONT; set <= BACK_EXT; set++) {
        struct face *face = &model->state.faces[set];
        if (!(sets >> set & 1))
            continue;
        if (call == 0) {
            face->function = new.function;
            face->reference = new.reference;
            face->compare_mask = new.compare_mask;
        } else if (call == 1) {
            memcpy(face->ops, new.ops, sizeof new.ops);
        } else {
            face->write_mask = new.write_mask;
        }
    }
}

static void set_switch(GLenum name, bool *state, bool value)
{
    *state = value;
    (value ? glEnable : glDisable)(name);
}

static void step_switches(struct model *model)
{
    uint64_t *seed = &model->seed;
    set_switch(GL_STENCIL_TEST, &model->state.test, random_below(seed, 8));
    set_switch(GL_STENCIL_TEST_TWO_SIDE_EXT, &model->state.two_side, random_below(seed, 2));
    set_switch(GL_DEPTH_TEST, &model->depth_test, random_below(seed, 3));
    model->state.back_is_active = random_below(seed, 2);
    glActiveStencilFaceEXT(model->state.back_is_active ? GL_BACK : GL_FRONT);
    model->front_is_clockwise = random_below(seed, 2);
    glFrontFace(model->front_is_clockwise ? GL_CW : GL_CCW);
    for (int i = 0; i < 4; i++)
        model->scissor[i] = (int)random_below(seed, SIZE / 2) + (i < 2 ? -SIZE / 4 : 3 * SIZE / 4);
    glScissor(model->scissor[0], model->scissor[1], model->scissor[2], model->scissor[3]);
}

static void step_attribute_stack(struct model *model)
{
    if (model->stack_depth == 0 || (model->stack_depth < DEEPEST_STACK && random_below(&model->seed, 2))) {
        glPushAttrib(GL_STENCIL_BUFFER_BIT);
        model->stack[model->stack_depth++] = model->state;
    } else {
        glPopAttrib();
        model->state = model->stack[--model->stack_depth];
    }
}

static void step_clear(struct model *model)
{
    model->state.clear_value = RANDOM_ITEM(&model->seed, references);
    glClearStencil(model->state.clear_value);
    glClear(GL_STENCIL_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    for (int y = 0; y < SIZE; y++) {
        for (int x = 0; x < SIZE; x++) {
            if (!in_scissor(model, x, y))
                continue;
            write_stencil(model, x, y, (unsigned)model->state.clear_value, model->state.faces[FRONT].write_mask);
            model->depth[y][x] = 1;
        }
    }
}

static void draw_random_shape(struct model *model, bool point)
{
    uint64_t *seed = &model->seed;
    int left = (int)random_below(seed, SIZE / 2);
    int bottom = (int)random_below(seed, SIZE / 2);
    int width = point ? 1 : 1 + (int)random_below(seed, SIZE / 2);
    int height = point ? 1 : 1 + (int)random_below(seed, SIZE / 2);
    /* Each depth is used once, so no comparison rests on rounding. */
    static int serial;
    float depth = (float)(1 + (++serial * 389) % 4093) / 4096;
    bool clockwise = random_below(seed, 2);
    uint8_t red = (uint8_t)random_below(seed, 256);

    scene_color((float)red / 255, 0, 0);
    if (point)
        scene_draw(GL_POINTS, (float[]){(float)left + 0.5F, (float)bottom + 0.5F, depth}, 1);
    else
        scene_rectangle(left, bottom, width, height, depth, clockwise ? CLOCKWISE : COUNTER_CLOCKWISE);
    for (int y = bottom; y < bottom + height; y++)
        for (int x = left; x < left + width; x++)
            model_fragment(model, x, y, depth, !point && clockwise != model->front_is_clockwise, red);
}

static void step_draw(struct model *model)
{
    bool points = random_below(&model->seed, 6) == 0;
    for (int i = 0; i < 4; i++)
        draw_random_shape(model, points);
}

static void check_against_model(const struct model *model, int step)
{
    uint8_t stencil[SIZE][SIZE];
    uint8_t red[SIZE][SIZE];
    glReadPixels(0, 0, SIZE, SIZE, GL_STENCIL_INDEX, GL_UNSIGNED_BYTE, stencil);
    glReadPixels(0, 0, SIZE, SIZE, GL_RED, GL_UNSIGNED_BYTE, red);
    for (int y = 0; y < SIZE; y++)
        for (int x = 0; x < SIZE; x++)
            if (stencil[y][x] != model->stencil[y][x] || red[y][x] != model->red[y][x])
                fail_msg("by step %d, pixel %d, %d has stencil %d and red %d, not %d and %d", step, x, y, stencil[y][x],
                         red[y][x], model->stencil[y][x], model->red[y][x]);
}

/* Runs the steps in groups: directly, or compiled into a list in either mode. */
static void run_program(uint64_t seed)
{
    static void (*const steps[])(struct model *) = {
        step_set_face_state, step_set_face_state, step_set_face_state, step_set_face_state,  step_set_face_state,
        step_draw,           step_draw,           step_switches,       step_attribute_stack, step_clear,
    };
    struct model model = {.seed = seed};
    for (int set = FRONT; set <= BACK_EXT; set++)
        model.state.faces[set] = (struct face){GL_ALWAYS, {GL_KEEP, GL_KEEP, GL_KEEP}, 0, ~0U, ~0U};
    for (int i = 0; i < SIZE * SIZE; i++)
        model.depth[i / SIZE][i % SIZE] = 1;
    scene_start();
    glEnable(GL_SCISSOR_TEST);
    step_switches(&model);

    for (int step = 0; step < STEPS;) {
        GLenum mode = RANDOM_ITEM(&model.seed, ((GLenum[]){GL_NONE, GL_NONE, GL_COMPILE, GL_COMPILE_AND_EXECUTE}));
        if (mode)
            glNewList(1, mode);
        for (int end = step + 10; step < end; step++)
            RANDOM_ITEM(&model.seed, steps)(&model);
        if (mode)
            glEndList();
        if (mode == GL_COMPILE)
            glCallList(1);
        check_against_model(&model, step);
    }
}

TEST(random_programs_match_the_model_in_a_window)
{
    run_program(1);
}

TEST(random_programs_match_the_model_in_a_framebuffer_object)
{
    glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
    for (GLuint name = 1; name <= 2; name++) {
        glBindRenderbufferEXT(GL_RENDERBUFFER, name);
        glRenderbufferStorage(GL_RENDERBUFFER, name == 1 ? GL_RGBA8 : GL_DEPTH24_STENCIL8, SIZE, SIZE);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, name == 1 ? GL_COLOR_ATTACHMENT0 : GL_DEPTH_STENCIL_ATTACHMENT,
                                  GL_RENDERBUFFER, name);
    }
    run_program(2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        GL_TEST(random_programs_match_the_model_in_a_window),
        GL_TEST(random_programs_match_the_model_in_a_framebuffer_object),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
