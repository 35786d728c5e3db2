/* The parser of ARB programs, and the SPIR-V that it writes. */
#include "tests/fuzz/target.h"
#include "tests/support/valid_spirv.h"
#include "translate/assembly/assembly.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    enum gpu_stage stage = size > 5 && data[5] == 'f' ? GPU_FRAGMENT_STAGE : GPU_VERTEX_STAGE;
    struct assembly_translation translation;
    struct assembly_error error;
    if (!assembly_translate(&(struct assembly_source){stage, (const char *)data, size, 4, true}, &translation,
                            &error)) {
        REQUIRE(error.position <= size && error.message[0]);
        return 0;
    }
    REQUIRE(spirv_is_valid(translation.code.spirv, translation.code.spirv_words));
    REQUIRE(translation.usage.instructions <= MAX_ASSEMBLY_INSTRUCTIONS);
    for (enum parameter_bank bank = 0; bank < BANK_COUNT; bank++)
        for (uint32_t i = 0; i < translation.slot_counts[bank]; i++)
            REQUIRE(translation.slots[bank][i].slot < translation.uniform_vectors);
    assembly_translation_free(&translation);
    return 0;
}
