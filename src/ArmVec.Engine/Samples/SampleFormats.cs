using System.Text.Unicode;

namespace ArmVec.Samples;

/// <summary>
/// Tells from its content what a file of data is. Its name counts only against reading it as raw lanes.
/// </summary>
internal static class SampleFormats
{
    private const int HeadBytes = 8192;
    private const string Readable = "PCM WAV, .npy, binary PGM or PPM, or raw lanes";

    // Each mark is long enough that samples do not start so by chance.
    private static readonly (string Mark, string Kind)[] OtherKinds =
    [
        ("\u0089PNG", "a PNG image"),
        ("\u00ff\u00d8\u00ff\u00e0", "a JPEG image"),
        ("\u00ff\u00d8\u00ff\u00e1", "a JPEG image"),
        ("\u00ff\u00d8\u00ff\u00db", "a JPEG image"),
        ("GIF8", "a GIF image"),
        ("II*\0\b\0\0\0", "a TIFF image"),
        ("MM\0*\0\0\0\b", "a TIFF image"),
        ("P7\nWIDTH", "a PAM image"),
        ("YUV4MPEG2", "a Y4M video"),
        ("RIFF", "a RIFF file, but no whole WAV"),
        ("FORM\0", "an AIFF sound"),
        ("fLaC", "a FLAC sound"),
        ("OggS", "an Ogg sound"),
        ("ID3\u0003", "an MP3 sound"),
        ("ID3\u0004", "an MP3 sound"),
        ("PK\u0003\u0004", "a zip archive, as .npz and .xlsx are"),
        ("\u001f\u008b\b\0", "compressed with gzip"),
        ("\u001f\u008b\b\b", "compressed with gzip"),
        ("\u007fELF", "a program or an object file"),
        ("%PDF-", "a PDF document"),
        ("MATLAB 5", "a MATLAB file"),
        ("\u0089HDF", "an HDF5 file"),
    ];

    private static readonly string[] NamesOfHeaded = [".wav", ".npy", ".pgm", ".ppm", ".pnm", ".pbm", ".bmp", ".mp3"];
    private static readonly string[] NamesOfText = [".txt", ".csv", ".tsv", ".json"];

    /// <exception cref="ArmVecException">The file is damaged, or plainly holds no numbers for those lanes.</exception>
    public static SampleLayout Read(string path, RegisterName view, bool isRaw, bool takesFloats)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete);
        try
        {
            if (!file.CanSeek)
            {
                throw new InvalidDataException("is a pipe or a device. Save its data in a file first");
            }

            var layout = (isRaw ? null : ReadHeader(file)) ?? Raw(file.Length, view);
            if (layout.Format is not null && !takesFloats)
            {
                throw new InvalidDataException(
                    $"holds floating-point numbers, but no floating-point arithmetic reads {view}. Save it as integers"
                );
            }

            return layout.Within(file.Length);
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException)
        {
            string cause =
                error is EndOfStreamException ? "is cut short: it ends before its samples begin" : error.Message;
            throw ArmVecException.InvalidValue($"The file for {view.Bare}, '{path}', {cause}.");
        }
    }

    /// <summary>Null for raw lanes.</summary>
    private static SampleLayout? ReadHeader(FileStream file)
    {
        byte[] head = new byte[Math.Min(HeadBytes, file.Length)];
        file.ReadExactly(head);
        if (WaveHeader.Starts(head))
        {
            return WaveHeader.Read(file, head);
        }

        if (NumPyHeader.Starts(head))
        {
            return NumPyHeader.Read(file);
        }

        if (PixmapHeader.Starts(head))
        {
            return PixmapHeader.Read(file, head);
        }

        if (WhyNotLanes(head, Path.GetExtension(file.Name).ToLowerInvariant()) is { } why)
        {
            throw new InvalidDataException($"{why}. To read its bytes as they are, use {Vocabulary.Current.RawFile}");
        }

        return null;
    }

    private static string? WhyNotLanes(byte[] head, string extension)
    {
        string bytes = Encoding.Latin1.GetString(head);
        if (Array.Find(OtherKinds, other => bytes.StartsWith(other.Mark, StringComparison.Ordinal)).Kind is { } kind)
        {
            return $"is {kind}. Give {Readable}";
        }

        if (NamesOfHeaded.Contains(extension))
        {
            return $"has no header that can be read, although it is named {extension}. Give {Readable}";
        }

        return IsText(head, NamesOfText.Contains(extension)) ? $"is text. {Vocabulary.Current.TextData}" : null;
    }

    /// <summary>
    /// Dark pixels are letters too, so it must also have lines, or the name of text, or only numbers.
    /// </summary>
    private static bool IsText(byte[] head, bool isNamedSo)
    {
        string text = Decode(head, isNamedSo);
        bool isPrintable =
            text.Length > 0 && text.All(letter => !char.IsControl(letter) || letter is '\t' or '\r' or '\n');
        bool listsNumbers =
            text.Any(letter => letter is ',' or ' ')
            && text.Any(char.IsAsciiDigit)
            && text.All("0123456789+-.,; ".Contains);
        bool hasLines =
            text.Any(letter => letter is '\r' or '\n') && text.Count(char.IsAsciiLetterOrDigit) >= text.Length / 4.0;
        return isPrintable && (isNamedSo || listsNumbers || hasLines);
    }

    /// <summary>Empty if the bytes are in no encoding that text would be.</summary>
    private static string Decode(ReadOnlySpan<byte> head, bool isNamedAsText)
    {
        if (head is [0xff, 0xfe, ..] or [0xfe, 0xff, ..])
        {
            return (head[0] == 0xff ? Encoding.Unicode : Encoding.BigEndianUnicode).GetString(head[2..]);
        }

        // The head may end within a letter.
        bool isUtf8 = Utf8.IsValid(
            head.Length == HeadBytes ? head[..(head.LastIndexOfAnyInRange((byte)0, (byte)127) + 1)] : head
        );
        return isUtf8 || isNamedAsText ? Encoding.UTF8.GetString(head) : "";
    }

    private static SampleLayout Raw(long bytes, RegisterName view)
    {
        if (bytes % view.LaneBytes != 0)
        {
            throw new InvalidDataException(
                $"has {Prose.Count(bytes, "byte")}, "
                    + $"which is no whole number of the {view.LaneBytes}-byte lanes of {view}. "
                    + "A raw file must hold little-endian lanes and nothing else"
            );
        }

        return new(0, bytes / view.LaneBytes, view.LaneBytes, Signed: true) { IsRaw = true };
    }
}
