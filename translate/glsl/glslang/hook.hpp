/* Where glslang has no virtual function to override, the linker sends its calls of a member function to ours.
 * CMakeLists.txt finds each symbol by its quotes. If another glslang changes one, the module fails to link. */
#pragma once

/* Declares `name`, which takes the calls, and `original_name`. The object is the first parameter. */
#define HOOK(symbol, Result, name, ...)                            \
    Result original_##name(__VA_ARGS__) __asm__("__real_" symbol); \
    Result name(__VA_ARGS__) __asm__("__wrap_" symbol);            \
    Result name(__VA_ARGS__)
