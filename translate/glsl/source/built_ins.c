#include "translate/glsl/source/built_ins.h"

#include "generated/shaders.h"
#include "translate/glsl/text.h"

static struct text write_preamble(struct job *job, const struct glsl_options *options, enum gpu_stage stage,
                                  const struct preprocessed *shader)
{
    const struct {
        const char *name;
        int value;
    } values[] = {
        {"IS_FRAGMENT", stage == GPU_FRAGMENT_STAGE},
        {"IS_ES", shader->dialect->es},
        {"VERSION", options->lenient ? shader->dialect->lenient_version : shader->dialect->version},
        {"HAS_RECTANGLE", shader->enabled[EXTENSION_TEXTURE_RECTANGLE]},
        {"HAS_TEXTURE_LOD", shader->enabled[EXTENSION_TEXTURE_LOD]},
        {"HAS_DERIVATIVES", shader->enabled[EXTENSION_DERIVATIVES] || !shader->dialect->es},
        {"LIGHTS", MAX_LIGHTS},
        {"CLIP_PLANES", MAX_CLIP_PLANES},
        {"TEXTURE_COORDS", MAX_TEXTURE_COORDS},
        {"STAGE_TEXTURES", MAX_STAGE_TEXTURES},
        {"TEXTURE_UNITS", MAX_TEXTURE_UNITS},
        {"ATTRIBUTES", MAX_GENERIC_ATTRIBUTES},
        {"UNIFORM_VECTORS", MAX_UNIFORM_COMPONENTS / 4},
        {"VARYING_VECTORS", max_varying_vectors(options->limits)},
        {"DRAW_BUFFERS", options->api == API_GL ? options->limits->draw_buffers : 1},
    };
    struct text text = {.job = job};
    for (size_t i = 0; i < COUNT_OF(values); i++)
        text_printf(&text, "#define %s %d\n", values[i].name, values[i].value);
    return text;
}

/* Takes a declaration. It is needed if the shader has the name before its first bracket or semicolon,
 * or if it declares a structure or a limit, which other declarations and glslang may need. */
static struct token_span take_declaration(struct token_span *rest, const struct lexicon *mentioned, bool *needed)
{
    const struct token *first = rest->next;
    while (rest->next->word->kind == WORD_NAME)
        rest->next++;
    const char *name = rest->next[-1].word->text;
    *needed = token_is(first, "struct") || token_is(first, "const") || lexicon_find(mentioned, name, strlen(name));
    const char *last = token_is(first, "struct") ? "}" : ";";
    while (!span_accept(rest, last))
        rest->next++;
    span_accept(rest, ";");
    return (struct token_span){first, rest->next};
}

const char *built_ins_declare(struct job *job, const struct glsl_options *options, enum gpu_stage stage,
                              const struct preprocessed *shader)
{
    struct text source = write_preamble(job, options, stage, shader);
    text_append(&source, glsl_built_ins);
    struct preprocessed all = preprocess(job, &(struct glsl_options){.api = API_GL}, source.data, source.length);

    struct text declarations = {.job = job};
    for (struct token_span rest = span_of(&all.tokens); rest.next != rest.end;) {
        bool needed = false;
        struct token_span declaration = take_declaration(&rest, shader->lexicon, &needed);
        bool is_function = token_is(declaration.end - 2, ")");
        for (; needed && declaration.next != declaration.end; declaration.next++) {
            const char *text = declaration.next->word->text;
            struct word *in_shader = lexicon_find(shader->lexicon, text, strlen(text));
            if (in_shader)
                in_shader->role = is_function ? ROLE_BUILT_IN_FUNCTION : ROLE_BUILT_IN_MEMBER;
            text_append(&declarations, text);
            text_append(&declarations, " ");
        }
    }
    return text_string(&declarations);
}
