namespace ArmVec.InstructionSet;

/// <summary>The operands of a family of instructions, and how lanes flow between them.</summary>
/// <param name="Syntax">The operands, destination first, as <see cref="OperandTemplate"/> reads them.</param>
/// <param name="SizeCode">How the encoding gives the lane size.</param>
/// <param name="Sizes">The letters of the sizes that exist.</param>
/// <param name="Note">What sets the shape apart, for summaries.</param>
/// <param name="Inputs">The operation's inputs, in order.</param>
internal sealed record Shape(string Syntax, SizeCode SizeCode, string Sizes, Phrase Note, params Input[] Inputs)
{
    public Placement Placement { get; init; }

    public Terms Terms { get; init; }

    /// <summary>What an accumulating operation adds to.</summary>
    public Input Addend { get; init; } = "d";

    /// <summary>The operand that supplies inactive lanes, unless the predicate zeroes them.</summary>
    public char Inactive { get; init; } = 'd';

    /// <summary>
    /// The destination is a true source although the text names it once, so it cannot default to zero.
    /// </summary>
    public bool NeedsDestination { get; init; }

    /// <summary>The fewest lanes of an AdvSIMD arrangement; with fewer, the encoding is reserved.</summary>
    public int FewestLanes { get; init; } = 2;

    /// <summary>The instruction is undefined at a vector length that holds fewer lanes than this.</summary>
    public int FewestVectorLanes { get; init; } = 1;

    /// <summary>Its results are narrower than its sources.</summary>
    public bool Narrows { get; init; }

    /// <summary>It sets NZCV from the predicate that it writes.</summary>
    public bool SetsFlags { get; init; }

    /// <summary>It is a MOVPRFX, which acts as one with the instruction after it.</summary>
    public bool IsPrefix { get; init; }

    /// <summary>
    /// An active lane reads inactive lanes of the destination, which a predicated prefix would not have copied.
    /// </summary>
    public bool NeedsWholePrefix { get; init; }

    /// <summary>With an index of 0 it needs only the floating-point unit, so streaming mode allows it.</summary>
    public bool StreamsAtIndexZero { get; init; }

    /// <summary>Q picks a half of the narrow operand, and adds a 2 to the mnemonic.</summary>
    public bool HasHalves => Placement == Placement.Half || Array.Exists(Inputs, input => input.Route == Route.Half);

    public Shape Only(string sizes) => this with { Sizes = sizes };

    public Shape Reading(params Input[] inputs) => this with { Inputs = inputs };
}
