using System.Text.RegularExpressions;

namespace ArmVec.Samples;

/// <summary>Finds the samples of a binary PGM or PPM image. Red, green and blue stay interleaved.</summary>
internal static partial class PixmapHeader
{
    // A tool may end the file with a line end.
    private const int MostTrailingBytes = 2;

    /// <summary>Three bytes could be samples by chance, so a number or a comment must follow.</summary>
    public static bool Starts(ReadOnlySpan<byte> head) =>
        head is [(byte)'P', ..] && Start().IsMatch(Encoding.Latin1.GetString(head));

    /// <inheritdoc cref="WaveHeader.Read(Stream, ReadOnlySpan{byte})"/>
    public static SampleLayout Read(Stream file, ReadOnlySpan<byte> head)
    {
        var header = Whole().Match(Encoding.Latin1.GetString(head));
        long[] numbers =
        [
            .. header
                .Groups["number"]
                .Captures.Select(number => long.Parse(number.Value, CultureInfo.InvariantCulture)),
        ];
        if (numbers is not [var width, var height, var brightest] || brightest is 0 or > ushort.MaxValue)
        {
            throw new InvalidDataException("has a header that is damaged or cut short");
        }

        int channels = head[1] == '6' ? 3 : 1;
        int bytes = brightest > byte.MaxValue ? 2 : 1;
        var layout = new SampleLayout(header.Length, width * height * channels, bytes, Signed: false, BigEndian: true);
        long after = file.Length - layout.Offset - (layout.Count * bytes);

        // A header that was written as text on Windows ends in CR LF, of which the format counts only the CR.
        if (after == 1 && head[(header.Length - 1)..].StartsWith("\r\n"u8))
        {
            return layout with { Offset = layout.Offset + 1 };
        }

        if (after > MostTrailingBytes)
        {
            throw new InvalidDataException(
                $"has {Prose.Count(after, "byte")} after its image. Give one image in a file"
            );
        }

        return layout;
    }

    [GeneratedRegex(@"\AP[56][ \t\r\n]+([0-9]+[ \t\r\n]|#)")]
    private static partial Regex Start();

    [GeneratedRegex(@"\AP[56](?:(?>[ \t\r\n]|#[^\r\n]*)+(?<number>[0-9]{1,9})){3}[ \t\r\n]")]
    private static partial Regex Whole();
}
