using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>One instruction of a block, as text.</summary>
internal sealed record AllocatedLine(string Text, CWord At, StepNames Variables);

/// <summary>
/// Gives a plan's temps their registers, a call at a time. A value is moved only when an instruction needs it
/// elsewhere, or needs its place.
/// </summary>
internal sealed class RegisterAllocator(Lifetimes lifetimes)
{
    private readonly RegisterBank[] banks = [new(RegisterKind.Z), new(RegisterKind.P), new(RegisterKind.X)];
    private CWord at = null!;

    public List<AllocatedLine> Lines { get; } = [];

    /// <summary>For each temp, the register that it was made in, and the count of lines by then.</summary>
    public Dictionary<Temp, (int Number, int Step)> Births { get; } = [];

    public RegisterBank BankOf(RegisterKind kind) => Array.Find(banks, bank => bank.Kind == kind.Whole())!;

    public RegisterBank BankOf(Temp temp) => BankOf(temp.Bank!.Value);

    public void Add(PlannedCall call, int position)
    {
        at = call.At;
        var numbers = new Dictionary<RecipeOperand, int>(ReferenceEqualityComparer.Instance);
        var longestFirst = call
            .Operands.OrderByDescending(operand => operand.Temps.Length)
            .ThenBy(operand => BitOperations.PopCount(operand.Allowed));
        foreach (var source in longestFirst.Where(operand => !operand.Defines))
        {
            numbers[source.Operand] = Place(source.Temps, source.Allowed);
        }

        foreach (var tied in call.Operands.Where(operand => operand.Tied.Length > 0))
        {
            numbers[tied.Operand] = Tie(tied, call, position);
        }

        Temp[] dying =
        [
            .. call.Operands.SelectMany(operand => operand.Read).Where(temp => lifetimes.EndsAt(temp, position)),
        ];
        uint[] reusable = Array.ConvertAll(banks, bank => call.Recipe.HasSeveralLines ? 0 : RegistersOf(bank, dying));
        Array.ForEach(call.Recipe.HasSeveralLines ? [] : dying, Release);
        foreach (var defined in longestFirst.Where(operand => operand is { Defines: true, Tied: [] }))
        {
            int bank = Array.IndexOf(banks, BankOf(defined.Temps[0]));
            numbers[defined.Operand] = MakeRoom(defined.Temps, defined.Allowed, banks[bank].Locked & ~reusable[bank]);
            reusable[bank] &= ~RegisterBank.Window(numbers[defined.Operand], defined.Temps.Length);
        }

        var use = Describe(call, numbers);
        Lines.AddRange(
            call.Recipe.Lines(operand => numbers[operand], call.Constants)
                .Select(line => new AllocatedLine(line, at, use))
        );
        Array.ForEach(dying, Release);
        Finish(call, numbers, position);
    }

    /// <summary>Moves a value that is still live into one register, and keeps it there.</summary>
    public void Settle(Temp temp, int number) => Place([temp], 1u << number);

    private static uint RegistersOf(RegisterBank bank, Temp[] temps) =>
        temps.Select(bank.NumberOf).Where(number => number >= 0).Aggregate(0u, (all, number) => all | (1u << number));

    private static StepNames Describe(PlannedCall call, Dictionary<RecipeOperand, int> numbers)
    {
        Dictionary<int, string> Names(Func<BoundOperand, Temp[]> tempsOf)
        {
            var names = new Dictionary<int, string>();
            foreach (var operand in call.Operands)
            {
                foreach (var (i, temp) in tempsOf(operand).Index().Where(entry => entry.Item.Name is not null))
                {
                    names[Slot.Of(temp.Bank!.Value, numbers[operand.Operand] + i)] = temp.Name!;
                }
            }

            return names;
        }

        return new(Names(operand => operand.Read), Names(operand => operand.Defines ? operand.Temps : []), call.Signed)
        {
            Open = OpenLanesOf(call, numbers),
        };
    }

    private static OpenLanes? OpenLanesOf(PlannedCall call, Dictionary<RecipeOperand, int> numbers) =>
        call.Intrinsic switch
        {
            { IsUndefined: true } => new(Predicate: null),
            { LeavesInactiveOpen: true } => new(
                numbers.First(entry => entry.Key.Parameter == call.Intrinsic.GoverningParameter).Value
            ),
            _ => null,
        };

    private void Release(Temp temp) => BankOf(temp).Release(temp);

    private void Finish(PlannedCall call, Dictionary<RecipeOperand, int> numbers, int position)
    {
        foreach (var defined in call.Operands.Where(operand => operand.Defines))
        {
            foreach (var (i, temp) in defined.Temps.Index())
            {
                int number = numbers[defined.Operand] + i;
                BankOf(temp).Put(number, temp, isLive: !lifetimes.EndsAt(temp, position));
                Births[temp] = (number, Lines.Count);
            }
        }

        Array.ForEach(banks, bank => bank.Locked = 0);
    }

