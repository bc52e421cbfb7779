#include "api/context.h"
#include "api/describe/schema.h"
#include "api/engine/envelope.h"
#include "api/json/reader.h"
#include "tools/generate/generate.h"
#include "tools/generate/yaml.h"

#include <ctype.h>

#define SCHEMAS "#/components/schemas/"

static const char preamble[] =
    "# Written by `make docs` from api/methods/ and server/openapi/. Do not edit.\n"
    "openapi: 3.1.0\n"
    "info:\n"
    "  title: Fyke\n"
    "  version: " FY_VERSION "\n"
    "  summary: Fish stock assessment over HTTP.\n"
    "  description: >-\n"
    "    In a request, null is the same as leaving a field out, and an estimate object may stand for any\n"
    "    number. x-unit says how a number depends on the request's units. Rules between fields are given\n"
    "    by x-unless (required only without these), x-unless-all (required unless all of these are given),\n"
    "    x-excludes, x-needs and x-unique (a table's key).\n"
    "    x-otherwise describes a default that Fyke works out from the data.\n"
    "  license: {name: GPL-3.0-or-later, identifier: GPL-3.0-or-later}\n"
    "servers: [{url: /}]\n"
    "# x-access is the least that an operation needs: open, compute, read, write or admin. An analysis of\n"
    "# stored records needs read. What needs no token depends on --anonymous.\n"
    "security: [{bearer: []}, {}]\n";

/* ("/catchcurve", "chapman_robson", "Request") gives CatchcurveChapmanRobsonRequest. */
static const char *schema_name(fy_arena *arena, const char *first, const char *second, const char *third) {
    fy_text name = {.arena = arena};
    bool starts_word = true;
    for (const char *c = fy_format(arena, "%s_%s_%s", first, second, third); *c; c++) {
        if (isalnum((unsigned char)*c))
            fy_append_char(&name, (char)(starts_word ? toupper((unsigned char)*c) : *c));
        starts_word = !isalnum((unsigned char)*c);
    }
    return fy_text_string(&name);
}

static json_t *reference(const char *name) {
    return json_pack("{ss+}", "$ref", SCHEMAS, name);
}

/* A field that every method takes, such as units, is spelt out once. */
static json_t *request_schema(fy_arena *arena, const fy_method *method, json_t *schemas) {
    fy_slots own;
    fy_open_shape(&method->request, &own);
    json_t *schema = fy_request_schema(method), *properties = json_object_get(schema, "properties");
    const char *key = NULL;
    json_t *field = NULL;
    json_object_foreach (properties, key, field) {
        if (fy_same(key, "method") || fy_find_slot(&own, key))
            continue;
        const char *name = schema_name(arena, "request", key, "");
        if (!json_object_get(schemas, name))
            json_object_set(schemas, name, field);
        if (json_equal(json_object_get(schemas, name), field))
            json_object_set_new(properties, key, reference(name));
    }
    json_object_set_new(schema, "description", json_string(method->summary));
    return schema;
}

static void add_method_schemas(fy_arena *arena, const fy_method *method, json_t *schemas) {
    const char *request = schema_name(arena, method->path, method->name, "Request");
    const char *result = schema_name(arena, method->path, method->name, "Result");
    json_object_set_new(schemas, request, request_schema(arena, method, schemas));
    json_object_set_new(schemas, result, fy_result_schema(&method->result, SCHEMAS));
    json_t *group = json_pack("{sss{soso}}", "type", "object", "properties", "result", reference(result),
                              "inputs", reference(request));
    json_t *properties =
        json_pack("{s{ssss}sosos{ssso}}", "method", "type", "string", "const", method->name, "result",
                  reference(result), "inputs", reference(request), "groups", "type", "array", "items", group);
    json_object_set_new(schemas, schema_name(arena, method->path, method->name, "Answer"),
                        json_pack("{sss[o]s[s]so}", "type", "object", "allOf", reference("Answer"),
                                  "required", "method", "properties", properties));
}

/* Adds the schema that is any of an endpoint's requests, or answers, and returns a reference to it. */
static json_t *by_method(fy_arena *arena, const fy_endpoint *endpoint, const char *part, json_t *schemas) {
    json_t *choices = json_array(), *mapping = json_object();
    for (const fy_method *const *method = fy_methods; *method; method++) {
        if (!fy_same((*method)->path, endpoint->path))
            continue;
        json_t *choice = reference(schema_name(arena, endpoint->path, (*method)->name, part));
        json_array_append(choices, choice);
        json_object_set(mapping, (*method)->name, json_object_get(choice, "$ref"));
    }
    const char *name = schema_name(arena, endpoint->path, "", part);
    json_object_set_new(schemas, name,
                        json_pack("{sos{ssso}}", "oneOf", choices, "discriminator", "propertyName", "method",
                                  "mapping", mapping));
    return reference(name);
}

static json_t *responses(const char *description, json_t *schema) {
    json_t *problem = json_pack("{ss}", "$ref", "#/components/responses/Problem");
    return json_pack("{s{sss{s{so}}}sOsO}", "200", "description", description, "content", "application/json",
                     "schema", schema, "4XX", problem, "503", problem);
}

