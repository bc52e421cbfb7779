/* Tables for the methods of a lake survey, in which each row of fish keeps its tow or set, file and line. */
#include "api/records/amounts.h"
#include "api/records/raise/effort.h"
#include "api/records/tables/fillers.h"
#include "api/records/tables/fish.h"
#include "api/records/tables/origins.h"
#include "core/growth/standards/standards.h"

static void fill_text(const fy_filling *filling, const char *field, const char *text) {
    json_object_set_new_nocheck(filling->filled->request, field, json_string_nocheck(text));
}

/* The first of the selected fish's codes, and another if they differ. */
typedef struct {
    const fy_code *first, *other;
} codes_met;

static codes_met codes_of_fish(const fy_filling *filling, fy_column column) {
    codes_met met = {0};
    for (size_t i = 0; i < filling->subset->fish.n && !met.other; i++) {
        const fy_fish *fish = &filling->subset->fish.rows[i];
        const fy_code *code =
            fy_is_selected(fish) && fy_given(fish->length) ? fy_written(fish->row, column) : NULL;
        met.first = met.first ? met.first : code;
        met.other = code && code->same != met.first->same ? code : NULL;
    }
    return met;
}

/* Fish grow through the year, and are heaviest before they spawn. */
static void warn_of_pooled_times(const fy_filling *filling) {
    codes_met seasons = filling->warnings ? codes_of_fish(filling, FY_COL_season) : (codes_met){0};
    fy_warn_of_pooled_years(filling);
    if (seasons.other && !fy_filter_on(&filling->subset->filters, FY_COL_season))
        fy_caution_of(
            filling, "mixed_seasons",
            "The fish are of several seasons, such as %s and %s. Select one season, or add it to group_by.",
            fy_excerpt(filling->arena, seasons.first->text), fy_excerpt(filling->arena, seasons.other->text));
}

static void doubt_species_sent(const fy_filling *filling, const char *sent, const fy_code *caught) {
    const char *standard = fy_standard_species(sent), *own = fy_standard_species(caught->text);
    if (standard &&
        (own ? !fy_same(own, standard) : (fy_grouped_columns(filling->query) & FY_WITH(species)) != 0))
        fy_serious_caution_of(
            filling, "standard_of_other_species",
            "These fish are recorded as %s, but are held to the standard for %s. Leave species "
            "out beside records, so that each species gets its own standard.",
            fy_excerpt(filling->arena, caught->text), standard);
}

/* The records choose the standard, unless the request brings its own in `own_field`. */
static bool fill_standard(const fy_filling *filling, const char *own_field) {
    codes_met species = codes_of_fish(filling, FY_COL_species),
              kinds = codes_of_fish(filling, FY_COL_length_kind);
    const json_t *sent = fy_sent(filling, "species");
    if (fy_sent(filling, own_field))
        return true;
    if (kinds.first && !fy_sent(filling, "length_kind"))
        fill_text(filling, "length_kind", kinds.first->text);
    if (sent && species.first)
        doubt_species_sent(filling, json_string_value(sent), species.first);
    if (sent)
        return true;
    if (!species.first || species.other)
        return fy_cannot_fill(filling, "%s. Name one in species, beside records, or give %s.",
                              species.other ? "The fish are of several species, and each has its own standard"
                                            : "The fish have no species, by which to choose a standard",
                              own_field);
    if (fy_is_bare_code(species.first) && !fy_standard_species(species.first->text))
        return fy_cannot_fill(
            filling,
            "The species is only a code, %s. Import a code list that gives its name, or send "
            "its name in species, beside records.",
            fy_excerpt(filling->arena, species.first->text));
    fill_text(filling, "species", species.first->text);
    return true;
}

static bool has_rows(const fy_filling *filling, const fy_filled_table *table, double skipped,
                     const char *needs) {
    if (skipped > 0 && table->n)
        fy_caution_of(filling, "rows_skipped", "Fish left out for want of %s: %.6g.", needs, skipped);
    return table->n ||
           fy_cannot_fill(filling, "None of the selected fish has %s. Import fish that do.", needs);
}

