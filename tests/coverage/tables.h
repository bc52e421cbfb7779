/* The findings as Markdown, on standard output. */
#ifndef FYKE_TESTS_COVERAGE_TABLES_H
#define FYKE_TESTS_COVERAGE_TABLES_H

#include "tests/coverage/measure.h"

void print_summary(const findings *all, size_t n);
void print_warnings(const findings *all, size_t n);
void print_cells(const findings *all, size_t n);

#endif
