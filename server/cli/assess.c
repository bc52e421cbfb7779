#include "api/declare.h"
#include "api/json/reader.h"
#include "server/cli/commands.h"
#include "server/cli/from_template.h"
#include "server/jobs/assessments.h"
#include "server/jobs/runners.h"
#include "server/jobs/runs.h"

#include <errno.h>
#include <math.h>

static void print_error(const fy_run *run) {
    const json_t *error = fy_reread_json(run->error), *faults = fy_member(error, "errors");
    fprintf(stderr, "fyke: run %s failed. %s\n", run->id, json_string_value(fy_member(error, "detail")));
    for (size_t i = 0; i < json_array_size(faults); i++) {
        const json_t *fault = json_array_get(faults, i);
        const char *pointer = json_string_value(fy_member(fault, "pointer"));
        bool has_place = pointer && *pointer;
        fprintf(stderr, "fyke: %s%s%s\n", has_place ? pointer : "", has_place ? ": " : "",
                json_string_value(fy_member(fault, "detail")));
    }
}

typedef struct {
    fy_call call;
    bool succeeded, prints_run;
    const char *run_id;
} order;

static void stop_runners(void *runners) {
    fy_stop_runners(runners);
}

/* The run goes through the queue like any other, so a daemon may take it first, or take it over. */
static void see_it_run(void *data) {
    order *self = data;
    fy_call *call = &self->call;
    const json_t *id = fy_member(fy_reread_json(fy_text_string(&call->answer)), "id");
    fy_run run;
    if (!fy_load_run(&call->session, fy_format(&call->arena, "%.0f", json_number_value(id)), &run))
        return;
    fy_runners *runners = fy_start_runners(call->service, run.id);
    fy_defer(&call->arena, stop_runners, runners);
    if (!runners || !fy_wait_for_run(&call->session, &run, (fy_deadline){INFINITY}))
        return;
    fy_text text = {&call->arena};
    self->run_id = run.id;
    if (self->prints_run)
        fy_write_run(&text, NULL, &run);
    self->succeeded = (!text.size || (puts(fy_text_string(&text)) >= 0 && fflush(stdout) == 0)) && !run.error;
    if (run.error)
        print_error(&run);
}

static void act_as_owner(fy_call *call) {
    const char *agency = NULL;
    if (fy_find_owner(&call->session, call->names[0], &agency) && agency)
        call->caller = fy_operator(agency);
    fy_roll_back(&call->session);
}

static bool write_file(const char *path, const fy_text *text) {
    FILE *file = fy_same(path, "-") ? stdout : fopen(path, "we");
    bool written = file && fwrite(text->data, 1, text->size, file) == text->size;
    written = file && (file == stdout ? fflush(file) : fclose(file)) == 0 && written;
    if (!written)
        fprintf(stderr, "fyke: Cannot write %s: %s.\n", path, strerror(errno));
    return written;
}

static bool save_report(order *self, const char *path) {
    fy_call call;
    fy_start_local_call(&call, self->call.service, "GET",
                        fy_format(&self->call.arena, "/runs/%s/report", self->run_id));
    call.caller = self->call.caller;
    if (!call.problem.status)
        fy_handle_call(&call);
    fy_print_problem(&call.problem);
    bool saved = !call.problem.status && write_file(path, &call.answer);
    if (saved && !fy_same(path, "-"))
        fprintf(stderr, "fyke: The report of run %s is in %s.\n", self->run_id, path);
    fy_end_call(&call);
    return saved;
}

static int assess(fy_arguments *arguments) {
    const char *report = fy_argument(arguments, "report");
    if (fy_argument(arguments, "value") && !fy_argument(arguments, "template")) {
        fputs("fyke: --value gives a parameter of a template, so it needs --template.\n", stderr);
        return FY_EXIT_USAGE;
    }
    fy_service *service = fy_open_ready_service(&arguments->settings);
    if (!service)
        return FY_EXIT_FAILED;
    if (fy_argument(arguments, "template") && !fy_save_from_template(service, arguments)) {
        fy_close_service(service);
        return FY_EXIT_FAILED;
    }
    fy_arena *arena = &arguments->arena;
    order self = {.prints_run = !report};
    fy_call *call = &self.call;
    fy_start_local_call(call, service, "POST",
                        fy_format(arena, "/assessments/%s/runs", fy_url_encoded(arena, arguments->words[0])));
    if (!call->problem.status)
        act_as_owner(call);
    if (!call->problem.status)
        fy_handle_call(call);
    if (!call->problem.status)
        fy_within_call(call, see_it_run, &self);
    fy_print_problem(&call->problem);
    fy_roll_back(&call->session);
    self.succeeded = self.succeeded && (!report || save_report(&self, report));
    fy_end_call(call);
    fy_close_service(service);
    return self.succeeded ? 0 : FY_EXIT_FAILED;
}

const fy_command fy_assess_command = {
    .name = "assess",
    .usage = "NAME [--template TEMPLATE --value PARAMETER=VALUE …] [--report FILE]",
    .summary = "Run a saved assessment, and print the run as JSON or write its report",
    .help = "It runs as the agency that owns it, whether or not a daemon is up. The exit status is 1 if it "
            "fails.\n\n"
            "  --template lake-survey   first save NAME from this template, for --agency\n"
            "  --value year=2025        a parameter of the template; repeat a parameter to give a list\n"
            "  --report report.html     write the run's report in place of its JSON; - is standard output",
    .options = NAMES("template", "value", "report"),
    .fewest_words = 1,
    .most_words = 1,
    .run = assess,
};
