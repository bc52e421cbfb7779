#include "core/growth/slips.h"

#include "core/numeric/summary.h"

enum { FEWEST_FISH = 5, MOST_PICKED = 51, FISH_IN_WINDOW = 7, MOST_LISTED = 1000 };
enum { FEWEST_FOR_GIANTS = 20, MOST_GIANTS = 3, GIANT_FACTOR = 3 };

/* A slip is off by more than this factor, and by more than this many robust standard deviations. */
static const double least_factor = 2.5, least_deviations = 6;
static const double sd_per_median_deviation = 1.4826;

/* Nearly all fishes have an exponent in this range (Froese 2006). The line is trusted less far from the
 * middle of the lengths, since a sample of one year class says little about its slope. */
static const double least_exponent = 2.5, most_exponent = 3.5, doubt_in_exponent = 0.3;

/* Past the ages that were well sampled, length may grow in proportion to age plus this. */
static const double age_offset = 0.25;

static double observations_in(const fy_screening *screening, const fy_measured_fish *fish) {
    return screening->means ? 1 : fish->count;
}

static double observations_among(const fy_screening *screening, fy_measured_sample fish) {
    double sum = 0;
    for (size_t i = 0; i < fish.n; i++)
        sum += observations_in(screening, &fish.rows[i]);
    return sum;
}

/* Evenly spaced through the sorted fish, so that a median costs the same in a sample of any size. */
static size_t pick_evenly(const fy_screening *screening, fy_measured_sample fish,
                          const fy_measured_fish **picked) {
    double total = observations_among(screening, fish), passed = 0;
    if (!(total >= FEWEST_FISH && isfinite(total)))
        return 0;
    size_t n = (size_t)fmin(round(total), MOST_PICKED), row = 0;
    for (size_t i = 0; i < n; i++) {
        double place = total * (((double)i + 0.5) / (double)n);
        while (row + 1 < fish.n && passed + observations_in(screening, &fish.rows[row]) < place)
            passed += observations_in(screening, &fish.rows[row++]);
        picked[i] = &fish.rows[row];
    }
    return n;
}

/* Logarithms further than `reach` from their median are slips. */
typedef struct {
    double median, reach;
} usual_range;

static usual_range usual_range_of(double *logarithms, size_t n) {
    double median = fy_percentile(logarithms, n, 0.5);
    for (size_t i = 0; i < n; i++)
        logarithms[i] = fabs(logarithms[i] - median);
    double sd = sd_per_median_deviation * fy_percentile(logarithms, n, 0.5);
    return (usual_range){median, fmax(log(least_factor), least_deviations * sd)};
}

void fy_note_slip(fy_work *work, fy_screening *screening, const fy_measured_fish *fish, unsigned needs) {
    FY_APPEND(work->arena, screening->found) = (fy_slip){(double)fish->row,
                                                         fish->origin,
                                                         needs & FY_NEEDS_AGE ? fish->age : FY_NONE,
                                                         fish->length,
                                                         needs & FY_NEEDS_WEIGHT ? fish->weight : FY_NONE,
                                                         fish->count};
}

/* The slips from `first` on are among these fish, in the same order. */
static fy_measured_sample kept_fish(fy_work *work, fy_screening *screening, fy_measured_sample fish,
                                    size_t first) {
    for (size_t i = 0; i < fish.n; i++)
        screening->examined += fish.rows[i].count;
    if (screening->rule != FY_LEAVE_OUT_SLIPS || first == screening->found.n)
        return fish;
    fy_measured_fish *kept = FY_NEW(work, fy_measured_fish, fish.n);
    size_t n = 0;
    for (size_t i = 0; i < fish.n; i++) {
        if (first < screening->found.n && screening->found.rows[first].row == (double)fish.rows[i].row)
            first++;
        else
            kept[n++] = fish.rows[i];
    }
    return (fy_measured_sample){kept, n};
}

/* Theil's (1950) short method: the median slope between each point and the one half the sample on. */
static double robust_exponent(const double *x, const double *y, size_t n) {
    double slopes[MOST_PICKED];
    size_t count = 0;
    for (size_t i = 0, j = (n + 1) / 2; j < n; i++, j++)
        if (x[j] > x[i])
            slopes[count++] = (y[j] - y[i]) / (x[j] - x[i]);
    return count ? fy_clamp(fy_percentile(slopes, count, 0.5), least_exponent, most_exponent) : 3;
}

fy_measured_sample fy_screen_weights(fy_work *work, fy_screening *screening, fy_measured_sample fish) {
    const fy_measured_fish *picked[MOST_PICKED];
    double x[MOST_PICKED], y[MOST_PICKED];
    size_t n = pick_evenly(screening, fish, picked), first = screening->found.n;
    if (!n)
        return kept_fish(work, screening, fish, first);
    for (size_t i = 0; i < n; i++) {
        x[i] = log(picked[i]->length);
        y[i] = log(picked[i]->weight);
    }
    double exponent = robust_exponent(x, y, n), middle = log(picked[n / 2]->length);
    for (size_t i = 0; i < n; i++)
        y[i] -= exponent * (x[i] - middle);
    usual_range usual = usual_range_of(y, n);
    for (const fy_measured_fish *one = fish.rows; one < fish.rows + fish.n; one++) {
        double run = log(one->length) - middle;
        if (fabs(log(one->weight) - usual.median - exponent * run) >
            usual.reach + doubt_in_exponent * fabs(run))
            fy_note_slip(work, screening, one, FY_NEEDS_WEIGHT);
    }
    return kept_fish(work, screening, fish, first);
}

