/* Which of the versions in offer.def a device gets. */
#pragma once

#include "translate/limits.h"

enum {
    VERSION_COUNT = 0
#define VERSION(...) +1 /* NOLINT(bugprone-macro-parentheses) */
#include "frontend/core/offer.def"
};

/* A version as one number, for comparing: 21 for 2.1. */
enum { ANY_VERSION = 99 };

struct version_needs;

struct gl_version {
    enum gl_api profile; /* API_COMPAT, API_CORE, API_ES2 or API_ES1 */
    int major, minor;
    const char *name;      /* for people: "OpenGL ES 2.0" */
    const char *text;      /* GL_VERSION */
    const char *glsl_text; /* GL_SHADING_LANGUAGE_VERSION, or NULL */
    const struct version_needs *needs;
};

/* The highest version of the profile that the device can honour, or NULL. `most` caps desktop GL; below 3.0 it also
 * keeps ES at 2.0. */
const struct gl_version *version_offered(enum gl_api profile, const struct gpu_capabilities *device, int most);

/* The profile's highest version on any device. */
const struct gl_version *version_highest(enum gl_api profile);

/* Writes the names of the limits that the device lacks for a version, with commas between. Returns
 * whether there is one. */
bool version_list_shortfalls(const struct gl_version *version, const struct gpu_capabilities *device, char *text,
                             size_t size);

/* The bits of a context that has this version. */
enum gl_api version_api(const struct gl_version *version);

/* The same, with those of the extensions that need more of a device than the version does. */
enum gl_api version_api_on_device(const struct gl_version *version, const struct gpu_capabilities *device);

/* Its place among the rows of offer.def. */
unsigned version_row(const struct gl_version *version);

static inline bool version_reaches(const struct gl_version *version, int major, int minor)
{
    return version->major > major || (version->major == major && version->minor >= minor);
}
