#include "core/quota/gulland.h"

#include "api/methods/quota/endpoint.h"

typedef fy_quota_gulland_in In;
typedef fy_quota_gulland_out Out;

RUN(fy_quota_gulland, In, Out)

static const fy_field request[] = {
    NUMBER(In, biomass, "Fishable biomass.", POSITIVE, IN_WEIGHT, REQUIRED),
    NUMBER(In, m, "Its natural mortality.", POSITIVE, PER_YEAR, REQUIRED),
    NUMBER(In, biomass_cv, "Coefficient of variation of `biomass`.", CV("biomass")),
    NUMBER(In, m_cv, "Coefficient of variation of `m`.", CV("m")),
    NUMBER(In, x, "Part of the yearly losses that may be taken. Gulland's 0.5 is too high for most stocks.",
           POSITIVE, FRACTION, .fallback = "0.3", CHOSEN),
    NUMBER(In, catch_weight, "Present yearly catch, if `biomass` is that of a fished stock.", IN_WEIGHT,
           .fallback = "0"),
    GROUP(In, terms, fy_quota_terms, fy_quota_terms_in_weight),
    CONFIDENCE(In),
    END,
};

static const fy_field result[] = {
    ESTIMATE(Out, allowable, "Potential yield.", IN_WEIGHT, REQUIRED, QUOTA_AMOUNT),
    GROUP(Out, allocation, fy_quota_allocation, fy_quota_allocation_in_weight),
    NUMBER(Out, x, "The x that was used.", REQUIRED),
    NUMBER(Out, harvest_fraction, "`allowable` ÷ `biomass`.", REQUIRED),
    END,
};

static const fy_warning warnings[] = {
    {"optimistic_x", "`x` is 0.5 or more",
     "An x of {value} overstates the yield that most stocks can sustain. About 0.3 is safer."},
    SHARES_RESCALED,
    END,
};

static const fy_refusal refusals[] = {NO_SHARES, END};

const fy_method fy_method_quota_gulland = {
    .path = "/quota",
    .name = "gulland",
    .summary = "A first guess at potential yield, from biomass and natural mortality.",
    .use_when = "A survey gives the fishable biomass, and little else is known.",
    .assumes = "The stock is steady, and can bear a catch that is a fixed part of what it loses each year.",
    .trust = "Trust the limits as far as the cvs hold all the error; they say nothing of whether `x` suits "
             "the stock.",
    .formulas = "With B the biomass:\n\n"
                "    allowable = x·m·B + x·catch_weight\n\n"
                "The first term is a log-normal product. The second is exact, and is added to its limits.",
    .source = "Gulland 1971; Cadima, in Troadec 1977; Beddington and Cooke 1983.",
    .example = "{\"method\": \"gulland\", \"biomass\": 840000, \"biomass_cv\": 0.25, \"m\": 0.35, "
               "\"m_cv\": 0.3, \"reserve\": 0.1, \"round_to\": 100, \"shares\": ["
               "{\"name\": \"north\", \"share\": 0.6}, {\"name\": \"south\", \"share\": 0.4}]}",
    .quick = true,
    PARTS_ABOVE,
};
