#include "api/decisions/use.h"

#include "api/decisions/assigning.h"
#include "api/decisions/days.h"
#include "api/decisions/reporting.h"
#include "api/declare.h"
#include "api/engine/encode.h"
#include "api/engine/envelope.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "core/numeric/decimal_sum.h"

typedef struct {
    double quota, taken, remaining, used;
    bool incomplete;
    fy_decimal_sum sum;
} balance;

typedef struct {
    const char *from, *to;
    double share;
    balance balance;
} period_row;

typedef struct {
    const char *date;
    double landed, taken, used;
} date_row;

/* Of the whole quota, or of one share. */
typedef struct {
    balance balance;
    const char *last_report;
    double unassigned;
    FY_TABLE(period_row) periods;
    FY_LIST(date_row) running_totals;

    fy_decimal_sum unassigned_sum, sum_of_date;
    double date, latest; /* of the last running total, and of the last report */
} account;

typedef struct {
    const char *name, *of;
    double share;
    account account;
} share_row;

typedef struct {
    const char *quota_in, *form, *unit, *note, *from, *to;
    double round_factor;
    account account;
    FY_TABLE(share_row) shares;
} use;

#define AMOUNT IN_WEIGHT, QUOTA_AMOUNT

static const fy_field balance_fields[] = {
    NUMBER(balance, quota, "What may be taken.", AMOUNT),
    NUMBER(balance, taken, "What has been landed.", AMOUNT),
    NUMBER(balance, remaining, "Negative once the quota is passed.", AMOUNT, ANY_SIGN),
    NUMBER(balance, used, "`taken` ÷ `quota`; null if the quota is 0."),
    BOOLEAN(balance, incomplete, "More may have been taken, as a warning explains."),
    END,
};

static const fy_field period_columns[] = {
    STRING(period_row, from, "Its first day."),
    STRING(period_row, to, "Its last day."),
    NUMBER(period_row, share, "The fraction of the quota that may be taken in it."),
    GROUP(period_row, balance, balance, balance_fields),
    END,
};

static const fy_field date_columns[] = {
    STRING(date_row, date, "A day; or a month or year, for landings that have no more."),
    NUMBER(date_row, landed, "At this date.", AMOUNT),
    NUMBER(date_row, taken, "Up to its end.", AMOUNT),
    NUMBER(date_row, used, "`taken` as a fraction of the quota."),
    END,
};

static const fy_field account_fields[] = {
    GROUP(account, balance, balance, balance_fields),
    STRING(account, last_report, "The date of the newest landings."),
    NUMBER(account, unassigned, "The part of `taken` that fits none of its shares; 0 if it has none.",
           AMOUNT),
    TABLE(account, periods, period_row, period_columns, "Each period's part."),
    TABLE(account, running_totals, date_row, date_columns, "By date."),
    END,
};

static const fy_field share_columns[] = {
    STRING(share_row, name, "Who or what gets the part."),
    STRING(share_row, of, "The share of which it is a part."),
    NUMBER(share_row, share, "As it was sent."),
    GROUP(share_row, account, account, account_fields),
    END,
};

static const fy_field use_fields[] = {
    STRING(use, note, "As it was sent."),
    STRING(use, from, "The season's first day."),
    STRING(use, to, "The season's last day."),
    STRING(use, quota_in, "`weight` or `number`."),
    STRING(use, unit, "Of every amount."),
    STRING(use, form, "`round` or `dressed`; null for a quota in fish."),
    NUMBER(use, round_factor, "As it was sent."),
    GROUP(use, account, account, account_fields),
    TABLE(use, shares, share_row, share_columns, "In the order in which they were sent."),
    END,
};

const fy_shape fy_quota_use_shape = SHAPE(use, use_fields);

typedef struct {
    fy_arena *arena;
    const fy_work *work;
    const fy_decision *decision;
    fy_cautions warnings;
} counter;

static void add_to_balance(balance *to, double amount) {
    to->incomplete |= !fy_given(amount);
    fy_add_decimal(&to->sum, fy_or(amount, 0));
    to->taken = fy_tidy_amount(fy_decimal_total(to->sum));
    fy_decimal_sum left = {0};
    fy_add_decimal(&left, to->quota);
    fy_add_decimal(&left, -to->taken);
    to->remaining = to->taken == to->quota ? 0 : fy_decimal_total(left);
    to->used = fy_ratio(to->taken, to->quota);
}

