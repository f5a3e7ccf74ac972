/* What every figure's measurement uses: its size, its name and its progress. */
#include "app/paper/paper.h"
#include "io/format.h"

#include <math.h>

int64_t app_paper_scaled(const app_paper *paper, double count)
{
    return llround(fmax(1, count * paper->scale));
}

hsg_name app_measurement_name_of(const app_measurement *measurement)
{
    const hsg_scheme *scheme = &measurement->model->setup.problem.scheme;
    hsg_name name;
    HSG_WRITE(name.text, "%s, %s of degree %d on level %d in %dD", measurement->figure,
              hsg_method_name(scheme->method), scheme->degree, scheme->level,
              scheme->box.dimension);
    return name;
}

void app_measurement_tell(app_measurement *measurement, double part)
{
    const double fraction = ((double)measurement->done + part) / (double)measurement->total;
    app_progress_show(&measurement->progress, fraction, app_measurement_name_of(measurement).text);
}
