namespace ArmVec.Assembly;

/// <summary>Gives the names in an expression their values.</summary>
internal interface ISymbols
{
    /// <param name="name">The name.</param>
    /// <param name="offset">Where it stands, for a fault.</param>
    /// <param name="depth">How deeply it is nested.</param>
    long ValueOf(ReadOnlySpan<char> name, int offset, int depth);
}

/// <summary>For expressions in which every name that is left is a label, and has its address.</summary>
internal sealed class LinkedSymbols(Func<string, long> addressOf) : ISymbols
{
    public long ValueOf(ReadOnlySpan<char> name, int offset, int depth) => addressOf(name.ToString());
}
