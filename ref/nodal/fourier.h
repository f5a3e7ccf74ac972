/* Discrete Fourier transforms in place, of lengths 2^l. */
#ifndef HSG_FOURIER_H
#define HSG_FOURIER_H

#include "ref/hsg/levels.h"

#include <complex.h>

typedef enum { HSG_TO_MODES, HSG_TO_VALUES } hsg_direction;

void hsg_fourier_line(double complex *data, size_t stride, size_t count, hsg_direction direction);
void hsg_fourier_grid(double complex *data, const hsg_block *grid, hsg_direction direction);

#endif
