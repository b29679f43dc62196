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

    public static bool DefinesNumber(string keyword) => keyword is "equ" or "set" or "equiv" or "eqv";

    /// <summary>Does what a directive does to symbols.</summary>
    /// <param name="directive">The directive.</param>
    /// <param name="written">Its first word, as the source has it.</param>
    /// <param name="rest">What follows that.</param>
    /// <param name="symbols">The table to define symbols in.</param>
    /// <exception cref="SyntaxFault">It is unknown, or holds data, which only a function may have.</exception>
    public static void Obey(DirectiveItem directive, string written, string rest, SymbolTable symbols)
    {
        if (DefinesNumber(directive.Keyword))
        {
            DefineNumber(directive.Keyword, rest, symbols);
        }
        else if (directive.Keyword == "unreq")
        {
            symbols.DefineRegister(rest, null);
        }
        else
        {
            EnsureHarmless(directive, written);
        }
    }

    public static bool TryNameRegister(string name, string rest, SymbolTable symbols)
    {
        if (!rest.StartsWith(".req", StringComparison.OrdinalIgnoreCase))
        {
            return false;
        }

        string register = symbols.Expand(rest.AsSpan(".req".Length).Trim());
        symbols.DefineRegister(name, register);
        return true;
    }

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

    private static IEnumerable<int> Writes(Statement word)
    {
        if (word.Instruction is { } covered)
        {
            return Dataflow.Writes(covered).Select(view => view.Slot);
        }

        int[] writes = word.Foreign?.Writes ?? [];
        return writes.Length <= 2 ? writes : [];
    }

    private static void DefineNumber(string keyword, string rest, SymbolTable symbols)
    {
        if (rest.Split(',', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            throw new SyntaxFault(0, $".{keyword} takes a name, a comma and a value");
        }

        symbols.DefineNumber(name, value);
    }

    private static void EnsureHarmless(DirectiveItem directive, string written)
    {
        string keyword = directive.Keyword;
        if (Harmless.Contains(keyword) || HarmlessFamily().IsMatch(keyword))
        {
            return;
        }

        if (!Data().IsMatch(keyword))
        {
            throw new SyntaxFault(0, $"{Prose.Quote(written)} is not a directive that ArmVec knows");
        }

        string skipping = $"{Vocabulary.Current.SkipUnsupported} passes over such lines";
        if (keyword is "incbin" or "include")
        {
            throw new SyntaxFault(
                0,
                $"this brings in another file, which ArmVec does not read. {skipping}",
                ErrorId.UnsupportedInstruction
            );
        }

        string message =
            $"this is data, which only code that loads it may have. Write an instruction word as .inst; {skipping}";
        throw new SyntaxFault(0, message, ErrorId.UnsupportedInstruction) { Item = directive };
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
