namespace ArmVec.CFrontEnd;

/// <summary>The naming rules of SVE's and SME2's loads, stores and prefetches.</summary>
internal static class SveMemoryRows
{
    private const string Letters = "bhwd";

    public static Family[] Create() =>
        [
            .. Enumerable.Range(0, 4).SelectMany(Whole),
            .. Enumerable.Range(0, 3).SelectMany(Resizing),
            .. Enumerable.Range(0, 4).SelectMany(Prefetching),
        ];

    /// <summary>Lanes that are as large as in memory.</summary>
    private static IEnumerable<Family> Whole(int scale)
    {
        char size = Letters[scale];
        string types = $"i{8 << scale} f{8 << scale}{(scale == 1 ? " bf16" : "")}";
        Access Load(string stem, string data = "Z", string governing = "P") =>
            new($"{stem}={stem}{size}", types, scale, "*", data, IsLoad: true) { Governing = governing };
        Access Store(string stem, string data = "Z", string governing = "P") =>
            Load(stem, data, governing) with
            {
                Pointer = "*!",
                IsLoad = false,
            };

        Access[] single = [Load("ld1"), Load("ldnt1"), Store("st1"), Store("stnt1")];
        var structures = Enumerable
            .Range(2, 3)
            .SelectMany(n => new[] { Load($"ld{n}", $"Z:{n}"), Store($"st{n}", $"Z:{n}") });
        int[] counts = [2, 4];
        var groups = counts.SelectMany(
            _ => single,
            (n, access) => access with { Data = $"Z:{n}", Governing = "C", Tail = $"_x{n}" }
        );
        return
        [
            .. single.Concat(structures).Concat(groups).SelectMany(access => Contiguous(access, EndingOf(access))),
            .. single.Where(_ => scale >= 2).SelectMany(access => Scattered(access, 8 << scale, "[_%t]")),
            Contiguous(Load("ld1rq"), "[_%t]")[0],
        ];
    }

    /// <summary>The arguments of a load do not say how many vectors it gives, so its short name must.</summary>
    private static string EndingOf(Access access) => access.IsLoad ? $"[_%t]{access.Tail}" : $"[_%t{access.Tail}]";

    /// <summary>Lanes that are wider than in memory.</summary>
    private static IEnumerable<Family> Resizing(int scale)
    {
        char size = Letters[scale];
        int bits = 8 << scale;
        var families = new List<Family>();
        for (int laneBits = 2 * bits; laneBits <= 64; laneBits *= 2)
        {
            Access Load(string kind, string sign) =>
                new(
                    $"{kind}{sign}{size}={kind}{sign.Trim('u')}{size}",
                    $"i{laneBits}",
                    scale,
                    $"*{sign}{bits}",
                    "Z",
                    IsLoad: true
                );
            Access Store(string kind) =>
                new($"{kind}{size}={kind}{size}", $"i{laneBits}", scale, $"*{bits}!", "Z", IsLoad: false);

            Access[] plain = [Load("ld1", "s"), Load("ld1", "u"), Store("st1")];
            Access[] streaming = [Load("ldnt1", "s"), Load("ldnt1", "u"), Store("stnt1")];
            string Ending(Access access) => access.IsLoad ? "_%t" : "[_%t]";

            families.AddRange(plain.SelectMany(access => Contiguous(access, Ending(access))));
            families.AddRange(
                laneBits < 32
                    ? []
                    : plain.Concat(streaming).SelectMany(access => Scattered(access, laneBits, Ending(access)))
            );
        }

        return families;
    }

    private static Family[] Prefetching(int scale)
    {
        string stem = $"prf{Letters[scale]}";
        string scaled = $"{Step(0)}; %m #<3>, <0>, [<t:G64>]";
        return
        [
            new("sv%m", stem, "u8", "-(P,*,H)", "%m #<2>, <0>, [<1>]"),
            new("sv%m_vnum", stem, "u8", "-(P,*,Ss64,H)", scaled),
            .. ScatteredPrefetches(stem, scale, bits: 32),
            .. ScatteredPrefetches(stem, scale, bits: 64),
        ];
    }

