#include "api/declare.h"
#include "api/json/writer.h"
#include "server/cli/commands.h"

static int create(fy_service *service, const fy_arguments *arguments) {
    fy_call call;
    fy_start_local_call(&call, service, "POST", "/tokens");
    fy_text body = {&call.arena};
    fy_open_object(&body, NULL);
    fy_write_string(&body, "agency", fy_argument(arguments, "agency"));
    fy_write_string(&body, "role", fy_argument(arguments, "role"));
    fy_write_string(&body, "note", fy_argument(arguments, "note"));
    fy_close_object(&body);
    call.body = body.data;
    call.body_size = body.size;
    return fy_finish_local_call(&call);
}

static int call_route(fy_service *service, const char *verb, const char *path) {
    fy_call call;
    fy_start_local_call(&call, service, verb, path);
    return fy_finish_local_call(&call);
}

#define USAGE "create --agency NAME --role reader|writer|admin [--note TEXT] | list | revoke ID"

static int token(fy_arguments *arguments) {
    const char *action = arguments->words[0], *id = arguments->words[1];
    if (id ? !fy_same(action, "revoke") : !fy_same(action, "create") && !fy_same(action, "list")) {
        fputs("Usage: fyke token " USAGE "\n", stderr);
        return FY_EXIT_USAGE;
    }
    fy_service *service = fy_open_ready_service(&arguments->settings);
    if (!service)
        return FY_EXIT_FAILED;
    fy_arena *arena = &arguments->arena;
    int status = id ? call_route(service, "DELETE", fy_format(arena, "/tokens/%s", fy_url_encoded(arena, id)))
                 : fy_same(action, "list") ? call_route(service, "GET", "/tokens")
                                           : create(service, arguments);
    fy_close_service(service);
    return status;
}

const fy_command fy_token_command = {
    .name = "token",
    .usage = USAGE,
    .summary = "Make, list or revoke bearer tokens",
    .help = "A new token is shown once: only its hash is kept.",
    .fewest_words = 1,
    .most_words = 2,
    .options = NAMES("agency", "role", "note"),
    .run = token,
};
