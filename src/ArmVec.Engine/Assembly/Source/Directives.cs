using System.Text.RegularExpressions;
using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>The assembler directives that define symbols, hold words, or do no harm.</summary>
internal static partial class Directives
{
    // They place, name and describe code, and change nothing in it.
    private static readonly HashSet<string> Harmless =
    [
        .. """
            text data bss rodata section pushsection popsection previous subsection globl global local weak
            weak_definition hidden protected internal private_extern extern type size arch arch_extension cpu file loc
            ident func endfunc ltorg pool end addrsig addrsig_sym variant_pcs build_version subsections_via_symbols loh
            def scl endef purgem altmacro noaltmacro comm lcomm zerofill
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    public static bool HoldsWords(ReadOnlySpan<char> directive) =>
        directive.Equals(".inst", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Kernels write instructions that old assemblers lack as a .word, so skipping one may leave its destination
    /// unknown. A word outside the covered set that would write more than two registers, as a call does, is taken for
    /// data.
    /// </summary>
    public static IEnumerable<int> Writes(string directive)
    {
        foreach (Capture digits in WholeWords().Match(directive).Groups["word"].Captures)
        {
            var statement = Statement.FromWord(Convert.ToUInt32(digits.Value, 16));
            foreach (int slot in Writes(statement))
            {
                yield return slot;
            }
        }
    }

    /// <summary>Returns false for a statement that is code.</summary>
    /// <param name="keyword">The directive without its dot, or null where the statement starts with a name.</param>
    /// <param name="first">The statement's first word.</param>
    /// <param name="rest">What follows it.</param>
    /// <param name="symbols">The table to define symbols in.</param>
    public static bool Obey(string? keyword, string first, string rest, SymbolTable symbols)
    {
        switch (keyword)
        {
            case null:
                return TryDefine(first, rest, symbols);
            case "inst":
                return false;
            case "equ" or "set" or "equiv" or "eqv":
                DefineNumber(keyword, rest, symbols);
                return true;
            case "unreq":
                symbols.DefineRegister(rest, null);
                return true;
            default:
                EnsureHarmless(keyword, first);
                return true;
        }
    }

    private static IEnumerable<int> Writes(Statement word)
    {
        if (word.Instruction is { } covered)
        {
            return Dataflow.Writes(covered).Select(view => view.Slot);
        }

        int[] writes = word.Foreign?.Writes ?? [];
        return writes.Length <= 2 ? writes : [];
    }

    private static bool TryDefine(string name, string rest, SymbolTable symbols)
    {
        if (rest.StartsWith('='))
        {
            symbols.DefineNumber(name, rest[1..]);
            return true;
        }

        if (rest.StartsWith(".req", StringComparison.OrdinalIgnoreCase))
        {
            string register = symbols.Expand(rest.AsSpan(".req".Length).Trim());
            symbols.DefineRegister(name, register);
            return true;
        }

        return false;
    }

    private static void DefineNumber(string keyword, string rest, SymbolTable symbols)
    {
        if (rest.Split(',', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            throw new SyntaxFault(0, $".{keyword} takes a name, a comma and a value");
        }

        symbols.DefineNumber(name, value);
    }

    private static void EnsureHarmless(string keyword, string written)
    {
        if (Harmless.Contains(keyword) || HarmlessFamily().IsMatch(keyword))
        {
            return;
        }

        if (!Data().IsMatch(keyword))
        {
            throw new SyntaxFault(0, $"{Prose.Quote(written)} is not a directive that ArmVec knows");
        }

        throw new SyntaxFault(
            0,
            "this brings in data or another file, which ArmVec does not read. "
                + $"Write an instruction word as .inst; {Vocabulary.Current.SkipUnsupported} passes over such lines",
            ErrorId.UnsupportedInstruction
        );
    }

    [GeneratedRegex(@"^((p2|b)?align[wl]?|(cfi|seh|aeabi)_\w+)$")]
    private static partial Regex HarmlessFamily();

    [GeneratedRegex(
        "^([248]?byte|[hxd]?word|short|int|long|quad|octa|float|single|double"
            + "|asci[iz]|string|zero|space|skip|fill|[su]leb128|incbin|include)$"
    )]
    private static partial Regex Data();

    [GeneratedRegex(
        @"^\s*\.(word|long|int|4byte)([\s,]+0x(?<word>[0-9a-f]{7,8}))+\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WholeWords();
}
