parameters:
  TablesFormat:
    name: format
    in: query
    schema: {enum: [json, csv, xlsx]}
    description: The answer as CSV or as a workbook, whatever `Accept` says. docs/spreadsheets.md has the rules.
  TablesTable:
    name: table
    in: query
    schema: {type: string}
    description: Which table to give, such as `ages`, or `stock.ages` in a run.
  TablesAcross:
    name: across
    in: query
    schema: {type: string}
    description: A column, such as `age`, each of whose values gets columns of its own.
  TablesColumn:
    name: column
    in: query
    schema: {type: string}
    description: With `across`, the one column to lay out.
