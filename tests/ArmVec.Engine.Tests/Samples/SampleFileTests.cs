namespace ArmVec.Tests;

/// <summary>The files are put together here from their formats' descriptions.</summary>
public sealed class SampleFileTests : IDisposable
{
    private static readonly ArmProgram Copy = ArmProgram.Parse("sqshl v0.2d, v1.2d, #0");

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory();

    public void Dispose() => folder.Delete(recursive: true);

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(4)]
    [InlineData(8)]
    public void A_wave_file_gives_its_samples(int bytes)
    {
        long most = long.MaxValue >> (64 - (8 * bytes));
        long[] samples = [0, -1, most, -most - 1];
        Assert.Equal(samples, Read(Wave(bytes, Packed(samples, bytes))));
        Assert.Equal(samples, Read(Wave(bytes, Packed(samples, bytes), extensible: true)));
    }

    [Fact]
    public void Wave_samples_of_one_byte_are_unsigned() =>
        Assert.Equal([0, 128, 255, 1], Read(Wave(1, [0, 128, 255, 1])));

    [Fact]
    public void A_file_longer_than_a_block_is_read_whole()
    {
        long[] samples = [.. Enumerable.Range(-300_001, 600_002).Select(sample => 13L * sample)];
        Assert.Equal(samples, Read(Wave(3, Packed(samples, 3))));
    }

    [Theory]
    [InlineData("|i1", -128)]
    [InlineData("|u1", 255)]
    [InlineData("<i2", -32768)]
    [InlineData(">i2", -2)]
    [InlineData(">u2", 65534)]
    [InlineData("<u4", 4294967294)]
    [InlineData(">i4", -70000)]
    [InlineData(">i8", long.MinValue + 1)]
    [InlineData("<u8", long.MaxValue)]
    public void A_NumPy_file_gives_its_values(string type, long value)
    {
        long[] values = [1, value, 3];
        Assert.Equal(values, Read(NumPy(type, "3,", Packed(values, type[2] - '0', type[0] == '>'))));
    }

    [Fact]
    public void A_NumPy_array_in_column_order_is_read_in_row_order() =>
        Assert.Equal([1, 2, 3, 4, 5, 6], Read(NumPy("|u1", "2, 3", [1, 4, 2, 5, 3, 6], columnOrder: true)));

    [Fact]
    public void An_image_gives_its_samples()
    {
        Assert.Equal([10, 200], Read([.. "P5\n# made here\n2 1\n255\n"u8, 10, 200]));
        Assert.Equal([1, 258, 1023], Read([.. "P6 1 1 1023\n"u8, 0, 1, 1, 2, 3, 255]));
    }

    [Fact]
    public void A_file_that_is_cut_anywhere_after_its_mark_is_refused()
    {
        const int Mark = 8;
        byte[][] files =
        [
            Wave(2, new byte[8])[..^ListChunk.Length],
            NumPy("<i2", "4,", new byte[8]),
            [.. "P5 4 2 255\n"u8, .. new byte[8]],
        ];
        foreach (byte[] file in files)
        {
            for (int length = Mark; length < file.Length; length++)
            {
                Assert.Matches("cut short|no whole WAV", Refusal(file[..length]));
            }
        }
    }

    [Fact]
    public void What_holds_no_integers_is_refused_with_the_cause()
    {
        Assert.Contains("floating-point", Refusal(Wave(4, new byte[8], tag: 3)));
        Assert.Contains("floating-point", Refusal(Wave(4, new byte[8], tag: 3, extensible: true)));
        Assert.Contains("floating-point", Refusal(NumPy("<f8", "1,", new byte[8])));
        Assert.Contains("is text", Refusal([.. "1,2\n3,4\n"u8]));
        Assert.Contains("PNG", Refusal([0x89, .. "PNG\r\n\u001a\n"u8]));
    }

    [Fact]
    public void Lanes_are_written_as_NumPy_does()
    {
        string path = Path.Combine(folder.FullName, "out.npy");
        var narrow = ArmProgram.Parse("sqxtn v0.4h, v1.4s");
        int[] lanes = [1, -70000, 3];
        narrow.RunBatch(
            [BatchData.FromArray("v1", lanes)],
            options: new() { OutFile = path },
            cancellationToken: TestContext.Current.CancellationToken
        );
        Assert.Equal(NumPy("<i2", "3,", [1, 0, 0, 0x80, 3, 0]), File.ReadAllBytes(path));
    }

    private static byte[] ListChunk => Chunk("LIST", [1, 2, 3]);

    private static byte[] Packed(long[] values, int bytes, bool bigEndian = false)
    {
        var order = Enumerable.Range(0, bytes).Select(i => bigEndian ? bytes - 1 - i : i);
        return [.. values.SelectMany(value => order.Select(place => (byte)(value >> (8 * place))))];
    }

    private static byte[] Chunk(string name, byte[] body) =>
        [.. Encoding.ASCII.GetBytes(name), .. Packed([body.Length], 4), .. body, .. new byte[body.Length % 2]];

    /// <summary>Two channels, with chunks of an odd length before and after the samples.</summary>
    private static byte[] Wave(int bytes, byte[] samples, int tag = 1, bool extensible = false)
    {
        byte[] format =
        [
            .. Packed([extensible ? 0xfffe : tag, 2], 2),
            .. Packed([8000, 16000 * bytes], 4),
            .. Packed([2 * bytes, 8 * bytes], 2),
            .. extensible ? Packed([22, 8 * bytes, 3, 0, tag, 0, 0, 0, 0, 0, 0, 0], 2) : [],
        ];
        return Chunk(
            "RIFF",
            [.. "WAVE"u8, .. Chunk("fmt ", format), .. ListChunk, .. Chunk("data", samples), .. ListChunk]
        );
    }

    private static byte[] NumPy(string type, string shape, byte[] values, bool columnOrder = false)
    {
        string header = $"{{'descr': '{type}', 'fortran_order': {columnOrder}, 'shape': ({shape}), }}";
        return [0x93, .. "NUMPY"u8, 1, 0, 118, 0, .. Encoding.ASCII.GetBytes(header.PadRight(117) + "\n"), .. values];
    }

    private long[] Read(byte[] content)
    {
        var file = new FileInfo(Path.Combine(folder.FullName, "samples"));
        File.WriteAllBytes(file.FullName, content);
        return (long[])Copy.RunBatch([new(RegisterName.Parse("v1"), file)]).Output!;
    }

    private string Refusal(byte[] content) => Assert.Throws<ArmVecException>(() => Read(content)).Message;
}
