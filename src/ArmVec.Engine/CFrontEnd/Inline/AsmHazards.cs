using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>Finds where an asm statement leaves a compiler a choice that changes its result.</summary>
internal static class AsmHazards
{
    public static IEnumerable<Caveat> Of(string[] lines, List<AsmOperand> operands)
    {
        string[] statements = [.. lines.SelectMany(line => line.Split(Scanner.Separator))];
        int[] PlacesOf(AsmOperand operand) =>
            [
                .. Enumerable
                    .Range(0, statements.Length)
                    .Where(at => AsmTemplate.Used([statements[at]]).Any(key => AsmTemplate.IsKeyOf(key, operand))),
            ];
        var used = operands.FindAll(operand =>
            PlacesOf(operand).Length > 0 && operand.TiedTo is null && operand.Class != OperandClass.Constant
        );
        foreach (
            var output in used.Where(operand => operand is { IsWritten: true, IsRead: false, IsWrittenEarly: false })
        )
        {
            bool isTied = operands.Exists(input => AsmTemplate.IsKeyOf(input.TiedTo ?? "", output));
            var later = used.Find(input =>
                !input.IsWritten && input.Kind == output.Kind && PlacesOf(input)[^1] > PlacesOf(output)[0]
            );
            if (later is not null && !isTied)
            {
                yield return new(
                    $"{output.Variable} is taken not to share a register with {later.Variable}, "
                        + "though a compiler may let it unless its constraint has '&'."
                );
            }
        }

        foreach (
            var output in operands.Where(operand => operand is { Condition: null, IsWritten: true, IsRead: false })
        )
        {
            bool isNamed = operands.Exists(other =>
                (other == output || AsmTemplate.IsKeyOf(other.TiedTo ?? "", output)) && PlacesOf(other).Length > 0
            );
            if (!isNamed)
            {
                yield return new(
                    $"No instruction writes the output {output.Variable} of an asm statement, so that is left out."
                );
            }
        }

        foreach (var input in used.Where(operand => operand is { Class: OperandClass.General, IsWritten: false }))
        {
            bool isNarrow = input.TryValue() is null ? input.IsCastNarrow : input.IsNarrowAndNegative;
            if (isNarrow && statements.Any(statement => AsmTemplate.UsesWhole(statement, input)))
            {
                yield return new(
                    $"All 64 bits of {input.Variable} are taken to arrive, though its type leaves the upper ones open."
                );
            }
        }
    }
}
