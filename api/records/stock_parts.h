/* A catch-at-age model reads several selections: one for the stock, and one or two for each series. */
#ifndef FYKE_API_RECORDS_STOCK_PARTS_H
#define FYKE_API_RECORDS_STOCK_PARTS_H

#include "api/records/provenance.h"
#include "api/records/raise/subset.h"

/* Reads one selection, as an analysis by that recipe would. NULL with a problem. */
typedef const fy_subset *fy_part_reader(void *data, fy_problem *problem, const fy_recipe *recipe,
                                        const json_t *records, fy_provenance *provenance);

/* Whether the request, or a row of its `series`, has `records`. */
bool fy_has_records(const json_t *request);

/* Gives `whole` its parts, and the warnings about how they fit together. False with a problem. */
bool fy_read_stock_parts(fy_problem *problem, fy_part_reader *read, void *data, const json_t *request,
                         fy_subset *whole, fy_provenance *provenance);

#endif