/* Lets an operation's answer come as CSV or as a workbook. server/openapi/tables.yaml has the options. */
static void offer_tables(json_t *operation) {
    static const char *const options[] = {"Format", "Table", "Across", "Column"};
    json_t *parameters = json_array(),
           *content = fy_member(fy_member(fy_member(operation, "responses"), "200"), "content");
    for (size_t i = 0; i < sizeof options / sizeof *options; i++)
        json_array_append(parameters,
                          json_pack("{ss+}", "$ref", "#/components/parameters/Tables", options[i]));
    json_object_set(operation, "parameters", parameters);
    json_object_set(content, "text/csv", json_object());
    json_object_set(content, "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
                    json_object());
}

static json_t *path_item(fy_arena *arena, const fy_endpoint *endpoint, json_t *schemas) {
    json_t *examples = json_object();
    for (const fy_method *const *method = fy_methods; *method; method++) {
        if (!fy_same((*method)->path, endpoint->path))
            continue;
        add_method_schemas(arena, *method, schemas);
        json_object_set_new(examples, (*method)->name,
                            json_pack("{ss?so?}", "summary", (*method)->use_when, "value",
                                      fy_reread_json((*method)->example)));
    }
    json_t *get =
        json_pack("{s[s]ssssso}", "tags", "analyses", "operationId",
                  fy_format(arena, "describe%s", schema_name(arena, endpoint->path, "", "")), "summary",
                  fy_format(arena, "%s: the methods, schemas and examples", endpoint->title), "responses",
                  responses("The methods.", reference("Catalogue")));
    json_t *body = json_pack("{sbs{s{soso}}}", "required", true, "content", "application/json", "schema",
                             by_method(arena, endpoint, "Request", schemas), "examples", examples);
    json_t *answers = responses("The answer.", by_method(arena, endpoint, "Answer", schemas));
    json_t *post = json_pack("{s[s]sssssssoso}", "tags", "analyses", "operationId", endpoint->path + 1,
                             "summary", endpoint->title, "description", endpoint->question, "requestBody",
                             body, "responses", answers);
    offer_tables(post);
    json_object_set_new(get, "x-access", json_string("compute"));
    json_object_set_new(post, "x-access", json_string("compute"));
    return json_pack("{soso}", "get", get, "post", post);
}

static json_t *shared_schemas(void) {
    json_t *codes = json_array();
    for (size_t i = 0; i < FY_FAULT_CODES; i++)
        json_array_append_new(codes, json_string(fy_fault_names[i]));
    return json_pack("{s{ssso}sososo}", "FaultCode", "type", "string", "enum", codes, "Estimate",
                     fy_estimate_schema(FY_ESTIMATE), "Spread", fy_estimate_schema(FY_SPREAD), "AnswerUnits",
                     fy_result_schema(&fy_units_shape, NULL));
}

static void splice(fy_text *out, char **files, size_t n, const char *key, int indent) {
    static const char *const known[] = {"paths", "schemas", "responses", "parameters", NULL};
    for (size_t i = 0; i < n; i++)
        fy_yaml_splice(out, files[i], key, known, indent);
}

#define USES(part, name) "{$ref: \"#/components/" part "/" name "\"}\n"

/* Conditional requests work alike on every route, so no route declares them itself. */
static void add_conditions(fy_text *out, char *paths) {
    bool is_read = false, is_change = false;
    for (const char *line = strsep(&paths, "\n"); paths; line = strsep(&paths, "\n")) {
        fy_append_format(out, "%s\n", line);
        if (strspn(line, " ") == strlen("    ")) {
            is_read = fy_same(line, "    get:");
            is_change = fy_same(line, "    put:") || fy_same(line, "    delete:");
        }
        if (is_read && fy_same(line, "      responses:"))
            fy_append(out, "        \"304\": " USES("responses", "NotModified"));
        if (is_change && fy_same(line, "      responses:"))
            fy_append(out, "        \"412\": " USES("responses", "PreconditionFailed"));
        if (is_change && fy_same(line, "      parameters:"))
            fy_append(out, "        - " USES("parameters", "IfMatch") "        - " USES("parameters",
                                                                                        "IfNoneMatch"));
    }
}

void fy_generate_openapi(fy_text *out, char **files, size_t n) {
    json_t *paths = json_object(), *schemas = shared_schemas();
    for (const fy_endpoint *const *endpoint = fy_endpoints; *endpoint; endpoint++)
        json_object_set_new(paths, (*endpoint)->path, path_item(out->arena, *endpoint, schemas));

    fy_append_format(out, "%spaths:\n", preamble);
    fy_text operations = {.arena = out->arena};
    fy_yaml_members(&operations, paths, 2);
    splice(&operations, files, n, "paths", 0);
    fy_text_string(&operations);
    add_conditions(out, operations.data);
    fy_append(out, "components:\n  securitySchemes:\n    bearer: {type: http, scheme: bearer}\n");
    fy_text parameters = {.arena = out->arena};
    splice(&parameters, files, n, "parameters", 2);
    if (parameters.size)
        fy_append_format(out, "  parameters:\n%s", fy_text_string(&parameters));
    fy_append(out, "  responses:\n");
    splice(out, files, n, "responses", 2);
    fy_append(out, "  schemas:\n");
    splice(out, files, n, "schemas", 2);
    fy_yaml_members(out, schemas, 4);
}
