/* The fault for a value that its field cannot hold, with the option that is likeliest to mend it. */
#include "server/import/cells.h"
#include "server/import/words.h"

/* Calling a value unknown is no cure where it plainly means something. */
static const char *cure_for(const fy_import *import, const fy_feed *feed, const char *text) {
    const char *name = feed->field->name;
    size_t digits = strspn(text, "0123456789");
    char folded[FY_FOLDED_SIZE];
    if (fy_same(name, "age") && fy_plus_age_in(text) >= 0)
        return "Only the oldest age of a year and species can be a plus group. Add plus_ages=accept to read "
               "the age alone, or plus_ages=group if it stands for all older fish too";
    if (fy_has_word(text, "total totals sum"))
        return "If the row is a total, leave it out with skip=COLUMN:VALUE";
    if (feed == import->wide.cells)
        return "If the column is not part of the table, add ignore=COLUMN. If the value stands for an "
               "unknown one, add missing=VALUE";
    if (feed->field->measure && fy_find_unit(feed->field, fy_fold(text, folded), &(fy_unit){""}))
        return "If the row only names the units, leave it out with skip=COLUMN:VALUE";
    if (fy_same(name, "valid"))
        return "Say what each code stands for, as in recode=valid:CODE:false. Or leave the column unused "
               "with map=valid:, and leave spoiled tows or sets out with skip=COLUMN:VALUE";
    if (fy_same(name, "mature"))
        return "Say which stages are mature, with recode=mature:STAGE:true or recode=mature:STAGE:false for "
               "each";
    if (fy_is_listed("recaptured released", name) && digits && !text[digits])
        return "It holds for all of a row's fish, so give those for which it is true a row of their own, "
               "with their count. A summary of the fish marked, caught and recaptured needs no import: "
               "post its rows to /markrecapture, as the groups of the method petersen";
    if (feed->field->storage == FY_AS_FLAG)
        return "Say what each code stands for, with recode=FIELD:CODE:true or recode=FIELD:CODE:false. To "
               "keep the column without using it, add map=FIELD:";
    if (fy_same(name, "form"))
        return "Write dressed for any form that has a round_factor, or add recode=form:CODE:dressed, or "
               "map=form: to leave the column unused";
    return NULL;
}

bool fy_refuse_value(fy_import *import, const fy_feed *feed, size_t line, const char *text,
                     fy_fault_code code, const char *rule) {
    text = fy_quotable(import->problem, text);
    if (feed == import->wide.across)
        return fy_file_fault(import->problem, import->header_line, fy_column_of(import, import->wide.cells),
                             code,
                             "This header gives the %s \"%s\", which must be %s. If the column is not part "
                             "of the table, add ignore=COLUMN.",
                             feed->field->name, text, rule);
    if (feed->constant)
        return fy_fault_at(import->problem, "/set", code, "set=%s:%s: %s must be %s.", feed->field->name,
                           text, feed->field->name, rule);
    const char *cure = cure_for(import, feed, text);
    if (cure)
        return fy_file_fault(import->problem, line, fy_column_of(import, feed), code,
                             "%s must be %s, and not \"%s\". %s.", feed->field->name, rule, text, cure);
    return fy_file_fault(
        import->problem, line, fy_column_of(import, feed), code,
        "%s must be %s, and not \"%s\". If that stands for an unknown value, add missing=%s. To "
        "keep the column without using it, add map=%s:.",
        feed->field->name, rule, text, text, feed->field->name);
}
