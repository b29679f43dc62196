// Kernels in plain C and with intrinsics. Each takes 16 bytes to write, and two rows of 64 to read.
#include <arm_neon.h>
#include <string.h>

#define KERNEL(name) void name(uint8_t *out, const uint8_t *a, const uint8_t *b)

static int clip(int value, int lowest, int highest)
{
    if (value < lowest) return lowest;
    if (value > highest) return highest;
    return value;
}

static int distance(int x, int y) { return x > y ? x - y : y - x; }

KERNEL(sad_c)
{
    uint32_t sum = 0;
    for (int i = 0; i < 64; i++) sum += distance(a[i], b[i]);
    memcpy(out, &sum, 4);
}

KERNEL(sad_neon)
{
    uint16x8_t sums = vdupq_n_u16(0);
    for (int i = 0; i < 64; i += 16) sums = vpadalq_u8(sums, vabdq_u8(vld1q_u8(a + i), vld1q_u8(b + i)));
    uint32_t sum = vaddlvq_u16(sums);
    memcpy(out, &sum, 4);
}

KERNEL(variance_c)
{
    int sum = 0, squares = 0;
    for (int i = 0; i < 64; i++) {
        sum += a[i] - b[i];
        squares += (a[i] - b[i]) * (a[i] - b[i]);
    }

    squares -= sum * sum / 64;
    memcpy(out, &squares, 4);
}

KERNEL(variance_neon)
{
    int16x8_t sums = vdupq_n_s16(0);
    int32x4_t squares = vdupq_n_s32(0);
    for (int i = 0; i < 64; i += 8) {
        int16x8_t gaps = vreinterpretq_s16_u16(vsubl_u8(vld1_u8(a + i), vld1_u8(b + i)));
        sums = vaddq_s16(sums, gaps);
        squares = vmlal_high_s16(vmlal_s16(squares, vget_low_s16(gaps), vget_low_s16(gaps)), gaps, gaps);
    }

    int sum = vaddlvq_s16(sums);
    int variance = vaddvq_s32(squares) - (sum * sum >> 6);
    memcpy(out, &variance, 4);
}

KERNEL(blend_c)
{
    for (int i = 0; i < 8; i++) {
        int weight = b[i] >> 2;
        out[i] = (a[i] * weight + a[i + 8] * (64 - weight) + 32) >> 6;
    }
}

KERNEL(blend_neon)
{
    uint8x8_t weights = vshr_n_u8(vld1_u8(b), 2);
    uint16x8_t sums = vmull_u8(vld1_u8(a), weights);
    vst1_u8(out, vrshrn_n_u16(vmlal_u8(sums, vld1_u8(a + 8), vsub_u8(vdup_n_u8(64), weights)), 6));
}

KERNEL(convolve_c)
{
    for (int i = 0; i < 8; i++) out[i] = clip((72 * (a[i + 1] + a[i + 2]) - 8 * (a[i] + a[i + 3]) + 64) >> 7, 0, 255);
}

KERNEL(convolve_neon)
{
    uint16x8_t inner = vmulq_n_u16(vaddl_u8(vld1_u8(a + 1), vld1_u8(a + 2)), 9);
    uint16x8_t sums = vsubq_u16(inner, vaddl_u8(vld1_u8(a), vld1_u8(a + 3)));
    vst1_u8(out, vqrshrun_n_s16(vreinterpretq_s16_u16(sums), 4));
}

KERNEL(deblock_c)
{
    for (int i = 0; i < 8; i++) {
        out[i] = a[i];
        if (distance(a[i], a[i + 8]) > b[0] || distance(a[i], a[i + 16]) > b[1]) continue;
        out[i] = clip(a[i] + clip((a[i + 8] - a[i + 16] + 2) >> 2, -3, 3), 0, 255);
    }
}

KERNEL(deblock_neon)
{
    uint8x8_t middle = vld1_u8(a), above = vld1_u8(a + 8), below = vld1_u8(a + 16);
    uint8x8_t isNear = vcle_u8(vabd_u8(middle, above), vld1_dup_u8(b));
    uint8x8_t mask = vand_u8(isNear, vcle_u8(vabd_u8(middle, below), vld1_dup_u8(b + 1)));
    vst1_u8(out, middle);
    if (vget_lane_u64(vreinterpret_u64_u8(mask), 0) == 0) return;
    int8x8_t step = vrshrn_n_s16(vreinterpretq_s16_u16(vsubl_u8(above, below)), 2);
    step = vmax_s8(vmin_s8(step, vdup_n_s8(3)), vdup_n_s8(-3));
    vst1_u8(out, vbsl_u8(mask, vsqadd_u8(middle, step), middle));
}

static const uint8_t curve[16] = {0, 1, 3, 7, 13, 22, 34, 50, 68, 90, 115, 143, 170, 200, 228, 255};

KERNEL(lookup_c)
{
    for (int i = 0; i < 16; i++) out[i] = a[i] < 16 ? curve[a[i]] : 0;
}

KERNEL(lookup_neon) { vst1q_u8(out, vqtbl1q_u8(vld1q_u8(curve), vld1q_u8(a))); }
