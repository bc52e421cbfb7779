#include "server/import/doubts.h"

#include "server/import/cells.h"
#include "server/import/numbers.h"
#include "server/import/words.h"

/* Fulton's K = 100 g / cm³ is about 0.15 for an eel and 3 for a sunfish. Small fish are weighed too coarsely
 * to judge, so each bound has some grams of slack. */
static const double LEAST_CONDITION = 0.05, MOST_CONDITION = 8, SLACK_GRAMS = 5;
static const double LONGEST_MM = 6000, OLDEST = 210, MOST_ROUND_FACTOR = 5;

static const double NEGLIGIBLE_SHARE = 1e-6;

/* One column of landings, and its rows below 0. */
typedef struct {
    const fy_feed *amount;
    double added, taken;
    size_t count, lines[FY_LISTED_FAULTS];
    double values[FY_LISTED_FAULTS];
} ledger;

enum { SPELLINGS = 512, LONGEST_SPELLING = 64 };

typedef struct {
    char written[LONGEST_SPELLING], folded[FY_FOLDED_SIZE];
} spelling;

/* An amount of a catch, and how often it stayed or changed from one fish to the next of that catch. */
typedef struct {
    const fy_feed *amount;
    double last;
    size_t repeats, changes, line;
} echo;

enum { ECHOES = 4 };

struct fy_doubts {
    fy_import *import;
    const fy_feed *year, *species, *count, *catch_weight, *density, *biomass_density, *length, *weight, *age,
        *year_class, *area_swept, *duration, *round_factor;
    int this_year;
    ledger ledgers[2];
    const fy_feed *sample;
    fy_text catch, last_catch; /* the sample and species of this row, and of the one before */
    echo echoes[ECHOES];
    double last_count;
    size_t counts, rises; /* rows with a count, and those in which it is one more than the last */
    spelling *spellings;  /* of species, placed by a hash of the folded name */
};

static const fy_feed *feed_or_blank(const fy_import *import, const char *field) {
    static const fy_feed blank = {0};
    const fy_feed *feed = fy_feed_of(import, field);
    return feed ? feed : &blank;
}

fy_doubts *fy_new_doubts(fy_import *import) {
    struct tm today = {0};
    gmtime_r(&(time_t){time(NULL)}, &today);
#define FEED(name) .name = feed_or_blank(import, #name)
    fy_doubts doubts = {import,
                        FEED(year),
                        FEED(species),
                        FEED(count),
                        FEED(catch_weight),
                        FEED(density),
                        FEED(biomass_density),
                        FEED(length),
                        FEED(weight),
                        FEED(age),
                        FEED(year_class),
                        FEED(area_swept),
                        FEED(duration),
                        FEED(round_factor),
                        FEED(sample),
                        .catch = {import->arena},
                        .last_catch = {import->arena},
                        .this_year = today.tm_year + 1900};
#undef FEED
    doubts.spellings = fy_alloc(import->arena, SPELLINGS, sizeof *doubts.spellings);
    const fy_feed *amounts[ECHOES] = {doubts.count, doubts.catch_weight, doubts.density,
                                      doubts.biomass_density};
    for (size_t i = 0; i < ECHOES; i++)
        doubts.echoes[i].amount = amounts[i];
    doubts.ledgers[0].amount = doubts.catch_weight;
    doubts.ledgers[1].amount = feed_or_blank(import, "catch");
    return fy_copy(import->arena, &doubts, 1, sizeof doubts);
}

static bool is_above(const fy_feed *feed, double limit) {
    return feed->known && feed->number > limit;
}

static bool is_zero(const fy_feed *feed) {
    return feed->known && feed->number == 0;
}

static void doubt_fish(const fy_doubts *row, size_t line) {
    fy_import *import = row->import;
    double mm = row->length->number, grams = 1000 * row->weight->number, at_one = mm * mm * mm / 1e5;
    if (is_above(row->length, 0) && is_above(row->weight, 0) &&
        (grams + SLACK_GRAMS < LEAST_CONDITION * at_one || grams - SLACK_GRAMS > MOST_CONDITION * at_one))
        fy_import_warn(
            import, "unlikely_size", line,
            "a fish of %g mm and %g g is unlikely, and was kept. Check the values and their units.", mm,
            grams);
    else if (is_above(row->length, LONGEST_MM) || (is_zero(row->length) && !is_zero(row->count)))
        fy_import_warn(import, "unlikely_length", line,
                       "a length of %g mm is unlikely, and was kept. If it stands for an unknown length, "
                       "add missing=length:VALUE.",
                       mm);
    if (is_above(row->age, OLDEST))
        fy_import_warn(
            import, "unlikely_age", line,
            "an age of %g is unlikely, and was kept. If it stands for an unknown age, add missing=age:%g.",
            row->age->number, row->age->number);
}

