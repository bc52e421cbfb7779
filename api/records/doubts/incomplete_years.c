/* An agency, jurisdiction or district that usually reports, and is missing from a year or from its later
 * months. */
#include "api/records/doubts/checks.h"

/* "Usually" is by the last few years that have any records, looking back so far. */
enum { USUAL_YEARS = 3, FURTHEST_BACK = 10, MONTHS = 12 };

/* A part that is smaller than this draws only a note. */
static const double SMALL_SHARE = 0.01;

/* Seasons end a little earlier or later, so months that held less than this are not missed. */
static const double SMALL_PART_OF_YEAR = 0.15;

static const fy_topic incomplete = {
    "incomplete_year",
    "Some agencies or districts that reported in earlier years are missing, so this may be only part of the "
    "total",
    "Import their records, or select only complete years. If they caught nothing, import a row that says 0."};

static const fy_column levels[] = {FY_COL_agency, FY_COL_jurisdiction, FY_COL_district};
static const fy_column measures[] = {FY_COL_catch_weight, FY_COL_catch, FY_COL_count, FY_COL_stocked};

enum { LEVELS = sizeof levels / sizeof *levels, MEASURES = sizeof measures / sizeof *measures };

/* An agency, or one of its jurisdictions or districts, in one series: a waterbody, and perhaps a species. */
typedef struct {
    const fy_record *example;
    fy_column level;
    double series, agency; /* the second is the place of its agency's own reporter */
} reporter;

typedef struct {
    const fy_inspection *inspection;
    bool by_species;
    FY_LIST(reporter) reporters;
    fy_tally series, places;  /* the second finds a reporter, from 1 */
    fy_tally totals, amounts; /* by series and year; by reporter and year */
    fy_tally unplaced;        /* by agency's reporter, year and level: it left that field blank */
    fy_tally months;          /* amounts by agency's reporter, year and month, which is 0 if it is blank */
} history;

static double number_of(fy_tally *numbers, double first, double second, double third) {
    double *number = fy_tally_at(numbers, first, second, third);
    return *number = *number > 0 ? *number : (double)numbers->n;
}

/* The first that every record gives; FY_COLUMNS to count the records themselves. */
static fy_column common_measure(fy_records rows) {
    for (size_t which = 0; which < MEASURES; which++) {
        size_t i = 0;
        while (i < rows.n && fy_given(fy_number(rows.rows[i], measures[which])))
            i++;
        if (i == rows.n)
            return measures[which];
    }
    return FY_COLUMNS;
}

/* Returns the place of its agency's reporter. */
static double add_record(history *all, const fy_record *row, double amount) {
    double year = fy_number(row, FY_COL_year), agency = 0,
           series = number_of(&all->series, fy_key_of(row, FY_COL_waterbody),
                              all->by_species ? fy_key_of(row, FY_COL_species) : 0, 0);
    *fy_tally_at(&all->totals, series, year, 0) += amount;
    for (const fy_column *level = levels; level < levels + LEVELS; level++) {
        if (!fy_written(row, *level)) {
            fy_tally_at(&all->unplaced, agency, year, *level);
            continue;
        }
        double place =
            number_of(&all->places, level == levels ? -series : agency, *level, fy_key_of(row, *level));
        agency = level == levels ? place : agency;
        if (place > (double)all->reporters.n)
            FY_APPEND(all->series.arena, all->reporters) = (reporter){row, *level, series, agency};
        *fy_tally_at(&all->amounts, place, year, 0) += amount;
    }
    if (row->file->kind->bit == FY_LANDINGS)
        *fy_tally_at(&all->months, agency, year, fy_or(fy_number(row, FY_COL_month), 0)) += amount;
    return agency;
}

/* Its usual share, if it is missing from this year; else FY_NONE. An agency need only have reported the year
 * before. Districts come and go more, and must have reported in half of the years. */
static double missing_share(const history *all, double place, double year) {
    const reporter *one = &all->reporters.rows[(size_t)place - 1];
    double own = 0, total = 0, years = 0, reported = 0;
    bool in_previous = false;
    if (fy_tally_find(&all->amounts, place, year, 0))
        return FY_NONE;
    for (int back = 1; back <= FURTHEST_BACK && years < USUAL_YEARS; back++) {
        const double *whole = fy_tally_find(&all->totals, one->series, year - back, 0),
                     *part = fy_tally_find(&all->amounts, place, year - back, 0);
        in_previous |= part && years == 0;
        years += whole != NULL;
        reported += part != NULL;
        own += part ? *part : 0;
        total += part && whole ? *whole : 0;
    }
    bool is_usual = reported > 0 && (2 * reported >= years || (in_previous && one->level == FY_COL_agency));
    return is_usual ? fy_or(fy_ratio(own, total), 0) : FY_NONE;
}

