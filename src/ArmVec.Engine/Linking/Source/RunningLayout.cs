using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>
/// Follows where a source's statements go while it is read, whatever errors it has. Most sources are all vector code
/// and never ask, so nothing is laid out until one does.
/// </summary>
internal sealed class RunningLayout : ILayout
{
    private SourceModule? source;

    // Vector instructions that have yet to take up their room.
    private long unlaid;

    public SourceModule Source
    {
        get
        {
            source ??= new(file: null, isLinked: false);
            source.Reserve(unlaid);
            unlaid = 0;
            return source;
        }
    }

    /// <summary>The first line that could not be read, and so has no known size.</summary>
    public SourcePlace? Unsized { get; private set; }

    public bool IsInCode => source?.IsInCode ?? true;

    public (int Section, long Offset)? Find(string label) => Unsized is null ? Source.Find(label) : null;

    public void Add(Statement statement)
    {
        if (statement.Instruction is not null || statement.Item is WordItem or UncoveredItem)
        {
            unlaid++;
            return;
        }

        try
        {
            Source.Add(statement);
        }
        catch (ArmVecException)
        {
            Unsized ??= statement.Place;
        }
    }
}
