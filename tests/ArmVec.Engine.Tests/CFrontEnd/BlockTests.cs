using ArmVec.CFrontEnd;

namespace ArmVec.Tests;

/// <summary>The C that is read around intrinsics. Expected lanes are worked out by hand.</summary>
public class BlockTests
{
    [Theory]
    [InlineData("vrshr_n_s16(a, 2 * (1 << 2) - 7)", "result: 1 -1 2 2")]
    [InlineData("const int bits = 3; vshl_n_s16(a, bits - 1)", "result: 4 -8 12 16")]
    [InlineData("#define TWICE(x) vadd_s16(x, x)\nauto b = TWICE(a); // doubled", "b: 2 -4 6 8")]
    [InlineData("int16x4_t b = a; b = vneg_s16(b); /* twice */ b = vabs_s16(b);", "b: 1 2 3 4")]
    [InlineData("vadd_s16(a, (int16x4_t){ 10, 20, 30, 40 })", "result: 11 18 33 44")]
    [InlineData("int16x4_t a; vshr_n_u16((uint16x4_t)a, 8)", "result: 0 255 0 0")]
    [InlineData("vadd_s16(a, vdup_n_s16((int8_t)0xff))", "result: 0 -3 2 3")]
    [InlineData("vzip_s16(a, vdup_n_s16(0)).val[1]", "result: 3 0 4 0")]
    [InlineData("int16x4x2_t t = vtrn_s16(a, a);", "t.val[0]: 1 1 3 3; t.val[1]: -2 -2 4 4")]
    [InlineData("vaddv_s16(a)", "result: 6")]
    [InlineData("vadd_s16(a, vdup_n_s16('a' + (0 && 1 / 0)))", "result: 98 95 100 101")]
    [InlineData("vadd_s16(a, vdup_n_s16((1 ? -1 : 0u) >> 28))", "result: 16 13 18 19")]
    [InlineData("#define NEG -1\nint k = 3; k <<= 2; k %= 7; vadd_s16(a, vdup_n_s16(k -NEG))", "result: 7 4 9 10")]
    [InlineData("vget_high_s16(vcombine_s16(vneg_s16(a), a))", "result: 1 -2 3 4")]
    [InlineData("Vector64<short> a; AdvSimd.Negate(a)", "result: -1 2 -3 -4")]
    public void A_block_gives_each_variable_in_its_own_type(string code, string expected) =>
        Assert.EndsWith(expected, Blocks.Show(code, ("a", [1, -2, 3, 4])), StringComparison.Ordinal);

    [Theory]
    [InlineData("svadd_m(svwhilelt_b32(0, 2), a, 5)", "result: 6 3 3 4")]
    [InlineData("svadd_x(svwhilelt_b32(0, 2), a, 5)", "result: 6 3 3 4")]
    [InlineData("svadd_z(svwhilelt_b32(0, 2), a, 5)", "result: 6 3 0 0")]
    [InlineData("svptest_any(svptrue_b8(), svcmplt(svptrue_b8(), a, 0))", "result: 1")]
    [InlineData("svsel(svptrue_pat_b32(SV_VL1), a, svdup_s32(0))", "result: 1 0 0 0")]
    public void Short_names_take_their_types_from_their_arguments(string call, string expected) =>
        Assert.Equal(expected, Blocks.Show($"svint32_t a; {call}", ("a", [1, -2, 3, 4])));

    [Theory]
    [InlineData("vqrshnr_n_s32(a, 8)", "Did you mean vqrshrn_n_s32")]
    [InlineData("vqrshrn_n_s32(a, 17)", "must be 1 to 16. Its prototype is int16x4_t vqrshrn_n_s32(int32x4_t a")]
    [InlineData("int16x8_t a; vqrshrn_n_s32(a, 1)", "is int16x8_t, but must be int32x4_t")]
    [InlineData("vshrq_n_s32(a, bits)", "constant")]
    [InlineData("for (int i = 0; i < 2; i++) a = vaddq_s8(a, a);", "Put the function in a .c file")]
    [InlineData("vamaxq_f32(a, a)", "floating point")]
    [InlineData("AdvSimd.AddSaturate(a, b)", "Declare its variables first")]
    [InlineData("svadd_x(p, a, b)", "Declare its variables first")]
    public void A_mistake_is_named_with_its_way_out(string code, string expected)
    {
        Assert.False(ArmProgram.TryParse(code, out _, out var error));
        Assert.Contains(expected, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_inactive_lanes_of_every_x_intrinsic_are_those_of_its_first_vector()
    {
        static bool KeepsLanes(IntrinsicDefinition intrinsic)
        {
            var constants = intrinsic.SampleConstants()!;
            var others = intrinsic
                .Parameters.Index()
                .Skip(2)
                .Select(entry =>
                    entry.Item.Type.Kind == CKind.Scalable
                        ? $"svdup_{entry.Item.Type.Suffix}(3)"
                        : $"{constants[entry.Index] ?? 3}"
                );
            string arguments = string.Join(", ", others.Prepend("a").Prepend("svpfalse_b()"));
            var result = Blocks.Run($"{intrinsic.Name}({arguments})", ("a", [77])).Registers[^1];
            return result.Lanes.Cast<object>().All(lane => $"{lane}" == "77");
        }

        var open = IntrinsicTable.All.Where(intrinsic =>
            intrinsic.Name.EndsWith("_x", StringComparison.Ordinal)
            && intrinsic.Parameters[0].Type == CType.Predicate
            && intrinsic.Parameters[1].Type.Kind == CKind.Scalable
            && (intrinsic.Result == intrinsic.Parameters[1].Type || !intrinsic.Prototype.Contains("float"))
        );
        Sources.AssertNone(open.Where(intrinsic => !KeepsLanes(intrinsic)).Select(intrinsic => intrinsic.Name));
    }

    [Fact]
    public void Thirty_two_vectors_may_be_live_in_a_block_of_any_length()
    {
        static string Block(int live) =>
            string.Concat(Enumerable.Range(0, live).Select(i => $"int32x2_t part{i} = vdup_n_s32({i});"))
            + string.Concat(Enumerable.Range(1, live - 1).Select(i => $"part0 = vadd_s32(part0, part{i});"));

        var results = Blocks
            .Run(Block(32) + string.Concat(Enumerable.Repeat("part0 = vneg_s32(part0);", 501)))
            .Registers;
        Assert.Equal("part0: -496 -496", $"{results.Single(result => result.Name == "part0")}");
        Assert.Equal("part31: 31 31", $"{results.Single(result => result.Name == "part31")}");
        Assert.Equal(ErrorId.LimitExceeded, Assert.Throws<ArmVecException>(() => ArmProgram.Parse(Block(33))).Id);
    }

    [Theory]
    [InlineData("Vector64<long> a; AdvSimd.Not(a)", "result: -8")]
    [InlineData("int a; Sve.SaturatingIncrementBy32BitElementCount(a, 3, SveMaskPattern.VectorCount2)", "result: 13")]
    public void A_method_may_differ_from_its_intrinsic_in_types_and_order(string code, string expected) =>
        Assert.Equal(expected, Blocks.Show(code, ("a", [7])));
}
