/* Where a species has ever been recorded. Tows elsewhere say nothing of it, and must not count as zeros. */
#ifndef FYKE_API_RECORDS_SELECT_SPECIES_RANGE_H
#define FYKE_API_RECORDS_SELECT_SPECIES_RANGE_H

#include "api/records/select/reader.h"
#include "api/records/select/readings.h"
#include "core/base/tally.h"

/* Whether some of the reading's tows are of a survey that caught none of the species in the selected years.
 */
bool fy_needs_species_range(fy_arena *arena, const fy_record_query *query, const fy_reading *reading);

/* `ever` has the species' catches of all years, with their tows. Drops the tows that are outside its range.
 */
bool fy_limit_to_species_range(fy_reader *reader, const fy_record_query *query, const fy_reading *ever,
                               fy_reading *reading);

typedef enum { FY_OUTSIDE_RANGE = 1, FY_SURVEY_NEVER_RECORDED, FY_WITHIN_RANGE } fy_standing;

/* For the species that the filters select. `known` starts as {arena}, and remembers the answers. */
fy_standing fy_standing_of(const fy_reading *reading, const fy_filters *filters, const fy_record *haul,
                           fy_tally *known);

#endif
