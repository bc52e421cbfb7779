/* The kinds of record and their fields, for a client that helps someone map a file's columns. */
#include "api/json/writer.h"
#include "server/http/call.h"
#include "server/import/units.h"
#include "server/import/words.h"

/* Those words of the advice on units that are units. */
static void write_units(fy_text *out, const fy_record_field *field) {
    fy_open_array(out, "units");
    for (const char *rest = fy_unit_choices(field); rest && *rest; rest += strspn(rest, ", ")) {
        const char *word = fy_copy_text(out->arena, rest, strcspn(rest, ", "));
        char folded[FY_FOLDED_SIZE];
        fy_unit unit;
        if (fy_find_unit(field, fy_fold(word, folded), &unit))
            fy_write_string(out, NULL, word);
        rest += strlen(word);
    }
    fy_close_array(out);
}

static void write_field(fy_text *out, const fy_record_field *field, const char *type) {
    fy_open_object(out, NULL);
    fy_write_string(out, "name", field->name);
    fy_write_string(out, "type", type);
    fy_write_string(out, "description", field->doc);
    fy_write_boolean(out, "needs_unit", field->measure != FY_UNITLESS);
    write_units(out, field);
    fy_close_object(out);
}

static bool list_kinds(fy_call *call) {
    static const fy_record_field date = {"date", .doc = "Stands for year, month and day."};
    static const char *const types[] = {[FY_AS_CODE] = "string",
                                        [FY_AS_REAL] = "number",
                                        [FY_AS_INTEGER] = "number",
                                        [FY_AS_FLAG] = "boolean"};
    if (!fy_only_options(call, (const char *const[]){NULL}))
        return false;
    fy_text *out = &call->answer;
    fy_open_object(out, NULL);
    fy_open_array(out, "kinds");
    for (const fy_record_kind *kind = fy_record_kinds; kind->name; kind++) {
        fy_open_object(out, NULL);
        fy_write_string(out, "name", kind->name);
        fy_write_string(out, "row", kind->row);
        fy_open_array(out, "fields");
        write_field(out, &date, "date");
        for (const fy_record_field *field = fy_record_fields; field->name; field++)
            if (field->kinds & kind->bit)
                write_field(out, field, types[field->storage]);
        fy_close_array(out);
        fy_close_object(out);
    }
    fy_close_array(out);
    fy_close_object(out);
    return true;
}

const fy_route fy_kind_routes[] = {
    {"GET", "/kinds", FY_COMPUTE, FY_BRIEF, FY_NO_BODY, list_kinds},
    {0},
};
