using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

/// <summary>A block means what C or C# means, or is refused. Expected lanes are worked out by hand.</summary>
public class ExactnessTests
{
    [Theory]
    [InlineData("a = vdup_n_s16(k); vdup_n_s32(k)", "result: 40000 40000")]
    [InlineData("int k; vdup_n_s32(k >> 1)", "result: 20000 20000")]
    [InlineData("int k; k <<= 2; k %= 7; vdup_n_s32(k + (k > 0))", "result: 2 2")]
    [InlineData("int k __attribute__((aligned(8))); alignas(8) int j = 1; vdup_n_s32(k + j)", "result: 40001 40001")]
    [InlineData(
        "int k; do { int t = k; k += t; } while (0); { int t = 1; k += t; } vdup_n_s32(k)",
        "result: 80001 80001"
    )]
    [InlineData("static inline int32x2_t f(int k)\n{\n return vdup_n_s32(-k);\n}", "result: -40000 -40000")]
    [InlineData("int32x2_t a = vdup_n_s32(k); a += a; ~a * 2 >> 2", "result: -40001 -40001")]
    [InlineData("int t[2] = { 5 }; vadd_s32(vld1_s32(t), vdup_n_s32(k))", "result: 40005 40000")]
    [InlineData("#ifdef __ASSEMBLER__\n#error\n#endif\nvdup_n_s32(k)", "result: 40000 40000")]
    [InlineData(
        "#include <limits.h>\n#if INT_MAX > 32767 && __INT_MAX__ > 32767\nvdup_n_s32(k)\n#endif",
        "result: 40000 40000"
    )]
    [InlineData(
        "#if __has_include(<arm_neon.h>) && true && __STDC_VERSION__\nvdup_n_s32(k)\n#endif",
        "result: 40000 40000"
    )]
    [InlineData("Vector64<int> k; AdvSimd.Add(k, k << 33)", "result: 120000 120000")]
    [InlineData("int k; AdvSimd.Add(Vector64.Create(k), Vector64.Create(1, short.MaxValue))", "result: 40001 72767")]
    [InlineData("AdvSimd.Add(Vector64.Create<int>(k), Vector64<byte>.AllBitsSet.AsInt32())", "result: 39999 39999")]
    [InlineData("Sve.Add(Vector.Create<int>(k), Vector128<int>.One.AsVector())", "result: 40001 40001 40001 40001")]
    [InlineData("Vector<uint> k; Sve.SaturatingDecrementByActiveElementCount(-2147483648, k)", "result: -2147483648")]
    public void A_block_has_its_meaning(string code, string expected) =>
        Assert.EndsWith(expected, Blocks.Show(code, ("k", [40000])), StringComparison.Ordinal);

    [Theory]
    [InlineData("vdup_n_s16(x >> 1)", "Declare it")]
    [InlineData("a = vdup_n_s16(x); vdup_n_s16(x / 2)", "Declare it")]
    [InlineData("auto y = a * 65536; vdup_n_s32(y >> 16)", "type of 'a'")]
    [InlineData("y = x + 1; vdup_n_s32(y >> 1)", "type of 'x'")]
    [InlineData("static int8x8_t s = { 0 }; s = vadd_s8(s, a);", "static")]
    [InlineData("""asm("neg %d0, %d1" : "=w"(r) : "w"(a)); r = vneg_s64(r);""", "beside an asm statement")]
    [InlineData("a = 5;\nasm(\"neg %0, %1\" : \"=r\"(r) : \"r\"(a));", "beside an asm statement")]
    [InlineData("uint u; int i; Vector128.Create((long)(u * i))", "C and C#")]
    [InlineData("uint u; Vector128.Create((long)-u)", "C and C#")]
    [InlineData("Vector128.Create(010)", "C and C#")]
    [InlineData("t = 1; t = vaddvq_s64(a); vdup_n_s64(t)", "Declare it")]
    [InlineData("a = vld1_s16(p); vld1_s8(p + 1)", "Declare it")]
    [InlineData("p[0] = 99; vld1_s16(p)", "both 'p' and 'p[0]'")]
    [InlineData("v[0] = 99; vneg_s16(v)", "both 'v' and 'v[0]'")]
    [InlineData("int16_t x = 5; vld1_dup_s16(&x)", "both 'x' and '&x'")]
    [InlineData("int16x4_t a; int16x4_t &r = a; r = vneg_s16(r);", "reference")]
    [InlineData("int a __attribute__((vector_size(8))); vneg_s32(a)", "vector_size")]
    [InlineData("do { a = vneg_s16(a); } while (1);", "loop")]
    [InlineData("int16x8_t y = vqadd_s16(a, b)", "Did you mean vqaddq_s16?")]
    public void What_would_be_a_guess_is_refused(string code, string advice) =>
        Assert.Contains(
            advice,
            Assert.Throws<ArmVecException>(() => ArmProgram.Parse(code)).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("vld1_dup_u32((const uint32_t *)(src + 8))", 0x0b0a0908)]
    [InlineData("vld1_dup_u32((const uint32_t *)src + 1)", 0x07060504)]
    [InlineData("a = vld1_u32((uint32_t *)(src + 1)); b = vld1_s16(src); vdup_lane_u32(a, 0)", 0x05040302)]
    [InlineData("++src; vld1_dup_u32(1 + src)", 0x0b0a0908)]
    public void A_pointer_moves_by_its_own_type(string code, uint expected)
    {
        byte[] bytes = [.. Enumerable.Range(0, 16).Select(value => (byte)value)];
        Assert.Equal($"result: {expected} {expected}", $"{RunWith(code, [bytes]).Registers[^1]}");
    }

    [Theory]
    [InlineData("(int64_t)(int)x", "0xffffffff80000001")]
    [InlineData("(uint64_t)(unsigned int)x", "0x0000000080000001")]
    [InlineData("(long)(uint32_t)(int8_t)x", "0x0000000000000001")]
    public void The_casts_of_an_inline_operand_count(string operand, string expected)
    {
        var run = Blocks.Run($"""asm("mov %0, %1" : "=r"(y) : "r"({operand}));""", ("x", [0x1_8000_0001]));
        Assert.Equal(expected, run.Registers.Single(register => register.Variable == "y").Hex);
    }

    [Fact]
    public void A_list_under_a_cast_has_the_elements_of_the_cast() =>
        Assert.Equal("result: 1 2 3 300", $"{RunWith("vld1_s16((const int16_t *)src)", [1, 2, 3, 300]).Registers[0]}");

    [Fact]
    public void Memory_of_another_type_or_that_would_be_lost_is_refused()
    {
        Refused(ErrorId.InvalidValue, () => RunWith("vld1_s16(src)", [new int[4]]));
        Refused(ErrorId.InvalidValue, () => RunWith("vld1_s16((int16_t *)(src + 1))", [1, 2, 3, 4, 5]));
        Refused(ErrorId.InvalidValue, () => RunWith("vld1_s64(src)", [new double[4]]));
        Refused(ErrorId.InvalidValue, () => RunWith("vld1_u32((uint32_t *)(src + 2))", [new short[8]]));
        Refused(ErrorId.InvalidValue, () => RunWith("vst1_s16(src + 1, vdup_n_s16(1))", [1, 2, 3, 4, 5]));
    }

    private static RunResult RunWith(string code, object[] memory)
    {
        var program = ArmProgram.Parse(code);
        return program.Run([new(program.RegisterOf("src"), memory)]);
    }
}
