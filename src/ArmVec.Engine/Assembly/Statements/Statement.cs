using ArmVec.InstructionSet;
using ArmVec.Registers;

namespace ArmVec.Assembly;

/// <summary>One thing that a source holds: a vector instruction, a label or directive, or why it is neither.</summary>
/// <param name="Place">Where it stands.</param>
/// <param name="Instruction">The instruction, if it is a vector one.</param>
/// <param name="Objection">Why straight vector code cannot have it.</param>
/// <param name="Item">What it is in a function, which takes much that straight vector code refuses.</param>
internal readonly record struct Statement(
    SourcePlace Place,
    Instruction? Instruction,
    Objection? Objection = null,
    SourceItem? Item = null
)
{
    /// <summary>Null unless it stands for code with variables.</summary>
    public StepNames? Names { get; init; }

    public ArmVecException? Error => Objection?.Error;

    /// <summary>Set where the error may be passed over.</summary>
    public ForeignCode? Foreign => Objection?.Foreign;

    /// <summary>The instruction of any kind, if its word is known without placing labels.</summary>
    public Instruction? Covered => (Item as WordItem)?.Covered ?? Instruction;

    /// <summary>It is a covered scalar, memory or branch instruction.</summary>
    public bool IsGeneral => Item is UnplacedItem or WordItem { Covered: not null };

    /// <summary>It is a label, or a directive that adds nothing.</summary>
    public bool IsLayout => Instruction is null && Objection is null;

    /// <summary>
    /// The error that ends the reading here; null for an instruction, or for code that is being passed over.
    /// </summary>
    public ArmVecException? Obstacle(bool skipUnsupported) => skipUnsupported && Foreign is not null ? null : Error;

    /// <summary>
    /// The statement as it is where only integer vector code is kept, and floating point is passed over.
    /// </summary>
    public Statement WithoutFloats()
    {
        if (Instruction is not { Form.IsFloatingPoint: true } own)
        {
            return this;
        }

        var place = Place;
        ArmVecException Error() => place.Error(ErrorId.UnsupportedInstruction, $": '{own}' is floating point.");
        ForeignCode Foreign() => new(own.Text, place, SkippedEffects.OfFloat(own)) { IsCovered = true };
        return this with
        {
            Instruction = null,
            Objection = new(Error, Foreign),
            Item = new WordItem(own.Encoding, own),
        };
    }

    public static Statement FromWord(uint word, SourcePlace place = default)
    {
        bool isCovered = Instruction.TryDecode(word, out var instruction);
        if (instruction is { General: null })
        {
            return new(place, instruction);
        }

        ArmVecException Error()
        {
            var error = isCovered ? WordRefusal.NotStraight(instruction!) : WordRefusal.For(word);
            return place.Line == 0 ? error : place.Error(error.Id, $": {error.Message}");
        }

        ForeignCode? Foreign() =>
            SkippedEffects.OfWord(word) is { } effect
                ? new(instruction?.Text ?? $"0x{word:x8}", place, effect) { IsCovered = isCovered }
                : null;

        return new(place, null, new(Error, Foreign), new WordItem(word, instruction) { IsNumber = true });
    }
}

/// <summary>
/// An error, and how it may be passed over. Both are worked out only if they are asked for, since half of a function's
/// lines have one that nobody reads.
/// </summary>
internal sealed class Objection(Func<ArmVecException> error, Func<ForeignCode?>? foreign = null)
{
    public ArmVecException Error => field ??= error();

    public ForeignCode? Foreign => field ??= foreign?.Invoke();
}
