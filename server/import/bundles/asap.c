/* The records that an ASAP 3 file makes. Its ages count from 1, and its discards are those that die. */
#include "server/import/bundles/asap_file.h"
#include "server/import/bundles/at_age.h"

#include <math.h>

enum { BY_WEIGHT = 1, SELECTED_BY_AGE = 1 };

typedef struct {
    const fy_asap_file *file;
    fy_translation *out;
    fy_import *import;
    FY_LIST(const char *) names;
} translator;

static double weight_at(const fy_asap_file *file, double table, size_t year, size_t age) {
    return table < 1 ? NAN
                     : fy_unless_negative(
                           file->weights[(((size_t)table - 1) * file->years + year) * file->ages + age]);
}

static void end_row(const translator *in, const fy_at_age_series *series, size_t year, double age) {
    fy_end_at_age_row(in->out, series, (double)(in->file->first_year + year), age);
}

/* Two series of one name would be taken for one. */
static const char *name_series(translator *in, const char *name, const char *kind, size_t number) {
    bool is_taken = false;
    for (size_t i = 0; i < in->names.n; i++)
        is_taken = is_taken || fy_same(in->names.rows[i], name);
    if (!name || is_taken)
        name = fy_format(in->import->arena, "%s %zu", name ? name : kind, number);
    FY_APPEND(in->import->arena, in->names) = name;
    return name;
}

static void give_biology(const translator *in) {
    const fy_asap_file *file = in->file;
    const double *tables = file->weight_table_of + 2 * file->fleets;
    if (file->counts_eggs)
        fy_import_warn_seriously(in->import, "maturity_not_read", 0,
                                 "The fecundity option is 1, so the table of maturity holds eggs, and was "
                                 "not read. Send maturity at age in another file.");
    for (size_t year = 0; year < file->years; year++) {
        for (size_t age = 0; age < file->ages; age++) {
            fy_give_number(in->out, FY_AT_AGE_M, file->m[year * file->ages + age]);
            fy_give_number(in->out, FY_AT_AGE_MATURITY,
                           file->counts_eggs ? NAN : file->maturity[year * file->ages + age]);
            fy_give_number(in->out, FY_AT_AGE_SPAWNING_WEIGHT, weight_at(file, tables[2], year, age));
            fy_give_number(in->out, FY_AT_AGE_WEIGHT, weight_at(file, tables[3], year, age));
            fy_give_number(in->out, FY_AT_AGE_SPAWNING_TIME, file->spawning_time);
            end_row(in, &(fy_at_age_series){0}, year, (double)age + 1);
        }
    }
}

/* A year that was not sampled has only zeros or negative numbers. Ages are from 0 here. */
static bool has_ages(const double *row, size_t first, size_t last) {
    bool has_fish = false;
    for (size_t age = first; age <= last; age++)
        has_fish = has_fish || row[age] > 0;
    return has_fish;
}

static void give_fleet(const translator *in, const char *name, size_t fleet, bool of_discards) {
    const fy_asap_file *file = in->file;
    const fy_at_age_series series = {name, "fleet"};
    size_t first = (size_t)file->first_fleet_age[fleet] - 1, last = (size_t)file->last_fleet_age[fleet] - 1;
    for (size_t year = 0; year < file->years; year++) {
        const double *row =
            (of_discards ? file->discards : file->catches) + (fleet * file->years + year) * (file->ages + 1);
        double cv = (of_discards ? file->discard_cvs : file->catch_cvs)[year * file->fleets + fleet];
        bool is_sampled = has_ages(row, first, last);
        fy_give_number(in->out, FY_AT_AGE_CATCH_WEIGHT, fy_unless_negative(row[file->ages]));
        fy_give_number(in->out, FY_AT_AGE_CV, cv > 0 ? cv : NAN);
        fy_give_number(
            in->out, FY_AT_AGE_SAMPLE_SIZE,
            fy_unless_negative((of_discards ? file->discard_sample_sizes
                                            : file->catch_sample_sizes)[year * file->fleets + fleet]));
        end_row(in, &series, year, NAN);
        for (size_t age = first; age <= last; age++) {
            fy_give_number(in->out, FY_AT_AGE_COUNT, is_sampled ? fy_unless_negative(row[age]) : NAN);
            fy_give_number(in->out, FY_AT_AGE_WEIGHT,
                           weight_at(file, file->weight_table_of[2 * fleet + of_discards], year, age));
            end_row(in, &series, year, (double)age + 1);
        }
    }
}

static bool has_discards(const fy_asap_file *file, size_t fleet) {
    for (size_t year = 0; year < file->years; year++)
        if (file->discards[(fleet * file->years + year) * (file->ages + 1) + file->ages] > 0)
            return true;
    return false;
}

