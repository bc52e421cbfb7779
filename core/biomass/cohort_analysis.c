#include "core/biomass/cohort_analysis.h"

#include "core/base/order.h"
#include "core/numeric/intervals.h"
#include "core/numeric/rates.h"
#include "core/numeric/search.h"

#include <stdlib.h>

/* A cell of the result, with what else its cohort needs of it. */
typedef struct {
    fy_cohort_cell *cell;
    double m, terminal_f;
    bool stands_alone; /* a plus group in a table with years */
} member;

static int by_year_and_age(const void *left, const void *right) {
    const fy_cohort_catch *a = left, *b = right;
    int order = fy_compare_numbers(a->year, b->year);
    return order ? order : fy_compare_numbers(a->age, b->age);
}

static int by_class_and_age(const void *left, const void *right) {
    const fy_cohort_cell *a = ((const member *)left)->cell, *b = ((const member *)right)->cell;
    int order = fy_compare_numbers(a->year_class, b->year_class);
    return order ? order : fy_compare_numbers(a->age, b->age);
}

static size_t cohort_size(const member *first, const member *end) {
    const member *next = first + 1;
    while (next < end && !first->stands_alone && !next->stands_alone &&
           fy_compare_numbers(next->cell->year_class, first->cell->year_class) == 0)
        next++;
    return (size_t)(next - first);
}

static bool ends_year(const fy_cohort_catch *rows, size_t n, size_t at) {
    return at + 1 == n || rows[at + 1].year != rows[at].year;
}

/* A table's plus group may move. A younger age is one if it ends a neighbouring year too, which a cohort that
 * is still growing older does not. The rows are by year and age. */
static bool ends_like_neighbour(const fy_cohort_catch *rows, size_t n, size_t at) {
    size_t before = at, after = at + 1;
    while (before > 0 && rows[before].year == rows[at].year)
        before--;
    while (after < n && !ends_year(rows, n, after))
        after++;
    return (rows[before].year != rows[at].year && rows[before].age == rows[at].age) ||
           (after < n && rows[after].age == rows[at].age);
}

static member *list_members(fy_work *work, const fy_cohort_analysis_in *in, fy_cohort_cell *cells) {
    size_t n = in->ages.n;
    const fy_cohort_catch *rows = FY_SORTED(work, in->ages, by_year_and_age);
    double oldest = 0, caught = 0;
    for (size_t i = 0; i < n; i++) {
        oldest = fmax(oldest, rows[i].age);
        caught += rows[i].caught;
    }
    if (caught == 0)
        fy_refuse(work, "no_catch");
    member *members = FY_NEW(work, member, n);
    for (size_t i = 0; i < n; i++) {
        const fy_cohort_catch *row = &rows[i];
        cells[i] = (fy_cohort_cell){row->year, row->age, row->year - row->age, row->caught, row->weight};
        bool may_be_plus = in->plus_group && fy_given(row->year) && ends_year(rows, n, i);
        members[i] = (member){&cells[i], fy_or(row->m, in->m), fy_or(row->f, in->terminal_f),
                              may_be_plus && (row->age == oldest || ends_like_neighbour(rows, n, i))};
        if (may_be_plus && row->age != oldest)
            fy_warn(work, "oldest_age_changes", .value = row->age, .limit = row->year);
        if (!fy_given(members[i].m) && !fy_noted(&work->faults, "m_missing"))
            fy_refuse(work, "m_missing", .value = row->age);
    }
    qsort(members, n, sizeof *members, by_class_and_age);
    return members;
}

/* Marks the cohort's terminal row and returns its place, or n if the cohort has no catch. */
static size_t check_cohort(fy_work *work, const member *cohort, size_t n) {
    size_t terminal = n;
    for (size_t i = 0; i < n; i++) {
        const fy_cohort_cell *cell = cohort[i].cell;
        if (i > 0 && cell->age != cohort[i - 1].cell->age + 1) {
            double skipped = cohort[i - 1].cell->age + 1;
            fy_refuse(work, fy_given(cell->year) ? "cell_skipped" : "age_skipped", .value = skipped,
                      .limit = cell->year_class + skipped);
        }
        if (cell->caught > 0)
            terminal = i;
    }
    if (terminal + 1 != n)
        fy_warn(work, "zero_terminal_catch", .value = cohort[n - 1].cell->age);
    if (terminal == n)
        return n;
    cohort[terminal].cell->terminal = true;
    if (!fy_given(cohort[terminal].terminal_f) && !fy_noted(&work->faults, "terminal_f_missing"))
        fy_refuse(work, "terminal_f_missing", .value = cohort[terminal].cell->age);
    return terminal;
}

