namespace ArmVec.PowerShell;

/// <summary>The registers for one run, and whether a piped result brought QC with it.</summary>
internal readonly record struct RegisterSet(List<RegisterValue> Values, bool QC);

/// <summary>Gathers piped registers into sets. A set runs when a register arrives for a place that the pipeline has already filled.</summary>
/// <param name="sequence">The sequence that the sets are for.</param>
/// <param name="constants">The values that hold for every run.</param>
/// <param name="run">Runs a set. The set is made when it asks, so that it can deal with the errors.</param>
internal sealed class RegisterSets(Sequence sequence, List<RegisterValue> constants, Action<Func<RegisterSet>> run)
{
    private List<RegisterValue> piped = [];
    private List<RegisterValue> previous = [];

    public void Add(object? item)
    {
        item = Unwrap.Base(item);
        if (Unwrap.IsList(item))
        {
            Array.ForEach(Unwrap.Items(item), Add);
        }
        else if (item is IDictionary)
        {
            Flush();
            piped = RegisterArgument.Read([item], sequence);
            Flush(evenIfEmpty: true);
        }
        else
        {
            Add(RegisterArgument.Require(item));
        }
    }

    public void Flush(bool evenIfEmpty = false)
    {
        if (piped.Count == 0 && !evenIfEmpty)
        {
            return;
        }

        var (set, last) = (piped, previous);
        piped = [];
        run(() =>
        {
            if (
                last.Find(value =>
                    sequence.Usage.InputOf(value.Name.Slot) is not null
                    && !set.Concat(constants).Any(other => other.Name.Slot == value.Name.Slot)
                ) is
                { } lacking
            )
            {
                throw new ArmVecException(
                    ErrorId.MissingRegister,
                    $"This set of piped registers lacks {lacking.Name.Bare}, which the set before it had. Pipe it with every set, or give it once with -Register."
                );
            }

            previous = set;
            List<RegisterValue> values = [.. constants];
            set.ForEach(value => RegisterArgument.Put(values, value));
            return new(values, set.Exists(value => value.QC));
        });
    }

    private void Add(Register register)
    {
        // Sources that -Register leaves open come first; if there are none, the pipeline overrides it.
        RegisterName[] places = register.Name is not null
            ? [register.View]
            : [.. RegisterArgument.Places(sequence, register, constants)];
        places = places.Length > 0 ? places : [.. RegisterArgument.Places(sequence, register, []).Take(1)];
        int free = Array.FindIndex(places, place => !piped.Exists(value => value.Name.Slot == place.Slot));
        if (places.Length == 0)
        {
            throw RegisterArgument.NoPlace();
        }

        if (free < 0)
        {
            Flush();
        }

        piped.Add(register.ToValue(places[Math.Max(0, free)]));
    }
}
