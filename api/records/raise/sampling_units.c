#include "api/records/raise/sampling_units.h"

/* One line may be a tow, a fish and a tag's first capture. */
typedef enum { SAMPLE, ROW, MARKED } unit_kind;

static const char *text_of(const fy_record *record, fy_column column) {
    const fy_code *code = fy_code_of(record, column);
    return code ? code->text : "";
}

static const char *pool_of(fy_arena *arena, const fy_record *record, unit_kind kind) {
    const char *water = text_of(record, FY_COL_waterbody), *agency = text_of(record, FY_COL_agency);
    double year = fy_number(record, FY_COL_year);
    if (kind == MARKED && fy_mark_on(record, FY_COL_tag))
        return fy_format(arena, "tagged\t%s\t%s", water, text_of(record, FY_COL_species));
    if (kind == SAMPLE)
        return fy_format(arena, "%s\t%s\t%s\t%s\t%.0f\t%s", record->file->kind->name, agency, water,
                         text_of(record, FY_COL_survey), year, text_of(record, FY_COL_stratum));
    /* Redrawing keeps the number that was aged, and the number that was not. */
    return fy_format(arena, "%s\t%s\t%s\t%s\t%.0f\t%s",
                     kind == MARKED                            ? "untagged"
                     : fy_given(fy_number(record, FY_COL_age)) ? "aged"
                                                               : "unaged",
                     agency, water, text_of(record, FY_COL_survey), year, text_of(record, FY_COL_species));
}

static int unit_of(fy_unit_list *list, const fy_record *record, unit_kind kind, double size) {
    if (!list || size <= 0)
        return FY_NO_UNIT;
    fy_subset *subset = list->subset;
    fy_arena *arena = list->places.arena;
    double *place = fy_tally_at(&list->places, record->file->id, record->line, kind);
    if (*place > 0)
        return (int)*place - 1;
    fy_arena_mark mark = fy_mark(arena);
    const char *pool = pool_of(arena, record, kind);
    if (subset->units.n && fy_same(pool, subset->units.rows[subset->units.n - 1].pool)) {
        fy_rewind(arena, mark);
        pool = subset->units.rows[subset->units.n - 1].pool;
    }
    int64_t id = (int64_t)((uint64_t)record->file->id << 34 | (uint64_t)record->line << 2 | kind);
    FY_APPEND(arena, subset->units) =
        (fy_sampling_unit){id, pool, kind == SAMPLE ? record->file->kind->name : "fish", size};
    *place = (double)subset->units.n;
    return (int)subset->units.n - 1;
}

int fy_unit_of_sample(fy_unit_list *list, const fy_record *sample) {
    return unit_of(list, sample, SAMPLE, 1);
}

int fy_unit_of_fish(fy_unit_list *list, const fy_record *row, double n) {
    return unit_of(list, row, ROW, n);
}

void fy_list_marked_units(fy_unit_list *list) {
    fy_tally tags = {list->places.arena};
    for (size_t i = 0; i < list->subset->fish.n; i++) {
        fy_fish *fish = &list->subset->fish.rows[i];
        const fy_code *tag = fy_mark_on(fish->row, FY_COL_tag);
        double untagged = 0, *unit = tag ? fy_tally_at(&tags, (double)tag->same->order, 0, 0) : &untagged;
        if (*unit == 0)
            *unit = unit_of(list, fish->row, MARKED, tag ? 1 : fish->n) + 1;
        fish->unit = (int)*unit - 1;
    }
}
