using ArmVec.InstructionSet;

namespace ArmVec.Assembly;

/// <summary>Tells the text of a real instruction that is not covered from a mistake.</summary>
internal static class OtherInstructions
{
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
            ? $"{text.Family.Refusal()}. {Vocabulary.Current.SkipUnsupported} passes over such lines"
            : $"calls a macro that has not been defined. Include its header, with {Vocabulary.Current.IncludePaths}";
        return new(0, $"this {what}", ErrorId.UnsupportedInstruction);
    }

    private static bool IsReal(OtherText text)
    {
        char[] kinds =
        [
            .. OtherText.Registers(text.Operands).Select(register => KindLetter(register.Name)).OfType<char>(),
        ];
        if (Uncovered.RegisterKindsOf(text.Mnemonic) is { } allowed)
        {
            return kinds.All(allowed.Contains);
        }

        string shapes = $"{text.Mnemonic} {text.OperandShapes}";
        bool isGeneral =
            GeneralTable.TakesVectors(text.Mnemonic) || (GeneralTable.HasMnemonic(text.Mnemonic) && !text.NamesVectors);
        return Uncovered.HasForm(shapes)
            || (isGeneral && (text.HasListedTarget || Uncovered.HasUnreadOperand(text.Operands)));
    }

    /// <summary>The letter that uncovered.txt has for the register; null for a general one.</summary>
    private static char? KindLetter(string register) =>
        register[0] switch
        {
            'w' or 'x' => null,
            'v' or 'z' or 'p' => register[0],
            _ => 'f',
        };
}
