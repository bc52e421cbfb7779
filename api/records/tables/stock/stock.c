/* A catch-at-age model's tables, from all its selections: the series first, and then the stock's biology. */
#include "api/json/reader.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/plus_groups.h"
#include "api/records/tables/stock/parts.h"

enum { LONGEST_MESSAGE = 4000 };

static bool is_of_series(const fy_stock_part *part) {
    return part->role >= FY_GIVES_STORED_SERIES;
}

static const char *name_of(const fy_stock_sheets *sheets, size_t series) {
    return fy_series_name(sheets->filling->arena, json_array_get(sheets->series, series));
}

/* "For gill nets, trawls: …". A message is told once, with all the series that it concerns. */
static const char *told_with(fy_arena *arena, const char *known, const char *series, const char *message) {
    const char *told = strstr(known, message);
    if (!told && strlen(known) < LONGEST_MESSAGE)
        return series ? fy_format(arena, "%s%sFor %s: %s", known, *known ? " " : "", series, message)
                      : fy_format(arena, "%s%s%s", known, *known ? " " : "", message);
    if (!told || !series || told < known + 2 || told[-2] != ':')
        return known;
    size_t head = (size_t)(told - known) - 2, size = strlen(series);
    bool is_named = head >= size && strncmp(known + head - size, series, size) == 0;
    return is_named ? known : fy_format(arena, "%.*s, %s%s", (int)head, known, series, known + head);
}

/* An answer has each code once, so the parts that share one are told of together. */
static void pass_on(const fy_stock_sheets *sheets, const fy_stock_part *part, fy_cautions from) {
    fy_arena *arena = sheets->filling->arena;
    fy_cautions *to = sheets->filling->warnings;
    for (size_t i = 0; to && i < from.n; i++) {
        size_t place = 0;
        while (place < to->n && !fy_same(to->rows[place].code, from.rows[i].code))
            place++;
        if (place == to->n)
            FY_APPEND(arena, *to) = (fy_caution){from.rows[i].code, ""};
        fy_caution *known = &to->rows[place];
        known->message =
            told_with(arena, known->message, is_of_series(part) ? name_of(sheets, part->row) : NULL,
                      from.rows[i].message);
        known->severity = from.rows[i].severity == FY_SERIOUS ? FY_SERIOUS : known->severity;
    }
}

static fy_age_span span_of(const fy_sheet *sheet) {
    fy_age_span span = {FY_NONE, FY_NONE};
    for (size_t i = 0; i < sheet->rows.n; i++)
        span = (fy_age_span){fmin(span.youngest, sheet->rows.rows[i].key.age),
                             fmax(span.oldest, sheet->rows.rows[i].key.age)};
    return span;
}

static bool fill_part(fy_stock_sheets *sheets, const fy_stock_part *part, bool of_biology, fy_age_span ages) {
    const fy_filling *whole = sheets->filling;
    fy_problem problem = {whole->arena};
    fy_cautions warnings = {0};
    fy_filling own = {whole->arena,        &problem,      part->subset,
                      part->subset->query, whole->filled, .warnings = &warnings};
    fy_copy_cautions(whole->arena, &warnings, &part->subset->warnings);
    bool sound = false;
    switch (part->role) {
    case FY_GIVES_TABLES:
    case FY_GIVES_MORTALITY:
        sound = of_biology ? fy_fill_stored_biology(sheets, &own, ages, part->role == FY_GIVES_MORTALITY)
                           : fy_fill_all_stored_series(sheets, &own);
        break;
    case FY_GIVES_BIOLOGY:
        sound = fy_fill_sampled_biology(sheets, &own, ages);
        break;
    case FY_GIVES_STOCKINGS:
        sound = fy_fill_stockings(sheets, &own, ages.youngest);
        break;
    case FY_GIVES_STORED_SERIES:
        sound = fy_fill_stored_series(sheets, &own, part->row);
        break;
    case FY_GIVES_FLEET:
        sound = fy_fill_fleet(sheets, &own, part->row);
        break;
    case FY_GIVES_INDEX:
        sound = fy_fill_survey_index(sheets, &own, part->row);
        break;
    case FY_GIVES_SURVEY_AGES:
        sound = fy_fill_survey_ages(sheets, &own, part->row);
        break;
    }
    pass_on(sheets, part, warnings);
    return sound || fy_blame_part(whole->problem, &problem, part);
}

/* Those whose roles run from `first` to `last`, in the order in which they were selected. */
static bool fill_parts(fy_stock_sheets *sheets, fy_stock_role first, fy_stock_role last, bool of_biology,
                       fy_age_span ages) {
    const fy_subset *whole = sheets->filling->subset;
    for (const fy_stock_part *part = whole->parts.rows; part && part < whole->parts.rows + whole->parts.n;
         part++)
        if (part->role >= first && part->role <= last && !fill_part(sheets, part, of_biology, ages))
            return false;
    return true;
}

