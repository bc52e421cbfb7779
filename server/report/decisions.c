/* What the committee decided, and the harvest against it. */
#include "api/json/reader.h"
#include "server/report/html.h"
#include "server/report/sections.h"
#include "server/report/words.h"

/* These are agreed or counted, and not estimated, so they keep all their digits. */
static const char *amount_at(fy_arena *arena, const json_t *row, const char *key) {
    double amount = fy_number_at(row, key);
    return fy_figures(arena, fabs(amount) >= 1000 ? round(amount) : round(amount * 100) / 100 + 0.0);
}

static void write_balance(fy_text *out, const json_t *row) {
    fy_arena *arena = out->arena;
    bool is_incomplete = json_is_true(fy_member(row, "incomplete"));
    FY_HTML(out, "<td>%s<td>%s%s", amount_at(arena, row, "quota"), is_incomplete ? "at least " : "",
            amount_at(arena, row, "taken"));
    if (fy_number_at(row, "remaining") < 0)
        FY_HTML(out, "<td><strong>%s</strong>", amount_at(arena, row, "remaining"));
    else
        FY_HTML(out, "<td>%s%s", is_incomplete ? "at most " : "", amount_at(arena, row, "remaining"));
    FY_HTML(out, "<td>%s", fy_member(row, "used") ? fy_percent(arena, fy_number_at(row, "used")) : "–");
}

static void write_account(fy_text *out, const json_t *row) {
    write_balance(out, row);
    FY_HTML(out, "<td>%s\n", fy_member(row, "last_report") ? fy_text_at(row, "last_report") : "–");
}

/* Each share is followed by its own parts. */
static void write_shares(fy_text *out, const json_t *shares, const char *parent) {
    for (size_t i = 0; i < json_array_size(shares); i++) {
        const json_t *share = json_array_get(shares, i);
        if (parent ? !fy_same(fy_text_at(share, "of"), parent) : fy_member(share, "of") != NULL)
            continue;
        FY_HTML(out, "<tr><th scope='row'>%s", fy_text_at(share, "name"));
        if (parent)
            FY_HTML(out, "<small>part of %s</small>", parent);
        write_account(out, share);
        write_shares(out, shares, fy_text_at(share, "name"));
    }
}

static void open_table(fy_text *out, const char *first, const char *unit) {
    FY_HTML(out,
            "<div class='scroller' tabindex='0'><table>\n<thead><tr><th>%s<th>Quota (%s)<th>Taken (%s)"
            "<th>Remaining (%s)<th>Used",
            first, unit, unit, unit);
}

static void write_tables(fy_text *out, const json_t *decision, const char *unit) {
    const json_t *periods = fy_member(decision, "periods");
    open_table(out, "Share", unit);
    FY_HTML(out, "<th>Last report</thead>\n");
    write_shares(out, fy_member(decision, "shares"), NULL);
    if (fy_number_at(decision, "unassigned") > 0)
        FY_HTML(out, "<tr><th scope='row'>In no share<td>–<td>%s<td>–<td>–<td>–\n",
                amount_at(out->arena, decision, "unassigned"));
    FY_HTML(out, "<tr class='total'><th scope='row'>Total");
    write_account(out, decision);
    FY_HTML(out, "</table></div>\n");
    if (!json_array_size(periods))
        return;
    open_table(out, "Period", unit);
    FY_HTML(out, "</thead>\n");
    for (size_t i = 0; i < json_array_size(periods); i++) {
        const json_t *period = json_array_get(periods, i);
        FY_HTML(out, "<tr><th scope='row'>%s to %s", fy_text_at(period, "from"), fy_text_at(period, "to"));
        write_balance(out, period);
        FY_HTML(out, "\n");
    }
    FY_HTML(out, "</table></div>\n");
}

static void write_terms(fy_text *out, const json_t *run, const json_t *decision, const char *unit) {
    fy_arena *arena = out->arena;
    double basis = fy_number_at(decision, "run");
    FY_HTML(out, "<p>The committee agreed a quota of <strong>%s %s</strong> for %s to %s.",
            amount_at(arena, decision, "quota"), unit, fy_text_at(decision, "from"),
            fy_text_at(decision, "to"));
    if (fy_member(decision, "advice"))
        FY_HTML(out, " The advice of %s was %s %s.",
                basis == fy_number_at(run, "id") ? "this run" : fy_format(arena, "run %.0f", basis),
                fy_figures_at(arena, decision, "advice"), fy_text_at(decision, "advice_unit"));
    FY_HTML(out, "</p>\n");
    if (fy_member(decision, "note"))
        FY_HTML(out, "<p class='authors'>%s</p>\n", fy_text_at(decision, "note"));
}

void fy_report_decisions(fy_text *out, const json_t *run, const json_t *decisions) {
    fy_arena *arena = out->arena;
    for (size_t i = 0; i < json_array_size(decisions); i++) {
        const json_t *decision = json_array_get(decisions, i);
        const char *unit = fy_format(arena, "%s%s", fy_text_at(decision, "unit"),
                                     fy_same(fy_text_at(decision, "form"), "dressed") ? " dressed" : ""),
                   *year = fy_format(arena, "%.0f", fy_number_at(decision, "year"));
        FY_HTML(out, "<section class='together decision'>\n");
        if (i == 0)
            FY_HTML(out, "<h2>The decision for %s</h2>\n", year);
        else
            FY_HTML(out, "<h2>The harvest of %s against its quota</h2>\n", year);
        write_terms(out, run, decision, unit);
        write_tables(out, decision, unit);
        fy_report_warnings(out, decision);
        FY_HTML(
            out,
            "<small>This is version %s of the decision, which %s saved on %s. The landings are those stored "
            "when this report was opened, at revision %s of the records.</small>\n</section>\n",
            fy_figures_at(arena, decision, "version"), fy_text_at(decision, "agency"),
            fy_time_in_words(arena, fy_text_at(decision, "decided_at")),
            fy_format(arena, "%.0f", fy_number_at(fy_member(decision, "provenance"), "revision")));
    }
}
