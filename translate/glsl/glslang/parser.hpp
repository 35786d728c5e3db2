/* Drives glslang's parser directly. Its TShader class would do that for us, but always with all of glslang's
 * built-ins, which take a tenth of a second to set up. */
#pragma once

extern "C" {
#include "translate/glsl/glslang/glslang.h"
}

#include <glslang/MachineIndependent/ParseHelper.h>

#include <stdexcept>
#include <string>
#include <vector>

/* While one lives, glslang allocates from it on this thread. */
class Pool
{
  public:
    Pool();

  private:
    glslang::TPoolAllocator allocator;
};

struct Language {
    int version;
    EProfile profile;
    glslang::SpvVersion target;
    EShLanguage stage;
};

EShLanguage language_of_stage(gpu_stage stage);
const TBuiltInResource &resource_limits();

/* Parses one text into a new level of `symbols`. */
class Parser : public glslang::TParseContext
{
  public:
    Parser(const Language &dialect, glslang::TSymbolTable &symbols, glslang::TIntermediate &tree, TInfoSink &sink,
           bool built_in);
    bool parse(std::vector<const char *> texts);

    bool strict = false; /* the hooks refuse what old drivers let through */
};

/* Thrown to end a job. */
struct Failure {
    std::string message;
};

/* Calls `work`, and turns an exception into a line of the log. */
template <typename Work> bool guarded(job *job, Work work)
{
    try {
        return work();
    } catch (const Failure &failure) {
        (void)fprintf(job->log, "ERROR: %s\n", failure.message.c_str());
    } catch (const std::logic_error &error) {
        (void)fprintf(job->log, "ERROR: the compiler failed (%s); please report this\n", error.what());
    } catch (const std::bad_alloc &) {
        (void)fputs("ERROR: the compiler ran out of memory; make the shader smaller\n", job->log);
    }
    return false;
}
