/* The recipe of each method that can take its tables from records. */
#ifndef FYKE_API_RECORDS_TABLES_RECIPES_H
#define FYKE_API_RECORDS_TABLES_RECIPES_H

#include "api/records/recipe.h"

/* NULL if the method takes nothing from records. */
const fy_recipe *fy_recipe_of(const fy_method *method);

#endif