static balance open_balance(double quota, bool incomplete) {
    balance opened = {fy_tidy_amount(quota), .incomplete = incomplete};
    add_to_balance(&opened, 0);
    return opened;
}

static account open_account(const counter *at, double quota, bool incomplete) {
    const fy_decision *decision = at->decision;
    account opened = {
        open_balance(quota, incomplete),
        .periods = {fy_alloc(at->arena, decision->periods.n, sizeof(period_row)), decision->periods.n}};
    for (size_t i = 0; i < decision->periods.n; i++) {
        const fy_decided_period *period = &decision->periods.rows[i];
        opened.periods.rows[i] = (period_row){
            period->from, period->to, period->share,
            open_balance(quota == decision->quota ? period->quota : period->share * quota, incomplete)};
    }
    return opened;
}

static void add_to_periods(counter *at, account *to, const fy_landing *landing) {
    static const fy_topic undated = {"undated_landings",
                                     "Some landings have only a year or month, which lies partly outside a "
                                     "period, and were not counted in it",
                                     "Import them with their dates."};
    for (size_t i = 0; i < to->periods.n; i++) {
        fy_judgement within = fy_judge_days(landing->days, at->decision->periods.rows[i].days);
        if (within == FY_PASSES || (within == FY_UNKNOWN && landing->amount != 0))
            add_to_balance(&to->periods.rows[i].balance, within == FY_PASSES ? landing->amount : FY_NONE);
        if (within == FY_UNKNOWN && landing->amount > 0)
            fy_warn_of_case(at->arena, &at->warnings, &undated, FY_SERIOUS,
                            fy_format(at->arena, "those of %s in %s", fy_date_text(at->arena, landing->date),
                                      fy_file_in_words(at->arena, landing->record->file)));
    }
}

/* Landings come in the order of their last days. */
static void add_to_account(counter *at, account *to, const fy_landing *landing) {
    add_to_balance(&to->balance, landing->amount);
    add_to_periods(at, to, landing);
    if (landing->date > to->latest)
        to->last_report = fy_date_text(at->arena, to->latest = landing->date);
    if (!fy_given(landing->amount))
        return;
    if (landing->date != to->date) {
        FY_APPEND(at->arena, to->running_totals) =
            (date_row){fy_date_text(at->arena, to->date = landing->date)};
        to->sum_of_date = (fy_decimal_sum){0};
    }
    date_row *last = &to->running_totals.rows[to->running_totals.n - 1];
    fy_add_decimal(&to->sum_of_date, landing->amount);
    *last = (date_row){last->date, fy_tidy_amount(fy_decimal_total(to->sum_of_date)), to->balance.taken,
                       to->balance.used};
}

static bool has_parts(const fy_decision *decision, const fy_decided_share *share) {
    for (size_t i = 0; i < decision->shares.n; i++)
        if (decision->shares.rows[i].parent == share)
            return true;
    return false;
}

static void count_landing(counter *at, use *all, const fy_landing *landing) {
    const fy_decision *decision = at->decision;
    const fy_decided_share *share = NULL, *part = NULL;
    account *own = &all->account;
    add_to_account(at, own, landing);
    while ((part = fy_assign(at->arena, decision, share, landing, &at->warnings))) {
        share = part;
        own = &all->shares.rows[share - decision->shares.rows].account;
        add_to_account(at, own, landing);
    }
    if (has_parts(decision, share))
        fy_add_decimal(&own->unassigned_sum, fy_or(landing->amount, 0));
    own->unassigned = fy_tidy_amount(fy_decimal_total(own->unassigned_sum));
}

static use count_all(counter *at, const fy_season_landings *season, bool incomplete) {
    const fy_decision *decision = at->decision;
    bool in_fish = decision->quota_in == FY_QUOTA_IN_NUMBER;
    use all = {in_fish ? "number" : "weight",
               in_fish                               ? NULL
               : decision->form == FY_DRESSED_WEIGHT ? "dressed"
                                                     : "round",
               fy_unit_of_decision(decision),
               decision->note,
               decision->from,
               decision->to,
               decision->round_factor,
               open_account(at, decision->quota, incomplete),
               {fy_alloc(at->arena, decision->shares.n, sizeof(share_row)), decision->shares.n}};
    for (size_t i = 0; i < decision->shares.n; i++) {
        const fy_decided_share *share = &decision->shares.rows[i];
        all.shares.rows[i] =
            (share_row){share->name, share->of, share->share, open_account(at, share->quota, incomplete)};
    }
    for (size_t i = 0; i < season->landings.n && fy_in_time(at->work) == FY_OK; i++)
        count_landing(at, &all, &season->landings.rows[i]);
    return all;
}

