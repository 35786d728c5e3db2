/* The numbers by which glUniform knows the uniforms outside blocks (GLSL 4.30, section 4.4.3). A uniform that declares
 * its location claims all that its type takes, whether it is active or not. The others get what is left. */
#include "translate/glsl/link/linker.h"

struct claims {
    struct job *job;
    struct map by_name;
    LIST(struct glsl_claim) list;
    bool *taken; /* for each location; NULL while there is no claim */
    uint32_t end;
};

uint32_t uniform_location_count(const struct type *type)
{
    if (type->kind == TYPE_ARRAY)
        return type->count * uniform_location_count(type->element);
    uint32_t count = type->kind == TYPE_STRUCT ? 0 : 1;
    for (uint32_t i = 0; i < type->count; i++)
        count += uniform_location_count(type->members[i].type);
    return count;
}

static void take(struct claims *claims, uint32_t first, uint32_t count)
{
    if (claims->taken)
        memset(claims->taken + first, true, count);
    if (first + count > claims->end)
        claims->end = first + count;
}

static bool is_free(const struct claims *claims, uint32_t first, uint32_t count)
{
    return claims->taken ? !memchr(claims->taken + first, true, count) : first >= claims->end;
}

/* Each stage may repeat a claim. An array without a size may be longer in one than in another. */
static void claim(struct claims *claims, const struct variable *uniform)
{
    struct job *job = claims->job;
    struct glsl_claim wanted = {(uint32_t)declared_location(uniform), uniform_location_count(uniform->type)};
    if (wanted.first + wanted.count > MAX_UNIFORM_LOCATIONS)
        job_fail(job, "uniform '%s' does not fit in the %d locations", uniform->name, MAX_UNIFORM_LOCATIONS);
    if (!claims->taken)
        claims->taken = job_allocate(job, MAX_UNIFORM_LOCATIONS, sizeof(bool));
    struct map_entry *entry = map_add(job, &claims->by_name, uniform->name, strlen(uniform->name));
    if (!entry->value)
        entry->value = job_allocate(job, 1, sizeof(uint32_t));
    uint32_t *claimed = entry->value;
    if (wanted.count <= *claimed)
        return;
    struct glsl_claim added = {wanted.first + *claimed, wanted.count - *claimed};
    if (!is_free(claims, added.first, added.count))
        job_fail(job, "uniform '%s' shares a location with another", uniform->name);
    *claimed = wanted.count;
    take(claims, added.first, added.count);
    LIST_APPEND(job, &claims->list, added);
}

/* The search goes on from `start`, and round the end. */
static uint32_t find_room(const struct claims *claims, const struct glsl_uniform *uniform, uint32_t start)
{
    for (uint32_t i = 0; i < MAX_UNIFORM_LOCATIONS; i++) {
        uint32_t first = (start + i) % MAX_UNIFORM_LOCATIONS;
        if (first + uniform->size <= MAX_UNIFORM_LOCATIONS && is_free(claims, first, uniform->size))
            return first;
    }
    job_fail(claims->job, "uniform '%s' does not fit in the %d locations", uniform->name, MAX_UNIFORM_LOCATIONS);
}

void assign_uniform_locations(struct linker *linker)
{
    struct claims claims = {.job = linker->job};
    for (const struct linked_stage *stage = linker->first_stage; stage; stage = stage->next) {
        for (uint32_t i = 0; i < stage->symbols.count; i++) {
            const struct symbol *symbol = stage->symbols.items[i];
            if (symbol_is(symbol, STORAGE_UNIFORM) && declared_location(&symbol->variable) != NOT_DECLARED)
                claim(&claims, &symbol->variable);
        }
    }
    uint32_t next = 0;
    for (uint32_t i = 0; i < linker->uniforms.count; i++) {
        struct glsl_uniform *uniform = linker->uniforms.items[i];
        if (uniform->location != GLSL_UNUSED || uniform->block != GLSL_UNUSED)
            continue;
        uint32_t first = find_room(&claims, uniform, next);
        take(&claims, first, uniform->size);
        uniform->location = (int32_t)first;
        next = first + uniform->size;
    }
    linker->executable->claims = LIST_KEEP(linker->job, &claims.list);
    linker->executable->claim_count = claims.list.count;
    linker->executable->location_count = claims.end;
}
