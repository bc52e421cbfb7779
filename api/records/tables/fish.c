/* Tables of single fish, with those that are alike added up. */
#include "api/records/tables/fish.h"

#include "api/json/reader.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/origins.h"

#include <stdlib.h>

/* The last `sums` columns are the tally's sums. */
static bool write_tally(const fy_filling *filling, const char *name, fy_tally *tally, fy_names columns,
                        size_t sums) {
    fy_fill_from_tally(filling, name, columns, fy_count_names(columns) - sums, tally);
    return true;
}

/* A warning names a row by one of its fish. The row's last sum is that one's place in `records`, from 1. */
typedef struct {
    fy_tally tally;
    fy_records records;
} named_tally;

enum { NAMED_FISH = FY_TALLY_SUMS - 1 };

static double *add_to_row(named_tally *named, double *sums, const fy_fish *fish, double n) {
    sums[0] += n;
    if (sums[NAMED_FISH] == 0) {
        FY_APPEND(named->tally.arena, named->records) = fish->row;
        sums[NAMED_FISH] = (double)named->records.n;
    }
    return sums;
}

/* The columns are the tally's keys, its sums, and then file and line. */
static bool write_with_origins(const fy_filling *filling, named_tally *fish, fy_names columns, size_t keys) {
    fy_tally *tally = &fish->tally;
    fy_filled_table *table = fy_new_table(filling, "fish", columns);
    fy_origins origins = {filling->arena};
    fy_sort_tally(tally);
    for (const fy_tally_row *row = tally->rows; row < tally->rows + tally->n; row++) {
        const fy_record *named = fish->records.rows[(size_t)row->sum[NAMED_FISH] - 1];
        fy_filled_cell cells[FY_MOST_FILLED_COLUMNS] = {0};
        for (size_t i = 0; i + 2 < table->width; i++)
            cells[i].number = i < keys ? row->key[i] : row->sum[i - keys];
        cells[table->width - 2] = fy_file_cell(&origins, named);
        cells[table->width - 1] = fy_line_cell(named);
        fy_add_row(filling, table, cells);
    }
    return true;
}

static bool has_rows(const fy_filling *filling, const fy_tally *tally, double skipped, const char *needs) {
    if (skipped > 0)
        fy_caution_of(filling, "rows_skipped", "Fish left out for want of %s: %.6g.", needs, skipped);
    return tally->n ||
           fy_cannot_fill(filling, "None of the selected fish has %s. Import fish that do.", needs);
}

static bool read_mesh(const fy_filling *filling, const fy_fish *fish, double *size) {
    const fy_code *mesh = fy_written(fish->row, FY_COL_mesh);
    char *end = NULL;
    *size = mesh ? strtod(mesh->text, &end) : FY_NONE;
    return !mesh || (*size > 0 && isfinite(*size) && !*end) ||
           fy_cannot_fill(
               filling, "The mesh \"%s\" at %s is not a plain number. Import meshes as sizes in one unit.",
               fy_excerpt(filling->arena, mesh->text), fy_place_in_words(filling->arena, fish->row));
}

/* Each tow's measured fish stand for its whole catch; the table then adds up to the number measured. */
static bool tally_lengths(const fy_filling *filling, bool by_mesh, fy_tally *lengths) {
    double measured = 0, raised = 0, skipped = 0;
    *lengths = (fy_tally){filling->arena};
    for (size_t i = 0; i < filling->subset->fish.n; i++) {
        const fy_fish *fish = &filling->subset->fish.rows[i];
        double n = fy_drawn(filling, fish), mesh = 0;
        if (n == 0 || fish->repeat || fish->passes == FY_FAILS || fish->age_passes == FY_FAILS)
            continue;
        if (by_mesh && !read_mesh(filling, fish, &mesh))
            return false;
        if (!fy_is_selected(fish) || !fy_given(fish->length) || !fy_given(mesh)) {
            skipped += n;
            continue;
        }
        *fy_tally_at(lengths, fish->length, mesh, 0) += n * fish->per_measured;
        measured += n;
        raised += n * fish->per_measured;
    }
    for (size_t i = 0; i < lengths->n; i++)
        lengths->rows[i].sum[0] *= measured / raised;
    return has_rows(filling, lengths, skipped, by_mesh ? "a length and a mesh" : "a length");
}

