/* The calls that add an instruction to an ATI fragment shader. One that gives an error adds nothing. */
#include "frontend/api/context/checks.h"

enum { RGB_BITS = GL_RED_BIT_ATI | GL_GREEN_BIT_ATI | GL_BLUE_BIT_ATI, ALPHA_BIT = 0x8 };
enum { ARGUMENT_BITS = GL_2X_BIT_ATI | GL_COMP_BIT_ATI | GL_NEGATE_BIT_ATI | GL_BIAS_BIT_ATI };

/* Returns whether there is none. */
static bool check_fault(struct gl_context *ctx, const char *fault)
{
    if (fault)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", fault);
    return !fault;
}

/* Returns NULL after an error. */
static struct ati_draft *open_draft(struct gl_context *ctx)
{
    struct ati_draft *draft = ctx->draw.programs.vendor.ati.draft;
    check_fault(ctx, draft ? NULL : "no shader is being defined");
    return draft;
}

/* ---- Routing ---- */

/* The first routing instruction after arithmetic begins a pass. */
static unsigned pass_of_route(const struct ati_draft *draft)
{
    return draft->pass + (draft->definition.code.passes[draft->pass].pair_count > 0);
}

static const char *route_fault(const struct ati_draft *draft, GLuint target, GLuint source, GLenum swizzle)
{
    unsigned pass = pass_of_route(draft);
    if (pass == ATI_PASSES)
        return "the shader has its two passes already";
    if (draft->definition.code.passes[pass].routes[target - GL_REG_0_ATI].source)
        return "the register has been set up in this pass already";
    if (!ati_is_register(source)) {
        unsigned read_otherwise = ati_swizzle_takes_q(swizzle) ? draft->read_with_r : draft->read_with_q;
        return read_otherwise >> (source - GL_TEXTURE0) & 1 ? "a set of coordinates gives either r or q, not both"
                                                            : NULL;
    }
    if (pass == 0)
        return "the first pass cannot take coordinates from a register";
    return ati_swizzle_takes_q(swizzle) ? "a register has no q" : NULL;
}

static void add_route(struct gl_context *ctx, GLuint target, GLuint source, GLenum swizzle, bool samples)
{
    struct ati_draft *draft = open_draft(ctx);
    if (!draft || !check_enum(ctx, ati_is_register(target), "register", target) ||
        !check_enum(ctx, ati_is_register(source) || source - GL_TEXTURE0 < MAX_TEXTURE_COORDS, "source", source) ||
        !check_enum(ctx, swizzle >= GL_SWIZZLE_STR_ATI && swizzle <= GL_SWIZZLE_STQ_DQ_ATI, "swizzle", swizzle) ||
        !check_fault(ctx, route_fault(draft, target, source, swizzle)))
        return;
    draft->pass = pass_of_route(draft);
    draft->has_instructions = true;
    draft->definition.code.passes[draft->pass].routes[target - GL_REG_0_ATI] =
        (struct ati_route){(uint16_t)source, (uint16_t)swizzle, samples};
    if (!ati_is_register(source))
        *(ati_swizzle_takes_q(swizzle) ? &draft->read_with_q : &draft->read_with_r) |= 1U << (source - GL_TEXTURE0);
}

void gl_pass_tex_coord_ati(struct gl_context *ctx, GLuint dst, GLuint coord, GLenum swizzle)
{
    add_route(ctx, dst, coord, swizzle, false);
}

void gl_sample_map_ati(struct gl_context *ctx, GLuint dst, GLuint interp, GLenum swizzle)
{
    add_route(ctx, dst, interp, swizzle, true);
}

/* ---- Arithmetic ---- */

/* An operation as a call gives it. */
struct request {
    GLenum opcode;
    GLuint target, mask, modifiers;
    unsigned argument_count;
    struct {
        GLuint source, replicated, modifiers;
    } arguments[ATI_MOST_ARGUMENTS];
};

static bool is_color_input(GLuint source)
{
    return source == GL_PRIMARY_COLOR || source == GL_SECONDARY_INTERPOLATOR_ATI;
}

static bool check_enums(struct gl_context *ctx, const struct request *request)
{
    GLuint scale = request->modifiers & ~(GLuint)GL_SATURATE_BIT_ATI;
    if (!check_enum(ctx, ati_is_register(request->target), "register", request->target) ||
        !check_enum(ctx, scale <= GL_EIGHTH_BIT_ATI && !(scale & (scale - 1)), "modifier", request->modifiers) ||
        !check_enum(ctx, ati_argument_count(request->opcode) == request->argument_count, "operation", request->opcode))
        return false;
    for (unsigned i = 0; i < request->argument_count; i++) {
        GLuint source = request->arguments[i].source;
        GLuint replicated = request->arguments[i].replicated;
        bool is_source = ati_is_register(source) || ati_is_constant(source) || is_color_input(source) ||
                         source == GL_ZERO || source == GL_ONE;
        if (!check_enum(ctx, is_source, "argument", source) ||
            !check_enum(ctx, replicated == GL_NONE || (replicated >= GL_RED && replicated <= GL_ALPHA), "replication",
                        replicated))
            return false;
    }
    return true;
}

static const char *argument_fault(const struct request *request)
{
    bool reads_alpha = request->mask == ALPHA_BIT || request->opcode == GL_DOT4_ATI;
    uint32_t constants = 0;
    for (unsigned i = 0; i < request->argument_count; i++) {
        GLuint source = request->arguments[i].source;
        GLuint replicated = request->arguments[i].replicated;
        if (source == GL_SECONDARY_INTERPOLATOR_ATI &&
            (replicated == GL_ALPHA || (replicated == GL_NONE && reads_alpha)))
            return "the secondary colour has no alpha";
        if (ati_is_constant(source))
            constants |= 1U << (source - GL_CON_0_ATI);
    }
    return __builtin_popcount(constants) > 2 ? "an operation can read only two constants" : NULL;
}

