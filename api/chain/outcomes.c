#include "api/chain/outcomes.h"

#include "api/cache.h"
#include "api/json/reader.h"
#include "api/json/writer.h"

/* In bytes of input. A quick method takes less time over less than it would to keep the outcome. */
enum { LEAST_WORTH_KEEPING = 8192 };

char *fy_own_rows(fy_arena *arena, char *place, size_t size, size_t *n) {
    fy_any_table table = fy_table_at(place);
    char *rows = fy_copy(arena, table.rows, table.n, size);
    table.rows = rows;
    memcpy(place, &table, sizeof table);
    *n = table.n;
    return rows;
}

static bool holds_text(const fy_field *field) {
    return field->kind == FY_STRING || field->kind == FY_LABEL || field->kind == FY_SORT_KEY;
}

static void point_to(void *place, const void *target) {
    memcpy(place, (const void *)&target, sizeof target);
}

/* Points every table, list and object in a struct to a copy, and every text too if asked. */
static void own_parts(fy_arena *arena, const fy_shape *shape, char *base, bool with_texts) {
    for (const fy_field *field = shape->fields; field->kind != FY_END; field++) {
        char *place = base + field->at, *parts = place;
        size_t n = field->kind == FY_GROUP;
        if (field->kind == FY_ROWS || field->kind == FY_NUMBERS)
            parts =
                fy_own_rows(arena, place, field->kind == FY_ROWS ? field->shape.size : sizeof(double), &n);
        else if (field->kind == FY_OBJECT && fy_pointer_at(place))
            point_to(place, parts = fy_copy(arena, fy_pointer_at(place), n = 1, field->shape.size));
        else if (with_texts && holds_text(field) && fy_pointer_at(place))
            point_to(place, fy_format(arena, "%s", (const char *)fy_pointer_at(place)));
        for (size_t i = 0; i < n && field->shape.fields; i++)
            own_parts(arena, &field->shape, parts + i * field->shape.size, with_texts);
    }
}

static void add_bytes(fy_text *key, const void *bytes, size_t size) {
    if (size)
        fy_append_bytes(key, bytes, size);
}

/* Everything of varying size follows its size, so no two inputs have one key. */
static void add_input(fy_text *key, const fy_shape *shape, const char *base) {
    for (const fy_field *field = shape->fields; field->kind != FY_END; field++) {
        const char *place = base + field->at;
        fy_any_table parts = {place, 1};
        size_t size = field->kind == FY_BOOLEAN  ? sizeof(bool)
                      : field->kind == FY_OPTION ? sizeof(unsigned)
                      : field->kind == FY_UNITS  ? sizeof(fy_units)
                                                 : sizeof(double);
        if (field->kind == FY_ROWS || field->kind == FY_NUMBERS) {
            parts = fy_table_at(place);
            add_bytes(key, &parts.n, sizeof parts.n);
        } else if (field->kind == FY_OBJECT || holds_text(field)) {
            parts.rows = fy_pointer_at(place);
            parts.n = parts.rows != NULL;
            size = parts.n && holds_text(field) ? strlen(parts.rows) + 1 : 0;
            bool is_number = holds_text(field) && field->kind != FY_STRING &&
                             ((const fy_label *)(const void *)place)->is_number;
            fy_append_char(key, (char)(parts.n + is_number));
        }
        if (!field->shape.fields)
            add_bytes(key, parts.rows, parts.n * size);
        for (size_t i = 0; i < parts.n && field->shape.fields; i++)
            add_input(key, &field->shape, parts.rows + i * field->shape.size);
    }
}

/* A refusal is kept like a result, since it may have taken as long to reach. But what is too large for one
 * request's time limit may fit another's. */
typedef struct {
    fy_context context;
    fy_outcome outcome;
    fy_problem problem;
} computation;

static const void *compute(fy_arena *arena, void *data) {
    computation *kept = fy_copy(arena, data, 1, sizeof *kept);
    const fy_shape *request = &kept->outcome.method->request;
    kept->context.work.arena = kept->problem.arena = arena;
    kept->outcome.in = fy_copy(arena, kept->outcome.in, 1, request->size);
    own_parts(arena, request, kept->outcome.in, true);
    if (fy_compute(&kept->context, &kept->problem, &kept->outcome))
        return kept;
    bool is_too_large = kept->problem.listed && kept->problem.faults[0].code == FY_TOO_LARGE;
    return fy_in_time(&kept->context.work) == FY_OK && !is_too_large ? kept : NULL;
}