/* True only if the shares name the jurisdictions, apart from what is set aside, and each has landings. */
static bool has_all_reported(const fy_decision *decision, const use *all) {
    size_t named = 0;
    for (size_t i = 0; i < decision->shares.n; i++) {
        const fy_decided_share *share = &decision->shares.rows[i];
        if (share->parent || (share->landings && !fy_given(share->share)))
            continue;
        if (share->landings || !all->shares.rows[i].account.last_report)
            return false;
        named++;
    }
    return named > 0 && fy_allotted(decision, NULL) >= decision->quota * (1 - FY_SHARE_SLACK);
}

/* Nothing may be said of what the private files hold, not even by the warning's severity. So that rests on
 * what the caller can see. */
static void warn_of_hidden_landings(counter *at, bool may_fill_gap) {
    const char *message = fy_format(
        at->arena,
        "Another agency keeps some landings of these years to itself, and they are not counted here. If they "
        "are "
        "of this stock, more has been taken than is shown. %s",
        may_fill_gap
            ? "That agency can import them with visibility=shared."
            : "Every jurisdiction that has a share has reported, so they may well be of another stock.");
    fy_keep_caution(at->arena, &at->warnings,
                    (fy_caution){"private_landings", message, may_fill_gap ? FY_SERIOUS : FY_NOTE});
}

static json_t *as_json(const counter *at, const use *all, const fy_provenance *provenance) {
    const fy_decision *decision = at->decision;
    fy_text numbers = {at->arena}, rest = {at->arena};
    double doubts = 0;
    for (size_t i = 0; i < at->warnings.n; i++)
        doubts += at->warnings.rows[i].severity == FY_SERIOUS;
    fy_encode(&numbers, NULL, NULL, &fy_quota_use_shape, all);
    fy_open_object(&rest, NULL);
    fy_write_json(&rest, "landings", decision->landings);
    fy_write_number(&rest, "doubts", doubts);
    fy_write_cautions(&rest, &at->warnings);
    fy_encode(&rest, "units", NULL, &fy_units_shape, decision->units);
    fy_open_object(&rest, "provenance");
    fy_write_string(&rest, "version", FY_VERSION);
    fy_write_provenance(&rest, provenance);
    fy_close_object(&rest);
    fy_close_object(&rest);
    json_t *answer = fy_reread_json(fy_text_string(&numbers));
    json_object_update(answer, fy_reread_json(fy_text_string(&rest)));
    for (size_t i = 0; i < decision->shares.n; i++) {
        const json_t *filters = decision->shares.rows[i].landings;
        json_object_set(json_array_get(fy_member(answer, "shares"), i), "landings",
                        filters ? (json_t *)filters : json_null());
    }
    return answer;
}

json_t *fy_quota_use(const fy_context *context, fy_problem *problem, const json_t *sent, int year,
                     bool has_hidden_landings) {
    fy_dictionary dictionary = {problem->arena};
    fy_decision decision;
    fy_season_landings season;
    if (!fy_read_decision(&dictionary, problem, sent, year, &decision))
        return NULL;
    counter at = {problem->arena, &context->work, &decision, decision.warnings};
    if (!fy_read_season_landings(context, problem, &dictionary, &decision, &season, &at.warnings))
        return NULL;
    fy_doubt_repeated_reports(at.arena, &season, &at.warnings);
    bool is_someone_late = fy_doubt_late_reports(at.arena, &season, &at.warnings);
    use all = count_all(&at, &season, has_hidden_landings || season.may_lack_some);
    if (has_hidden_landings)
        warn_of_hidden_landings(&at, is_someone_late || !has_all_reported(&decision, &all));
    if (fy_in_time(at.work) != FY_OK && !fy_fail_late(problem))
        return NULL;
    return as_json(&at, &all, &season.provenance);
}
