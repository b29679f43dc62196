using ArmVec.CFrontEnd;
using ArmVec.InstructionSet;

namespace ArmVec;

/// <summary>An intrinsic of Arm's C language extensions.</summary>
public sealed class Intrinsic
{
    private readonly IntrinsicDefinition definition;

    internal Intrinsic(IntrinsicDefinition definition) => this.definition = definition;

    /// <summary>Its full name.</summary>
    public string Name => definition.Name;

    /// <summary>The name that C overloads, for SVE; otherwise the same as <see cref="Name"/>.</summary>
    public string ShortName => definition.ShortName;

    /// <summary>Its declaration in C.</summary>
    public string Prototype => definition.Prototype;

    /// <summary>
    /// The code of one call, as text that assembles. For one that only regroups or retypes, it is a move.
    /// </summary>
    public string Instruction => string.Join("; ", Code);

    /// <summary>The features that its code needs, such as <c>SVE2 or SME</c>.</summary>
    public string Feature => Main.LastOrDefault()?.Feature ?? Code[^1].Feature;

    /// <summary>The method of .NET that is the same; null if there is none.</summary>
    public string? DotNet => IntrinsicCatalogue.MethodOf(Name);

    /// <summary>The forms of the instructions that do its work, without the moves around them.</summary>
    public ValueList<InstructionForm> Forms => new([.. Main.Select(instruction => new InstructionForm(instruction))]);

    /// <summary>Its mnemonics, as they are printed and as Arm's manual has them.</summary>
    internal IEnumerable<string> Mnemonics =>
        Main.SelectMany(instruction =>
            instruction.General is null
                ? new[] { instruction.Mnemonic, instruction.Form.Spellings[0].Mnemonic }
                : [instruction.Mnemonic]
        );

    private Instruction[] Code => field ??= SampleCall.Lower(definition);

    private Instruction[] Main
    {
        get
        {
            var constants = definition.SampleConstants()!;
            var own = definition.RecipeFor(constants)?.Sample(constants) ?? Code;
            var working = Array.FindAll(own, instruction => !IsPreparation(instruction));
            return working.Length > 0 ? working : own;
        }
    }

    /// <summary>The same as <see cref="Prototype"/>.</summary>
    public override string ToString() => Prototype;

    private static bool IsPreparation(Instruction instruction) =>
        instruction.General is null && (Dataflow.CopiesRegister(instruction) || Dataflow.Reads(instruction).Count == 0);
}