typedef struct {
    double m, log_catch_per_survivor;
} catch_equation;

/* The logarithm of (F/Z)(e^Z − 1) ÷ (C/N′), which cannot overflow. */
static double catch_excess(double f, void *data) {
    const catch_equation *equation = data;
    double z = f + equation->m;
    return log(f * fy_mean_alive(z)) + z - equation->log_catch_per_survivor;
}

static double solve_f(fy_cohort_equation equation, double catch_per_survivor, double m) {
    if (equation == FY_COHORT_POPE || catch_per_survivor == 0)
        return log1p(catch_per_survivor * exp(-m / 2));
    /* F lies between its values for a catch taken on the first day and on the last. */
    double least = log1p(catch_per_survivor * exp(-m)), most = log1p(catch_per_survivor);
    catch_equation data = {m, log(catch_per_survivor)};
    return fy_root((fy_function){catch_excess, &data}, least / 2, most * 2, 1e-13);
}

static void record(const member *row, double abundance, double f) {
    row->cell->size = (fy_stock_size){fy_exact(abundance), fy_exact(abundance * row->cell->weight)};
    row->cell->f = fy_exact(f);
    row->cell->z = fy_exact(f + row->m);
}

static void rebuild_cohort(fy_work *work, const fy_cohort_analysis_in *in, const member *cohort, size_t n,
                           size_t terminal) {
    if (terminal == n) {
        for (size_t i = 0; i < n; i++)
            record(&cohort[i], 0, 0);
        return;
    }
    const member *last = &cohort[terminal];
    double f = last->terminal_f, z = f + last->m;
    bool is_fished_out = in->plus_group && !fy_given(last->cell->year) && terminal + 1 == n;
    double abundance = last->cell->caught / (is_fished_out ? f / z : fy_exploitation_rate(f, last->m));
    record(last, abundance, f);
    last->cell->cumulative_f = f;

    double survivors = abundance * exp(-z);
    for (size_t i = terminal + 1; i < n; i++) {
        record(&cohort[i], survivors, 0);
        survivors *= exp(-cohort[i].m);
    }
    for (size_t i = terminal; i-- > 0;) {
        const member *row = &cohort[i];
        f = solve_f(in->equation, row->cell->caught / abundance, row->m);
        abundance *= exp(f + row->m);
        record(row, abundance, f);
        row->cell->cumulative_f = f + cohort[i + 1].cell->cumulative_f;
        if (f > 2)
            fy_warn(work, "extreme_f", .value = f, .limit = row->cell->age);
        if (in->equation == FY_COHORT_POPE && (row->m > 0.3 || f > 1.2))
            fy_warn(work, "pope_inaccurate", .value = row->cell->age);
    }
}

static void sum_years(fy_work *work, fy_cohort_analysis_out *out) {
    const fy_cohort_cell *cells = out->ages.rows;
    size_t n = out->ages.n;
    if (fy_given(cells[0].year))
        out->years.rows = FY_NEW(work, fy_cohort_year, (size_t)(cells[n - 1].year - cells[0].year) + 1);
    fy_weight_check weights = {0};
    for (size_t i = 0; i < n;) {
        double year = cells[i].year, caught = 0, abundance = 0, biomass = 0;
        for (; i < n && fy_compare_numbers(cells[i].year, year) == 0; i++) {
            caught += cells[i].caught;
            abundance += cells[i].size.abundance.estimate;
            biomass += cells[i].size.biomass.estimate;
            fy_check_weights(work, &weights, cells[i].size);
        }
        out->size = (fy_stock_size){fy_exact(abundance), fy_exact(biomass)};
        if (out->years.rows)
            out->years.rows[out->years.n++] = (fy_cohort_year){year, caught, out->size};
    }
}

fy_status fy_cohort_analysis(fy_work *work, const fy_cohort_analysis_in *in, fy_cohort_analysis_out *out) {
    size_t n = in->ages.n;
    *out = (fy_cohort_analysis_out){.ages = {FY_NEW(work, fy_cohort_cell, n), n}, .equation = in->equation};
    const member *members = list_members(work, in, out->ages.rows), *end = members + n;
    for (const member *cohort = members; cohort < end;) {
        FY_TRY(fy_in_time(work));
        size_t size = cohort_size(cohort, end), terminal = check_cohort(work, cohort, size);
        if (fy_verdict(work) == FY_OK)
            rebuild_cohort(work, in, cohort, size, terminal);
        cohort += size;
    }
    FY_TRY(fy_verdict(work));
    sum_years(work, out);
    return FY_OK;
}
