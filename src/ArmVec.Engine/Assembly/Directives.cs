using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>The assembler directives that define symbols, hold words, or do no harm.</summary>
internal static partial class Directives
{
    public static bool HoldsWords(ReadOnlySpan<char> directive) =>
        directive.Equals(".inst", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// Kernels write instructions that old assemblers lack as a .word, so skipping one may leave its destination unknown.
    /// A word outside the covered set that would write more than two registers, as a call does, is taken for data.
    /// </summary>
    public static IEnumerable<int> Writes(string directive) =>
        WholeWords()
            .Match(directive)
            .Groups["word"]
            .Captures.Select(digits =>
                Statement.FromWord(
                    uint.Parse(digits.ValueSpan, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)
                )
            )
            .SelectMany(word =>
                word.Instruction is { } covered ? Dataflow.Writes(covered).Select(view => view.Slot)
                : word.Foreign?.Writes is [_] or [_, _] ? word.Foreign.Writes
                : []
            );

    /// <summary>Returns false for a statement that is code.</summary>
    /// <param name="keyword">The directive without its dot, or null where the statement starts with a name.</param>
    /// <param name="first">The statement's first word.</param>
    /// <param name="rest">What follows it.</param>
    /// <param name="symbols">The table to define symbols in.</param>
    public static bool Obey(string? keyword, string first, string rest, SymbolTable symbols)
    {
        switch (keyword)
        {
            case null when rest.StartsWith('='):
                symbols.DefineNumber(first, rest[1..]);
                return true;
            case null when rest.StartsWith(".req", StringComparison.OrdinalIgnoreCase):
                symbols.DefineRegister(first, symbols.Expand(rest.AsSpan(".req".Length).Trim()));
                return true;
            case null or "inst":
                return false;
            case "equ" or "set" or "equiv" or "eqv":
                string[] parts = rest.Split(',', 2, StringSplitOptions.TrimEntries);
                symbols.DefineNumber(
                    parts[0],
                    parts.Length == 2
                        ? parts[1]
                        : throw new SyntaxFault(0, $".{keyword} takes a name, a comma and a value")
                );
                return true;
            case "unreq":
                symbols.DefineRegister(rest, null);
                return true;
            case var _ when Harmless().IsMatch(keyword):
                return true;
            case var _ when Data().IsMatch(keyword):
                throw new SyntaxFault(
                    0,
                    "this brings in data or another file, which ArmVec does not read. Write an instruction word as .inst; -SkipUnsupported passes over such lines",
                    ErrorId.UnsupportedInstruction
                );
            default:
                throw new SyntaxFault(0, $"{Prose.Quote(first)} is not a directive that ArmVec knows");
        }
    }

    [GeneratedRegex(
        """
            ^(text|data|bss|rodata|section|pushsection|popsection|previous|subsection|globa?l|local|weak|weak_definition|hidden|protected|internal|private_extern|extern
            |type|size|(p2|b)?align[wl]?|arch|arch_extension|cpu|file|loc|ident|cfi_\w+|seh_\w+|func|endfunc|ltorg|pool|end|addrsig|addrsig_sym|variant_pcs|build_version
            |subsections_via_symbols|loh|def|scl|endef|purgem|altmacro|noaltmacro|aeabi_\w+|l?comm|zerofill)$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex Harmless();

    [GeneratedRegex(
        "^([248]?byte|[hxd]?word|short|int|long|quad|octa|float|single|double|asci[iz]|string|zero|space|skip|fill|[su]leb128|incbin|include)$"
    )]
    private static partial Regex Data();

    [GeneratedRegex(
        @"^\s*\.(word|long|int|4byte)([\s,]+0x(?<word>[0-9a-f]{7,8}))+\s*$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex WholeWords();
}
