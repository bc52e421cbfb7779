#include "server/store/records/scan.h"

#include "api/records/code_lists.h"
#include "server/store/records/loading.h"

/* A column of the piece at hand that is not the same in all its rows. */
typedef struct {
    const fy_stored_column *stored;
    const fy_code **codes;   /* of each distinct value, as it is met; NULL for numbers */
    const uint8_t *verdicts; /* likewise, if it is filtered */
    fy_value *value;
} varying_column;

typedef struct {
    fy_piece_source source;
    const fy_scan *scan;
    const fy_filters *filters;
    fy_columns derived;       /* filtered columns that follow from others */
    fy_columns judged_by_row; /* those, and any whose meaning in this file needs the whole row */
    bool translates_rows;
    fy_column read[FY_COLUMNS];
    size_t read_count;
    uint8_t places[FY_COLUMNS];
    fy_value values[FY_COLUMNS], translated[FY_COLUMNS];
    fy_record record;
    bool stopped;
} scanner;

/* The columns of one piece, and what its filters make of them. */
typedef struct {
    varying_column filtered[FY_COLUMNS], read[FY_COLUMNS];
    size_t filtered_count, read_count;
    fy_judgement of_constants;
    bool may_be_undecided;
} piece_view;

size_t fy_place_columns(fy_columns columns, uint8_t *places) {
    uint8_t n = 0;
    for (fy_column column = 0; column < FY_COLUMNS; column++)
        places[column] = columns & FY_BIT(column) ? ++n : 0;
    return n;
}

static fy_value value_of(const scanner *at, fy_column column, const fy_stored_column *stored, size_t index,
                         bool *depends) {
    if (!fy_is_code(column))
        return (fy_value){stored ? stored->values[index].number : FY_NONE};
    const char *text = stored ? stored->values[index].text : NULL;
    const fy_code *code = text ? fy_intern_in(at->scan->dictionary, column, text) : NULL;
    return (fy_value){
        .code = at->record.file->codes ? fy_meaning_of(at->record.file->codes, column, code, depends) : code};
}

static fy_judgement as_asked(const scanner *at, fy_column column, fy_judgement judgement) {
    return judgement == FY_UNKNOWN && !(at->scan->question->undecided & FY_BIT(column)) ? FY_FAILS
                                                                                        : judgement;
}

/* Judges each distinct value once. False if no row can pass. */
static bool judge_column(const scanner *at, const fy_piece *piece, const fy_filter *filter,
                         piece_view *view) {
    const fy_stored_column *stored = piece->columns[filter->column];
    size_t distinct = stored ? stored->distinct : 1;
    uint8_t *verdicts = fy_alloc_unset(at->source.holder, distinct, 1), best = FY_FAILS;
    for (size_t i = 0; i < distinct; i++) {
        bool depends = false;
        fy_value value = value_of(at, filter->column, stored, i, &depends);
        verdicts[i] = depends ? FY_PASSES : as_asked(at, filter->column, fy_judge_value(filter, value));
        best = verdicts[i] > best ? verdicts[i] : best;
        view->may_be_undecided |= verdicts[i] == FY_UNKNOWN;
    }
    if (distinct > 1)
        view->filtered[view->filtered_count++] = (varying_column){stored, .verdicts = verdicts};
    else if (best < view->of_constants)
        view->of_constants = best;
    return best != FY_FAILS;
}

/* The waterbody goes first, since it rules out most files at the least cost. */
static bool judge_columns(const scanner *at, const fy_piece *piece, fy_columns columns, piece_view *view) {
    view->filtered_count = view->read_count = view->may_be_undecided = 0;
    view->of_constants = FY_PASSES;
    for (int pass = 0; pass < 2; pass++) {
        for (const fy_filter *filter = at->filters->rows;
             filter && filter < at->filters->rows + at->filters->n; filter++)
            if ((filter->column == FY_COL_waterbody) == (pass == 0) && (columns & FY_BIT(filter->column)) &&
                !judge_column(at, piece, filter, view))
                return false;
    }
    return true;
}

