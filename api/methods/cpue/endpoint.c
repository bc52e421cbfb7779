#include "api/registry.h"

const fy_endpoint fy_endpoint_cpue = {
    .path = "/cpue",
    .title = "Catch per unit of effort",
    .question = "How large is the catch rate, and how is it changing?",
    .guide = "Use `index` for the sets or tows of a survey, then post its `years` to `trend` for the rate of "
             "change. Use `compare` for the ratio between two or more years, lakes or gears. Use `creel` for "
             "interviews with fishers, to find a season's effort from its catch or "
             "its catch from its effort, and `harvest_at_age` to split the landings of several fisheries by "
             "age. In `index` and `creel`, set `interval` to `calibrated`: the other "
             "limits lie too low when catches are patchy.\n\n"
             "The **ratio of sums** over n units with catch y and effort e is R = Σy/Σe, with se² = Σ(y − R "
             "e)²/(n (n − 1) ē²). No method corrects for a finite population. Normal limits are estimate ± t "
             "se, with a negative lower one raised to 0; log-normal ones are estimate ÷ C and estimate × C, "
             "where C = exp(t √ln(1 + se²/estimate²)).",
};
