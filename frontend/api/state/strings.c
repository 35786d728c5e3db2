/* glGetString and glGetStringi (GL 3.3, section 6.1.5). */
#include "frontend/api/context/checks.h"
#include "frontend/core/extensions.h"
#include "frontend/core/renderer.h"
#include "frontend/core/settings/settings.h"

#include <pthread.h>
#include <string.h>

/* Programs keep these pointers after the context is gone, so the texts are static. The lock is for contexts of
 * separate share groups, which run in parallel. */
static const char *publish(char *storage, const char *text)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    pthread_mutex_lock(&lock);
    if (strcmp(storage, text) != 0)
        memcpy(storage, text, strlen(text) + 1);
    pthread_mutex_unlock(&lock);
    return storage;
}

static const char *extension_string(const struct gl_context *ctx)
{
    static char storage[VERSION_COUNT][2][EXTENSION_STRING_SIZE];
    bool whole = ctx->core.flags.asked_for_modern || setting_integer(SETTING_ALL_EXTENSIONS);
    char text[EXTENSION_STRING_SIZE];
    extensions_list(ctx->core.api, text, whole ? sizeof text : SHORT_EXTENSION_STRING_SIZE);
    return publish(storage[version_row(ctx->core.version)][whole], text);
}

static const char *find_string(struct gl_context *ctx, GLenum name)
{
    if (name == GL_VENDOR)
        return renderer_vendor();
    if (name == GL_RENDERER)
        return renderer_name(ctx->core.capabilities);
    if (name == GL_VERSION)
        return setting_text(SETTING_GL_VERSION) ? setting_text(SETTING_GL_VERSION) : ctx->core.named_version->text;
    if (name == GL_EXTENSIONS && !(ctx->core.api & API_CORE))
        return extension_string(ctx);
    if (name == GL_SHADING_LANGUAGE_VERSION && ctx->core.version->glsl_text)
        return ctx->core.version->glsl_text;
    if (name == GL_PROGRAM_ERROR_STRING_ARB && (ctx->core.api & API_COMPAT))
        return ctx->draw.programs.assembly.error.message;
    gl_error_enum(ctx, "name", name);
    return NULL;
}

const GLubyte *gl_get_string(struct gl_context *ctx, GLenum name)
{
    return (const GLubyte *)find_string(ctx, name);
}

const GLubyte *gl_get_stringi(struct gl_context *ctx, GLenum name, GLuint index)
{
    if (!check_enum(ctx, name == GL_EXTENSIONS, "name", name))
        return NULL;
    const char *extension = extensions_name(ctx->core.api, index);
    if (!extension)
        gl_error(ctx, GL_INVALID_VALUE, "the index %u is not below GL_NUM_EXTENSIONS", index);
    return (const GLubyte *)extension;
}
