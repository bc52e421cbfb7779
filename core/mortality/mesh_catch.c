#include "core/mortality/mesh_catch.h"

#include "core/base/order.h"

#include <stdlib.h>

typedef FY_TABLE(fy_gilled_fish) fish_table;

static int by_length_mesh_and_count(const void *left, const void *right) {
    const fy_gilled_fish *a = left, *b = right;
    int order = fy_compare_numbers(a->length, b->length);
    order = order ? order : fy_compare_numbers(a->mesh, b->mesh);
    return order ? order : fy_compare_numbers(a->count, b->count);
}

static int by_size(const void *left, const void *right) {
    return fy_compare_numbers(*(const double *)left, *(const double *)right);
}

/* meshes.n if it is not there. */
static size_t place_of(fy_numbers meshes, double mesh) {
    const double *found = bsearch(&mesh, meshes.rows, meshes.n, sizeof mesh, by_size);
    return found ? (size_t)(found - meshes.rows) : meshes.n;
}

/* A count of 0 shows that its mesh was fished. A fish that was not measured must not make its mesh look
 * empty. */
static bool shows_mesh(const fy_gilled_fish *row) {
    return fy_given(row->mesh) && (row->count == 0 || fy_given(row->length));
}

static fy_numbers meshes_fished(fy_work *work, const fy_mesh_sample *sample) {
    double *sizes = FY_NEW(work, double, sample->meshes.n ? sample->meshes.n : sample->fish.n);
    size_t n = 0;
    for (size_t j = 0; j < sample->meshes.n; j++)
        sizes[n++] = sample->meshes.rows[j].mesh;
    for (size_t i = 0; i < sample->fish.n && sample->meshes.n == 0; i++)
        if (shows_mesh(&sample->fish.rows[i]))
            sizes[n++] = sample->fish.rows[i].mesh;
    return fy_distinct(work, (fy_numbers){sizes, n});
}

/* In order, and with their lengths binned. */
static fish_table measured_fish(fy_work *work, const fy_mesh_sample *sample, fy_numbers meshes) {
    fish_table kept = {FY_NEW(work, fy_gilled_fish, sample->fish.n), 0};
    double skipped = 0, width = sample->bin_width;
    for (size_t i = 0; i < sample->fish.n; i++) {
        fy_gilled_fish row = sample->fish.rows[i];
        if (!shows_mesh(&row)) {
            skipped += row.count > 0;
        } else if (place_of(meshes, row.mesh) == meshes.n) {
            fy_refuse(work, "mesh_not_listed", .row = i, .value = row.mesh);
        } else if (row.count > 0) {
            if (fy_given(width))
                row.length = fy_class_start(row.length, width) + width / 2;
            kept.rows[kept.n++] = row;
        }
    }
    if (skipped > 0)
        fy_warn(work, "rows_skipped", .value = skipped);
    return (fish_table){FY_SORTED(work, kept, by_length_mesh_and_count), kept.n};
}

static fy_numbers lengths_of(fy_work *work, fish_table fish) {
    double *lengths = FY_NEW(work, double, fish.n);
    size_t n = 0;
    for (size_t i = 0; i < fish.n; i++)
        if (n == 0 || fish.rows[i].length != lengths[n - 1])
            lengths[n++] = fish.rows[i].length;
    return (fy_numbers){lengths, n};
}

static void count_fish(fy_work *work, fish_table fish, fy_mesh_catch *table) {
    table->counts = FY_NEW(work, double, table->lengths.n * table->meshes.n);
    table->totals = FY_NEW(work, double, table->lengths.n);
    size_t i = 0;
    for (const fy_gilled_fish *row = fish.rows; row < fish.rows + fish.n; row++) {
        i += row->length != table->lengths.rows[i];
        table->counts[i * table->meshes.n + place_of(table->meshes, row->mesh)] += row->count;
        table->totals[i] += row->count;
    }
}

static void weigh_meshes(fy_work *work, const fy_mesh_sample *sample, fy_mesh_catch *table) {
    fy_numbers meshes = table->meshes;
    table->ratios = FY_NEW(work, double, meshes.n);
    table->log_power = FY_NEW(work, double, meshes.n);
    for (size_t j = 0; j < meshes.n; j++) {
        table->ratios[j] = meshes.rows[j] / meshes.rows[0];
        if (sample->fishing_power == FY_POWER_PROPORTIONAL)
            table->log_power[j] = log(table->ratios[j]);
    }
    for (size_t j = 0; j < sample->meshes.n; j++)
        table->log_power[place_of(meshes, sample->meshes.rows[j].mesh)] += log(sample->meshes.rows[j].effort);
}

fy_status fy_tabulate_mesh_catch(fy_work *work, const fy_mesh_sample *sample, fy_mesh_catch *table) {
    *table = (fy_mesh_catch){.meshes = meshes_fished(work, sample)};
    fish_table fish = measured_fish(work, sample, table->meshes);
    FY_TRY(fy_verdict(work));
    table->lengths = lengths_of(work, fish);
    double cells = (double)table->lengths.n * (double)table->meshes.n;
    if (cells > FY_MAX_MESH_CELLS)
        return fy_refuse(work, "too_many_cells", .value = cells, .limit = FY_MAX_MESH_CELLS);
    if (fish.n == 0)
        return fy_refuse(work, "no_measured_fish");
    if (isinf(fish.rows[fish.n - 1].length))
        return fy_refuse(work, "out_of_scale");
    if (table->meshes.n < 2 || table->lengths.n < 2)
        return fy_refuse(work, table->meshes.n < 2 ? "one_mesh" : "one_length");
    count_fish(work, fish, table);
    weigh_meshes(work, sample, table);
    return FY_OK;
}
