#ifndef FYKE_IMPORT_OPTIONS_H
#define FYKE_IMPORT_OPTIONS_H

/* Those that take a value, for the route and the command alike. */
#define FY_IMPORT_OPTIONS \
    "map", "set", "unit", "keep", "skip", "missing", "empty_species", "sheet", "header", "date_order", \
        "century", "decimal", "encoding", "uneven_rows", "negative", "plus_ages", "format", "as", "like", \
        "visibility", "across", "cells", "ignore", "recode", "unit_from", "applies_to"

#endif
