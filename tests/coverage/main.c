/* Measures how often the intervals hold a known truth. Prints Markdown, and fails if a promise is broken. */
#include "api/json/reader.h"
#include "tests/coverage/promises.h"
#include "tests/coverage/tables.h"

#include <stdlib.h>
#include <unistd.h>

enum { MOST_STUDIES = 128, MOST_TRIALS = 1000000, PROMISE_BROKEN = 3 };

static const char usage[] = "usage: coverage [-n TRIALS] [-s SEED] [-p] [NAME...]\n"
                            "  NAME  an endpoint or a method: catchcurve, poisson, quota/projection\n"
                            "  -p    only the cells that carry a promise\n";

typedef struct {
    fy_arena arena;
    plan how;
    char **names; /* ends with NULL */
    int failures;
} job;

static bool is_chosen(job *run, const study *of) {
    for (char **name = run->names; *name; name++)
        if (fy_same(*name, of->path + 1) || fy_same(*name, of->method) ||
            fy_same(*name, fy_format(&run->arena, "%s/%s", of->path + 1, of->method)))
            return true;
    return !*run->names;
}

static void run_studies(void *data) {
    static const study *const subjects[] = {survey_studies,       harvest_studies,
                                            stock_studies,        catch_curve_studies,
                                            mortality_studies,    marking_studies,
                                            growth_studies,       lake_survey_studies,
                                            comparison_studies,   quota_studies,
                                            harvest_rule_studies, catch_at_age_studies,
                                            state_space_studies,  NULL};
    job *run = data;
    const study *studies[MOST_STUDIES + 1] = {0};
    size_t listed = 0, n = 0;
    for (const study *const *subject = subjects; *subject; subject++)
        for (const study *of = *subject; of->path && listed < MOST_STUDIES; of++)
            studies[listed++] = of;
    if (!*run->names)
        run->failures = check_completeness(&run->arena, studies);
    findings *all = fy_alloc(&run->arena, listed, sizeof *all);
    for (size_t i = 0; i < listed; i++)
        if (is_chosen(run, studies[i])) {
            if (!studies[i]->same_fits)
                measure(studies[i], &run->how, &all[n]);
            run->failures += check_findings(&run->arena, &all[n++]);
        }
    if (n == 0) {
        fprintf(stderr, "No study has that name.\n%s", usage);
        exit(2);
    }
    if (!*run->names && !run->how.promises_only) {
        print_summary(all, n);
        print_warnings(all, n);
    }
    print_cells(all, n);
}

int main(int argc, char **argv) {
    job run = {.how = {.trials = 2000, .seed = 1}};
    for (int option; (option = getopt(argc, argv, "n:s:p")) != -1;) {
        if (option == 'n')
            run.how.trials = strtoul(optarg, NULL, 10);
        if (option == 's')
            run.how.seed = strtoul(optarg, NULL, 10);
        run.how.promises_only |= option == 'p';
        if (option == '?' || run.how.trials < 1 || run.how.trials > MOST_TRIALS) {
            fputs(usage, stderr);
            return 2;
        }
    }
    run.names = argv + optind;
    fy_api_init();
    bool finished = fy_within_arena(&run.arena, run_studies, &run);
    fy_arena_drop(&run.arena);
    return !finished ? 2 : run.failures > 0 ? PROMISE_BROKEN : 0;
}
