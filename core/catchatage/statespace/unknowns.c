#include "core/catchatage/statespace/unknowns.h"

static size_t add_parameter(fy_unknowns *unknowns, fy_unknown_kind kind, size_t series, size_t age,
                            size_t year) {
    unknowns->parameters.rows[unknowns->parameters.n] = (fy_unknown){kind, series, age, year};
    return unknowns->parameters.n++;
}

static size_t add_stock_parameter(fy_unknowns *unknowns, fy_unknown_kind kind, bool needed) {
    return needed ? add_parameter(unknowns, kind, FY_NO_INDEX, FY_NO_INDEX, FY_NO_INDEX) : FY_NO_INDEX;
}

/* Gives each age that needs it the parameter of the age with which it shares. */
static void add_shared(fy_unknowns *unknowns, fy_unknown_kind kind, size_t series, const size_t *shared,
                       const bool *needed, size_t *indexes) {
    size_t made[FY_AGED_MOST_AGES];
    for (size_t a = 0; a < FY_AGED_MOST_AGES; a++)
        made[a] = indexes[a] = FY_NO_INDEX;
    for (size_t a = 0; a < FY_AGED_MOST_AGES; a++) {
        if (!needed[a])
            continue;
        if (made[shared[a]] == FY_NO_INDEX)
            made[shared[a]] = add_parameter(unknowns, kind, series, shared[a], FY_NO_INDEX);
        indexes[a] = made[shared[a]];
    }
}

/* The ages that were ever observed, and those whose step to the next lies between two of one year's. */
static void find_observed(const fy_aged_stock *stock, const fy_aged_series *series, bool *observed,
                          bool *spanned) {
    for (size_t y = 0; y < stock->years; y++)
        for (size_t a = series->youngest, before = FY_NO_INDEX; a <= series->oldest; a++) {
            if (!fy_given(series->count[y * stock->ages + a]))
                continue;
            observed[a] = true;
            for (; before < a; before++)
                spanned[before] = true;
            before = a;
        }
}

static void number_fleet(fy_work *work, const fy_aged_stock *stock, size_t s,
                         const fy_series_sharing *sharing, const bool *observed, fy_unknowns *unknowns) {
    const fy_aged_series *series = &stock->series[s];
    fy_series_unknowns *own = &unknowns->series[s];
    bool leads[FY_AGED_MOST_AGES] = {0}, caught[FY_AGED_MOST_AGES] = {0};
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        leads[a] = sharing->group[a] == a;
        own->group_at[a] = leads[a] ? own->groups++ : own->group_at[sharing->group[a]];
        caught[sharing->group[a]] |= observed[a];
    }
    size_t step_sd[FY_AGED_MOST_AGES];
    add_shared(unknowns, FY_UNKNOWN_STEP_SD, s, sharing->step, leads, step_sd);
    for (size_t a = series->youngest; a <= series->oldest; a++) {
        if (leads[a])
            own->step_sd[own->group_at[a]] = step_sd[a];
        if (leads[a] && !caught[a])
            fy_refuse(work, "age_never_caught", .row = series->row, .value = stock->first_age + (double)a,
                      .text = series->name.text);
    }
    own->f_correlation = own->groups > 1 && sharing->f_correlation != FY_CORRELATION_NONE
                             ? add_parameter(unknowns, FY_UNKNOWN_F_CORRELATION, s, FY_NO_INDEX, FY_NO_INDEX)
                             : FY_NO_INDEX;
    own->first_state = unknowns->yearly_states;
    unknowns->yearly_states += own->groups;
}

static void number_series(fy_work *work, const fy_aged_stock *stock, size_t s,
                          const fy_series_sharing *sharing, fy_unknowns *unknowns) {
    static const bool never[FY_AGED_MOST_AGES];
    const fy_aged_series *series = &stock->series[s];
    fy_series_unknowns *own = &unknowns->series[s];
    bool observed[FY_AGED_MOST_AGES] = {0}, spanned[FY_AGED_MOST_AGES] = {0};
    find_observed(stock, series, observed, spanned);
    if (series->is_fleet)
        number_fleet(work, stock, s, sharing, observed, unknowns);
    add_shared(unknowns, FY_UNKNOWN_CATCHABILITY, s, sharing->group, series->is_fleet ? never : observed,
               own->catchability);
    add_shared(unknowns, FY_UNKNOWN_OBSERVATION_SD, s, sharing->sd, observed, own->sd);
    add_shared(unknowns, FY_UNKNOWN_ERROR_CORRELATION, s, sharing->correlation,
               sharing->errors_correlate ? spanned : never, own->correlation);
}

static void number_misreporting(const fy_aged_stock *stock, const bool *misreported, fy_unknowns *unknowns) {
    for (size_t y = 0; y < stock->years; y++) {
        bool caught = false;
        for (size_t s = 0; s < stock->series_count && misreported[y]; s++)
            caught |= stock->series[s].is_fleet && fy_series_observed_in(stock, &stock->series[s], y);
        unknowns->misreporting[y] =
            caught ? add_parameter(unknowns, FY_UNKNOWN_MISREPORTING, FY_NO_INDEX, FY_NO_INDEX, y)
                   : FY_NO_INDEX;
    }
}

fy_status fy_number_unknowns(fy_work *work, const fy_aged_stock *stock,
                             const fy_state_space_settings *settings, fy_unknowns *unknowns) {
    const size_t most_parameters = 4 + stock->years + stock->series_count * (3 * stock->ages + 1);
    *unknowns = (fy_unknowns){.yearly_states = stock->ages,
                              .parameters.rows = FY_NEW(work, fy_unknown, most_parameters),
                              .series = FY_NEW(work, fy_series_unknowns, stock->series_count),
                              .misreporting = FY_NEW(work, size_t, stock->years)};
    const bool on_curve = fy_is_recruitment_curve(settings->recruitment);
    unknowns->recruits = add_stock_parameter(unknowns, FY_UNKNOWN_RECRUITS,
                                             settings->recruitment != FY_RECRUITMENT_RANDOM_WALK);
    unknowns->beta = add_stock_parameter(unknowns, FY_UNKNOWN_BETA, on_curve);
    unknowns->recruitment_sd = add_stock_parameter(unknowns, FY_UNKNOWN_RECRUITMENT_SD, true);
    unknowns->survival_sd = add_stock_parameter(unknowns, FY_UNKNOWN_SURVIVAL_SD, true);
    for (size_t s = 0; s < stock->series_count; s++)
        number_series(work, stock, s, &settings->sharing[s], unknowns);
    number_misreporting(stock, settings->misreported, unknowns);
    unknowns->states = stock->years * unknowns->yearly_states;

    double years_wide = on_curve ? fy_clamp(stock->first_age, 1, (double)stock->years) : 1;
    double size = (double)unknowns->states * fy_square(years_wide * (double)unknowns->yearly_states);
    if (size > FY_STATE_SPACE_MOST_SIZE)
        return fy_refuse(work, "too_many_states", .value = size, .limit = FY_STATE_SPACE_MOST_SIZE);
    if (unknowns->parameters.n > FY_STATE_SPACE_MOST_PARAMETERS)
        return fy_refuse(work, "too_many_parameters", .value = (double)unknowns->parameters.n,
                         .limit = FY_STATE_SPACE_MOST_PARAMETERS);
    return fy_verdict(work);
}
