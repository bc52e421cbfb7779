#include "api/records/raise/subset.h"

static size_t fish_before(fy_fishes fish, double year, int bound) {
    size_t low = 0, high = fish.n;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (fy_compare_numbers(fish.rows[middle].year, year) < bound)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

fy_fishes fy_fish_of_year(fy_fishes fish, double year) {
    size_t first = fish_before(fish, year, 0);
    return fish.n ? (fy_fishes){fish.rows + first, fish_before(fish, year, 1) - first} : fish;
}
