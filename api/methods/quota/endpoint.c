#include "api/methods/quota/endpoint.h"

#include "api/registry.h"
#include "core/numeric/intervals.h"

static const double *numbers_named(const fy_shape *shape, const void *base, const char *name) {
    fy_slot slot = fy_slot_named(shape, name);
    return slot.field ? (const void *)((const char *)base + slot.at) : NULL;
}

/* Those of the allowable catch less the reserve, unless max_change may have set the quota. */
static fy_estimate limits_of_quota(const fy_method *method, const void *in, const void *out) {
    const double *max_change = numbers_named(&method->request, in, "max_change");
    const fy_estimate *allowable = (const void *)numbers_named(&method->result, out, "allowable");
    const double *reserve = numbers_named(&method->request, in, "reserve");
    if (!allowable || !reserve || (max_change && fy_given(*max_change)))
        return FY_NO_ESTIMATE;
    return fy_scale(*allowable, 1 - *reserve);
}

const fy_endpoint fy_endpoint_quota = {
    .path = "/quota",
    .title = "Quotas",
    .question = "How much may be caught, at what risk, and how is it shared?",
    .headline = NAMES("quota"),
    .concludes = true,
    .headline_limits = limits_of_quota,
    .guide =
        "With abundance at age, use `projection`: it looks ahead and gives the risk of passing a "
        "limit. "
        "With growth and mortality at age and last year's harvest, use `production_balance`. With survey "
        "indices of the year classes now fished and a yield to scale, use `year_class_index`. With the "
        "number "
        "of legal fish and the share of them that is newly recruited, use `recruitment_fraction`. With only "
        "biomass and natural mortality, `gulland` gives a first guess. To choose a rule, and not this year's "
        "quota, use `harvest_strategy`.\n\n"
        "Each of the other methods finds an `allowable` catch, in round weight or in fish. The `quota` is "
        "that less the "
        "`reserve`, and it is split by `shares`, which keep the request's order.\n\n"
        "**Rounding.** With `round_to` the quota is rounded down to n whole steps. Each name gets "
        "⌊n·share⌋ of them, and those left over go one each to the largest remainders, a tie to the name "
        "that sorts first. The parts always sum to the quota.\n\n"
        "**Uncertain inputs.** A field ending in `_cv`, or a column `cv`, makes its input log-normal, with "
        "the given value as its median and σ² = ln(1 + cv²). From another answer's estimate, cv = "
        "`se`/`estimate`. Inputs are independent, so for a product Q the σ² of its factors add up:\n\n"
        "    se = Q·√(e^(σ²) − 1)      limits = Q·e^(∓t·σ)\n\n"
        "where t is the normal quantile. With no cv there is no se, and there are no limits.",
};

static const fy_field share_columns[] = {
    LABEL(fy_quota_share, name, "Who or what gets the part.", REQUIRED),
    NUMBER(fy_quota_share, share, "On any scale, such as area or past catch.", REQUIRED),
    END,
};

/* clang-format off */
#define TERMS(amount_unit) \
    NUMBER(fy_quota_terms, reserve, "Part of the allowable catch that is held back.", FRACTION, .fallback = "0", CHOSEN), \
    TABLE(fy_quota_terms, shares, fy_quota_share, share_columns, \
          "How the quota is split. Shares are divided by their sum.", .most = 200, .unique = NAMES("name"), CHOSEN), \
    NUMBER(fy_quota_terms, round_to, "The quota and its parts are whole multiples of this.", POSITIVE, \
           .unit = (amount_unit), QUOTA_AMOUNT, CHOSEN), \
    NUMBER(fy_quota_terms, round_factor, "Round weight ÷ dressed weight. Not for a quota in fish.", .min = 1)

#define PART_COLUMNS(amount_unit) \
    LABEL(fy_quota_part, name, "Who or what gets the part.", REQUIRED), \
    NUMBER(fy_quota_part, share, "Its share, as a fraction.", REQUIRED), \
    NUMBER(fy_quota_part, quota, "Its part of the quota.", .unit = (amount_unit), REQUIRED, QUOTA_AMOUNT, .is_followed = true), \
    NUMBER(fy_quota_part, dressed_quota, "The same in dressed weight; null without `round_factor`.", IN_WEIGHT, .is_followed = true)

#define ALLOCATION(amount_unit, part_columns) \
    OPTION(fy_quota_allocation, quota_in, "Whether amounts are round weight or fish.", MEASURES, REQUIRED), \
    NUMBER(fy_quota_allocation, reserved, "`allowable` × `reserve`.", .unit = (amount_unit), REQUIRED, QUOTA_AMOUNT), \
    NUMBER(fy_quota_allocation, quota, "What may be caught.", .unit = (amount_unit), REQUIRED, QUOTA_AMOUNT, .is_followed = true), \
    NUMBER(fy_quota_allocation, dressed_quota, "`quota` ÷ `round_factor`; null without one.", IN_WEIGHT, .is_followed = true), \
    TABLE(fy_quota_allocation, shares, fy_quota_part, part_columns, "The parts, in the request's order.")
/* clang-format on */

const fy_field fy_quota_terms_in_weight[] = {TERMS("weight"), END};
const fy_field fy_quota_terms_in_fish[] = {TERMS(NULL), END};

static const fy_field parts_in_weight[] = {PART_COLUMNS("weight"), END};
static const fy_field parts_in_fish[] = {PART_COLUMNS(NULL), END};

const fy_field fy_quota_allocation_in_weight[] = {ALLOCATION("weight", parts_in_weight), END};
const fy_field fy_quota_allocation_in_fish[] = {ALLOCATION(NULL, parts_in_fish), END};
