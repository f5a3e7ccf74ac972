#include "verify/history/ripple.h"

#include <gsl/gsl_fft_complex.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

_Static_assert(HSG_MAX_SPECIES *HSG_MAX_BEAMS <= HSG_RIPPLE_BEAMS, "a ripple holds every beam");

/* A relative amplitude that is only round-off. */
static const double NO_RIPPLE = 1e-13;

/* Harmonics below this share of the largest are ignored. The energy of one is at most a quarter of
 * the largest wave's at the end of the longest window. */
static const double NEGLIGIBLE = 0.005;

/* density = mean (1 + Re(amplitude exp(i k x))) */
typedef struct {
    int mode[HSG_MAX_DIMENSION];
    double complex amplitude;
} harmonic;

/* Those of one density, by falling amplitude. There is room for one too many. */
typedef struct {
    size_t count;
    harmonic of[HSG_RIPPLE_MODES + 1];
} harmonics;

/* ---- The harmonics of one density ---- */

typedef struct {
    size_t side[HSG_MAX_DIMENSION]; /* 1 along an axis that the formula does not use */
    size_t count;
    double complex *value;
} spectrum;

static void sample(spectrum *s, const hsg_model *model, size_t species)
{
    const hsg_function density = hsg_model_density(model, species);
    for (size_t i = 0; i < s->count; i++) {
        double x[HSG_MAX_DIMENSION];
        for (size_t j = 0, rest = i; j < HSG_MAX_DIMENSION; rest /= s->side[j++])
            x[j] = model->setup.problem.scheme.box.length[j] * (double)(rest % s->side[j]) /
                   (double)s->side[j];
        s->value[i] = density.at(density.context, x) / model->density[species].mean - 1;
    }
    for (size_t j = 0, stride = 1; j < HSG_MAX_DIMENSION; stride *= s->side[j++])
        for (size_t i = 0; i < s->count; i++)
            if (i / stride % s->side[j] == 0)
                gsl_fft_complex_radix2_forward((double *)&s->value[i], stride, s->side[j]);
}

/* Of the pair k and -k, the one whose first component other than 0 is positive. */
static void pick_largest(const spectrum *s, harmonics *found)
{
    harmonic *largest = found->of;
    *found = (harmonics){0};
    for (size_t i = 0; i < s->count; i++) {
        harmonic h = {.amplitude = 2 * s->value[i] / (double)s->count};
        int leading = 0;
        for (size_t j = 0, rest = i; j < HSG_MAX_DIMENSION; rest /= s->side[j++]) {
            const size_t m = rest % s->side[j];
            h.mode[j] = 2 * m > s->side[j] ? (int)m - (int)s->side[j] : (int)m;
            leading = leading ? leading : h.mode[j];
        }
        for (size_t k = HSG_RIPPLE_MODES + 1;
             leading > 0 && k-- > 0 && cabs(h.amplitude) > cabs(largest[k].amplitude);) {
            if (k < HSG_RIPPLE_MODES)
                largest[k + 1] = largest[k];
            largest[k] = h;
        }
    }
    const double least = fmax(NEGLIGIBLE * cabs(largest[0].amplitude), NO_RIPPLE);
    while (found->count <= HSG_RIPPLE_MODES && cabs(largest[found->count].amplitude) > least)
        found->count++;
}

/* Whether the harmonics add up to the density at random points, where a wave too short for the
 * mesh would show. */
static bool matches_density(const hsg_model *model, size_t species, const harmonics *found)
{
    const hsg_function density = hsg_model_density(model, species);
    const hsg_box *box = &model->setup.problem.scheme.box;
    for (uint64_t i = 0; i < 256; i++) {
        double x[HSG_MAX_DIMENSION] = {0};
        for (int j = 0; j < box->dimension; j++)
            x[j] = hsg_random_uniform(1, (uint64_t)j, i) * box->length[j];
        double rest = density.at(density.context, x) / model->density[species].mean - 1;
        for (const harmonic *h = found->of; h < found->of + found->count; h++) {
            double phase = 0;
            for (int j = 0; j < box->dimension; j++)
                phase += 2 * HSG_PI * h->mode[j] * x[j] / box->length[j];
            rest -= creal(h->amplitude * cexp(I * phase));
        }
        if (!(fabs(rest) <= 4 * NEGLIGIBLE * cabs(found->of[0].amplitude) + NO_RIPPLE))
            return false;
    }
    return true;
}

