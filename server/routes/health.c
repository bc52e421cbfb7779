/* What the service says about itself. */
#include "api/json/writer.h"
#include "server/assets.h"
#include "server/http/call.h"

static bool say(fy_call *call, const char *status) {
    fy_open_object(&call->answer, NULL);
    fy_write_string(&call->answer, "status", status);
    fy_write_string(&call->answer, "version", FY_VERSION);
    fy_close_object(&call->answer);
    return true;
}

static bool is_alive(fy_call *call) {
    return say(call, "ok");
}

static bool is_ready(fy_call *call) {
    fy_caller program = fy_operator("");
    fy_session session = {call->service->pool, &call->problem, &program, &call->deadline};
    bool ready = !session.pool || fy_begin(&session);
    fy_roll_back(&session);
    return ready && say(call, "ready");
}

static bool send_contract(fy_call *call) {
    const fy_asset *contract = fy_find_asset("openapi.yaml");
    call->content_type = "application/yaml";
    fy_append_bytes(&call->answer, contract->data, fy_asset_size(contract));
    return true;
}

const fy_route fy_health_routes[] = {
    {"GET", "/healthz", FY_OPEN, FY_IN_PLACE, FY_NO_BODY, is_alive},
    {"GET", "/readyz", FY_OPEN, FY_CHECKS, FY_NO_BODY, is_ready},
    {"GET", "/openapi.yaml", FY_OPEN, FY_BRIEF, FY_NO_BODY, send_contract},
    {0},
};
