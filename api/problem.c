#include "api/problem.h"

#include "api/json/writer.h"

const char *const fy_fault_names[FY_FAULT_CODES] = {
    [FY_REQUIRED] = "required",
    [FY_WRONG_TYPE] = "wrong_type",
    [FY_OUT_OF_RANGE] = "out_of_range",
    [FY_UNKNOWN_FIELD] = "unknown_field",
    [FY_UNKNOWN_METHOD] = "unknown_method",
    [FY_DUPLICATE] = "duplicate",
    [FY_CONFLICT] = "conflict",
    [FY_TOO_LARGE] = "too_large",
    [FY_NOT_ESTIMABLE] = "not_estimable",
};

static const char *formatted(fy_arena *arena, const char *format, va_list arguments) FY_PRINTF(2, 0);

static const char *formatted(fy_arena *arena, const char *format, va_list arguments) {
    fy_text text = {.arena = arena};
    fy_append_vformat(&text, format, arguments);
    return fy_text_string(&text);
}

bool fy_fail(fy_problem *problem, int status, const char *format, ...) {
    if (problem->detail)
        return false;
    va_list arguments;
    va_start(arguments, format);
    problem->detail = formatted(problem->arena, format, arguments);
    va_end(arguments);
    problem->status = status;
    return false;
}

bool fy_report_fault(fy_problem *problem, fy_fault fault) {
    if (!problem->faults)
        problem->faults = fy_alloc(problem->arena, FY_LISTED_FAULTS, sizeof fault);
    if (problem->listed < FY_LISTED_FAULTS)
        problem->faults[problem->listed++] = fault;
    problem->total++;
    if (!problem->status)
        problem->status = 422;
    return false;
}

bool fy_fault_at(fy_problem *problem, const char *pointer, fy_fault_code code, const char *format, ...) {
    fy_fault fault = {.code = code, .pointer = pointer};
    if (problem->listed < FY_LISTED_FAULTS) {
        va_list arguments;
        va_start(arguments, format);
        fault.detail = formatted(problem->arena, format, arguments);
        va_end(arguments);
    }
    return fy_report_fault(problem, fault);
}

const char *fy_pointer(fy_arena *arena, const char *parent, const char *key) {
    fy_text pointer = {.arena = arena};
    fy_append(&pointer, parent);
    fy_append_char(&pointer, '/');
    for (; *key; key++) {
        if (*key == '~' || *key == '/')
            fy_append(&pointer, *key == '~' ? "~0" : "~1");
        else
            fy_append_char(&pointer, *key);
    }
    return fy_text_string(&pointer);
}

const char *fy_status_title(int status) {
    static const struct {
        int status;
        const char *title;
    } titles[] = {{400, "Bad Request"},
                  {401, "Unauthorized"},
                  {403, "Forbidden"},
                  {404, "Not Found"},
                  {405, "Method Not Allowed"},
                  {408, "Request Timeout"},
                  {409, "Conflict"},
                  {412, "Precondition Failed"},
                  {413, "Content Too Large"},
                  {414, "URI Too Long"},
                  {415, "Unsupported Media Type"},
                  {422, "Unprocessable Content"},
                  {429, "Too Many Requests"},
                  {431, "Request Header Fields Too Large"},
                  {503, "Service Unavailable"}};
    for (size_t i = 0; i < sizeof titles / sizeof *titles; i++)
        if (titles[i].status == status)
            return titles[i].title;
    return "Internal Server Error";
}

static void write_fault(fy_text *out, const fy_fault *fault) {
    fy_open_object(out, NULL);
    if (fault->pointer)
        fy_write_string(out, "pointer", fault->pointer);
    if (fault->line)
        fy_write_number(out, "line", (double)fault->line);
    if (fault->line || fault->column)
        fy_write_string(out, "column", fault->column);
    fy_write_string(out, "code", fy_fault_names[fault->code]);
    fy_write_string(out, "detail", fault->detail);
    fy_close_object(out);
}

static const char *count_of_faults(fy_arena *arena, const fy_problem *problem) {
    if (problem->total > problem->listed)
        return fy_format(arena, "The request has %zu faults; the first %zu are listed.", problem->total,
                         problem->listed);
    return fy_format(arena, "The request has %zu fault%s.", problem->total, problem->total == 1 ? "" : "s");
}

void fy_write_problem(fy_text *out, const char *key, const fy_problem *problem) {
    fy_open_object(out, key);
    fy_write_string(out, "type", "about:blank");
    fy_write_string(out, "title", fy_status_title(problem->status));
    fy_write_number(out, "status", problem->status);
    fy_write_string(out, "detail", problem->detail ? problem->detail : count_of_faults(out->arena, problem));
    if (problem->line) {
        fy_write_number(out, "line", problem->line);
        fy_write_number(out, "column", problem->column);
    }
    if (problem->total) {
        fy_write_number(out, "faults", (double)problem->total);
        fy_open_array(out, "errors");
        for (size_t i = 0; i < problem->listed; i++)
            write_fault(out, &problem->faults[i]);
        fy_close_array(out);
    }
    if (problem->columns)
        fy_write_raw(out, "columns", problem->columns);
    fy_close_object(out);
}