static fy_judgement judge_row(const piece_view *view, size_t row) {
    fy_judgement least = view->of_constants;
    for (size_t i = 0; i < view->filtered_count; i++) {
        fy_judgement one = view->filtered[i].verdicts[view->filtered[i].stored->of_row[row]];
        least = one < least ? one : least;
    }
    return least;
}

static void prepare_values(scanner *at, const fy_piece *piece, piece_view *view) {
    for (size_t i = 0; i < at->read_count; i++) {
        fy_column column = at->read[i];
        const fy_stored_column *stored = piece->columns[column];
        if (stored && stored->of_row)
            view->read[view->read_count++] = (varying_column){
                stored,
                fy_is_code(column) ? fy_alloc(at->source.holder, stored->distinct, sizeof(const fy_code *))
                                   : NULL,
                .value = &at->values[i]};
        else
            at->values[i] = value_of(at, column, stored, 0, &(bool){false});
    }
}

static void read_row(const scanner *at, const piece_view *view, size_t row) {
    for (const varying_column *column = view->read; column < view->read + view->read_count; column++) {
        size_t index = column->stored->of_row[row];
        fy_stored_value stored = column->stored->values[index];
        if (column->codes && !column->codes[index] && stored.text)
            column->codes[index] =
                value_of(at, at->read[column->value - at->values], column->stored, index, &(bool){false})
                    .code;
        *column->value = column->codes ? (fy_value){.code = column->codes[index]} : (fy_value){stored.number};
    }
}

/* Completes the record, and judges what its columns alone could not show. */
static fy_judgement judge_record(scanner *at, fy_judgement least) {
    fy_columns judged = at->judged_by_row;
    if (at->translates_rows) {
        memcpy(at->translated, at->values, at->read_count * sizeof *at->values);
        fy_columns unsettled = fy_translate_row(&at->record, at->translated);
        judged &= at->scan->question->will_join ? ~unsettled : FY_ALL_COLUMNS;
    }
    for (size_t i = 0; judged && i < at->filters->n; i++) {
        const fy_filter *filter = &at->filters->rows[i];
        if (judged & FY_BIT(filter->column)) {
            fy_judgement one = as_asked(at, filter->column,
                                        fy_judge_value(filter, fy_value_of(&at->record, filter->column)));
            least = one < least ? one : least;
        }
    }
    return least;
}

/* With `holdings`, each row stands for all those of a holding. */
static void scan_piece(scanner *at, const fy_piece *piece, const fy_holding *holdings) {
    const fy_scan *scan = at->scan;
    fy_judgement due = scan->question->undecided ? FY_UNKNOWN : FY_PASSES;
    piece_view view;
    if (!judge_columns(at, piece, ~(at->derived | FY_WITH(agency)), &view) ||
        (due == FY_UNKNOWN && !view.may_be_undecided && !at->judged_by_row))
        return;
    prepare_values(at, piece, &view);
    for (size_t row = 0; row < piece->rows && !at->stopped; row++) {
        fy_judgement verdict = judge_row(&view, row);
        uint32_t line = piece->lines[row];
        if (verdict == FY_FAILS || line <= scan->after_line || (scan->last_line && line > scan->last_line))
            continue;
        read_row(at, &view, row);
        at->record.line = line;
        at->record.alike = holdings ? holdings[row].rows : 1;
        at->stopped = judge_record(at, verdict) == due && !scan->visit(scan->data, &at->record);
    }
}