/* A curve of mortality by length holds for one state of the stock, so years are pooled only on purpose. */
void fy_warn_of_pooled_years(const fy_filling *filling) {
    fy_fishes all = filling->subset->fish;
    bool are_chosen = fy_filtered_columns(&filling->subset->filters) & (FY_WITH(year) | FY_WITH(date));
    size_t first = fy_fish_of_year(all, FY_NONE).n;
    if (first < all.n && all.rows[first].year != all.rows[all.n - 1].year)
        (are_chosen ? fy_caution_of
                    : fy_serious_caution_of)(filling, "mixed_years",
                                             "The lengths of %.0f to %.0f are added together. Select the "
                                             "years that you mean, or add year to group_by.",
                                             all.rows[first].year, all.rows[all.n - 1].year);
}

bool fy_fill_lengths(fy_filling *filling) {
    fy_tally lengths;
    fy_warn_of_pooled_years(filling);
    return tally_lengths(filling, false, &lengths) &&
           write_tally(filling, "fish", &lengths, NAMES("length", "count"), 1);
}

bool fy_fill_lengths_by_mesh(fy_filling *filling) {
    fy_tally lengths;
    return tally_lengths(filling, true, &lengths) &&
           write_tally(filling, "fish", &lengths, NAMES("length", "mesh", "count"), 1);
}

bool fy_observe_fish(const fy_filling *filling, bool needs_age, fy_aged_sample *sample) {
    if (needs_age && (filling->query->ages_from == FY_FROM_KEY || filling->query->key.source))
        return fy_sample_of_ages(filling, sample);
    fy_fishes fish = filling->subset->fish;
    double unaged = 0, undecided = 0;
    *sample = (fy_aged_sample){fy_alloc_unset(filling->arena, fish.n, sizeof(fy_aged_fish)), 0};
    for (size_t i = 0; i < fish.n; i++) {
        const fy_fish *one = &fish.rows[i];
        double n = fy_drawn(filling, one);
        if (n > 0 && fy_is_selected(one))
            sample->rows[sample->n++] = (fy_aged_fish){one, n, one->year};
        unaged += one->passes == FY_PASSES && fy_given(one->length) && !fy_given(one->age) ? n : 0;
        undecided += !one->repeat && fy_is_undecided(one) ? n : 0;
    }
    fy_warn_of_undecided_fish(filling, undecided);
    if (needs_age && unaged > 0 && !filling->query->ages_from)
        fy_caution_of(filling, "aged_subsample",
                      "%.6g measured fish have no age. If those that were aged were picked by length, "
                      "ages_from \"key\" removes the bias.",
                      unaged);
    return true;
}

static bool fill_pairs(const fy_filling *filling, bool of_age) {
    fy_aged_sample sample;
    named_tally pairs = {{filling->arena}};
    double skipped = 0;
    if (!fy_observe_fish(filling, of_age, &sample))
        return false;
    for (size_t i = 0; i < sample.n; i++) {
        const fy_fish *fish = sample.rows[i].fish;
        double x = of_age ? fish->age : fish->length, y = of_age ? fish->length : fish->weight;
        if (of_age && fy_is_plus_group(fish->row))
            fy_caution_of(filling, "plus_group",
                          "Fish of a plus group, such as %g+, have no one age, and are left out.", x);
        else if (fy_given(x) && y > 0)
            add_to_row(&pairs, fy_tally_at(&pairs.tally, x, y, 0), fish, sample.rows[i].n);
        else
            skipped += sample.rows[i].n;
    }
    return has_rows(filling, &pairs.tally, skipped,
                    of_age ? "an age and a length" : "a length and a weight") &&
           write_with_origins(
               filling, &pairs,
               NAMES(of_age ? "age" : "length", of_age ? "length" : "weight", "count", "file", "line"), 2);
}

bool fy_fill_length_at_age(fy_filling *filling) {
    return fill_pairs(filling, true);
}

bool fy_fill_weight_at_length(fy_filling *filling) {
    return fill_pairs(filling, false);
}

