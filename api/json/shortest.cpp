// The one C++ file: C has no shortest printer, and searching with printf costs 17 times as much.
#include "api/json/shortest.h"

#include <charconv>
#include <cmath>

size_t fy_print_shortest(char buffer[FY_NUMBER_SIZE], double value) {
    char *end = buffer + FY_NUMBER_SIZE;
    bool whole = std::fabs(value) <= 0x1p53 && value == static_cast<double>(static_cast<long long>(value));
    std::to_chars_result printed =
        whole ? std::to_chars(buffer, end, static_cast<long long>(value)) : std::to_chars(buffer, end, value);
    return static_cast<size_t>(printed.ptr - buffer);
}

bool fy_read_digits(const char *start, const char *end, double *value) {
    std::from_chars_result read = std::from_chars(start, end, *value);
    return read.ec == std::errc() && read.ptr == end;
}
