/* The setters and queries of NV_register_combiners and NV_register_combiners2. */
#include "frontend/api/state/setter.h"

static struct combiner_state *combiners_of(struct gl_context *ctx)
{
    return &ctx->draw.programs.vendor.combiners;
}

static bool is_in(GLenum value, GLenum first, GLenum last)
{
    return value >= first && value <= last;
}

static bool is_writable_register(GLenum name)
{
    return is_in(name, GL_PRIMARY_COLOR_NV, GL_SPARE1_NV) || name - GL_TEXTURE0 < MAX_TEXTURE_COORDS;
}

static bool is_constant(GLenum name)
{
    return is_in(name, GL_CONSTANT_COLOR0_NV, GL_CONSTANT_COLOR1_NV);
}

static bool is_register(GLenum name)
{
    return name == GL_ZERO || name == GL_FOG || is_constant(name) || is_writable_register(name);
}

static bool check_stage(struct gl_context *ctx, GLenum stage)
{
    return check_enum(ctx, stage - GL_COMBINER0_NV < MAX_GENERAL_COMBINERS, "stage", stage);
}

static bool check_usage(struct gl_context *ctx, GLenum usage)
{
    return check_enum(ctx, usage == GL_RGB || usage == GL_ALPHA || usage == GL_BLUE, "component usage", usage);
}

static bool check_operation(struct gl_context *ctx, bool allowed, const char *otherwise)
{
    if (!allowed)
        gl_error(ctx, GL_INVALID_OPERATION, "%s", otherwise);
    return allowed;
}

static bool check_usage_fits(struct gl_context *ctx, GLenum usage, bool is_alpha)
{
    return is_alpha ? check_operation(ctx, usage != GL_RGB, "an alpha variable cannot use GL_RGB")
                    : check_operation(ctx, usage != GL_BLUE, "a colour variable cannot use GL_BLUE");
}

/* These four return NULL after an error. */
static struct combiner_portion *find_portion(struct gl_context *ctx, GLenum stage, GLenum portion)
{
    if (!check_stage(ctx, stage) || !check_enum(ctx, portion == GL_RGB || portion == GL_ALPHA, "portion", portion))
        return NULL;
    return &combiners_of(ctx)
                ->program.general[stage - GL_COMBINER0_NV][portion == GL_RGB ? PORTION_RGB : PORTION_ALPHA];
}

static struct combiner_variable *find_variable(struct gl_context *ctx, GLenum stage, GLenum portion, GLenum variable)
{
    struct combiner_portion *found = find_portion(ctx, stage, portion);
    if (!found || !check_enum(ctx, is_in(variable, GL_VARIABLE_A_NV, GL_VARIABLE_D_NV), "variable", variable))
        return NULL;
    return &found->variables[variable - GL_VARIABLE_A_NV];
}

static struct combiner_variable *find_final_variable(struct gl_context *ctx, GLenum variable)
{
    if (!check_enum(ctx, is_in(variable, GL_VARIABLE_A_NV, GL_VARIABLE_G_NV), "variable", variable))
        return NULL;
    return &combiners_of(ctx)->program.final[variable - GL_VARIABLE_A_NV];
}

static vec4 *find_stage_constant(struct gl_context *ctx, GLenum stage, GLenum name)
{
    if (!check_stage(ctx, stage) || !check_enum(ctx, is_constant(name), "name", name))
        return NULL;
    return &combiners_of(ctx)->constants[1 + stage - GL_COMBINER0_NV][name - GL_CONSTANT_COLOR0_NV];
}

static void store_constant(struct gl_context *ctx, vec4 *constant, struct gl_values values)
{
    store_vector(ctx, constant, clamp_color(values_color(values)), DIRTY_FRAGMENT_UNIFORMS);
}

static void store_variable(struct gl_context *ctx, struct combiner_variable *variable, GLenum input, GLenum mapping,
                           GLenum usage)
{
    struct combiner_variable value = {(uint16_t)input, (uint16_t)mapping, (uint16_t)usage};
    store_bytes(ctx, variable, &value, sizeof value, DIRTY_PROGRAM);
}

