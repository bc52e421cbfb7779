/* The daemon, with the examples loaded. examples/README.md gives the rules by which their files are named. */
#include "api/records/kinds.h"
#include "server/assets.h"
#include "server/cli/commands.h"
#include "server/log.h"
#include "server/store/cluster_files.h"

static const char FOLDER[] = "examples/", AGENCY[] = "examples";

static bool is_example(const fy_asset *asset, const char *ending) {
    return strncmp(asset->name, FOLDER, strlen(FOLDER)) == 0 && fy_same(strrchr(asset->name, '.'), ending);
}

static void start(fy_call *call, fy_service *service, const char *verb, const char *path) {
    fy_start_local_call(call, service, verb, path);
    call->caller = fy_operator(AGENCY);
}

/* The HTTP status. A failure other than `expected` is printed. */
static int finish(fy_call *call, int expected) {
    if (!call->problem.status)
        fy_handle_call(call);
    int status = call->problem.status ? call->problem.status : call->status;
    if (call->problem.status && status != expected) {
        fy_log("error", "The demo's %s %s failed.", call->verb, call->path);
        fy_print_problem(&call->problem);
    }
    fy_end_call(call);
    return status;
}

/* "examples/bloater/fish-trawl.csv" is "bloater-fish-trawl", and "examples/bloater/assessment.json"
 * "bloater". */
static const char *name_of(fy_arena *arena, const fy_asset *asset) {
    const char *folder = asset->name + strlen(FOLDER), *file = strchr(folder, '/') + 1;
    int folder_size = (int)(file - folder) - 1, file_size = (int)(strrchr(file, '.') - file);
    if (fy_same(file, "assessment.json"))
        return fy_format(arena, "%.*s", folder_size, folder);
    return fy_format(arena, "%.*s-%.*s", folder_size, folder, file_size, file);
}

static bool import(fy_service *service, fy_arena *arena, const fy_asset *asset) {
    const char *file = strrchr(asset->name, '/') + 1, *kind = "";
    for (const fy_record_kind *each = fy_record_kinds; each->name; each++)
        if (strncmp(file, each->name, strlen(each->name)) == 0)
            kind = each->name;
    fy_call call;
    start(&call, service, "PUT", fy_format(arena, "/records/%s/%s.csv", kind, name_of(arena, asset)));
    call.upload = fy_open_spool(&call.problem);
    call.body_size = fy_asset_size(asset);
    if (call.upload >= 0)
        fy_write_spool(&call.problem, call.upload, asset->data, call.body_size);
    return finish(&call, 0) < 300;
}

/* An assessment that is there already is left as its users have made it. */
static bool save_and_run(fy_service *service, fy_arena *arena, const fy_asset *asset) {
    const char *path = fy_format(arena, "/assessments/%s", name_of(arena, asset));
    fy_call call;
    start(&call, service, "GET", path);
    int found = finish(&call, 404);
    if (found != 404)
        return found == 200;
    start(&call, service, "PUT", path);
    call.body = asset->data;
    call.body_size = fy_asset_size(asset);
    if (finish(&call, 0) >= 300)
        return false;
    start(&call, service, "POST", fy_format(arena, "%s/runs", path));
    fy_add_pair(&call.arena, &call.headers, "Prefer", "wait=60");
    return finish(&call, 0) < 300;
}

/* Simulated fish must never turn up in a real assessment, nor real records be read with no token. */
static bool is_fit_for_a_demo(fy_service *service, fy_arena *arena) {
    fy_caller caller = fy_operator(AGENCY);
    fy_problem problem = {arena};
    fy_session session = {service->pool, &problem, &caller, &(fy_deadline){INFINITY}};
    const PGresult *fit = FY_QUERY(&session, "SELECT 1 FROM store WHERE revision = 0 OR EXISTS (SELECT FROM "
                                             "file_versions WHERE own AND added = 1)");
    fy_roll_back(&session);
    fy_print_problem(&problem);
    if (fit && PQntuples(fit) == 0)
        fy_log("error",
               "This database holds records that the examples must not be mixed with. Use `fyke serve` "
               "for it, and give the demo another --data-dir or --database, or neither.");
    return fit && PQntuples(fit) == 1;
}

static bool load_examples(fy_service *service) {
    fy_arena arena = {0};
    bool sound = is_fit_for_a_demo(service, &arena);
    for (const fy_asset *asset = fy_assets; sound && asset->name; asset++)
        sound = !is_example(asset, ".csv") || import(service, &arena, asset);
    for (const fy_asset *asset = fy_assets; sound && asset->name; asset++)
        sound = !is_example(asset, ".json") || save_and_run(service, &arena, asset);
    fy_arena_drop(&arena);
    return sound;
}

static int demo(fy_arguments *arguments) {
    fy_settings *settings = &arguments->settings;
    if (!settings->data_dir)
        settings->data_dir = fy_format(&arguments->arena, "%s-demo", fy_default_data_dir(&arguments->arena));
    if (!settings->anonymous)
        settings->anonymous = "read";
    settings->agency = AGENCY;
    return fy_serve(settings, load_examples);
}

const fy_command fy_demo_command = {
    .name = "demo",
    .usage = "[FLAGS]",
    .summary = "The daemon with the examples loaded, and readable without a token",
    .help =
        "Its data are kept apart from serve's, in ~/.local/share/fyke-demo, or /var/lib/fyke-demo for root.\n"
        "The token that it prints is of the agency \"examples\", which owns them.",
    .run = demo,
};
