#include "samples/support/sample.h"

#include "samples/support/options.h"

#include <GL/gl.h>
#include <SDL.h>
#include <errno.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#define STB_IMAGE_WRITE_IMPLEMENTATION
#include <stb/stb_image_write.h>

enum { FRAMES_PER_SECOND = 60 };

static const struct {
    const char *name;
    int profile, major, minor;
} APIS[] = {
    [SAMPLE_GL_2_1] = {"OpenGL 2.1", 0, 2, 1},
    [SAMPLE_GL_3_3_CORE] = {"OpenGL 3.3 core", SDL_GL_CONTEXT_PROFILE_CORE, 3, 3},
    [SAMPLE_ES_1_1] = {"OpenGL ES 1.1", SDL_GL_CONTEXT_PROFILE_ES, 1, 1},
};

struct window {
    SDL_Window *window;
    SDL_GLContext context;
};

void sample_fail(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s: ", program_invocation_short_name);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void *sample_allocate(int count, unsigned size)
{
    void *memory = calloc((size_t)count, size);
    if (!memory)
        sample_fail("out of memory");
    return memory;
}

static SDL_Window *create_window(const struct sample *sample, const struct options *options, int samples)
{
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLEBUFFERS, samples > 1);
    SDL_GL_SetAttribute(SDL_GL_MULTISAMPLESAMPLES, samples > 1 ? samples : 0);
    return SDL_CreateWindow(sample->name, SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, options->width,
                            options->height, SDL_WINDOW_OPENGL | (options->screenshot ? 0 : SDL_WINDOW_RESIZABLE));
}

static struct window open_window(const struct sample *sample, const struct options *options)
{
    if (SDL_Init(SDL_INIT_VIDEO) != 0)
        sample_fail("no video: %s; SDL_VIDEODRIVER=offscreen needs no display", SDL_GetError());

    SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, APIS[sample->api].profile);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, APIS[sample->api].major);
    SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, APIS[sample->api].minor);
    SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_GREEN_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_BLUE_SIZE, 8);
    SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 24);
    SDL_GL_SetAttribute(SDL_GL_STENCIL_SIZE, 8);

    struct window window = {create_window(sample, options, options->samples), NULL};
    if (!window.window)
        window.window = create_window(sample, options, 1);
    if (window.window)
        window.context = SDL_GL_CreateContext(window.window);
    if (!window.context)
        sample_fail("no window with %s and a stencil buffer: %s", APIS[sample->api].name, SDL_GetError());
    /* SDL asks for GL_MAJOR_VERSION, which is an error before OpenGL 3. */
    glGetError();
    SDL_GL_SetSwapInterval(options->frames ? 0 : 1);
    return window;
}

static void save_screenshot(const char *path, int width, int height)
{
    /* GL_RGBA is the one format that OpenGL ES must read. The picture leaves out the alpha. */
    unsigned char *pixels = sample_allocate(width * height, 4);
    glReadPixels(0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, pixels);
    for (size_t i = 0; i < (size_t)width * (size_t)height; i++)
        memmove(&pixels[3 * i], &pixels[4 * i], 3);

    stbi_flip_vertically_on_write(1);
    if (!stbi_write_png(path, width, height, 3, pixels, 3 * width))
        sample_fail("cannot write %s: %s", path, strerror(errno));
    free(pixels);
}

static bool user_quits(void)
{
    for (SDL_Event event; SDL_PollEvent(&event);) {
        SDL_Keycode key = event.type == SDL_KEYDOWN ? event.key.keysym.sym : SDLK_UNKNOWN;
        if (event.type == SDL_QUIT || key == SDLK_ESCAPE || key == SDLK_q)
            return true;
    }
    return false;
}

int sample_run(const struct sample *sample, int argc, char **argv)
{
    struct options options = options_parse(sample, argc, argv);
    struct window window = open_window(sample, &options);
    sample->set_up();

    for (long long number = 0; (!options.frames || number < options.frames) && !user_quits(); number++) {
        int width = 0;
        int height = 0;
        SDL_GL_GetDrawableSize(window.window, &width, &height);
        glViewport(0, 0, width, height);
        sample->draw(&(struct frame){(float)number / FRAMES_PER_SECOND, (float)width / (float)height, options.path});
        if (options.screenshot && number + 1 == options.frames)
            save_screenshot(options.screenshot, width, height);
        SDL_GL_SwapWindow(window.window);
    }

    GLenum error = glGetError();
    if (error != GL_NO_ERROR)
        sample_fail("the GL reported the error 0x%04X", error);
    SDL_GL_DeleteContext(window.context);
    SDL_DestroyWindow(window.window);
    SDL_Quit();
    return EXIT_SUCCESS;
}
