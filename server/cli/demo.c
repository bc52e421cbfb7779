/* The daemon, with the examples loaded. */
#include "server/cli/commands.h"
#include "server/cli/examples.h"
#include "server/log.h"
#include "server/store/cluster_files.h"

/* Simulated fish must never turn up in a real assessment, nor real records be read with no token. */
static bool is_fit_for_a_demo(fy_service *service, fy_arena *arena) {
    fy_caller caller = fy_operator(FY_EXAMPLES_AGENCY);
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
    bool sound = is_fit_for_a_demo(service, &arena) && fy_load_examples(service, &arena);
    fy_arena_drop(&arena);
    return sound;
}

static int demo(fy_arguments *arguments) {
    fy_settings *settings = &arguments->settings;
    if (!settings->data_dir)
        settings->data_dir = fy_format(&arguments->arena, "%s-demo", fy_default_data_dir(&arguments->arena));
    if (!settings->anonymous)
        settings->anonymous = "read";
    settings->agency = FY_EXAMPLES_AGENCY;
    return fy_serve(settings, load_examples);
}

const fy_command fy_demo_command = {
    .name = "demo",
    .usage = "[FLAGS]",
    .summary = "The daemon with the examples loaded, and readable without a token",
    .help =
        "Its data are kept apart from serve's, in ~/.local/share/fyke-demo, or /var/lib/fyke-demo for root.\n"
        "The token that it prints is of the agency \"examples\", which owns the assessments.",
    .run = demo,
};
