using System.Text.RegularExpressions;
using ArmVec.Files;
using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>Tells the text of a real instruction that is not covered from a mistake.</summary>
internal static partial class OtherInstructions
{
    private static readonly Lazy<Dictionary<string, string>> RegisterKinds = new(ReadMnemonics);

    // Codec and inference projects open and close their functions with these macros, which come from a header.
    private static readonly string[] FunctionMacros = ["function", "endfunc", "begin_function", "end_function"];

    /// <summary>The fault for a statement that is recognisably such an instruction; otherwise null.</summary>
    public static SyntaxFault? Refusal(ReadOnlySpan<char> statement)
    {
        var text = OtherText.Of(statement);
        bool isReal = IsReal(text);
        if (!isReal && !FunctionMacros.Contains(text.Mnemonic))
        {
            return null;
        }

        string what = isReal
            ? FamilyOf(text).Refusal()
            : $"calls a macro that has not been defined. Include its header, with {Vocabulary.Current.IncludePaths}";
        return new(
            0,
            $"this {what}. {Vocabulary.Current.SkipUnsupported} passes over such lines",
            ErrorId.UnsupportedInstruction
        );
    }

    public static OtherFamily FamilyOf(OtherText text)
    {
        if (ZaOperand().IsMatch(text.Operands))
        {
            return OtherFamily.Za;
        }

        if (CipherOrHash().IsMatch($"{text.Mnemonic} {text.Operands}"))
        {
            return OtherFamily.Cryptography;
        }

        return FloatingPoint().IsMatch(text.Mnemonic) ? OtherFamily.FloatingPoint : OtherFamily.None;
    }

    private static bool IsReal(OtherText text)
    {
        char[] kinds =
        [
            .. OtherText.Registers(text.Operands).Select(register => KindLetter(register.Name)).OfType<char>(),
        ];
        if (RegisterKinds.Value.TryGetValue(text.Mnemonic, out string? allowed))
        {
            return kinds.All(allowed.Contains);
        }

        bool isScalar = kinds.Length == 0 && ScalarForm().IsMatch($"{text.Mnemonic} {text.Operands}");
        return isScalar || OtherVectorForm().IsMatch($"{text.Mnemonic} {text.OperandShapes}");
    }

    /// <summary>The letter that other-mnemonics.txt has for the register; null for a general one.</summary>
    private static char? KindLetter(string register) =>
        register[0] switch
        {
            'w' or 'x' => null,
            'v' or 'z' or 'p' => register[0],
            _ => 'f',
        };

    private static Dictionary<string, string> ReadMnemonics()
    {
        var kinds = new Dictionary<string, string>();
        string[] lines = Resource.Text("other-mnemonics.txt").Split('\n', StringSplitOptions.TrimEntries);
        foreach (string line in lines.Where(line => !line.StartsWith('#')))
        {
            string[] words = line.Split(' ');
            foreach (string mnemonic in words.Skip(1))
            {
                kinds.Add(mnemonic, words[0]);
            }
        }

        return kinds;
    }

    [GeneratedRegex(@"\b(za([0-9]{1,2}[hv]?)?|zt0)\b")]
    private static partial Regex ZaOperand();

    [GeneratedRegex(@"^(aes|sha[125]|sm[34]|(pmull|pmlal) \{)")]
    private static partial Regex CipherOrHash();

    [GeneratedRegex("^(f(?!irstp)|bf(?!(c|i|m|xil)$)|[su]cvtf|(ld|st)b?f(add|m))")]
    private static partial Regex FloatingPoint();

    // Covered mnemonics that are scalar instructions too.
    [GeneratedRegex(
        @"^(abs|add|and|asr|bic|cls|clz|cnt|eon|eor|lsl|lsr|mov|mul|mvn|neg|orn|orr|rev(16|32|64)?|sub|adr"
            + @"|ands|bics|rbit|[su](div|max|min|mulh|mull|xt[bhw]))"
            + @" ([wx]([0-9]+|zr)|w?sp|lr|fp|%[^,.]+) *,(?!.*%[^,]*\.)"
    )]
    private static partial Regex ScalarForm();

    // The other real forms of covered mnemonics, without register numbers and spaces.
    [GeneratedRegex(
        """
            ^( (add|sub|mov|[su]ml[as]l|[su]dot|sudot|usdot|smstart|smstop)\ (.*[{,])?(za|zt0).*
             | (mov|dup|cpy)\ z\.[bhsd],(p/m,)?w?sp
             | compact\ z\.b,p,z\.b | compact\ z\.h,p,z\.h
             | pmull\ \{z\.q[-,]z\.q\},z\.d,z\.d
             | [su]abal\ (z\.h,z\.b,z\.b|z\.s,z\.h,z\.h|z\.d,z\.s,z\.s)
             | [su]dot\ z\.h,z\.b,z\.b(\[.*\])?
             )$
            """,
        RegexOptions.IgnorePatternWhitespace
    )]
    private static partial Regex OtherVectorForm();
}