static hsg_status find_harmonics(harmonics *found, const hsg_model *model, size_t species,
                                 hsg_error *error)
{
    static const size_t sides[] = {1, 4096, 256, 64};
    const int dimension = model->setup.problem.scheme.box.dimension;
    const char *name = model->setup.species[species].name;
    const hsg_formula *formula = model->density[species].formula;
    spectrum s = {.side = {1, 1, 1}, .count = 1};
    size_t axes = 0;
    for (int j = 0; j < dimension; j++)
        axes += hsg_formula_uses(formula, j);
    for (int j = 0; j < dimension && j < HSG_MAX_DIMENSION; j++)
        if (hsg_formula_uses(formula, j))
            s.count *= s.side[j] = sides[axes];
    s.value = calloc(s.count, sizeof *s.value);
    if (!s.value)
        return HSG_FAIL(error, HSG_NO_MEMORY, "no memory for the modes of the density");
    sample(&s, model, species);
    pick_largest(&s, found);
    free(s.value);
    if (found->count > HSG_RIPPLE_MODES || !matches_density(model, species, found))
        return HSG_FAIL(error, HSG_INVALID,
                        "species.%s.density has more than %d modes, or one of %zu wavelengths or "
                        "more along a side. The theory covers a few longer waves that fit the box, "
                        "such as 1 + 0.01*cos(2*pi*x/Lx)",
                        name, HSG_RIPPLE_MODES, sides[axes] / 2);
    return HSG_OK;
}

/* ---- The waves of all species ---- */

typedef struct {
    double complex of[HSG_RIPPLE_MODES][HSG_MAX_SPECIES];
} amplitudes;

static hsg_status add_harmonic(hsg_case_ripple *ripple, amplitudes *table, size_t species,
                               const harmonic *h, hsg_error *error)
{
    size_t m = 0;
    while (m < ripple->theory.count && memcmp(ripple->waves[m].mode, h->mode, sizeof h->mode) != 0)
        m++;
    if (m == HSG_RIPPLE_MODES)
        return HSG_FAIL(error, HSG_INVALID,
                        "the species have more than %d modes between them. The theory covers a "
                        "few waves",
                        HSG_RIPPLE_MODES);
    ripple->theory.count += m == ripple->theory.count;
    memcpy(ripple->waves[m].mode, h->mode, sizeof h->mode);
    ripple->waves[m].amplitude = fmax(ripple->waves[m].amplitude, cabs(h->amplitude));
    table->of[m][species] = h->amplitude;
    return HSG_OK;
}

static hsg_status find_waves(hsg_case_ripple *ripple, amplitudes *table, const hsg_model *model,
                             hsg_error *error)
{
    for (size_t s = 0; s < model->setup.species_count; s++) {
        harmonics found = {0};
        if (model->setup.species[s].charge != 0)
            HSG_TRY(find_harmonics(&found, model, s, error));
        for (size_t k = 0; k < found.count; k++)
            HSG_TRY(add_harmonic(ripple, table, s, &found.of[k], error));
    }
    if (ripple->theory.count == 0)
        return HSG_FAIL(error, HSG_INVALID,
                        "the density of each charged species is uniform, so there is no wave to "
                        "follow. The theory does not cover a start from noise: give the run a "
                        "ripple, such as density = 1 + 0.01*cos(2*pi*x/Lx)");
    return HSG_OK;
}

/* Along B the particles stream as they do without it. */
static hsg_status require_unmagnetised(const double *k, const double *b, hsg_error *error)
{
    double across = 0, product = 0;
    for (int j = 0; j < 3; j++) {
        across = hypot(across, k[j] * b[(j + 1) % 3] - k[(j + 1) % 3] * b[j]);
        product += k[j] * b[j];
    }
    if (across <= 1e-6 * fabs(product))
        return HSG_OK;
    return HSG_FAIL(error, HSG_INVALID,
                    "domain.magnetic_field acts on the wave. The theory covers a magnetic field "
                    "only along the wave vector");
}

