/* A selection that names no waterbody, and is of several. */
#include "api/records/doubts/checks.h"

static const fy_topic mixed = {"mixed_waterbodies", "The records are of several waterbodies",
                               "Select one waterbody, list those to pool, or add waterbody to group_by."};

void fy_find_mixed_waterbodies(const fy_inspection *inspection) {
    enum { RECORDS, FIRST };
    fy_arena *arena = fy_arena_of(inspection);
    fy_columns named = fy_filtered_columns(inspection->filters);
    if ((named | inspection->grouped) & FY_WITH(waterbody))
        return;
    fy_records rows = inspection->any_year;
    fy_tally waters = {arena};
    double total = 0;
    bool of_one_agency = true;
    for (size_t i = 0; i < rows.n; i++) {
        double *sum = fy_tally_at(&waters, fy_key_of(rows.rows[i], FY_COL_waterbody), 0, 0);
        sum[FIRST] = sum[RECORDS] > 0 ? sum[FIRST] : (double)i;
        sum[RECORDS] += rows.rows[i]->alike;
        total += rows.rows[i]->alike;
        of_one_agency &= rows.rows[i]->file->agency->same == rows.rows[0]->file->agency->same;
    }
    /* One agency's survey may span several, but two agencies may each have a "fall". Records that name none
     * may be of the one that the others name. */
    size_t with_names = waters.n - (fy_tally_find(&waters, FY_NONE, 0, 0) != NULL);
    fy_severity severity =
        with_names > 1 && !((named & FY_WITH(survey)) && of_one_agency) ? FY_SERIOUS : FY_NOTE;
    for (size_t i = 0; waters.n > 1 && i < waters.n; i++) {
        const fy_code *water = fy_written(rows.rows[(size_t)waters.rows[i].sum[FIRST]], FY_COL_waterbody);
        const char *text =
            fy_format(arena, "%s (%s of them)", water ? fy_excerpt(arena, water->text) : "none stated",
                      fy_share_in_words(arena, waters.rows[i].sum[RECORDS], total));
        fy_add_doubt(inspection, (fy_doubt){&mixed, severity, text, .year = FY_NONE});
    }
}
