using ArmVec.Analysis;
using ArmVec.Execution;

namespace ArmVec;

/// <summary>The names by which a caller knows the inputs of two programs that are to be compared.</summary>
/// <param name="sides">The operands of each program.</param>
/// <param name="join">Their inputs. The names stand for the homes of these.</param>
internal sealed class JoinedOperands(IOperands[] sides, InputJoin join) : IOperands
{
    public IOperands First => sides[0];

    public IReadOnlyDictionary<string, RegisterName> Names =>
        field ??= sides
            .SelectMany(side => side.Names.Keys)
            .Distinct()
            .Select(name => (name, Home: Find(name)))
            .Where(entry => entry.Home is not null)
            .ToDictionary(entry => entry.name, entry => entry.Home!.Value);

    public RegisterName Parse(string key)
    {
        if (Find(key) is { } input)
        {
            return input;
        }

        bool isUnread = RegisterName.TryParse(key.Trim(), out var register) && join.AtHome(register.Slot) is null;
        if (!isUnread && Names.Count > 0)
        {
            string inputs = Prose.List(join.Inputs.Select(read => read.Name), "and");
            throw ArmVecException.InvalidValue(
                $"{Prose.Quote(key)} is no variable that the code reads before it sets it. Its inputs are {inputs}."
            );
        }

        return RegisterName.Parse(key);
    }

    public List<RegisterValue> Values(IEnumerable<RegisterValue>? values, ArmProgram program) =>
        RegisterValue
            .Listed(values)
            .ConvertAll(value =>
                join.AtHome(value.Name.Slot)?.Typed is { } input
                    ? BlockValues.Adapt(value, input, program.IsStraight)
                    : value
            );

    public string ResultRegister(string name) => sides[0].ResultRegister(name);

    public Register[] ResultsOf(Run run) => sides[0].ResultsOf(run);

    public bool Explains(ArmVecException error) => sides[0].Explains(error);

    public ArmVecException Explained(ArmVecException error) => sides[0].Explained(error);

    public void EnsureComparable() => sides[0].EnsureComparable();

    /// <summary>A side that has the very name comes before one that has it in another letter case.</summary>
    private RegisterName? Find(string key)
    {
        string stem = key[..Math.Max(0, key.LastIndexOf('.'))];
        var ranked = sides
            .Index()
            .OrderBy(side => !side.Item.Names.ContainsKey(key) && !side.Item.Names.ContainsKey(stem));
        return ranked.Select(side => FindIn(side.Index, key)).FirstOrDefault(found => found is not null);
    }

    private RegisterName? FindIn(int side, string key)
    {
        try
        {
            var own = sides[side].Parse(key);
            return join.At(side, own.Slot)?.AtHome(own);
        }
        catch (ArmVecException error) when (error.Id == ErrorId.InvalidValue)
        {
            return null;
        }
    }
}
