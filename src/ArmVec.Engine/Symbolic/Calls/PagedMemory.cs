namespace ArmVec.Symbolic;

/// <summary>What one path has stored. Paths share each page until one of them changes it.</summary>
/// <param name="initial">What a byte holds that nothing has been stored to.</param>
internal sealed class PagedMemory(Func<ulong, TermByte> initial)
{
    private const int PageBytes = 64;

    private readonly HashSet<ulong> ownPages = [];
    private Dictionary<ulong, TermByte[]> pages = [];

    public PagedMemory Copy()
    {
        ownPages.Clear();
        return new(initial) { pages = new(pages) };
    }

    /// <summary>Whether some input makes a store to any of these bytes.</summary>
    public bool IsStored(ulong address, long count)
    {
        for (ulong place = address; place < address + (ulong)count; place++)
        {
            if (StoredAt(place) is not null)
            {
                return true;
            }
        }

        return false;
    }

    public TermByte[] Read(ulong address, int count)
    {
        var bytes = new TermByte[count];
        for (int i = 0; i < count; i++)
        {
            ulong place = address + (ulong)i;
            bytes[i] = StoredAt(place) ?? initial(place);
        }

        return bytes;
    }

    public void Write(ulong address, ReadOnlySpan<TermByte> bytes)
    {
        for (int i = 0; i < bytes.Length; i++)
        {
            var (number, offset) = Math.DivRem(address + (ulong)i, PageBytes);
            if (ownPages.Add(number))
            {
                pages[number] = pages.TryGetValue(number, out var shared) ? [.. shared] : new TermByte[PageBytes];
            }

            pages[number][offset] = bytes[i];
        }
    }

    /// <summary>The bytes from one address up to another are again as if nothing had been stored.</summary>
    public void Forget(ulong first, ulong end)
    {
        for (ulong place = first; place < end; place++)
        {
            if (StoredAt(place) is not null)
            {
                Write(place, [default]);
            }
        }
    }

    /// <summary>Keeps its own bytes where a condition holds, and takes the other's elsewhere.</summary>
    public void Merge(Term condition, PagedMemory other)
    {
        var unlike = pages
            .Keys.Union(other.pages.Keys)
            .Where(number => pages.GetValueOrDefault(number) != other.pages.GetValueOrDefault(number))
            .ToList();
        foreach (ulong first in unlike.Select(number => number * PageBytes))
        {
            for (ulong place = first; place < first + PageBytes; place++)
            {
                int count = 0;
                while (
                    place + (ulong)count < first + PageBytes
                    && StoredAt(place + (ulong)count) != other.StoredAt(place + (ulong)count)
                )
                {
                    count++;
                }

                Write(place, ChosenBytes.Select(condition, Read(place, count), other.Read(place, count)));
                place += (ulong)count;
            }
        }
    }

    private TermByte? StoredAt(ulong address) =>
        pages.TryGetValue(address / PageBytes, out var page) && page[address % PageBytes] is { Term: not null } stored
            ? stored
            : null;
}
