#include "api/json/writer.h"
#include "server/import/import.h"

enum { MOST_OF_A_CODE = 16 };

static void count_line(fy_import_warning *warning, size_t line) {
    for (size_t i = 0; i < warning->count && i < FY_LINES_IN_A_WARNING; i++)
        if (warning->lines[i] == line)
            return;
    if (line && warning->count++ < FY_LINES_IN_A_WARNING)
        warning->lines[warning->count - 1] = line;
}

/* Warnings about the file as a whole each have their own message. There is at most one for each column or
 * option, and only notes are ever left out. */
FY_PRINTF(5, 0)
static void warn(fy_import *import, fy_severity severity, const char *code, size_t line, const char *format,
                 va_list arguments) {
    size_t alike = 0;
    for (size_t i = 0; i < import->warnings.n; i++) {
        fy_import_warning *earlier = &import->warnings.rows[i];
        if (earlier->severity != severity || !fy_same(earlier->code, code))
            continue;
        if (line) {
            count_line(earlier, line);
            return;
        }
        alike++;
    }
    if (severity == FY_NOTE && alike >= MOST_OF_A_CODE)
        return;
    fy_text message = {import->arena};
    fy_append_vformat(&message, format, arguments);
    fy_import_warning warning = {code, fy_text_string(&message), severity};
    count_line(&warning, line);
    FY_APPEND(import->arena, import->warnings) = warning;
}

void fy_import_warn(fy_import *import, const char *code, size_t line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    warn(import, FY_NOTE, code, line, format, arguments);
    va_end(arguments);
}

void fy_import_warn_seriously(fy_import *import, const char *code, size_t line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    warn(import, FY_SERIOUS, code, line, format, arguments);
    va_end(arguments);
}

static const char *message_of(fy_arena *arena, const fy_import_warning *warning) {
    if (warning->count > 1)
        return fy_format(arena, "Line %zu and %zu more: %s", warning->lines[0], warning->count - 1,
                         warning->message);
    return warning->count ? fy_format(arena, "Line %zu: %s", warning->lines[0], warning->message)
                          : warning->message;
}

const char *fy_import_warnings_json(const fy_import *import) {
    fy_text out = {import->arena};
    fy_open_array(&out, NULL);
    for (size_t i = 0; i < import->warnings.n; i++) {
        const fy_import_warning *warning = &import->warnings.rows[i];
        fy_open_object(&out, NULL);
        fy_write_string(&out, "code", warning->code);
        fy_write_string(&out, "severity", fy_severity_name(warning->severity));
        fy_write_string(&out, "message", message_of(import->arena, warning));
        if (warning->count) {
            fy_write_number(&out, "count", (double)warning->count);
            fy_open_array(&out, "lines");
            for (size_t k = 0; k < warning->count && k < FY_LINES_IN_A_WARNING; k++)
                fy_write_number(&out, NULL, (double)warning->lines[k]);
            fy_close_array(&out);
        }
        fy_close_object(&out);
    }
    fy_close_array(&out);
    return fy_text_string(&out);
}
