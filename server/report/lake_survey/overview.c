/* The one table of all species, with a block of rows for each gear. */
#include "api/json/reader.h"
#include "core/base/order.h"
#include "core/growth/standards/standards.h"
#include "server/report/html.h"
#include "server/report/lake_survey/survey.h"
#include "server/report/words.h"

enum { FEW_WEIGHED = 10 };

/* A row of the table. */
typedef struct {
    const fy_survey_entry *now, *before;
    const char *section;
    const char *published_name; /* of the species, or NULL */
} row;

typedef struct {
    FY_LIST(row) rows;
    bool has_earlier_survey;
} table;

static double caught_in(const fy_survey_entry *entry) {
    return fy_number_at(fy_survey_result(entry, FY_OF_CATCH), "total");
}

static int by_gear(const void *left, const void *right) {
    return fy_compare_survey_codes(((const row *)left)->now->gear, ((const row *)right)->now->gear);
}

/* A species that was caught last time and not now keeps its row, since that is news. */
static table list_rows(fy_arena *arena, const fy_lake_survey *survey) {
    table all = {0};
    for (fy_survey_entries rest = survey->entries; rest.n;) {
        fy_survey_entries species = fy_take_species(&rest);
        const char *section = fy_species_section(arena, survey, species);
        const char *name = species.rows->species ? fy_standard_species(species.rows->species->text) : NULL;
        while (species.n) {
            fy_survey_entries series = fy_take_series(&species);
            row one = {fy_current_entry(survey, series), fy_previous_entry(survey, series), section, name};
            if (!one.now || (caught_in(one.now) == 0 && !(caught_in(one.before) > 0)))
                continue;
            FY_APPEND(arena, all.rows) = one;
            all.has_earlier_survey |= one.before != NULL;
        }
    }
    all.rows.rows = FY_SORTED(&(fy_work){arena}, all.rows, by_gear);
    return all;
}

static void add_remark(fy_text *remarks, const char *remark) {
    if (remark && !strstr(fy_text_string(remarks), remark))
        fy_append_format(remarks, "%s%s", remarks->size ? " " : "", remark);
}

/* A species under two names has its catch split between two rows, and may seem to have vanished. */
static const char *remark_on_other_name(fy_arena *arena, const table *all, const row *one) {
    for (const row *other = all->rows.rows; one->published_name && other < all->rows.rows + all->rows.n;
         other++)
        if (other != one && fy_same(other->published_name, one->published_name) && by_gear(other, one) == 0)
            return fy_format(arena,
                             "This species is also recorded as %s, so these figures are of only part of its "
                             "catch. Join the two names in a code list.",
                             fy_species_in_words(arena, other->now));
    return NULL;
}

static const char *remarks_on(fy_arena *arena, const fy_lake_survey *survey, const table *all,
                              const row *one) {
    const fy_survey_entry *entry = one->now;
    const char *other_name = remark_on_other_name(arena, all, one);
    fy_text remarks = {arena};
    double measured = fy_fish_measured(entry);
    if (caught_in(entry) == 0)
        return other_name ? other_name : "None was caught this time.";
    add_remark(&remarks, other_name);
    add_remark(&remarks, fy_why_no_result(survey, entry, FY_OF_CATCH));
    add_remark(&remarks, fy_why_no_result(survey, entry, FY_OF_LENGTHS));
    if (measured > 0 && measured < survey->min_fish)
        add_remark(&remarks, fy_format(arena, "Too few fish for plots and trends: %s measured.",
                                       fy_figures(arena, measured)));
    if (fy_number_at(fy_survey_result(entry, FY_OF_SIZES), "count") == 0)
        add_remark(&remarks, "None was of stock length.");
    for (fy_survey_part part = FY_OF_SIZES; measured > 0 && part <= FY_OF_CONDITION; part++)
        add_remark(&remarks, fy_why_no_result(survey, entry, part));
    double weighed = fy_number_at(fy_survey_result(entry, FY_OF_CONDITION), "count");
    if (weighed < FEW_WEIGHED && measured >= survey->min_fish)
        add_remark(&remarks,
                   fy_format(arena, "Relative weight rests on only %s fish.", fy_figures(arena, weighed)));
    return fy_text_string(&remarks);
}

