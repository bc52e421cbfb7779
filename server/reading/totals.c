/* Totals by group. They are summed in decimal, where the order of the rows does not matter. */
#include "api/engine/encode.h"
#include "api/engine/envelope.h"
#include "api/json/writer.h"
#include "api/records/amounts.h"
#include "api/records/doubts/checks.h"
#include "api/records/provenance.h"
#include "api/records/select/blank_in_filter.h"
#include "core/numeric/decimal_sum.h"
#include "server/reading/grouping.h"
#include "server/reading/listing.h"

static const fy_column summable[] = {FY_COL_count,  FY_COL_catch_weight, FY_COL_catch,
                                     FY_COL_effort, FY_COL_stocked,      FY_COL_area};

enum { COUNT, WEIGHT, LANDED_FISH, SUMMABLE = sizeof summable / sizeof *summable };

typedef struct {
    double rows;
    fy_decimal_sum sums[SUMMABLE];
    bool has_blank[SUMMABLE];
    bool has_effort, mixes_effort_units;
    const fy_code *effort_unit;
} total;

typedef struct {
    fy_call *call;
    const fy_listing *listing;
    fy_columns grouped, summed;
    fy_file_habits habits; /* of the file at hand */
    fy_grouping grouping;
    FY_LIST(total) totals;
    fy_record unfactored; /* the first dressed weight with no factor; its file is NULL if there is none */
    fy_cautions warnings;
    fy_record_summary selected;
    double *blanks; /* by file and sum */
    fy_provenance provenance;
} summing;

static bool note_habits(void *data, const fy_record *record) {
    fy_note_habits(&((summing *)data)->habits, record);
    return true;
}

static void weigh_landings(summing *all, total *sum, const fy_record *record, double *weight) {
    const fy_record *first = &all->unfactored;
    if (fy_landed_weight(record, weight) == FY_LACKS_FACTOR &&
        (!first->file || fy_by_place(&record, &first) < 0))
        all->unfactored = (fy_record){record->file, .line = record->line};
    if (!(fy_number(record, FY_COL_effort) > 0))
        return;
    sum->mixes_effort_units |= sum->has_effort && sum->effort_unit != fy_code_of(record, FY_COL_effort_unit);
    sum->has_effort = true;
    sum->effort_unit = fy_code_of(record, FY_COL_effort_unit);
}

static bool add_record(void *data, const fy_record *record) {
    summing *all = data;
    const fy_listing *listing = all->listing;
    bool is_observed = listing->kind->bit & FY_OBSERVED_KINDS,
         is_placeholder = is_observed && fy_is_placeholder(&all->habits, record);
    if (is_placeholder && (all->grouped & FY_WITH(species)))
        return true;
    fy_group_values key = {0};
    for (size_t i = 0; i < listing->groupings; i++)
        key.values[i] = fy_listed_value(record, listing->group_by[i]);
    size_t group = fy_group_of(&all->grouping, &key);
    if (group == all->totals.n)
        FY_APPEND(&all->call->arena, all->totals) = (total){0};
    total *sum = &all->totals.rows[group];
    double terms[SUMMABLE];
    for (size_t i = 0; i < SUMMABLE; i++)
        terms[i] = fy_number(record, summable[i]);
    if (is_observed) {
        fy_amount amount = is_placeholder ? (fy_amount){0} : fy_amount_of(&all->habits, record);
        terms[COUNT] = amount.count;
        terms[WEIGHT] = amount.weight;
    } else if (listing->kind->bit == FY_LANDINGS) {
        weigh_landings(all, sum, record, &terms[WEIGHT]);
        terms[LANDED_FISH] = fy_landed_fish(record);
    }
    sum->rows++;
    fy_note_use(&all->provenance, record, true);
    fy_summarise(&all->selected, record);
    for (size_t i = 0; i < SUMMABLE; i++) {
        sum->has_blank[i] |= !fy_given(terms[i]);
        all->blanks[record->file->index * SUMMABLE + i] += !fy_given(terms[i]);
        if (fy_given(terms[i]))
            fy_add_decimal(&sum->sums[i], terms[i]);
    }
    return all->totals.n <= all->call->service->settings.max_rows;
}

