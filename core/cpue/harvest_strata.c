#include "core/cpue/harvest_strata.h"

#include "core/base/order.h"

#include <stdlib.h>

const char *const fy_harvest_label_names[] = {NULL,           "sector",          "gear",     "agency",
                                              "jurisdiction", "management_unit", "district", "season"};

static int compare_places(const fy_harvest_place *left, const fy_harvest_place *right, size_t depth) {
    int order = fy_compare_numbers(left->year, right->year);
    for (size_t i = 0; !order && i < depth; i++)
        order = fy_compare_labels(left->labels[i], right->labels[i]);
    return order;
}

/* These two go on to the amounts, so that no sum depends on the order of the rows. */
static int by_landing(const void *left_row, const void *right_row) {
    const fy_harvest_landing *left = left_row, *right = right_row;
    int order = compare_places(&left->place, &right->place, FY_HARVEST_LABELS);
    order = order ? order : fy_compare_numbers(left->age, right->age);
    order = order ? order : fy_compare_numbers(left->caught, right->caught);
    order = order ? order : fy_compare_numbers(left->catch_weight, right->catch_weight);
    return order ? order : fy_compare_numbers(left->effort, right->effort);
}

static int by_fish(const void *left_row, const void *right_row) {
    const fy_harvest_fish *left = left_row, *right = right_row;
    int order = compare_places(&left->place, &right->place, FY_HARVEST_LABELS);
    order = order ? order : fy_compare_numbers(left->age, right->age);
    order = order ? order : fy_compare_numbers(left->weight, right->weight);
    return order ? order : fy_compare_numbers(left->count, right->count);
}

static void choose_labels(fy_work *work, const fy_harvest_in *in, fy_harvest_strata *layout) {
    bool of_landings[1 + FY_HARVEST_LABELS] = {0}, of_fish[1 + FY_HARVEST_LABELS] = {0},
                         is_chosen[1 + FY_HARVEST_LABELS] = {0};
    for (fy_harvest_label label = 1; label <= FY_HARVEST_SEASON; label++) {
        for (size_t i = 0; i < in->landings.n; i++)
            of_landings[label] |= in->landings.rows[i].place.labels[label - 1].text != NULL;
        for (size_t i = 0; i < in->fish.n; i++)
            of_fish[label] |= in->fish.rows[i].place.labels[label - 1].text != NULL;
        if (!in->strata.n && of_landings[label] && (of_fish[label] || !in->fish.n))
            layout->labels[layout->depth++] = label;
    }
    for (size_t i = 0; i < in->strata.n; i++) {
        fy_harvest_label label = (fy_harvest_label)in->strata.rows[i];
        if (is_chosen[label])
            fy_refuse(work, "label_twice", .row = i, .text = fy_harvest_label_names[label]);
        else if (!of_landings[label])
            fy_refuse(work, "label_not_landed", .row = i, .text = fy_harvest_label_names[label]);
        else
            layout->labels[layout->depth++] = label;
        is_chosen[label] = true;
    }
}

static fy_harvest_place in_sorting_order(const fy_harvest_strata *layout, const fy_harvest_place *given) {
    fy_harvest_place place = {given->year};
    for (size_t i = 0; i < layout->depth; i++)
        place.labels[i] = given->labels[layout->labels[i] - 1];
    return place;
}

fy_harvest_place fy_place_as_given(const fy_harvest_strata *layout, const fy_harvest_place *place) {
    fy_harvest_place given = {place->year};
    for (size_t i = 0; i < layout->depth; i++)
        given.labels[layout->labels[i] - 1] = place->labels[i];
    return given;
}

static void span_ages(const fy_harvest_in *in, fy_harvest_strata *layout) {
    double youngest = FY_NONE, oldest = FY_NONE;
    for (size_t i = 0; i < in->fish.n + in->landings.n; i++) {
        double age = i >= in->fish.n              ? in->landings.rows[i - in->fish.n].age
                     : in->fish.rows[i].count > 0 ? in->fish.rows[i].age
                                                  : FY_NONE;
        youngest = fmin(youngest, fy_at_most(age, in->max_age));
        oldest = fmax(oldest, fy_at_most(age, in->max_age));
    }
    layout->youngest = youngest;
    layout->ages = fy_given(youngest) ? (size_t)(oldest - youngest) + 1 : 0;
}

