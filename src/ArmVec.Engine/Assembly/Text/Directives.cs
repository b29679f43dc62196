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
            def scl endef comm lcomm zerofill const_data symver line title sbttl list nolist gnu_attribute
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    public static bool IsHarmless(string keyword) => Harmless.Contains(keyword) || HarmlessFamily().IsMatch(keyword);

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

    [GeneratedRegex(@"^((p2|b)?align[wl]?|(cfi|seh|aeabi)_\w+)$")]
    private static partial Regex HarmlessFamily();

    [GeneratedRegex("^(octa|float|single|double|asci[iz]|string|zero|space|skip|fill|org|[su]leb128|incbin)$")]
    private static partial Regex OtherData();
}
