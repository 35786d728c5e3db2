/* A GL context as a window system sees it: which thread has it, and which drawables. A GLXContext or an EGLContext
 * is the address of one. The caller holds the window systems' lock, except for platform_context_current. */
#pragma once

#include "frontend/api/handle/handle.h"
#include "frontend/platform/winsys/drawable.h"

#include <sys/types.h>

struct gl_context;

enum platform_interface { INTERFACE_NONE, INTERFACE_GLX, INTERFACE_EGL };

struct platform_context {
    struct platform_context *next;
    struct gl_context *gl;
    enum platform_interface interface;
    void *display;               /* the Display or EGLDisplay that made it */
    const struct config *config; /* may be NULL */
    pid_t process;               /* that made it */
    unsigned references;
    bool destroyed; /* by the program; it lives on while it is current */
    bool is_current, was_current;
    struct drawable *draw, *read;
    struct {
        int screen, config_id;
        void *current_display;
        unsigned long draw, read; /* the XIDs by which the program named the drawables */
    } glx;
};

/* The program holds the one reference. NULL when out of memory. */
struct platform_context *platform_context_create(enum platform_interface interface, void *display,
                                                 const struct config *config,
                                                 const struct context_description *description);

/* Whether one context can have them all. Logs why not. */
bool platform_context_flags_agree(struct context_flags flags);

/* Logs why not. `shared` is NULL for a handle that names no context. */
bool platform_context_can_share(const struct platform_context *shared, const struct context_description *description);

/* Drops the program's reference, once. */
void platform_context_destroy(struct platform_context *context);
void platform_context_destroy_all_of(const void *display);

struct platform_context *platform_context_retain(struct platform_context *context);
void platform_context_release(struct platform_context *context);

/* NULL if the handle is not a context of that interface. */
struct platform_context *platform_context_find(enum platform_interface interface, const void *handle);

/* This thread's context, if it is of that interface. */
struct platform_context *platform_context_current(enum platform_interface interface);

bool platform_context_is_current_elsewhere(const struct platform_context *context);

/* A context that draws to or reads the drawable, this thread's for preference, or NULL. */
struct platform_context *platform_context_using(const struct drawable *drawable);

/* Flushes this thread's context, unless it asked not to be, and replaces it, with none for NULL. The drawables may be
 * NULL too. */
void platform_context_make_current(struct platform_context *context, struct drawable *draw, struct drawable *read);

/* Makes context_lock enough to work on a context that another thread may be using. */
void platform_context_allow_this_thread(struct platform_context *context);

/* A new reference to the context that is best placed to work on the drawable. NULL when out of memory. */
struct platform_context *platform_context_borrow_for(const struct drawable *drawable);

/* glFinish on this thread's context. Lets go of the window systems' lock while it waits. */
void platform_context_finish(struct platform_context *context);

/* Catches this thread's drawables up with the window system. */
void platform_context_synchronize(struct platform_context *context);

/* The exact size. If this thread draws there, the images take it on now, since the program will draw to match. */
void platform_context_query_size(struct drawable *drawable, VkExtent2D *size);

/* How many swaps ago the back buffer got its contents, or 0 if the program must draw all of it. */
int platform_context_buffer_age(struct drawable *drawable);

/* Waits for the work of all contexts that no other thread is using. */
void platform_context_finish_at_exit(void);
