/* Folds constructors, swizzles, and the operations that take vectors and matrices whole. */
#include "translate/glsl/fold/fold.h"

#include <math.h>

enum { LARGEST_PLAIN = 16 };

static void fold_matrix_constructor(const struct type *type, const struct node *from, union scalar *result)
{
    const struct type *source = from->type;
    for (unsigned column = 0; column < type->columns; column++) {
        for (unsigned row = 0; row < type->rows; row++) {
            double value = column == row;
            if (type_is_scalar(source))
                value = column == row ? scalar_to_double(from->value[0], source->kind) : 0;
            else if (column < source->columns && row < source->rows)
                value = scalar_to_double(from->value[column * source->rows + row], source->kind);
            *result++ = scalar_from_double(value, type->kind);
        }
    }
}

static void fold_constructor(const struct node *node, union scalar *result)
{
    const struct type *type = node->type;
    if (type_is_matrix(type) && node->operand_count == 1 && !type_is_vector(node->operands[0]->type)) {
        fold_matrix_constructor(type, node->operands[0], result);
        return;
    }
    uint32_t filled = 0;
    for (uint32_t i = 0; i < node->operand_count; i++) {
        const struct node *operand = node->operands[i];
        for (uint32_t n = 0; n < operand->type->scalars && filled < type->scalars; n++) {
            union scalar value = operand->value[n];
            result[filled++] =
                type_is_composite(type) ? value : fold_conversion(value, operand->type->kind, type->kind);
        }
    }
    while (filled < type->scalars)
        result[filled++] = result[0];
}

static double dot(const double *a, const double *b, unsigned size)
{
    double sum = 0;
    for (unsigned i = 0; i < size; i++)
        sum += a[i] * b[i];
    return sum;
}

/* A vector is a row on the left, and a column on the right. */
static double product_component(const struct node *node, const double *a, const double *b, unsigned component)
{
    const struct type *left = node->operands[0]->type;
    unsigned rows = type_is_matrix(left) ? left->rows : 1;
    unsigned terms = node->operands[1]->type->rows;
    double sum = 0;
    for (unsigned i = 0; i < terms; i++)
        sum += a[i * rows + component % rows] * b[component / rows * terms + i];
    return sum;
}

static double refract_component(const double *in, const double *normal, double eta, unsigned size, unsigned i)
{
    double cosine = dot(normal, in, size);
    double k = 1 - eta * eta * (1 - cosine * cosine);
    return k < 0 ? 0 : eta * in[i] - (eta * cosine + sqrt(k)) * normal[i];
}

static double distance(const double *a, const double *b, unsigned size)
{
    double sum = 0;
    for (unsigned i = 0; i < size; i++)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sqrt(sum);
}

static double determinant(const double *matrix, unsigned size);

/* The determinant of what is left without that column and row, with the sign of their place. */
static double cofactor(const double *matrix, unsigned size, unsigned column, unsigned row)
{
    double rest[LARGEST_PLAIN] = {0};
    unsigned count = 0;
    for (unsigned i = 0; i < size * size; i++) {
        if (i / size != column && i % size != row)
            rest[count++] = matrix[i];
    }
    return ((column + row) % 2 ? -1 : 1) * determinant(rest, size - 1);
}

static double determinant(const double *matrix, unsigned size)
{
    double sum = size == 0;
    for (unsigned row = 0; row < size; row++)
        sum += matrix[row] * cofactor(matrix, size, 0, row);
    return sum;
}

static double whole_component(const struct node *node, const double *a, const double *b, const double *c, unsigned i)
{
    unsigned size = node->operands[0]->type->rows;
    /* clang-format off */
    switch (node->operation) {
    case OP_AND: return a[0] != 0 && b[0] != 0;
    case OP_OR: return a[0] != 0 || b[0] != 0;
    case OP_MATRIX_PRODUCT: return product_component(node, a, b, i);
    case OP_OUTER_PRODUCT: return a[i % size] * b[i / size];
    case OP_TRANSPOSE: return a[i % node->type->rows * size + i / node->type->rows];
    case OP_DETERMINANT: return determinant(a, size);
    case OP_INVERSE: return cofactor(a, size, i % size, i / size) / determinant(a, size);
    case OP_LENGTH: return sqrt(dot(a, a, size));
    case OP_DISTANCE: return distance(a, b, size);
    case OP_DOT: return dot(a, b, size);
    case OP_CROSS: return a[(i + 1) % 3] * b[(i + 2) % 3] - a[(i + 2) % 3] * b[(i + 1) % 3];
    case OP_NORMALIZE: return a[i] / sqrt(dot(a, a, size));
    case OP_FACE_FORWARD: return dot(c, b, size) < 0 ? a[i] : -a[i];
    case OP_REFLECT: return a[i] - 2 * dot(b, a, size) * b[i];
    case OP_REFRACT: return refract_component(a, b, c[0], size, i);
    case OP_ANY: return dot(a, a, size) > 0;
    default: return dot(a, a, size) == size; /* OP_ALL */
    }
    /* clang-format on */
}

static void fold_whole(const struct node *node, union scalar *result)
{
    double in[3][LARGEST_PLAIN] = {{0}};
    for (uint32_t i = 0; i < node->operand_count; i++) {
        const struct node *operand = node->operands[i];
        for (uint32_t n = 0; n < operand->type->scalars; n++)
            in[i][n] = scalar_to_double(operand->value[n], operand->type->kind);
    }
    for (unsigned i = 0; i < node->type->scalars; i++)
        result[i] = scalar_from_double(whole_component(node, in[0], in[1], in[2], i), node->type->kind);
}

bool fold(const struct node *node, union scalar *result)
{
    if (node->kind == NODE_CONSTRUCT) {
        fold_constructor(node, result);
    } else if (node->kind == NODE_SWIZZLE) {
        for (unsigned i = 0; i < node->type->rows; i++)
            result[i] = node->operands[0]->value[node->components[i]];
    } else if (node->operation == OP_SAME || node->operation == OP_DIFFERENT) {
        bool same = values_equal(node->operands[0]->type, node->operands[0]->value, node->operands[1]->value);
        result->integer = same == (node->operation == OP_SAME);
    } else if (node->operation == OP_BIT_CAST ||
               (node->operation >= OP_PACK_SNORM_2X16 && node->operation <= OP_UNPACK_DOUBLE)) {
        fold_bits(node, result);
    } else if (operation_is_componentwise(node->operation)) {
        fold_componentwise(node, result);
    } else if (node->operation < OP_NOISE) {
        fold_whole(node, result);
    } else {
        return false;
    }
    return true;
}
