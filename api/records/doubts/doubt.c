#include "api/records/doubts/doubt.h"

enum { LONGEST_MESSAGE = 4000 };

void fy_warn_of_case(fy_arena *arena, fy_cautions *warnings, const fy_topic *topic, fy_severity severity,
                     const char *text) {
    static const char rest[] = "and more";
    fy_caution *known = NULL;
    for (size_t i = 0; i < warnings->n; i++)
        known = fy_same(warnings->rows[i].code, topic->code) ? &warnings->rows[i] : known;
    if (!known) {
        FY_APPEND(arena, *warnings) = (fy_caution){
            topic->code, fy_format(arena, "%s: %s. %s", topic->opening, text, topic->cure), severity};
        return;
    }
    known->severity = severity == FY_SERIOUS ? severity : known->severity;
    size_t size = strlen(known->message), ending = strlen(topic->cure) + strlen(". ");
    text = size > LONGEST_MESSAGE ? rest : text;
    for (const char *at = known->message; (at = strstr(at, text)); at++)
        if (at > known->message && at[-1] == ' ' && at[strlen(text)] && strchr(";.", at[strlen(text)]))
            return;
    /* Two topics may share a code. */
    bool is_same_topic = size > ending && fy_same(known->message + size - strlen(topic->cure), topic->cure);
    known->message =
        is_same_topic
            ? fy_format(arena, "%.*s; %s. %s", (int)(size - ending), known->message, text, topic->cure)
            : fy_format(arena, "%s %s: %s. %s", known->message, topic->opening, text, topic->cure);
}

static bool concerns(const fy_doubt *doubt, const fy_filter *key) {
    const fy_code *code = key->column == FY_COL_agency      ? doubt->agency
                          : key->column == FY_COL_waterbody ? doubt->waterbody
                          : key->column == FY_COL_species   ? doubt->species
                                                            : NULL;
    if (key->column == FY_COL_year)
        return fy_judge_value(key, (fy_value){doubt->year}) != FY_FAILS;
    return !code || fy_judge_value(key, (fy_value){.code = code}) != FY_FAILS;
}

void fy_warn_of_doubts(fy_arena *arena, fy_doubts doubts, const fy_filters *filters, fy_cautions *warnings) {
    const char *last = NULL;
    for (size_t i = 0; i < doubts.n; i++) {
        const fy_doubt *doubt = &doubts.rows[i];
        bool holds = doubt->text != last;
        for (size_t j = 0; holds && j < filters->n; j++)
            holds = !filters->rows[j].is_key || concerns(doubt, &filters->rows[j]);
        if (holds)
            fy_warn_of_case(arena, warnings, doubt->topic, doubt->severity, last = doubt->text);
    }
}

const char *fy_years_in_words(fy_arena *arena, const double *years, size_t n) {
    fy_numbers all = fy_distinct(&(fy_work){arena}, (fy_numbers){years, n});
    const char **spans = fy_alloc(arena, all.n, sizeof *spans);
    for (size_t first = 0, last = 0; first < all.n; first = ++last) {
        while (last + 1 < all.n && all.rows[last + 1] == all.rows[last] + 1)
            last++;
        last -= last == first + 1;
        spans[first] = !fy_given(all.rows[first]) ? "no stated year"
                       : last == first            ? fy_format(arena, "%.0f", all.rows[first])
                                       : fy_format(arena, "%.0f to %.0f", all.rows[first], all.rows[last]);
    }
    return fy_list_names(arena, spans, all.n, "and");
}

const char *fy_share_in_words(fy_arena *arena, double part, double whole) {
    return part < whole / 100 ? "under 1%"
                              : fy_format(arena, "%.0f%%", 100 * fy_or(fy_ratio(part, whole), 1));
}
