// Functions that tests compile and run, beside examples/fir.c. Between them they use tables, calls, a jump table,
// structs, stack arguments and the functions that compilers call by themselves.
#include <arm_neon.h>
#include <arm_sve.h>

extern int shared_scale;
int scaled(int value);

static const int16_t basis[4][4] = {
    { 64, 64, 64, 64 }, { 83, 36, -36, -83 }, { 64, -64, -64, 64 }, { 36, -83, 83, -36 },
};

static void idct_pass(int16_t *out, const int16_t *in, int shift)
{
    int16x4x4_t rows;
    for (int i = 0; i < 4; i++) {
        int32x4_t sum = vdupq_n_s32(0);
        for (int k = 0; k < 4; k++)
            sum = vmlal_n_s16(sum, vld1_s16(in + 4 * k), basis[k][i]);
        rows.val[i] = vqmovn_s32(vrshlq_s32(sum, vdupq_n_s32(-shift)));
    }

    vst4_s16(out, rows);
}

void idct(int16_t *blocks, int64_t count)
{
    int16_t between[16];
    for (int64_t i = 0; i < count; i++) {
        idct_pass(between, blocks + 16 * i, 7);
        idct_pass(blocks + 16 * i, between, 8);
    }
}

void requantise(int8_t *out, const int32_t *sums, int64_t count, int multiplier, int shift, int zero_point)
{
    for (int64_t i = 0; i < count; i += 8) {
        int32x4_t low = vrshlq_s32(vqrdmulhq_n_s32(vld1q_s32(sums + i), multiplier), vdupq_n_s32(-shift));
        int32x4_t high = vrshlq_s32(vqrdmulhq_n_s32(vld1q_s32(sums + i + 4), multiplier), vdupq_n_s32(-shift));
        int16x8_t narrow = vqaddq_s16(vqmovn_high_s32(vqmovn_s32(low), high), vdupq_n_s16(zero_point));
        vst1_s8(out + i, vqmovn_s16(narrow));
    }
}

int64_t barrett(int16_t *values, int64_t count)
{
    int64_t i = 0, sum = 0;
    for (; i + 8 <= count; i += 8) {
        int16x8_t value = vld1q_s16(values + i);
        int16x8_t quotient = vrshrq_n_s16(vqdmulhq_n_s16(value, 20159), 11);
        vst1q_s16(values + i, vmlsq_n_s16(value, quotient, 3329));
    }

    for (; i < count; i++) {
        values[i] %= 3329;
        sum += values[i];
    }

    return sum;
}

__attribute__((target("+sve2"))) void mix(uint8_t *out, const int16_t *a, const int8_t *b, int64_t count)
{
    for (int64_t i = 0; i < count; i += svcnth()) {
        svbool_t lanes = svwhilelt_b16(i, count);
        svint16_t sum = svqadd_s16(svld1_s16(lanes, a + i), svlsl_n_s16_x(lanes, svld1sb_s16(lanes, b + i), 8));
        svst1b_u16(lanes, out + i, svreinterpret_u16(svqrshrunb_n_s16(sum, 6)));
    }
}

static int calls;

int64_t plumbing(uint8_t *bytes, int64_t count, int a, int b, int c, int d, int e, int f, int g, int64_t h)
{
    uint8_t copy[200];
    int64_t sum = a + b + c + d + e + f + g + h;
    __builtin_memset(copy, g, sizeof copy);
    __builtin_memcpy(copy, bytes, count);
    __builtin_memmove(bytes + 1, bytes, count - 1);
    for (int i = 0; i < 200; i++) {
        switch (copy[i] % 9) {
        case 0: sum += scaled(i); break;
        case 1: sum ^= (uint64_t)sum >> 7; break;
        case 2: sum /= shared_scale; break;
        case 3: sum += "a string, with ; and // in it\n"[i % 30]; break;
        case 4: sum -= __builtin_clzll(sum | 1); break;
        case 5: sum = __builtin_bswap32(sum); break;
        case 6: sum += ++calls; break;
        default: sum = sum * 3 + 0x123456789;
        }
    }

    return sum;
}
