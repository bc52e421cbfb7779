#include "api/chain/alert_levels.h"

#include "api/chain/parameters.h"
#include "api/declare.h"
#include "api/engine/decode.h"
#include "api/json/reader.h"

static const fy_field fields[] = {
    NUMBER(fy_alert_levels, moved, "The fraction by which the headline may move.", POSITIVE,
           .fallback = "0.2"),
    WHOLE(fy_alert_levels, stale_days, "The age in days at which the newest record is too old.", POSITIVE,
          .fallback = "400"),
    NUMBER(fy_alert_levels, used, "The fraction of a share that may be landed.", POSITIVE, FRACTION,
           .fallback = "0.9"),
    END,
};

fy_alert_levels fy_read_alert_levels(fy_problem *problem, const json_t *definition) {
    static const fy_shape shape = SHAPE(fy_alert_levels, fields);
    if (fy_member(definition, "parameters"))
        definition = fy_substitute_parameters(problem, definition).definition;
    const json_t *given = fy_member(definition, "alerts");
    fy_decoder decoder = {.problem = problem};
    fy_alert_levels levels = {0};
    if (!given || !fy_decode(&decoder, &shape, given, "/alerts", &levels))
        fy_decode(&decoder, &shape, json_object(), "/alerts", &levels);
    return levels;
}
