#include "api/records/select/empty_selection.h"

#include "api/json/writer.h"
#include "api/suggest.h"

enum { MOST_VALUES = 20000, SUGGESTED = 5 };

typedef struct {
    fy_reader *reader;
    fy_problem *problem;
    const fy_scope *scope;
} search;

/* What belongs to a tow is looked for among tows. A catch may leave that blank and still be the tow's. */
static fy_question question_about(const search *at, const fy_filters *filters, fy_column column) {
    fy_arena *arena = at->problem->arena;
    const fy_record_kind *source = at->scope->source;
    bool of_hauls = source->bit & FY_HAUL_KINDS, among_samples = of_hauls && fy_is_of_sample(column);
    fy_question question = {
        fy_live_files(at->reader, among_samples ? source->bit : fy_kinds_of(source), filters),
        fy_only_filters(arena, filters, FY_ALL_COLUMNS), .merging = FY_MERGE_ALL, .of_samples = among_samples,
        .most = 1};
    for (size_t i = 0; i < question.filters.n; i++) {
        fy_filter *filter = &question.filters.rows[i];
        if (!among_samples && (fy_kinds_of(source) & FY_FISH) && fy_is_of_sample(filter->column) &&
            filter->column != column)
            filter->or_blank = true;
    }
    return question;
}

static double distance(const fy_filter *filter, fy_value value) {
    double least = INFINITY;
    for (size_t i = 0; i < filter->codes.n && i < SUGGESTED; i++)
        least = fmin(least, (double)fy_edit_distance(filter->codes.rows[i]->text, value.code->text));
    double number = fy_is_code(filter->column) ? fy_code_number(value.code) : value.number;
    for (size_t i = 0; i < filter->ranges.n; i++)
        least = fmin(least, fmax(filter->ranges.rows[i].from - number, number - filter->ranges.rows[i].to));
    return least;
}

static const char *nearest_values(const search *at, const fy_filter *filter, fy_found_records stored) {
    fy_arena *arena = at->problem->arena;
    fy_value nearest[SUGGESTED + 1];
    double distances[SUGGESTED + 1];
    size_t n = 0;
    for (size_t i = 0; i < stored.n; i++) {
        fy_value value = fy_value_of(&stored.rows[i], filter->column);
        bool passed_over = fy_is_blank(filter->column, value);
        for (size_t j = 0; j < n; j++)
            passed_over = passed_over || fy_are_equal(filter->column, value, nearest[j]);
        if (passed_over)
            continue;
        double own = distance(filter, value);
        size_t place = n;
        for (; place > 0 && distances[place - 1] > own; place--) {
            nearest[place] = nearest[place - 1];
            distances[place] = distances[place - 1];
        }
        nearest[place] = value;
        distances[place] = own;
        n += n < SUGGESTED;
    }
    const char *names[SUGGESTED];
    for (size_t i = 0; i < n; i++) {
        fy_text text = {arena};
        fy_write_value(&text, NULL, filter->column, nearest[i], at->reader->units);
        names[i] = fy_excerpt(arena, fy_text_string(&text));
    }
    if (!n)
        return fy_format(arena, "None of them gives its %s.", fy_column_names[filter->column]);
    return fy_format(arena, "The nearest that %s stored: %s.", n == 1 ? "is" : "are",
                     fy_list_names(arena, names, n, "and"));
}

static bool fail_at(const search *at, const fy_filters *earlier, const fy_filter *filter) {
    fy_arena *arena = at->problem->arena;
    fy_question question = question_about(at, earlier, filter->column);
    question.columns = FY_BIT(filter->column);
    question.most = MOST_VALUES;
    fy_found_records stored;
    if (!fy_ask(at->reader, question, &stored))
        return false;
    const char *names[FY_COLUMNS];
    for (size_t i = 0; i < earlier->n; i++)
        names[i] = fy_column_names[earlier->rows[i].column];
    return fy_fault_at(
        at->problem, filter->pointer, FY_NOT_ESTIMABLE, "No records of %s%s have %s %s. %s",
        at->scope->source->name,
        earlier->n ? fy_format(arena, " of that %s", fy_list_names(arena, names, earlier->n, "and")) : "",
        fy_column_names[filter->column], fy_excerpt(arena, fy_json_text(arena, filter->sent)),
        nearest_values(at, filter, stored));
}

bool fy_finds_records(fy_reader *reader, const fy_scope *scope) {
    fy_problem *problem = reader->problem;
    search at = {reader, problem, scope};
    if (!fy_live_files(reader, scope->source->bit == FY_FISH ? FY_FISH_KINDS : scope->source->bit, NULL).n)
        return fy_fault_at(
            problem, fy_pointer(problem->arena, scope->pointer, "source"), FY_NOT_ESTIMABLE,
            "No file of %s is stored. GET /records lists those that are; PUT /records/%s/NAME adds one.",
            scope->source->name, scope->source->name);
    fy_filters earlier = {0};
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        const fy_filter *filter = fy_filter_on(&scope->filters, column);
        if (!filter)
            continue;
        fy_filters so_far = earlier;
        fy_add_filter(problem->arena, &so_far, *filter);
        fy_found_records found;
        if (!fy_ask(reader, question_about(&at, &so_far, column), &found))
            return false;
        if (!found.n)
            return fail_at(&at, &earlier, filter);
        earlier = so_far;
    }
    return true;
}

bool fy_knows_codes(fy_reader *reader, const fy_scope *scope, fy_found_records rows) {
    static const fy_column checked[] = {FY_COL_species, FY_COL_stage, FY_COL_sex, FY_COL_mesh,
                                        FY_COL_length_kind};
    for (size_t i = 0; i < sizeof checked / sizeof *checked; i++) {
        const fy_filter *filter = fy_filter_on(&scope->filters, checked[i]);
        for (size_t j = 0; filter && !filter->or_blank && j < filter->codes.n; j++) {
            fy_filter one = {checked[i], filter->pointer, filter->sent, {filter->codes.rows + j, 1}};
            if (json_is_array(filter->sent) && !filter->ranges.n)
                one.sent = json_array_get(filter->sent, j);
            size_t row = 0;
            while (row < rows.n &&
                   fy_judge_value(&one, fy_value_of(&rows.rows[row], checked[i])) != FY_PASSES)
                row++;
            if (row == rows.n &&
                !fy_finds_records(reader, &(fy_scope){scope->source, {&one, 1}, scope->pointer}))
                return false;
        }
    }
    return true;
}
