#include "api/decisions/decision.h"

#include "api/decisions/days.h"
#include "api/declare.h"
#include "api/engine/envelope.h"
#include "api/engine/scalar.h"
#include "api/json/reader.h"
#include "api/suggest.h"

enum { MOST_SHARES = 100, MOST_PERIODS = 60, LONGEST_NAME = 200, LONGEST_NOTE = 10000, MOST_YEARS = 10 };

#define AMOUNT .most = 1e15

static const fy_field share_columns[] = {
    STRING(fy_decided_share, name, "Who or what gets the part.", REQUIRED),
    STRING(fy_decided_share, of, "The share of which this is a part."),
    NUMBER(fy_decided_share, share, "Its part of what the fixed quotas leave.", REQUIRED, AMOUNT,
           .unless = NAMES("quota")),
    NUMBER(fy_decided_share, quota, "A fixed amount.", AMOUNT, .excludes = NAMES("share")),
    END,
};

static const fy_field period_columns[] = {
    STRING(fy_decided_period, from, "The period's first day."),
    STRING(fy_decided_period, to, "It is the period's last day, such as 2027-06-30.", REQUIRED),
    NUMBER(fy_decided_period, share, "The fraction of the quota that may be taken.", REQUIRED, FRACTION,
           .unless = NAMES("quota")),
    NUMBER(fy_decided_period, quota, "The amount that may be taken.", AMOUNT, .excludes = NAMES("share")),
    END,
};

static const fy_field fields[] = {
    NUMBER(fy_decision, quota, "It is the amount that the committee agreed.", REQUIRED, AMOUNT),
    OPTION(fy_decision, quota_in, "Whether amounts are weights or fish.", .fallback = "weight",
           CHOICES([FY_QUOTA_IN_WEIGHT] = "weight", [FY_QUOTA_IN_NUMBER] = "number")),
    OPTION(fy_decision, form, "Whether weights are round or dressed.", .fallback = "round",
           CHOICES([FY_ROUND_WEIGHT] = "round", [FY_DRESSED_WEIGHT] = "dressed")),
    NUMBER(fy_decision, round_factor, "Round weight ÷ dressed weight.", .min = 1, .max = 100),
    WHOLE(fy_decision, run, "The run whose advice the committee had.", POSITIVE, .max = 0x1p53),
    STRING(fy_decision, note, "Any text."),
    STRING(fy_decision, from, "The season's first day."),
    STRING(fy_decision, to, "The season's last day."),
    TABLE(fy_decision, shares, fy_decided_share, share_columns, "How it is divided.", .most = MOST_SHARES),
    TABLE(fy_decision, periods, fy_decided_period, period_columns, "When it may be taken.",
          .most = MOST_PERIODS),
    END,
};

static const fy_shape shape = SHAPE(fy_decision, fields);

static const char *place_of(fy_problem *problem, const char *table, size_t row, const char *field) {
    return fy_pointer(problem->arena, fy_format(problem->arena, "/%s/%zu", table, row), field);
}

/* A method passes over columns that it does not know. Here a misspelt one would move landings to another
 * share. */
static void refuse_unknown_columns(fy_problem *problem, const json_t *sent, const char *table,
                                   fy_names known) {
    const json_t *rows = fy_member(sent, table);
    for (size_t row = 0; row < json_array_size(rows) && row < MOST_SHARES; row++) {
        const char *name = NULL;
        json_t *value = NULL;
        json_object_foreach (json_array_get(rows, row), name, value) {
            fy_suggestion suggestion = {.typed = name};
            if (fy_is_among(known, name) || json_is_null(value))
                continue;
            for (fy_names one = known; *one; one++)
                fy_offer(&suggestion, *one);
            fy_fault_at(problem, place_of(problem, table, row, name), FY_UNKNOWN_FIELD,
                        "There is no field \"%s\" here.%s", fy_excerpt(problem->arena, name),
                        fy_did_you_mean(problem->arena, &suggestion));
        }
    }
}

static const char *why_not_selected(fy_column column, bool of_share) {
    if (column == FY_COL_licensee)
        return "A decision cannot name a licensee, since other agencies can read it.";
    if (column == FY_COL_year || (column == FY_COL_date && !of_share))
        return "The decision's from and to say which days count. Leave this out.";
    if (!fy_is_code(column) && fy_storage_of(column) == FY_AS_REAL && column != FY_COL_date)
        return "Landings count against a quota whatever their amounts. Select them by species, place, "
               "sector, gear or month.";
    return NULL;
}

