#include "server/jobs/checking.h"

#include "api/chain/chain.h"
#include "api/chain/parameters.h"
#include "server/jobs/citing.h"
#include "server/jobs/disclosure.h"
#include "server/jobs/templates.h"

fy_checked fy_check_definition(fy_session *session, const fy_context *context, fy_problem *problem,
                               const json_t *written, const char *saved_as) {
    const json_t *whole = fy_resolve_template(session, problem, written, saved_as).definition;
    if (!whole)
        return (fy_checked){0};
    fy_citing citing = fy_citing_in(session);
    fy_checked checked = {
        .plain = fy_substitute_parameters(&(fy_problem){problem->arena}, whole).definition,
        .is_sound = fy_check_chain(context, problem, whole, &(fy_chain_options){.runs = &citing.finder}),
        .names_licensee = fy_names_licensee(whole)};
    checked.reads_store = whole != written || citing.found || fy_selects_records(checked.plain, 0);
    if (!checked.is_sound)
        fy_trace_faults(problem, whole, written);
    return checked;
}