/* A flag for each piece that may hold a selected record, or NULL if none does. */
static bool *choose_pieces(const scanner *at, const fy_file_index *index) {
    bool *chosen = NULL;
    for (const fy_holdings *part = index->parts.rows; part && part < index->parts.rows + index->parts.n;
         part++) {
        piece_view view;
        if (!judge_columns(at, &part->values, FY_HOLDING_COLUMNS, &view))
            continue;
        chosen = chosen ? chosen : fy_alloc(at->source.holder, index->pieces.n, sizeof *chosen);
        for (size_t row = 0; row < part->values.rows; row++)
            chosen[part->holdings[row].piece] |=
                judge_row(&view, row) != FY_FAILS && part->holdings[row].last_line > at->scan->after_line &&
                (!at->scan->last_line || part->values.lines[row] <= at->scan->last_line);
    }
    return chosen;
}

static bool scan_file(scanner *at, const fy_listed_file *file, bool by_holdings) {
    fy_session *session = at->source.session;
    bool of_samples = at->scan->question->of_samples;
    const fy_file_index *index = &file->indexes[of_samples];
    for (size_t i = 0; by_holdings && i < index->parts.n; i++)
        scan_piece(at, &index->parts.rows[i].values, index->parts.rows[i].holdings);
    const bool *chosen = by_holdings ? NULL : choose_pieces(at, index);
    fy_loader loader = {at->source, file, of_samples, chosen};
    fy_arena_mark mark = fy_mark(at->source.holder);
    for (size_t i = 0; chosen && i < index->pieces.n && !at->stopped; i++) {
        if (!chosen[i])
            continue;
        if (fy_is_past(session->deadline))
            return fy_fail_late(session->problem);
        const fy_piece *piece = fy_piece_of(&loader, i);
        if (!piece)
            return false;
        scan_piece(at, piece, NULL);
        fy_rewind(at->source.holder, mark);
    }
    return true;
}

bool fy_run_scan(fy_piece_source source, const fy_catalogue *catalogue, const fy_scan *scan) {
    const fy_question *question = scan->question;
    fy_columns filtered = fy_filtered_columns(&question->filters);
    scanner at = {source, scan, &question->filters, filtered & FY_DERIVED_COLUMNS};
    fy_columns asked = question->columns | filtered, needed = fy_with_origins(at.derived);
    for (size_t i = 0; i < question->files.n; i++) {
        const fy_agency_codes *codes = question->files.rows[i]->codes;
        needed |= codes && (codes->by_row & asked) ? codes->origins | (codes->by_row & filtered) : 0;
    }
    at.record = (fy_record){.places = at.places};
    at.read_count = fy_place_columns(question->columns, at.places);
    for (fy_column column = 0; column < FY_COLUMNS; column++) {
        if (!at.places[column] && (needed & FY_BIT(column)))
            at.places[column] = (uint8_t)++at.read_count;
        if (at.places[column])
            at.read[at.places[column] - 1] = column;
    }
    fy_arena_mark start = fy_mark(source.holder);
    /* A block of scratch space that rewinding keeps, so that a file which is passed over costs no malloc. */
    fy_alloc_unset(source.holder, 1, 1);
    fy_arena_mark mark = fy_mark(source.holder);
    bool sound = true;
    for (size_t i = 0; sound && i < question->files.n && !at.stopped; i++) {
        const fy_file *file = at.record.file = question->files.rows[i];
        fy_columns by_row = file->codes ? file->codes->by_row & asked : 0,
                   used = asked | (by_row ? file->codes->origins : 0);
        bool by_holdings =
            question->merging == FY_MERGE_ALL && !(used & ~(FY_HOLDING_COLUMNS | FY_WITH(agency)));
        at.translates_rows = by_row != 0;
        at.judged_by_row = at.derived | (by_row & filtered);
        at.record.values = by_row ? at.translated : at.values;
        if (fy_passes(at.filters, FY_WITH(agency), &at.record))
            sound = scan_file(&at, &catalogue->rows[at.record.file->index], by_holdings);
        fy_rewind(source.holder, mark);
    }
    fy_rewind(source.holder, start);
    return sound;
}
