/* What may be wrong with a harvest rule, wherever a request gives one. */
#ifndef FYKE_API_RULE_FIELDS_H
#define FYKE_API_RULE_FIELDS_H

#include "api/methods/quota/endpoint.h"
#include "core/quota/harvest_rule.h"

/* The prefix is "" for a request's own rule, and "row_" for those in the rows of a table. */
/* clang-format off */
#define RULE_REFUSALS_AT(prefix, pointer) \
    {prefix "rule_field_missing", FY_REQUIRED, pointer "/{text}", "{text} is required for this type of rule."}, \
    {prefix "rule_field_unread", FY_CONFLICT, pointer "/{text}", \
     "This rule would not read {text}. Leave it out, or change the rule's type or quota_in."}
/* clang-format on */

#endif
