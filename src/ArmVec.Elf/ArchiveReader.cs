namespace ArmVec.Elf;

/// <summary>
/// Reads the members of an ar library as GNU, BSD, Apple and Microsoft write it. LibObjectFile must be told which it
/// is, and fails on some of their indexes, none of which linking needs.
/// </summary>
internal static class ArchiveReader
{
    private const int MagicBytes = 8;
    private const int HeaderBytes = 60;
    private const int NameBytes = 16;
    private const int SizeStart = 48;
    private const int SizeBytes = 10;

    /// <exception cref="InvalidDataException">The library is damaged.</exception>
    public static List<(string Name, byte[] Bytes)> Members(byte[] bytes)
    {
        var members = new List<(string, byte[])>();
        byte[] longNames = [];
        for (int at = MagicBytes; at < bytes.Length; at += at % 2)
        {
            if (bytes.Length - at < HeaderBytes || !bytes.AsSpan(at, HeaderBytes).EndsWith("`\n"u8))
            {
                throw new InvalidDataException("a member has no whole header");
            }

            string name = TextOf(bytes.AsSpan(at, NameBytes));
            int size = NumberOf(TextOf(bytes.AsSpan(at + SizeStart, SizeBytes)), bytes.Length - at - HeaderBytes);
            var contents = bytes.AsSpan(at + HeaderBytes, size);
            at += HeaderBytes + size;
            switch (name)
            {
                case "//":
                    longNames = contents.ToArray();
                    break;
                case ['#', '1', '/', .. var digits]:
                    int length = NumberOf(digits, size);
                    members.Add((TextOf(contents[..length]), contents[length..].ToArray()));
                    break;
                case ['/', >= '0' and <= '9', ..]:
                    members.Add((LongName(longNames, name[1..]), contents.ToArray()));
                    break;
                case not ['/', ..]:
                    members.Add((name.TrimEnd('/'), contents.ToArray()));
                    break;
            }
        }

        return members;
    }

    private static string TextOf(ReadOnlySpan<byte> field) => Encoding.UTF8.GetString(field).TrimEnd(' ', '\0');

    private static int NumberOf(string digits, int most)
    {
        if (!int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int number) || number > most)
        {
            throw new InvalidDataException("a member lies past the end of the file");
        }

        return number;
    }

    private static string LongName(byte[] table, string offset)
    {
        var rest = table.AsSpan(NumberOf(offset, table.Length));
        int end = rest.IndexOfAny((byte)'\n', (byte)0);
        return TextOf(end < 0 ? rest : rest[..end]).TrimEnd('/');
    }
}