static void write_row(fy_text *out, const fy_lake_survey *survey, const table *all, const row *one) {
    fy_arena *arena = out->arena;
    const fy_survey_entry *now = one->now;
    const json_t *rates = fy_survey_result(now, FY_OF_CATCH), *sizes = fy_survey_result(now, FY_OF_SIZES);
    const char *remarks = remarks_on(arena, survey, all, one);
    FY_HTML(out, "<tr class='%s'><th scope='row'>", *remarks ? "remarked" : "");
    if (one->section)
        FY_HTML(out, "<a href='#%s'>%s</a>", one->section, fy_species_in_words(arena, now));
    else
        FY_HTML(out, "%s", fy_species_in_words(arena, now));
    FY_HTML(out, "<td>%s", fy_figures_at(arena, rates, "total"));
    fy_write_survey_cell(out, now, FY_OF_CATCH, rates, "cpue");
    if (all->has_earlier_survey)
        fy_write_survey_cell(out, one->before, FY_OF_CATCH, fy_survey_result(one->before, FY_OF_CATCH),
                             "cpue");
    fy_write_mean_length_cell(out, now);
    fy_write_survey_cell(out, now, FY_OF_SIZES, sizes, "psd");
    fy_write_survey_cell(out, now, FY_OF_SIZES, sizes, "psd_preferred");
    fy_write_survey_cell(out, now, FY_OF_CONDITION, fy_survey_result(now, FY_OF_CONDITION),
                         "relative_weight");
    if (*remarks)
        FY_HTML(out, "\n<tr class='remark'><td colspan='%s'>%s", all->has_earlier_survey ? "8" : "7",
                remarks);
    FY_HTML(out, "\n");
}

/* Returns the row at which the next gear starts. */
static size_t write_gear(fy_text *out, const fy_lake_survey *survey, const table *all, size_t first) {
    fy_arena *arena = out->arena;
    const row *rows = all->rows.rows;
    double sets = FY_NONE, fish = 0, last_year = FY_NONE;
    size_t end = first;
    while (end < all->rows.n && by_gear(&rows[first], &rows[end]) == 0)
        end++;
    for (size_t i = first; i < end; i++) {
        sets = fmax(sets, fy_number_at(fy_survey_result(rows[i].now, FY_OF_CATCH), "sets"));
        fish += fy_or(caught_in(rows[i].now), 0);
        last_year = fmax(last_year, rows[i].before ? rows[i].before->year : FY_NONE);
    }
    FY_HTML(out, "<tbody>\n<tr class='gear'><th scope='rowgroup' colspan='%s'>%s",
            all->has_earlier_survey ? "8" : "7", fy_gear_in_words(arena, rows[first].now));
    if (fy_given(sets))
        FY_HTML(out, ": %s fish in %s %s", fy_figures(arena, fish), fy_figures(arena, sets),
                sets == 1 ? fy_copy_text(arena, survey->samples, strlen(survey->samples) - 1)
                          : survey->samples);
    FY_HTML(out, "%s\n",
            fy_given(last_year) ? fy_format(arena, ". The last survey with it was in %.0f.", last_year) : "");
    for (size_t i = first; i < end; i++)
        write_row(out, survey, all, &rows[i]);
    FY_HTML(out, "</tbody>\n");
    return end;
}

static void write_key(fy_text *out, const fy_lake_survey *survey) {
    const json_t *request = fy_member(survey->steps[FY_OF_CATCH], "request");
    double confidence = fy_or(fy_number_at(request, "confidence"),
                              fy_number_at(fy_member(survey->run, "definition"), "confidence"));
    FY_HTML(
        out,
        "<p class='note'>Under each estimate are its %slimits, which treat the %s, and not single fish, as "
        "the "
        "samples. Under each mean length are the shortest and the longest fish. <strong>PSD</strong> "
        "(proportional size distribution) is how many of each 100 fish of stock length reach quality length, "
        "and <strong>PSD-P</strong> how many reach preferred length (Gabelhouse 1984; Guy et al. 2007). "
        "<strong>Relative weight</strong> is 100 for a fish of its species' standard weight (Wege and "
        "Anderson "
        "1978). The standards are those compiled for the R package FSA. Each gear catches some sizes better "
        "than others, so compare only figures of one gear and season.</p>\n",
        request ? fy_format(out->arena, "%g%% ", 100 * fy_or(confidence, 0.95)) : "", survey->samples);
}

void fy_report_survey_overview(fy_text *out, const fy_lake_survey *survey) {
    table all = list_rows(out->arena, survey);
    fy_text warnings = {out->arena};
    fy_report_survey_warnings(&warnings, survey);
    FY_HTML(out, "<section id='summary'>\n<h2>All species</h2>\n");
    if (warnings.size)
        FY_HTML(
            out,
            "<p class='warnings serious'>Read the <a href='#serious'>serious warnings</a> under this table "
            "before you use it. The figures marked † may be badly wrong.</p>\n");
    FY_HTML(
        out,
        "<div class='scroller' tabindex='0' role='region' aria-label='All species'>\n<table class='survey'>\n"
        "<thead><tr><th>Species<th>Caught<th>Catch %s",
        survey->per);
    if (all.has_earlier_survey)
        FY_HTML(out, "<th>In the last survey");
    FY_HTML(out, "<th>Mean length (%s)<th>PSD<th>PSD-P<th>Relative weight</thead>\n", survey->length_unit);
    for (size_t first = 0; first < all.rows.n;)
        first = write_gear(out, survey, &all, first);
    FY_HTML(out, "</table>\n</div>\n");
    write_key(out, survey);
    fy_append(out, fy_text_string(&warnings));
    FY_HTML(out, "</section>\n");
}