typedef struct {
    fy_measured_sample fish;
    double observations;
} age_class;

typedef FY_LIST(age_class) age_classes;

static age_classes classes_by_age(fy_work *work, const fy_screening *screening, fy_measured_sample fish) {
    age_classes classes = {0};
    for (const fy_measured_fish *one = fish.rows; one < fish.rows + fish.n; one++) {
        if (one == fish.rows || one->age != one[-1].age)
            FY_APPEND(work->arena, classes) = (age_class){{one}};
        classes.rows[classes.n - 1].fish.n++;
        classes.rows[classes.n - 1].observations += observations_in(screening, one);
    }
    return classes;
}

/* Fish do not shrink. So none is far longer than those of its own age and the next older ones, or far shorter
 * than those of its own age and the next younger ones. Where that side has too few, the other makes them up,
 * with an allowance for growth. */
static double bound_on_length(const fy_screening *screening, age_classes classes, size_t own, bool is_upper) {
    size_t first = own, last = own;
    double observations = classes.rows[own].observations;
    while (observations < FISH_IN_WINDOW && last - first + 1 < FISH_IN_WINDOW &&
           last - first + 1 < classes.n) {
        bool takes_older = is_upper ? last + 1 < classes.n : first == 0;
        observations += classes.rows[takes_older ? ++last : --first].observations;
    }
    const fy_measured_fish *picked[MOST_PICKED],
        *start = classes.rows[first].fish.rows,
        *end = classes.rows[last].fish.rows + classes.rows[last].fish.n;
    size_t n = pick_evenly(screening, (fy_measured_sample){start, (size_t)(end - start)}, picked);
    if (!n)
        return is_upper ? INFINITY : 0;
    double logarithms[MOST_PICKED], age = classes.rows[own].fish.rows->age;
    for (size_t i = 0; i < n; i++) {
        double growth = (age + age_offset) / (picked[i]->age + age_offset);
        logarithms[i] = log(picked[i]->length) + log(is_upper ? fmax(growth, 1) : fmin(growth, 1));
    }
    usual_range usual = usual_range_of(logarithms, n);
    return exp(is_upper ? usual.median + usual.reach : usual.median - usual.reach);
}

fy_measured_sample fy_screen_lengths_at_age(fy_work *work, fy_screening *screening, fy_measured_sample fish) {
    age_classes classes = classes_by_age(work, screening, fish);
    size_t first = screening->found.n;
    for (size_t i = 0; i < classes.n; i++) {
        fy_measured_sample of_age = classes.rows[i].fish;
        double shortest = bound_on_length(screening, classes, i, false),
               longest = bound_on_length(screening, classes, i, true);
        for (const fy_measured_fish *one = of_age.rows; one < of_age.rows + of_age.n; one++)
            if (one->length < shortest || one->length > longest)
                fy_note_slip(work, screening, one, FY_NEEDS_AGE);
    }
    return kept_fish(work, screening, fish, first);
}

fy_measured_sample fy_screen_longest(fy_work *work, fy_screening *screening, fy_measured_sample fish) {
    size_t first = screening->found.n, shortest_giant = fish.n;
    double longer = 0;
    for (size_t i = observations_among(screening, fish) < FEWEST_FOR_GIANTS ? 0 : fish.n - 1; i > 0; i--) {
        longer += fish.rows[i].count;
        if (longer > MOST_GIANTS)
            break;
        if (fish.rows[i].length > GIANT_FACTOR * fish.rows[i - 1].length)
            shortest_giant = i;
    }
    for (size_t i = shortest_giant; i < fish.n; i++)
        fy_note_slip(work, screening, &fish.rows[i], FY_NEEDS_LENGTH);
    return kept_fish(work, screening, fish, first);
}

fy_measured_sample fy_without_slips(fy_work *work, const fy_screening *screening, fy_measured_sample given) {
    if (screening->rule != FY_LEAVE_OUT_SLIPS || !screening->found.n)
        return given;
    fy_measured_fish *rows = fy_copy(work->arena, given.rows, given.n, sizeof *rows);
    for (size_t i = 0; i < screening->found.n; i++)
        rows[(size_t)screening->found.rows[i].row].count = 0;
    return (fy_measured_sample){rows, given.n};
}

static fy_note note_of(fy_work *work, const fy_screening *screening, const char *code) {
    fy_phrases names = {work->arena, "; "};
    double count = 0;
    for (size_t i = 0; i < screening->found.n; i++) {
        const fy_slip *slip = &screening->found.rows[i];
        fy_name_fish(&names, slip->origin, (size_t)slip->row, slip->length, slip->weight);
        count += slip->count;
    }
    return (fy_note){code, .value = count, .limit = screening->examined, .text = fy_joined_phrases(&names),
                     .is_serious = screening->rule == FY_LEAVE_OUT_SLIPS && count > 1 &&
                                   count > screening->examined / 10};
}

fy_slips fy_report_slips(fy_work *work, const fy_screening *screening) {
    size_t n = screening->found.n;
    if (n)
        fy_add_warning(work, note_of(work, screening,
                                     screening->rule == FY_LEAVE_OUT_SLIPS ? "slips_left_out"
                                     : screening->code                     ? screening->code
                                                                           : "slips"));
    return (fy_slips){screening->found.rows, n < MOST_LISTED ? n : MOST_LISTED};
}

fy_status fy_blame_slips(fy_work *work, const fy_screening *screening, fy_status status) {
    if (status == FY_REFUSED && screening->found.n && screening->rule != FY_LEAVE_OUT_SLIPS)
        fy_add_fault(work, note_of(work, screening, "refused_with_slips"));
    return status;
}
