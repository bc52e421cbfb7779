#include "api/records/raise/landings.h"

#include "api/records/raise/aged_landings.h"
#include "api/records/raise/ages.h"
#include "api/records/raise/effort.h"
#include "api/records/raise/own_fish.h"

#include <stdlib.h>

static int by_year(const void *left, const void *right) {
    return fy_compare_numbers(((const fy_landed_year *)left)->year, ((const fy_landed_year *)right)->year);
}

fy_landed_years fy_list_landed_years(const fy_filling *filling, const fy_code *district) {
    fy_tally places = {filling->arena};
    fy_landed_years years = {0};
    for (size_t i = 0; i < filling->subset->reports.n; i++) {
        const fy_record *report = filling->subset->reports.rows[i];
        if (district && fy_code_of(report, FY_COL_district) != district->same)
            continue;
        double *place = fy_tally_at(&places, fy_number(report, FY_COL_year), 0, 0);
        if (*place == 0) {
            FY_APPEND(filling->arena, years) = (fy_landed_year){fy_number(report, FY_COL_year)};
            *place = (double)years.n;
        }
        FY_APPEND(filling->arena, years.rows[(size_t)*place - 1].reports) = report;
    }
    if (years.n)
        qsort(years.rows, years.n, sizeof *years.rows, by_year);
    return years;
}

/* Weights are round, in kg. */
typedef struct {
    double reports, weight, fish;
    double unweighed, uncounted; /* reports */
    double weight_of_uncounted;
} landed;

static bool add_report(const fy_filling *filling, const fy_record *report, landed *sum) {
    double weight = 0, fish = fy_landed_fish(report);
    if (!fy_round_weight(filling, report, &weight))
        return false;
    sum->reports += report->alike;
    sum->weight += fy_or(weight, 0);
    sum->fish += fy_or(fish, 0);
    sum->unweighed += fy_given(weight) || fish == 0 ? 0 : report->alike;
    sum->uncounted += fy_given(fish) || weight == 0 ? 0 : report->alike;
    sum->weight_of_uncounted += fy_given(fish) ? 0 : fy_or(weight, 0);
    return true;
}

static double in_units(const fy_filling *filling, double kg) {
    return fy_in_units(kg, FY_OF_WEIGHT, &filling->query->units);
}

bool fy_account_for_blank_reports(const fy_filling *filling, const fy_landed_year *year) {
    static const fy_topic topic = {
        "incomplete_total",
        "Some reports give no catch, so the true landings may be higher than those that were used",
        "A blank is not 0: import the missing figures."};
    fy_tally files = {filling->arena};
    double all = 0, blank = 0;
    for (size_t i = 0; i < year->reports.n; i++) {
        const fy_record *report = year->reports.rows[i];
        all += report->alike;
        if (fy_given(fy_number(report, FY_COL_catch_weight)) || fy_given(fy_number(report, FY_COL_catch)))
            continue;
        blank += report->alike;
        *fy_tally_at(&files, (double)report->file->index, 0, 0) += report->alike;
    }
    for (size_t i = 0; filling->warnings && i < files.n; i++)
        fy_case_of(filling, &topic, FY_SERIOUS, "%.0f of the %.0f reports of %.0f, in %s",
                   files.rows[i].sum[0], all, year->year,
                   fy_file_in_words(filling->arena,
                                    filling->subset->readings->files.rows[(size_t)files.rows[i].key[0]]));
    return blank < all || fy_cannot_fill(filling,
                                         "No landings of %.0f have a catch_weight or a catch, and a blank is "
                                         "not 0. Import them, or select other years.",
                                         year->year);
}

static bool is_weighed(const fy_fish *fish) {
    return fish->passes == FY_PASSES && fish->weight > 0 && fish->n > 0;
}

double fy_mean_landed_weight(const fy_filling *filling, const fy_record *report, fy_fishes *sample) {
    double sums[FY_TALLY_SUMS] = {0};
    fy_own_fish own =
        fy_fish_of_record(filling, fy_fish_of_year(filling->subset->key_fish, fy_number(report, FY_COL_year)),
                          report, FY_LANDED_FLEET, is_weighed);
    for (size_t i = 0; own.borrowed == FY_COLUMNS && i < own.fish.n; i++)
        if (is_weighed(&own.fish.rows[i]))
            fy_add_to_age(sums, fy_drawn(filling, &own.fish.rows[i]), own.fish.rows[i].weight, FY_NONE);
    *sample = own.fish;
    return fy_ratio(sums[FY_AGE_WEIGHT], sums[FY_AGE_WEIGHED]);
}

