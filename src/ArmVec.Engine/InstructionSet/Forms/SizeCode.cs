namespace ArmVec.InstructionSet;

/// <summary>
/// How the bits marked <c>s</c> in a row's pattern give the lane size. For each size it holds what those bits
/// become: fixed digits, or letters of the fields that share them, with <c>-</c> for a bit that is ignored.
/// </summary>
/// <param name="Fields">The manual's names for the bits, each with its width: <c>tszh:2 tszl:2</c>.</param>
/// <param name="B">The bits for bytes.</param>
/// <param name="H">The bits for halfwords.</param>
/// <param name="S">The bits for words.</param>
/// <param name="D">The bits for doublewords.</param>
internal sealed record SizeCode(string Fields, string? B, string? H, string? S, string? D)
{
    public static readonly SizeCode Fixed = new("", "", "", "", "") { Q = "" };
    public static readonly SizeCode Size = new("size:2", "00", "01", "10", "11");
    public static readonly SizeCode Sz = new("sz:1", "0", "1", null, null);
    public static readonly SizeCode Immh = new("immh:4", "0001", "001i", "01ii", "1iii");
    public static readonly SizeCode Tsz4 = Immh with { Fields = "tszh:2 tszl:2" };
    public static readonly SizeCode Tsz3 = new("tszh:1 tszl:2", "001", "01i", "1ii", null);
    public static readonly SizeCode Tsz3OneHot = new("tszh:1 tszl:2", "001", "010", "100", null);
    public static readonly SizeCode Tsize = new("tsize:2", "01", "1i", null, null);
    public static readonly SizeCode Imm5 = new("imm5:5", "xxxx1", "xxx10", "xx100", "x1000");
    public static readonly SizeCode Imm5SizeOnly = new("imm5:5", "----1", "---10", "--100", "-1000");
    public static readonly SizeCode Imm5Imm4 = new("imm5:5 imm4:4", "xxxx1yyyy", "xxx10yyy-", "xx100yy--", "x1000y---");
    public static readonly SizeCode TszIndex = Imm5 with { Fields = "tsz:5", Q = "10000" };
    public static readonly SizeCode SzWide = new("sz:1", null, null, "0", "1");
    public static readonly SizeCode SizeOrQuadword = Size with { B = null, Q = "00" };
    public static readonly SizeCode SegmentIndex = Imm5 with { Fields = "i1:1 tsz:4" };
    public static readonly SizeCode SelectorIndex = Imm5 with { Fields = "i1:1 tszh:1 tszl:3" };
    public static readonly SizeCode Portion = new("opc:2 opc2:2", "0001", "001x", "01xx", "1xxx");
    public static readonly SizeCode ByElement = new("size:2", null, "01xx", "10xm", null) { IndexFields = "L:1 M:1" };
    public static readonly SizeCode ByFloatElement = new("sz:1", null, null, "0x", "10") { IndexFields = "L:1" };
    public static readonly SizeCode ByGroup = ByElement with { H = null };
    public static readonly SizeCode SveIndexed = new("size:2", null, "0xxx", "10xx", "11xm")
    {
        IndexFields = "index:2",
    };

    /// <summary>The index counts pairs of the lanes, or lanes of half their size.</summary>
    public static readonly SizeCode SveIndexedWide = SveIndexed with { H = null };
    public static readonly SizeCode SveIndexedPair = SveIndexed with { H = "10xx", S = "11xm", D = null };
    public static readonly SizeCode Bitmask = new("N:1 imms:2", "011", "010", "00i", "1ii");

    /// <summary>
    /// Further fields, after <see cref="Fields"/>, that an index and a register share by the lane size.
    /// </summary>
    public string IndexFields { get; init; } = "";

    /// <summary>The bits for quadwords.</summary>
    public string? Q { get; init; }

    public string? BitsFor(int laneBytes) =>
        laneBytes switch
        {
            1 => B,
            2 => H,
            4 => S,
            8 => D,
            _ => Q,
        };
}