static void set_general_count(struct gl_context *ctx, GLint count)
{
    if (count >= 1 && count <= MAX_GENERAL_COMBINERS)
        store_int(ctx, &combiners_of(ctx)->program.general_count, count, DIRTY_PROGRAM);
    else
        gl_error(ctx, GL_INVALID_VALUE, "%d general combiners are not from 1 to %d", count, MAX_GENERAL_COMBINERS);
}

void gl_combiner_parameter(struct gl_context *ctx, GLenum pname, struct gl_values values)
{
    struct combiner_state *state = combiners_of(ctx);
    if (!check_value_count(ctx, pname, values))
        return;
    if (is_constant(pname))
        store_constant(ctx, &state->constants[0][pname - GL_CONSTANT_COLOR0_NV], values);
    else if (pname == GL_NUM_GENERAL_COMBINERS_NV)
        set_general_count(ctx, values_int(values, 0));
    else if (pname == GL_COLOR_SUM_CLAMP_NV)
        store_bool(ctx, &state->program.clamps_sum, values_float(values, 0) != 0, DIRTY_PROGRAM);
    else
        gl_error_enum(ctx, "name", pname);
}

void gl_combiner_stage_parameter(struct gl_context *ctx, GLenum stage, GLenum pname, struct gl_values values)
{
    vec4 *constant = find_stage_constant(ctx, stage, pname);
    if (constant)
        store_constant(ctx, constant, values);
}

void gl_combiner_input_nv(struct gl_context *ctx, GLenum stage, GLenum portion, GLenum variable, GLenum input,
                          GLenum mapping, GLenum componentUsage)
{
    struct combiner_variable *found = find_variable(ctx, stage, portion, variable);
    if (found && check_enum(ctx, is_register(input), "input", input) &&
        check_enum(ctx, is_in(mapping, GL_UNSIGNED_IDENTITY_NV, GL_SIGNED_NEGATE_NV), "mapping", mapping) &&
        check_usage(ctx, componentUsage) && check_usage_fits(ctx, componentUsage, portion == GL_ALPHA) &&
        check_operation(ctx, input != GL_FOG || componentUsage != GL_ALPHA,
                        "only the final combiner has the fog factor"))
        store_variable(ctx, found, input, mapping, componentUsage);
}

/* The product of E and F, and the sum of two registers, are made for the variables that come after them. */
static bool check_computed_input(struct gl_context *ctx, GLenum variable, GLenum input, GLenum usage)
{
    GLenum first = input == GL_E_TIMES_F_NV ? GL_VARIABLE_A_NV : GL_VARIABLE_B_NV;
    return check_operation(ctx, is_in(variable, first, GL_VARIABLE_D_NV), "this variable cannot take that input") &&
           check_operation(ctx, usage == GL_RGB, "that input has only GL_RGB");
}

void gl_final_combiner_input_nv(struct gl_context *ctx, GLenum variable, GLenum input, GLenum mapping,
                                GLenum componentUsage)
{
    struct combiner_variable *found = find_final_variable(ctx, variable);
    bool computed = input == GL_E_TIMES_F_NV || input == GL_SPARE0_PLUS_SECONDARY_COLOR_NV;
    if (found && check_enum(ctx, computed || is_register(input), "input", input) &&
        check_enum(ctx, is_in(mapping, GL_UNSIGNED_IDENTITY_NV, GL_UNSIGNED_INVERT_NV), "mapping", mapping) &&
        check_usage(ctx, componentUsage) && check_usage_fits(ctx, componentUsage, variable == GL_VARIABLE_G_NV) &&
        (!computed || check_computed_input(ctx, variable, input, componentUsage)))
        store_variable(ctx, found, input, mapping, componentUsage);
}

static bool check_outputs(struct gl_context *ctx, const GLenum outputs[OUTPUT_COUNT])
{
    bool distinct = true;
    for (unsigned i = 0; i < OUTPUT_COUNT; i++) {
        if (outputs[i] == GL_DISCARD_NV)
            continue;
        if (!check_enum(ctx, is_writable_register(outputs[i]), "output", outputs[i]))
            return false;
        distinct &= outputs[i] != outputs[(i + 1) % OUTPUT_COUNT];
    }
    return check_operation(ctx, distinct, "two outputs name the same register");
}

