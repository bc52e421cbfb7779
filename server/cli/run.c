#include "server/cli/commands.h"

#include <errno.h>

enum { PIECE = 65536 };

static bool read_request(fy_call *call, const char *name) {
    FILE *file = fy_same(name, "-") ? stdin : fopen(name, "rbe");
    if (!file)
        return fy_fail(&call->problem, 400, "Cannot read %s: %s.", name, strerror(errno));
    fy_text body = {&call->arena};
    size_t most = call->service->settings.max_body;
    for (size_t got = PIECE; got == PIECE && body.size <= most; body.size += got)
        got = fread(fy_text_room(&body, PIECE), 1, PIECE, file);
    if (ferror(file))
        fy_fail(&call->problem, 400, "Cannot read %s: %s.", name, strerror(errno));
    fclose(file);
    call->body = body.data;
    call->body_size = body.size;
    return body.size <= most ||
           fy_fail(&call->problem, 413, "The request is over %zu bytes. Raise that limit with --max-body.",
                   most);
}

/* The problem too goes to standard output, as JSON, so that a script reads what it would over HTTP. */
static int run(fy_arguments *arguments) {
    arguments->settings.no_store = true;
    fy_service *service = fy_open_service(&arguments->settings);
    if (!service)
        return FY_EXIT_FAILED;
    const char *path = arguments->words[0];
    fy_call call;
    fy_start_local_call(&call, service, "POST",
                        *path == '/' ? path : fy_format(&arguments->arena, "/%s", path));
    if (!call.problem.status && read_request(&call, arguments->words[1]) && !call.problem.status)
        fy_handle_call(&call);
    fy_settle_call(&call);
    bool failed = puts(fy_text_string(&call.answer)) < 0 || fflush(stdout) != 0 || call.problem.status;
    fy_end_call(&call);
    fy_close_service(service);
    return failed ? FY_EXIT_FAILED : 0;
}

const fy_command fy_run_command = {
    .name = "run",
    .usage = "PATH REQUEST.json",
    .summary = "One inline analysis or /assess, with no server or database; - is standard input",
    .help = "PATH is an endpoint, such as /catchcurve. The answer or the problem is printed as JSON.",
    .fewest_words = 2,
    .most_words = 2,
    .run = run,
};
