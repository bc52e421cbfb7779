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

/* A blank on either side fits. Naming the haul's own water, survey or year fits better.
 */
static int fit_of(const fy_record *stratum, const fy_record *haul) {
    int fit = 0;
    for (size_t i = 0; i < DESCRIBING; i++) {
        fy_value own = fy_value_of(stratum, describing[i]), other = fy_value_of(haul, describing[i]);
        if (fy_is_blank(describing[i], own) || fy_is_blank(describing[i], other))
            continue;
        if (!fy_are_equal(describing[i], own, other))
            return NO_FIT;
        fit++;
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
    return fy_fault_at(problem, FY_AT_RECORDS, FY_CONFLICT,
                       "Stratum %s is listed at %s and again at %s, with a different area, waterbody or "
                       "survey. Select one survey, waterbody and year, or import the tows and strata again "
                       "with those filled in, or send strata in the request.",
                       fy_excerpt(arena, fy_stratum_of(one)->text), fy_place_in_words(arena, one),
                       fy_place_in_words(arena, other));
}

static bool differ(const fy_record *left, const fy_record *right) {
    const fy_code *water = fy_code_of(left, FY_COL_waterbody), *other = fy_code_of(right, FY_COL_waterbody);
    return fy_number(left, FY_COL_area) != fy_number(right, FY_COL_area) ||
           (water && other && water != other);
}

typedef struct {
    fy_records stored;
    const fy_filters *filters;
    fy_joined_strata *joined;
} strata_search;

static bool is_selected(const strata_search *search, const fy_record *stratum) {
    return fy_stratum_of(stratum) &&
           fy_judge(search->filters, FY_WITH(stratum) | FY_WITH(district), stratum) != FY_FAILS;
}

/* The best of these rows for each stratum that fits this haul, added to those that are already chosen. */
static bool choose_for(fy_problem *problem, strata_search *search, fy_records stored, const fy_record *haul) {
    enum { ROW, FIT, RIVAL };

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
    for (size_t i = 0, earlier = search->joined->chosen.n; i < best.n; i++) {
        const fy_record *stratum = stored.rows[(size_t)best.rows[i].sum[ROW] - 1];
        if (best.rows[i].sum[RIVAL] > 0)
            return fail_twice(problem, stratum, stored.rows[(size_t)best.rows[i].sum[RIVAL] - 1]);
        if (!fy_given(fy_number(stratum, FY_COL_area)))
            return fy_fault_at(problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
                               "The stratum at %s has no area. Add it to that file.",
                               fy_place_in_words(problem->arena, stratum));
        size_t place = 0;
        while (place < earlier &&
               fy_stratum_of(search->joined->chosen.rows[place])->same != fy_stratum_of(stratum)->same)
            place++;
        if (place < earlier && differ(search->joined->chosen.rows[place], stratum))
            return fail_twice(problem, search->joined->chosen.rows[place], stratum);
        FY_APPEND(problem->arena, search->joined->used) = stratum;
        if (stratum->file->agency->same != haul->file->agency->same)
            FY_APPEND(problem->arena, search->joined->borrowed) = stratum;
        if (place == earlier)
            FY_APPEND(problem->arena, search->joined->chosen) = stratum;
    }
    return true;
}

static bool holds(const fy_record *stratum, const fy_record *haul) {
    const fy_code *code = fy_stratum_of(stratum);
    return code && (code->same == fy_code_of(haul, FY_COL_stratum) ||
                    code->same == fy_code_of(haul, FY_COL_district));
}

/* Those that fit the haul, of its own agency or of the others; with `only_its_own`, just its own stratum. */
static fy_records candidates(fy_arena *arena, const strata_search *search, const fy_record *haul,
                             bool of_its_agency, bool only_its_own) {
    fy_records found = {0};
    for (size_t i = 0; i < search->stored.n; i++) {
        const fy_record *stratum = search->stored.rows[i];
        if ((stratum->file->agency->same == haul->file->agency->same) == of_its_agency &&
            (!only_its_own || holds(stratum, haul)) && fit_of(stratum, haul) != NO_FIT)
            FY_APPEND(arena, found) = stratum;
    }
    return found;
}

/* A stratum in which an agency tows, and which it has measured, is not another agency's to describe. */
static fy_records without_foreign_rows(fy_arena *arena, fy_records stored, fy_records places) {
    fy_tally claimed = {arena};
    fy_records kept = {0};
    bool *is_own = fy_alloc(arena, stored.n, sizeof *is_own);
    for (size_t i = 0; i < stored.n; i++) {
        const fy_record *stratum = stored.rows[i];
        for (size_t j = 0; j < places.n && !is_own[i]; j++)
            is_own[i] = stratum->file->agency->same == places.rows[j]->file->agency->same &&
                        holds(stratum, places.rows[j]) && fit_of(stratum, places.rows[j]) != NO_FIT;
        if (is_own[i])
            fy_tally_at(&claimed, (double)fy_stratum_of(stratum)->same->order, 0, 0);
    }
    for (size_t i = 0; i < stored.n; i++)
        if (fy_stratum_of(stored.rows[i]) &&
            (is_own[i] || !fy_tally_find(&claimed, (double)fy_stratum_of(stored.rows[i])->same->order, 0, 0)))
            FY_APPEND(arena, kept) = stored.rows[i];
    return kept;
}

static bool is_among(fy_records chosen, const fy_record *haul) {
    size_t i = 0;
    while (i < chosen.n && !holds(chosen.rows[i], haul))
        i++;
    return i < chosen.n;
}

bool fy_join_strata(fy_problem *problem, fy_records stored, const fy_filters *filters, fy_records hauls,
                    fy_joined_strata *joined) {
    fy_arena *arena = problem->arena;
    fy_records surveys = {0}, places = {0}; /* a haul of each survey, and of each of its strata */
    fy_tally seen = {arena};
    bool has_other_agencies = false;
    for (size_t i = 0; i < hauls.n; i++) {
        const fy_record *haul = hauls.rows[i];
        size_t survey = surveys.n;
        while (survey > 0 && !are_of_one_survey(surveys.rows[survey - 1], haul))
            survey--;
        if (!survey && surveys.n == MOST_SURVEYS)
            return fy_fault_at(problem, FY_AT_RECORDS, FY_TOO_LARGE,
                               "This pools more than %d surveys. Select or group by survey and year.",
                               MOST_SURVEYS);
        if (!survey)
            FY_APPEND(arena, surveys) = haul;
        if ((*fy_tally_at(&seen, (double)(survey ? survey : surveys.n), fy_key_of(haul, FY_COL_stratum),
                          fy_key_of(haul, FY_COL_district)))++ == 0)
            FY_APPEND(arena, places) = haul;
    }
    for (size_t i = 0; i < stored.n; i++)
        has_other_agencies |= stored.rows[i]->file->agency->same != stored.rows[0]->file->agency->same;
    strata_search search = {has_other_agencies ? without_foreign_rows(arena, stored, places) : stored,
                            filters, joined};
    *joined = (fy_joined_strata){0};
    for (size_t i = 0; i < surveys.n; i++) {
        fy_records own = candidates(arena, &search, surveys.rows[i], true, false);
        if (!choose_for(problem, &search,
                        own.n ? own : candidates(arena, &search, surveys.rows[i], false, false),
                        surveys.rows[i]))
            return false;
    }
    for (size_t i = 0; has_other_agencies && i < places.n; i++)
        if (!is_among(joined->chosen, places.rows[i]) &&
            !choose_for(problem, &search, candidates(arena, &search, places.rows[i], false, true),
                        places.rows[i]))
            return false;
    return true;
}