/* A year's slack, for agencies whose fish have their birthday in another month. */
static void doubt_year_class(const fy_doubts *row, size_t line) {
    if (row->year->known && row->age->known && row->year_class->known &&
        fabs(row->year->number - floor(row->age->number) - row->year_class->number) > 1)
        fy_import_warn(row->import, "unlikely_year_class", line,
                       "a fish of age %g in %.0f is not of the year class %.0f. Both were kept; correct one.",
                       row->age->number, row->year->number, row->year_class->number);
}

static void doubt_catch(const fy_doubts *row, size_t line) {
    fy_import *import = row->import;
    bool has_fish = is_above(row->count, 0) || is_above(row->density, 0);
    bool has_weight = is_above(row->catch_weight, 0) || is_above(row->biomass_density, 0);
    if ((has_fish && (is_zero(row->catch_weight) || is_zero(row->biomass_density))) ||
        (is_zero(row->weight) && !is_zero(row->count)))
        fy_import_warn(import, "zero_weight", line,
                       "fish were caught, but their weight is 0, and counts as 0. If they were not weighed, "
                       "add missing=%s:0.",
                       is_zero(row->weight)         ? "weight"
                       : is_zero(row->catch_weight) ? "catch_weight"
                                                    : "biomass_density");
    if (has_weight && (is_zero(row->count) || is_zero(row->density)))
        fy_import_warn(import, "zero_count", line,
                       "the catch has a weight, but its count is 0, and counts as 0. If it was not counted, "
                       "add missing=%s:0.",
                       is_zero(row->count) ? "count" : "density");
    if (fy_has_source(row->species) && !row->species->known &&
        (has_fish || has_weight || is_above(row->length, 0)))
        fy_import_warn(import, "catch_without_species", line,
                       "there is a catch but no species, so no analysis of a species will count it.");
}

/* "Yellow perch." and "Yellow-perch" are other species than "Yellow perch", and their catch would be missed.
 */
static void doubt_spelling(const fy_doubts *row, size_t line) {
    const fy_feed *species = row->species;
    if (!species->known || species->size >= LONGEST_SPELLING || fy_is_digit(*species->text))
        return;
    char folded[FY_FOLDED_SIZE];
    size_t place = 0;
    for (const char *c = fy_fold(species->text, folded); *c; c++)
        place = place * 31 + (unsigned char)*c;
    spelling *known = &row->spellings[place % SPELLINGS];
    if (!*known->written || !fy_same(known->folded, folded)) {
        memcpy(known->written, species->text, species->size + 1);
        memcpy(known->folded, folded, strlen(folded) + 1);
    } else if (!fy_same(known->written, species->text) && !fy_same_code(known->written, species->text)) {
        fy_import_warn(row->import, "similar_species", line,
                       "\"%s\" and \"%s\" count as two species. If they are one, spell them alike.",
                       species->text, known->written);
    }
}

/* A join of fish to their catches writes the catch's total beside each fish. */
static void listen_for_echoes(fy_doubts *row, size_t line) {
    if (!row->sample->known || !row->species->known || !row->length->known)
        return;
    fy_text before = row->catch;
    row->catch = row->last_catch;
    row->last_catch = before;
    row->catch.size = 0;
    fy_append_bytes(&row->catch, row->sample->text, row->sample->size);
    fy_append_char(&row->catch, '\n');
    fy_append_bytes(&row->catch, row->species->text, row->species->size);
    bool is_same = before.size == row->catch.size && memcmp(before.data, row->catch.data, before.size) == 0;
    for (echo *one = row->echoes; one < row->echoes + ECHOES; one++) {
        double amount = one->amount->known ? one->amount->number : 0;
        one->changes += is_same && amount != one->last;
        if (is_same && amount == one->last && amount > (one->amount == row->count) && one->repeats++ == 0)
            one->line = line;
        one->last = amount;
    }
}

