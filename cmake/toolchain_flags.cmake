# How everything is compiled.
set(CMAKE_C_STANDARD 11)
set(CMAKE_CXX_STANDARD 17)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_C_FLAGS_DEBUG "-Og -g")
set(CMAKE_CXX_FLAGS_DEBUG "-Og -g")
set(CMAKE_C_FLAGS_RELEASE "-O2 -DNDEBUG")
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

option(SCORIA_WERROR "Treat warnings as errors, as CI does" OFF)
add_compile_definitions(_GNU_SOURCE VK_NO_PROTOTYPES)
add_compile_options(-Wall -Wextra -Wshadow -Wvla -fno-math-errno $<$<BOOL:${SCORIA_WERROR}>:-Werror>)
add_compile_options($<$<COMPILE_LANGUAGE:C>:-Werror=implicit-function-declaration>)
# At -O2, GCC vectorises only loops whose length it knows; index and pixel loops need more.
add_compile_options($<$<C_COMPILER_ID:GNU>:-fvect-cost-model=dynamic>)
# Old 32-bit programs keep the stack aligned to 4 bytes, where vector code, ours and the driver's, needs 16.
if(CMAKE_SIZEOF_VOID_P EQUAL 4 AND CMAKE_SYSTEM_PROCESSOR MATCHES "86")
    add_compile_options(-mincoming-stack-boundary=2 -msse2 -mfpmath=sse)
    add_compile_definitions(_FILE_OFFSET_BITS=64)
endif()

# A call crosses the frontend, translate and the backend. Link-time optimisation makes that one function.
function(scoria_optimize_across_files target)
    set_target_properties(${target} PROPERTIES
        INTERPROCEDURAL_OPTIMIZATION_RELEASE ON
        INTERPROCEDURAL_OPTIMIZATION_RELWITHDEBINFO ON)
endfunction()
