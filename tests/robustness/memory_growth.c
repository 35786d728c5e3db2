/* Repeats one kind of work, and fails if resident memory grows by 2% over the last nine tenths of the run.
 *
 *   memory_growth frames|restarts|draws|uploads|queries COUNT ALLOWANCE
 *
 * The allowance is in MiB on top of that: a short run is still warming up after a tenth. The last three kinds never
 * swap or flush, and their memory swings with the batches. */
#include "tests/support/programs.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { KEPT = 16, SIDE = 64, FRAMES_FOR_PROGRAM = 50, MEBIBYTE = 1 << 20 };

static struct fixture fixture;
static const GLubyte bytes[4 * SIDE * SIDE];

/* Each is new to the driver. */
static void replace_program(unsigned number)
{
    char source[96];
    snprintf(source, sizeof source, "void main() { gl_FragColor = gl_Color / %u.0; }", number + 1);
    glDeleteProgram((GLuint)get_integer(GL_CURRENT_PROGRAM));
    use_sources(NULL, source);
}

static void frame(unsigned number)
{
    static GLuint textures[KEPT], buffers[KEPT], lists[KEPT];
    unsigned turn = number % KEPT;
    GLsizei side = 1 << number % 7;
    glDeleteTextures(1, &textures[turn]);
    glDeleteBuffers(1, &buffers[turn]);
    glDeleteLists(lists[turn], 1);
    glGenTextures(1, &textures[turn]);
    glGenBuffers(1, &buffers[turn]);
    lists[turn] = glGenLists(1);
    glBindTexture(GL_TEXTURE_2D, textures[turn]);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, side, side, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glGenerateMipmap(GL_TEXTURE_2D);
    glBindBuffer(GL_ARRAY_BUFFER, buffers[turn]);
    glBufferData(GL_ARRAY_BUFFER, 64 * (GLsizeiptr)side, bytes, GL_STATIC_DRAW);
    glNewList(lists[turn], GL_COMPILE);
    draw_rectangle(0, 0, 0.1F, 0.1F, 0);
    glEndList();
    if (number % FRAMES_FOR_PROGRAM == 0)
        replace_program(number);

    GLuint program = (GLuint)get_integer(GL_CURRENT_PROGRAM);
    glClear(GL_COLOR_BUFFER_BIT);
    glCallList(lists[turn]);
    glUseProgram(0);
    glEnable(GL_TEXTURE_2D);
    glEnableClientState(GL_VERTEX_ARRAY);
    glVertexPointer(2, GL_FLOAT, 0, NULL);
    glDrawArrays(GL_TRIANGLES, 0, 3);
    glUseProgram(program);
    eglSwapBuffers(fixture.display, fixture.surface);
}

static void restart(unsigned number)
{
    (void)number;
    fixture_close(fixture);
    eglTerminate(fixture.display);
    fixture = fixture_open((struct fixture_options){0});
    frame(0);
}

/* The new matrix keeps it from merging with the last. */
static void draw(unsigned number)
{
    glTranslatef(number % 2 ? -1 : 1, 0, 0);
    glRecti(0, 0, 0, 0);
}

static void upload(unsigned number)
{
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 16 << number % 2, 16, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes);
    glBindBuffer(GL_ARRAY_BUFFER, 1);
    glBufferData(GL_ARRAY_BUFFER, 1024, bytes, GL_STREAM_DRAW);
}

static void query(unsigned number)
{
    glBeginQuery(GL_SAMPLES_PASSED, 1 + number % KEPT);
    if (number % 64 == 0)
        draw(number / 64);
    glEndQuery(GL_SAMPLES_PASSED);
}

static double resident_mebibytes(void)
{
    char line[128] = "";
    FILE *file = fopen("/proc/self/statm", "r");
    assert_true(file && fgets(line, sizeof line, file));
    fclose(file);
    return strtod(strchr(line, ' '), NULL) * (double)sysconf(_SC_PAGESIZE) / MEBIBYTE;
}

static const struct work {
    const char *name;
    void (*step)(unsigned number);
} works[] = {{"frames", frame}, {"restarts", restart}, {"draws", draw}, {"uploads", upload}, {"queries", query}};

static bool stays_level(const struct work *work, unsigned count, double allowance)
{
    double early = 0;
    fixture = fixture_open((struct fixture_options){0});
    for (unsigned i = 0; i < count; i++) {
        if (i == count / 10)
            early = resident_mebibytes();
        work->step(i);
    }
    double late = resident_mebibytes();
    printf("%u %s: %.1f MiB after a tenth, %.1f MiB at the end, %+.2f%%\n", count, work->name, early, late,
           100 * (late / early - 1));
    assert_gl_error(GL_NO_ERROR);
    fixture_close(fixture);
    return late < 1.02 * early + allowance;
}

int main(int argc, char **argv)
{
    for (size_t i = 0; argc == 4 && i < sizeof works / sizeof *works; i++)
        if (strcmp(argv[1], works[i].name) == 0)
            return !stays_level(&works[i], (unsigned)strtoul(argv[2], NULL, 10), strtod(argv[3], NULL));
    fputs("usage: memory_growth frames|restarts|draws|uploads|queries COUNT ALLOWANCE\n", stderr);
    return 2;
}
