#include "server/http/holdings.h"

enum { MOST_SPOOLS = 64 };

static const char *const descriptions[] = {
    [FY_BODY_BYTES] = "large requests on their way in",
    [FY_ANSWER_BYTES] = "large answers not yet read",
    [FY_SPOOLS] = "files on their way in or out",
};

static atomic_size_t *share_of(const fy_claim *claim, fy_resource resource) {
    return &claim->holdings->each[(uint64_t)claim->call->caller.token % FY_SHARES][resource];
}

void fy_hold(fy_claim *claim, fy_resource resource, size_t more) {
    claim->held[resource] += more;
    claim->holdings->all[resource] += more;
    *share_of(claim, resource) += more;
}

void fy_let_go(fy_claim *claim, fy_resource resource) {
    if (!claim->held[resource])
        return;
    claim->holdings->all[resource] -= claim->held[resource];
    *share_of(claim, resource) -= claim->held[resource];
    claim->held[resource] = 0;
}

bool fy_is_within_share(fy_claim *claim, fy_resource resource) {
    fy_call *call = claim->call;
    size_t most = resource == FY_SPOOLS ? MOST_SPOOLS : call->service->settings.max_buffered;
    size_t own = *share_of(claim, resource), all = claim->holdings->all[resource];
    if (own > most / 2 && own != claim->held[resource])
        return fy_fail(&call->problem, 429, "You have too many %s. Let some finish before you send more.",
                       descriptions[resource]);
    if (all > most && all != claim->held[resource])
        return fy_fail(&call->problem, 503, "The server has too many %s. Try again shortly.",
                       descriptions[resource]);
    return true;
}
