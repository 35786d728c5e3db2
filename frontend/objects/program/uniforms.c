#include "frontend/objects/program/uniforms.h"

void uniform_store_packed(struct core_context *core, const struct uniform_location *location, size_t first,
                          const void *vectors, size_t count)
{
    size_t offset = first * location->rows * sizeof(float);
    size_t size = count * location->rows * sizeof(float);
    if (size == 0 || memcmp((char *)location->storage[0] + offset, vectors, size) == 0)
        return;
    for (int copy = 0; copy < GPU_STAGE_COUNT && location->storage[copy]; copy++)
        memcpy((char *)location->storage[copy] + offset, vectors, size);
    core->dirty |= location->dirty;
}

void uniform_store_booleans(struct core_context *core, const struct uniform_location *location, size_t count,
                            struct gl_values values)
{
    for (size_t element = 0; element < count; element++) {
        int32_t booleans[4] = {0};
        for (size_t row = 0; row < location->rows; row++)
            booleans[row] = values_double(values, element * location->rows + row) != 0;
        uniform_store(core, location, element, booleans, 1);
    }
}

void uniform_store_transposed(struct core_context *core, const struct uniform_location *location, size_t count,
                              const GLfloat *rows)
{
    for (size_t element = 0; element < count; element++) {
        GLfloat columns[16];
        for (size_t row = 0; row < location->rows; row++) {
            for (size_t column = 0; column < location->columns; column++)
                columns[column * location->rows + row] = *rows++;
        }
        uniform_store(core, location, element * location->columns, columns, location->columns);
    }
}

/* In bytes. `column` counts on through the elements. */
static size_t offset_of_double(const struct uniform_location *location, size_t column, size_t row)
{
    return column * location->stride * sizeof(float) + row * sizeof(GLdouble);
}

void uniform_store_doubles(struct core_context *core, const struct uniform_location *location, size_t count,
                           bool transposed, const GLdouble *values)
{
    size_t columns = location->columns;
    size_t rows = location->rows;
    for (size_t i = 0; i < count * columns * rows; i++) {
        size_t offset =
            transposed ? offset_of_double(location, i / (columns * rows) * columns + i % columns, i / columns % rows)
                       : offset_of_double(location, i / rows, i % rows);
        if (memcmp((char *)location->storage[0] + offset, (const char *)&values[i], sizeof *values) == 0)
            continue;
        for (int copy = 0; copy < GPU_STAGE_COUNT && location->storage[copy]; copy++)
            memcpy((char *)location->storage[copy] + offset, &values[i], sizeof *values);
        core->dirty |= location->dirty;
    }
}

void uniform_store_samplers(struct core_context *core, struct executable *executable,
                            const struct uniform_location *location, size_t count, const GLint *units)
{
    bool changed = false;
    for (size_t i = 0; i < count; i++)
        changed |= ((const uint8_t *)location->storage[0])[i] != units[i];
    if (!changed)
        return;
    for (int copy = 0; copy < GPU_STAGE_COUNT && location->storage[copy]; copy++) {
        for (size_t i = 0; i < count; i++)
            ((uint8_t *)location->storage[copy])[i] = (uint8_t)units[i];
    }
    executable_check_samplers(executable);
    core->dirty |= location->dirty;
}

static void read_doubles(const struct uniform_location *location, struct gl_results results)
{
    for (size_t i = 0; i < (size_t)location->columns * location->rows; i++) {
        GLdouble value = 0;
        memcpy(&value,
               (char *)location->storage[0] + offset_of_double(location, i / location->rows, i % location->rows),
               sizeof value);
        results_set_double(results, i, value);
    }
}

void uniform_read(const struct uniform_location *location, struct gl_results results)
{
    if (location->kind == UNIFORM_SAMPLER) {
        results_set_int(results, 0, *(const uint8_t *)location->storage[0]);
        return;
    }
    if (location->kind == UNIFORM_DOUBLE) {
        read_doubles(location, results);
        return;
    }
    const float *floats = location->storage[0];
    for (size_t i = 0; i < (size_t)location->columns * location->rows; i++) {
        const float *value = &floats[i / location->rows * location->stride + i % location->rows];
        int32_t integer;
        memcpy(&integer, value, sizeof integer);
        if (location->kind == UNIFORM_FLOAT)
            results_set_double(results, i, *value);
        else
            results_set_int(results, i, location->kind == UNIFORM_UINT ? (GLint64)(uint32_t)integer : integer);
    }
}