/* The fish caught in one tow or set that its measured fish stand for, and those of them that are selected. */
typedef struct {
    double all, selected;
} raised_catch;

static raised_catch *raise_catches(const fy_filling *filling, raised_catch *whole) {
    raised_catch *hauls = fy_alloc(filling->arena, filling->subset->hauls.n, sizeof *hauls);
    for (size_t i = 0; i < filling->subset->fish.n; i++) {
        const fy_fish *fish = &filling->subset->fish.rows[i];
        double raised = fish->repeat || !fy_given(fish->length) ? 0 : fish->n * fish->per_measured;
        hauls[fish->haul].all += raised;
        whole->all += raised;
        whole->selected += fy_is_selected(fish) ? raised : 0;
    }
    return hauls;
}

static void do_without_cpue(const fy_filling *filling, const char *why) {
    fy_caution_of(filling, "no_cpue", "There is no catch per effort. %s", why);
}

/* Lengths say much without a catch rate, so a want of effort is a fault only if `per` asked for one. */
static bool list_rates(const fy_filling *filling, fy_catch_rates *rates) {
    const fy_record_query *query = filling->query;
    fy_filling quiet = *filling;
    fy_problem unheard = {filling->arena};
    if (query->per == 1U << (query->main.source->bit == FY_TRAWLS ? FY_PER_AREA : FY_PER_SAMPLE))
        quiet.problem = &unheard;
    if (fy_list_catch_rates(&quiet, false, rates))
        return true;
    rates->n = 0;
    if (unheard.listed)
        do_without_cpue(filling, unheard.faults[0].detail);
    return unheard.listed > 0;
}

/* A set that a replicate draws again has its fish counted again, and is listed again with none. */
static void add_set(const fy_filling *filling, fy_filled_table *sets, const fy_catch_rate *rate,
                    double effort, double unmeasured) {
    const char *label = fy_label_of_sample(filling->arena, rate->record);
    for (long copy = 0; copy < lround(rate->times); copy++)
        FY_ADD_ROW(filling, sets, {FY_NONE, copy ? fy_format(filling->arena, "%s+%ld", label, copy) : label},
                   {effort}, {copy ? 0 : unmeasured * rate->times});
}

static bool fill_sets(const fy_filling *filling) {
    fy_catch_rates rates = {0};
    raised_catch whole = {0};
    if (!filling->subset->hauls.n)
        return true;
    const raised_catch *raised = raise_catches(filling, &whole);
    if (!list_rates(filling, &rates))
        return false;
    for (size_t i = 0; i < rates.n; i++) {
        if (raised[i].all > 0 && !(rates.rows[i].caught > 0 && !rates.rows[i].left_out)) {
            do_without_cpue(filling, fy_format(filling->arena, "The number of fish caught in %s is unknown.",
                                               fy_sample_in_words(filling->arena, rates.rows[i].record)));
            return true;
        }
    }
    fy_filled_table *sets =
        rates.n ? fy_new_table(filling, "sets", NAMES("sample", "effort", "unmeasured")) : NULL;
    for (size_t i = 0; i < rates.n; i++) {
        const fy_catch_rate *rate = &rates.rows[i];
        /* Of a tow that gives only a density or a rate, the measured fish stand for that. */
        bool is_counted = rate->caught == filling->subset->hauls.rows[i].caught.count || raised[i].all == 0;
        double unmeasured =
            is_counted && rate->caught > raised[i].all * (1 + 1e-9) ? rate->caught - raised[i].all : 0;
        add_set(filling, sets, rate, is_counted ? rate->effort : rate->effort * raised[i].all / rate->caught,
                unmeasured * whole.selected / whole.all);
    }
    return true;
}

