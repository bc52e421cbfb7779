declare module "d3-dsv" {
  export function csvParseRows(text: string): string[][];
  export function tsvParseRows(text: string): string[][];
  export function tsvFormatRows(rows: string[][]): string;
  export function dsvFormat(delimiter: string): { parseRows(text: string): string[][] };
}
