#include "frontend/core/error.h"

#include "base/log.h"
#include "frontend/core/core_context.h"
#include "frontend/core/settings/settings.h"

#include <stdarg.h>
#include <stdio.h>

void core_error(struct core_context *core, GLenum error, const char *format, ...)
{
    core_error_as_answer(core, error);

    char cause[256];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    char message[384];
    snprintf(message, sizeof message, "%s in %s: %s", gl_enum_name(error), core->call, cause);
    log_message(LOG_DEBUG, "%s", message);
    debug_report_error(&core->debug, error, message);
    if (setting_integer(SETTING_STRICT))
        core->fail_run(message);
}

void core_error_enum(struct core_context *core, const char *what, GLenum value)
{
    core_error(core, GL_INVALID_ENUM, "%s %s is not accepted", what, gl_enum_name(value));
}

void core_error_as_answer(struct core_context *core, GLenum error)
{
    if (core->error == GL_NO_ERROR && (!core->flags.no_error || error == GL_OUT_OF_MEMORY))
        core->error = error;
}

void core_out_of_memory(struct core_context *core)
{
    if (!core->share->logged_out_of_memory)
        log_message(LOG_ERROR, "out of memory in %s; close other programs or lower the game's detail settings",
                    core->call);
    core->share->logged_out_of_memory = true;
    core_error(core, GL_OUT_OF_MEMORY, "an allocation failed");
}
