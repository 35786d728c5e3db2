/* Ends while another thread compiles, draws and swaps. Windows, and so Wine, then stops that thread wherever it is. */
#include "tests/wine/window.h"

#include <stdio.h>

static DWORD WINAPI draw_for_ever(void *has_begun)
{
    struct view view = view_open(window_open(NULL, 8, 8, 64, 64), usual_format());
    REQUIRE(wglShareLists(view.context, wglCreateContext(view.device)));
    LOAD(PFNGLCREATESHADERPROC, glCreateShader);
    LOAD(PFNGLSHADERSOURCEPROC, glShaderSource);
    LOAD(PFNGLCOMPILESHADERPROC, glCompileShader);
    GLuint shader = glCreateShader(GL_FRAGMENT_SHADER);
    for (;;) {
        char source[96];
        snprintf(source, sizeof source, "void main() { gl_FragColor = vec4(%lu); }", GetTickCount());
        glShaderSource(shader, 1, &(const char *){source}, NULL);
        glCompileShader(shader);
        clear_to(0, 0, 1);
        view_show(view);
        SetEvent(has_begun);
    }
    return 0;
}

int main(void)
{
    HANDLE has_begun = CreateEventA(NULL, TRUE, FALSE, NULL);
    REQUIRE(CreateThread(NULL, 0, draw_for_ever, has_begun, 0, NULL));
    WaitForSingleObject(has_begun, INFINITE);
    return hold_picture();
}