static bool add_up(summing *all) {
    const fy_listing *listing = all->listing;
    fy_columns columns = all->grouped | FY_CATCH_COLUMNS | FY_WITH(waterbody) | FY_WITH(year) |
                         FY_WITH(survey) | FY_EFFORT_COLUMNS | FY_WITH(area_swept) | FY_WITH(form) |
                         FY_WITH(round_factor);
    fy_question question = {.filters = listing->filters, .columns = fy_with_origins(columns | all->summed)};
    for (size_t i = 0; i < listing->files.n; i++) {
        question.files = (fy_files){&listing->files.rows[i], 1};
        all->habits = (fy_file_habits){0};
        if (((listing->kind->bit & FY_CATCH_KINDS) &&
             !fy_scan_store(listing->store, &(fy_scan){&question, listing->dictionary, note_habits, all})) ||
            !fy_scan_store(listing->store, &(fy_scan){&question, listing->dictionary, add_record, all}))
            return false;
    }
    size_t most = all->call->service->settings.max_rows;
    if (all->totals.n > most)
        return fy_fault_at(&all->call->problem, "/group_by", FY_TOO_LARGE,
                           "This makes more than %zu groups. Add a filter, or group by fewer fields.", most);
    if (all->unfactored.file && !(all->grouped & FY_WITH(form)))
        return fy_fault_at(&all->call->problem, "/group_by", FY_NOT_ESTIMABLE,
                           "The weight at %s is dressed, and has no round_factor. Import it with one, or "
                           "add form to group_by.",
                           fy_place_in_words(&all->call->arena, &all->unfactored));
    return true;
}

/* Blanks beside nothing but zeros, such as empty tows, are no sum of 0. */
static double sum_of(const total *sum, size_t which) {
    double number = fy_decimal_total(sum->sums[which]);
    return sum->has_blank[which] && number == 0 ? FY_NONE : number;
}

/* The sums that are worth calling incomplete: those that some group has, or all if none has any. */
static fy_columns reported_sums(const summing *all) {
    fy_columns reported = 0;
    for (size_t row = 0; row < all->totals.n; row++)
        for (size_t i = 0; i < SUMMABLE; i++)
            reported |= fy_given(sum_of(&all->totals.rows[row], i)) ? FY_BIT(summable[i]) : 0;
    return reported & all->summed ? reported & all->summed : all->summed;
}

/* A sum of landings is in doubt if it is the weight, or there is no weight. That of a survey, if it is the
 * count. */
static void warn_of_incomplete_sums(summing *all, fy_columns reported) {
    static const fy_topic topic = {"incomplete_total",
                                   "Some of the values in these totals are blank, so the totals are too low",
                                   "In each row, `incomplete` names them."};
    fy_arena *arena = &all->call->arena;
    fy_columns main = reported & (FY_WITH(count) | FY_WITH(stocked) | FY_WITH(area));
    main = main                               ? main
           : reported & FY_WITH(catch_weight) ? FY_WITH(catch_weight)
           : reported & FY_WITH(catch)        ? FY_WITH(catch)
                                              : reported;
    for (size_t i = 0; i < all->listing->files.n; i++) {
        const fy_file *file = all->listing->files.rows[i];
        for (size_t j = 0; j < SUMMABLE; j++) {
            double blank = all->blanks[file->index * SUMMABLE + j];
            if (blank > 0 && (reported & FY_BIT(summable[j])))
                fy_warn_of_case(arena, &all->warnings, &topic,
                                main & FY_BIT(summable[j]) ? FY_SERIOUS : FY_NOTE,
                                fy_format(arena, "%s has no %s in %.0f rows (%s of all)",
                                          fy_file_in_words(arena, file), fy_column_names[summable[j]], blank,
                                          fy_share_in_words(arena, blank, all->provenance.records)));
        }
    }
}