static bool fill_lengths(const fy_filling *filling, bool with_sex) {
    fy_filled_table *table = fy_new_table(
        filling, "fish",
        NAMES("length", "count", "raising_factor", "sample", "file", "line", with_sex ? "sex" : NULL));
    fy_origins origins = {filling->arena};
    double skipped = 0, undecided = 0, measured = 0;
    for (size_t i = 0; i < filling->subset->fish.n; i++) {
        const fy_fish *fish = &filling->subset->fish.rows[i];
        double n = fish->repeat ? 0 : fy_drawn(filling, fish);
        undecided += fy_is_undecided(fish) ? n : 0;
        if (n == 0 || !fy_is_selected(fish))
            continue;
        *(fy_given(fish->length) ? &measured : &skipped) += n;
        const fy_code *sex = with_sex ? fy_written(fish->row, FY_COL_sex) : NULL;
        if (fy_given(fish->length))
            FY_ADD_ROW(filling, table, {fish->length}, {n},
                       {fish->per_measured == 1 ? FY_NONE : fish->per_measured},
                       fy_sample_cell(&origins, fish->row), fy_file_cell(&origins, fish->row),
                       fy_line_cell(fish->row), {FY_NONE, sex ? sex->text : NULL});
    }
    if (filling->subset->hauls.n && fy_severity_of_part(undecided, undecided + measured) == FY_SERIOUS)
        fy_serious_caution_of(filling, "unknowns_left_out",
                              "Fish left out since they lack a selected field: %.6g. The catch per effort is "
                              "too low by those that belong in this selection.",
                              undecided);
    fy_warn_of_undecided_fish(filling, undecided);
    warn_of_pooled_times(filling);
    /* Unmeasured fish of a tow or set are not lost: the measured ones stand for them. */
    return has_rows(filling, table, filling->subset->hauls.n ? 0 : skipped, "a length") && fill_sets(filling);
}

bool fy_fill_length_frequency(fy_filling *filling) {
    return fill_lengths(filling, true);
}

bool fy_fill_size_structure(fy_filling *filling) {
    return fill_lengths(filling, false) && fill_standard(filling, "stock_length");
}

bool fy_fill_relative_weight(fy_filling *filling) {
    fy_aged_sample sample;
    if (!fy_observe_fish(filling, false, &sample))
        return false;
    fy_filled_table *table =
        fy_new_table(filling, "fish", NAMES("length", "weight", "count", "sample", "file", "line"));
    fy_origins origins = {filling->arena};
    double skipped = 0;
    for (size_t i = 0; i < sample.n; i++) {
        const fy_fish *fish = sample.rows[i].fish;
        if (fy_given(fish->length) && fish->weight > 0)
            FY_ADD_ROW(filling, table, {fish->length}, {fish->weight}, {sample.rows[i].n},
                       fy_sample_cell(&origins, fish->row), fy_file_cell(&origins, fish->row),
                       fy_line_cell(fish->row));
        else
            skipped += sample.rows[i].n;
    }
    warn_of_pooled_times(filling);
    return has_rows(filling, table, skipped, "a length and a weight") && fill_standard(filling, "intercept");
}

bool fy_fill_growth_index(fy_filling *filling) {
    fy_aged_sample sample;
    if (!fy_observe_fish(filling, true, &sample))
        return false;
    fy_filled_table *table = fy_new_table(
        filling, "fish", NAMES("age", "length", "count", "raising_factor", "sample", "file", "line"));
    fy_origins origins = {filling->arena};
    double skipped = 0;
    for (size_t i = 0; i < sample.n; i++) {
        const fy_fish *fish = sample.rows[i].fish;
        double aged = fy_drawn(filling, fish), stands_for = fy_ratio(sample.rows[i].n, aged);
        if (fy_is_plus_group(fish->row))
            fy_caution_of(filling, "plus_group",
                          "Fish of a plus group, such as %g+, have no one age, and are left out.", fish->age);
        else if (!fy_given(fish->age + fish->length))
            skipped += sample.rows[i].n;
        else if (stands_for > 0)
            FY_ADD_ROW(filling, table, {fish->age}, {fish->length}, {aged},
                       {stands_for == 1 ? FY_NONE : stands_for}, fy_sample_cell(&origins, fish->row),
                       fy_file_cell(&origins, fish->row), fy_line_cell(fish->row));
    }
    warn_of_pooled_times(filling);
    return has_rows(filling, table, skipped, "an age and a length");
}
