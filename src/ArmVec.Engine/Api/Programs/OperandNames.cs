namespace ArmVec;

/// <summary>Looks a caller's key up among the names of a program's operands.</summary>
internal static class OperandNames
{
    /// <summary>A hashtable's key may have no letter case, so the case counts only where it tells two apart.</summary>
    public static RegisterName? Find(IReadOnlyDictionary<string, RegisterName> names, string key)
    {
        string bare = key.Replace(" ", "", StringComparison.Ordinal);
        string? name = names.ContainsKey(bare)
            ? bare
            : names.Keys.FirstOrDefault(other => other.Equals(bare, StringComparison.OrdinalIgnoreCase));
        return name is null ? null : names[name];
    }
}