/* The same checks as an analysis has. */
static bool inspect(summing *all) {
    const fy_listing *listing = all->listing;
    fy_arena *arena = &all->call->arena;
    fy_reader reader = fy_reader_of(all->call, listing);
    fy_records selected = fy_summary_rows(&all->selected), undecided = {0};
    fy_doubts doubts = {0};
    bool *has_selected = fy_alloc(arena, listing->live.n, sizeof(bool));
    for (size_t i = 0; i < selected.n; i++)
        has_selected[selected.rows[i]->file->index] = true;
    fy_inspection inspection = {&reader,
                                listing->kind,
                                listing->kind->bit,
                                &listing->filters,
                                all->grouped,
                                selected,
                                .any_year =
                                    listing->any_year.rows.n ? fy_summary_rows(&listing->any_year) : selected,
                                .doubts = &doubts,
                                .adds_subsamples = true};
    if (!fy_find_undecided(&reader, (fy_question){listing->files, listing->filters}, has_selected,
                           &undecided) ||
        ((listing->kind->bit & ~(FY_CODES | FY_STRATA)) && !fy_inspect(&inspection)))
        return false;
    fy_warn_of_blanks_in_filters(arena, undecided, &listing->filters, &all->warnings);
    fy_warn_of_doubts(arena, doubts, &listing->filters, &all->warnings);
    return true;
}

static void write_total(fy_text *out, summing *all, size_t group, fy_columns reported) {
    const fy_listing *listing = all->listing;
    const total *sum = &all->totals.rows[group];
    fy_open_object(out, NULL);
    for (size_t i = 0; i < listing->groupings; i++)
        fy_write_value(out, fy_column_names[listing->group_by[i]], listing->group_by[i],
                       all->grouping.groups.rows[group].values[i], &listing->units);
    fy_write_number(out, "rows", sum->rows);
    for (size_t i = 0; i < SUMMABLE; i++)
        if (all->summed & FY_BIT(summable[i]))
            fy_write_value(out, fy_column_names[summable[i]], summable[i],
                           (fy_value){summable[i] == FY_COL_effort && sum->mixes_effort_units
                                          ? FY_NONE
                                          : sum_of(sum, i)},
                           &listing->units);
    fy_open_array(out, "incomplete");
    for (size_t i = 0; i < SUMMABLE; i++)
        if ((reported & FY_BIT(summable[i])) && sum->has_blank[i])
            fy_write_string(out, NULL, fy_column_names[summable[i]]);
    fy_close_array(out);
    fy_close_object(out);
    if (sum->mixes_effort_units)
        fy_add_caution(out->arena, &all->warnings, "mixed_effort_units",
                       "Effort is null where its units differ. Add effort_unit to group_by.");
}

bool fy_write_record_totals(fy_call *call, const fy_listing *listing) {
    summing all = {call,
                   listing,
                   .grouping = {&call->arena, listing->group_by, listing->groupings},
                   .selected = {{&call->arena}},
                   .blanks = fy_alloc(&call->arena, listing->live.n, SUMMABLE * sizeof(double)),
                   .provenance = {&call->arena, (double)call->session.revision, listing->live}};
    for (size_t i = 0; i < listing->groupings; i++)
        all.grouped |= FY_BIT(listing->group_by[i]);
    for (size_t i = 0; i < SUMMABLE; i++)
        all.summed |= FY_BIT(summable[i]);
    all.summed &= (fy_stored_columns_of(listing->kind) |
                   (listing->kind->bit & FY_OBSERVED_KINDS ? FY_WITH(catch_weight) : 0)) &
                  ~all.grouped;
    if (!add_up(&all) || !inspect(&all))
        return false;
    if (all.unfactored.file)
        fy_add_caution(&call->arena, &all.warnings, "dressed_weights",
                       "Dressed weights with no round_factor are summed as they are.");
    fy_columns reported = reported_sums(&all);
    warn_of_incomplete_sums(&all, reported);
    const size_t *order = fy_order_groups(&all.grouping, false);
    fy_text *out = &call->answer;
    fy_open_object(out, NULL);
    fy_open_array(out, "rows");
    for (size_t i = 0; i < all.totals.n; i++)
        write_total(out, &all, order[i], reported);
    fy_close_array(out);
    fy_write_null(out, "next");
    fy_write_cautions(out, &all.warnings);
    fy_close_provenance(&all.provenance);
    fy_open_object(out, "provenance");
    fy_write_string(out, "version", FY_VERSION);
    fy_write_provenance(out, &all.provenance);
    fy_close_object(out);
    fy_write_number(out, "revision", (double)call->session.revision);
    fy_encode(out, "units", NULL, &fy_units_shape, &listing->units);
    fy_close_object(out);
    return true;
}
