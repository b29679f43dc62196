namespace ArmVec.Files;

/// <summary>
/// The one place where users' text files are opened: gzipped or not, in UTF-8, UTF-16, UTF-32 or a Windows code page.
/// </summary>
internal static class TextFile
{
    private const int BufferBytes = 1 << 16;

    public static StreamReader Open(string path) => Open(OpenBytes(path));

    public static FileStream OpenBytes(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    public static StreamReader Open(Stream file)
    {
        var stream = new PeekedStream(file);
        if (stream.Start is [0x1f, 0x8b, ..])
        {
            stream = new PeekedStream(new WholeGZipStream(stream));
        }

        // A byte-order mark overrides this. Without one, UTF-16 shows itself by the zero bytes of its ASCII.
        var encoding = stream.Start switch
        {
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => Encoding.GetEncoding(
                Encoding.UTF8.CodePage,
                EncoderFallback.ReplacementFallback,
                new WindowsFallback()
            ),
        };
        return new(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferBytes);
    }
}
