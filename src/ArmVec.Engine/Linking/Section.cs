using System.Buffers.Binary;
using System.Runtime.InteropServices;
using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>Bytes that can be filled in only once addresses are known.</summary>
/// <param name="Offset">Where they lie in their section.</param>
/// <param name="Length">How many they are.</param>
/// <param name="Apply">Fills them in.</param>
internal sealed record Fixup(int Offset, int Length, Action<Span<byte>, LinkSite> Apply);

/// <summary>The code from an offset on comes from this line. Line 0 says that nothing is known.</summary>
internal readonly record struct LineMark(int Offset, string? File, long Line)
{
    /// <summary>Where it was written, if that is in a macro or an include that the line leads to.</summary>
    public SourcePlace? Nested { get; init; }

    public SourcePlace Place => Nested ?? new(Line, new(File));
}

/// <summary>Code or data that stays together.</summary>
internal sealed class Section(ObjectModule module, string name, bool isCode, bool isWritable)
{
    private const int LargestAlignment = 1 << 16;

    public ObjectModule Module => module;

    public string Name => name;

    public bool IsCode => isCode;

    public bool IsWritable => isWritable;

    /// <summary>Its name could be one of C, so a linker gives it symbols for its ends.</summary>
    public bool HasBounds => IsNameOfC(name);

    public int Alignment { get; private set; } = IsNameOfC(name) && !isCode ? 1 : 4;

    public List<byte> Bytes { get; } = [];

    public List<Fixup> Fixups { get; } = [];

    /// <summary>In the order of their offsets.</summary>
    public List<LineMark> Lines { get; } = [];

    /// <summary>The errors of instructions that are refused only if they are reached, by offset.</summary>
    public Dictionary<int, ArmVecException> Refusals { get; } = [];

    public void NeedAlignment(long bytes)
    {
        if (bytes is < 0 or > LargestAlignment || (bytes & (bytes - 1)) != 0)
        {
            throw new ArmVecException(
                ErrorId.InvalidAssembly,
                Invariant($"An alignment is a power of two up to {LargestAlignment}, not {bytes}.")
            );
        }

        Alignment = Math.Max(Alignment, (int)bytes);
    }

    /// <summary>Adds a little-endian value of up to eight bytes, some number of times.</summary>
    public void Add(long value, int bytes, long times = 1)
    {
        if (times is < 0 or > Limits.ImageBytes || times * bytes > Limits.ImageBytes - Bytes.Count)
        {
            throw TooLarge();
        }

        if (value == 0)
        {
            // The list has never held more, so what it grows into is zero.
            CollectionsMarshal.SetCount(Bytes, Bytes.Count + ((int)times * bytes));
            return;
        }

        Span<byte> one = stackalloc byte[8];
        BinaryPrimitives.WriteInt64LittleEndian(one, value);
        for (long i = 0; i < times; i++)
        {
            Bytes.AddRange(one[..bytes]);
        }
    }

    public static ArmVecException TooLarge() =>
        Limits.Exceeded(
            $"The code and its data are larger than the limit of {Limits.ImageBytes >> 20} MiB. "
                + "Pass large data as an array."
        );

    public LineMark LineAt(int offset) => Lines.FindLast(mark => mark.Offset <= offset);

    private static bool IsNameOfC(string name) =>
        name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');
}
