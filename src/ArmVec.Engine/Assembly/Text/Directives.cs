using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>The directives that place code or hold data, which only layout obeys.</summary>
internal static partial class Directives
{
    // They place, name and describe code, and change nothing in it.
    private static readonly HashSet<string> Harmless =
    [
        .. """
            text data bss rodata section pushsection popsection previous subsection globl global local weak
            weak_definition hidden protected internal private_extern extern type size arch arch_extension cpu file loc
            ident func endfunc ltorg pool addrsig addrsig_sym variant_pcs build_version subsections_via_symbols loh
            def scl endef comm lcomm zerofill const_data symver line title sbttl list nolist gnu_attribute weakref
            weak_reference weak_def_can_be_hidden no_dead_strip alt_entry data_region end_data_region linker_option
            macosx_version_min ios_version_min const cstring literal4 literal8 literal16 mod_init_func tbss linkonce
            cg_profile tlsdesccall symidx
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    public static bool IsHarmless(string keyword) => Harmless.Contains(keyword) || HarmlessFamily().IsMatch(keyword);

    /// <summary>Its operands are the names of symbols, and never their values.</summary>
    public static bool Declares(string keyword) =>
        keyword is "globl" or "global" or "local" or "type" || keyword.StartsWith("weak", StringComparison.Ordinal);

    /// <summary>It may change what lies at a label.</summary>
    public static bool Places(string keyword) =>
        keyword
            is "set"
                or "text"
                or "data"
                or "bss"
                or "rodata"
                or "previous"
                or "const"
                or "cstring"
                or "zerofill"
                or "comm"
                or "lcomm"
        || keyword.Contains("section", StringComparison.Ordinal)
        || keyword.Contains("align", StringComparison.Ordinal);

    public static bool HoldsData(string keyword) => IntegerBytes(keyword) > 0 || OtherData().IsMatch(keyword);

    /// <summary>The size of each value of a directive that holds integers; 0 for any other.</summary>
    public static int IntegerBytes(string keyword) =>
        keyword switch
        {
            "byte" => 1,
            "hword" or "short" or "2byte" => 2,
            "word" or "long" or "int" or "4byte" => 4,
            "quad" or "xword" or "dword" or "8byte" => 8,
            _ => 0,
        };

    [GeneratedRegex(@"^((p2|b)?align[wl]?|(cfi|seh|cv|aeabi)_\w+)$")]
    private static partial Regex HarmlessFamily();

    [GeneratedRegex(
        "^(octa|float|single|double|asci[iz]|string|base64|zero|space|skip|fill|org|[su]leb128|incbin"
            + "|secrel32|secidx|rva)$"
    )]
    private static partial Regex OtherData();
}
