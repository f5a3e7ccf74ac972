/* Division for paths with a true fused multiply-add. A bare product with the reciprocal would move
 * particles that lie on a node into the cell before, where the force of degree 1 is another. */
#ifndef HSG_FAST_QUOTIENT_H
#define HSG_FAST_QUOTIENT_H

INLINE vec quotient(vec a, double b, double reciprocal)
{
    vec guess = a * reciprocal;
    return mul_add(mul_add(guess, splat(-b), a), splat(reciprocal), guess);
}

#endif
