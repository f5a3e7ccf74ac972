#include "ref/nodal/fourier.h"

#include <gsl/gsl_fft_complex.h>

void hsg_fourier_line(double complex *data, size_t stride, size_t count, hsg_direction direction)
{
    if (direction == HSG_TO_MODES)
        gsl_fft_complex_radix2_forward((double *)data, stride, count);
    else
        gsl_fft_complex_radix2_inverse((double *)data, stride, count);
}

void hsg_fourier_grid(double complex *data, const hsg_block *grid, hsg_direction direction)
{
    size_t stride = 1;
    for (int j = 0; j < HSG_MAX_DIMENSION; stride *= grid->count[j++])
        for (size_t slab = 0; slab < grid->size; slab += stride * grid->count[j])
            for (size_t line = 0; line < stride; line++)
                hsg_fourier_line(data + slab + line, stride, grid->count[j], direction);
}
