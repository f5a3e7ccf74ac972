/* Of n words w_i of 16 bits, the two sums are those of w_i and of (n - i) w_i, modulo 65535. */
#include "app/snapshot/h5.h"

#include <stdint.h>
#include <string.h>

/* So many rows keep a lane's second sum within 32 bits. */
enum { LANES = 8, MOST_ROWS = 256 };

typedef uint32_t pairs __attribute__((vector_size(2 * LANES)));

typedef struct {
    uint64_t first, second;
} sums;

/* Only zeros sum to 0; any other multiple of the modulus stands as the modulus. */
static uint64_t reduce(uint64_t sum)
{
    return sum ? (sum - 1) % UINT16_MAX + 1 : 0;
}

/* Each lane sums a column by itself, so the loop is a vector's work. */
static sums add_rows(sums before, const unsigned char *bytes, size_t rows)
{
    pairs first[2] = {{0}}, second[2] = {{0}};
    for (size_t row = 0; row < rows; row++) {
        pairs words;
        memcpy(&words, bytes + row * sizeof words, sizeof words);
        second[0] += first[0] += words & UINT16_MAX;
        second[1] += first[1] += words >> 16;
    }
    sums after = {before.first, before.second + rows * LANES * before.first};
    for (uint64_t lane = 0; lane < LANES; lane++) {
        const size_t half = (lane + (__BYTE_ORDER__ == __ORDER_BIG_ENDIAN__)) % 2;
        after.first += first[half][lane / 2];
        after.second += (uint64_t)LANES * second[half][lane / 2] - lane * first[half][lane / 2];
    }
    return (sums){reduce(after.first), reduce(after.second)};
}

/* HDF5 reads words high byte first, and stores the sums low byte first. Swapping the bytes of all
 * words swaps those of the sums, so on any machine it comes to the reverse of our own order. */
static void store(unsigned char *place, uint64_t sum)
{
    unsigned char own[2];
    memcpy(own, &(uint16_t){(uint16_t)reduce(sum)}, sizeof own);
    place[0] = own[1];
    place[1] = own[0];
}

void app_fletcher_append(unsigned char *bytes, size_t size)
{
    const size_t row = LANES * sizeof(uint16_t);
    sums total = {0};
    size_t done = 0;
    for (size_t rows; (rows = (size - done) / row) > 0; done += rows * row) {
        rows = rows < MOST_ROWS ? rows : MOST_ROWS;
        total = add_rows(total, bytes + done, rows);
    }
    for (uint16_t word; done < size; done += sizeof word) {
        memcpy(&word, bytes + done, sizeof word);
        total.first += word;
        total.second += total.first;
    }
    store(bytes + size, total.first);
    store(bytes + size + 2, total.second);
}