static bool reports_later(const history *all, double place, double year, double last) {
    for (int ahead = 1; year + ahead <= last && ahead <= FURTHEST_BACK; ahead++)
        if (fy_tally_find(&all->amounts, place, year + ahead, 0))
            return true;
    return false;
}

/* Before the last year, only a gap in an agency's own reports counts: others may have stopped for good. */
static void check_year(const history *all, double year, double last) {
    fy_arena *arena = all->series.arena;
    for (size_t i = 0; i < all->reporters.n; i++) {
        const reporter *one = &all->reporters.rows[i];
        bool is_agency = one->level == FY_COL_agency;
        if (is_agency ? year < last && !reports_later(all, (double)i + 1, year, last)
                      : year < last || !fy_tally_find(&all->amounts, one->agency, year, 0) ||
                            fy_tally_find(&all->unplaced, one->agency, year, one->level))
            continue;
        double share = missing_share(all, (double)i + 1, year);
        /* A species that nobody landed has no group to be wrong. */
        if (!fy_given(share) || (all->by_species && !fy_tally_find(&all->totals, one->series, year, 0)))
            continue;
        const fy_code *agency = one->example->file->agency,
                      *water = fy_written(one->example, FY_COL_waterbody),
                      *species = all->by_species ? fy_written(one->example, FY_COL_species) : NULL;
        const char *who = is_agency
                              ? agency->text
                              : fy_format(arena, "%s's %s %s", agency->text, fy_column_names[one->level],
                                          fy_excerpt(arena, fy_written(one->example, one->level)->text));
        const char *text =
            fy_format(arena, "%s from %.0f%s%s%s%s (usually %s of the total)", who, year, water ? " in " : "",
                      water ? fy_excerpt(arena, water->text) : "", species ? " for " : "",
                      species ? fy_excerpt(arena, species->text) : "", fy_share_in_words(arena, share, 1));
        fy_add_doubt(all->inspection, (fy_doubt){&incomplete, share < SMALL_SHARE ? FY_NOTE : FY_SERIOUS,
                                                 text, is_agency ? NULL : agency, water, species, year});
    }
}

/* 0 unless all its reports of that year have a month, and there are at least `fewest` months. */
static int last_month_of(const history *all, double place, double year, int fewest) {
    int last = 0, count = 0;
    for (int month = 1; month <= MONTHS; month++)
        if (fy_tally_find(&all->months, place, year, month))
            last = month, count++;
    return count >= fewest && !fy_tally_find(&all->months, place, year, 0) ? last : 0;
}

/* An agency whose monthly reports ended in the same month in each of the years before, and now end earlier.
 */
static void check_months(const history *all, double place, double year) {
    enum { FEWEST_YEARS = 2, FEWEST_MONTHS = 3 };
    int reached = last_month_of(all, place, year, 1),
        usual = last_month_of(all, place, year - 1, FEWEST_MONTHS), years = 0;
    double later = 0, own = 0;
    for (; years < USUAL_YEARS && fy_tally_find(&all->amounts, place, year - years - 1, 0); years++) {
        if (!reached || usual <= reached ||
            last_month_of(all, place, year - years - 1, FEWEST_MONTHS) != usual)
            return;
        own += *fy_tally_find(&all->amounts, place, year - years - 1, 0);
        for (int month = reached + 1; month <= usual; month++) {
            const double *amount = fy_tally_find(&all->months, place, year - years - 1, month);
            later += amount ? *amount : 0;
        }
    }
    if (years < FEWEST_YEARS || later <= SMALL_PART_OF_YEAR * own)
        return;
    fy_arena *arena = all->series.arena;
    const fy_record *example = all->reporters.rows[(size_t)place - 1].example;
    const char *text =
        fy_format(arena, "%s after month %d of %.0f (usually %s of its year's total)",
                  example->file->agency->text, reached, year, fy_share_in_words(arena, later, own));
    fy_add_doubt(all->inspection,
                 (fy_doubt){&incomplete, FY_SERIOUS, text, example->file->agency,
                            fy_written(example, FY_COL_waterbody),
                            all->by_species ? fy_written(example, FY_COL_species) : NULL, year});
}

/* The opposite of a gap, which no two files need show: a year's sum beside its months, which are in several.
 */
