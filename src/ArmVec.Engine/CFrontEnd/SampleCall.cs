namespace ArmVec.CFrontEnd;

/// <summary>A call of an intrinsic on its own parameters, for listings.</summary>
internal static class SampleCall
{
    public static string TextOf(IntrinsicDefinition intrinsic)
    {
        var constants = intrinsic.SampleConstants()!;
        var arguments = constants.Select(
            (constant, position) =>
                constant is null ? IntrinsicDefinition.ParameterName(position) : Invariant($"{constant}")
        );
        return $"{intrinsic.Name}({string.Join(", ", arguments)})";
    }

    public static Instruction[] Lower(IntrinsicDefinition intrinsic)
    {
        var block = IntrinsicSource.Lower(
            CWord.Split(TextOf(intrinsic), default),
            new Dictionary<string, RegisterName>()
        );
        return [.. block.Lines.Select(line => IntrinsicSource.Assemble(line).Covered!)];
    }
}
