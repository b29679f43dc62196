using System.Text.RegularExpressions;
using ArmVec.Registers;

namespace ArmVec.Samples;

/// <summary>Reads and writes the header of a NumPy .npy file, which is a Python dictionary as text.</summary>
internal static partial class NumPyHeader
{
    /// <summary>The size of those that are written, which has room for any count.</summary>
    public const int WrittenBytes = 128;

    private const int LongestHeader = 1 << 16;

    private static ReadOnlySpan<byte> Magic => [0x93, (byte)'N', (byte)'U', (byte)'M', (byte)'P', (byte)'Y'];

    public static bool Starts(ReadOnlySpan<byte> head) => head.StartsWith(Magic);

    /// <inheritdoc cref="WaveHeader.Read(Stream, ReadOnlySpan{byte})"/>
    public static SampleLayout Read(Stream file)
    {
        string header = ReadText(file);
        var type = TypeEntry().Match(header);
        var shape = ShapeEntry().Match(header);
        if (!type.Success || !shape.Success)
        {
            throw new InvalidDataException("holds records, or has a damaged header. Save one array of numbers");
        }

        string kind = type.Groups["kind"].Value;
        string size = type.Groups["size"].Value;
        bool isFloat = kind == "f" && size is "2" or "4" or "8";
        if (!isFloat && (kind is not ("i" or "u" or "b") || size is not ("1" or "2" or "4" or "8")))
        {
            throw new InvalidDataException(
                $"holds no integers or floats that a lane can have ({Prose.Quote(kind + size)}). "
                    + "Convert it with astype first"
            );
        }

        long[] lengths =
        [
            .. shape.Groups["length"].Captures.Select(length => long.Parse(length.Value, CultureInfo.InvariantCulture)),
        ];
        var count = lengths.Aggregate(BigInteger.One, (product, length) => product * length);
        bool isTransposed = ColumnMajorEntry().IsMatch(header) && lengths.Count(length => length > 1) > 1;
        return new(
            file.Position,
            long.CreateSaturating(count),
            size[0] - '0',
            kind == "i",
            type.Groups["order"].Value == ">"
        )
        {
            ColumnMajorShape = isTransposed ? lengths : null,
            Format = isFloat ? FloatFormat.OfSize(size[0] - '0') : null,
        };
    }

    /// <summary>For a flat array. </summary>
    public static byte[] For(ElementType element, long count)
    {
        int bytes = element.Bytes();
        char integers = element.IsSigned() ? 'i' : 'u';
        char kind = element.IsFloat() ? 'f' : integers;
        const int TextBytes = WrittenBytes - 10;
        string type = $"{(bytes == 1 ? '|' : '<')}{kind}{bytes}";
        string text = Invariant($"{{'descr': '{type}', 'fortran_order': False, 'shape': ({count},), }}");
        return [.. Magic, 1, 0, TextBytes, 0, .. Encoding.ASCII.GetBytes(text.PadRight(TextBytes - 1) + "\n")];
    }

    private static string ReadText(Stream file)
    {
        using var reader = new BinaryReader(file, Encoding.ASCII, leaveOpen: true);
        file.Position = Magic.Length;
        byte major = reader.ReadByte();
        reader.ReadByte();
        long length = major == 1 ? reader.ReadUInt16() : reader.ReadUInt32();
        if (major is < 1 or > 3 || length > LongestHeader)
        {
            throw new InvalidDataException("has a damaged header, or one of a later version of the format");
        }

        byte[] text = new byte[length];
        file.ReadExactly(text);
        return Encoding.Latin1.GetString(text);
    }

    [GeneratedRegex("""['"]descr['"]\s*:\s*['"](?<order>[<>|=]?)(?<kind>[A-Za-z])(?<size>[0-9]*)""")]
    private static partial Regex TypeEntry();

    [GeneratedRegex("""['"]shape['"]\s*:\s*\((?>\s*(?<length>[0-9]{1,18})L?\b\s*,?)*\s*\)""")]
    private static partial Regex ShapeEntry();

    [GeneratedRegex("""['"]fortran_order['"]\s*:\s*True""")]
    private static partial Regex ColumnMajorEntry();
}