static void refuse_unknown_filter(fy_problem *problem, const char *pointer, const char *name) {
    fy_suggestion suggestion = {.typed = name};
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        if (fy_find_column(FY_LANDINGS, fy_column_names[column]) == column)
            fy_offer(&suggestion, fy_column_names[column]);
    fy_fault_at(problem, pointer, FY_UNKNOWN_FIELD, "Records of landings have no field \"%s\".%s",
                fy_excerpt(problem->arena, name), fy_did_you_mean(problem->arena, &suggestion));
}

static void read_filters(fy_dictionary *dictionary, fy_problem *problem, const json_t *sent,
                         const char *pointer, bool of_share, fy_filters *filters) {
    const char *name = NULL;
    json_t *value = NULL;
    if (sent && !json_is_object(sent))
        fy_fault_at(problem, pointer, FY_WRONG_TYPE,
                    "landings must be an object of filters, such as {\"species\": \"walleye\"}, not %s.",
                    fy_json_type_name(sent));
    json_object_foreach ((json_t *)sent, name, value) {
        if (json_is_null(value) || (fy_same(name, "source") && fy_same(json_string_value(value), "landings")))
            continue;
        const char *at = fy_pointer(problem->arena, pointer, name);
        fy_column column = fy_find_column(FY_LANDINGS, name);
        if (column == FY_COLUMNS)
            refuse_unknown_filter(problem, at, name);
        else if (why_not_selected(column, of_share))
            fy_fault_at(problem, at, FY_CONFLICT, "%s", why_not_selected(column, of_share));
        else
            fy_read_filter(dictionary, problem, &(fy_units){0}, column, value, at, filters);
    }
}

static bool read_day(fy_problem *problem, const char *text, const char *pointer, double *day) {
    *day = fy_read_day(text);
    return fy_given(*day) || fy_fault_at(problem, pointer, FY_OUT_OF_RANGE,
                                         "\"%s\" is not a day of the calendar. Write it as in 2027-06-30.",
                                         fy_excerpt(problem->arena, text));
}

static bool read_season(fy_problem *problem, int year, fy_decision *decision) {
    fy_range *season = &decision->season;
    const char *at_end = decision->to ? "/to" : "/from";
    decision->from = decision->from ? decision->from : fy_format(problem->arena, "%04d-01-01", year);
    decision->to = decision->to ? decision->to : fy_format(problem->arena, "%04d-12-31", year);
    bool has_start = read_day(problem, decision->from, "/from", &season->from);
    if (!read_day(problem, decision->to, "/to", &season->to) || !has_start)
        return false;
    if (season->to < season->from)
        return fy_fault_at(problem, at_end, FY_CONFLICT, "The season ends on %s, before it starts on %s.",
                           decision->to, decision->from);
    if (fy_year_of(season->from) > year || fy_year_of(season->to) < year)
        return fy_fault_at(problem, fy_year_of(season->from) > year ? "/from" : "/to", FY_CONFLICT,
                           "This is the decision for %d, but its season runs from %s to %s.", year,
                           decision->from, decision->to);
    return fy_year_of(season->to) - fy_year_of(season->from) < MOST_YEARS ||
           fy_fault_at(problem, at_end, FY_OUT_OF_RANGE, "A season may reach into at most %d years.",
                       MOST_YEARS);
}

static void read_period(fy_problem *problem, fy_decision *decision, size_t row) {
    fy_decided_period *period = &decision->periods.rows[row];
    const char *at_start = place_of(problem, "periods", row, "from"),
               *at_end = place_of(problem, "periods", row, "to"),
               *at_amount = place_of(problem, "periods", row, fy_given(period->share) ? "share" : "quota");
    period->from = period->from ? period->from : decision->from;
    period->quota = fy_or(period->quota, period->share * decision->quota);
    period->share = fy_or(period->share, fy_or(fy_ratio(period->quota, decision->quota), 0));
    bool has_start = read_day(problem, period->from, at_start, &period->days.from);
    if (!read_day(problem, period->to, at_end, &period->days.to) || !has_start)
        return;
    bool starts_early = period->days.from < decision->season.from;
    if (starts_early || period->days.to > decision->season.to || period->days.to < decision->season.from)
        fy_fault_at(problem, starts_early ? at_start : at_end, FY_OUT_OF_RANGE,
                    "A period must lie within the season, which runs from %s to %s.", decision->from,
                    decision->to);
    else if (period->days.to < period->days.from)
        fy_fault_at(problem, at_end, FY_CONFLICT, "This period ends before it starts on %s.", period->from);
    if (period->quota > decision->quota)
        fy_fault_at(problem, at_amount, FY_OUT_OF_RANGE, "A period cannot allow more than the whole quota.");
    if (period->days.from == decision->season.from && period->days.to == decision->season.to &&
        period->quota < decision->quota * (1 - FY_SHARE_SLACK))
        fy_add_serious_caution(
            problem->arena, &decision->warnings, "period_caps_season",
            fy_format(
                problem->arena,
                "The period to %s is the whole season, and allows less than the quota. A period with no "
                "from counts all that was taken since the season began. To cap only the days after the "
                "period before, give it its own from.",
                period->to));
    for (const fy_decided_period *other = decision->periods.rows; other < period; other++) {
        if (other->days.from != period->days.from)
            continue;
        if (other->days.to == period->days.to)
            fy_fault_at(problem, at_end, FY_DUPLICATE, "An earlier period has the same days.");
        else if ((period->days.to - other->days.to) * (period->quota - other->quota) < 0)
            fy_fault_at(problem, at_amount, FY_CONFLICT,
                        "This period and the one to %s both start on %s, so the longer cannot allow less. To "
                        "cap a later part of the season by itself, give it its own from.",
                        other->to, period->from);
    }
}

