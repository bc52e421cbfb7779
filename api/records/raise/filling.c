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

static void warn(const fy_filling *filling, const fy_topic *topic, fy_severity severity, const char *format,
                 va_list arguments) FY_PRINTF(4, 0);

static void warn(const fy_filling *filling, const fy_topic *topic, fy_severity severity, const char *format,
                 va_list arguments) {
    if (!filling->warnings)
        return;
    fy_text text = {filling->arena};
    fy_append_vformat(&text, format, arguments);
    if (topic->opening)
        fy_warn_of_case(filling->arena, filling->warnings, topic, severity, fy_text_string(&text));
    else
        fy_keep_caution(filling->arena, filling->warnings,
                        (fy_caution){topic->code, fy_text_string(&text), severity});
}

void fy_caution_of(const fy_filling *filling, const char *code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    warn(filling, &(fy_topic){code}, FY_NOTE, format, arguments);
    va_end(arguments);
}

void fy_serious_caution_of(const fy_filling *filling, const char *code, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    warn(filling, &(fy_topic){code}, FY_SERIOUS, format, arguments);
    va_end(arguments);
}

void fy_case_of(const fy_filling *filling, const fy_topic *topic, fy_severity severity, const char *format,
                ...) {
    va_list arguments;
    va_start(arguments, format);
    warn(filling, topic, severity, format, arguments);
    va_end(arguments);
}

void fy_warn_of_undecided_fish(const fy_filling *filling, double n) {
    if (n > 0)
        fy_caution_of(filling, "unknowns_left_out",
                      "%.6g fish were left out because they lack a field that you selected by.", n);
}
