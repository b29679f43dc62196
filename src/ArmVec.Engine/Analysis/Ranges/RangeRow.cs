using System.Collections;
using ArmVec.Analysis;
using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Symbolic;

namespace ArmVec;

/// <summary>What one step can do, over all inputs at once.</summary>
public sealed class RangeRow
{
    internal RangeRow(Step step)
    {
        Step = step.Number;
        Instruction = step.Instruction.Text;
    }

    /// <summary>The instruction's position, from 1.</summary>
    public int Step { get; }

    /// <summary>The instruction's text.</summary>
    public string Instruction { get; }

    /// <summary>The register that it writes, in the lanes that the range is for; null if it writes none.</summary>
    public string? Register { get; internal init; }

    /// <summary>
    /// No lane of its result is lower. Lanes that it only keeps or clears are left out. It is null for floating-point
    /// numbers.
    /// </summary>
    public object? Minimum => Values is { } values ? LaneBits.BoxWide(values.Minimum) : null;

    /// <summary>No lane of its result is higher.</summary>
    public object? Maximum => Values is { } values ? LaneBits.BoxWide(values.Maximum) : null;

    /// <summary>Both are reached, and are not only bounds.</summary>
    public bool Tight => MinimumExample is not null && MaximumExample is not null;

    /// <summary>Whether any input makes it clamp a lane; null where that is not settled.</summary>
    public bool? CanSaturate { get; internal init; }

    /// <summary>Whether any input makes it drop a value's high bits; null where that is not settled.</summary>
    public bool? CanWrap { get; internal init; }

    /// <summary>
    /// Register values on which it saturates or wraps, the constants included; null if none are known.
    /// </summary>
    public Hashtable? Example { get; internal init; }

    /// <summary>
    /// Where the program has one free input lane, the lowest of the values around zero for which no step up to this
    /// one saturates. It is null where there are none, or they are not settled.
    /// </summary>
    public object? SafeMinimum => Safe is { } safe ? LaneBits.BoxWide(safe.Minimum) : null;

    /// <summary>The highest of those values.</summary>
    public object? SafeMaximum => Safe is { } safe ? LaneBits.BoxWide(safe.Maximum) : null;

    /// <summary>The one free input that the safe range is for, or null.</summary>
    public string? SafeInput { get; internal set; }

    /// <summary>Register values that give the minimum; null if none are known.</summary>
    public Hashtable? MinimumExample { get; internal init; }

    /// <summary>Register values that give the maximum; null if none are known.</summary>
    public Hashtable? MaximumExample { get; internal init; }

    /// <summary>The question that was answered, in sentences: each input, and any skipped lines.</summary>
    public ValueList<string> Assumptions => new([.. Question.Select(part => part.Sentence)]);

    internal Assumption[] Question { get; set; } = [];

    /// <summary>No row with a range follows it, so its view shows the question.</summary>
    internal bool IsLast { get; set; }

    internal Interval? Values { get; init; }

    /// <summary>All that a lane of the result can hold.</summary>
    internal Interval Lane { get; init; }

    internal Interval? Safe { get; set; }

    /// <summary>The row in a few words.</summary>
    /// <returns>The instruction and its range.</returns>
    public override string ToString() => Values is null ? Instruction : $"{Instruction}: {Values}";
}