void fy_report_echoes(const fy_doubts *doubts) {
    for (const echo *one = doubts->echoes; one < doubts->echoes + ECHOES; one++) {
        const char *name = one->repeats > 1 && !one->changes ? one->amount->field->name : NULL;
        if (name)
            fy_import_warn(
                doubts->import, "repeated_total", one->line,
                "every measured fish of a catch has the same %s, and each is added up. If that is the "
                "whole catch's, add map=%s: here, and import the totals as catches.",
                name, name);
    }
}

static void follow_count(fy_doubts *row) {
    if (!row->count->known)
        return;
    row->rises += row->counts++ && row->count->number == row->last_count + 1;
    row->last_count = row->count->number;
}

void fy_judge_numbering(const fy_doubts *doubts) {
    enum { LEAST_RISES = 4 };
    fy_import *import = doubts->import;
    const char *header = fy_column_of(import, doubts->count);
    char folded[FY_FOLDED_SIZE];
    if (!header || doubts->count->not_guessed || !fy_is_listed("n no num number", fy_fold(header, folded)) ||
        doubts->rises < LEAST_RISES || 2 * doubts->rises <= doubts->counts)
        return;
    if (doubts->rises + 1 == doubts->counts)
        fy_file_fault(
            import->problem, import->header_line, header, FY_CONFLICT,
            "This column rises by 1 from each row to the next. Add map=count: if it only numbers the "
            "rows, or map=count:%s if it is the number of fish.",
            header);
    else
        fy_import_warn(import, "count_is_numbering", 0,
                       "\"%s\" was taken as the number of fish, but mostly rises by 1 from row to row. If it "
                       "only numbers them, add map=count:",
                       header);
}

static void enter(fy_import *import, ledger *book, size_t line) {
    const fy_feed *amount = book->amount;
    if (!amount->known || amount->number >= 0) {
        book->added += amount->known ? amount->number : 0;
        return;
    }
    double written = amount->number * amount->unit.over / amount->unit.times;
    book->taken -= amount->number;
    if (book->count++ < FY_LISTED_FAULTS) {
        book->lines[book->count - 1] = line;
        book->values[book->count - 1] = written;
    }
    fy_import_warn(import, "negative_landing", line,
                   "%g was kept as a correction, and lowers the totals. If it stands for an unknown value, "
                   "add missing=%g.",
                   written, written);
}

void fy_refuse_large_corrections(fy_doubts *doubts) {
    fy_import *import = doubts->import;
    for (const ledger *book = doubts->ledgers; book < doubts->ledgers + 2 && !import->keeps_negative;
         book++) {
        for (size_t i = 0; i < book->count && book->taken > NEGLIGIBLE_SHARE * book->added; i++) {
            size_t listed = i < FY_LISTED_FAULTS ? i : 0;
            fy_file_fault(
                import->problem, book->lines[listed], fy_column_of(import, book->amount), FY_OUT_OF_RANGE,
                "%s is %g, which is below 0. If that stands for an unknown value, add missing=%g. If it "
                "corrects another row, add negative=keep.",
                book->amount->field->name, book->values[listed], book->values[listed]);
        }
    }
}

void fy_doubt_row(fy_doubts *doubts, size_t line) {
    fy_import *import = doubts->import;
    enter(import, &doubts->ledgers[0], line);
    enter(import, &doubts->ledgers[1], line);
    listen_for_echoes(doubts, line);
    follow_count(doubts);
    doubt_spelling(doubts, line);
    doubt_fish(doubts, line);
    doubt_year_class(doubts, line);
    doubt_catch(doubts, line);
    if (is_zero(doubts->area_swept) || is_zero(doubts->duration))
        fy_import_warn(import, "zero_effort", line,
                       "the area swept or the duration is 0, so it gives no catch rate.");
    if (is_above(doubts->year, doubts->this_year + 1))
        fy_import_warn(import, "future_year", line, "the year %.0f is still to come.", doubts->year->number);
    const fy_feed *factor = doubts->round_factor;
    if (factor->known && (factor->number < 1 || factor->number > MOST_ROUND_FACTOR))
        fy_import_warn(
            import, "unlikely_round_factor", line,
            "a round_factor of %g is unlikely. It is the round weight divided by the dressed weight.",
            factor->number);
}