static bool weigh_by_own_fish(const fy_filling *filling, const fy_record *report, double *weight) {
    static const fy_topic topic = {
        "landings_converted",
        "Landings in fish were turned into weights, by the mean of their own sampled fish",
        "Import their weights to use those."};
    double year = fy_number(report, FY_COL_year);
    *weight = fy_number(report, FY_COL_catch) * fy_mean_landed_weight(filling, report, &(fy_fishes){0});
    const char *fleet = fy_fleet_in_words(filling->arena, report, FY_LANDED_FLEET);
    fy_case_of(filling, &topic, FY_NOTE, "%s in %.0f", fleet, year);
    return fy_given(*weight) ||
           fy_cannot_fill(filling,
                          "The landings of %s in %.0f are in fish, as at %s, and have no weighed fish of "
                          "their own to turn them into a "
                          "catch_weight. Import their weights, or the fish that were sampled from them.",
                          fleet, year, fy_place_in_words(filling->arena, report));
}

bool fy_landed_total(const fy_filling *filling, const fy_landed_year *year, double *total) {
    landed sum = {0};
    double converted = 0;
    for (size_t i = 0; i < year->reports.n; i++) {
        double weight = 0;
        if (!add_report(filling, year->reports.rows[i], &sum) ||
            (fy_is_only_counted(year->reports.rows[i]) &&
             !weigh_by_own_fish(filling, year->reports.rows[i], &weight)))
            return false;
        converted += weight;
    }
    *total = in_units(filling, sum.weight) + converted;
    return fy_account_for_blank_reports(filling, year);
}

/* The reports that one set of fish speaks for. */
typedef struct {
    fy_fishes fish;
    landed sum;
} part;

typedef FY_LIST(part) parts;

typedef struct {
    const fy_record *first;
    size_t part;
    fy_column borrowed;
    landed sum;
} fleet;

static bool are_of_one_fleet(const fy_record *one, const fy_record *other, fy_columns columns) {
    for (fy_column column = 0; columns; column++, columns >>= 1)
        if ((columns & 1) && fy_code_of(one, column) != fy_code_of(other, column))
            return false;
    return true;
}

static size_t part_for(fy_arena *arena, parts *all, fy_fishes fish) {
    for (size_t place = 0; place < all->n; place++) {
        fy_fishes known = all->rows[place].fish;
        size_t same = 0;
        while (known.n == fish.n && same < fish.n && known.rows[same].row == fish.rows[same].row)
            same++;
        if (known.n == fish.n && same == fish.n)
            return place;
    }
    FY_APPEND(arena, *all) = (part){fish};
    return all->n - 1;
}

static bool find_parts(const fy_filling *filling, const fy_landed_year *year, fy_columns columns,
                       parts *found) {
    enum { MOST_FLEETS = 1000 };
    fy_fishes fish = filling->query->key_names_years ? fy_key_fish_for(filling, year->year)
                                                     : fy_fish_of_year(filling->subset->key_fish, year->year);
    FY_LIST(fleet) fleets = {0};
    landed all = {0};
    for (size_t i = 0; i < year->reports.n; i++) {
        const fy_record *report = year->reports.rows[i];
        size_t place = 0;
        while (place < fleets.n && !are_of_one_fleet(fleets.rows[place].first, report, columns))
            place++;
        if (place == MOST_FLEETS)
            return fy_cannot_fill(filling,
                                  "The landings of %.0f are of more than %d gears, sectors and agencies. "
                                  "Join them by a code list.",
                                  year->year, MOST_FLEETS);
        if (place == fleets.n) {
            fy_own_fish own = fy_fish_of_record(filling, fish, report, columns, fy_is_aged);
            size_t own_part = part_for(filling->arena, found, own.fish);
            FY_APPEND(filling->arena, fleets) = (fleet){report, own_part, own.borrowed};
        }
        if (!add_report(filling, report, &found->rows[fleets.rows[place].part].sum))
            return false;
        add_report(filling, report, &fleets.rows[place].sum);
        add_report(filling, report, &all);
    }
    for (const fleet *one = fleets.rows; filling->warnings && one < fleets.rows + fleets.n; one++) {
        double share = all.unweighed == 0   ? one->sum.weight / all.weight
                       : all.uncounted == 0 ? one->sum.fish / all.fish
                                            : one->sum.reports / all.reports;
        if (one->borrowed < FY_COLUMNS && (one->sum.weight > 0 || one->sum.fish > 0))
            fy_warn_of_borrowing(filling, one->borrowed,
                                 fy_format(filling->arena, "%s in %.0f (%s of that year's landings)",
                                           fy_fleet_in_words(filling->arena, one->first, columns), year->year,
                                           fy_share_in_words(filling->arena, share, 1)));
    }
    return true;
}

