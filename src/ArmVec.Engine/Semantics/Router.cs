using ArmVec.InstructionSet;

namespace ArmVec.Semantics;

/// <summary>Which source lane a route gives an element.</summary>
/// <param name="wiring">The instruction.</param>
/// <param name="immediate">Its immediate, for an extraction.</param>
/// <param name="turn">1 for a rotation by an odd number of quarters.</param>
internal readonly struct Router(Wiring wiring, int immediate, int turn)
{
    public const int SegmentBytes = 16;

    /// <summary>The lane within the input's group; it may lie outside.</summary>
    public int SourceLane(WiredInput input, int element, int term)
    {
        int destinationParts = wiring.Form.Destination.Parts;
        var (whole, part) = Math.DivRem(element, destinationParts);
        int lanes = input.Lanes!.LanesEach / input.Parts;
        int lane = wiring.Form.Shape.InSegments ? InSegment(input, whole, lanes) : Follow(input, whole, term, lanes);
        int sourcePart = input.Route == Route.SwappedHalves ? 1 - part : part % input.Parts;
        return (lane * input.Parts) + sourcePart;
    }

    /// <summary>The route, as if each register were only the element's own segment.</summary>
    private int InSegment(WiredInput input, int element, int lanes)
    {
        int segmentLanes = SegmentBytes / input.Lanes!.LaneBytes;
        int position = element % segmentLanes;
        var (register, lane) = Math.DivRem(Follow(input, position, term: 0, segmentLanes), segmentLanes);
        return (register * lanes) + (element - position) + lane;
    }

    /// <param name="input">The input.</param>
    /// <param name="i">The element.</param>
    /// <param name="term">The term.</param>
    /// <param name="n">The lanes of one source register.</param>
    private int Follow(WiredInput input, int i, int term, int n)
    {
        var source = input.Lanes!;
        int registers = source.Registers.Length;
        int elements = wiring.Elements / wiring.Form.Destination.Parts;
        int terms = wiring.Terms;
        int segmentNumber = i * wiring.Destination.LaneBytes / SegmentBytes;
        int segment = segmentNumber * SegmentBytes / source.LaneBytes;
        int pair = i & ~1;
        return input.Route switch
        {
            Route.Same or Route.SwappedHalves => i % (n * registers),
            Route.Half => wiring.Form.IsUpperHalf ? i + elements : i,
            Route.High => i + elements,
            Route.Bottom => 2 * i,
            Route.Top => (2 * i) + 1,
            Route.Lowest => i * wiring.Destination.LaneBytes / source.LaneBytes,
            Route.Unzipped => (2 * (i % wiring.Destination.LanesEach)) + (i / wiring.Destination.LanesEach),
            Route.PairBottom => pair,
            Route.PairTop => pair + 1,
            Route.Previous => i - 1,
            Route.Indexed => segment + (input.Index * terms) + term,
            Route.Element => input.Index,
            Route.Wide => i * wiring.Destination.LaneBytes / 8,
            Route.Interleaved => (i % registers * n) + (i / registers),
            Route.InterleavedHigh => (i % 2 * n) + ((n + i) / 2),
            Route.Deinterleaved => (i % n * registers) + (i / n),
            Route.TransposedEven => (i % 2 * n) + pair + term,
            Route.TransposedOdd => (i % 2 * n) + pair + 1,
            Route.Extracted => immediate < n ? i + immediate : i,
            Route.Reversed => n - 1 - i,
            Route.ReversedIn16 => i ^ ((2 / source.LaneBytes) - 1),
            Route.ReversedIn32 => i ^ ((4 / source.LaneBytes) - 1),
            Route.ReversedIn64 => i ^ ((8 / source.LaneBytes) - 1),
            Route.Adjacent => (i * terms) + term,
            Route.Segment => segment + term,
            Route.EachSegment => (term * elements) + i,
            Route.MatrixRow => segment + (i % 4 / 2 * terms) + term,
            Route.MatrixColumn => segment + (i % 2 * terms) + term,
            Route.ComplexPartner => i ^ 1,
            Route.ComplexPart => pair + turn,
            Route.ComplexFactor => i ^ turn,
            Route.ComplexIndexed => segment + (2 * input.Index) + ((i & 1) ^ turn),
            Route.ComplexGroup => (i * terms) + (term ^ turn),
            Route.ComplexIndexedGroup => segment + (input.Index * terms) + (term ^ turn),
        };
    }
}
