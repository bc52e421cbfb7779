/* The landings of a decision's season, each in the decision's own measure. They are selected, doubted and
 * raised as those of any analysis are. */
#ifndef FYKE_API_DECISIONS_LANDINGS_H
#define FYKE_API_DECISIONS_LANDINGS_H

#include "api/context.h"
#include "api/decisions/decision.h"
#include "api/records/provenance.h"

typedef struct {
    const fy_record *record;
    double date;
    fy_range days;
    double amount; /* FY_NONE if it cannot be counted, of which there is a warning */
} fy_landing;

typedef struct {
    FY_LIST(fy_landing) landings; /* by their last days */
    bool may_lack_some;           /* records leave a selected field blank */
    fy_provenance provenance;
} fy_season_landings;

/* What tells one jurisdiction's fisheries apart. They are read whatever the shares select by. */
#define FY_FISHERY_LABELS \
    (FY_WITH(species) | FY_WITH(waterbody) | FY_WITH(sector) | FY_WITH(gear) | FY_WITH(management_unit) | \
     FY_WITH(district))

/* Where a record names none, the agency that sent it stands in. */
static inline const fy_code *fy_jurisdiction_of(const fy_record *record) {
    const fy_code *written = fy_written(record, FY_COL_jurisdiction);
    return written ? written : record->file->agency;
}

/* The dictionary is the one that the decision was read with. False with a problem. */
bool fy_read_season_landings(const fy_context *context, fy_problem *problem, fy_dictionary *dictionary,
                             const fy_decision *decision, fy_season_landings *season, fy_cautions *warnings);

#endif
