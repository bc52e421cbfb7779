/* What the growth methods share. */
#ifndef FYKE_API_GROWTH_H
#define FYKE_API_GROWTH_H

#include "api/methods/growth/slip_fields.h"
#include "core/growth/curve.h"

extern const fy_field fy_growth_curve_request[], fy_growth_curve_result[];
extern const fy_warning fy_growth_curve_warnings[];
extern const fy_refusal fy_growth_curve_refusals[];
void fy_draw_any_growth_curve(fy_work *work, const void *in, void *out, uint64_t seed);
bool fy_lighten_growth_curve(void *in);
bool fy_curve_has_single_fish(const void *in, const void *out);

/* clang-format off */
#define FISH_ALIKE(Row) NUMBER(Row, count, "The number of identical fish that this row stands for.", .fallback = "1", IN_FISH)

/* All that the three curves' declarations have in common. */
#define GROWTH_CURVE(method) \
    .path = "/growth", \
    .name = (method), \
    .assumes = "Ages are read without error, the fish of each age are a random sample of its lengths, and all " \
               "grew on one curve. Gear that takes only the largest young fish flattens the curve.", \
    .example = "{\"method\": \"" method "\", \"at_lengths\": [380], \"fish\": [" \
               "{\"age\": 1, \"length\": 172}, {\"age\": 1, \"length\": 191}, {\"age\": 2, \"length\": 255}, " \
               "{\"age\": 2, \"length\": 274}, {\"age\": 3, \"length\": 318}, {\"age\": 3, \"length\": 336}, " \
               "{\"age\": 4, \"length\": 361}, {\"age\": 4, \"length\": 383}, {\"age\": 5, \"length\": 409}, " \
               "{\"age\": 6, \"length\": 421}, {\"age\": 8, \"length\": 468}, {\"age\": 10, \"length\": 474}]}", \
    .request = SHAPE(fy_growth_curve_in, fy_growth_curve_request), \
    .result = SHAPE(fy_growth_curve_out, fy_growth_curve_result), \
    .main_table = NAMES("fish"), \
    .warnings = fy_growth_curve_warnings, \
    .refusals = fy_growth_curve_refusals, \
    .sample = {NAMES("fish"), .count = "count", .holds = fy_curve_has_single_fish}, \
    .draw = fy_draw_any_growth_curve, \
    .lighten = fy_lighten_growth_curve
/* clang-format on */

#endif
