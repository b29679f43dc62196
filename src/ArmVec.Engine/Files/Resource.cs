namespace ArmVec.Files;

/// <summary>The text files that are built into the engine.</summary>
internal static class Resource
{
    public static string Text(string name)
    {
        using var reader = TextFile.Open(typeof(Resource).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
