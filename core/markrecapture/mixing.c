#include "core/markrecapture/mixing.h"

#include "core/base/order.h"
#include "core/numeric/joint.h"

#include <stdlib.h>

typedef FY_TABLE(fy_zone_marks) zones;

static int by_zone(const void *left, const void *right) {
    return fy_compare_labels(((const fy_zone_marks *)left)->marked_in,
                             ((const fy_zone_marks *)right)->marked_in);
}

static const fy_zone_marks *find_zone(zones table, fy_label zone) {
    return bsearch(&(fy_zone_marks){zone}, table.rows, table.n, sizeof *table.rows, by_zone);
}

/* The recaptures of each zone of marking, or of recapture, that has any, in the order of the labels. */
static zones margin_of(fy_work *work, const fy_mixing_in *in, bool of_marking) {
    fy_zone_marks *rows = FY_NEW(work, fy_zone_marks, in->recaptures.n);
    size_t filled = 0, n = 0;
    for (size_t i = 0; i < in->recaptures.n; i++) {
        const fy_zone_recaptures *row = &in->recaptures.rows[i];
        if (row->count > 0)
            rows[filled++] = (fy_zone_marks){of_marking ? row->marked_in : row->recaptured_in, row->count};
    }
    qsort(rows, filled, sizeof *rows, by_zone);
    for (size_t i = 0; i < filled; i++) {
        if (n > 0 && by_zone(&rows[n - 1], &rows[i]) == 0)
            rows[n - 1].count += rows[i].count;
        else
            rows[n++] = rows[i];
    }
    return (zones){rows, n};
}

/* The zones by recaptured and not; the two cells of a zone are taken as one term. */
static const fy_pearson_test *test_recapture(fy_work *work, zones marks, zones origins, double recaptured) {
    double marked = 0, chi_square = 0;
    for (size_t i = 0; i < marks.n; i++)
        marked += marks.rows[i].count;
    if (recaptured >= marked)
        return NULL;
    for (size_t i = 0; i < marks.n; i++) {
        const fy_zone_marks *origin = find_zone(origins, marks.rows[i].marked_in);
        double returned = origin ? origin->count : 0, expected = marks.rows[i].count * recaptured / marked;
        if (returned > marks.rows[i].count)
            return NULL;
        chi_square += fy_square(returned - expected) / (expected * (marked - recaptured) / marked);
    }
    return fy_pearson_test_of(work, chi_square, (double)marks.n - 1);
}

static void count_cells(fy_work *work, const fy_mixing_in *in, zones origins, zones ends,
                        fy_mixing_out *out) {
    out->cells.n = origins.n * ends.n;
    out->cells.rows = FY_NEW(work, fy_mixing_cell, out->cells.n);
    for (size_t i = 0; i < in->recaptures.n; i++) {
        const fy_zone_recaptures *row = &in->recaptures.rows[i];
        if (row->count == 0)
            continue;
        size_t from = (size_t)(find_zone(origins, row->marked_in) - origins.rows);
        size_t to = (size_t)(find_zone(ends, row->recaptured_in) - ends.rows);
        out->cells.rows[from * ends.n + to].count += row->count;
        out->recaptured += row->count;
    }
}

static void test_mixing(fy_work *work, zones marks, zones origins, zones ends, fy_mixing_out *out) {
    double chi_square = 0, least_expected = INFINITY;
    fy_mixing_cell *cell = out->cells.rows;
    for (const fy_zone_marks *from = origins.rows; from < origins.rows + origins.n; from++) {
        const fy_zone_marks *marked = find_zone(marks, from->marked_in);
        for (const fy_zone_marks *to = ends.rows; to < ends.rows + ends.n; to++, cell++) {
            double count = cell->count, expected = from->count * to->count / out->recaptured;
            *cell = (fy_mixing_cell){
                from->marked_in, to->marked_in,       count,
                expected,        count / from->count, marked ? count / marked->count : FY_NONE};
            chi_square += fy_square(count - expected) / expected;
            least_expected = fmin(least_expected, expected);
            if (by_zone(from, to) == 0) {
                out->same += count;
                out->expected_same += expected;
            }
        }
    }
    out->mixing_test = fy_pearson_test_of(work, chi_square, (double)((origins.n - 1) * (ends.n - 1)));
    if (out->mixing_test->p_value < 0.05)
        fy_warn(work, "incomplete_mixing", .value = out->mixing_test->p_value);
    if (least_expected < 5)
        fy_warn(work, "small_expected", .value = least_expected);
}

fy_status fy_mixing(fy_work *work, const fy_mixing_in *in, fy_mixing_out *out) {
    zones marks = {FY_SORTED(work, in->marks, by_zone), in->marks.n};
    for (size_t i = 0; marks.n && i < in->recaptures.n; i++)
        if (!find_zone(marks, in->recaptures.rows[i].marked_in))
            fy_refuse(work, "zone_without_marks", .row = i, .text = in->recaptures.rows[i].marked_in.text);
    FY_TRY(fy_verdict(work));
    zones origins = margin_of(work, in, true), ends = margin_of(work, in, false);
    if (origins.n < 2 || ends.n < 2)
        return fy_refuse(work, "too_few_zones", .value = (double)origins.n, .limit = (double)ends.n);
    if (origins.n * ends.n > FY_MAX_MIXING_CELLS)
        return fy_refuse(work, "too_many_zones", .value = (double)(origins.n * ends.n),
                         .limit = FY_MAX_MIXING_CELLS);

    *out = (fy_mixing_out){0};
    count_cells(work, in, origins, ends, out);
    test_mixing(work, marks, origins, ends, out);
    out->other = out->recaptured - out->same;
    fy_estimate p = fy_wilson(out->same, out->recaptured, fy_t(in->confidence, FY_INFINITE_DF));
    out->same_share = p;
    out->preponderance =
        (fy_estimate){(out->same - out->other) / out->recaptured, 2 * p.se, 2 * p.lower - 1, 2 * p.upper - 1};
    out->recapture_test = test_recapture(work, marks, origins, out->recaptured);
    if (out->recapture_test && out->recapture_test->p_value < 0.05)
        fy_warn(work, "unequal_recapture", .value = out->recapture_test->p_value);
    return FY_OK;
}

void fy_draw_mixing(fy_work *work, const fy_mixing_in *in, fy_mixing_out *out, uint64_t seed) {
    (void)work, (void)in;
    fy_draw_estimate(&out->same_share, FY_DOMAIN_SHARE, fy_named_deviate(seed, "same_share"));
    fy_move_estimate(&out->preponderance, 2 * out->same_share.estimate - 1);
}
