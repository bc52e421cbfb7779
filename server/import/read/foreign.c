/* Formats that Fyke does not read. A refusal names each, since a file's own name often hides it. */
#include "server/import/read/formats.h"

#include <strings.h>

#define AT(offset, bytes) offset, bytes, sizeof(bytes) - 1

static const char EXPORT[] = "Export the table from it as CSV",
                  UNPACK[] = "Unpack it, or pack it as zip or gzip",
                  SAVE[] = "Open it in a spreadsheet, and save it as .xlsx or CSV",
                  FIND[] = "Send the table that it was made from, as CSV or .xlsx",
                  WRITE[] = "Load it in R, and write the table with write.csv";

typedef struct {
    size_t at;
    const char *signature;
    size_t size;
    const char *name, *cure;
} foreign_format;

static const foreign_format formats[] = {
    {AT(0, "%PDF-"), "a PDF document", FIND},
    {AT(0, "{\\rtf"), "a rich-text document (.rtf)", FIND},
    {AT(0, "\x89PNG"), "a PNG picture", FIND},
    {AT(0, "\xFF\xD8\xFF"), "a JPEG picture", FIND},
    {AT(4, "Standard Jet DB\0"), "an Access database (.mdb)", EXPORT},
    {AT(4, "Standard ACE DB\0"), "an Access database (.accdb)", EXPORT},
    {AT(0, "SQLite format 3\0"), "an SQLite database or GeoPackage", EXPORT},
    {AT(0, "PAR1\x15"), "a Parquet file", EXPORT},
    {AT(0, "ARROW1\0"), "an Arrow or Feather file", EXPORT},
    {AT(0, "\x89HDF"), "an HDF5 or NetCDF file", EXPORT},
    {AT(0, "CDF\1"), "a NetCDF file", EXPORT},
    {AT(0, "CDF\2"), "a NetCDF file", EXPORT},
    {AT(0, "RDX2\nX\n"), "an R workspace (.RData)", WRITE},
    {AT(0, "RDX3\nX\n"), "an R workspace (.RData)", WRITE},
    {AT(0, "X\n\0\0\0"), "an R object (.rds)", WRITE},
    {AT(12, "\xC2\xEA\x81\x60\xB3\x14\x11\xCF"), "a SAS data set", EXPORT},
    {AT(0, "HEADER RECORD*******LIB"), "a SAS transport file", EXPORT},
    {AT(0, "$FL2@(#)"), "an SPSS data set", EXPORT},
    {AT(0, "<stata_dta>"), "a Stata data set", EXPORT},
    {AT(0, "\0\0\x27\x0A\0\0\0\0"), "the shapes of a shapefile (.shp)",
     "Send the .dbf file that lies beside it"},
    {AT(0, "\x09\0\x04\0"), "an Excel 2 sheet", SAVE},
    {AT(0, "\x09\x02\x06\0"), "an Excel 3 sheet", SAVE},
    {AT(0, "\x09\x04\x06\0"), "an Excel 4 sheet", SAVE},
    {AT(0, "\0\0\x02\0"), "a Lotus 1-2-3 or Quattro Pro sheet", SAVE},
    {AT(0, "\0\0\x1A\0"), "a Lotus 1-2-3 sheet", SAVE},
    {AT(0, "7z\xBC\xAF"), "a 7-Zip archive", UNPACK},
    {AT(0, "Rar!\x1A"), "a RAR archive", UNPACK},
    {AT(257, "ustar\0"), "a tar archive", UNPACK},
    {AT(257, "ustar  \0"), "a tar archive", UNPACK},
    {AT(4, "1AY&SY"), "a bzip2 file", UNPACK},
    {AT(1, "7zXZ\0"), "an xz file", UNPACK},
    {AT(0, "\x28\xB5\x2F\xFD"), "a Zstandard file", UNPACK},
    {AT(0, "\x1F\x8B"), "a gzip file within a gzip file", "Pack it only once"},
    {AT(0, "version https://git-lfs"), "a Git LFS pointer, and not the file that it points to",
     "Fetch that with git lfs pull"},
    {0},
};

static const foreign_format *format_of(const fy_table *table) {
    char start[512];
    size_t size = fy_read_piece(table, 0, start, sizeof start);
    for (const foreign_format *format = formats; format->name; format++)
        if (format->at + format->size <= size &&
            memcmp(start + format->at, format->signature, format->size) == 0)
            return format;
    return NULL;
}

bool fy_is_foreign(const fy_table *table) {
    return format_of(table) != NULL;
}

bool fy_refuse_foreign(fy_table *table) {
    const foreign_format *format = format_of(table);
    return format && fy_refuse_file(table, "By its first bytes this is %s, which Fyke does not read. %s.",
                                    format->name, format->cure);
}

/* Web sites often give these under a name that ends in .xls. */
static const char *markup_of(const fy_table *table) {
    char start[1024] = "";
    fy_read_piece(table, table->start, start, sizeof start - 1);
    const char *first = start + strspn(start, " \t\r\n");
    if (strncasecmp(first, "<?xml ", 6) == 0)
        return strstr(first, "office:spreadsheet") ? "an Excel 2003 XML workbook" : "an XML document";
    if (strncasecmp(first, "<!DOCTYPE html", 14) == 0 || strncasecmp(first, "<html", 5) == 0 ||
        (*first == '<' && strcasestr(first, "<table")))
        return "a web page (HTML)";
    return NULL;
}

bool fy_is_markup(const fy_table *table) {
    return markup_of(table) != NULL;
}

bool fy_refuse_markup(fy_table *table) {
    const char *name = markup_of(table);
    return name && fy_refuse_file(table, "By its first line this is %s, whatever its name. %s.", name, SAVE);
}
