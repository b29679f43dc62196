using ArmVec.Emulation;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>
/// Some numbers of one type that a call may leave a result in: an array, a field or its return value.
/// </summary>
/// <param name="Name">As in "argument 1 (dst)".</param>
/// <param name="Type">That of each.</param>
/// <param name="Count">How many they are.</param>
internal sealed record ArgumentPart(string Name, ElementType Type, int Count)
{
    /// <summary>The array or the struct as it was given, and which field of that this is.</summary>
    public (object? Owner, int Field) Identity { get; init; }

    /// <summary>The arguments that lead to it, from 1.</summary>
    public List<int> Arguments { get; } = [];

    public ulong Address { get; init; }

    /// <summary>Null unless they are floating-point numbers, whose bits <see cref="Type"/> then reads.</summary>
    public FloatFormat? Format { get; init; }

    /// <summary>The register of a return value; null for what lies in memory.</summary>
    public int? Slot { get; init; }

    public ArmInput? Input => Identity.Owner as ArmInput;

    public long Bytes => (long)Count * Type.Bytes();

    /// <summary>As in "element 5 of argument 1 (dst)".</summary>
    public string NameOf(int index) => Count == 1 ? Name : Invariant($"element {index} of {Name}");

    public static ElementType TypeOf(Type type) =>
        ElementTypes.FromClrType(type) ?? ElementTypes.Of(HostValues.SizeOf(type), signed: false);

    /// <summary>One for each register that a value of some type is returned in.</summary>
    public static IEnumerable<ArgumentPart> Returned(PassedType? type, int vectorLength)
    {
        if (type is null or { Kind: PassedKind.Void })
        {
            return [];
        }

        var (size, count) = type.Kind switch
        {
            PassedKind.Predicate => (1, vectorLength / 8),
            PassedKind.Scalable => (type.LaneBytes, vectorLength / 8 / type.LaneBytes),
            PassedKind.Vector => (type.LaneBytes, type.Lanes),
            PassedKind.Void or PassedKind.Integer or PassedKind.Truth or PassedKind.Float or PassedKind.Pointer => (
                type.Bytes,
                1
            ),
        };
        var element = ElementTypes.Of(size, type.IsSigned && !type.HasFloats && type.Kind != PassedKind.Pointer);
        string MemberName(int member) =>
            type.Count == 1 ? "the return value" : $"member {member + 1} of the return value";
        return Enumerable
            .Range(0, type.Count)
            .Select(member => new ArgumentPart(MemberName(member), element, count)
            {
                Slot = type.In(member).Slot,
                Format = type.HasFloats && size > 1 ? FloatFormat.OfSize(size) : null,
            });
    }
}
