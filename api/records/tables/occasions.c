#include "api/records/tables/occasions.h"

#include "api/records/tables/label_order.h"
#include "core/base/order.h"

typedef struct {
    double date;
    fy_value sample;
    fy_label_rank rank;
} moment;

static int by_moment(const void *left_row, const void *right_row) {
    const moment *left = left_row, *right = right_row;
    int order = fy_compare_numbers(left->date, right->date);
    order = order ? order : fy_compare_ranks(&left->rank, &right->rank);
    return order ? order : fy_compare_values(FY_COL_sample, left->sample, right->sample);
}

static fy_occasion usual_occasion(const fy_record **records, size_t n) {
    bool several_dates = false, all_have_days = true;
    for (size_t i = 0; i < n; i++) {
        if (fy_compare_numbers(fy_number(records[i], FY_COL_year), fy_number(records[0], FY_COL_year)))
            return FY_EACH_YEAR;
        several_dates |=
            fy_compare_numbers(fy_number(records[i], FY_COL_date), fy_number(records[0], FY_COL_date)) != 0;
        all_have_days &= fy_given(fy_number(records[i], FY_COL_day));
    }
    if (several_dates)
        return all_have_days ? FY_EACH_DAY : FY_EACH_MONTH;
    return n && fy_written(records[0], FY_COL_sample) ? FY_EACH_SAMPLE : FY_EACH_DAY;
}

static bool shows_order(const moment *one, const moment *next) {
    return fy_compare_numbers(one->date, next->date) != 0 || by_moment(one, next) == 0 ||
           (one->rank.n && next->rank.n && fy_compare_ranks(&one->rank, &next->rank) != 0);
}

/* Names that show no order are in that of the alphabet, which stands only if their file has them so too. */
static bool check_order(const fy_filling *filling, const fy_record **records, const moment *moments, size_t n,
                        const fy_occasions *found) {
    const fy_record **firsts = fy_alloc(filling->arena, found->n, sizeof(fy_record *));
    const moment *unordered = NULL, *before = NULL;
    for (size_t i = 0; i < n; i++) {
        size_t at = found->order[i];
        const fy_record **first = &firsts[found->of[at]];
        if (!*first || fy_by_place(&records[at], first) < 0)
            *first = records[at];
        if (i && !unordered && !shows_order(&moments[found->order[i - 1]], &moments[at]))
            before = &moments[found->order[i - 1]], unordered = &moments[at];
    }
    if (!unordered)
        return true;
    const char *doubt = fy_format(
        filling->arena, "Neither their dates nor their names show whether \"%s\" or \"%s\" came first.",
        fy_excerpt(filling->arena, before->sample.code->text),
        fy_excerpt(filling->arena, unordered->sample.code->text));
    for (size_t i = 1; i < found->n; i++)
        if (fy_by_place(&firsts[i - 1], &firsts[i]) > 0)
            return fy_cannot_fill(filling, "%s Give the samples dates, or number them.", doubt);
    fy_serious_caution_of(filling, "order_assumed",
                          "%s They were taken in the order of their file. Give them dates, or number them.",
                          doubt);
    return true;
}

bool fy_find_occasions(const fy_filling *filling, fy_occasion occasion, const fy_record **records, size_t n,
                       fy_occasions *found) {
    static const fy_column needs[] = {[FY_EACH_SAMPLE] = FY_COL_sample,
                                      [FY_EACH_DAY] = FY_COL_day,
                                      [FY_EACH_MONTH] = FY_COL_month,
                                      [FY_EACH_YEAR] = FY_COL_year};
    static const double precision[] = {
        [FY_EACH_SAMPLE] = 1, [FY_EACH_DAY] = 1, [FY_EACH_MONTH] = 100, [FY_EACH_YEAR] = 10000};
    bool is_chosen = !occasion;
    occasion = occasion ? occasion : usual_occasion(records, n);
    moment *moments = fy_alloc(filling->arena, n, sizeof *moments);
    for (size_t i = 0; i < n; i++) {
        moments[i].date =
            floor(fy_number(records[i], FY_COL_date) / precision[occasion]) * precision[occasion];
        moments[i].sample.code = occasion == FY_EACH_SAMPLE ? fy_written(records[i], FY_COL_sample) : NULL;
        moments[i].rank = fy_rank_of_label(moments[i].sample.code);
        fy_column lacking =
            occasion != FY_EACH_SAMPLE && !fy_given(moments[i].date) ? FY_COL_year : needs[occasion];
        if (fy_is_blank(lacking, fy_value_of(records[i], lacking)))
            return fy_cannot_fill(filling,
                                  "The record at %s has no %s, so Fyke cannot tell which sample it belongs "
                                  "to. Add it, or choose another occasion: sample, day, month or year.",
                                  fy_place_in_words(filling->arena, records[i]), fy_column_names[lacking]);
    }
    *found = (fy_occasions){0, fy_alloc(filling->arena, n, sizeof(size_t)),
                            fy_order(&(fy_work){filling->arena}, moments, n, sizeof *moments, by_moment),
                            fy_alloc(filling->arena, n, sizeof(fy_filled_cell))};
    for (size_t i = 0; i < n; i++) {
        const moment *at = &moments[found->order[i]];
        if (i == 0 || by_moment(at, &moments[found->order[i - 1]]) != 0) {
            found->n++;
            found->labels[found->n - 1] =
                occasion == FY_EACH_SAMPLE ? (fy_filled_cell){(double)found->n}
                : occasion == FY_EACH_YEAR
                    ? (fy_filled_cell){at->date / precision[occasion]}
                    : (fy_filled_cell){FY_NONE, fy_date_text(filling->arena, at->date)};
        }
        found->of[found->order[i]] = found->n - 1;
    }
    if (is_chosen && occasion == FY_EACH_YEAR && fy_given(fy_number(records[0], FY_COL_day)))
        fy_caution_of(filling, "occasion_assumed",
                      "Each year was taken as one sample. Set occasion to \"day\" if each day is.");
    return occasion != FY_EACH_SAMPLE || check_order(filling, records, moments, n, found);
}