static void add_beams(hsg_ripple_mode *mode, const hsg_case_species *species, const double *k,
                      int dimension, double omega, double share, double complex source)
{
    double total = 0;
    for (size_t b = 0; b < species->beam_count; b++)
        total += species->beams[b].fraction;
    for (const hsg_beam *beam = species->beams; beam < species->beams + species->beam_count;
         beam++) {
        hsg_beam along = {.fraction = share * beam->fraction / total};
        for (int j = 0; j < dimension; j++) {
            along.drift[0] += k[j] * beam->drift[j] / omega;
            along.thermal_speed[0] =
                hypot(along.thermal_speed[0], k[j] * beam->thermal_speed[j] / omega);
        }
        mode->source[mode->count] = source * beam->fraction / total;
        mode->beams[mode->count++] = along;
    }
}

/* omega_p^2 = sum n q^2 / (epsilon m), and the bounce frequency squared is |q / m| k E. */
static void build_mode(hsg_ripple *theory, size_t m, const double complex *amplitude,
                       const hsg_model *model, const double *k)
{
    const hsg_case *setup = &model->setup;
    double squares[HSG_MAX_SPECIES], square = 0, charge = 0, mobility = 0;
    double complex ripples[HSG_MAX_SPECIES];
    for (size_t s = 0; s < setup->species_count; s++) {
        const double density = hsg_case_solver_charge(setup, s) * model->density[s].mean;
        const double ratio = setup->species[s].charge / setup->species[s].mass;
        square += squares[s] = density * ratio;
        charge += cabs(ripples[s] = density * amplitude[s]);
        mobility = fmax(mobility, fabs(ratio));
    }
    theory->plasma_frequency = sqrt(square);
    theory->modes[m].trapping = mobility * charge / square;
    for (size_t s = 0; s < setup->species_count; s++)
        if (squares[s] > 0)
            add_beams(&theory->modes[m], &setup->species[s], k, setup->problem.scheme.box.dimension,
                      theory->plasma_frequency, squares[s] / square, ripples[s] / charge);
}

/* The energy of a mode goes as (rho / k)^2, and its `trapping` as rho. */
static void share_energy(hsg_case_ripple *ripple)
{
    hsg_ripple_mode *modes = ripple->theory.modes;
    double total = 0;
    for (size_t m = 0; m < ripple->theory.count; m++)
        total += modes[m].share = pow(modes[m].trapping / ripple->waves[m].wavenumber, 2);
    for (size_t m = 0; m < ripple->theory.count; m++)
        modes[m].share /= total;
}

hsg_status hsg_case_ripple_find(hsg_case_ripple *ripple, const hsg_model *model, hsg_error *error)
{
    const hsg_case *setup = &model->setup;
    *ripple = (hsg_case_ripple){0};
    if (setup->is_manufactured)
        return HSG_FAIL(error, HSG_INVALID,
                        "a case without [species.NAME] is the manufactured solution, which linear "
                        "theory does not cover");
    if (hsg_case_walls_key(setup))
        return HSG_FAIL(error, HSG_INVALID,
                        "domain.%s gives the plasma walls, but the theory covers only a wave in a "
                        "periodic box",
                        hsg_case_walls_key(setup));
    amplitudes table = {0};
    HSG_TRY(find_waves(ripple, &table, model, error));
    for (size_t m = 0; m < ripple->theory.count; m++) {
        hsg_case_wave *wave = &ripple->waves[m];
        double k[3] = {0};
        for (int j = 0; j < setup->problem.scheme.box.dimension && j < 3; j++) {
            k[j] = 2 * HSG_PI * wave->mode[j] / setup->problem.scheme.box.length[j];
            wave->wavenumber = hypot(wave->wavenumber, k[j]);
        }
        build_mode(&ripple->theory, m, table.of[m], model, k);
        HSG_TRY(require_unmagnetised(k, setup->magnetic_field, error));
    }
    share_energy(ripple);
    return HSG_OK;
}
