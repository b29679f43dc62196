namespace ArmVec.Analysis;

internal static class Bisection
{
    /// <summary>
    /// The number farthest from <paramref name="inside"/>, towards <paramref name="limit"/> and up to it, for which the
    /// test holds. It must hold at the start, and never again once it has failed.
    /// </summary>
    public static Int128 Edge(Int128 inside, Int128 limit, Func<Int128, bool> holds)
    {
        if (holds(limit))
        {
            return limit;
        }

        while (Int128.Abs(limit - inside) > 1)
        {
            var middle = inside + ((limit - inside) / 2);
            if (holds(middle))
            {
                inside = middle;
            }
            else
            {
                limit = middle;
            }
        }

        return inside;
    }
}