static const fy_decided_share *share_named(fy_dictionary *dictionary, const fy_decision *decision,
                                           const char *name) {
    const fy_code *code = fy_intern(dictionary, name);
    for (size_t i = 0; code && i < decision->shares.n; i++) {
        const fy_code *own = fy_intern(dictionary, decision->shares.rows[i].name);
        if (own && own->same == code->same)
            return &decision->shares.rows[i];
    }
    return NULL;
}

static void read_share(fy_dictionary *dictionary, fy_problem *problem, const json_t *sent,
                       fy_decision *decision, size_t row) {
    fy_decided_share *share = &decision->shares.rows[row];
    const fy_code *name = fy_intern(dictionary, share->name);
    if (!name || strlen(share->name) > LONGEST_NAME)
        fy_fault_at(problem, place_of(problem, "shares", row, "name"), FY_OUT_OF_RANGE,
                    "A share's name has from 1 to %d bytes.", LONGEST_NAME);
    else if (share_named(dictionary, decision, share->name) != share)
        fy_fault_at(problem, place_of(problem, "shares", row, "name"), FY_DUPLICATE,
                    "An earlier share is also named \"%s\".", share->name);
    if (share->of && !(share->parent = share_named(dictionary, decision, share->of)))
        fy_fault_at(problem, place_of(problem, "shares", row, "of"), FY_OUT_OF_RANGE,
                    "No share is named \"%s\".", fy_excerpt(problem->arena, share->of));
    if (share->parent)
        share->of = share->parent->name;
    if (share->of && share->share > 1)
        fy_fault_at(problem, place_of(problem, "shares", row, "share"), FY_OUT_OF_RANGE,
                    "With of, share is a fraction from 0 to 1, such as 0.95.");
    share->landings = fy_member(sent, "landings");
    read_filters(dictionary, problem, share->landings, place_of(problem, "shares", row, "landings"), true,
                 &share->filters);
    if (!share->landings)
        fy_add_filter(problem->arena, &share->filters,
                      (fy_filter){FY_COL_jurisdiction,
                                  .codes = {fy_copy(problem->arena, &name, 1, sizeof(const fy_code *)), 1}});
}

static void refuse_circles(fy_problem *problem, const fy_decision *decision) {
    for (size_t row = 0; row < decision->shares.n; row++) {
        const fy_decided_share *share = &decision->shares.rows[row], *above = share->parent;
        for (size_t steps = 0; above && above != share && steps < decision->shares.n; steps++)
            above = above->parent;
        if (above == share)
            fy_fault_at(problem, place_of(problem, "shares", row, "of"), FY_CONFLICT,
                        "This makes \"%s\" a part of itself.", share->name);
    }
}

double fy_allotted(const fy_decision *decision, const fy_decided_share *parent) {
    double sum = 0;
    for (size_t i = 0; i < decision->shares.n; i++)
        sum += decision->shares.rows[i].parent == parent ? fy_or(decision->shares.rows[i].quota, 0) : 0;
    return sum;
}

