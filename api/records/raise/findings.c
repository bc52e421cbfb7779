#include "api/records/raise/findings.h"

/* The count follows the first sentence. */
static void warn(fy_arena *arena, fy_subset *subset, double n, fy_severity severity, const char *code,
                 const char *what) {
    if (!(n > 0))
        return;
    int first = (int)strcspn(what, ".");
    const char *message = fy_format(arena, "%.*s (%.0f in all)%s.", first, what, n, what + first);
    fy_keep_caution(arena, &subset->warnings, (fy_caution){code, message, severity});
}

/* A case for each file. */
static void warn_of_files(fy_arena *arena, fy_subset *subset, const fy_topic *topic,
                          const fy_record_summary *summary, bool of_hauls) {
    fy_records rows = fy_summary_rows(summary);
    double *years = fy_alloc(arena, rows.n, sizeof *years);
    for (size_t first = 0, end = 0; first < rows.n; first = end) {
        const fy_file *file = rows.rows[first]->file;
        double n = 0;
        for (; end < rows.n && rows.rows[end]->file == file; end++) {
            years[end] = fy_number(rows.rows[end], FY_COL_year);
            n += rows.rows[end]->alike;
        }
        const char *share =
            of_hauls ? fy_format(arena, " (%s of all)", fy_share_in_words(arena, n, (double)subset->hauls.n))
                     : "";
        /* A file with a column of species says by its blanks that its tows were empty. */
        bool is_stated = fy_same(topic->code, "no_catch_records") && (file->filled & FY_WITH(species));
        fy_warn_of_case(arena, &subset->warnings, topic, is_stated ? FY_NOTE : FY_SERIOUS,
                        fy_format(arena, "%.0f %s%s of %s, in %s", n, of_hauls ? "tows or sets" : "rows",
                                  share, fy_file_in_words(arena, file),
                                  fy_years_in_words(arena, years + first, end - first)));
    }
}

bool fy_account_for_orphans(fy_problem *problem, fy_subset *subset) {
    fy_arena *arena = problem->arena;
    static const fy_topic left_out = {
        "rows_without_sample", "Rows were left out, since their tow or set is not stored",
        "Import those tows or sets, with the same sample, year, survey and waterbody."};
    const fy_record *first = NULL;
    fy_record_summary orphans = {{arena}};
    for (size_t i = 0; i < subset->readings->main.orphans.n; i++) {
        const fy_record *row = subset->readings->main.orphans.rows[i];
        if (fy_judge(&subset->filters, FY_ALL_COLUMNS, row) == FY_FAILS)
            continue;
        first = first ? first : row;
        fy_summarise(&orphans, row);
    }
    if (!first)
        return true;
    const char *place = fy_place_in_words(arena, first);
    for (size_t i = 0; i < subset->readings->main.samples.n; i++) {
        if (subset->readings->main.samples.rows[i].rows.n) {
            warn_of_files(arena, subset, &left_out, &orphans, false);
            return true;
        }
    }
    return fy_fault_at(
        problem, FY_AT_RECORDS, FY_NOT_ESTIMABLE,
        "None of the selected catches belongs to a selected tow or set, and that at %s names one that "
        "is not stored. Check that both files have the same sample, year, survey and waterbody.",
        place);
}

/* An option that was sent, and that these records give no work to. */
static void warn_of_idle_options(fy_arena *arena, fy_subset *subset) {
    const fy_record_query *query = subset->query;
    bool uses_ages = fy_takes(query, FY_TAKES_AGES) || (fy_narrowing_columns(query) & FY_AGE_COLUMNS);
    bool is_width_idle = fy_given(query->bin_width) && (!uses_ages || query->ages_from == FY_FROM_AGED);
    if (!is_width_idle && (uses_ages || !query->key_was_sent))
        return;
    fy_add_caution(
        arena, &subset->warnings, "ignored_fields",
        is_width_idle
            ? "bin_width has no effect here: it sets the classes of an age-length key, and none is made. It "
              "does not make classes of length for group_by."
            : "key has no effect here, since no ages are selected.");
}

void fy_warn_of_findings(fy_arena *arena, fy_subset *subset, const fy_findings *all, bool uses_fish) {
    warn_of_idle_options(arena, subset);
    static const fy_topic
        uncaught = {"no_catch_records",
                    "Tows or sets were taken as empty, though no catch of any species is stored for them",
                    "Import their catches, or a row with a count of 0 if they caught nothing."},
        unrecorded = {"mixed_surveys",
                      "Tows or sets were taken as empty, though their survey has never recorded this species",
                      "Select the surveys that count it, or explain their codes in a code list."};
    const fy_catch_findings *found = &all->catches;
    warn_of_files(arena, subset, &uncaught, &all->uncaught, true);
    warn_of_files(arena, subset, &unrecorded, &all->unrecorded, true);
    warn(arena, subset, all->spoiled, FY_NOTE, "invalid_samples",
         "Some tows or sets were left out because they are marked as not valid");
    warn(arena, subset, found->stageless, FY_SERIOUS, "unknown_stage",
         "Some rows were left out because their fish have no stage");
    warn(arena, subset, found->subsample_exceeds_total, FY_NOTE, "subsample_exceeds_total",
         "In some catches, more fish were measured than were counted");
    warn(arena, subset, found->beside_totals, FY_SERIOUS, "counted_beside_measured",
         "Some counts stand beside measured fish in the same file. They were taken as further fish, so if "
         "they are totals that include the measured ones, those count twice");
    warn(arena, subset, found->larger_than_tally, FY_SERIOUS, "fish_in_two_files",
         "In some catches, the tally of lengths has fewer fish than the file of weighed or aged fish, and "
         "was taken to be part of it. If they are different fish, put both in one file");
    warn(arena, subset, found->within_tally, FY_NOTE, "fish_in_two_files",
         "In some catches, the weighed or aged fish were taken to be part of the tally of lengths in another "
         "file");
    if (uses_fish && !fy_filter_on(&subset->filters, FY_COL_stage))
        warn(arena, subset, found->stages_pooled, FY_SERIOUS, "stages_raised_together",
             "Some catches were counted by stage or size group, but their measured fish have no stage, so "
             "all stages were raised together. If each group was subsampled by itself, import the fish with "
             "their stage");
    if (!subset->readings->main.lists_hauls)
        return;
    warn(arena, subset, found->raised, FY_NOTE, "subsamples_raised",
         "The count or weight of some catches was worked out from the mean weight of a subsample");
    warn(arena, subset, found->weightless, FY_NOTE, "zero_weight",
         "Some catches have fish but a weight of 0, which was used as it is");
}
