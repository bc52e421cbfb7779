#include "api/records/raise/mixtures.h"

void fy_note_code(fy_mixtures *mixtures, fy_column column, const fy_record *record) {
    const fy_code *code = fy_written(record, column);
    if (!mixtures->first[column])
        mixtures->first[column] = code;
    else if (code && !mixtures->second[column] && code->same != mixtures->first[column]->same)
        mixtures->second[column] = code;
}

void fy_note_sample(fy_mixtures *mixtures, const fy_record *record) {
    fy_note_code(mixtures, FY_COL_gear, record);

    fy_note_code(mixtures, FY_COL_survey, record);
}

bool fy_judge_mixtures(fy_problem *problem, fy_subset *subset, const fy_mixtures *mixtures) {
    static const struct {
        fy_column column;
        const char *code, *plural;
        bool unless_named;
    } kinds[] = {
        {FY_COL_species, "mixed_species", "species", true},

        {FY_COL_survey, "mixed_surveys", "surveys", true},
        {FY_COL_gear, "mixed_gears", "gears"},
        {FY_COL_length_kind, "mixed_length_kinds", "kinds of length"},
    };
    fy_arena *arena = problem->arena;
    bool of_reports = !(fy_kinds_of(subset->query->main.source) & FY_FISH);
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        fy_column column = kinds[i].column;
        const char *name = fy_column_names[column];
        /* Landings by any gear add up; it is their effort that does not. */
        if (!mixtures->second[column] || (kinds[i].unless_named && fy_filter_on(&subset->filters, column)) ||
            (of_reports && column == FY_COL_gear) || (subset->query->compared & FY_BIT(column)))
            continue;
        const char *message = fy_format(
            arena, "The records are of several %s, such as %s and %s. Select one %s, or add it to group_by.",
            kinds[i].plural, fy_excerpt(arena, mixtures->first[column]->text),
            fy_excerpt(arena, mixtures->second[column]->text), name);
        if (column == FY_COL_species && fy_takes(subset->query, FY_TAKES_FISH | FY_TAKES_AGES))
            return fy_fault_at(problem, FY_AT_RECORDS "/species", FY_REQUIRED, "%s To pool some, list them.",
                               message);
        /* Fish from several gears are still fish, but their catch rates are not one rate. */
        bool is_serious =
            column == FY_COL_gear ? fy_takes(subset->query, FY_TAKES_HAULS) : column != FY_COL_survey;
        fy_keep_caution(arena, &subset->warnings,
                        (fy_caution){kinds[i].code, message, is_serious ? FY_SERIOUS : FY_NOTE});
    }
    return true;
}
