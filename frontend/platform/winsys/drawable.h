/* A window, pixmap or pbuffer of GLX or EGL: its images, its size, and its tie to the window system. */
#pragma once

#include "frontend/api/context/window_hooks.h"
#include "frontend/platform/frame/compose.h"
#include "frontend/platform/winsys/configs.h"
#include "vk_backend/swapchain.h"

#include <pthread.h>
#include <sys/types.h>

struct gl_context;

struct drawable;

enum drawable_kind { DRAWABLE_WINDOW, DRAWABLE_PIXMAP, DRAWABLE_PBUFFER };

/* What a window system does for a drawable. Each function may be NULL, and runs under the drawable's lock. Those with
 * a result return false when the window is gone. */
struct drawable_platform {
    enum drawable_kind kind;
    /* The exact size, even at the cost of a round trip. */
    bool (*query_size)(struct drawable *drawable, VkExtent2D *size);
    /* Before a swap that has an interval, and before any context is locked. */
    void (*wait_for_turn)(struct drawable *drawable);
    bool (*show)(struct gl_context *ctx, struct drawable *drawable, const struct surface *frame, int swap_interval);
    /* As in struct window_hooks. */
    void (*wait_shown)(struct drawable *drawable, bool finish);
    /* Copies what the window or pixmap holds to the front buffer, which exists. */
    void (*load)(struct gl_context *ctx, struct drawable *drawable);
    void (*detach)(struct drawable *drawable);
};

struct shown_frame {
    uint32_t width, height;
    bool waits;
};

/* Viewports that did not turn out to mean a resize. */
struct viewport_history {
    VkExtent2D extents[16];
    unsigned count;
    unsigned queries_in_frame;
};

struct drawable {
    struct window_buffers buffers;
    struct window_hooks hooks;
    const struct config *config;
    const struct drawable_platform *platform;
    unsigned references;
    struct gpu_device *device; /* that has its images */
    pid_t process;             /* that opened the device */
    uint32_t x11_id;           /* of its window or pixmap, or 0 */
    bool was_bound;
    bool swaps_to_front;         /* from the first swap on, since nothing else would have the frame */
    uint64_t swaps_at_this_size; /* of a window; after the first, the back buffer holds a whole frame */
    _Atomic int swap_interval;
    struct viewport_history viewports;
    struct composer composer;

    pthread_mutex_t lock; /* guards the rest */
    bool detached;        /* the window or its connection is gone; drawing goes on unseen */
    bool is_gone;         /* the window was, when last asked */
    struct gpu_swapchain *swapchain;
    struct shown_frame shown;
    void *system; /* the window system's own */
};

/* It keeps a copy of `system`. The caller holds the one reference. NULL when out of memory. */
struct drawable *drawable_create(const struct drawable_platform *platform, const struct config *config, VkExtent2D size,
                                 const void *system, size_t system_size);
struct drawable *drawable_create_pbuffer(const struct config *config, VkExtent2D size);

/* Both take NULL. */
struct drawable *drawable_retain(struct drawable *drawable);
void drawable_release(struct drawable *drawable);

/* Lets go of the window and its connection at once, even if a context still draws here. */
void drawable_detach(struct drawable *drawable);

/* Drops the images, and takes another config. No context may have the drawable bound. */
void drawable_change_config(struct drawable *drawable, const struct config *config);

/* For a new device: drops the images of a lost one, or in a forked child forgets those of the parent's. */
void drawable_move_to(struct drawable *drawable, struct gpu_device *device);

/* Asks the window system. When the window is gone, gives the size of the images and returns false. */
bool drawable_query_size(struct drawable *drawable, VkExtent2D *size);

/* The rest need the context's lock. */
void drawable_resize(struct gl_context *ctx, struct drawable *drawable, VkExtent2D size);

void drawable_take_size(struct gl_context *ctx, struct drawable *drawable);

/* Takes on the size, and what others have drawn in the front buffer. */
void drawable_synchronize(struct gl_context *ctx, struct drawable *drawable);
