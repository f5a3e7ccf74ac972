#include "verify/diagnosis/walls.h"

#include "verify/diagnosis/diagnosis.h"
#include "verify/trial/setup.h"

/* Each fault below changes a reading by about 100 %. A right one is off by a few per cent. */
static const double negligible = 0.1;

static const char *const ends[] = {"0", "L"};

double hsg_total_flux(const hsg_wall_readings *readings)
{
    double total = 0;
    for (int j = 0; j < HSG_MAX_DIMENSION; j++)
        total += readings->axis[j].flux[0] + readings->axis[j].flux[1];
    return total;
}

/* If the readings along the axis show one fault, write it into the diagnosis and return true. */
typedef bool wall_test(const hsg_wall_readings *all, int axis, hsg_check *check);

static bool has_stray_field(const hsg_wall_readings *all, int axis, hsg_check *check)
{
    const hsg_axis_reading *read = &all->axis[axis];
    const double length = all->cloud->scheme.box.length[axis];
    const double largest = read->stray_field * fabs(read->sheet[0].exact[0]);
    if (!(read->stray_field > 1e-6))
        return false;
    if (fabs(read->stray_voltage) > negligible * largest * length)
        HSG_WRITE(check->diagnosis,
                  "A wall is not grounded, but held at a potential: without any charge, Φ is "
                  "%.3g more at %c = L than at %c = 0.",
                  -read->stray_voltage, 'x' + axis, 'x' + axis);
    else
        HSG_WRITE(check->diagnosis,
                  "There is a field of up to %.2g without any charge. A fixed background is left "
                  "in%s.",
                  largest,
                  all->cloud->scheme.box.dimension > 1
                      ? ", or a wall is not grounded but held at a potential"
                      : "");
    return true;
}

/* A sheet's field has opposite signs on the two walls. A periodic solve makes them equal. */
static bool is_periodic(const hsg_wall_readings *all, int axis, hsg_check *check)
{
    const hsg_axis_reading *read = &all->axis[axis];
    for (int near = 0; near < 2; near++) {
        const hsg_sheet_reading *sheet = &read->sheet[near];
        if (!(fabs(sheet->on_wall[1] / sheet->on_wall[0] - 1) < 3 * negligible &&
              fabs(sheet->on_wall[0] / sheet->exact[near]) > negligible))
            return false;
    }
    if (all->cloud->scheme.box.dimension == 1)
        HSG_WRITE(check->diagnosis,
                  "The field is the same on both walls, so they carry no net charge. Either a "
                  "neutralising background is left in or the solve is periodic, which in 1D give "
                  "the same field. Between walls, −ΔΦ = q ρ.");
    else if (read->tangential > negligible)
        HSG_WRITE(check->diagnosis,
                  "The solve is periodic along %c: the field is the same on both walls, and does "
                  "not vanish along them.",
                  'x' + axis);
    return check->diagnosis[0];
}

/* If Phi vanishes a distance d_w beyond each wall w, the voltage is -d_0 E(0) - d_L E(L). The two
 * sheets give both distances. */
static bool is_misplaced(const hsg_wall_readings *all, int axis, hsg_check *check)
{
    const hsg_axis_reading *read = &all->axis[axis];
    const hsg_sheet_reading *a = &read->sheet[0], *b = &read->sheet[1];
    const double determinant =
        (a->continued[0] * b->continued[1] - a->continued[1] * b->continued[0]) * read->cell;
    const double cells[] = {
        (b->continued_voltage * a->continued[1] - a->continued_voltage * b->continued[1]) /
            determinant,
        (a->continued_voltage * b->continued[0] - b->continued_voltage * a->continued[0]) /
            determinant};
    const double most = hsg_worse(fabs(cells[0]), fabs(cells[1]));
    if (!(most > 2 * negligible && most < 2.5))
        return false;
    for (int wall = 0; wall < 2; wall++) {
        const double size = fabs(cells[wall]);
        char distance[24];
        HSG_WRITE(distance,
                  fabs(size - 0.5) < negligible ? "half a cell"
                  : fabs(size - 1) < negligible ? "one cell"
                                                : "%.1f cells",
                  size);
        if (size > negligible)
            HSG_APPEND(check->diagnosis,
                       "The wall %c = %s is %s off: the potential vanishes that far %s the box. ",
                       'x' + axis, ends[wall], distance, cells[wall] > 0 ? "outside" : "inside");
    }
    HSG_APPEND(check->diagnosis, "%s",
               fabs(cells[0] + cells[1]) < negligible
                   ? "So the whole field is shifted, as by a one-sided gradient."
                   : "Look at which nodes the Poisson solver holds at 0.");
    return true;
}

