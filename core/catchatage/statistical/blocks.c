#include "core/catchatage/statistical/blocks.h"

#include "core/base/order.h"

static bool is_of(const fy_scaa_selectivity_row *row, const fy_scaa_series *series) {
    return fy_compare_labels(row->series, series->data->name) == 0;
}

/* Sets, for each year, the from_year of the block that starts in it, or FY_NONE. The first year's block is
 * the latest to have started by then. */
static void find_starts(const fy_scaa_model *model, const fy_scaa_series *series, double *starts) {
    const fy_aged_stock *stock = model->stock;
    for (size_t y = 0; y < stock->years; y++)
        starts[y] = FY_NONE;
    for (size_t i = 0; i < model->in->selectivities.n; i++) {
        const fy_scaa_selectivity_row *row = &model->in->selectivities.rows[i];
        double from = fy_or(row->from_year, stock->first_year);
        size_t year = (size_t)fmax(from - stock->first_year, 0);
        if (is_of(row, series) && year < stock->years)
            starts[year] = fmax(starts[year], from);
    }
    starts[0] = fy_or(starts[0], stock->first_year);
}

/* The age or length on which a curve is drawn. */
static double size_at(const fy_aged_stock *stock, const fy_scaa_series *series, size_t year, size_t age) {
    if (series->settings->selectivity_by == FY_SCAA_OF_LENGTH)
        return stock->length[year * stock->ages + age];
    return stock->first_age + (double)age + (series->settings->selectivity == FY_SCAA_LOGNORMAL ? 0.5 : 0);
}

static void shape_block(fy_work *work, fy_scaa_model *model, const fy_scaa_series *series,
                        fy_scaa_block *block) {
    const fy_aged_stock *stock = model->stock;
    double least = INFINITY, greatest = 0, year = stock->first_year + (double)block->first_year;
    for (size_t y = 0; y < stock->years; y++)
        for (size_t a = series->data->youngest; a <= series->data->oldest; a++) {
            least = fmin(least, size_at(stock, series, y, a));
            greatest = fmax(greatest, size_at(stock, series, y, a));
        }
    block->middle = (least + greatest) / 2;
    block->range = greatest - least;
    bool is_dome = block->form == FY_SCAA_LOGNORMAL;
    block->location = fy_scaa_add_parameter(work, model, is_dome ? "selectivity_mode" : "selectivity_50",
                                            series->data, FY_NONE, year);
    block->scale = fy_scaa_add_parameter(work, model, is_dome ? "selectivity_width" : "selectivity_spread",
                                         series->data, FY_NONE, year);
    fy_scaa_parameter *location = &model->parameters.rows[block->location],
                      *scale = &model->parameters.rows[block->scale];
    if (is_dome) {
        location->unit = block->middle;
    } else {
        location->origin = block->middle;
        location->unit = scale->unit = block->range / 4;
    }
}

/* Fixes the ages that have a row for this block, and says whether it has any. */
static bool fix_given_ages(fy_work *work, const fy_scaa_model *model, const fy_scaa_series *series,
                           double from, double *fixed) {
    const fy_aged_stock *stock = model->stock;
    bool has_rows = false;
    for (size_t i = 0; i < model->in->selectivities.n; i++) {
        const fy_scaa_selectivity_row *row = &model->in->selectivities.rows[i];
        if (!fy_given(row->age) || fy_or(row->from_year, stock->first_year) != from || !is_of(row, series))
            continue;
        has_rows = true;
        double age = row->age - stock->first_age;
        if (age < (double)series->data->youngest || age > (double)series->data->oldest)
            continue;
        if (fy_given(fixed[(size_t)age]))
            fy_refuse(work, "fixed_twice", .row = i, .value = row->age);
        fixed[(size_t)age] = row->selectivity;
    }
    return has_rows;
}

static void fill_block_by_age(fy_work *work, fy_scaa_model *model, const fy_scaa_series *series, double from,
                              fy_scaa_block *block) {
    const fy_aged_stock *stock = model->stock;
    const fy_aged_series *data = series->data;
    block->fixed = FY_NEW(work, double, stock->ages);
    block->free = FY_NEW(work, size_t, stock->ages);
    for (size_t a = data->youngest; a <= data->oldest; a++)
        block->fixed[a] = data->youngest == data->oldest ? 1 : FY_NONE;
    bool has_rows = data->youngest == data->oldest || fix_given_ages(work, model, series, from, block->fixed);
    double full_age = fy_or(series->settings->full_age, stock->first_age + (double)data->oldest - 1);
    bool selects = false;
    for (size_t a = 0; a < stock->ages; a++) {
        double age = stock->first_age + (double)a;
        if (!has_rows && age >= full_age && !fy_given(block->fixed[a]))
            block->fixed[a] = 1;
        block->free[a] = fy_given(block->fixed[a])
                             ? FY_SCAA_ABSENT
                             : fy_scaa_add_parameter(work, model, "selectivity", data, age,
                                                     stock->first_year + (double)block->first_year);
        selects |= block->fixed[a] != 0;
    }
    if (!selects)
        fy_refuse(work, "selects_nothing", .text = data->name.text, .value = from);
}

static void add_curve(fy_work *work, fy_scaa_model *model, const fy_scaa_series *series, size_t year) {
    const fy_scaa_block *block = &model->blocks.rows[model->blocks.n - 1];
    fy_scaa_curve curve = {model->blocks.n - 1, year, FY_NEW(work, double, model->stock->ages)};
    for (size_t a = series->data->youngest; block->form != FY_SCAA_BY_AGE && a <= series->data->oldest; a++) {
        double size = size_at(model->stock, series, year, a);
        curve.position[a] = block->form == FY_SCAA_LOGNORMAL ? log(size / block->middle)
                                                             : (size - block->middle) / (block->range / 4);
    }
    FY_APPEND(work->arena, model->curves) = curve;
}

void fy_scaa_add_blocks(fy_work *work, fy_scaa_model *model, fy_scaa_series *series) {
    double starts[FY_AGED_MOST_YEARS] = {0};
    find_starts(model, series, starts);
    fy_scaa_form form =
        series->data->youngest == series->data->oldest ? FY_SCAA_BY_AGE : series->settings->selectivity;
    bool follows_growth = form != FY_SCAA_BY_AGE && series->settings->selectivity_by == FY_SCAA_OF_LENGTH;
    series->curves = FY_NEW(work, size_t, model->stock->years);
    for (size_t y = 0; y < model->stock->years && model->parameters.n <= FY_SCAA_MOST_PARAMETERS; y++) {
        if (fy_given(starts[y])) {
            fy_scaa_block block = {.series = series->data, .first_year = y, .form = form};
            if (form == FY_SCAA_BY_AGE)
                fill_block_by_age(work, model, series, starts[y], &block);
            else
                shape_block(work, model, series, &block);
            FY_APPEND(work->arena, model->blocks) = block;
        }
        if (fy_given(starts[y]) || follows_growth)
            add_curve(work, model, series, y);
        series->curves[y] = model->curves.n - 1;
    }
}
