using System.Runtime.InteropServices;
using ArmVec.Emulation;

namespace ArmVec.Analysis;

/// <summary>Something that a run has made from the elements of its arguments.</summary>
internal interface IMaker
{
    /// <summary>Asks the search for all that some bits of one of its bytes come from.</summary>
    void Follow(ulong place, int bits, SourceSearch search);
}

/// <summary>One byte, as what has made it knows it. Without a maker it depends on no element.</summary>
internal readonly record struct MadeByte(IMaker? Maker, ulong Place);

/// <summary>The arguments as they were before the call. A place is an address.</summary>
internal sealed class GivenMemory : IMaker
{
    public static readonly GivenMemory Maker = new();

    public void Follow(ulong place, int bits, SourceSearch search) => search.Addresses.Add(place);
}

/// <summary>A value that depends on some other bytes too, such as those that a branch has tested.</summary>
internal sealed class Guarded(IMaker? value, MadeByte[] others) : IMaker
{
    public void Follow(ulong place, int bits, SourceSearch search)
    {
        search.Need(new(value, place), bits);
        Array.ForEach(others, other => search.Need(other));
    }
}

/// <summary>Goes back from some bytes of a run to the bytes of its arguments.</summary>
internal sealed class SourceSearch
{
    private readonly Dictionary<MadeByte, int> seen = [];
    private readonly Stack<(MadeByte Byte, int Bits)> waiting = [];

    public HashSet<ulong> Addresses { get; } = [];

    /// <summary>In the order of the arguments, and of their elements.</summary>
    public static ValueList<SourceElement> ElementsOf(MadeByte[] bytes, GuestData data)
    {
        var search = new SourceSearch();
        Array.ForEach(bytes, made => search.Need(made));
        while (search.waiting.TryPop(out var next))
        {
            next.Byte.Maker!.Follow(next.Byte.Place, next.Bits, search);
        }

        var elements = search
            .Addresses.Order()
            .Select(address => (Array: data.ArrayAt(address)!, Address: address))
            .Select(found => (found.Array, found.Array.Locate(found.Address).Index))
            .Distinct()
            .Select(found => new SourceElement(found.Array, found.Index));
        return new([.. elements.OrderBy(element => element.Argument)]);
    }

    public void Need(MadeByte made, int bits = byte.MaxValue)
    {
        if (made.Maker is null)
        {
            return;
        }

        ref int known = ref CollectionsMarshal.GetValueRefOrAddDefault(seen, made, out _);
        if ((bits & ~known) != 0)
        {
            waiting.Push((made, bits & ~known));
            known |= bits;
        }
    }
}
