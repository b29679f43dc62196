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

    /// <summary>The operand that supplies inactive lanes, unless the predicate zeroes them; 0 for zero.</summary>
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

    /// <summary>How it sets NZCV from the predicate that it writes.</summary>
    public FlagRule Flags { get; init; }

    /// <summary>Its result is NZCV, and every operand is a source.</summary>
    public bool WritesOnlyFlags { get; init; }

    /// <summary>Its predicate makes no lane inactive. It is read by a derivation, to find or count lanes.</summary>
    public bool IsSteered { get; init; }

    /// <summary>Its routes and tables stay within each 128 bits.</summary>
    public bool InSegments { get; init; }

    /// <summary>Its result is as wide as its last register's lanes, and is extended to fill the destination.</summary>
    public bool ExtendsResult { get; init; }

    /// <summary>It counts lanes into a general register, which makes it part of a loop's scalar code.</summary>
    public bool CountsLanes { get; init; }

    /// <summary>What summaries call it, where its operation's name would not do.</summary>
    public string? Action { get; init; }

    /// <summary>The prefix that it takes, where that does not follow from how it uses its destination.</summary>
    public PrefixKind? Prefix { get; init; }

    /// <summary>Arm makes no promise of data-independent timing for it, whatever its operation.</summary>
    public bool LacksTimingPromise { get; init; }

    /// <summary>Its predicate picks the lanes that a reduction takes in, and not those that are written.</summary>
    public bool GovernsTerms => Terms is Terms.AllLanes or Terms.AllSegments;

    /// <summary>It only moves bits, but belongs to floating point all the same.</summary>
    public bool MovesFloats { get; init; }

    /// <summary>The immediate that it moves is shown as a floating-point number, and not as its bits.</summary>
    public bool ShowsFloats { get; init; }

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
