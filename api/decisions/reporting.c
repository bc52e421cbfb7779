#include "api/decisions/reporting.h"

#include "api/decisions/days.h"
#include "api/records/amounts.h"
#include "api/records/doubts/doubt.h"

static const fy_topic late = {
    "late_reports", "Some reports stop well before the others, so more may have been taken than is shown",
    "Import the later landings. If there were none, import a row that says 0."};

static const fy_topic summed = {
    "repeated_landings", "Some landings seem to be counted twice, once by day and once as the month's sum",
    "Withdraw one of the two with DELETE /records/landings/NAME."};

static const fy_topic repeated = {
    "repeated_landings", "Two files report on the same fishery and dates, and both were counted",
    "If they hold the same landings, withdraw one with DELETE /records/landings/NAME. Numbers and weights of "
    "the same landings belong in one row."};

static const fy_topic covered = {
    "repeated_landings",
    "A report for a whole year or month was added to another file's reports from within that time",
    "If it includes them, withdraw one with DELETE /records/landings/NAME."};

static double reporter_of(const fy_landing *landing) {
    return fy_value_key(FY_COL_jurisdiction, (fy_value){.code = fy_jurisdiction_of(landing->record)});
}

static bool has_day(const fy_landing *landing) {
    return fmod(landing->date, 100) > 0;
}

/* Counted from the year 0. FY_NONE for a report of a whole year. */
static double month_of(const fy_landing *landing) {
    double month = fmod(floor(landing->date / 100), 100);
    return month > 0 ? 12 * fy_year_of(landing->date) + month : FY_NONE;
}

/* It is only a note, since one fishery's season may end before another's. */
bool fy_doubt_late_reports(fy_arena *arena, const fy_season_landings *season, fy_cautions *warnings) {
    enum { LAST_MONTH, MONTHS, LAST_ROW, HAS_WHOLE_YEAR };
    enum { FEWEST_MONTHS = 2, MONTHS_BEHIND = 3 };
    fy_tally reporters = {arena};
    const fy_landing *newest = NULL;
    for (size_t i = 0; i < season->landings.n; i++) {
        const fy_landing *landing = &season->landings.rows[i];
        double *own = fy_tally_at(&reporters, reporter_of(landing), 0, 0), month = month_of(landing);
        if (!fy_given(month)) {
            own[HAS_WHOLE_YEAR] = 1;
            continue;
        }
        own[MONTHS] += month > own[LAST_MONTH];
        own[LAST_MONTH] = month;
        own[LAST_ROW] = (double)i;
        newest = landing->amount != 0 ? landing : newest;
    }
    bool found = false;
    for (size_t i = 0; newest && i < reporters.n; i++) {
        const double *own = reporters.rows[i].sum;
        const fy_landing *last = &season->landings.rows[(size_t)own[LAST_ROW]];
        if (own[HAS_WHOLE_YEAR] > 0 || own[MONTHS] < FEWEST_MONTHS ||
            month_of(newest) - own[LAST_MONTH] < MONTHS_BEHIND)
            continue;
        found = true;
        fy_warn_of_case(arena, warnings, &late, FY_NOTE,
                        fy_format(arena, "those of %s end with %s, while others reach %s",
                                  fy_excerpt(arena, fy_jurisdiction_of(last->record)->text),
                                  fy_date_text(arena, last->date), fy_date_text(arena, newest->date)));
    }
    return found;
}

static void doubt_monthly_sums(fy_arena *arena, const fy_season_landings *season, fy_cautions *warnings) {
    enum { BY_DAY, DAYS, LAST_DAY, BY_MONTH, MONTHLY_ROW };
    static const double ROUNDING = 1e-4;
    fy_tally months = {arena};
    for (size_t i = 0; i < season->landings.n; i++) {
        const fy_landing *landing = &season->landings.rows[i];
        if (!(landing->amount > 0) || !fy_given(month_of(landing)))
            continue;
        double *sums = fy_tally_at(&months, reporter_of(landing), month_of(landing), 0);
        if (has_day(landing)) {
            sums[BY_DAY] += landing->amount;
            sums[DAYS] += landing->date != sums[LAST_DAY];
            sums[LAST_DAY] = landing->date;
        } else {
            sums[BY_MONTH] += landing->amount;
            sums[MONTHLY_ROW] = (double)i;
        }
    }
    for (size_t i = 0; i < months.n; i++) {
        const double *sums = months.rows[i].sum;
        const fy_landing *monthly = &season->landings.rows[(size_t)sums[MONTHLY_ROW]];
        if (sums[DAYS] >= 2 && fabs(sums[BY_DAY] - sums[BY_MONTH]) <= ROUNDING * sums[BY_MONTH])
            fy_warn_of_case(arena, warnings, &summed, FY_SERIOUS,
                            fy_format(arena, "those of %s in %s", fy_date_text(arena, monthly->date),
                                      fy_file_in_words(arena, monthly->record->file)));
    }
}