/* The field is wrong on a wall but right further in. Ringing would make it wrong in both places. */
static bool jumps_at_wall(const hsg_wall_readings *all, int axis, hsg_check *check)
{
    for (int wall = 0; wall < 2; wall++) {
        const hsg_sheet_reading *sheet = &all->axis[axis].sheet[wall];
        const double ratio = sheet->on_wall[wall] / sheet->continued[wall];
        if (!(fabs(sheet->continued[wall] / sheet->exact[wall] - 1) <
                  fmin(negligible, fabs(ratio - 1) / 4) &&
              fabs(ratio - 1) > negligible / 2))
            continue;
        HSG_WRITE(check->diagnosis,
                  "The field on the wall %c = %s is %.2f times that %d cells further in, with no "
                  "charge between. Look at the difference at the wall node, and at the field's "
                  "guard cells.",
                  'x' + axis, ends[wall], fabs(ratio) < 0.005 ? 0 : ratio, HSG_INNER_DEPTH);
        return true;
    }
    return false;
}

/* No flux of the cloud enters a wall. A background would give that too; so the other walls must
 * take all of the flux, or a sheet beside this wall must leave it uncharged as well. */
static bool is_floating(const hsg_wall_readings *all, int axis, hsg_check *check)
{
    const hsg_axis_reading *read = &all->axis[axis];
    for (int wall = 0; wall < 2; wall++) {
        const hsg_sheet_reading *sheet = &read->sheet[wall];
        if (!(fabs(read->flux[wall]) < negligible / 10 &&
              (fabs(hsg_total_flux(all) - 1) < negligible ||
               fabs(sheet->continued[wall] / sheet->exact[wall]) < negligible)))
            continue;
        HSG_WRITE(check->diagnosis,
                  "The wall %c = %s is not grounded: it takes up no charge, as if it were floating "
                  "or had a Neumann condition.",
                  'x' + axis, ends[wall]);
        return true;
    }
    return false;
}

/* Faults of the whole field, and not of one wall. */
static void explain_cloud(const hsg_wall_readings *all, hsg_check *check)
{
    const hsg_products sum = all->cloud_field;
    const double factor = sum.am / sum.mm, kh = hsg_phase_per_cell(&all->cloud->scheme);
    if (sum.aa == 0)
        HSG_WRITE(check->diagnosis, "The field is zero at every probe. A program that only "
                                    "deposits can say so with --deposit-only.");
    else if (all->in_square.mm > 0 && hsg_products_error(all->in_square, 1 - negligible, 1) <
                                          hsg_products_error(sum, 1 - negligible, 1) / 5)
        HSG_WRITE(
            check->diagnosis,
            "The field is right in a square box and wrong where the sides differ, as if one side "
            "were taken for another. If the cells must be square, declare --square-cells.");
    else if (hsg_products_rest(sum, factor) < negligible * sqrt(sum.aa))
        hsg_factor_describe(all->cloud, HSG_FIELD, factor, kh * kh, check->diagnosis,
                            sizeof check->diagnosis);
}

void hsg_explain_walls(const hsg_wall_readings *readings, hsg_check *check)
{
    static wall_test *const tests[] = {has_stray_field, is_periodic, is_misplaced, jumps_at_wall,
                                       is_floating};
    if (check->verdict != HSG_VERDICT_FAIL)
        return;
    for (size_t k = 0; k < sizeof tests / sizeof *tests && readings->cloud_field.aa > 0; k++)
        for (int j = 0; j < HSG_MAX_DIMENSION; j++)
            if (readings->axis[j].cell > 0 && tests[k](readings, j, check))
                return;
    explain_cloud(readings, check);
    const hsg_products sum = readings->cloud_field;
    if (!check->diagnosis[0] && fabs(hsg_total_flux(readings)) < negligible &&
        sum.aa > pow(negligible, 4) * sum.mm)
        HSG_WRITE(check->diagnosis,
                  "The walls carry no net charge, so a neutralising background is left in. Between "
                  "walls, −ΔΦ = q ρ.");
}

/* The job is smooth, so a coarse grid will do. Smoothing may take a fifth of the field. */
void hsg_explain_undeclared_walls(hsg_trial *trial, const hsg_experiment *answer, hsg_check *check)
{
    for (unsigned walls = 1; walls < 1U << answer->scheme.box.dimension; walls++) {
        const hsg_problem domain =
            hsg_problem_in_box(&answer->scheme, (bool[]){walls & 1, walls & 2, walls & 4});
        hsg_experiment *imitation = hsg_trial_copy(trial, answer);
        imitation->scheme = (hsg_scheme){HSG_FULL, answer->scheme.box, 3, 2};
        hsg_trial_require(
            trial, hsg_experiment_run(imitation, hsg_backend_reference(), &domain, trial->error));
        const hsg_products sum = hsg_experiment_products(answer, imitation, HSG_FIELD);
        hsg_experiment_free(imitation);
        if (!(hsg_products_error(sum, 0.8, 1) < negligible))
            continue;
        const hsg_name axes = hsg_problem_walls_name(&domain);
        const hsg_method method = answer->scheme.method;
        HSG_WRITE(check->diagnosis,
                  "The field is that between grounded walls across %s, and not that of a periodic "
                  "box. If that is intended, declare --walls %s%s.",
                  axes.text, axes.text,
                  method == HSG_STD || method == HSG_SGCT ? " and --method other" : "");
        return;
    }
}
