/* GET and POST on /biomass, /catchcurve and the other analysis endpoints. */
#include "api/analyse.h"
#include "api/describe/catalogue.h"
#include "server/http/tables.h"

/* About 200 rows, which a quick method answers in well under a millisecond. */
enum { SMALL_REQUEST = 8192 };

static bool describe(fy_call *call) {
    fy_write_catalogue(&call->answer, fy_find_endpoint(call->path));
    return true;
}

static bool analyse(fy_call *call) {
    fy_context context = fy_context_of(call->service, &call->session);
    return fy_analyse(&context, &call->problem, call->path, call->json, &call->answer);
}

static fy_lane_name lane_of_analysis(fy_call *call) {
    bool is_quick = fy_wanted_format(call, false) != FY_AS_WORKBOOK && call->body_size <= SMALL_REQUEST &&
                    (!fy_parse_body(call) || fy_is_quick(call->path, call->json));
    return is_quick ? FY_IN_PLACE : FY_ANALYSIS;
}

const fy_route fy_analysis_routes[] = {
    {"POST", "/{endpoint}", FY_COMPUTE, FY_ANALYSIS, FY_JSON_BODY, analyse, lane_of_analysis,
     fy_tabulate_analysis},
    {"GET", "/{endpoint}", FY_COMPUTE, FY_BRIEF, FY_NO_BODY, describe},
    {0},
};
