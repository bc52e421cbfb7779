#include "tests/coverage/promises.h"

#include "api/json/reader.h"
#include "api/registry.h"

static int fail(const fy_method *method, const char *complaint) {
    fprintf(stderr, "FAILED %s %s: %s\n", method->path, method->name, complaint);
    return 1;
}

static bool has_estimates(const fy_shape *shape) {
    for (const fy_field *field = shape->fields; field && field->kind != FY_END; field++)
        if (field->kind == FY_ESTIMATE || field->kind == FY_SPREAD || has_estimates(&field->shape))
            return true;
    return false;
}

static bool gives_intervals(const fy_method *method) {
    bool limits_are_null =
        fy_same(method->name, "cohort_analysis") || fy_same(method->name, "production_balance");
    return has_estimates(&method->result) && !limits_are_null;
}

static bool example_follows(fy_arena *arena, const fy_method *method, const study *of) {
    json_t *advised = json_object_get(options_of(arena, of->variants[0]), "interval");
    return !advised || of->costly ||
           json_equal(advised, json_object_get(fy_reread_json(method->example), "interval"));
}

int check_completeness(fy_arena *arena, const study *const *studies) {
    int failures = 0;
    for (const fy_method *const *each = fy_methods; *each; each++) {
        const fy_method *method = *each;
        bool has[KINDS] = {0}, follows = true;
        for (const study *const *of = studies; *of; of++) {
            if (fy_find_method((*of)->path, (*of)->method) != method)
                continue;
            follows &= example_follows(arena, method, *of);
            for (const situation *one = (*of)->situations; one->kind; one++)
                has[one->kind] = true;
        }
        if (gives_intervals(method) && !(has[HOLDS] && has[LITTLE] && (has[VIOLATED] || has[PATCHY])))
            failures +=
                fail(method, "it needs a study in tests/coverage/studies with each kind of situation");
        if (gives_intervals(method) != (method->trust != NULL))
            failures += fail(method, "`trust` is for every method with an interval, and for no other");
        if (!follows)
            failures += fail(method, "its example does not use the advised interval");
    }
    return failures;
}

/* A share fails only if it is outside its band by more than chance explains: 2.5 standard errors. */
static bool is_within(double share, double least, double most, double trials) {
    return share >= least - 2.5 * sqrt(least * (1 - least) / trials) &&
           share <= most + 2.5 * sqrt(most * (1 - most) / trials);
}

static const char *broken_promise(const findings *found, situation_kind kind, const cell *variants) {
    const cell *cells = first_run(variants);
    bool is_advised = cells == variants;
    double covered = cells->covered, n = cells->answered;
    if (kind == PATCHY && !is_within(covered, 0.90, 1, n))
        return "under 90%";
    if (kind == PATCHY && !(variants[0].width <= 2 * variants[1].width))
        return "over twice as wide as the default";
    if (kind != HOLDS)
        return NULL;
    if (found->of->costly && !is_within(cells->refused, 0, 0.01, n / (1 - cells->refused)))
        return "over 1% refused";
    if (found->of->costly && !is_advised)
        return is_within(covered, 0.88, 1, n) ? NULL : "under 88%";
    if (cells->refused > 0.05)
        return "over 5% refused";
    if (!found->method->recommended)
        return is_within(covered, 0.92, 1, n) ? NULL : "under 92%";
    return is_within(covered, 0.93, found->of->discrete ? 1 : 0.97, n) ? NULL : "outside 93–97%";
}

static int check_risks(fy_arena *arena, const findings *found, size_t s) {
    int failures = 0;
    for (size_t v = 0; v < found->variants; v++) {
        const cell *one = &found->cells[s][v];
        json_t *options = options_of(arena, found->of->variants[v]);
        double stated = json_number_value(json_object_get(options, "p_star"));
        if (json_object_get(options, "interval") &&
            !is_within(one->too_high, 0.9 * stated, 1.1 * stated, one->answered))
            failures += fail(found->method, fy_format(arena, "%s: p_star %g gives a risk of %.3f",
                                                      found->of->situations[s].words, stated, one->too_high));
    }
    return failures;
}

int check_findings(fy_arena *arena, const findings *found) {
    int failures = 0;
    for (size_t s = 0; s < found->situations; s++) {
        const situation *one = &found->of->situations[s];
        if (found->of->is_risk) {
            failures += one->kind == HOLDS ? check_risks(arena, found, s) : 0;
            continue;
        }
        const char *broken = broken_promise(found, one->kind, found->cells[s]);
        if (broken)
            failures +=
                fail(found->method, fy_format(arena, "%s; %s: covers %.1f%%, and is %s", found->of->quantity,
                                              one->words, 100 * first_run(found->cells[s])->covered, broken));
    }
    return failures;
}
