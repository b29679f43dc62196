// The filter of fir.c in plain C, as a reference to compare it with.
// fir-plain.s is this file after: aarch64-linux-gnu-gcc -O2 -S -fno-asynchronous-unwind-tables fir-plain.c
#include <stdint.h>

void fir_plain(uint8_t *pixels, const int16_t *samples, const int16_t *taps, long count)
{
    for (long i = 0; i < count; i++) {
        int32_t sum = 32;
        for (int tap = 0; tap < 8; tap++) {
            sum += samples[i + tap] * taps[tap];
        }

        sum >>= 6;
        if (sum < 0) {
            sum = 0;
        }

        pixels[i] = sum > 255 ? 255 : sum;
    }
}