/* The ages that the request sent. Otherwise they end at the youngest plus group, and at the fleets' oldest
 * age, past which no fish would seem to be caught. False with a fault. */
static bool choose_ages(const fy_stock_sheets *sheets, fy_age_span *ages) {
    const fy_filling *filling = sheets->filling;
    double plus_age = FY_NONE, oldest_caught = FY_NONE;
    for (size_t i = 0; i < filling->subset->parts.n; i++)
        plus_age = fmin(plus_age, fy_youngest_plus_group(filling->subset->parts.rows[i].subset));
    for (size_t i = 0; i < sheets->at_age.rows.n; i++) {
        const fy_sheet_row *row = &sheets->at_age.rows.rows[i];
        if (fy_given(row->key.series) && fy_has_setting(sheets, (size_t)row->key.series, "kind", "fleet") &&
            fy_member(row->cells, "count"))
            oldest_caught = fmax(oldest_caught, row->key.age);
    }
    *ages = span_of(&sheets->ages);
    if (ages->oldest > plus_age)
        return fy_fault_at(filling->problem, "/ages", FY_CONFLICT,
                           "Age %g is a plus group in the records, so ages must end there or sooner.",
                           plus_age);
    ages->oldest = fy_or(ages->oldest, fmin(plus_age, oldest_caught));
    if (ages->oldest == plus_age && json_is_false(fy_sent(filling, "plus_group")))
        fy_serious_caution_of(filling, "plus_group",
                              "Age %g is a plus group in the records, but the request has it taken as one "
                              "age. Leave plus_group out.",
                              plus_age);
    return true;
}

/* The model leaves out a survey's rows for ages that it does not cover, and cannot take them out of its
 * index. */
static void check_indices(const fy_stock_sheets *sheets, fy_age_span ages) {
    static const fy_topic topic = {
        "index_holds_other_ages",
        "Part of a survey's index is made of fish whose ages its series or the model does not cover",
        "Select the right ages in that series' records, as with \"age\": {\"from\": 2}, or give the series "
        "and the model more ages."};
    const fy_filling *filling = sheets->filling;
    for (size_t p = 0; p < filling->subset->parts.n; p++) {
        const fy_stock_part *part = &filling->subset->parts.rows[p];
        double youngest = fmax(ages.youngest, fy_number_sent(fy_setting_of(sheets, part->row, "min_age"))),
               oldest = fy_number_sent(fy_setting_of(sheets, part->row, "max_age")), all = 0, outside = 0;
        for (size_t i = 0; part->role == FY_GIVES_SURVEY_AGES && i < sheets->at_age.rows.n; i++) {
            const fy_sheet_row *row = &sheets->at_age.rows.rows[i];
            double count = row->key.series == (double)part->row
                               ? fy_or(fy_number_sent(fy_member(row->cells, "count")), 0)
                               : 0;
            all += count;
            outside += row->key.age < youngest || (oldest < ages.oldest && row->key.age > oldest) ? count : 0;
        }
        if (outside > 0)
            fy_case_of(filling, &topic, fy_severity_of_part(outside, all), "%s (%s of its fish)",
                       name_of(sheets, part->row), fy_share_in_words(filling->arena, outside, all));
    }
}

bool fy_fill_stock(fy_filling *filling) {
    fy_stock_sheets sheets;
    fy_age_span ages = {FY_NONE, FY_NONE};
    if (!fy_open_sheets(filling, &sheets) ||
        !fill_parts(&sheets, FY_GIVES_STORED_SERIES, FY_GIVES_SURVEY_AGES, false, ages) ||
        !fill_parts(&sheets, FY_GIVES_TABLES, FY_GIVES_TABLES, false, ages) || !choose_ages(&sheets, &ages) ||
        !fill_parts(&sheets, FY_GIVES_BIOLOGY, FY_GIVES_BIOLOGY, true, ages))
        return false;
    /* A table of mortality may go on past the ages that have weights. */
    ages = sheets.ages.rows.n ? span_of(&sheets.ages) : ages;
    if (!fill_parts(&sheets, FY_GIVES_TABLES, FY_GIVES_MORTALITY, true, ages))
        return false;
    ages = span_of(&sheets.ages);
    if (!sheets.ages.rows.n)
        return fy_fault_at(filling->problem, "/ages", FY_REQUIRED,
                           "The model needs the stock's weight at each age. Send ages, or select its at-age "
                           "records or its weighed fish in the request's own records.");
    if (!fill_parts(&sheets, FY_GIVES_STOCKINGS, FY_GIVES_STOCKINGS, true, ages))
        return false;
    check_indices(&sheets, ages);
    fy_close_sheets(&sheets);
    return true;
}