bool fy_compute_once(const fy_context *context, fy_problem *problem, fy_outcome *outcome) {
    fy_arena *arena = context->work.arena;
    const fy_method *method = outcome->method;
    fy_text key = {arena};
    fy_append_format(&key, "outcome %s %s %s:", method->path, method->name,
                     outcome->main_table ? outcome->main_table : "");
    add_input(&key, &method->request, outcome->in);
    if (!context->cache || (method->quick && key.size < LEAST_WORTH_KEEPING))
        return fy_compute(context, problem, outcome);
    computation wanted = {*context, {method, .in = outcome->in, .main_table = outcome->main_table}};
    const computation *kept =
        fy_cached(context->cache, arena, (fy_cache_key){key.data, key.size}, compute, &wanted);
    if (!kept)
        return fy_in_time(&context->work) == FY_OK ? fy_compute(context, problem, outcome)
                                                   : fy_fail_late(problem);
    for (size_t i = 0; i < kept->problem.listed; i++)
        fy_report_fault(problem, kept->problem.faults[i]);
    problem->total += kept->problem.total - kept->problem.listed;
    fy_copy_cautions(arena, &outcome->warnings, &kept->outcome.warnings);
    outcome->result = kept->outcome.result;
    return !kept->problem.status;
}

typedef struct {
    const fy_context *context;
    const fy_step *step;
    fy_outcome outcome;
    fy_cautions of_filling;
    bool is_sound;
} preparation;

static void fill_and_prepare(void *data) {
    preparation *own = data;
    const fy_step *step = own->step;
    fy_problem problem = {own->context->work.arena};
    const fy_filled *filled =
        fy_fill(&problem, step->selection->subset, step->resolved, NULL, &own->of_filling);
    own->is_sound = filled && fy_prepare_filled(own->context, &problem, step->method, filled, &own->outcome);
}

static fy_cautions own_cautions(fy_arena *arena, const fy_cautions *cautions) {
    fy_cautions copy = {0};
    for (const fy_caution *each = cautions->rows; each && each < cautions->rows + cautions->n; each++)
        FY_APPEND(arena, copy) = (fy_caution){fy_format(arena, "%s", each->code),
                                              fy_format(arena, "%s", each->message), each->severity};
    return copy;
}

/* The work is done in the request's arena, and only what it leads to is copied. */
static const void *prepare(fy_arena *arena, void *data) {
    preparation *made = data;
    if (!fy_within_arena(made->context->work.arena, fill_and_prepare, made))
        fy_arena_exhaust(arena);
    if (!made->is_sound)
        return NULL;
    preparation kept = {.outcome = made->outcome, .of_filling = own_cautions(arena, &made->of_filling)};
    const fy_shape *request = &kept.outcome.method->request;
    kept.outcome.in = fy_copy(arena, made->outcome.in, 1, request->size);
    own_parts(arena, request, kept.outcome.in, true);
    kept.outcome.envelope.units = fy_copy(arena, made->outcome.envelope.units, 1, sizeof(fy_units));
    kept.outcome.warnings = own_cautions(arena, &made->outcome.warnings);
    return fy_copy(arena, &kept, 1, sizeof kept);
}

bool fy_prepare_once(const fy_context *context, const char *view, fy_step *step, fy_cautions *warnings) {
    fy_arena *arena = context->work.arena;
    const char *key = fy_format(arena, "input %s %d %s %s", step->method->path,
                                context->inherited_field != NULL, fy_json_text(arena, step->resolved), view);
    const preparation *kept = fy_cached(context->cache, arena, (fy_cache_key){key, strlen(key)}, prepare,
                                        &(preparation){context, step});
    if (!kept)
        return false;
    step->outcome = kept->outcome;
    step->outcome.warnings = (fy_cautions){0};
    fy_copy_cautions(arena, &step->outcome.warnings, &kept->outcome.warnings);
    fy_copy_cautions(arena, warnings, &kept->of_filling);
    return true;
}

bool fy_has_own_error(const fy_shape *shape, const char *result) {
    bool found = false;
    for (const fy_field *field = shape->fields; result && field->kind != FY_END && !found; field++) {
        const void *place = result + field->at;
        fy_any_table rows = field->kind == FY_ROWS ? fy_table_at(place) : (fy_any_table){0};
        if (field->kind == FY_ESTIMATE)
            found = ((const fy_estimate *)place)->se > 0;
        else if (field->kind == FY_GROUP || field->kind == FY_OBJECT)
            found = fy_has_own_error(&field->shape, field->kind == FY_GROUP ? place : fy_pointer_at(place));
        for (size_t i = 0; i < rows.n && !found; i++)
            found = fy_has_own_error(&field->shape, rows.rows + i * field->shape.size);
    }
    return found;
}

fy_outcome fy_draw_outcome(const fy_work *work, fy_outcome outcome, uint64_t seed) {
    fy_work unheard = fy_attempt(work);
    outcome.result = fy_copy(work->arena, outcome.result, 1, outcome.method->result.size);
    own_parts(work->arena, &outcome.method->result, outcome.result, false);
    outcome.method->draw(&unheard, outcome.in, outcome.result, seed);
    return outcome;
}
