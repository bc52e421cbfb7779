#include "server/cli/examples.h"

#include "api/records/kinds.h"
#include "server/assets.h"
#include "server/http/routes.h"
#include "server/log.h"

#include <fnmatch.h>
#include <stdio.h>

typedef struct {
    fy_service *service;
    fy_arena *arena;
    bool sound; /* after a failure, nothing more is tried */
} loader;

static bool matches(const fy_asset *asset, const char *pattern) {
    return fnmatch(pattern, asset->name, FNM_PATHNAME) == 0;
}

/* The first cell of a query with one parameter, as this agency sees the store; NULL if there is none. */
static const char *look_up(loader *self, const char *agency, const char *sql, const char *parameter) {
    fy_caller caller = fy_operator(agency);
    fy_problem problem = {self->arena};
    fy_session session = {self->service->pool, &problem, &caller, &(fy_deadline){INFINITY}};
    const PGresult *found = FY_QUERY(&session, sql, parameter);
    fy_roll_back(&session);
    fy_print_problem(&problem);
    self->sound &= found != NULL;
    return found && PQntuples(found) ? PQgetvalue(found, 0, 0) : NULL;
}

static void start(const loader *self, fy_call *call, const char *agency, const char *verb, const char *path) {
    fy_start_local_call(call, self->service, verb, path);
    call->caller = fy_operator(agency);
}

static void finish(loader *self, fy_call *call) {
    if (self->sound && !call->problem.status)
        fy_handle_call(call);
    if (call->problem.status) {
        fy_log("error", "The demo's %s %s failed.", call->verb, call->path);
        fy_print_problem(&call->problem);
        self->sound = false;
    }
    fy_end_call(call);
}

static void send_json(loader *self, const char *verb, const char *path, const char *body, size_t size) {
    fy_call call;
    start(self, &call, FY_EXAMPLES_AGENCY, verb, path);
    fy_add_pair(&call.arena, &call.headers, "Prefer", "wait=60");
    call.body = body;
    call.body_size = size;
    finish(self, &call);
}

static void add_options(fy_call *call, const char *query) {
    while (*query) {
        size_t size = strcspn(++query, "&"), name_size = strcspn(query, "=&");
        size_t before_value = name_size + (name_size < size);
        fy_add_pair(&call->arena, &call->options, fy_copy_text(&call->arena, query, name_size),
                    fy_url_decoded(&call->arena, query + before_value, size - before_value));
        query += size;
    }
}

/* `target` is the path of the file in the store, with any options. */
static void import(loader *self, const char *agency, const char *target, const fy_asset *asset) {
    const char *path = fy_copy_text(self->arena, target, strcspn(target, "?"));
    if (look_up(self, agency,
                "SELECT 1 FROM file_versions WHERE own AND format('/records/%s/%s', kind, name) = $1", path))
        return;
    fy_call call;
    start(self, &call, agency, "PUT", path);
    add_options(&call, target + strlen(path));
    call.upload = fy_open_spool(&call.problem);
    call.body_size = fy_asset_size(asset);
    if (call.upload >= 0)
        fy_write_spool(&call.problem, call.upload, asset->data, call.body_size);
    finish(self, &call);
}

/* "bloater", of "examples/bloater/fish.csv". */
static const char *folder_of(fy_arena *arena, const fy_asset *asset) {
    const char *folder = strchr(asset->name, '/') + 1;
    return fy_copy_text(arena, folder, strcspn(folder, "/"));
}

/* "fish", of the same. */
static const char *stem_of(fy_arena *arena, const fy_asset *asset) {
    const char *file = strrchr(asset->name, '/') + 1;
    return fy_copy_text(arena, file, strcspn(file, "."));
}

static void import_by_name(loader *self, const fy_asset *asset) {
    const char *stem = stem_of(self->arena, asset), *kind = "";
    for (const fy_record_kind *each = fy_record_kinds; each->name; each++)
        if (strncmp(stem, each->name, strlen(each->name)) == 0)
            kind = each->name;
    import(self, FY_EXAMPLES_AGENCY,
           fy_format(self->arena, "/records/%s/%s-%s.csv", kind, folder_of(self->arena, asset), stem), asset);
}

static void import_listed(loader *self, const fy_asset *list) {
    const char *folder = folder_of(self->arena, list);
    char *lines = fy_copy_text(self->arena, list->data, fy_asset_size(list)), *rest = NULL;
    for (const char *line = strtok_r(lines, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        char agency[64], file[128], target[1024];
        if (*line == '#' || sscanf(line, "%63s %127s %1023s", agency, file, target) != 3)
            continue;
        const char *name = fy_format(self->arena, "examples/%s/%s", folder, file);
        for (const fy_asset *asset = fy_assets; asset->name; asset++)
            if (fy_same(asset->name, name))
                import(self, agency, target, asset);
    }
}

/* An example with decisions has its run adopted. The last decision is the one that had this run's advice. */
static void decide(loader *self, const char *name) {
    fy_arena *arena = self->arena;
    const char *pattern = fy_format(arena, "examples/%s/decisions/*.json", name);
    const char *run = look_up(self, FY_EXAMPLES_AGENCY,
                              "SELECT r.id FROM runs r JOIN assessments a ON a.id = r.assessment "
                              "WHERE a.name = $1 AND r.status = 'succeeded'",
                              name);
    for (const fy_asset *asset = fy_assets; run && asset->name; asset++) {
        if (!matches(asset, pattern))
            continue;
        const char *body = fy_copy_text(arena, asset->data, fy_asset_size(asset));
        if (!asset[1].name || !matches(asset + 1, pattern)) {
            send_json(self, "POST", fy_format(arena, "/runs/%s/adopt", run), NULL, 0);
            body = fy_format(arena, "{\"run\": %s, %s", run, body + strspn(body, "{"));
        }
        send_json(self, "PUT", fy_format(arena, "/assessments/%s/decisions/%s", name, stem_of(arena, asset)),
                  body, strlen(body));
    }
}

static void save_and_run(loader *self, const fy_asset *asset) {
    fy_arena *arena = self->arena;
    const char *name = folder_of(arena, asset), *stem = stem_of(arena, asset);
    if (!fy_same(stem, "assessment"))
        name = fy_format(arena, "%s-%s", name, stem);
    if (look_up(self, FY_EXAMPLES_AGENCY, "SELECT 1 FROM assessments WHERE name = $1", name))
        return;
    send_json(self, "PUT", fy_format(arena, "/assessments/%s", name), asset->data, fy_asset_size(asset));
    send_json(self, "POST", fy_format(arena, "/assessments/%s/runs", name), NULL, 0);
    decide(self, name);
}

static void load_each(loader *self, const char *pattern, void (*load)(loader *self, const fy_asset *asset)) {
    for (const fy_asset *asset = fy_assets; self->sound && asset->name; asset++)
        if (matches(asset, pattern))
            load(self, asset);
}

bool fy_load_examples(fy_service *service, fy_arena *arena) {
    loader self = {service, arena, true};
    load_each(&self, "examples/*/*.csv", import_by_name);
    load_each(&self, "examples/*/imports.txt", import_listed);
    load_each(&self, "examples/*/*.json", save_and_run);
    return self.sound;
}
