using System.Buffers.Binary;
using ArmVec.InstructionSet;

namespace ArmVec.Linking;

/// <summary>The static relocations of ELF for AArch64, by their numbers in that standard.</summary>
internal static class Relocations
{
    private const long PageMask = 0xfff;

    private static readonly BitField Address = new(High: 0x00ffffe0, Low: 0x60000000);
    private static readonly BitField Bits26 = new(0, 0x03ffffff);
    private static readonly BitField Bits19 = new(0, 0x00ffffe0);
    private static readonly BitField Bits16 = new(0, 0x001fffe0);
    private static readonly BitField Bits14 = new(0, 0x0007ffe0);
    private static readonly BitField Bits12 = new(0, 0x003ffc00);

    public static int LengthOf(uint type) =>
        type switch
        {
            257 or 260 => 8,
            259 or 262 => 2,
            _ => 4,
        };

    public static void Apply(uint type, ObjectSymbol symbol, long addend, Span<byte> place, LinkSite site)
    {
        // A linker makes a call of a weak symbol that nothing defines go on to the next instruction.
        bool goesOn = type is 282 or 283 && symbol.IsWeak && site.AddressOf(symbol) == 0;
        long target = goesOn ? site.Here + 4 : site.AddressOf(symbol) + addend;
        if (type is (>= 257 and <= 262) or 314)
        {
            WriteData(type <= 259 ? target : target - site.Here, place, symbol, site);
            return;
        }

        if (PatchOf(type, target, site) is not { } patch)
        {
            site.Refuse(
                ErrorId.UnsupportedInstruction,
                $"It reaches {Prose.Quote(symbol.Name)} through relocation {type}, "
                    + "which ArmVec does not link. Thread-local storage is not provided."
            );
            return;
        }

        long reach = 1L << (patch.Field.Width - 1);
        if (patch.IsDistance && (patch.Value < -reach || patch.Value >= reach))
        {
            site.Refuse(
                symbol.IsDefined ? ErrorId.LimitExceeded : ErrorId.UnknownSymbol,
                $"{Prose.Quote(symbol.Name)} is missing or out of its reach."
            );
        }

        uint word = BinaryPrimitives.ReadUInt32LittleEndian(place);
        BinaryPrimitives.WriteUInt32LittleEndian(place, patch.Field.Replace(word, patch.Value));
    }

    private static void WriteData(long value, Span<byte> place, ObjectSymbol symbol, LinkSite site)
    {
        if (place.Length < 8 && value >> (8 * place.Length) is not (0 or -1))
        {
            site.Refuse(
                ErrorId.LimitExceeded,
                $"The address of {Prose.Quote(symbol.Name)} does not fit in {place.Length} bytes."
            );
        }

        for (int i = 0; i < place.Length; i++)
        {
            place[i] = (byte)(value >> (8 * i));
        }
    }

    private static Patch? PatchOf(uint type, long target, LinkSite site)
    {
        long Pages(long address) => (address >> 12) - (site.Here >> 12);
        long Words(long address) => (address - site.Here) >> 2;

        return type switch
        {
            >= 263 and <= 269 => new(Bits16, target >> (16 * (int)((type - 263) / 2))),
            273 or 280 => new(Bits19, Words(target), IsDistance: true),
            274 => new(Address, target - site.Here, IsDistance: true),
            275 or 276 => new(Address, Pages(target), IsDistance: true),
            277 or 278 => new(Bits12, target & PageMask),
            279 => new(Bits14, Words(target), IsDistance: true),
            282 or 283 => new(Bits26, Words(target), IsDistance: true),
            >= 284 and <= 286 => new(Bits12, (target & PageMask) >> (int)(type - 283)),
            299 => new(Bits12, (target & PageMask) >> 4),
            309 => new(Bits19, Words(site.TableEntryOf(target)), IsDistance: true),
            311 => new(Address, Pages(site.TableEntryOf(target)), IsDistance: true),
            312 => new(Bits12, (site.TableEntryOf(target) & PageMask) >> 3),
            313 => new(Bits12, (site.TableEntryOf(target) - (site.TableStart & ~PageMask)) >> 3),
            _ => null,
        };
    }

    private readonly record struct Patch(BitField Field, long Value, bool IsDistance = false);
}