/* An index of recruits is often given all ages, with the selectivity of the others fixed at 0. */
static void find_ages(const fy_asap_file *file, size_t index, size_t *first, size_t *last) {
    const double *rows = file->index_selectivities + index * 4 * (file->ages + 6);
    *first = (size_t)file->first_index_age[index] - 1;
    *last = (size_t)file->last_index_age[index] - 1;
    if (file->index_selectivity_kind[index] != SELECTED_BY_AGE)
        return;
    while (*first < *last && rows[4 * *first] == 0 && rows[4 * *first + 1] <= 0)
        ++*first;
    while (*last > *first && rows[4 * *last] == 0 && rows[4 * *last + 1] <= 0)
        --*last;
}

static void give_index(const translator *in, const char *name, size_t index) {
    enum { VALUE = 1, CV, AGES };
    const fy_asap_file *file = in->file;
    bool is_by_weight = file->index_units[index] == BY_WEIGHT, uses_ages = file->uses_index_ages[index] != 0;
    double month = file->index_month[index];
    const fy_at_age_series series = {name, "survey", is_by_weight ? "weight" : "count",
                                     month < 0 ? 0.5 : fmax(0, month - 1) / 12};
    size_t first = 0, last = 0;
    find_ages(file, index, &first, &last);
    if (!uses_ages && first < last && last - first + 1 < file->ages)
        fy_import_warn_seriously(in->import, "ages_of_index", 0,
                                 "The index \"%s\" covers only ages %zu to %zu, which its records cannot "
                                 "show. Give a model those as the "
                                 "series' min_age and max_age.",
                                 name, first + 1, last + 1);
    for (size_t year = 0; year < file->years; year++) {
        const double *row = file->index_rows + (index * file->years + year) * (file->ages + 4);
        if (!(row[VALUE] > 0))
            continue;
        bool is_sampled = uses_ages && has_ages(row + AGES, first, last);
        fy_give_number(in->out, FY_AT_AGE_CPUE, row[VALUE]);
        fy_give_number(in->out, FY_AT_AGE_CV, row[CV] > 0 ? row[CV] : NAN);
        fy_give_number(in->out, FY_AT_AGE_SAMPLE_SIZE,
                       is_sampled ? fy_unless_negative(row[AGES + file->ages]) : NAN);
        end_row(in, &series, year, NAN);
        for (size_t age = first; age <= last && (is_sampled || is_by_weight || first == last); age++) {
            double weight = weight_at(file, file->index_weight_table[index], year, age),
                   amount = first == last ? row[VALUE]
                            : is_sampled  ? fy_unless_negative(row[AGES + age])
                                          : NAN;
            bool is_weighed = first == last ? is_by_weight : file->index_age_units[index] == BY_WEIGHT;
            fy_give_number(in->out, FY_AT_AGE_COUNT,
                           !is_weighed || amount == 0 ? amount
                           : weight > 0               ? amount / weight
                                                      : NAN);
            fy_give_number(in->out, FY_AT_AGE_WEIGHT, is_by_weight ? weight : NAN);
            end_row(in, &series, year, (double)age + 1);
        }
    }
}

static const fy_source *only_file(fy_import *upload, const fy_sources *sources) {
    const fy_source *found = sources->n == 1 ? sources->rows : NULL;
    size_t count = sources->n == 1;
    for (size_t i = 0; sources->n > 1 && i < sources->n; i++)
        if (fy_is_asap_file(&sources->rows[i]))
            count++, found = &sources->rows[i];
    if (count != 1)
        fy_fault_at(upload->problem, "", FY_REQUIRED,
                    "This archive holds %zu ASAP data files. Send the one that is to be read by itself.",
                    count);
    return count == 1 ? found : NULL;
}

static bool translate(fy_import *upload, fy_sources *sources) {
    const fy_source *source = only_file(upload, sources);
    fy_asap_file file = {0};
    if (!source || !fy_read_asap_file(source, &file))
        return false;
    translator in = {&file, fy_start_at_age(upload, true)};
    in.import = fy_import_of(in.out);
    for (size_t i = 0; i < file.fleets; i++) {
        const char *name = name_series(&in, file.fleet_names[i], "fleet", i + 1);
        give_fleet(&in, name, i, false);
        if (has_discards(&file, i))
            give_fleet(&in, fy_format(upload->arena, "%s discards", name), i, true);
    }
    for (size_t i = 0; i < file.indices; i++) {
        const char *name = name_series(&in, file.index_names[i], "index", i + 1);
        if (file.uses_index[i] != 0)
            give_index(&in, name, i);
        else
            fy_import_warn(in.import, "index_not_used", 0,
                           "The file switches off the index \"%s\", so it was not read.", name);
    }
    give_biology(&in);
    return fy_end_translation(in.out);
}

const fy_bundle_format fy_asap = {"asap", "an ASAP 3 data file", NULL, fy_is_asap_file, translate, FY_AT_AGE};
