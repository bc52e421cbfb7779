#include "api/library/entry.h"

#include "api/library/request.h"
#include "api/library/result.h"

#include <locale.h>
#include <pthread.h>
#include <stdlib.h>
#include <time.h>

static const fyke_message out_of_memory = {
    "too_large", "", "The analysis needs more memory than most_bytes or the machine allows."};
static pthread_once_t started = PTHREAD_ONCE_INIT;
static locale_t plain_locale;

static void start(void) {
    fy_init();
    plain_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0);
}

/* Declared defaults are text, and the caller's locale may read "0.95" as 0. Returns the locale to restore. */
static locale_t enter(void) {
    pthread_once(&started, start);
    return uselocale(plain_locale);
}

static const fy_shape *shape_at(const fy_shape *shape, const char *path) {
    if (!*path)
        return shape;
    fy_slots slots;
    fy_open_shape(shape, &slots);
    size_t length = strcspn(path, "/");
    for (size_t i = 0; i < slots.n; i++)
        if (strncmp(slots.rows[i].name, path, length) == 0 && !slots.rows[i].name[length])
            return shape_at(&slots.rows[i].field->shape, path + length + (path[length] == '/'));
    abort(); /* paths come from the generator alone */
}

void fy_library_new(const fy_method *method, const char *path, void *target) {
    fy_blank_struct(shape_at(&method->request, path), *path ? FY_ROW_HEAD : FY_REQUEST_HEAD, target);
}

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static bool is_past(void *deadline) {
    return now() > *(const double *)deadline;
}

static fyke_messages errors_of(const fy_problem *problem) {
    fyke_message *rows = fy_alloc(problem->arena, problem->listed, sizeof *rows);
    for (size_t i = 0; i < problem->listed; i++) {
        const fy_fault *fault = &problem->faults[i];
        rows[i] = (fyke_message){fy_fault_names[fault->code], fault->pointer, fault->detail};
    }
    return (fyke_messages){rows, problem->listed};
}

/* Programs hold fyke_message as it was released, so each one's severity follows the last of them. */
static fyke_messages warnings_of(fy_arena *arena, const fy_cautions *cautions) {
    fyke_message *rows = fy_alloc(arena, cautions->n, sizeof *rows + sizeof(bool));
    bool *serious = (bool *)(rows + cautions->n);
    for (size_t i = 0; i < cautions->n; i++) {
        rows[i] = (fyke_message){cautions->rows[i].code, NULL, cautions->rows[i].message};
        serious[i] = cautions->rows[i].severity == FY_SERIOUS;
    }
    return (fyke_messages){rows, cautions->n};
}

bool fyke_is_serious(const fyke_call *call, size_t warning) {
    return warning < call->warnings.n && ((const bool *)(call->warnings.rows + call->warnings.n))[warning];
}

static void answer(fyke_call *call, const fy_method *method, const void *request, void *result) {
    double deadline = now() + call->seconds;
    fy_context context = {
        .work = {call->memory, call->threads, call->seconds > 0 ? is_past : NULL, &deadline}};
    fy_problem problem = {.arena = call->memory};
    fy_outcome outcome;
    if (fy_prepare_struct(&problem, method, request, &outcome) && fy_compute(&context, &problem, &outcome)) {
        fy_export_result(call->memory, method, outcome.result, result);
        call->warnings = warnings_of(call->memory, &outcome.warnings);
    } else {
        call->errors = errors_of(&problem);
    }
}

static void answer_within_budget(fyke_call *call, const fy_method *method, const void *request,
                                 void *result) {
    jmp_buf exhausted;
    fy_arena *arena = call->memory;
    *arena = (fy_arena){.budget = call->most_bytes, .exhausted = &exhausted};
    if (setjmp(exhausted) == 0)
        answer(call, method, request, result);
    else
        call->errors = (fyke_messages){&out_of_memory, 1};
    arena->exhausted = NULL;
}

bool fy_library_run(fyke_call *call, const fy_method *method, const void *request, void *result) {
    /* Freed last, since the request may point into the result before it. */
    fyke_call earlier = *call;
    call->warnings = call->errors = (fyke_messages){0};
    call->memory = malloc(sizeof(fy_arena));
    locale_t callers = enter();
    if (call->memory)
        answer_within_budget(call, method, request, result);
    else
        call->errors = (fyke_messages){&out_of_memory, 1};
    uselocale(callers);
    fyke_free(&earlier);
    if (call->errors.n)
        fy_void_result(method, result);
    return call->errors.n == 0;
}

void fyke_free(fyke_call *call) {
    if (call->memory)
        fy_arena_drop(call->memory);
    free(call->memory);
    call->memory = NULL;
    call->warnings = call->errors = (fyke_messages){0};
}

const char *fyke_version(void) {
    return FY_VERSION;
}