bool fy_fill_key(fy_filling *filling) {
    const fy_subset *subset = filling->subset;
    fy_fishes aged = subset->fish;
    named_tally fish = {{filling->arena}};
    fy_tally lengths;
    bool apart = filling->query->key.source != NULL;
    if (apart && aged.rows[0].year == aged.rows[aged.n - 1].year)
        aged = fy_key_fish_for(filling, aged.rows[0].year);
    else if (apart)
        aged = subset->key_fish;
    for (size_t i = 0; i < subset->fish.n; i++)
        apart = apart || subset->fish.rows[i].repeat || subset->fish.rows[i].per_measured != 1;
    if (!tally_lengths(filling, false, &lengths))
        return false;
    for (size_t i = 0; i < aged.n; i++) {
        const fy_fish *one = &aged.rows[i];
        double n = fy_drawn(filling, one);
        bool is_aged = fy_given(one->age);
        if (n > 0 && fy_is_selected(one) && fy_given(one->length) && (is_aged || !apart) &&
            (is_aged || filling->query->ages_from != FY_FROM_AGED))
            add_to_row(&fish,
                       fy_tally_at(&fish.tally, one->length, one->age,
                                   is_aged && one->weight > 0 ? one->weight : FY_NONE),
                       one, n);
    }
    if (apart && filling->query->ages_from != FY_FROM_AGED)
        write_tally(filling, "lengths", &lengths, NAMES("length", "count"), 1);
    return has_rows(filling, &fish.tally, 0, "an age and a length") &&
           write_with_origins(filling, &fish, NAMES("length", "age", "weight", "count", "file", "line"), 3);
}

bool fy_fill_maturity(fy_filling *filling) {
    const char *by = json_string_value(fy_sent(filling, "by"));
    bool by_age = fy_same(by, "age") || (!by && filling->query->key.source);
    for (size_t i = 0; !by && i < filling->subset->fish.n; i++) {
        const fy_fish *fish = &filling->subset->fish.rows[i];
        by_age = by_age || (fy_is_selected(fish) && fy_given(fish->age) &&
                            fy_given(fy_number(fish->row, FY_COL_mature)));
    }
    fy_aged_sample sample;
    named_tally fish = {{filling->arena}};
    double skipped = 0;
    if (!fy_observe_fish(filling, by_age, &sample))
        return false;
    for (size_t i = 0; i < sample.n; i++) {
        const fy_fish *one = sample.rows[i].fish;
        double x = by_age ? one->age : one->length, mature = fy_number(one->row, FY_COL_mature);
        if (!fy_given(x) || !fy_given(mature)) {
            skipped += sample.rows[i].n;
            continue;
        }
        double *sum = add_to_row(&fish, fy_tally_at(&fish.tally, x, 0, 0), one, sample.rows[i].n);
        /* Among many tiny fish of one length, it is the mature one that would be a slip. */
        if (mature > 0 && sum[1] == 0)
            fish.records.rows[(size_t)sum[NAMED_FISH] - 1] = one->row;
        sum[1] += sample.rows[i].n * mature;
    }
    return has_rows(filling, &fish.tally, skipped,
                    by_age ? "an age and a maturity" : "a length and a maturity") &&
           write_with_origins(filling, &fish,
                              NAMES(by_age ? "age" : "length", "count", "mature", "file", "line"), 1);
}

bool fy_fill_recruits(fy_filling *filling) {
    const fy_record_query *query = filling->query;
    const fy_filter *selected = fy_filter_on(&query->main.filters, FY_COL_length);
    double limit = fy_or(query->min_length,
                         selected ? fy_number_sent(fy_member(selected->sent, "from")) : FY_NONE),
           skipped = 0, undecided = 0;
    if (!fy_given(limit))
        fy_fault_at(filling->problem, FY_AT_RECORDS "/min_length", FY_REQUIRED,
                    "min_length, the legal size, is required.");
    if (!fy_given(query->length_increment))
        fy_fault_at(
            filling->problem, FY_AT_RECORDS "/length_increment", FY_REQUIRED,
            "length_increment is required: recruits are the fish within a year's growth of the legal size.");
    if (!fy_given(limit + query->length_increment))
        return false;
    fy_tally years = {filling->arena};
    for (size_t i = 0; i < filling->subset->fish.n; i++) {
        const fy_fish *fish = &filling->subset->fish.rows[i];
        double n = fy_drawn(filling, fish);
        undecided += !fish->repeat && fy_is_undecided(fish) ? n : 0;
        if (n == 0 || !fy_is_selected(fish) || fish->repeat || fish->length < limit)
            continue;
        if (!fy_given(fish->length) || !fy_given(fish->year)) {
            skipped += n;
            continue;
        }
        double *sum = fy_tally_at(&years, fish->year, 0, 0);
        sum[0] += n;
        sum[1] += fish->length < (limit + query->length_increment) * (1 - 1e-12) ? n : 0;
    }
    fy_warn_of_undecided_fish(filling, undecided);
    return has_rows(filling, &years, skipped, "a year and a legal length") &&
           write_tally(filling, "years", &years, NAMES("year", "count", "recruits"), 2);
}
