#include "api/declare.h"
#include "server/cli/commands.h"
#include "server/import/options.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { BAR = 40, PIECE = 65536 };

/* The bar is cleared when full, so that the answer or the faults start on a clean line. */
static void draw_bar(double done) {
    static int shown = -1;
    int percent = (int)(100 * done);
    if (percent == shown)
        return;
    shown = percent;
    char bar[BAR + 1] = "";
    memset(bar, ' ', BAR);
    memset(bar, '#', (size_t)(done * BAR));
    if (percent < 100)
        fprintf(stderr, "\r[%s] %2d%%", bar, percent);
    else
        fputs("\r\033[K", stderr);
}

static bool refuse_file(fy_call *call, const char *path) {
    return fy_fail(&call->problem, 400, "Cannot read %s: %s.", path, strerror(errno));
}

/* A pipe can be read only once, and an import reads more often. */
static bool spool(fy_call *call, int pipe, const char *path) {
    char *piece = fy_alloc_unset(&call->arena, PIECE, 1);
    call->upload = fy_open_spool(&call->problem);
    while (call->upload >= 0 && call->body_size <= call->service->settings.max_import) {
        ssize_t size = read(pipe, piece, PIECE);
        if (size <= 0)
            return size == 0 || refuse_file(call, path);
        if (!fy_write_spool(&call->problem, call->upload, piece, (size_t)size))
            return false;
        call->body_size += (size_t)size;
    }
    return !call->problem.status;
}

static void attach(fy_call *call, int file, const char *path) {
    struct stat facts;
    if (fstat(file, &facts) == 0 && S_ISREG(facts.st_mode)) {
        call->upload = file;
        call->body_size = (size_t)facts.st_size;
    } else {
        spool(call, file, path);
        close(file);
    }
    if (call->body_size > call->service->settings.max_import)
        fy_fail(&call->problem, 413, "The file is over %zu bytes. Raise that limit with --max-import.",
                call->service->settings.max_import);
}

static int send_file(fy_service *service, fy_arguments *arguments, int file) {
    fy_arena *arena = &arguments->arena;
    const char *path = arguments->words[1], *name = fy_argument(arguments, "name");
    if (!name && !fy_same(path, "-"))
        name = basename(path);
    const char *route = fy_format(arena, "/records/%s%s%s", fy_url_encoded(arena, arguments->words[0]),
                                  name ? "/" : "", name ? fy_url_encoded(arena, name) : "");
    fy_call call;
    fy_start_local_call(&call, service, name ? "PUT" : "POST", route);
    for (size_t i = 0; i < arguments->options.n; i++) {
        fy_pair option = arguments->options.rows[i];
        if (!fy_is_plain_text(option.value, strlen(option.value)))
            fy_fail(&call.problem, 400, "--%s must be UTF-8 with no control characters.", option.name);
        if (!fy_same(option.name, "name"))
            fy_add_pair(&call.arena, &call.options, option.name, option.value);
    }
    attach(&call, file, path);
    call.show_progress = isatty(STDERR_FILENO) ? draw_bar : NULL;
    return fy_finish_local_call(&call);
}

static int import(fy_arguments *arguments) {
    const char *path = arguments->words[1];
    int file = fy_same(path, "-") ? dup(STDIN_FILENO) : open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        fprintf(stderr, "fyke: Cannot read %s: %s.\n", path, strerror(errno));
        return FY_EXIT_FAILED;
    }
    fy_service *service = fy_open_ready_service(&arguments->settings);
    if (!service) {
        close(file);
        return FY_EXIT_FAILED;
    }
    int status = send_file(service, arguments, file);
    fy_close_service(service);
    return status;
}

const fy_command fy_import_command = {
    .name = "import",
    .usage = "KIND FILE [--name NAME] [--map FIELD:COLUMN] [--unit FIELD:UNIT] [--dry-run] …",
    .summary = "Store a file of records (CSV, TSV, .xlsx, .xls, dBase, JSON or a zip); - is standard input",
    .help =
        "KIND is trawls, index-nets, catches, fish, landings, strata, stockings or at-age. The file is "
        "stored\nfor --agency under its own name, or --name, in place of any earlier file of that "
        "name.\nKIND is bundles for a FishNet 2 archive, a DATRAS exchange file, Lowestoft files or an ASAP "
        "file.\n\n  --map count:NUM          this field is that column; several for sample are joined\n  "
        "--set waterbody:Erie     a value for every row\n  --unit area:km2          a field's unit, where "
        "the header has none\n  --keep COLUMN:VALUE      read only such rows; --skip leaves them out\n  "
        "--missing -9             stands for an unknown value\n  --empty-species 98       means that nothing "
        "was caught\n  --recode mature:ripe:y   what a code stands for\n  --unit-from length:CODE  a column "
        "that gives each row's unit\n  --across age             a wide table: its headers give this field, "
        "and its cells --cells count\n  --ignore Notes           a column that is not part of that table, "
        "and draws no warning\n  --like NAME              the options of an earlier file\n  --visibility "
        "agency      hide the records from other agencies. A replacement stays hidden\n                      "
        "     unless it has --visibility shared\n  --dry-run                the same answer, and nothing "
        "stored\n\nWhere the file leaves it open: --sheet NAME, --header LINE, --date-order "
        "mdy|dmy|ymd|serial,\n--century 1900, --decimal , --encoding cp850, --uneven-rows accept, --negative "
        "keep,\n--plus-ages accept|group, --format fn2|datras|lowestoft|asap, --as trawls|index-nets.",
    .fewest_words = 2,
    .most_words = 2,
    .options = NAMES(FY_IMPORT_OPTIONS, "name"),
    .switches = NAMES("dry_run"),
    .run = import,
};
