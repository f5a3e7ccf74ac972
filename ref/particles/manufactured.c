/* The manufactured solution of Section 4.1: f = n F(v) (1 - a sin(pi t) P(x)) for electrons and
 * f = n F(v) for ions, with P = prod_j sin(k_j x_j) and k_j = 2 pi / L_j. */
#include "ref/vector.h"

/* A product of one factor for each axis, and its gradient. */
typedef struct {
    double value;
    double gradient[3];
} product;

static void multiply(product *self, int axis, double factor, double slope)
{
    for (int j = 0; j < axis; j++)
        self->gradient[j] *= factor;
    self->gradient[axis] = self->value * slope;
    self->value *= factor;
}

static product pattern(const hsg_box *box, const double *x)
{
    product p = {.value = 1};
    for (int j = 0; j < box->dimension; j++) {
        const double k = 2 * HSG_PI / box->length[j];
        multiply(&p, j, sin(k * x[j]), k * cos(k * x[j]));
    }
    return p;
}

static product velocity_law(const hsg_manufactured *solution, const double *velocity)
{
    product f = {.value = 1};
    for (int j = 0; j < solution->box.dimension; j++) {
        const double v = velocity[j];
        if (solution->velocity == HSG_MAXWELLIAN) {
            const double bell = exp(-v * v / 2) / sqrt(2 * HSG_PI);
            multiply(&f, j, bell, -v * bell);
        } else {
            const double bell = 2 / sqrt(HSG_PI) * exp(-v * v);
            multiply(&f, j, v * v * bell, 2 * v * (1 - v * v) * bell);
        }
    }
    return f;
}

/* The charge density n a sin(pi t) P has Phi = n a sin(pi t) P / |k|^2, so E is this * grad P. */
static double field_factor(const hsg_manufactured *solution, double time)
{
    double k_squared = 0;
    for (int j = 0; j < solution->box.dimension; j++)
        k_squared += pow(2 * HSG_PI / solution->box.length[j], 2);
    return -solution->mean_density * solution->amplitude * sin(HSG_PI * time) / k_squared;
}

double hsg_manufactured_density(const hsg_manufactured *solution, const double *x, double time)
{
    return solution->mean_density *
           (1 - solution->amplitude * sin(HSG_PI * time) * pattern(&solution->box, x).value);
}

void hsg_manufactured_field(const hsg_manufactured *solution, const double *x, double time,
                            double *field)
{
    const product p = pattern(&solution->box, x);
    for (int j = 0; j < solution->box.dimension; j++)
        field[j] = field_factor(solution, time) * p.gradient[j];
}

/* The three terms of df/dt + v . grad_x f + (q/m) (E + v x B) . grad_v f. */
double hsg_manufactured_source(const hsg_species *species, const double *magnetic_field,
                               const double *x, const double *v, double time)
{
    const hsg_manufactured *solution = species->source;
    const product p = pattern(&solution->box, x), f = velocity_law(solution, v);
    hsg_vector velocity = {{0}};
    for (int j = 0; j < solution->box.dimension; j++)
        velocity.at[j] = v[j];
    const hsg_vector force = hsg_vector_add(hsg_cross(velocity.at, magnetic_field),
                                            field_factor(solution, time), p.gradient);
    const double a = species->charge < 0 ? solution->amplitude : 0;
    const double amplitude = a * sin(HSG_PI * time);
    const double amplitude_rate = a * HSG_PI * cos(HSG_PI * time);

    const double change = -f.value * amplitude_rate * p.value;
    const double streaming = -f.value * amplitude * hsg_dot(velocity.at, p.gradient);
    const double acceleration =
        species->charge / species->mass * (1 - amplitude * p.value) * hsg_dot(force.at, f.gradient);
    return solution->mean_density * (change + streaming + acceleration);
}