/* The same number, from 1, for landings that no label tells apart. */
static double fishery_of(fy_tally *fisheries, const fy_landing *landing) {
    double fishery = -reporter_of(landing) - 1;
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (!(FY_FISHERY_LABELS & FY_BIT(column)))
            continue;
        double *number = fy_tally_at(fisheries, fishery, fy_key_of(landing->record, column), 0);
        fishery = *number = *number > 0 ? *number : (double)fisheries->n;
    }
    return fishery;
}

static bool has_fish(const fy_record *report) {
    return fy_landed_fish(report) > 0;
}

static bool has_weight(const fy_record *report) {
    double weight = 0;
    fy_landed_weight(report, &weight);
    return weight > 0;
}

/* An agency may well send a file for each port. But a fishery is seldom split by measure or by sender. */
static bool is_other_account(const fy_record *one, const fy_record *other) {
    return (has_fish(one) != has_fish(other) && has_weight(one) != has_weight(other)) ||
           fy_code_of(one, FY_COL_agency) != fy_code_of(other, FY_COL_agency);
}

static void doubt_shared_dates(fy_arena *arena, const fy_season_landings *season, fy_cautions *warnings) {
    enum { DATES, LAST_DATE };
    enum { MANY_DATES = 3 };
    fy_tally fisheries = {arena}, firsts = {arena}, pairs = {arena};
    for (size_t i = 0; i < season->landings.n; i++) {
        const fy_landing *landing = &season->landings.rows[i];
        if (!(landing->amount > 0))
            continue;
        double fishery = fishery_of(&fisheries, landing),
               *row_after_first = fy_tally_at(&firsts, fishery, landing->date, 0);
        *row_after_first = *row_after_first > 0 ? *row_after_first : (double)i + 1;
        const fy_record *first = season->landings.rows[(size_t)*row_after_first - 1].record,
                        *second = landing->record;
        if (first->file == second->file)
            continue;
        double *pair = fy_tally_at(&pairs, fishery, first->file->id, second->file->id);
        if (pair[LAST_DATE] == landing->date)
            continue;
        pair[LAST_DATE] = landing->date;
        bool is_many = ++pair[DATES] == MANY_DATES, is_other = is_other_account(first, second);
        if (is_many || (is_other && pair[DATES] == 1))
            fy_warn_of_case(arena, warnings, &repeated, is_many && is_other ? FY_SERIOUS : FY_NOTE,
                            fy_format(arena, "%s and %s", fy_file_in_words(arena, first->file),
                                      fy_file_in_words(arena, second->file)));
    }
}

/* As when the season's final total is sent, and the reports so far are not withdrawn. A month's report may
 * well be of boats that keep no daily log, so that is only a note. */
static void doubt_covered_dates(fy_arena *arena, const fy_season_landings *season, fy_cautions *warnings) {
    fy_tally fisheries = {arena}, rows = {arena}, told = {arena};
    for (size_t i = 0; i < season->landings.n; i++) {
        const fy_landing *landing = &season->landings.rows[i];
        if (landing->amount > 0 && !has_day(landing))
            *fy_tally_at(&rows, fishery_of(&fisheries, landing), landing->date, 0) = (double)i + 1;
    }
    for (size_t i = 0; rows.n > 0 && i < season->landings.n; i++) {
        const fy_landing *landing = &season->landings.rows[i];
        double year = 10000 * fy_year_of(landing->date), spans[] = {year, 100 * floor(landing->date / 100)};
        for (size_t k = 0; k < 2 && landing->amount > 0 && spans[k] != landing->date; k++) {
            size_t row = (size_t)*fy_tally_at(&rows, fishery_of(&fisheries, landing), spans[k], 0);
            const fy_file *own = landing->record->file,
                          *whole = row ? season->landings.rows[row - 1].record->file : own;
            if (whole != own && (*fy_tally_at(&told, whole->id, own->id, (double)k))++ == 0)
                fy_warn_of_case(arena, warnings, &covered, spans[k] == year ? FY_SERIOUS : FY_NOTE,
                                fy_format(arena, "that of %s in %s, and those in %s",
                                          fy_date_text(arena, spans[k]), fy_file_in_words(arena, whole),
                                          fy_file_in_words(arena, own)));
        }
    }
}

void fy_doubt_repeated_reports(fy_arena *arena, const fy_season_landings *season, fy_cautions *warnings) {
    size_t before = warnings->n;
    doubt_monthly_sums(arena, season, warnings);
    if (warnings->n == before)
        doubt_covered_dates(arena, season, warnings);
    if (warnings->n == before)
        doubt_shared_dates(arena, season, warnings);
}
