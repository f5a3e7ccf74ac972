#include "verify/diagnosis/diagnosis.h"

#include "io/format.h"

#include <math.h>
#include <string.h>

/* ", which matches A (1.5) or B (1.5)", or nothing. */
static void name_matches(const hsg_experiment *job, double size, double uncertainty, char *text,
                         size_t room)
{
    double volume = hsg_box_volume(&job->scheme.box);
    double cells = ldexp(1, job->scheme.level * job->scheme.box.dimension);
    const struct {
        double value;
        const char *name;
    } suspects[] = {
        {volume, "the volume of the box"},
        {volume / cells, "the volume of a cell"},
        {4 * HSG_PI, "4π"},
        {2 * HSG_PI, "2π"},
        {4 * HSG_PI * HSG_PI, "(2π)²"},
        {cells, "the number of cells"},
        {fabs(job->charge), "|charge|"},
        {(double)job->start.count, "the number of particles"},
        {job->mass, "the mass"},
    };
    text[0] = '\0';
    for (size_t i = 0; i < sizeof suspects / sizeof *suspects; i++)
        for (int power = 1; power >= -1; power -= 2) {
            double value = pow(suspects[i].value, power);
            size_t used = strlen(text);
            if (fabs(size / value - 1) <= uncertainty)
                hsg_format(text + used, room - used, "%s %s%s (%.4g)",
                           used ? " or" : ", which matches", power < 0 ? "1 over " : "",
                           suspects[i].name, value);
        }
}

void hsg_factor_describe(const hsg_experiment *job, hsg_quantity quantity, double factor,
                         double uncertainty, char *text, size_t size)
{
    const char *name = hsg_quantity_name(quantity);
    bool rough = uncertainty > 1e-3;
    char matches[256];
    name_matches(job, fabs(factor), uncertainty, matches, sizeof matches);
    text[0] = '\0';
    if (fabs(factor + 1) <= uncertainty)
        hsg_format(text, size, "The %s has the opposite sign.%s", name,
                   quantity == HSG_FIELD ? " The model is −ΔΦ = q (ρ − mean ρ), E = −∇Φ." : "");
    else if (factor <= 1 + uncertainty && factor >= 1 - (rough ? 6 : 1) * uncertainty)
        return; /* smoothing may take that much */
    else
        hsg_format(text, size, "The %s %sis off by a constant factor of %s%.*g%s.", name,
                   factor < 0 ? "has the opposite sign and " : "", rough ? "about " : "",
                   rough                ? 3
                   : uncertainty > 1e-4 ? 4 + (fabs(factor) > 1)
                                        : 6,
                   fabs(factor), matches);
}
