#include "api/engine/cautions.h"

#include "api/json/reader.h"
#include "api/json/writer.h"

void fy_keep_caution(fy_arena *arena, fy_cautions *cautions, fy_caution caution) {
    for (size_t i = 0; i < cautions->n; i++) {
        if (!fy_same(cautions->rows[i].code, caution.code))
            continue;
        if (caution.severity > cautions->rows[i].severity)
            cautions->rows[i] = caution;
        return;
    }
    FY_APPEND(arena, *cautions) = caution;
}

void fy_add_caution(fy_arena *arena, fy_cautions *cautions, const char *code, const char *message) {
    fy_keep_caution(arena, cautions, (fy_caution){code, message, FY_NOTE});
}

void fy_add_serious_caution(fy_arena *arena, fy_cautions *cautions, const char *code, const char *message) {
    fy_keep_caution(arena, cautions, (fy_caution){code, message, FY_SERIOUS});
}

void fy_copy_cautions(fy_arena *arena, fy_cautions *to, const fy_cautions *from) {
    for (size_t i = 0; i < from->n; i++)
        fy_keep_caution(arena, to, from->rows[i]);
}

void fy_write_cautions(fy_text *out, const fy_cautions *cautions) {
    fy_open_array(out, "warnings");
    for (size_t i = 0; i < cautions->n; i++) {
        fy_open_object(out, NULL);
        fy_write_string(out, "code", cautions->rows[i].code);
        fy_write_string(out, "severity", fy_severity_name(cautions->rows[i].severity));
        fy_write_string(out, "message", cautions->rows[i].message);
        fy_close_object(out);
    }
    fy_close_array(out);
}

json_t *fy_cautions_as_json(fy_arena *arena, const fy_cautions *cautions) {
    fy_text text = {arena};
    fy_open_object(&text, NULL);
    fy_write_cautions(&text, cautions);
    fy_close_object(&text);
    return fy_member(fy_reread_json(fy_text_string(&text)), "warnings");
}
