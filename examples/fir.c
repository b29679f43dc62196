// An eight-tap filter from 16-bit samples to pixels. It reads count + 7 samples; count is a multiple of 8.
// fir.s is this file after: aarch64-linux-gnu-gcc -O2 -S -fno-asynchronous-unwind-tables fir.c
#include <arm_neon.h>

void fir(uint8_t *pixels, const int16_t *samples, const int16_t *taps, long count)
{
    for (long i = 0; i < count; i += 8) {
        int32x4_t low = vdupq_n_s32(0);
        int32x4_t high = vdupq_n_s32(0);
        for (int tap = 0; tap < 8; tap++) {
            int16x8_t window = vld1q_s16(samples + i + tap);
            low = vmlal_n_s16(low, vget_low_s16(window), taps[tap]);
            high = vmlal_high_n_s16(high, window, taps[tap]);
        }

        int16x8_t sums = vqrshrn_high_n_s32(vqrshrn_n_s32(low, 6), high, 6);
        vst1_u8(pixels + i, vqmovun_s16(sums));
    }
}
