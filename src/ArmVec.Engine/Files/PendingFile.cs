namespace ArmVec.Files;

/// <summary>
/// A file that is written beside its place and moved there whole, so an error or Ctrl+C leaves the old one untouched.
/// </summary>
internal sealed class PendingFile : IDisposable
{
    private readonly string path;
    private readonly string temporary;
    private readonly bool overwrite;

    public PendingFile(string path, bool overwrite = true)
    {
        var target = new FileInfo(path);
        if (target.LinkTarget is not null)
        {
            target = (FileInfo)target.ResolveLinkTarget(returnFinalTarget: true)!;
        }

        if (Obstacle(target, overwrite) is { } obstacle)
        {
            throw new IOException($"Cannot write '{path}': {obstacle}.");
        }

        this.path = target.FullName;
        this.overwrite = overwrite;
        temporary = Path.Combine(target.DirectoryName!, $".armvec-{Guid.NewGuid():N}.tmp");
        Stream = new(temporary, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.None, bufferSize: 1 << 16);
        if (target.Exists && !OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(Stream.SafeFileHandle, target.UnixFileMode);
        }
    }

    public FileStream Stream { get; }

    public void Commit()
    {
        Stream.Dispose();
        File.Move(temporary, path, overwrite);
    }

    public void Dispose()
    {
        try
        {
            Stream.Dispose();
        }
        catch (IOException)
        {
            // A full disk fails the last flush too, and the bytes are being thrown away.
        }

        File.Delete(temporary);
    }

    /// <summary>Why the file cannot be written, or null.</summary>
    private static string? Obstacle(FileInfo target, bool overwrite)
    {
        if (Directory.Exists(target.FullName))
        {
            return "it is a folder";
        }

        if (target.Directory?.Exists != true)
        {
            return "its folder does not exist";
        }

        if (!target.Exists)
        {
            return null;
        }

        if (!overwrite)
        {
            return $"it already exists, and {Vocabulary.Current.NoOverwrite} forbids replacing it";
        }

        if (target.IsReadOnly)
        {
            return "it is read-only";
        }

        return target.Length == 0 && IsSpecial(target) ? "it is a device or a pipe" : null;
    }

    /// <summary>.NET shows /dev/null and its kin as empty files, but only a real file can be given a length.</summary>
    private static bool IsSpecial(FileInfo empty)
    {
        using var stream = new FileStream(
            empty.FullName,
            FileMode.Open,
            FileAccess.ReadWrite,
            FileShare.ReadWrite,
            bufferSize: 0
        );
        try
        {
            stream.SetLength(0);
            return false;
        }
        catch (Exception error) when (error is IOException or NotSupportedException)
        {
            return true;
        }
    }
}
