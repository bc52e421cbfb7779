#include "api/records/join/strata.h"

#include "api/records/select/query.h"
#include "core/base/tally.h"

static const fy_column describing[] = {FY_COL_waterbody, FY_COL_survey, FY_COL_year, FY_COL_season,
                                       FY_COL_gear};

enum { DESCRIBING = sizeof describing / sizeof *describing, MOST_SURVEYS = 1000, NO_FIT = -1 };

const fy_code *fy_stratum_of(const fy_record *record) {
    const fy_code *stratum = fy_written(record, FY_COL_stratum);
    return stratum ? stratum : fy_written(record, FY_COL_district);
}

/* A blank on either side fits. Naming the haul's own water, survey or year fits better, and then its agency.
 */
static int fit_of(const fy_record *stratum, const fy_record *haul) {
    int fit = stratum->file->agency->same == haul->file->agency->same;
    for (size_t i = 0; i < DESCRIBING; i++) {
        fy_value own = fy_value_of(stratum, describing[i]), other = fy_value_of(haul, describing[i]);
        if (fy_is_blank(describing[i], own) || fy_is_blank(describing[i], other))
            continue;
        if (!fy_are_equal(describing[i], own, other))
            return NO_FIT;
        fit += 2;
    }
    return fit;
}

/* How plainly a row is of the haul's own water and survey. */
typedef enum { OF_ANOTHER, OF_ANY, OF_ITS_OWN_AND_MORE, OF_ITS_OWN } kinship;

static kinship kinship_of(const fy_record *stratum, const fy_record *haul) {
    bool shares = false, names_more = false;
    for (size_t i = 0; i < 2; i++) {
        fy_column column = i ? FY_COL_survey : FY_COL_waterbody;
        shares |= fy_written(stratum, column) && fy_written(haul, column);
        names_more |= fy_written(stratum, column) && !fy_written(haul, column);
    }
    if (shares)
        return names_more ? OF_ITS_OWN_AND_MORE : OF_ITS_OWN;
    return names_more ? OF_ANOTHER : OF_ANY;
}

static bool are_of_one_survey(const fy_record *left, const fy_record *right) {
    for (size_t i = 0; i < DESCRIBING; i++)
        if (!fy_are_equal(describing[i], fy_value_of(left, describing[i]), fy_value_of(right, describing[i])))
            return false;
    return left->file == right->file;
}

static bool fail_twice(fy_problem *problem, const fy_record *one, const fy_record *other) {
    fy_arena *arena = problem->arena;
    return fy_fault_at(
        problem, FY_AT_RECORDS, FY_CONFLICT,
        "Stratum %s is at %s and again at %s, with another area or of another water or survey. Select "
        "one survey, waterbody and year, import tows and strata with those, or send strata.",
        fy_excerpt(arena, fy_stratum_of(one)->text), fy_place_in_words(arena, one),
        fy_place_in_words(arena, other));
}

static bool differ(const fy_record *left, const fy_record *right) {
    const fy_code *water = fy_code_of(left, FY_COL_waterbody), *other = fy_code_of(right, FY_COL_waterbody);
    return fy_number(left, FY_COL_area) != fy_number(right, FY_COL_area) ||
           (water && other && water != other);
}

static bool is_selected(const fy_strata_search *search, const fy_record *stratum) {
    return fy_stratum_of(stratum) &&
           fy_judge(search->filters, FY_WITH(stratum) | FY_WITH(district), stratum) != FY_FAILS;
}

/* The best row for each stratum that fits this haul, added to those that are already chosen. */
static bool choose_for(fy_problem *problem, fy_strata_search *search, const fy_record *haul) {
    enum { ROW, FIT, RIVAL };
    fy_records stored = search->stored;
    fy_tally best = {problem->arena};
    kinship closest = OF_ANOTHER;
    for (size_t i = 0; i < stored.n; i++)
        if (fit_of(stored.rows[i], haul) != NO_FIT && kinship_of(stored.rows[i], haul) > closest)
            closest = kinship_of(stored.rows[i], haul);
    for (size_t i = 0; i < stored.n; i++) {
        int fit = is_selected(search, stored.rows[i]) ? fit_of(stored.rows[i], haul) : NO_FIT;
        if (fit == NO_FIT || kinship_of(stored.rows[i], haul) != closest)
            continue;
        double *so_far = fy_tally_at(&best, (double)fy_stratum_of(stored.rows[i])->same->order, 0, 0);
        if (so_far[ROW] == 0 || fit > so_far[FIT])
            memcpy(so_far, (double[]){(double)i + 1, fit, 0}, 3 * sizeof(double));
        else if (fit == so_far[FIT] && differ(stored.rows[i], stored.rows[(size_t)so_far[ROW] - 1]))
            so_far[RIVAL] = (double)i + 1;
    }
    for (size_t i = 0, earlier = search->chosen.n; i < best.n; i++) {
        const fy_record *stratum = stored.rows[(size_t)best.rows[i].sum[ROW] - 1];
        if (best.rows[i].sum[RIVAL] > 0)
            return fail_twice(problem, stratum, stored.rows[(size_t)best.rows[i].sum[RIVAL] - 1]);
        if (!fy_given(fy_number(stratum, FY_COL_area)))
            return fy_fault_at(problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
                               "The stratum at %s has no area. Add it to that file.",
                               fy_place_in_words(problem->arena, stratum));
        size_t place = 0;
        while (place < earlier &&
               fy_stratum_of(search->chosen.rows[place])->same != fy_stratum_of(stratum)->same)
            place++;
        if (place < earlier && differ(search->chosen.rows[place], stratum))
            return fail_twice(problem, search->chosen.rows[place], stratum);
        FY_APPEND(problem->arena, search->used) = stratum;
        if (place == earlier)
            FY_APPEND(problem->arena, search->chosen) = stratum;
    }
    return true;
}

bool fy_join_strata(fy_problem *problem, fy_strata_search *search, const fy_record *haul) {
    for (size_t i = search->surveys.n; i > 0; i--)
        if (are_of_one_survey(search->surveys.rows[i - 1], haul))
            return true;
    if (search->surveys.n == MOST_SURVEYS)
        return fy_fault_at(problem, FY_AT_RECORDS, FY_TOO_LARGE,
                           "This pools more than %d surveys. Select or group by survey and year.",
                           MOST_SURVEYS);
    FY_APPEND(problem->arena, search->surveys) = haul;
    return choose_for(problem, search, haul);
}
