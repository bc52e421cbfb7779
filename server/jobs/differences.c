#include "server/jobs/differences.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/problem.h"

#include <math.h>

/* Processors differ in the last digit of exp and log, and a fit magnifies that. The second is for numbers,
 * such as residuals, that are 0 but for rounding. docs/assessments.md states both. */
static const double relative_tolerance = 1e-6, absolute_tolerance = 1e-12;

typedef struct {
    fy_text *out;
    fy_comparison_rules rules;
    fy_difference_counts counts;
    double noise; /* of the member that is being compared */
} comparison;

/* Some numbers are only what a solver left over: a converged fit's gradient, and the se of a catch that every
 * replicate was made to take. */
static double noise_of(const json_t *holder, const char *name) {
    if (fy_same(name, "max_gradient"))
        return 1e-6;
    return fy_same(name, "se") ? 1e-9 * fabs(json_number_value(json_object_get(holder, "estimate"))) : 0;
}

static bool agree_within_tolerance(const json_t *before, const json_t *after, double noise) {
    double was = json_number_value(before), is = json_number_value(after);
    return json_is_number(before) && json_is_number(after) &&
           fabs(is - was) <= relative_tolerance * fabs(was) + absolute_tolerance + noise;
}

/* The later warnings in the order of the earlier, with null for one that is gone. */
static const json_t *pair_warnings(comparison *self, const char *pointer, const json_t *before,
                                   const json_t *after) {
    json_t *paired = json_array(), *left = json_copy((json_t *)after);
    for (size_t i = 0; i < json_array_size(before); i++) {
        const json_t *code = fy_member(json_array_get(before, i), "code");
        size_t at = 0;
        while (at < json_array_size(left) && !json_equal(code, fy_member(json_array_get(left, at), "code")))
            at++;
        json_array_append(paired, at < json_array_size(left) ? json_array_get(left, at) : json_null());
        json_array_remove(left, at);
    }
    json_t *listed = self->rules.new_warnings;
    for (size_t i = 0; i < json_array_size(left) && json_array_size(listed) < FY_LISTED_DIFFERENCES; i++) {
        json_t *warning = json_copy(json_array_get(left, i));
        json_object_set(warning, "pointer", json_string(pointer));
        json_array_append(listed, warning);
    }
    return paired;
}

static void compare(comparison *self, const char *pointer, const json_t *before, const json_t *after);

static void compare_member(comparison *self, const char *parent, const char *name, const json_t *before,
                           const json_t *after) {
    if (json_equal(before, after))
        return;
    const char *pointer = fy_pointer(self->out->arena, parent, name);
    /* A result's own table may have a list of bare codes under that name. */
    bool are_warnings =
        fy_same(name, "warnings") && json_is_array(before) && json_is_object(json_array_get(after, 0));
    if (self->rules.new_warnings && are_warnings)
        after = pair_warnings(self, pointer, before, after);
    if (!self->rules.passed_over || !self->rules.passed_over(pointer, before))
        compare(self, pointer, before, after);
}

static void compare(comparison *self, const char *pointer, const json_t *before, const json_t *after) {
    if (json_is_object(before) && json_is_object(after)) {
        const char *name = NULL;
        json_t *member = NULL;
        json_object_foreach ((json_t *)before, name, member) {
            self->noise = noise_of(before, name);
            compare_member(self, pointer, name, member, json_object_get(after, name));
        }
        json_object_foreach ((json_t *)after, name, member)
            if (!json_object_get(before, name))
                compare_member(self, pointer, name, NULL, member);
    } else if (json_is_array(before) && json_is_array(after)) {
        for (size_t i = 0; i < json_array_size(before) || i < json_array_size(after); i++)
            if (!json_equal(json_array_get(before, i), json_array_get(after, i)))
                compare(self, fy_format(self->out->arena, "%s/%zu", pointer, i), json_array_get(before, i),
                        json_array_get(after, i));
    } else if (!json_equal(before, after)) {
        self->counts.beyond_rounding += !agree_within_tolerance(before, after, self->noise);
        if (self->counts.total++ >= FY_LISTED_DIFFERENCES)
            return;
        fy_open_object(self->out, NULL);
        fy_write_string(self->out, "pointer", pointer);
        fy_write_json(self->out, "before", before);
        fy_write_json(self->out, "after", after);
        fy_close_object(self->out);
    }
}

fy_difference_counts fy_write_differences(fy_text *out, const char *key, const json_t *before,
                                          const json_t *after, fy_comparison_rules rules) {
    comparison self = {out, rules};
    fy_open_array(out, key);
    compare(&self, "", before, after);
    fy_close_array(out);
    return self.counts;
}
