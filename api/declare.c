#include "api/declare.h"

const fy_field fy_rate_set_fields[] = {
    ESTIMATE(fy_rate_set, z, "Instantaneous total mortality.", PER_YEAR),
    ESTIMATE(fy_rate_set, survival, "Share that survives a year.", SHARE),
    ESTIMATE(fy_rate_set, annual_mortality, "Share that dies in a year.", SHARE),
    END,
};

const fy_field fy_fishing_fields[] = {
    ESTIMATE(fy_fishing, f, "Instantaneous fishing mortality, z − m; null without `m`.", PER_YEAR),
    ESTIMATE(fy_fishing, exploitation, "Share that is caught in a year; null without `m`.", SHARE),
    END,
};

const fy_field fy_resampling_fields[] = {
    WHOLE(fy_resampling, resamples, "Number of random replicates.", .min = 200, .max = 100000,
          .fallback = "2000"),
    WHOLE(fy_resampling, seed, "The same seed gives the same answer.", .max = 0x1p53, .fallback = "1"),
    END,
};
