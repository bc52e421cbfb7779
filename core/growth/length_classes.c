#include "core/growth/length_classes.h"

#include "core/base/order.h"

/* A row of `fish` or of `lengths`. It may count among the aged fish, the measured ones, or both. */
typedef struct {
    double class_number, age, length, weight, aged, measured;
} member;

typedef FY_TABLE(const member) members;

static int by_class_and_age(const void *left_row, const void *right_row) {
    const member *left = left_row, *right = right_row;
    int order = fy_compare_numbers(left->class_number, right->class_number);
    order = order ? order : fy_compare_numbers(left->age, right->age);
    order = order ? order : fy_compare_numbers(left->length, right->length);
    order = order ? order : fy_compare_numbers(left->weight, right->weight);
    return order ? order : fy_compare_numbers(left->aged + left->measured, right->aged + right->measured);
}

static members gather(fy_work *work, const fy_age_length_key_in *in, double bin_width) {
    member *rows = FY_NEW(work, member, in->fish.n + in->lengths.n);
    size_t n = 0;
    double skipped = 0;
    for (size_t i = 0; i < in->fish.n; i++) {
        fy_measured_fish fish = in->fish.rows[i];
        bool is_aged = fy_given(fish.age);
        if (!fy_given(fish.length) || (!is_aged && in->lengths.n > 0))
            skipped += fish.count > 0;
        else if (fish.count > 0)
            rows[n++] = (member){.age = fish.age,
                                 .length = fish.length,
                                 .weight = fy_or(fish.weight, in->a * pow(fish.length, in->b)),
                                 .aged = is_aged ? fish.count : 0,
                                 .measured = in->lengths.n > 0 ? 0 : fish.count};
    }
    for (size_t i = 0; i < in->lengths.n; i++) {
        fy_key_length row = in->lengths.rows[i];
        if (row.count > 0)
            rows[n++] = (member){.age = FY_NONE, .length = row.length, .measured = row.count};
    }
    if (skipped > 0)
        fy_warn(work, "rows_skipped", .value = skipped);
    /* Whole numbers keep a tie between two neighbours exact, where their starts would not. */
    for (size_t i = 0; i < n; i++)
        rows[i].class_number = fy_class_start(rows[i].length / bin_width, 1);
    return (members){fy_sorted(work, rows, n, sizeof *rows, by_class_and_age), n};
}

/* Every class that holds fish, aged or not. */
static fy_key_strata classify(fy_work *work, members fish) {
    fy_key_strata all = {.classes.rows = FY_NEW(work, fy_key_class, fish.n)};
    fy_key_cell *next_cell = FY_NEW(work, fy_key_cell, fish.n);
    double unweighed = 0, weighed = 0;
    for (size_t i = 0; i < fish.n; i++) {
        const member *row = &fish.rows[i];
        if (i == 0 || row->class_number != row[-1].class_number)
            all.classes.rows[all.classes.n++] =
                (fy_key_class){.number = row->class_number, .cells.rows = next_cell};
        fy_key_class *class = &all.classes.rows[all.classes.n - 1];
        class->measured += row->measured;
        if (row->aged == 0)
            continue;
        if (class->cells.n == 0 || row->age != row[-1].age) {
            (next_cell++)->age = row->age;
            class->cells.n++;
        }
        class->aged += row->aged;
        fy_observe(&next_cell[-1].length, row->length, row->aged);
        fy_observe(&next_cell[-1].weight, row->weight, row->aged);
        *(fy_given(row->weight) ? &weighed : &unweighed) += row->aged;
    }
    if (weighed > 0 && unweighed > 0)
        fy_warn(work, "missing_weights", .value = unweighed);
    all.weighed = weighed > 0 && unweighed == 0;
    return all;
}

/* The nearer of the aged classes on either side, and the shorter if they tie. */
static fy_key_class *nearest(const fy_key_strata *aged, size_t shorter_classes, double number) {
    fy_key_class *longer = &aged->classes.rows[shorter_classes];
    if (shorter_classes == 0)
        return longer;
    bool is_nearer =
        shorter_classes < aged->classes.n && longer->number - number < number - longer[-1].number;
    return is_nearer ? longer : longer - 1;
}

static void place_unaged(fy_work *work, const fy_key_strata *all, fy_unaged_rule rule, fy_key_strata *aged,
                         fy_age_length_key_out *out) {
    out->unaged_classes.rows = FY_NEW(work, fy_unaged_class, all->classes.n - aged->classes.n);
    double unaged = 0, measured = 0;
    for (size_t i = 0; i < all->classes.n; i++) {
        const fy_key_class *class = &all->classes.rows[i];
        measured += class->measured;
        if (class->aged > 0)
            continue;
        unaged += class->measured;
        fy_unaged_class row = {class->number * out->bin_width, class->measured, FY_NONE};
        if (rule != FY_UNAGED_EXCLUDE && aged->classes.n > 0) {
            fy_key_class *host = nearest(aged, i - out->unaged_classes.n, class->number);
            host->measured += class->measured;
            row.assigned_to = host->number * out->bin_width;
        }
        out->unaged_classes.rows[out->unaged_classes.n++] = row;
    }
    out->unaged_share = fy_ratio(unaged, measured);
    if (unaged > 0)
        fy_warn(work, "unaged_classes", .value = unaged, .limit = measured);
}

fy_key_strata fy_stratify_by_length(fy_work *work, const fy_age_length_key_in *in,
                                    fy_age_length_key_out *out) {
    *out =
        (fy_age_length_key_out){.bin_width = fy_or(in->bin_width, fy_mm_per(in->units.length) == 1 ? 10 : 1)};
    members fish = gather(work, in, out->bin_width);
    fy_key_strata all = classify(work, fish);
    fy_key_strata aged = {.classes.rows = FY_NEW(work, fy_key_class, all.classes.n), .weighed = all.weighed};
    size_t cells = 0;
    for (size_t i = 0; i < all.classes.n; i++) {
        cells += all.classes.rows[i].cells.n;
        if (all.classes.rows[i].aged > 0)
            aged.classes.rows[aged.classes.n++] = all.classes.rows[i];
    }
    place_unaged(work, &all, in->unaged, &aged, out);

    out->key.rows = FY_NEW(work, fy_key_entry, cells);
    for (size_t i = 0; i < aged.classes.n; i++) {
        const fy_key_class *class = &aged.classes.rows[i];
        out->measured += class->measured;
        out->aged += class->aged;
        for (size_t j = 0; j < class->cells.n; j++) {
            const fy_key_cell *cell = &class->cells.rows[j];
            out->key.rows[out->key.n++] = (fy_key_entry){class->number * out->bin_width, cell->age,
                                                         cell->length.n, cell->length.n / class->aged};
        }
    }
    return aged;
}
