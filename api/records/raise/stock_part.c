#include "api/records/raise/stock_part.h"

#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/records/select/query.h"

bool fy_blame_part(fy_problem *problem, const fy_problem *found, const fy_stock_part *part) {
    size_t size = strlen(FY_AT_RECORDS);
    if (!found->listed && !problem->status)
        *problem = *found;
    for (size_t i = 0; i < found->listed; i++) {
        fy_fault fault = found->faults[i];
        if (fault.pointer && strncmp(fault.pointer, FY_AT_RECORDS, size) == 0)
            fault.pointer = fy_format(problem->arena, "%s%s", part->pointer, fault.pointer + size);
        fy_report_fault(problem, fault);
    }
    return false;
}

const char *fy_series_name(fy_arena *arena, const json_t *series) {
    const json_t *name = fy_member(series, "name");
    return fy_excerpt(arena, json_is_string(name) ? json_string_value(name)
                             : name               ? fy_json_text(arena, name)
                                                  : "");
}
