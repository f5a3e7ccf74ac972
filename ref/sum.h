/* Kahan's compensated sum. The hierarchical basis magnifies round-off in the load and in the
 * matrices: at degree 5 a plain sum over a million particles hides the bias from level 7 on. */
#ifndef HSG_SUM_H
#define HSG_SUM_H

typedef struct {
    double value;
    double excess; /* what rounding has added to the value */
} hsg_sum;

static inline void hsg_sum_add(hsg_sum *sum, double term)
{
    const double corrected = term - sum->excess;
    const double value = sum->value + corrected;
    sum->excess = (value - sum->value) - corrected;
    sum->value = value;
}

#endif
