#include "server/jobs/templates.h"

#include "api/chain/parameters.h"
#include "api/chain/term.h"
#include "api/declare.h"
#include "api/json/reader.h"
#include "api/suggest.h"

enum { MOST_LAYERS = 8 };

static const char FOLDER[] = "templates/", ENDING[] = ".json";

/* What may stand beside `template` and `values`. The first few are never taken from the template: its owner
 * must not choose who acts for another assessment, nor when that runs. */
static const char *const OWN_FIELDS[] = {"schedule",   "timezone",    "committee", "alerts",
                                         "title",      "description", "resamples", "seed",
                                         "confidence", "revision",    NULL};
enum { NEVER_INHERITED = 4 };

const char *fy_built_in_name(fy_arena *arena, const fy_asset *asset) {
    if (strncmp(asset->name, FOLDER, strlen(FOLDER)) != 0)
        return NULL;
    return fy_copy_text(arena, asset->name + strlen(FOLDER),
                        strlen(asset->name) - strlen(FOLDER) - strlen(ENDING));
}

const fy_asset *fy_find_built_in(fy_arena *arena, const char *name) {
    return fy_find_asset(fy_format(arena, "%s%s%s", FOLDER, name, ENDING));
}

typedef struct {
    fy_session *session;
    fy_problem *problem;
    const char *saved_as;
    const char *followed[MOST_LAYERS]; /* the templates on the way, nearest first */
    size_t layers;
} resolving;

static bool report_unknown(fy_problem *problem, const char *name) {
    fy_suggestion suggestion = {.typed = name};
    for (const fy_asset *asset = fy_assets; asset->name; asset++)
        if (fy_built_in_name(problem->arena, asset))
            fy_offer(&suggestion, fy_built_in_name(problem->arena, asset));
    return fy_fault_at(
        problem, "/template", FY_OUT_OF_RANGE,
        "There is no template or assessment named \"%s\".%s GET /templates lists the templates.",
        fy_excerpt(problem->arena, name),
        suggestion.distance < strlen(name) / 3 ? fy_did_you_mean(problem->arena, &suggestion) : "");
}

static bool load_saved(const resolving *all, const char *name, fy_resolution *template) {
    enum { DEFINITION, VERSION, AGENCY };
    if (all->saved_as &&
        !FY_QUERY(all->session, "SELECT FROM held_assessments WHERE name = $1 FOR SHARE", name))
        return false;
    const PGresult *found = FY_QUERY(
        all->session,
        "SELECT d.definition, d.version, a.agency FROM assessments a JOIN definitions d "
        "ON d.assessment = a.id AND d.version = a.version WHERE a.name = $1 AND a.deleted_at IS NULL",
        name);
    if (!found)
        return false;
    if (PQntuples(found) == 0)
        return report_unknown(all->problem, name);
    if (!fy_cell(found, 0, DEFINITION))
        return fy_fault_at(
            all->problem, "/template", FY_CONFLICT,
            "The definition of \"%s\" is confidential to %s. Other agencies can follow it once "
            "its newest version has had a run that rests on shared files alone.",
            name, fy_cell(found, 0, AGENCY));
    *template = (fy_resolution){fy_reread_json(fy_cell(found, 0, DEFINITION)), fy_cell(found, 0, VERSION)};
    return true;
}

/* A built-in name always means the same, whatever an agency saves under it. */
static bool load(resolving *all, const char *name, fy_resolution *template) {
    const fy_asset *built_in = fy_find_built_in(all->problem->arena, name);
    if (built_in) {
        *template = (fy_resolution){fy_reread_json(built_in->data)};
        return true;
    }
    bool is_loop = fy_same(name, all->saved_as);
    for (size_t i = 0; i < all->layers; i++)
        is_loop |= fy_same(name, all->followed[i]);
    if (is_loop)
        return fy_fault_at(all->problem, "/template", FY_CONFLICT,
                           "\"%s\" would follow itself. Templates cannot form a loop.", name);
    if (all->layers == MOST_LAYERS)
        return fy_fault_at(all->problem, "/template", FY_TOO_LARGE,
                           "A template may follow another, but only %d deep.", MOST_LAYERS);
    all->followed[all->layers++] = name;
    return all->session->pool ? load_saved(all, name, template) : report_unknown(all->problem, name);
}

static bool check_fields(fy_problem *problem, const json_t *written) {
    fy_arena *arena = problem->arena;
    size_t before = problem->total;
    if (!json_is_string(fy_member(written, "template")))
        fy_fault_at(problem, "/template", FY_WRONG_TYPE,
                    "template must be the name of a template. GET /templates lists them.");
    for (void *at = json_object_iter((json_t *)written); at;
         at = json_object_iter_next((json_t *)written, at)) {
        const char *key = json_object_iter_key(at);
        if (!fy_is_among(NAMES("template", "values"), key) && !fy_is_among(OWN_FIELDS, key))
            fy_fault_at(
                problem, fy_pointer(arena, "", key), FY_UNKNOWN_FIELD,
                "\"%s\" cannot stand beside a template. Give its parameters in values. You may add %s.",
                fy_excerpt(arena, key), fy_list_names(arena, OWN_FIELDS, fy_count_names(OWN_FIELDS), "and"));
    }
    for (size_t i = 0; i < NEVER_INHERITED; i++)
        if (fy_has_terms(fy_member(written, OWN_FIELDS[i])))
            fy_fault_at(problem, fy_pointer(arena, "", OWN_FIELDS[i]), FY_WRONG_TYPE,
                        "Beside a template, %s must be written out, since it never depends on the template.",
                        OWN_FIELDS[i]);
    return problem->total == before;
}

static fy_resolution resolve(resolving *all, const json_t *written) {
    fy_problem *problem = all->problem;
    if (!fy_member(written, "template"))
        return (fy_resolution){(json_t *)written};
    const char *name = json_string_value(fy_member(written, "template"));
    fy_resolution template = {0};
    if (!check_fields(problem, written) || !load(all, name, &template))
        return (fy_resolution){0};
    size_t first = problem->listed;
    json_t *whole = resolve(all, template.definition).definition;
    for (size_t i = first; i < problem->listed; i++) {
        fy_fault *fault = &problem->faults[i];
        fault->detail =
            fy_format(problem->arena, "In \"%s\", at %s: %s", name, fault->pointer, fault->detail);
        fault->pointer = "/template";
    }
    whole = whole ? fy_with_values(problem, whole, fy_member(written, "values")) : NULL;
    for (size_t i = 0; whole && OWN_FIELDS[i]; i++) {
        if (fy_member(written, OWN_FIELDS[i]))
            json_object_set(whole, OWN_FIELDS[i], fy_member(written, OWN_FIELDS[i]));
        else if (i < NEVER_INHERITED || json_object_get(written, OWN_FIELDS[i]))
            json_object_del(whole, OWN_FIELDS[i]);
    }
    return (fy_resolution){whole, template.version};
}

fy_resolution fy_resolve_template(fy_session *session, fy_problem *problem, const json_t *written,
                                  const char *saved_as) {
    return resolve(&(resolving){session, problem, saved_as}, written);
}