static bool check_scale_and_bias(struct gl_context *ctx, GLenum scale, GLenum bias)
{
    return check_enum(ctx, scale == GL_NONE || is_in(scale, GL_SCALE_BY_TWO_NV, GL_SCALE_BY_ONE_HALF_NV), "scale",
                      scale) &&
           check_enum(ctx, bias == GL_NONE || bias == GL_BIAS_BY_NEGATIVE_ONE_HALF_NV, "bias", bias) &&
           check_operation(ctx, bias == GL_NONE || scale == GL_NONE || scale == GL_SCALE_BY_TWO_NV,
                           "a bias goes only with a scale of one or two");
}

void gl_combiner_output_nv(struct gl_context *ctx, GLenum stage, GLenum portion, GLenum abOutput, GLenum cdOutput,
                           GLenum sumOutput, GLenum scale, GLenum bias, GLboolean abDotProduct, GLboolean cdDotProduct,
                           GLboolean muxSum)
{
    struct combiner_portion *found = find_portion(ctx, stage, portion);
    if (!found || !check_outputs(ctx, (const GLenum[]){abOutput, cdOutput, sumOutput}) ||
        !check_scale_and_bias(ctx, scale, bias))
        return;
    if (portion == GL_ALPHA && (abDotProduct || cdDotProduct)) {
        gl_error(ctx, GL_INVALID_VALUE, "the alpha portion has no dot products");
        return;
    }
    struct combiner_portion changed = {
        .outputs = {(uint16_t)abOutput, (uint16_t)cdOutput, (uint16_t)sumOutput},
        .scale = (uint16_t)scale,
        .bias = (uint16_t)bias,
        .dot_products = {abDotProduct != GL_FALSE, cdDotProduct != GL_FALSE},
        .mux = muxSum != GL_FALSE,
    };
    memcpy(changed.variables, found->variables, sizeof changed.variables);
    store_bytes(ctx, found, &changed, sizeof changed, DIRTY_PROGRAM);
}

/* ---- Queries ---- */

static void get_variable(struct gl_context *ctx, const struct combiner_variable *variable, GLenum name,
                         struct gl_results results)
{
    if (!variable || !check_enum(ctx, is_in(name, GL_COMBINER_INPUT_NV, GL_COMBINER_COMPONENT_USAGE_NV), "name", name))
        return;
    const GLenum in_order_of_names[] = {variable->input, variable->mapping, variable->usage};
    results_set_enum(results, 0, in_order_of_names[name - GL_COMBINER_INPUT_NV]);
}

void gl_get_combiner_input_parameter(struct gl_context *ctx, GLenum stage, GLenum portion, GLenum variable,
                                     GLenum pname, struct gl_results results)
{
    get_variable(ctx, find_variable(ctx, stage, portion, variable), pname, results);
}

void gl_get_final_combiner_input_parameter(struct gl_context *ctx, GLenum variable, GLenum pname,
                                           struct gl_results results)
{
    get_variable(ctx, find_final_variable(ctx, variable), pname, results);
}

void gl_get_combiner_output_parameter(struct gl_context *ctx, GLenum stage, GLenum portion, GLenum pname,
                                      struct gl_results results)
{
    const struct combiner_portion *found = find_portion(ctx, stage, portion);
    if (!found ||
        !check_enum(ctx, is_in(pname, GL_COMBINER_AB_DOT_PRODUCT_NV, GL_COMBINER_SUM_OUTPUT_NV), "name", pname))
        return;
    const GLenum in_order_of_names[] = {
        found->dot_products[OUTPUT_AB],
        found->dot_products[OUTPUT_CD],
        found->mux,
        found->scale,
        found->bias,
        found->outputs[OUTPUT_AB],
        found->outputs[OUTPUT_CD],
        found->outputs[OUTPUT_SUM],
    };
    results_set_enum(results, 0, in_order_of_names[pname - GL_COMBINER_AB_DOT_PRODUCT_NV]);
}

void gl_get_combiner_stage_parameter(struct gl_context *ctx, GLenum stage, GLenum pname, struct gl_results results)
{
    const vec4 *constant = find_stage_constant(ctx, stage, pname);
    if (constant)
        results_set_color(results, constant);
}