/* The shares of the whole divide what the fixed quotas leave. Those of a share are fractions of it. */
static void divide(fy_problem *problem, fy_decision *decision, const fy_decided_share *parent) {
    double whole = parent ? parent->quota : decision->quota, sum = 0, allotted = 0,
           rest = fmax(whole - fy_allotted(decision, parent), 0);
    for (size_t i = 0; i < decision->shares.n; i++)
        sum += decision->shares.rows[i].parent == parent ? fy_or(decision->shares.rows[i].share, 0) : 0;
    if (!parent && sum > 0 && fabs(sum - 1) > 0.005 && fabs(sum - 100) > 0.5)
        fy_add_caution(problem->arena, &decision->warnings, "shares_rescaled",
                       fy_format(problem->arena,
                                 "The shares add up to %g, and not to 1 or 100. Each was divided by that "
                                 "sum, so that together they take all that the fixed quotas leave.",
                                 sum));
    for (size_t i = 0; i < decision->shares.n; i++) {
        fy_decided_share *share = &decision->shares.rows[i];
        if (share->parent != parent)
            continue;
        bool is_fixed = fy_given(share->quota);
        const char *pointer = place_of(problem, "shares", i, is_fixed ? "quota" : "share");
        if (!is_fixed && !parent && sum == 0) {
            fy_fault_at(problem, pointer, FY_OUT_OF_RANGE, "At least one share must be above 0.");
            return;
        }
        if (!is_fixed)
            share->quota = fy_tidy_amount(parent ? whole * share->share : rest * share->share / sum);
        allotted += share->quota;
        if (allotted > whole * (1 + FY_SHARE_SLACK)) {
            fy_fault_at(problem, pointer, FY_CONFLICT,
                        "With this row the parts come to %.15g, which is more than %s of %.15g.", allotted,
                        parent ? fy_format(problem->arena, "the share \"%s\"", parent->name) : "the quota",
                        whole);
            return;
        }
        divide(problem, decision, share);
    }
}

bool fy_read_decision(fy_dictionary *dictionary, fy_problem *problem, const json_t *sent, int year,
                      fy_decision *decision) {
    fy_decoder decoder = {problem, MOST_SHARES + MOST_PERIODS, NAMES("landings", "units")};
    size_t before = problem->total;
    *decision = (fy_decision){0};
    if (json_is_object(fy_member(sent, "as_sent")))
        return fy_fault_at(
            problem, "/as_sent", FY_UNKNOWN_FIELD,
            "This is a decision as GET gives it. Edit and send only what is inside its as_sent.");
    bool is_decoded = fy_decode(&decoder, &shape, sent, "", decision);
    fy_envelope envelope;
    fy_decode_envelope(problem, json_pack("{sO*}", "units", fy_member(sent, "units")), &envelope);
    decision->units = envelope.units;
    decision->landings = fy_member(sent, "landings") ? fy_member(sent, "landings") : json_object();
    read_filters(dictionary, problem, decision->landings, "/landings", false, &(fy_filters){0});
    refuse_unknown_columns(problem, sent, "shares", NAMES("name", "of", "share", "quota", "landings"));
    refuse_unknown_columns(problem, sent, "periods", NAMES("from", "to", "share", "quota"));
    if (!is_decoded)
        return false;
    if (decision->note && strlen(decision->note) > LONGEST_NOTE)
        fy_fault_at(problem, "/note", FY_TOO_LARGE, "A note has at most %d bytes.", LONGEST_NOTE);
    if (decision->form == FY_DRESSED_WEIGHT && decision->quota_in == FY_QUOTA_IN_NUMBER)
        fy_fault_at(problem, "/form", FY_CONFLICT, "A quota in fish has no form. Leave it out.");
    if (decision->form != FY_DRESSED_WEIGHT && fy_given(decision->round_factor))
        fy_fault_at(problem, "/round_factor", FY_CONFLICT,
                    "round_factor is for a quota in dressed weight. Set form to dressed, or leave it out.");
    if (read_season(problem, year, decision))
        for (size_t row = 0; row < decision->periods.n; row++)
            read_period(problem, decision, row);
    for (size_t row = 0; row < decision->shares.n; row++)
        read_share(dictionary, problem, json_array_get(fy_member(sent, "shares"), row), decision, row);
    refuse_circles(problem, decision);
    if (problem->total == before)
        divide(problem, decision, NULL);
    return problem->total == before;
}

double fy_tidy_amount(double amount) {
    if (!(amount > 1e-8 && amount < 1e14))
        return amount;
    double scale = pow(10, 13 - floor(log10(amount)));
    return round(amount * scale) / scale;
}

const char *fy_unit_of_decision(const fy_decision *decision) {
    return decision->quota_in == FY_QUOTA_IN_NUMBER
               ? "fish"
               : fy_choice_at(fy_slot_named(&fy_units_shape, "weight").field, &decision->units->weight);
}
