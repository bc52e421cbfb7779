#include "api/json/writer.h"
#include "server/import/import.h"

void fy_import_warn(fy_import *import, const char *code, size_t line, const char *format, ...) {
    fy_import_warning *warning = import->warnings, *end = warning + import->warning_count;
    /* Those about the file as a whole are few, and each has its own message. */
    while (warning < end && !(line && fy_same(warning->code, code)))
        warning++;
    if (warning == end) {
        if (import->warning_count >= (line ? FY_MOST_IMPORT_WARNINGS : FY_MOST_IMPORT_WARNINGS / 2))
            return;
        fy_text message = {import->arena};
        va_list arguments;
        va_start(arguments, format);
        fy_append_vformat(&message, format, arguments);
        va_end(arguments);
        import->warnings[import->warning_count++] = (fy_import_warning){code, fy_text_string(&message)};
    }
    for (size_t i = 0; i < warning->count && i < FY_LINES_IN_A_WARNING; i++)
        if (warning->lines[i] == line)
            return;
    if (line && warning->count++ < FY_LINES_IN_A_WARNING)
        warning->lines[warning->count - 1] = line;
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
    for (size_t i = 0; i < import->warning_count; i++) {
        const fy_import_warning *warning = &import->warnings[i];
        fy_open_object(&out, NULL);
        fy_write_string(&out, "code", warning->code);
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
