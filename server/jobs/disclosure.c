#include "server/jobs/disclosure.h"

#include "api/declare.h"
#include "api/engine/notes.h"
#include "api/json/reader.h"
#include "api/records/stock_parts.h"
#include "api/registry.h"

#include <strings.h>

static bool is_licensee(const char *word) {
    return word && strcasecmp(word, "licensee") == 0;
}

bool fy_names_licensee(const json_t *definition) {
    const char *name = NULL;
    json_t *member = NULL;
    json_object_foreach ((json_t *)definition, name, member)
        if (is_licensee(name) || fy_names_licensee(member))
            return true;
    for (size_t i = 0; i < json_array_size(definition); i++)
        if (fy_names_licensee(json_array_get(definition, i)))
            return true;
    return is_licensee(json_string_value(definition));
}

bool fy_selects_records(const json_t *definition, size_t first_step) {
    const json_t *steps = fy_member(definition, "steps");
    for (size_t i = first_step; i < json_array_size(steps); i++)
        if (fy_has_records(fy_member(json_array_get(steps, i), "request")))
            return true;
    return false;
}

/* By a list of what is shown, so that a member which answers gain later stays hidden. */
static json_t *only(const json_t *object, const char *const *names) {
    json_t *kept = json_object();
    for (; *names; names++)
        if (json_object_get(object, *names))
            json_object_set(kept, *names, json_object_get(object, *names));
    return kept;
}

static bool speaks_of_results(const char *code) {
    if (fy_same(code, "not_resampled") || fy_same(code, "nothing_redrawn") ||
        fy_same(code, "narrower_than_step") || fy_same(code, "partial_risk"))
        return true;
    bool is_declared = false;
    for (const fy_method *const *method = fy_methods; *method; method++) {
        const fy_warning *warning = fy_find_warning(*method, code);
        if (warning && strstr(warning->message, "{fish}"))
            return false;
        is_declared |= warning != NULL;
    }
    return is_declared;
}

/* A table whose rows have a line lists single records, and is no result. */
static void withhold_listed_records(json_t *holder) {
    json_t *result = json_copy(fy_member(holder, "result")), *table = NULL;
    const char *name = NULL;
    json_object_foreach (fy_member(holder, "result"), name, table)
        if (json_object_get(json_array_get(table, 0), "line"))
            json_object_set(result, name, json_array());
    if (result)
        json_object_set(holder, "result", result);
}

/* Warnings about the records or the definition may quote them. */
static void withhold_quotations(json_t *holder) {
    withhold_listed_records(holder);
    const json_t *warnings = fy_member(holder, "warnings");
    if (!warnings)
        return;
    json_t *shown = json_array();
    for (size_t i = 0; i < json_array_size(warnings); i++) {
        json_t *warning = only(json_array_get(warnings, i), NAMES("code", "severity", "message", "step"));
        if (!speaks_of_results(json_string_value(fy_member(warning, "code"))))
            json_object_set(warning, "message",
                            json_string("Only the agency that made this run sees the text of this warning."));
        json_array_append(shown, warning);
    }
    json_object_set(holder, "warnings", shown);
}

/* An error may quote the records, and a licensee is never shown. */
static void keep_groups(json_t *shown, const json_t *groups) {
    json_t *kept = json_array();
    for (size_t i = 0; i < json_array_size(groups); i++) {
        json_t *group = only(json_array_get(groups, i), NAMES("key", "result", "warnings"));
        withhold_quotations(group);
        if (fy_member(group, "result") && !fy_names_licensee(fy_member(group, "key")))
            json_array_append(kept, group);
    }
    json_object_set(shown, "groups", kept);
}

static json_t *with_bare_provenance(json_t *shown) {
    json_object_set(shown, "provenance", only(fy_member(shown, "provenance"), NAMES("version", "revision")));
    return shown;
}

json_t *fy_results_only(const json_t *answer) {
    json_t *shown =
        only(answer, NAMES("title", "headline", "steps", "uncertainty", "warnings", "seed", "provenance"));
    json_t *steps = json_object(), *step = NULL;
    const char *name = NULL;
    json_object_foreach (fy_member(answer, "steps"), name, step) {
        json_t *kept =
            only(step, NAMES("title", "path", "method", "result", "warnings", "units", "provenance"));
        withhold_quotations(kept);
        if (fy_member(step, "groups"))
            keep_groups(kept, fy_member(step, "groups"));
        json_object_set(steps, name, with_bare_provenance(kept));
    }
    json_object_set(shown, "steps", steps);
    withhold_quotations(shown);
    return with_bare_provenance(shown);
}
