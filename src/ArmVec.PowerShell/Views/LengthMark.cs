namespace ArmVec.PowerShell;

/// <summary>The note by which the results of one call at several vector lengths are told apart.</summary>
internal static class LengthMark
{
    private const string Name = "AtVectorLength";

    public static PSObject Put(object result, int? vectorLength)
    {
        var marked = PSObject.AsPSObject(result);
        marked.Properties.Add(new PSNoteProperty(Name, vectorLength));
        return marked;
    }

    public static int? Of(PSObject item) => Unwrap.Property(item, Name) as int?;
}
