#include "api/decisions/assigning.h"

#include "api/records/doubts/passed_over.h"

static const fy_topic unassigned = {
    "unassigned_landings", "Some landings fit no share, so a share may have taken more than is shown",
    "Store a code list that gives them a share's name as their jurisdiction, or give a share a filter that "
    "takes them."};

static const fy_topic blank = {
    "blank_in_share",
    "Some landings were not counted for a share, since they leave blank a field that it selects by",
    "If they belong to it, fill that field in, by a code list or in the file."};

static const fy_topic unlisted = {
    "unlisted_codes", "Some landings were not counted for a share, though no list says what their codes mean",
    FY_CODE_LIST_CURE};

static fy_judgement fit(const fy_decided_share *share, const fy_record *record) {
    return share->landings
               ? fy_judge(&share->filters, FY_ALL_COLUMNS, record)
               : fy_judge_value(share->filters.rows, (fy_value){.code = fy_jurisdiction_of(record)});
}

static bool some_share_takes(const fy_decision *decision, fy_column column, const fy_code *code) {
    for (size_t i = 0; i < decision->shares.n; i++) {
        const fy_filter *filter = fy_filter_on(&decision->shares.rows[i].filters, column);
        if (filter && fy_takes_code(filter, code))
            return true;
    }
    return false;
}

/* The filter that asks for a name, where the record has a code that nothing explains; but only if the record
 * passes the share's other filters. */
static const fy_filter *unexplained_miss(const fy_decision *decision, const fy_decided_share *share,
                                         const fy_record *record) {
    for (size_t i = 0; share->landings && i < share->filters.n; i++) {
        const fy_filter *filter = &share->filters.rows[i];
        fy_column column = filter->column;
        if (column != FY_COL_agency && filter->codes.n && !fy_is_bare_code(filter->codes.rows[0]) &&
            fy_is_unexplained(fy_written(record, column)) &&
            !some_share_takes(decision, column, fy_written(record, column)) &&
            fy_passes(&share->filters, ~FY_BIT(column), record))
            return filter;
    }
    return NULL;
}

static void doubt_miss(fy_arena *arena, const fy_decision *decision, const fy_decided_share *share,
                       const fy_record *record, bool fits_another, fy_cautions *warnings) {
    const fy_filter *miss = unexplained_miss(decision, share, record);
    if (fit(share, record) == FY_UNKNOWN)
        fy_warn_of_case(
            arena, warnings, &blank, fits_another ? FY_NOTE : FY_SERIOUS,
            fy_format(arena, "%s, for \"%s\"", fy_file_in_words(arena, record->file), share->name));
    else if (miss)
        fy_warn_of_case(arena, warnings, &unlisted, FY_SERIOUS,
                        fy_format(arena, "the %s %s in %s, for \"%s\"", fy_column_names[miss->column],
                                  fy_written(record, miss->column)->text,
                                  fy_file_in_words(arena, record->file), share->name));
}

/* A share that goes by its name misses a jurisdiction that is only a code. And inside a share that goes by
 * its name, a part with another name and no filter can take nothing. */
static bool may_miss_name(const fy_decision *decision, const fy_decided_share *parent,
                          const fy_record *record) {
    bool has_named_part = false;
    for (size_t i = 0; i < decision->shares.n; i++)
        has_named_part |= decision->shares.rows[i].parent == parent && !decision->shares.rows[i].landings;
    return has_named_part && ((parent && !parent->landings) || fy_is_unexplained(fy_jurisdiction_of(record)));
}

const fy_decided_share *fy_assign(fy_arena *arena, const fy_decision *decision,
                                  const fy_decided_share *parent, const fy_landing *landing,
                                  fy_cautions *warnings) {
    const fy_record *record = landing->record;
    size_t row = 0, parts = 0;
    for (; row < decision->shares.n; row++) {
        const fy_decided_share *share = &decision->shares.rows[row];
        parts += share->parent == parent;
        if (share->parent == parent && fit(share, record) == FY_PASSES)
            break;
    }
    const fy_decided_share *found = row < decision->shares.n ? &decision->shares.rows[row] : NULL;
    if (!parts || landing->amount == 0)
        return found;
    /* What the parts leave of the whole is for the landings that fit none of them. */
    bool leaves_rest =
        fy_allotted(decision, parent) < (parent ? parent->quota : decision->quota) * (1 - FY_SHARE_SLACK);
    for (size_t i = 0; i < row; i++)
        if (decision->shares.rows[i].parent == parent)
            doubt_miss(arena, decision, &decision->shares.rows[i], record, found || (!parent && leaves_rest),
                       warnings);
    if (!found && (!leaves_rest || may_miss_name(decision, parent, record)))
        fy_warn_of_case(arena, warnings, &unassigned, FY_SERIOUS,
                        fy_format(arena, "those of %s in %s%s",
                                  fy_excerpt(arena, fy_jurisdiction_of(record)->text),
                                  fy_file_in_words(arena, record->file),
                                  parent ? fy_format(arena, ", within \"%s\"", parent->name) : ""));
    return found;
}
