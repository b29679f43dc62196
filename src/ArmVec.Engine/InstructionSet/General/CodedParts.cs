using ArmVec.Registers;

namespace ArmVec.InstructionSet;

/// <summary>The immediates of scalar instructions that are not simply a field.</summary>
/// <param name="pattern">The row's pattern.</param>
/// <param name="width">The width of its registers.</param>
internal sealed class CodedParts(string pattern, int width)
{
    private const uint SubtractBit = 1u << 30;
    private const string MoveRule =
        "one mov takes 16 bits at a multiple of 16, their complement or a bitmask; use movk for the rest";

    private readonly BitField immediate = BitField.Of(pattern, 'i');
    private readonly BitField shift = BitField.Of(pattern, 'h');
    private readonly BitField rotation = BitField.Of(pattern, 'r');
    private readonly BitField top = BitField.Of(pattern, 's');

    public Part Create(string name) =>
        name switch
        {
            "addend" => new CodedPart(
                "0..4095",
                word => $"{immediate.Read(word)}",
                PlaceAddend,
                "the number must be from -4095 to 4095, or that times 4096"
            ),
            "bitmask" => BitmaskPart(invert: false),
            "inverse" => BitmaskPart(invert: true),
            "movz" => new CodedPart("value", word => AsSigned(Wide(word)), PlaceWide, MoveRule),
            "movn" => new CodedPart(
                "value",
                word => AsSigned(~Wide(word)),
                (word, value) => PlaceWide(word, Complement(value)),
                MoveRule
            ),
            "movmask" => new CodedPart(
                "value",
                word => AsSigned(LogicalImmediate.Decode(immediate.Read(word))),
                PlaceBitmask,
                MoveRule
            ),
            "left" => Position(
                "shift",
                word => width - 1 - top.Read(word),
                (word, count) => top.Replace(Rotated(word, count), width - 1 - count)
            ),
            "inserted" => Position("lsb", InsertedAt, Rotated),
            "insertedwidth" => Width(word => top.Read(word) + 1, InsertedAt, _ => 0),
            "extractedwidth" => Width(word => top.Read(word) - rotation.Read(word) + 1, rotation.Read, rotation.Read),
            _ => throw new ArgumentException($"There is no part called {name}.", nameof(name)),
        };

    /// <summary>Whether MOVZ or MOVN can make the value.</summary>
    public static bool IsWideMove(ulong value, int width) =>
        HalfwordOf(value & LaneBits.Mask(width)) is not null || HalfwordOf(~value & LaneBits.Mask(width)) is not null;

    /// <summary>The one halfword that holds all of the value's ones, or null.</summary>
    private static int? HalfwordOf(ulong value)
    {
        int halfword = value == 0 ? 0 : BitOperations.TrailingZeroCount(value) / 16;
        return value >> (16 * halfword) <= ushort.MaxValue ? halfword : null;
    }

    private string AsSigned(ulong value) => Invariant($"{LaneBits.SignExtend(value, width)}");

    private ulong Wide(uint word) => (ulong)immediate.Read(word) << (16 * shift.Read(word));

    private bool Fits(long value) => width == 64 || value >> 32 is 0 or -1;

    private long Complement(long value) => Fits(value) ? ~value : value;

    private int InsertedAt(uint word) => (width - rotation.Read(word)) % width;

    private uint Rotated(uint word, long left) => rotation.Replace(word, (width - left) % width);

    /// <summary>
    /// Assemblers turn the addition of a negative number into a subtraction, and the other way round.
    /// </summary>
    private uint? PlaceAddend(uint word, long value)
    {
        if (value < 0)
        {
            word ^= SubtractBit;
            value = -value;
        }

        if (value > 0xfff && value % 0x1000 == 0)
        {
            word = shift.Replace(word, 1);
            value /= 0x1000;
        }

        return value is >= 0 and <= 0xfff ? immediate.Replace(word, value) : null;
    }

    private uint? PlaceWide(uint word, long value)
    {
        ulong bits = (ulong)value & LaneBits.Mask(width);
        if (!Fits(value) || HalfwordOf(bits) is not { } halfword)
        {
            return null;
        }

        return immediate.Replace(shift.Replace(word, halfword), (long)(bits >> (16 * halfword)));
    }

    private uint? PlaceBitmask(uint word, long value) =>
        Fits(value) && LogicalImmediate.FieldFor(LogicalImmediate.Repeat((ulong)value, width)) is { } field
            ? immediate.Replace(word, field)
            : null;

    private CodedPart BitmaskPart(bool invert)
    {
        string? Print(uint word)
        {
            ulong value = LogicalImmediate.Decode(immediate.Read(word)) & LaneBits.Mask(width);
            return value == 0 ? null : $"0x{value:x}";
        }

        const string Rule = "the number must be one run of ones, rotated and repeated, such as 0x0f or 0x3c";
        return new("bitmask", Print, (word, value) => PlaceBitmask(word, invert ? Complement(value) : value), Rule);
    }

    private CodedPart Position(string name, Func<uint, int> read, Func<uint, long, uint> place) =>
        new(
            name,
            word => $"{read(word)}",
            (word, value) => value >= 0 && value < width ? place(word, value) : null,
            $"the {name} must be from 0 to {width - 1}"
        );

    private CodedPart Width(Func<uint, int> read, Func<uint, int> lowestBit, Func<uint, int> countedFrom)
    {
        uint? Place(uint word, long value) =>
            value >= 1 && value <= width - lowestBit(word) ? top.Replace(word, countedFrom(word) + value - 1) : null;

        return new(
            "width",
            word => $"{read(word)}",
            Place,
            $"the width must be at least 1, and end the field within {width} bits"
        );
    }
}
