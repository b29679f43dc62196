namespace ArmVec.InstructionSet;

/// <summary>A field whose values have names: a condition, a shift, a pattern or a kind of prefetch.</summary>
/// <param name="bits">The field.</param>
/// <param name="syntax">What the field is called.</param>
/// <param name="namesOf">
/// A value's names, of which the first is printed. Without any it is reserved, and a lone empty one is printed as the
/// number.
/// </param>
/// <param name="defaultValue">Its value when it is left out.</param>
internal sealed class NamedPart(BitField bits, string syntax, Func<int, string[]> namesOf, int defaultValue = 0) : Part
{
    private IEnumerable<int> Values => Enumerable.Range(0, 1 << bits.Width);

    private Dictionary<string, int> ByName =>
        field ??= Values
            .SelectMany(namesOf, (value, name) => KeyValuePair.Create(name, value))
            .DistinctBy(entry => entry.Key)
            .ToDictionary();

    public override uint Mask => bits.Mask;

    public override uint Default => bits.Place(defaultValue);

    public override string Syntax => syntax;

    public override string? Print(uint word) =>
        namesOf(bits.Read(word)) switch
        {
            [] => null,
            [""] => $"#{bits.Read(word)}",
            [var first, ..] => first,
        };

    public override bool TryRead(IOperandText text, ref uint word)
    {
        int start = text.Position;
        string name = text.TakeWord();
        long? value = name.Length > 0 && ByName.TryGetValue(name, out int named) ? named : null;
        if (value is null && ByName.ContainsKey(""))
        {
            text.Position = start;
            value = text.TakeNumber();
        }

        if (value is null || value < 0 || value >= 1 << bits.Width)
        {
            return false;
        }

        word = bits.Replace(word, value.Value);
        return true;
    }
}
