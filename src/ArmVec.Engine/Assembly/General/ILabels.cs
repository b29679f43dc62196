namespace ArmVec.Assembly;

/// <summary>Where the labels that an instruction names have ended up.</summary>
internal interface ILabels
{
    /// <summary>The instruction's own address.</summary>
    long Here { get; }

    /// <summary>The address of the global offset table.</summary>
    long TableStart { get; }

    /// <summary>The name <c>.</c> stands for <see cref="Here"/>.</summary>
    long AddressOf(string name);

    bool IsDefined(string name);

    /// <summary>The address of the entry in the global offset table that holds this one.</summary>
    long TableEntryOf(long address);
}

/// <summary>For the first reading, before any address is known. It only notes whether one was needed.</summary>
internal sealed class UnplacedLabels : ILabels
{
    public bool WereNeeded { get; private set; }

    public long Here => 0;

    public long TableStart => 0;

    public long AddressOf(string name)
    {
        WereNeeded = true;
        return 0;
    }

    public bool IsDefined(string name) => true;

    public long TableEntryOf(long address) => 0;
}