    private bool IsInPlace(Temp[] temps, uint allowed)
    {
        var bank = BankOf(temps[0]);
        int first = bank.NumberOf(temps[0]);
        return ((allowed >> first) & 1) != 0
            && temps.Select(bank.NumberOf).SequenceEqual(Enumerable.Range(first, temps.Length));
    }

    /// <summary>Brings sources into consecutive registers that an instruction can name.</summary>
    private int Place(Temp[] temps, uint allowed)
    {
        var bank = BankOf(temps[0]);
        if (IsInPlace(temps, allowed))
        {
            int start = bank.NumberOf(temps[0]);
            bank.Locked |= RegisterBank.Window(start, temps.Length);
            return start;
        }

        uint needed = bank.Locked;
        int first = MakeRoom(temps, allowed, bank.Locked);
        foreach (var (i, temp) in temps.Index())
        {
            int from = bank.NumberOf(temp);
            if (from != first + i)
            {
                // One that is needed where it is, too, gets a copy for this call alone.
                bool staysToo = ((needed | RegisterBank.Window(first, temps.Length)) & (1u << from)) != 0;
                Move(temp, first + i, keepsPlace: staysToo);
            }
        }

        return first;
    }

    /// <summary>A result overwrites its first source where that is not needed again, and otherwise a copy.</summary>
    private int Tie(BoundOperand result, PlannedCall call, int position)
    {
        var bank = BankOf(result.Tied[0]);
        bool isNeeded = !Array.TrueForAll(result.Tied, temp => lifetimes.EndsAt(temp, position));
        bool isReadLater = call.Recipe.HasSeveralLines && (RegistersOf(bank, result.Tied) & bank.Locked) != 0;
        if (!isNeeded && !isReadLater && IsInPlace(result.Tied, result.Allowed))
        {
            int place = Place(result.Tied, result.Allowed);
            Array.ForEach(result.Tied, Release);
            return place;
        }

        int first = MakeRoom(result.Temps, result.Allowed, bank.Locked);
        foreach (var (i, temp) in result.Tied.Index())
        {
            Move(temp, first + i, keepsPlace: true);
        }

        return first;
    }

    /// <summary>Chooses registers for some temps, moves whatever else is there away, and locks them.</summary>
    private int MakeRoom(Temp[] temps, uint allowed, uint excluded)
    {
        var bank = BankOf(temps[0]);
        int first = Found(bank, bank.Choose(temps, allowed, excluded, lifetimes.PreferredBy(temps[0])));
        bank.Locked |= RegisterBank.Window(first, temps.Length);
        foreach (var (i, temp) in temps.Index())
        {
            if (bank[first + i] is { } occupant && occupant != temp)
            {
                Move(occupant, Found(bank, bank.Free(occupant, 0, lifetimes.PreferredBy(occupant))), keepsPlace: false);
            }
        }

        return first;
    }

    private void Move(Temp temp, int to, bool keepsPlace)
    {
        var bank = BankOf(temp);
        int from = bank.NumberOf(temp);
        Dictionary<int, string> Named(int number) =>
            temp.Name is null ? [] : new() { [Slot.Of(bank.Kind, number)] = temp.Name };

        var use = new StepNames(Named(from), Named(to), temp.Type.IsSigned);
        string[] lines =
            bank.Kind == RegisterKind.X ? ThroughVector(temp, to, from) : [Copies.Line(temp.Type, to, from)];
        Lines.AddRange(lines.Select(line => new AllocatedLine(line, at, use)));
        if (!keepsPlace)
        {
            bank.Release(temp);
        }

        bank.Put(to, temp, isLive: !keepsPlace);
    }

    /// <summary>A scalar move would make the code one that batches and comparisons refuse.</summary>
    private string[] ThroughVector(Temp temp, int to, int from)
    {
        var vectors = BankOf(RegisterKind.Z);
        int spare = Found(vectors, vectors.Free(temp, 0));
        vectors.Put(spare, new(temp.Type, RegisterKind.Z), isLive: false);
        return [$"dup v{spare}.2d, x{from}", $"mov x{to}, v{spare}.d[0]"];
    }

    private int Found(RegisterBank bank, int number)
    {
        if (number < 0)
        {
            throw OutOfRegisters(at, bank);
        }

        return number;
    }

    public static CFault OutOfRegisters(CWord at, RegisterBank bank)
    {
        string kind = bank.Kind == RegisterKind.Z ? "vector" : $"{bank.Kind}";
        return at.Fault(
            $"more values are needed here at once than the {bank.Count} {kind} registers hold, "
                + "since each input has one from the start. "
                + $"Split the block, or compile the function and run it with {Vocabulary.Current.Function}",
            ErrorId.LimitExceeded
        );
    }
}