/* The pair that an alpha operation would complete, or NULL if it would begin one. */
static struct ati_pair *unfinished_pair(struct ati_pass *pass)
{
    struct ati_pair *last = pass->pair_count ? &pass->pairs[pass->pair_count - 1] : NULL;
    return last && !last->alpha.opcode ? last : NULL;
}

static const char *pairing_fault(const struct ati_pass *pass, const struct ati_pair *joined,
                                 const struct request *request)
{
    if (!joined && pass->pair_count == ATI_PAIRS_PER_PASS)
        return "the pass has its eight pairs of operations already";
    GLenum color = joined ? joined->color.opcode : GL_NONE;
    if (request->mask != ALPHA_BIT || color == request->opcode)
        return NULL;
    if (ati_is_dot_product(request->opcode))
        return "a dot product for alpha must follow the same one for colour";
    return color == GL_DOT4_ATI ? "GL_DOT4_ATI takes the alpha half of its pair too" : NULL;
}

static struct ati_operation operation_of(const struct request *request)
{
    struct ati_operation operation = {
        .opcode = (uint16_t)request->opcode,
        .target = (uint16_t)(request->target - GL_REG_0_ATI),
        .mask = (uint16_t)request->mask,
        .modifiers = (uint16_t)request->modifiers,
    };
    for (unsigned i = 0; i < request->argument_count; i++)
        operation.arguments[i] =
            (struct ati_argument){(uint16_t)request->arguments[i].source, (uint16_t)request->arguments[i].replicated,
                                  (uint16_t)(request->arguments[i].modifiers & ARGUMENT_BITS)};
    return operation;
}

static void add_operation(struct gl_context *ctx, struct request request)
{
    struct ati_draft *draft = open_draft(ctx);
    if (!draft || !check_enums(ctx, &request))
        return;
    struct ati_pass *pass = &draft->definition.code.passes[draft->pass];
    struct ati_pair *pair = request.mask == ALPHA_BIT ? unfinished_pair(pass) : NULL;
    if (!check_fault(ctx, pairing_fault(pass, pair, &request)) || !check_fault(ctx, argument_fault(&request)))
        return;

    if (!pair)
        pair = &pass->pairs[pass->pair_count++];
    *(request.mask == ALPHA_BIT ? &pair->alpha : &pair->color) = operation_of(&request);
    draft->has_instructions = true;
    for (unsigned i = 0; i < request.argument_count; i++)
        draft->first_pass_reads_colors |= draft->pass == 0 && is_color_input(request.arguments[i].source);
}

static GLuint color_mask(GLuint given)
{
    return given & RGB_BITS ? given & RGB_BITS : RGB_BITS;
}

void gl_color_fragment_op_1_ati(struct gl_context *ctx, GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod,
                                GLuint arg1, GLuint arg1Rep, GLuint arg1Mod)
{
    add_operation(ctx, (struct request){op, dst, color_mask(dstMask), dstMod, 1, {{arg1, arg1Rep, arg1Mod}}});
}

void gl_color_fragment_op_2_ati(struct gl_context *ctx, GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod,
                                GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep,
                                GLuint arg2Mod)
{
    add_operation(ctx,
                  (struct request){
                      op, dst, color_mask(dstMask), dstMod, 2, {{arg1, arg1Rep, arg1Mod}, {arg2, arg2Rep, arg2Mod}}});
}

void gl_color_fragment_op_3_ati(struct gl_context *ctx, GLenum op, GLuint dst, GLuint dstMask, GLuint dstMod,
                                GLuint arg1, GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep,
                                GLuint arg2Mod, GLuint arg3, GLuint arg3Rep, GLuint arg3Mod)
{
    add_operation(ctx,
                  (struct request){op,
                                   dst,
                                   color_mask(dstMask),
                                   dstMod,
                                   3,
                                   {{arg1, arg1Rep, arg1Mod}, {arg2, arg2Rep, arg2Mod}, {arg3, arg3Rep, arg3Mod}}});
}

void gl_alpha_fragment_op_1_ati(struct gl_context *ctx, GLenum op, GLuint dst, GLuint dstMod, GLuint arg1,
                                GLuint arg1Rep, GLuint arg1Mod)
{
    add_operation(ctx, (struct request){op, dst, ALPHA_BIT, dstMod, 1, {{arg1, arg1Rep, arg1Mod}}});
}

void gl_alpha_fragment_op_2_ati(struct gl_context *ctx, GLenum op, GLuint dst, GLuint dstMod, GLuint arg1,
                                GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod)
{
    add_operation(
        ctx, (struct request){op, dst, ALPHA_BIT, dstMod, 2, {{arg1, arg1Rep, arg1Mod}, {arg2, arg2Rep, arg2Mod}}});
}

void gl_alpha_fragment_op_3_ati(struct gl_context *ctx, GLenum op, GLuint dst, GLuint dstMod, GLuint arg1,
                                GLuint arg1Rep, GLuint arg1Mod, GLuint arg2, GLuint arg2Rep, GLuint arg2Mod,
                                GLuint arg3, GLuint arg3Rep, GLuint arg3Mod)
{
    add_operation(ctx,
                  (struct request){op,
                                   dst,
                                   ALPHA_BIT,
                                   dstMod,
                                   3,
                                   {{arg1, arg1Rep, arg1Mod}, {arg2, arg2Rep, arg2Mod}, {arg3, arg3Rep, arg3Mod}}});
}
