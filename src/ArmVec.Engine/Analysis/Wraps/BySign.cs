namespace ArmVec.Analysis;

/// <summary>
/// Two of something: for a reader that takes lanes as signed, and for one that takes them as unsigned.
/// </summary>
internal readonly record struct BySign<T>(T IfSigned, T IfUnsigned)
{
    public T this[bool signed] => signed ? IfSigned : IfUnsigned;
}
