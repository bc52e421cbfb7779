#include "core/mortality/fishing_intensity.h"

#include "core/base/order.h"

typedef struct {
    double area, effort, stock, unfished_stock, weighted_effort, density;
} totals;

static int by_figures(const void *left, const void *right) {
    const fy_fished_zone *a = left, *b = right;
    int order = fy_compare_numbers(a->area, b->area);
    order = order ? order : fy_compare_numbers(a->effort, b->effort);
    return order ? order : fy_compare_numbers(a->density, b->density);
}

static totals add_up(fy_work *work, const fy_fishing_intensity_in *in) {
    const fy_fished_zone *zones = FY_SORTED(work, in->zones, by_figures);
    totals sum = {0};
    for (const fy_fished_zone *zone = zones; zone < zones + in->zones.n; zone++) {
        sum.area += zone->area;
        sum.effort += zone->effort;
        sum.density += zone->density;
        sum.stock += zone->area * zone->density;
        sum.weighted_effort += zone->effort * zone->density;
        if (zone->effort == 0)
            sum.unfished_stock += zone->area * zone->density;
    }
    return sum;
}

fy_status fy_fishing_intensity(fy_work *work, const fy_fishing_intensity_in *in,
                               fy_fishing_intensity_out *out) {
    totals sum = add_up(work, in);
    if (sum.density == 0)
        return fy_refuse(work, "no_stock");
    out->intensity = sum.weighted_effort / sum.stock;
    out->unweighted_intensity = sum.effort / sum.area;
    if (!isnormal(sum.stock) || (sum.effort > 0 && !isnormal(out->unweighted_intensity)))
        return fy_refuse(work, "out_of_scale");
    out->concentration = fy_ratio(out->intensity, out->unweighted_intensity);
    out->unfished_share = sum.unfished_stock / sum.stock;
    out->f = in->catchability * out->intensity;

    out->zones.n = in->zones.n;
    out->zones.rows = FY_NEW(work, fy_zone_intensity, in->zones.n);
    for (size_t i = 0; i < in->zones.n; i++) {
        const fy_fished_zone *zone = &in->zones.rows[i];
        out->zones.rows[i] =
            (fy_zone_intensity){zone->label, zone->effort / zone->area,
                                zone->area * zone->density / sum.stock, fy_ratio(zone->effort, sum.effort)};
        if (zone->effort > 0 && zone->density == 0)
            fy_warn(work, "effort_without_stock", .row = i);
    }
    return FY_OK;
}
