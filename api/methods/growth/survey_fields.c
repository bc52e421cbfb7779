#include "api/methods/growth/survey_fields.h"

const fy_field fy_standard_used_fields[] = {
    STRING(fy_standard, species,
           "The species whose published standard was used; null for your own standard."),
    STRING(fy_standard, group, "Which of its standards, if it has several.", .key = "standard_group"),
    STRING(fy_standard, source, "Where that standard was published."),
    END,
};

const fy_field fy_survey_set_columns[] = {
    LABEL(fy_survey_set, sample, "The name of the tow or set.", REQUIRED),
    NUMBER(fy_survey_set, effort, "Its effort, in any one unit.", POSITIVE, .fallback = "1",
           .all_or_none = true),
    NUMBER(fy_survey_set, unmeasured, "Fish that it caught, for which no row of `fish` stands.",
           .fallback = "0", IN_FISH),
    END,
};
