#include "server/alerts/newest_record.h"

#include "api/engine/envelope.h"
#include "api/json/reader.h"
#include "api/records/store.h"

#include <math.h>
#include <time.h>

static const double SECONDS_IN_A_DAY = 86400;

/* The date is yyyymmdd, with zeros for what is not known. */
static double days_since(double date) {
    int year = (int)(date / 10000), month = (int)fmod(date / 100, 100), day = (int)fmod(date, 100);
    /* Day 0 of a month is the last of the one before. */
    struct tm parts = {.tm_year = year - 1900,
                       .tm_mon = !month ? 12
                                 : !day ? month
                                        : month - 1,
                       .tm_mday = day};
    return floor(difftime(time(NULL), timegm(&parts)) / SECONDS_IN_A_DAY);
}

static double last_year_of(const json_t *step) {
    const json_t *years = fy_member(fy_member(fy_member(step, "provenance"), "used"), "years");
    size_t n = json_array_size(years);
    return n ? json_number_value(json_array_get(years, n - 1)) : FY_NONE;
}

static double newest_year(const json_t *answer) {
    double newest = FY_NONE;
    const char *name = NULL;
    json_t *step = NULL;
    json_object_foreach (fy_member(answer, "steps"), name, step)
        newest = fmax(newest, last_year_of(step));
    return newest;
}

typedef struct {
    fy_store *store;
    fy_dictionary dictionary;
    fy_files live;
    double year, date;
} search;

/* A catch or fish with no month has that of its tow, which is seen by itself. */
static bool note_date(void *data, const fy_record *record) {
    search *self = data;
    double date = fy_number(record, FY_COL_date);
    bool is_dated_elsewhere = (record->file->kind->bit & (FY_CATCHES | FY_FISH)) && fmod(date, 10000) == 0;
    if (fy_given(date) && !is_dated_elsewhere && date != self->date &&
        (!fy_given(self->date) || days_since(date) < days_since(self->date)))
        self->date = date;
    return true;
}

static bool is_listed(const json_t *files, const fy_file *file) {
    for (size_t i = 0; i < json_array_size(files); i++) {
        const json_t *one = json_array_get(files, i);
        if (fy_same(json_string_value(fy_member(one, "name")), file->name) &&
            fy_same(json_string_value(fy_member(one, "kind")), file->kind->name) &&
            fy_same(json_string_value(fy_member(one, "agency")), file->agency->text))
            return true;
    }
    return false;
}

static fy_filters filters_of(search *self, const json_t *step, const fy_file *file, fy_columns columns) {
    fy_problem ignored = {self->dictionary.arena};
    fy_envelope envelope;
    fy_decode_envelope(&ignored, step, &envelope);
    fy_filters filters = {0};
    const char *name = NULL;
    json_t *value = NULL;
    json_object_foreach (fy_member(fy_member(step, "request"), "records"), name, value) {
        fy_column column = fy_find_column(file->kind->bit, name);
        if (column < FY_COLUMNS && column != FY_COL_year && (columns & FY_BIT(column)))
            fy_read_filter(&self->dictionary, &ignored, envelope.units, column, value, "", &filters);
    }
    filters = fy_lenient_filters(ignored.arena, &filters, columns);
    fy_read_filter(&self->dictionary, &ignored, envelope.units, FY_COL_year, json_real(self->year), "",
                   &filters);
    return filters;
}

/* A tow that caught none of the species is a record of it too. */
static bool search_step(search *self, const json_t *step) {
    for (size_t i = 0; i < self->live.n; i++) {
        const fy_file *file = self->live.rows[i];
        if ((file->kind->bit & (FY_STRATA | FY_CODES)) ||
            !is_listed(fy_member(fy_member(step, "provenance"), "files"), file))
            continue;
        bool of_samples = file->kind->bit & FY_HAUL_KINDS;
        fy_question question = {{&self->live.rows[i], 1},
                                filters_of(self, step, file, of_samples ? FY_SAMPLE_COLUMNS : FY_ALL_COLUMNS),
                                fy_with_origins(FY_WITH(date)),
                                .of_samples = of_samples};
        if (!self->store->scan(self->store, &self->dictionary, &question, note_date, self))
            return false;
    }
    return true;
}

static bool search_steps(search *self, const json_t *answer) {
    double revision = json_number_value(fy_member(fy_member(answer, "provenance"), "revision"));
    if (!self->store->pin(self->store, (int64_t)revision, "") ||
        !self->store->files(self->store, &self->dictionary, &self->live))
        return false;
    const char *name = NULL;
    json_t *step = NULL;
    json_object_foreach (fy_member(answer, "steps"), name, step)
        if (last_year_of(step) == self->year && !search_step(self, step))
            return false;
    return true;
}

bool fy_find_newest_record(const fy_context *context, const json_t *answer, double days,
                           fy_newest_record *newest) {
    enum { NEW_YEARS_DAY = 101 };
    search self = {context->store, {context->work.arena}, .year = newest_year(answer), .date = FY_NONE};
    if (!fy_given(self.year) || days_since(10000 * self.year + NEW_YEARS_DAY) < days)
        return true;
    bool searched = search_steps(&self, answer);
    double date = searched && fy_given(self.date) ? self.date : 10000 * self.year;
    *newest = (fy_newest_record){fy_date_text(context->work.arena, date), days_since(date)};
    return searched;
}