static void check_yearly_sum(const history *all, const fy_record *row, double place) {
    static const fy_topic summed = {
        "overlapping_files", "Some landings are stored twice, once by month and once as the year's sum",
        "Withdraw one of the two with DELETE /records/landings/NAME."};
    static const double ROUNDING = 1e-4;
    double year = fy_number(row, FY_COL_year), whole = *fy_tally_find(&all->months, place, year, 0),
           parts = 0;
    int months = 0;
    for (int month = 1; month <= MONTHS; month++) {
        const double *amount = fy_tally_find(&all->months, place, year, month);
        parts += amount ? *amount : 0;
        months += amount != NULL;
    }
    if (months < 2 || whole <= 0 || fabs(whole - parts) > ROUNDING * whole)
        return;
    const char *text =
        fy_format(all->series.arena, "%s, in %.0f", fy_file_in_words(all->series.arena, row->file), year);
    fy_add_doubt(all->inspection,
                 (fy_doubt){&summed, FY_SERIOUS, text, row->file->agency, fy_written(row, FY_COL_waterbody),
                            all->by_species ? fy_written(row, FY_COL_species) : NULL, year});
}

/* A survey has reported if it has tows or catches, of whatever species. Samples of fish are no whole. */
bool fy_find_incomplete_years(const fy_inspection *inspection) {
    fy_arena *arena = fy_arena_of(inspection);
    unsigned kind = inspection->source->bit;
    fy_records selected = inspection->hauls.n ? inspection->hauls : inspection->selected;
    bool of_survey = kind & FY_CATCH_KINDS, is_total = inspection->kinds == kind;
    if (!(kind & (FY_LANDINGS | FY_STOCKINGS)) && !(of_survey && (inspection->hauls.n || is_total)))
        return true;
    double *all_years = fy_alloc(arena, selected.n, sizeof *all_years);
    size_t dated = 0;
    for (size_t i = 0; i < selected.n; i++)
        dated += fy_given(all_years[dated] = fy_number(selected.rows[i], FY_COL_year));
    fy_numbers years = fy_distinct(&(fy_work){arena}, (fy_numbers){all_years, dated});
    if (!years.n)
        return true;
    history all = {inspection,          !of_survey && (inspection->grouped & FY_WITH(species)),
                   .series = {arena},   .places = {arena},
                   .totals = {arena},   .amounts = {arena},
                   .unplaced = {arena}, .months = {arena}};
    fy_columns amounts = FY_WITH(catch_weight) | FY_WITH(catch) | FY_WITH(count) | FY_WITH(stocked),
               kept = (of_survey ? FY_SAMPLE_COLUMNS : FY_ALL_COLUMNS) & ~(FY_WITH(year) | FY_WITH(date));
    fy_question question = {fy_live_files(inspection->reader, kind, inspection->filters),
                            fy_only_filters(arena, inspection->filters, kept),
                            FY_WITH(waterbody) | FY_WITH(year) | FY_WITH(district) | FY_WITH(jurisdiction) |
                                (kind == FY_LANDINGS ? FY_WITH(month) : 0) | amounts |
                                (all.by_species ? FY_WITH(species) : 0),
                            .summed = amounts, .of_samples = kind & FY_HAUL_KINDS};
    fy_range span = {years.rows[0] - FURTHEST_BACK, years.rows[years.n - 1]};
    fy_add_filter_around(arena, selected, FY_COL_waterbody, &question.filters);
    fy_add_filter(arena, &question.filters, (fy_filter){FY_COL_year, .ranges = {&span, 1}});
    fy_records rows;
    if (!fy_ask_distinct(inspection->reader, question, &rows))
        return false;
    fy_column measure = common_measure(rows);
    double *agencies = fy_alloc(arena, rows.n, sizeof *agencies);
    for (size_t i = 0; i < rows.n; i++)
        agencies[i] =
            add_record(&all, rows.rows[i],
                       measure < FY_COLUMNS ? fy_number(rows.rows[i], measure) : rows.rows[i]->alike);
    for (size_t i = 0; i < rows.n && all.months.n && measure < FY_COLUMNS; i++)
        if (!fy_given(fy_number(rows.rows[i], FY_COL_month)) &&
            fy_passes(inspection->filters, FY_WITH(year), rows.rows[i]) &&
            fy_given(fy_number(rows.rows[i], FY_COL_year)))
            check_yearly_sum(&all, rows.rows[i], agencies[i]);
    for (size_t i = 0; i < years.n; i++)
        check_year(&all, years.rows[i], span.to);
    /* A range of dates may itself end the year early. */
    for (size_t i = 0; i < all.reporters.n && all.months.n && !fy_filter_on(inspection->filters, FY_COL_date);
         i++)
        if (all.reporters.rows[i].level == FY_COL_agency)
            check_months(&all, (double)i + 1, span.to);
    return true;
}
