/* freexl and shapelib trust their files, and take what memory and time those ask for. So each reads in a
 * process of its own, which has limits and holds neither the database's address nor any connection. */
#ifndef FYKE_IMPORT_APART_H
#define FYKE_IMPORT_APART_H

#include "server/import/read/cell_file.h"

/* Reads the table, which is its standard input, and has this path. False with a problem. */
#define FY_STANDARD_INPUT "/proc/self/fd/0"
typedef bool fy_library_reader(fy_table *table, fy_cell_writer *out);
fy_library_reader fy_read_with_freexl, fy_read_with_shapelib;

/* Puts the cells that the reader finds in place of the table's file. */
bool fy_read_apart(fy_table *table, fy_library_reader *reader);

/* The first argument of that process, and its `main`. It is no command for people. */
#define FY_READ_APART "--read-for-import"
int fy_run_library_reader(int argc, char **argv);

#endif
