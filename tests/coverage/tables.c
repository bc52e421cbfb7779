#include "tests/coverage/tables.h"

static const double failing = 0.92, sound = 0.93;

static const char *const kind_names[KINDS] = {
    [HOLDS] = "holds", [LITTLE] = "little data", [VIOLATED] = "violated", [PATCHY] = "patchy"};

static void print_variant(const char *variant) {
    fputs(*variant ? "`" : "default", stdout);
    for (const char *c = variant; *c; c++)
        if (*c != '\'')
            putchar(*c);
    fputs(*variant ? "`" : "", stdout);
}

static void print_range(const findings *found, situation_kind kind, situation_kind or_kind) {
    double least = NAN, most = NAN;
    for (size_t s = 0; s < found->situations; s++)
        if (found->of->situations[s].kind == kind || found->of->situations[s].kind == or_kind) {
            least = fmin(least, round(100 * first_run(found->cells[s])->covered));
            most = fmax(most, round(100 * first_run(found->cells[s])->covered));
        }
    if (least < most)
        printf(" %.0f–%.0f |", least, most);
    else
        printf(isnan(least) ? " |" : " %.0f |", least);
}

void print_summary(const findings *all, size_t n) {
    puts("## Summary\n\nCoverage (%) of the first interval that is listed for each quantity below, which is "
         "the one to use.\n\n"
         "| method | quantity | request | assumptions hold | little data | violated or patchy | recommended "
         "|\n"
         "| --- | --- | --- | --: | --: | --: | --- |");
    for (const findings *found = all; found < all + n; found++) {
        if (found->of->is_risk)
            continue;
        printf("| %s `%s` | `%s` | ", found->of->path, found->of->method, found->of->quantity);
        print_variant(found->of->variants[0]);
        fputs(" |", stdout);
        print_range(found, HOLDS, HOLDS);
        print_range(found, LITTLE, LITTLE);
        print_range(found, VIOLATED, PATCHY);
        printf(" %s |\n", found->method->recommended ? "yes" : "no");
    }
}

/* A warning that names another interval is silent once that is used, so only variants that draw it count. */
static void print_firing(const findings *found, size_t w, double least, double most) {
    double sum = 0, cells = 0;
    for (size_t v = 0; v < found->variants; v++) {
        bool draws_it = false;
        for (size_t s = 0; s < found->situations; s++)
            draws_it |= found->cells[s][v].warned[w] > 0;
        for (size_t s = 0; s < found->situations && draws_it; s++) {
            const cell *one = &found->cells[s][v];
            if (was_run(one) && one->covered >= least && one->covered < most) {
                sum += one->warned[w];
                cells++;
            }
        }
    }
    printf(cells > 0 ? " %.0f (%.0f) |" : " |", 100 * sum / cells, cells);
}

void print_warnings(const findings *all, size_t n) {
    puts("\n## Warnings\n\nThe share (%) of answers that carry a warning, averaged over the cells in which "
         "the interval fails "
         "(covers under 92%) and over those in which it is sound (93% or more). The number of cells is in "
         "brackets.\n\n"
         "| method | quantity | warning | when it fails | when it is sound |\n| --- | --- | --- | --: | --: "
         "|");
    for (const findings *found = all; found < all + n; found++)
        for (size_t w = 0; w < MOST_WATCHED && found->of->watched[w] && !found->of->is_risk; w++) {
            printf("| %s `%s` | `%s` | `%s` |", found->of->path, found->of->method, found->of->quantity,
                   found->of->watched[w]);
            print_firing(found, w, 0, failing);
            print_firing(found, w, sound, INFINITY);
            putchar('\n');
        }
}

static void print_cell(const findings *found, size_t s, size_t v) {
    const study *of = found->of;
    const cell *one = &found->cells[s][v];
    if (one == first_run(found->cells[s]))
        printf("| %s: %s | ", kind_names[of->situations[s].kind], of->situations[s].words);
    else
        fputs("| | ", stdout);
    print_variant(of->variants[v]);
    if (of->is_risk) {
        printf(" | %.1f |", 100 * one->too_high);
    } else {
        printf(one->covered < failing ? " | %+.1f | **%.1f** |" : " | %+.1f | %.1f |", 100 * one->bias,
               100 * one->covered);
        printf(" %.1f | %.1f |", 100 * one->too_low, 100 * one->too_high);
        printf(isfinite(one->width) ? " %.0f |" : " ∞ |", 100 * one->width);
    }
    printf(" %.1f |", 100 * one->refused);
    for (size_t w = 0; w < MOST_WATCHED && of->watched[w]; w++)
        printf(" %.0f |", 100 * one->warned[w]);
    putchar('\n');
}

void print_cells(const findings *all, size_t n) {
    puts("\n## Every cell");
    for (const findings *found = all; found < all + n; found++) {
        const study *of = found->of;
        printf("\n### %s `%s`: `%s`\n\n| situation | request | %s | refused |", of->path, of->method,
               of->quantity,
               of->is_risk ? "passes the limit" : "bias | coverage | too low | too high | width");
        size_t columns = of->is_risk ? 2 : 6;
        for (size_t w = 0; w < MOST_WATCHED && of->watched[w]; w++, columns++)
            printf(" `%s` |", of->watched[w]);
        fputs("\n| --- | --- |", stdout);
        while (columns--)
            fputs(" --: |", stdout);
        putchar('\n');
        for (size_t s = 0; s < found->situations; s++)
            for (size_t v = 0; v < found->variants; v++)
                if (was_run(&found->cells[s][v]))
                    print_cell(found, s, v);
    }
}
