#include "core/catchatage/statistical/outlook.h"

#include "core/catchatage/listing.h"
#include "core/numeric/summary.h"

#include <float.h>

size_t fy_scaa_most_years_ahead(const fy_scaa_model *model) {
    size_t parameters_a_year = 1;
    for (size_t s = 0; s < model->stock->series_count; s++)
        parameters_a_year +=
            model->series[s].data->is_fleet || model->series[s].settings->catchability_sd > 0;
    size_t by_parameters = (FY_SCAA_MOST_PARAMETERS - model->parameters.n) / parameters_a_year,
           by_years = FY_AGED_MOST_YEARS - model->stock->years;
    return by_years < by_parameters ? by_years : by_parameters;
}

/* A grid of so many years, whose new ones hold the mean of the recent values that are at least `least`. */
static double *continued(fy_work *work, const fy_aged_stock *past, const double *grid, size_t years,
                         double least) {
    size_t ages = past->ages;
    double *longer = memcpy(FY_NEW(work, double, years *ages), grid, past->years * ages * sizeof *grid);
    for (size_t a = 0; a < ages; a++) {
        fy_moments recent = {0};
        for (size_t y = fy_aged_first_recent_year(past); y < past->years; y++)
            fy_observe(&recent, grid[y * ages + a], !(grid[y * ages + a] < least));
        for (size_t y = past->years; y < years; y++)
            longer[y * ages + a] = recent.mean;
    }
    return longer;
}

/* A fleet that has fished lately will fish in every year, so a year that it missed is not repeated. */
static fy_aged_series_year year_to_repeat(const fy_aged_stock *past, const fy_aged_series *series,
                                          size_t years_ahead) {
    size_t first = fy_aged_first_recent_year(past), cycle = past->years > first ? past->years - first : 1;
    const fy_aged_series_year *year = &series->years[first + years_ahead % cycle];
    for (size_t y = past->years; series->is_fleet && !(year->total > 0) && y-- > first;)
        year = &series->years[y];
    return *year;
}

static void continue_series(fy_work *work, const fy_aged_stock *past, size_t years, fy_aged_series *series) {
    fy_aged_series_year *longer = FY_NEW(work, fy_aged_series_year, years);
    for (size_t y = 0; y < years; y++)
        longer[y] = y < past->years ? series->years[y] : year_to_repeat(past, series, y - past->years);
    series->years = longer;
    series->count = continued(work, past, series->count, years, 0);
    /* A weight of 0 stands for an age that was not seen. */
    series->weight = continued(work, past, series->weight, years, DBL_MIN);
}

static const fy_aged_stock *continued_stock(fy_work *work, const fy_aged_stock *past, size_t years) {
    fy_aged_stock *stock = fy_copy(work->arena, past, 1, sizeof *past);
    stock->years = stock->fished_years = years;
    double **grids[] = {
        &stock->m,        &stock->other_mortality, &stock->weight,       &stock->spawning_weight,
        &stock->maturity, &stock->length,          &stock->mature_weight};
    for (size_t i = 0; i < sizeof grids / sizeof *grids; i++)
        *grids[i] = continued(work, past, *grids[i], years, 0);
    for (size_t cell = past->years * past->ages; cell < years * past->ages; cell++)
        stock->mature_weight[cell] = stock->maturity[cell] * stock->spawning_weight[cell];
    stock->series = fy_copy(work->arena, past->series, past->series_count, sizeof *past->series);
    for (size_t s = 0; s < past->series_count; s++)
        continue_series(work, past, years, &stock->series[s]);
    return stock;
}

/* A stocking that the request already plans for a later year stands. */
static void continue_stockings(fy_work *work, const fy_scaa_model *past, size_t years, fy_scaa_in *in) {
    const fy_aged_stock *stock = past->stock;
    fy_moments recent = {0};
    for (size_t y = fy_aged_first_recent_year(stock); y < stock->years; y++)
        fy_observe(&recent, exp(past->log_stocked[y]), 1);
    fy_scaa_stocking *rows = FY_NEW(work, fy_scaa_stocking, years + 1);
    for (size_t y = 0; y <= years; y++)
        rows[y] = (fy_scaa_stocking){stock->first_year + (double)y, recent.mean};
    for (size_t i = 0; i < in->stockings.n; i++) {
        double y = in->stockings.rows[i].year - stock->first_year;
        if (y >= 0 && y <= (double)years)
            rows[(size_t)y] = in->stockings.rows[i];
    }
    in->stockings.rows = rows;
    in->stockings.n = years + 1;
}

/* The fit has no parameters for a block that starts after its last year. */
static void drop_later_blocks(fy_work *work, const fy_aged_stock *past, fy_scaa_in *in) {
    fy_scaa_selectivity_row *rows = FY_NEW(work, fy_scaa_selectivity_row, in->selectivities.n);
    size_t kept = 0;
    for (size_t i = 0; i < in->selectivities.n; i++)
        if (!(in->selectivities.rows[i].from_year >= past->first_year + (double)past->years))
            rows[kept++] = in->selectivities.rows[i];
    in->selectivities.rows = rows;
    in->selectivities.n = kept;
}

static void warn_of_ended_surveys(fy_work *work, const fy_aged_stock *past) {
    const char *ended = NULL;
    for (const fy_aged_series *series = past->series; series < past->series + past->series_count; series++) {
        bool goes_on = series->is_fleet;
        for (size_t y = fy_aged_first_recent_year(past); y < past->years; y++)
            goes_on |= series->years[y].total > 0;
        if (!goes_on)
            fy_list_item(work, &ended, "%s", series->name.text);
    }
    fy_warn_of_list(work, "surveys_ended", ended);
}

fy_status fy_scaa_look_ahead(fy_work *work, const fy_scaa_fit *fit, size_t years, fy_scaa_outlook *outlook) {
    const fy_aged_stock *past = fit->model->stock;
    fy_scaa_in *in = fy_copy(work->arena, fit->model->in, 1, sizeof *in);
    continue_stockings(work, fit->model, past->years + years, in);
    drop_later_blocks(work, past, in);
    warn_of_ended_surveys(work, past);
    outlook->fit = fit;
    return fy_scaa_build(work, in, continued_stock(work, past, past->years + years), &outlook->model);
}

const fy_scaa_model *fy_scaa_with_m_times(fy_work *work, const fy_scaa_model *model, double factor) {
    fy_scaa_model *copy = fy_copy(work->arena, model, 1, sizeof *model);
    fy_aged_stock *stock = fy_copy(work->arena, model->stock, 1, sizeof *stock);
    stock->m = FY_NEW(work, double, stock->years * stock->ages);
    for (size_t cell = 0; cell < stock->years * stock->ages; cell++)
        stock->m[cell] = factor * model->stock->m[cell];
    copy->stock = stock;
    return copy;
}