    private static IEnumerable<Family> ScatteredPrefetches(string stem, int scale, int bits)
    {
        string unit = scale == 0 ? "offset" : "index";
        string moved = $"lsl <t:G64>, <2:G64>, #{scale}; prfb #<3>, <0>, [<t:G64>, <1>{Modifier('u', bits)}]";
        yield return new($"sv%m_gather[_u{bits}base]", stem, $"u{bits}", "-(P,Z,H)", "%m #<2>, <0>, [<1>]");
        yield return new($"sv%m_gather[_u{bits}base]_{unit}", stem, $"u{bits}", "-(P,Z,Ss64,H)", moved);
        foreach (char sign in "su")
        {
            string recipe = $"%m #<3>, <0>, [<1>, <2>{Modifier(sign, bits, scale)}]";
            yield return new($"sv%m_gather_[%t]{unit}", stem, $"{sign}{bits}", "-(P,*u8,Z,H)", recipe);
        }
    }

    /// <summary>What follows a vector of offsets in an address, to extend and to scale them.</summary>
    private static string Modifier(char sign, int bits, int scale = 0)
    {
        if (bits == 32)
        {
            return scale == 0 ? $", {sign}xtw" : $", {sign}xtw #{scale}";
        }

        return scale == 0 ? "" : $", lsl #{scale}";
    }

    /// <summary>Puts the address that is a number of vectors on into the temporary.</summary>
    private static string Step(int scale) =>
        $"cnt%z <t:G64>, all, mul #{1 << scale}; madd <t:G64>, <t:G64>, <2:G64>, <1>";

    private static Family[] Contiguous(Access access, string type) =>
        [
            access.Family($"sv%m{type}", access.Pointer, "", "[<1>]"),
            access.Family($"sv%m_vnum{type}", $"{access.Pointer},Ss64", Step(access.Scale) + "; ", "[<t:G64>]"),
        ];

    /// <summary>
    /// The gathers or scatters: from a vector of addresses, or from a pointer and a vector of offsets.
    /// </summary>
    private static IEnumerable<Family> Scattered(Access access, int bits, string ending)
    {
        string name = access.IsLoad ? "sv%m_gather" : "sv%m_scatter";
        string fromBases = access.IsLoad ? "_%t" : "[_%t]";
        bool isStreaming = access.Stem.Contains("nt1", StringComparison.Ordinal);
        string Sum(string vector, string scalar) =>
            isStreaming ? $"[{vector}, {scalar}]" : $"[{scalar}, {vector}{Modifier('u', bits)}]";

        yield return access.Family($"{name}[_u{bits}base]{fromBases}", "Zu", "", "[<1>]");
        yield return access.Family($"{name}[_u{bits}base]_offset{fromBases}", "Zu,Ss64", "", Sum("<1>", "<2:G64>"));
        if (access.Scale > 0)
        {
            string scaled = $"lsl <t:G64>, <2:G64>, #{access.Scale}; ";
            yield return access.Family(
                $"{name}[_u{bits}base]_index{fromBases}",
                "Zu,Ss64",
                scaled,
                Sum("<1>", "<t:G64>")
            );
        }

        // The non-temporal instructions neither extend a sign nor scale.
        foreach (char sign in isStreaming && bits == 32 ? "u" : "su")
        {
            string address = $"{access.Pointer},Z{sign}";
            string offsets = isStreaming ? Sum("<2>", "<1>") : $"[<1>, <2>{Modifier(sign, bits)}]";
            yield return access.Family($"{name}_[{sign}{bits}]offset{ending}", address, "", offsets);
            if (access.Scale > 0 && !(isStreaming && bits == 32))
            {
                string before = isStreaming ? $"lsl <t:Z>, <2>, #{access.Scale}; " : "";
                string indices = isStreaming ? Sum("<t:Z>", "<1>") : $"[<1>, <2>{Modifier(sign, bits, access.Scale)}]";
                yield return access.Family($"{name}_[{sign}{bits}]index{ending}", address, before, indices);
            }
        }
    }

    /// <summary>A load or a store, apart from its address.</summary>
    private sealed record Access(string Stem, string Types, int Scale, string Pointer, string Data, bool IsLoad)
    {
        public string Governing { get; init; } = "P";

        /// <summary>What its name ends with for a group of vectors.</summary>
        public string Tail { get; init; } = "";

        public Family Family(string name, string address, string before, string operand)
        {
            if (IsLoad)
            {
                return new(name, Stem, Types, $"{Data}({Governing},{address})", $"{before}%m <{{r>, <0>/z, {operand}");
            }

            int data = 2 + address.Count(character => character == ',');
            return new(name, Stem, Types, $"-({Governing},{address},{Data})", $"{before}%m <{{{data}>, <0>, {operand}");
        }
    }
}
