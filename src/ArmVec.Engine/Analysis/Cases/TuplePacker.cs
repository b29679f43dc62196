using ArmVec.Execution;
using ArmVec.Registers;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>
/// Puts tuples of input values into the lanes that one step reads. Lanes may share a source, so not every tuple fits
/// every case.
/// </summary>
/// <param name="list">Gets the cases.</param>
/// <param name="wiring">The step.</param>
/// <param name="free">The inputs that can be set.</param>
/// <param name="origins">For each slot, the slot whose starting value it holds.</param>
internal sealed class TuplePacker(CaseList list, Wiring wiring, int[] free, int[] origins)
{
    // The bytes of the current case that are spoken for, by input ID.
    private readonly Dictionary<int, byte> taken = [];
    private byte[]?[] values = [];

    /// <summary>Adds cases until every tuple is in some lane, or no more will fit.</summary>
    public void Pack(BigInteger[][] tuples)
    {
        var waiting = new LinkedList<BigInteger[]>(tuples);
        while (waiting.Count > 0)
        {
            StartCase();
            int filled = PlaceWaiting(waiting);
            Fill(Enumerable.Range(filled, wiring.Elements - filled), tuples);
            if (filled == 0)
            {
                return;
            }
        }
    }

    /// <summary>Adds a case with the tuple in one element, and the others in the rest.</summary>
    public void PlaceAlone(BigInteger[] tuple, int element, BigInteger[][] others)
    {
        StartCase();
        TryPlace(element, tuple);
        Fill(Enumerable.Range(0, wiring.Elements).Where(other => other != element), others);
    }

    private void StartCase()
    {
        values = list.Add();
        taken.Clear();
    }

    /// <summary>Returns how many elements were filled.</summary>
    private int PlaceWaiting(LinkedList<BigInteger[]> waiting)
    {
        int element = 0;
        var node = waiting.First;
        while (node is not null && element < wiring.Elements)
        {
            var next = node.Next;
            if (TryPlace(element, node.Value))
            {
                waiting.Remove(node);
                element++;
            }

            node = next;
        }

        return element;
    }

    private void Fill(IEnumerable<int> elements, BigInteger[][] tuples)
    {
        foreach (int element in elements)
        {
            for (int tried = 0; tried < tuples.Length; tried++)
            {
                if (TryPlace(element, tuples[(element + tried) % tuples.Length]))
                {
                    break;
                }
            }
        }
    }

    private bool TryPlace(int element, BigInteger[] tuple)
    {
        var added = new List<int>();
        foreach (var (id, value) in BytesOf(element, tuple))
        {
            if (taken.TryAdd(id, value))
            {
                added.Add(id);
            }
            else if (taken[id] != value)
            {
                added.ForEach(earlier => taken.Remove(earlier));
                return false;
            }
        }

        foreach (int id in added)
        {
            var (slot, offset) = Influence.InputOf(id);
            values[slot]?[offset] = taken[id];
        }

        return true;
    }

    private IEnumerable<(int Id, byte Value)> BytesOf(int element, BigInteger[] tuple)
    {
        foreach (int input in free)
        {
            var lane = wiring.Source(input, element)!.Value;
            ulong bits = LaneBits.Low(tuple[input]);
            for (int i = 0; i < lane.View.LaneBytes; i++)
            {
                yield return (Influence.InputId(origins[lane.View.Slot], lane.Offset + i), (byte)(bits >> (8 * i)));
            }
        }
    }
}
