#include "api/describe/catalogue.h"

#include "api/describe/schema.h"
#include "api/json/reader.h"
#include "api/json/writer.h"
#include "api/labels.h"

static void write_method(fy_text *out, const fy_method *method) {
    fy_open_object(out, NULL);
    fy_write_string(out, "name", method->name);
    fy_write_string(out, "summary", method->summary);
    fy_write_string(out, "use_when", method->use_when);
    fy_write_string(out, "assumes", method->assumes);
    fy_write_string(out, "trust", method->trust);
    fy_write_string(out, "source", method->source);
    fy_write_boolean(out, "recommended", method->recommended);
    fy_write_json(out, "schema", fy_request_schema(method));
    fy_write_json(out, "result_schema", fy_result_schema(&method->result, NULL));
    fy_write_json(out, "example", fy_reread_json(method->example));
    fy_open_array(out, "warnings");
    for (const fy_warning *warning = method->warnings; warning && warning->code; warning++) {
        fy_open_object(out, NULL);
        fy_write_string(out, "code", warning->code);
        fy_write_string(out, "severity", fy_severity_name(warning->severity));
        fy_write_string(out, "when", warning->when);
        fy_close_object(out);
    }
    fy_close_array(out);
    fy_close_object(out);
}

void fy_write_catalogue(fy_text *out, const fy_endpoint *endpoint) {
    fy_open_object(out, NULL);
    fy_write_string(out, "title", endpoint->title);
    fy_write_string(out, "question", endpoint->question);
    fy_open_object(out, "labels");
    for (size_t i = 0; fy_labels[i][0]; i++)
        fy_write_string(out, fy_labels[i][0], fy_labels[i][1]);
    fy_close_object(out);
    fy_open_array(out, "methods");
    for (const fy_method *const *method = fy_methods; *method; method++)
        if (fy_same((*method)->path, endpoint->path))
            write_method(out, *method);
    fy_close_array(out);
    fy_close_object(out);
}
