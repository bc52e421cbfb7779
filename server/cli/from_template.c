#include "server/cli/from_template.h"

#include "api/json/reader.h"
#include "api/json/writer.h"

#include <stdlib.h>

/* Only a number that is written as JSON would write it is one, so that the code 081 stays as it is. */
static json_t *value_of(fy_arena *arena, const char *text) {
    json_t *number = json_real(strtod(text, NULL));
    if (number && fy_same(fy_json_text(arena, number), text))
        return number;
    return fy_same(text, "true") || fy_same(text, "false") ? json_boolean(fy_same(text, "true"))
                                                           : json_string(text);
}

static void add_value(fy_call *call, json_t *values, const char *setting) {
    size_t size = strcspn(setting, "=");
    if (!size || !setting[size] || !fy_is_plain_text(setting, strlen(setting))) {
        fy_fail(&call->problem, 400,
                "--value takes a parameter and its value in plain text, as in --value year=2025.");
        return;
    }
    const char *name = fy_copy_text(&call->arena, setting, size);
    json_t *value = value_of(&call->arena, setting + size + 1), *earlier = json_object_get(values, name);
    if (json_is_array(earlier))
        json_array_append(earlier, value);
    else
        json_object_set(values, name, earlier ? json_pack("[OO]", earlier, value) : value);
}

typedef struct {
    fy_call *call;
    fy_arguments *arguments;
    const char *saved; /* the answer to GET, or NULL if there is no such assessment */
} order;

static void write_definition(void *data) {
    const order *self = data;
    fy_call *call = self->call;
    const char *template = fy_argument(self->arguments, "template");
    json_t *definition = self->saved ? fy_member(fy_reread_json(self->saved), "definition") : json_object(),
           *values = json_object();
    if (self->saved && !fy_same(json_string_value(fy_member(definition, "template")), template))
        fy_fail(&call->problem, 409,
                "An assessment of this name exists, and does not follow that template. Choose another name.");
    for (size_t i = 0; i < self->arguments->options.n; i++)
        if (fy_same(self->arguments->options.rows[i].name, "value"))
            add_value(call, values, self->arguments->options.rows[i].value);
    json_object_set(definition, "template", json_string(template));
    json_object_set(definition, "values", values);
    call->body = fy_json_text(&call->arena, definition);
    call->body_size = strlen(call->body);
}

/* A failure is left for the PUT to report, which may then only create. */
static const char *saved_assessment(fy_service *service, fy_arena *arena, const char *path) {
    fy_call call;
    fy_start_local_call(&call, service, "GET", path);
    if (!call.problem.status)
        fy_handle_call(&call);
    const char *saved = call.problem.status ? NULL : fy_format(arena, "%s", fy_text_string(&call.answer));
    fy_end_call(&call);
    return saved;
}

bool fy_save_from_template(fy_service *service, fy_arguments *arguments) {
    fy_arena *arena = &arguments->arena;
    const char *path = fy_format(arena, "/assessments/%s", fy_url_encoded(arena, arguments->words[0]));
    fy_call call;
    order self = {&call, arguments, saved_assessment(service, arena, path)};
    fy_start_local_call(&call, service, "PUT", path);
    if (!self.saved)
        fy_add_pair(&call.arena, &call.headers, "If-None-Match", "*");
    if (!call.problem.status)
        fy_within_call(&call, write_definition, &self);
    if (!call.problem.status)
        fy_handle_call(&call);
    bool is_saved = !call.problem.status;
    fy_print_problem(&call.problem);
    fy_end_call(&call);
    return is_saved;
}
