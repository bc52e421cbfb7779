/* A bundle has one set of options, and each goes to the parts that have its field or column. */
#include "server/import/bundles/bundles.h"
#include "server/import/bundles/translation.h"
#include "server/import/words.h"

static const char OF_THE_BUNDLE[] = "format as encoding visibility missing date_order",
                  OF_A_FIELD[] = "map set unit recode", OF_A_COLUMN[] = "keep skip";

static const char *subject_of(fy_arena *arena, const fy_import_option *option) {
    return fy_trimmed(arena, option->value, strcspn(option->value, ":"));
}

static const char *after_subject(const fy_import_option *option) {
    const char *colon = strchr(option->value, ':');
    return colon ? colon + 1 + strspn(colon + 1, " ") : "";
}

fy_unit fy_stated_unit(const fy_import *upload, const char *kind, const char *field) {
    const fy_record_field *declared = fy_find_record_field(fy_find_record_kind(kind)->bit, field);
    fy_unit unit = {"", 1, 1};
    char folded[FY_FOLDED_SIZE];
    for (size_t i = 0; declared && i < upload->in_force.n; i++) {
        const fy_import_option *option = &upload->in_force.rows[i];
        if (fy_same(option->name, "unit") && fy_same(subject_of(upload->arena, option), field))
            fy_find_unit(declared, fy_fold(after_subject(option), folded), &unit);
    }
    return unit;
}

static bool has_column(const char *const *columns, size_t count, const char *name) {
    char wanted[FY_FOLDED_SIZE], folded[FY_FOLDED_SIZE];
    fy_fold(name, wanted);
    for (size_t i = 0; i < count; i++)
        if (*columns[i] && fy_same(fy_fold(columns[i], folded), wanted))
            return true;
    return false;
}

static bool concerns(const fy_import_option *option, const fy_import *part, const char *const *columns,
                     size_t count) {
    const char *subject = subject_of(part->arena, option), *rest = after_subject(option);
    if (fy_is_listed(OF_A_COLUMN, option->name))
        return has_column(columns, count, subject);
    if (!fy_is_listed(OF_A_FIELD, option->name))
        return fy_is_listed("missing empty_species plus_ages", option->name);
    return (fy_same(subject, "date") || fy_find_record_field(part->kind->bit, subject)) &&
           (!fy_same(option->name, "map") || !*rest || has_column(columns, count, rest));
}

bool fy_share_options(fy_import *upload, fy_import *part, const char *const *columns, size_t column_count) {
    for (size_t i = 0; i < upload->in_force.n; i++)
        if (concerns(&upload->in_force.rows[i], part, columns, column_count))
            FY_APPEND(upload->arena, part->in_force) = upload->in_force.rows[i];
    return fy_follow_options(part);
}

static bool was_shared(const fy_import *upload, const fy_import_option *option) {
    for (size_t i = 0; i < upload->parts.n; i++)
        for (size_t k = 0; k < upload->parts.rows[i]->in_force.n; k++)
            if (upload->parts.rows[i]->in_force.rows[k].value == option->value)
                return true;
    return false;
}

bool fy_check_options_were_shared(fy_import *upload) {
    for (size_t i = 0; fy_is_bundle(upload) && i < upload->in_force.n; i++) {
        const fy_import_option *option = &upload->in_force.rows[i];
        if (!fy_is_listed(OF_THE_BUNDLE, option->name) && !was_shared(upload, option))
            fy_refuse_option(
                upload, &(fy_pair){option->name, option->value},
                fy_is_listed(OF_A_FIELD, option->name) || fy_is_listed(OF_A_COLUMN, option->name)
                    ? "no file of this bundle has that field or column. A dry run without it lists them."
                    : "a bundle takes no such option, since its format settles that.");
    }
    return !upload->problem->status;
}
