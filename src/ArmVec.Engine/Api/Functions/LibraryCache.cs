using System.Collections.Concurrent;
using System.Security.Cryptography;

namespace ArmVec;

/// <summary>
/// A script's loop calls a function of the same short source again and again, so what that was compiled to is kept.
/// </summary>
internal static class LibraryCache
{
    private const int MostLibraries = 16;
    private const int MostBytes = 1 << 16;

    // A library holds errors that it may yet throw, in the words of its caller.
    private static readonly ConcurrentDictionary<(Vocabulary, bool IsText, string Source), ArmLibrary> Libraries = [];

    public static ArmLibrary OfText(string text, LibraryReader reader, Func<ArmLibrary> read) =>
        text.Length <= MostBytes ? Get(isText: true, text, reader, read) : read();

    public static ArmLibrary OfFiles(string[] paths, LibraryReader reader, Func<ArmLibrary> read)
    {
        static bool IsShort(string path) =>
            new FileInfo(path) is { Exists: true, LinkTarget: null, Length: > 0 and <= MostBytes };
        static string KeyOf(string path) =>
            $"{Path.GetFullPath(path)} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(path)))}";
        return paths.All(IsShort) ? Get(isText: false, string.Join('\n', paths.Select(KeyOf)), reader, read) : read();
    }

    private static ArmLibrary Get(bool isText, string source, LibraryReader reader, Func<ArmLibrary> read)
    {
        var key = (Vocabulary.Current, isText, source);
        if (reader.IsRepeatable && Libraries.TryGetValue(key, out var known))
        {
            return known;
        }

        var library = read();
        if (reader.IsRepeatable)
        {
            if (Libraries.Count >= MostLibraries)
            {
                Libraries.Clear();
            }

            Libraries[key] = library;
        }

        return library;
    }
}
