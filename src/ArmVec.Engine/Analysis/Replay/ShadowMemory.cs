namespace ArmVec.Analysis;

/// <summary>Something for each byte of a run's memory. It starts as the default.</summary>
internal sealed class ShadowMemory<T>
    where T : struct
{
    private const int PageBytes = 256;

    private readonly Dictionary<ulong, T[]> pages = [];

    // Most accesses go to the page of the one before.
    private ulong lastNumber = ulong.MaxValue;
    private T[]? lastPage;

    public T this[ulong address]
    {
        get => PageOf(address) is { } page ? page[address % PageBytes] : default;
        set
        {
            if (PageOf(address) is null)
            {
                lastPage = new T[PageBytes];
                pages[lastNumber] = lastPage;
            }

            lastPage![address % PageBytes] = value;
        }
    }

    private T[]? PageOf(ulong address)
    {
        if (address / PageBytes != lastNumber)
        {
            lastNumber = address / PageBytes;
            lastPage = pages.GetValueOrDefault(lastNumber);
        }

        return lastPage;
    }
}
