#include "frontend/platform/glx/drawable_table.h"

#include "frontend/platform/glx/visuals.h"
#include "frontend/platform/winsys/x11_window.h"

#include <stdlib.h>
#include <string.h>

static struct glx_drawable *entries;

struct glx_drawable *glx_drawable_add(struct glx_display *display, struct drawable *drawable, XID window)
{
    struct glx_drawable *entry = drawable ? malloc(sizeof *entry) : NULL;
    if (!entry) {
        drawable_release(drawable);
        return NULL;
    }
    *entry = (struct glx_drawable){.next = entries, .display = display, .window = window, .drawable = drawable};
    entries = entry;
    drawable->buffers.srgb_on_demand = true;
    return entry;
}

struct glx_drawable *glx_drawable_find(const struct glx_display *display, XID id)
{
    if (id == None)
        return NULL;
    for (struct glx_drawable *entry = entries; entry; entry = entry->next) {
        if (entry->display == display && (entry->id == id || entry->window == id))
            return entry;
    }
    /* An XID names the same thing on every connection to a server. */
    for (struct glx_drawable *entry = entries; entry; entry = entry->next) {
        if ((entry->id == id || entry->window == id) &&
            strcmp(DisplayString(entry->display->xlib), DisplayString(display->xlib)) == 0)
            return entry;
    }
    return NULL;
}

static const struct config *config_of_window(Display *display, const struct x11_target *window)
{
    for (int number = 0; number < ScreenCount(display); number++) {
        struct glx_screen *screen =
            RootWindow(display, number) == window->root ? glx_screen_get(display, number) : NULL;
        if (screen)
            return glx_config_of_visual_id(screen, window->visual).config;
    }
    return NULL;
}

static int add_plain_window(struct glx_display *display, XID id, struct glx_drawable **entry)
{
    struct x11_target window;
    if (!x11_target_query(display->connection, id, &window) || !window.is_window)
        return GLX_ERROR(GLXBadDrawable);
    const struct config *config = window.depth ? config_of_window(display->xlib, &window) : NULL;
    if (!config)
        return BadMatch;
    glx_drawable_remove_dead_windows(display);
    *entry = glx_drawable_add(display, x11_window_create(&window, DisplayString(display->xlib), config), id);
    return *entry ? Success : BadAlloc;
}

struct glx_drawable *glx_drawable_get(Display *display, XID id, int opcode)
{
    struct glx_display *known = glx_display_get(display);
    if (!known)
        return NULL;
    struct glx_drawable *entry = glx_drawable_find(known, id);
    int error = entry ? Success : add_plain_window(known, id, &entry);
    if (error)
        glx_raise(display, error, opcode, id);
    return entry;
}

void glx_drawable_remove(struct glx_drawable *entry)
{
    struct glx_drawable **link = &entries;
    while (*link != entry)
        link = &(*link)->next;
    *link = entry->next;
    drawable_detach(entry->drawable);
    drawable_release(entry->drawable);
    free(entry);
}

void glx_drawable_remove_all_of(const struct glx_display *display)
{
    struct glx_drawable *next;
    for (struct glx_drawable *entry = entries; entry; entry = next) {
        next = entry->next;
        if (entry->display == display)
            glx_drawable_remove(entry);
    }
}

void glx_drawable_remove_dead_windows(const struct glx_display *display)
{
    struct glx_drawable *next;
    for (struct glx_drawable *entry = entries; entry; entry = next) {
        next = entry->next;
        VkExtent2D size;
        /* A program may go on naming a window that is current, and has had no error for that so far. */
        bool in_use = entry->drawable->references > 1;
        if (entry->display == display && entry->window != None && !in_use &&
            !drawable_query_size(entry->drawable, &size))
            glx_drawable_remove(entry);
    }
}
