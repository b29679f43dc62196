namespace ArmVec.Analysis;

/// <summary>Copies argument lists, with other values for their inputs. What occurs twice is copied once.</summary>
/// <param name="valuesOf">The elements of an input, or its one number in an array.</param>
/// <param name="keepsNumbersInArrays">
/// A number in a struct stays an array of one, which lies in the same place and has an address.
/// </param>
internal sealed class ArgumentCopier(Func<ArmInput, Array> valuesOf, bool keepsNumbersInArrays)
{
    private readonly Dictionary<object, object> copies = new(ReferenceEqualityComparer.Instance);

    public object?[] Copy(IEnumerable<object?> arguments) =>
        [.. arguments.Select(argument => Copy(argument, depth: 0))];

    /// <summary>The copy of an array, an input or a struct.</summary>
    public object CopyOf(object original) => copies[original];

    private object? Copy(object? value, int depth)
    {
        if (depth > Limits.Nesting)
        {
            throw Limits.Exceeded($"Structs are nested more than {Limits.Nesting} deep, which is the limit.");
        }

        return value switch
        {
            ArmInput { Count: null } number when depth == 0 || !keepsNumbersInArrays => (
                (Array)Shared(number, depth)
            ).GetValue(0),
            ArmPointer { Target: ArmStruct fields } => new ArmPointer((ArmStruct)Shared(fields, depth)),
            ArmPointer pointer => new ArmPointer((Array)Shared(pointer.Target, depth), pointer.Offset),
            object[] lanes => lanes,
            ArmInput or ArmStruct or Array => Shared(value, depth),
            _ => value,
        };
    }

    private object Shared(object original, int depth)
    {
        if (!copies.TryGetValue(original, out object? copy))
        {
            copy = original switch
            {
                ArmInput input => valuesOf(input),
                ArmStruct fields => new ArmStruct(fields.Fields.Select(field => Copy(field, depth + 1))),
                _ => ((Array)original).Clone(),
            };
            copies[original] = copy;
        }

        return copy;
    }
}
