using ArmVec.Emulation;

namespace ArmVec;

/// <summary>An element of an argument, on which a lane depends.</summary>
public sealed class SourceElement
{
    internal SourceElement(GuestArray array, int index)
    {
        Array = array;
        Index = index;
    }

    /// <summary>The argument, from 1; null for an array that was given in a register, or to an earlier call.</summary>
    public int? Argument => Array.Block.Argument;

    /// <summary>The element, counted from the start of the array and not from where a pointer points.</summary>
    public int Index { get; }

    /// <summary>What it held before the call.</summary>
    public object Value => Array.InitialValue(Index);

    /// <summary>The array or the field, as messages call it.</summary>
    public string Name => Array.Name;

    internal GuestArray Array { get; }

    /// <summary>As in <c>2[17]</c>, for element 17 of argument 2; or <c>2.1[17]</c> within its first field.</summary>
    /// <returns>The text.</returns>
    public override string ToString()
    {
        string field = Array.Field is null ? "" : $".{Array.Field}";
        return Invariant($"{Argument}{field}[{Index}]");
    }
}
