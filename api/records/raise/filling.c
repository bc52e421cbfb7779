#include "api/records/raise/filling.h"

bool fy_cannot_fill(const fy_filling *filling, const char *format, ...) {
    fy_text text = {filling->arena};
    va_list arguments;
    va_start(arguments, format);
    fy_append_vformat(&text, format, arguments);
    va_end(arguments);
    return fy_report_fault(filling->problem,
                           (fy_fault){FY_NOT_ESTIMABLE, fy_text_string(&text), FY_AT_RECORDS});
}

FY_PRINTF(4, 0)
static void caution(const fy_filling *filling, fy_severity severity, const char *code, const char *format,
                    va_list arguments) {
    if (!filling->warnings)
        return;
    fy_text text = {filling->arena};
    fy_append_vformat(&text, format, arguments);
    fy_keep_caution(filling->arena, filling->warnings, (fy_caution){code, fy_text_string(&text), severity});
}

void fy_caution_of(const fy_filling *filling, const char *code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    caution(filling, FY_NOTE, code, format, arguments);
    va_end(arguments);
}

void fy_serious_caution_of(const fy_filling *filling, const char *code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    caution(filling, FY_SERIOUS, code, format, arguments);
    va_end(arguments);
}

void fy_warn_of_undecided_fish(const fy_filling *filling, double n) {
    if (n > 0)
        fy_caution_of(filling, "unknowns_left_out", "Fish left out since they lack a selected field: %.6g.",
                      n);
}
