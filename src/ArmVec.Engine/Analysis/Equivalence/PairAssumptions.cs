using ArmVec.Assembly;
using ArmVec.Execution;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>Says what a comparison starts from, what it compares, and what it leaves out.</summary>
internal sealed class PairAssumptions(SequencePair pair)
{
    public Assumption[] All() =>
        [.. new InputAssumptions(pair.Inputs).All(), .. ParameterOrder(), Compared(), .. OtherTypes(), .. LeftOut()];

    private IEnumerable<Assumption> ParameterOrder()
    {
        string[][] parameters = Array.ConvertAll(pair.Both, side => side.Signature?.Parameters ?? []);
        bool IsMoved(string name) =>
            parameters[1].Contains(name) && Array.IndexOf(parameters[0], name) != Array.IndexOf(parameters[1], name);
        if (parameters[0].Any(IsMoved))
        {
            yield return new("The functions' parameters are joined by name, though they are in another order.")
            {
                Warns = true,
            };
        }
    }

    /// <summary>A last value goes by the name of the variable that holds it, if one does.</summary>
    private static string NameIn(Sequence side, RegisterName view)
    {
        var holder = side.Signature?.Outputs.LastOrDefault(output =>
            output.OnlyAfterStep is null && output.View == view
        );
        return (holder ?? side.VariableLeftIn(view))?.Name
            ?? side.Signature?.Left.GetValueOrDefault(view.Slot)
            ?? $"{view}";
    }

    private Assumption Compared()
    {
        string[] memory = pair.Inputs.Endings.StoresResults ? ["what is stored"] : [];
        string[] results = [.. pair.Results.Select(NameOf), .. memory];
        string listed = Prose.List(results, "and");
        bool returnsElsewhere =
            pair.Both.All(side => side.Returns)
            && pair.Results.Any(own => own.RegistersOf(0)[0].Slot != own.RegistersOf(1)[0].Slot);
        return new($"The comparison covers {listed}.", $"compared {listed}")
        {
            Warns = returnsElsewhere || pair.Results.Any(AreOtherOperands),
        };
    }

    /// <summary>
    /// Two outputs of inline assembly that are different places, and not just two names for a result.
    /// </summary>
    private bool AreOtherOperands(PairResults results)
    {
        string?[] names =
        [
            .. pair.Both.Select(
                (side, own) => side.Signature?.Left.GetValueOrDefault(results.RegistersOf(own)[0].Slot)
            ),
        ];
        bool IsPlace(string? name, int own) =>
            !name!.All(Lexemes.IsNameCharacter)
            || pair.Both[1 - own].Signature!.Left.Values.Contains(name)
            || pair.Inputs.Join.Inputs.Any(input => input.Name == name);
        return !names.Contains(null) && names[0] != names[1] && names.Where(IsPlace).Any();
    }

    private string NameOf(PairResults results)
    {
        string Own(int side) =>
            string.Join(", ", results.RegistersOf(side).Select(view => NameIn(pair.Both[side], view)).Distinct());
        return Own(0) == Own(1) ? Own(0) : $"{Own(0)} against {Own(1)}";
    }

    private IEnumerable<Assumption> OtherTypes()
    {
        foreach (var results in pair.Results.Where(own => own.Extended is null))
        {
            string?[] types =
            [
                .. pair.Both.Select((side, own) => side.VariableLeftIn(results.RegistersOf(own)[0])?.Type),
            ];
            if (types is [{ } first, { } second] && first != second)
            {
                yield return new(
                    $"The results are compared bit for bit, though one is {first} and the other {second}."
                );
            }
        }
    }

    private IEnumerable<Assumption> LeftOut()
    {
        bool maySetQC = pair.Both.Any(side => side.Steps.Any(step => step.SetsQC));
        string[] qc = maySetQC ? ["QC"] : [];
        string[] exceptions = pair.Both.Any(side => side.ComputesFloats) ? ["FPSR's exceptions"] : [];
        string[] names = [.. Uncompared(0).Union(Uncompared(1)), .. qc, .. exceptions];
        return names.Length == 0
            ? []
            : [new($"It leaves out {Prose.List(names, "and")}.", $"not {string.Join(", ", names)}")];
    }

    private IEnumerable<string> Uncompared(int side)
    {
        var sequence = pair.Both[side];
        var compared = pair.Results.SelectMany(results => results.RegistersOf(side));
        if (!sequence.IsTyped)
        {
            return sequence
                .Usage.Outputs.Where(view => view.Slot != Slot.StackPointer && !compared.Any(view.IsSameRegister))
                .Select(view => view.Bare);
        }

        var outputs = sequence.Signature!.Outputs.Concat(sequence.Signature.Pointers);
        return outputs
            .Where(output => output.Constant is null && !pair.Compares(side, output))
            .Select(output => output.Name);
    }
}