static void list_cells(fy_work *work, const fy_harvest_in *in, fy_harvest_strata *layout) {
    fy_harvest_fish *fish = fy_copy(work->arena, in->fish.rows, in->fish.n, sizeof *fish);
    for (size_t i = 0; i < in->fish.n; i++) {
        fish[i].place = in_sorting_order(layout, &fish[i].place);
        fish[i].age = fy_at_most(fish[i].age, in->max_age) - layout->youngest;
    }
    if (in->fish.n)
        qsort(fish, in->fish.n, sizeof *fish, by_fish);
    layout->cells.rows = FY_NEW(work, fy_harvest_cell, in->fish.n);
    fy_harvest_cell *cell = NULL;
    for (size_t i = 0; i < in->fish.n; i++) {
        if (fish[i].count == 0)
            continue;
        size_t age = (size_t)fish[i].age;
        if (!cell || cell->age != age || compare_places(&cell->place, &fish[i].place, layout->depth)) {
            cell = &layout->cells.rows[layout->cells.n++];
            *cell = (fy_harvest_cell){fish[i].place, age};
        }
        cell->count += fish[i].count;
        if (fy_given(fish[i].weight)) {
            cell->weighed += fish[i].count;
            cell->weight += (fish[i].weight - cell->weight) * (fish[i].count / cell->weighed);
        }
    }
}

/* The first cell that does not come before the place, or with `past` 1, the first that comes after it. */
static size_t find_cell(const fy_harvest_strata *layout, const fy_harvest_place *place, size_t depth,
                        int past) {
    size_t low = 0, high = layout->cells.n;
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (compare_places(&layout->cells.rows[middle].place, place, depth) < past)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

fy_row_span fy_cells_like(const fy_harvest_strata *layout, const fy_harvest_place *place, size_t depth) {
    return (fy_row_span){find_cell(layout, place, depth, 0), find_cell(layout, place, depth, 1)};
}

double fy_fish_in(const fy_harvest_strata *layout, fy_row_span cells) {
    double fish = 0;
    for (size_t i = cells.first; i < cells.end; i++)
        fish += layout->cells.rows[i].count;
    return fish;
}

/* Numbers that an age-length key has spread may add up to a hair less than the whole fish that they are. */
static bool are_enough(double fish, double min_fish) {
    return fish > 0 && fish >= min_fish * (1 - 1e-9);
}

static fy_status list_strata(fy_work *work, const fy_harvest_in *in, fy_harvest_strata *layout) {
    size_t n = layout->landings.n = in->landings.n;
    fy_harvest_landing *rows = layout->landings.rows =
        fy_copy(work->arena, in->landings.rows, n, sizeof *rows);
    for (size_t i = 0; i < n; i++) {
        rows[i].place = in_sorting_order(layout, &rows[i].place);
        rows[i].age = fy_at_most(rows[i].age, in->max_age) - layout->youngest;
    }
    qsort(rows, n, sizeof *rows, by_landing);
    layout->strata.rows = FY_NEW(work, fy_landed_stratum, n);
    for (size_t first = 0, end = 0; first < n; first = end) {
        const fy_harvest_place *place = &rows[first].place;
        while (end < n && !compare_places(place, &rows[end].place, layout->depth))
            end++;
        fy_row_span own = fy_cells_like(layout, place, layout->depth);
        fy_landed_stratum stratum = {*place, {first, end}, own, own, layout->depth};
        while (stratum.depth > 0 && !are_enough(fy_fish_in(layout, stratum.used), in->min_fish))
            stratum.used = fy_cells_like(layout, place, --stratum.depth);
        layout->strata.rows[layout->strata.n++] = stratum;
        FY_TRY(fy_in_time(work));
    }
    return FY_OK;
}

fy_status fy_lay_out_harvest(fy_work *work, const fy_harvest_in *in, fy_harvest_strata *layout) {
    *layout = (fy_harvest_strata){0};
    choose_labels(work, in, layout);
    FY_TRY(fy_verdict(work));
    span_ages(in, layout);
    list_cells(work, in, layout);
    return list_strata(work, in, layout);
}
