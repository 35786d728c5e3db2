#include "frontend/settings/settings.h"

#include "vk_backend/log.h"

#include <stdlib.h>
#include <strings.h>

const struct setting_description setting_descriptions[SETTING_COUNT] = {
#define SETTING(identifier, flag, variable, value_name, effect) {flag, variable, value_name, effect},
#include "frontend/settings/settings.def"
#undef SETTING
};

static bool parse_log_level(const char *text, enum log_level *level)
{
    static const char *const names[] = {
        [LOG_OFF] = "off", [LOG_ERROR] = "error", [LOG_WARNING] = "warning", [LOG_INFO] = "info", [LOG_DEBUG] = "debug",
    };
    for (*level = LOG_OFF; *level <= LOG_DEBUG; ++*level) {
        if (strcasecmp(text, names[*level]) == 0)
            return true;
    }
    return false;
}

bool setting_accepts(enum setting setting, const char *text)
{
    enum log_level level;
    return setting != SETTING_LOG || parse_log_level(text, &level);
}

const char *setting_text(enum setting setting)
{
    const char *text = secure_getenv(setting_descriptions[setting].variable);
    return text && *text ? text : NULL;
}

void settings_apply(void)
{
    const char *text = setting_text(SETTING_LOG);
    enum log_level level;
    if (text && parse_log_level(text, &level))
        log_set_level(level);
    else if (text)
        log_message(LOG_WARNING, "SCORIA_LOG=%s is ignored; use off, error, warning, info or debug", text);
}