/* Fish are used if all reports give them, else weights if all give those, and else each report's own. */
static bool split_part(const fy_filling *filling, const part *one, double year, fy_tally *ages) {
    const landed *sum = &one->sum;
    bool all_by_weight = sum->uncounted > 0 && sum->unweighed == 0;
    double fish = all_by_weight ? 0 : sum->fish,
           weight = in_units(filling, all_by_weight ? sum->weight : sum->weight_of_uncounted);
    fy_composition sample = fy_compose_ages(filling, one->fish, year, NULL);
    *ages = fy_sum_by_age(filling, sample.aged, false);
    if (!ages->n && fish + weight > 0)
        return fy_cannot_fill(
            filling,
            "No aged fish were sampled from the landings of %.0f. Import them as fish, name other years' "
            "fish in key, or select other years.",
            year);
    fy_account_for_unaged(filling, one->fish, sample.is_keyed);
    for (size_t i = 0; weight > 0 && i < ages->n; i++)
        if (ages->rows[i].sum[FY_AGE_WEIGHED] == 0)
            return fy_cannot_fill(
                filling,
                "The landings of %.0f are weights, and no fish of age %g was weighed to turn them into "
                "numbers. Import the fish's weights, or the landings' catch.",
                year, ages->rows[i].key[1]);
    fy_raise_ages(ages,
                  (fish > 0 ? fish / sample.total : 0) + (weight > 0 ? weight / fy_weight_of_ages(ages) : 0));
    return true;
}

void fy_warn_of_assumed_sample(const fy_filling *filling) {
    if (!filling->query->key_was_sent)
        fy_caution_of(filling, "landed_fish_assumed",
                      "You did not say which fish were sampled from the landings, so Fyke used all the "
                      "stored fish of this species, waterbody and year that belong to no tow or set. To "
                      "choose them yourself, select them in key.");
}

static bool split_by_sampled_fish(const fy_filling *filling, const fy_landed_year *year, bool by_district,
                                  fy_tally *ages) {
    fy_columns areas =
        (fy_filtered_columns(&filling->subset->filters) & (FY_WITH(district) | FY_WITH(management_unit))) |
        (by_district ? FY_WITH(district) : 0);
    parts all = {0};
    fy_tally pooled = {filling->arena};
    if (!fy_account_for_blank_reports(filling, year) ||
        !find_parts(filling, year, (FY_LANDED_FLEET & ~FY_WITH(species)) | areas, &all))
        return false;
    for (size_t i = 0; i < all.n; i++) {
        if (!split_part(filling, &all.rows[i], year->year, ages))
            return false;
        fy_pool_ages(&pooled, ages);
    }
    *ages = all.n == 1 ? *ages : pooled;
    fy_warn_of_assumed_sample(filling);
    return true;
}

bool fy_landings_at_age(const fy_filling *filling, const fy_landed_year *year, const fy_code *district,
                        fy_tally *ages) {
    fy_tally all = {filling->arena};
    if (fy_has_aged_landings(filling, year->year, district)
            ? !fy_landings_by_age(filling, year->year, district, &all)
            : !split_by_sampled_fish(filling, year, district, &all))
        return false;
    /* Ages are selected after the split, so that the others keep their part of the landings. */
    *ages = (fy_tally){filling->arena};
    for (size_t i = 0; i < all.n; i++)
        if (fy_landed_age_passes(filling->subset, year->year, all.rows[i].key[1]))
            memcpy(fy_tally_at(ages, FY_NONE, all.rows[i].key[1], 0), all.rows[i].sum,
                   sizeof all.rows[i].sum);
    fy_sort_tally(ages);
    return true;
}
