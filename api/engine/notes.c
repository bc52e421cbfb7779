#include "api/engine/notes.h"

static bool skip(const char **text, const char *placeholder) {
    size_t length = strlen(placeholder);
    if (strncmp(*text, placeholder, length) != 0)
        return false;
    *text += length;
    return true;
}

static void append_figure(fy_text *out, double figure) {
    if (!isfinite(figure))
        fy_append(out, isnan(figure) ? "unknown" : "too large to state");
    else
        fy_append_format(out, fabs(figure) >= 1e4 && fabs(figure) < 1e15 ? "%.0f" : "%.5g", figure);
}

static const char *fill_in(fy_arena *arena, const char *pattern, const fy_note *note, const char *table) {
    fy_text out = {.arena = arena};
    while (*pattern) {
        if (*pattern != '{')
            fy_append_char(&out, *pattern++);
        else if (skip(&pattern, "{value}"))
            append_figure(&out, note->value);
        else if (skip(&pattern, "{limit}"))
            append_figure(&out, note->limit);
        else if (skip(&pattern, "{row}"))
            fy_append_format(&out, "%zu", note->row);
        else if (skip(&pattern, "{text}"))
            fy_append(&out, note->text ? fy_excerpt(arena, note->text) : "");
        else if (skip(&pattern, "{list}") || skip(&pattern, "{fish}"))
            fy_append(&out, note->text ? note->text : "");
        else if (skip(&pattern, "{table}"))
            fy_append(&out, table ? table : "");
        else
            fy_append_bytes(&out, pattern++, 1);
    }
    return fy_text_string(&out);
}

const fy_warning *fy_find_warning(const fy_method *method, const char *code) {
    for (const fy_warning *warning = method->warnings; warning && warning->code; warning++)
        if (fy_same(warning->code, code))
            return warning;
    return method->inner.method ? fy_find_warning(method->inner.method, code) : NULL;
}

fy_caution fy_caution_from(fy_arena *arena, const fy_method *method, const fy_note *note) {
    const fy_warning *warning = fy_find_warning(method, note->code);
    return warning ? (fy_caution){note->code, fill_in(arena, warning->message, note, NULL),
                                  note->is_serious ? FY_SERIOUS : warning->severity}
                   : (fy_caution){note->code, note->code};
}

fy_fault fy_refusal_fault(fy_arena *arena, const fy_method *method, const fy_note *note, const char *table) {
    fy_fault fault = {.code = FY_NOT_ESTIMABLE, .detail = note->code};
    fault.pointer = table ? fy_pointer(arena, "", table) : "";
    for (const fy_refusal *refusal = method->refusals; refusal && refusal->reason; refusal++) {
        if (!fy_same(refusal->reason, note->code))
            continue;
        fault.code = refusal->code;
        fault.detail = fill_in(arena, refusal->message, note, table);
        if (refusal->pointer)
            fault.pointer = fill_in(arena, refusal->pointer, note, table);
        return fault;
    }
    if (method->inner.method) {
        fault = fy_refusal_fault(arena, method->inner.method, note, method->inner.method->main_table[0]);
        fault.pointer = fy_format(arena, "/%s%s", method->inner.field, fault.pointer);
    }
    return fault;
}
