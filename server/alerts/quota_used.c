#include "server/alerts/quota_used.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "server/report/words.h"

#include <math.h>

/* Landings of exactly the level count, whatever the rounding. */
static const double ROUNDING = 1e-9;

typedef struct {
    fy_arena *arena;
    const json_t *decision;
    fy_alert_conditions *holding;
} judge;

static bool is_over(const json_t *balance) {
    return fy_number_at(balance, "remaining") < 0;
}

/* Rounded away from 100%, so that neither 99.97% nor 100.03% reads as that. */
static const char *part_in_words(fy_arena *arena, const json_t *balance) {
    double tenths = 1000 * fy_number_at(balance, "used");
    tenths = is_over(balance) ? fmax(round(tenths), 1001) : tenths < 1000 ? fmin(round(tenths), 999) : 1000;
    return fy_format(arena, "%.10g%%", tenths / 10);
}

static const char *describe(const judge *at, const char *share, const json_t *period, const json_t *balance) {
    fy_arena *arena = at->arena;
    const char *whose = share ? fy_format(arena, "the share \"%s\"", share) : "the quota",
               *when = period ? fy_format(arena, "from %s to %s", fy_text_at(period, "from"),
                                          fy_text_at(period, "to"))
                              : fy_format(arena, "for %.0f", fy_number_at(at->decision, "year"));
    fy_text message = {arena};
    fy_append_format(&message, "Landings %s %s%s %s: %s of %s %s", is_over(balance) ? "are over" : "are near",
                     period ? "the part of " : "", whose, when, fy_figures_at(arena, balance, "taken"),
                     fy_figures_at(arena, balance, "quota"), fy_text_at(at->decision, "unit"));
    if (fy_member(balance, "used"))
        fy_append_format(&message, ", or %s", part_in_words(arena, balance));
    fy_append(&message, ".");
    if (json_is_true(fy_member(balance, "incomplete")))
        fy_append(&message, " More may have been taken, as the decision's warnings explain.");
    else if (fy_number_at(at->decision, "doubts") > 0)
        fy_append(&message, " Read the decision's serious warnings before you act on this.");
    return fy_text_string(&message);
}

static void add(const judge *at, const json_t *account, const json_t *period) {
    fy_arena *arena = at->arena;
    const json_t *balance = period ? period : account, *run = fy_member(at->decision, "run");
    const char *share = fy_text_at(account, "name");
    json_t *details = json_pack(
        "{sO ss? so? sb}", "year", fy_member(at->decision, "year"), "share", share, "period",
        period ? json_pack("{sO sO}", "from", fy_member(period, "from"), "to", fy_member(period, "to"))
               : NULL,
        "over", is_over(balance));
    const char *subject = fy_json_text(arena, details);
    json_object_update(details, json_pack("{sO sO sO? sO}", "quota", fy_member(balance, "quota"), "taken",
                                          fy_member(balance, "taken"), "used", fy_member(balance, "used"),
                                          "unit", fy_member(at->decision, "unit")));
    FY_APPEND(arena, *at->holding) =
        (fy_alert_condition){.kind = "quota_used",
                             .subject = subject,
                             .message = describe(at, share, period, balance),
                             .run = run ? fy_json_text(arena, run) : NULL,
                             .details = details,
                             .quoted_files = fy_member(fy_member(at->decision, "provenance"), "files")};
}

/* Of the whole quota, or of one share. A period that allows all of it would only repeat it. */
static void judge_account(const judge *at, const json_t *account, double level) {
    if (is_over(account) || fy_number_at(account, "used") >= level - ROUNDING)
        add(at, account, NULL);
    const json_t *periods = fy_member(account, "periods");
    for (size_t i = 0; i < json_array_size(periods); i++) {
        const json_t *period = json_array_get(periods, i);
        if (is_over(period) && fy_number_at(period, "share") != 1)
            add(at, account, period);
    }
}

void fy_judge_quota_use(fy_arena *arena, const json_t *decision, double level, fy_alert_conditions *holding) {
    judge at = {arena, decision, holding};
    const json_t *shares = fy_member(decision, "shares");
    judge_account(&at, decision, level);
    for (size_t i = 0; i < json_array_size(shares); i++)
        judge_account(&at, json_array_get(shares, i), level);
}
