using ArmVec.Execution;
using ArmVec.InstructionSet;

namespace ArmVec.Analysis;

/// <summary>
/// For steps that read computed values: varies one source at a time, to find where any step begins to saturate or the
/// result steps.
/// </summary>
internal sealed class SweptCases(CaseList list, Sequence sequence, RegisterName[] sources)
{
    private const int MostSourcesSwept = 8;

    // What the other sources hold meanwhile: zero, a small negative number, and three eighths of their range.
    private static readonly Func<RegisterName, Int128>[] Backgrounds =
    [
        _ => 0,
        _ => -3,
        view => (Int128)3 << (view.LaneBits - 3),
    ];

    public void Add()
    {
        var pool = RunnerPool.Of(sequence);
        var runner = pool.Rent(list.Space.VectorLength);
        var backgrounds = sources.Length == 1 ? Backgrounds[..1] : Backgrounds;
        foreach (var source in sources.Take(MostSourcesSwept))
        {
            foreach (var background in backgrounds)
            {
                Sweep(runner, source, background);
            }
        }

        pool.Return(runner);
    }

    private void Sweep(VectorRunner runner, RegisterName source, Func<RegisterName, Int128> background)
    {
        void Fill(byte[]?[] values, Int128 value)
        {
            foreach (var view in sources)
            {
                CaseSpace.Broadcast(
                    values[view.Slot]!,
                    view,
                    view == source ? value : InLaneOf(view, background(view))
                );
            }
        }

        var probe = list.Add();
        VectorRunner RunAt(Int128 value)
        {
            Fill(probe, value);
            list.Space.Run(runner, probe);
            return runner;
        }

        var critical = list.Space.FormatOf(source) is { } format
            ? [.. FloatEdges.All(format).Select(bits => (Int128)bits)]
            : CriticalValues.Basic(source.LaneBits, signed: true);
        critical.AddBoundaries(value => RunAt(value).SaturationPattern());
        critical.AddTies(value => sequence.Usage.Outputs.Count == 0 ? "" : ResultOf(RunAt(value)));
        foreach (var value in critical)
        {
            Fill(list.Add(), value);
        }
    }

    private Int128 InLaneOf(RegisterName view, Int128 number) =>
        list.Space.FormatOf(view)?.Nearest(new(number, 0), number < 0) ?? number;

    private string ResultOf(VectorRunner runner)
    {
        var result = Dataflow.Writes(sequence.LastWriter.Instruction)[0];
        Span<byte> bytes = stackalloc byte[result.Bytes(runner.VectorLength)];
        runner.Read(result.Slot, bytes);
        return Convert.ToHexString(bytes);
    }
}
