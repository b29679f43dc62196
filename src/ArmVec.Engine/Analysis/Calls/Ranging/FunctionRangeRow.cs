using ArmVec.Analysis;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec;

/// <summary>A range, and the cases that reach its ends, where those are known.</summary>
internal sealed record RangeEnds(Interval Values, CallCase? AtMinimum, CallCase? AtMaximum);

/// <summary>All the rows of one function, for a view that sums them up.</summary>
internal sealed record RangeListing(string Function, FunctionRangeRow[] Rows, Assumption[] Question, bool IsComplete);

/// <summary>What one line of a function can compute, or what one array can be left with, over all inputs.</summary>
public sealed class FunctionRangeRow
{
    private readonly object?[] arguments;
    private readonly RangeEnds ends;
    private readonly CallCase? example;

    internal FunctionRangeRow(object?[] arguments, RangeEnds ends, CallCase? example)
    {
        this.arguments = arguments;
        this.ends = ends;
        this.example = example;
    }

    /// <summary>The file and line, or the symbol and offset; null for an array.</summary>
    public string? Location { get; internal init; }

    /// <summary>The instruction's text; null for an array.</summary>
    public string? Instruction { get; internal init; }

    /// <summary>The register that it writes, in the lanes that the range is for; null for an array.</summary>
    public string? Register { get; internal init; }

    /// <summary>How often it runs, on all paths together; null for an array.</summary>
    public long? Executions { get; internal init; }

    /// <summary>The argument that leads to the array, from 1; null for a line.</summary>
    public int? Argument { get; internal init; }

    /// <summary>The array in words, as in "argument 1 (dst)"; null for a line.</summary>
    public string? Name { get; internal init; }

    /// <summary>No lane is lower, or no stored element. Lanes that come from unset registers are left out.</summary>
    public object Minimum => LaneBits.BoxWide(Values.Minimum);

    /// <summary>None is higher.</summary>
    public object Maximum => LaneBits.BoxWide(Values.Maximum);

    /// <inheritdoc cref="RangeRow.Tight"/>
    public bool Tight => ends is { AtMinimum: not null, AtMaximum: not null };

    /// <inheritdoc cref="RangeRow.CanSaturate"/>
    public bool? CanSaturate { get; internal init; }

    /// <inheritdoc cref="RangeRow.CanWrap"/>
    public bool? CanWrap { get; internal init; }

    /// <summary>Arguments on which it saturates or wraps, in new arrays each time; null if none are known.</summary>
    public IReadOnlyList<object?>? Example => example?.Arguments(arguments);

    /// <summary>Arguments that give the minimum; null if none are known.</summary>
    public IReadOnlyList<object?>? MinimumExample => ends.AtMinimum?.Arguments(arguments);

    /// <summary>Arguments that give the maximum; null if none are known.</summary>
    public IReadOnlyList<object?>? MaximumExample => ends.AtMaximum?.Arguments(arguments);

    /// <summary>The question that was answered, in sentences.</summary>
    public ValueList<string> Assumptions => new([.. Listing.Question.Select(part => part.Sentence)]);

    internal RangeListing Listing { get; set; } = null!;

    internal Interval Values => ends.Values;

    /// <summary>All that a lane or an element can hold.</summary>
    internal Interval Lane { get; init; }

    /// <summary>The row in a few words.</summary>
    /// <returns>The line or the array, and its range.</returns>
    public override string ToString() => $"{Name ?? $"{Location}: {Instruction}"}: {Values}";
}
