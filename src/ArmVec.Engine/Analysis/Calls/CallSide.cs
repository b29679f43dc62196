using ArmVec.Emulation;
using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;
using ArmVec.Registers;

namespace ArmVec.Analysis;

/// <summary>One function of a question with its arguments: where each input lies, and what is left open.</summary>
internal sealed class CallSide
{
    private readonly ArgumentCopier standIns;
    private readonly int[] definedBytes = new int[Slot.Count];
    private readonly HashSet<ulong> definedStack = [];

    /// <param name="function">The function.</param>
    /// <param name="arguments">Its arguments, with inputs among them.</param>
    /// <param name="standIns">Puts some value in place of each input. Both sides of a comparison have the same.</param>
    /// <param name="first">The reference, if this is the other side.</param>
    /// <param name="progress">Lets the caller stop a long constructor.</param>
    public CallSide(
        FunctionCall function,
        object?[] arguments,
        ArgumentCopier standIns,
        CallSide? first,
        Progress? progress
    )
    {
        this.standIns = standIns;
        Function = function;
        Arguments = arguments;
        Number = first is null ? 0 : 1;
        var data = new GuestData();
        if (first is not null)
        {
            data.KeepAddressesOf(first.Call.Data);
        }

        (Call, Places) = function.Plan(standIns.Copy(arguments), data, progress);
        if (data.HasTwoHomes)
        {
            throw ArmVecException.InvalidValue(
                "One input, array or struct is given for two fields. Give each field one of its own."
            );
        }

        StackPointer = GuestStack.PointerFor(data.Stacked.Count);
        definedBytes[Slot.Zero] = sizeof(ulong);
        definedBytes[Slot.StackPointer] = sizeof(ulong);
        definedBytes[Slot.Fpcr] = sizeof(ulong);
        definedBytes[GeneralWord.Link.Slot] = sizeof(ulong);
        foreach (var (index, place) in Places.Index())
        {
            Add(arguments[index], index + 1, place);
        }
    }

    public FunctionCall Function { get; }

    public object?[] Arguments { get; }

    /// <summary>0 for the reference.</summary>
    public int Number { get; }

    public string Name => CppNames.Of(Function.Entry.PlainName).FirstOrDefault(Function.Entry.PlainName);

    public string VariablesCaveat =>
        $"{Name} reads writable data of its files, so this holds only until other code changes that.";

    /// <summary>The call with some value for each input.</summary>
    public GuestCall Call { get; }

    /// <summary>One for each argument.</summary>
    public List<ArgumentPlace> Places { get; }

    public ulong StackPointer { get; }

    /// <summary>All that its arguments lead to in memory.</summary>
    public List<ArgumentPart> Parts { get; } = [];

    /// <summary>The inputs that are passed as values, in registers or on the stack.</summary>
    public List<(ArmInput Input, string Name, ArgumentPlace Place)> Passed { get; } = [];

    /// <summary>Each input with its name, as often as it occurs.</summary>
    public IEnumerable<(ArmInput Input, string Name)> Inputs =>
        Parts
            .Where(part => part.Input is not null)
            .Select(part => (part.Input!, part.Name))
            .Concat(Passed.Select(passed => (passed.Input, passed.Name)));

    /// <summary>A predicate has a byte for each bit.</summary>
    public int RegisterBytes(int slot) =>
        slot switch
        {
            < Slot.FirstGeneral => Call.Settings.VectorLength / 8,
            Slot.Nzcv => 1,
            _ => sizeof(ulong),
        };

    /// <summary>The bytes of a register from this one on are open.</summary>
    public int FirstOpenByte(int slot) => Math.Min(definedBytes[slot], RegisterBytes(slot));

    /// <summary>The argument whose register or place on the stack has an open byte above it, if there is one.</summary>
    public string? ArgumentAt(OpenByte open)
    {
        bool Holds(ArgumentPlace place) =>
            open.Slot is { } slot
                ? place.Slots.Contains(slot)
                : place.Slots is [] && open.Offset - StackPointer - (ulong)place.Offset < sizeof(ulong);
        int index = Places.FindIndex(Holds);
        if (index < 0)
        {
            return null;
        }

        string register = open.Slot is { } own ? $" in {NameOf(own)}" : "";
        return $"{NameOf(index + 1, Places[index].Parameter.Name)}{register}";
    }

    public static string NameOf(int slot) =>
        slot switch
        {
            < Slot.FirstPredicate => $"v{slot}",
            Slot.Nzcv => "a flag",
            _ => Slot.Name(slot).Bare,
        };

    private static string NameOf(int number, string? own) =>
        own is null ? $"argument {number}" : $"argument {number} ({own})";

    public bool IsOpenStack(ulong address) =>
        address is >= GuestStack.Bottom and < GuestStack.Top && !definedStack.Contains(address);

    /// <summary>How many bytes of its place each element of an input fills.</summary>
    public static int BytesEach(ArmInput input, ArgumentPlace place) =>
        input.Count is null ? place.Bytes : input.ElementType.Bytes();

    private void EnsureSuits(ArmInput input, PassedType type, string name)
    {
        bool isFloat = input.ElementType.IsFloat();
        if (
            isFloat
            && input.Count is null
            && type.Kind == PassedKind.Float
            && type.LaneBytes == input.ElementType.Bytes()
        )
        {
            return;
        }

        if (isFloat && type.In(0).Kind == RegisterKind.X)
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Capitalise(name)} is {input}, which needs a prototype that gives it that type."
            );
        }

        if (type.In(0).Kind == RegisterKind.X)
        {
            ArgumentValues.General(input.Minimum, type, $"the lowest value of {name}");
            ArgumentValues.General(input.Maximum, type, $"the highest value of {name}");
        }
        else if (
            type is not { Kind: PassedKind.Vector or PassedKind.Scalable, Count: 1 }
            || type.HasFloats != isFloat
            || input.Count != type.In(0).LaneCount(Call.Settings.VectorLength)
            || type.LaneBytes != input.ElementType.Bytes()
        )
        {
            throw ArmVecException.InvalidValue(
                $"{Prose.Capitalise(name)} is {input}, which does not suit {type.Text}. "
                    + "An input can be a number of that type, "
                    + "or all the lanes of one vector."
            );
        }
    }

    private void Add(object? argument, int number, ArgumentPlace place)
    {
        var type = place.Parameter.Type;
        string? own = (((argument as ArmPointer)?.Target ?? argument) as ArmInput)?.Name ?? place.Parameter.Name;
        string name = NameOf(number, own);
        if (argument is ArmInput input && (input.Count is null || type.Kind != PassedKind.Pointer))
        {
            EnsureSuits(input, type, name);
            int size = input.ElementType.Bytes();
            int narrowed = Function.Entry.Platform == Platform.Apple && place.Slots is [_] ? Math.Max(4, size) : size;
            place = type.Text.Length == 0 && !input.ElementType.IsFloat() ? place with { Bytes = narrowed } : place;
            Passed.Add((input, name, place));
        }
        else if (type.Kind == PassedKind.Pointer)
        {
            AddParts(argument, number, name);
        }

        Array.ForEach(place.Slots, slot => definedBytes[slot] = place.Bytes);
        definedStack.UnionWith(
            Enumerable
                .Range(place.Offset, place.Slots is [] ? place.Bytes : 0)
                .Select(offset => StackPointer + (ulong)offset)
        );
    }

    private void AddParts(object? argument, int number, string name)
    {
        object? target = (argument as ArmPointer)?.Target ?? argument;
        if (target is not (ArmInput or Array or ArmStruct))
        {
            return;
        }

        object standIn = standIns.CopyOf(target);
        ulong address = Call.Data.ValueOf(standIn, name);
        if (standIn is Array array)
        {
            AddPart(
                new(name, ArgumentPart.TypeOf(array.GetType().GetElementType()!), array.Length)
                {
                    Identity = (target, 0),
                    Format = ElementTypes.OfNumber(array.GetType().GetElementType())?.Format(),
                    Address = address,
                },
                number
            );
            return;
        }

        foreach (var field in new StructLayout((ArmStruct)standIn, name).Fields.Where(field => field.Owner == standIn))
        {
            object value = ((ArmStruct)target).Fields[field.Index]!;
            string own = (value as ArmInput)?.Name is { } given ? $" ({given})" : "";
            string fieldName = $"field {field.Index + 1}{own} of {name}";
            if (value is ArmPointer or ValueType)
            {
                var type = value is ArmPointer ? ElementType.UInt64 : ArgumentPart.TypeOf(value.GetType());
                AddPart(
                    new(fieldName, type, 1)
                    {
                        Identity = (target, field.Index),
                        Address = address + (ulong)field.Offset,
                    },
                    number
                );
            }

            AddParts(value, number, value is ArmPointer ? $"what {fieldName} points to" : fieldName);
        }
    }

    private void AddPart(ArgumentPart part, int number)
    {
        var known = Parts.Find(other => other.Identity == part.Identity);
        Parts.AddRange(known is null ? [part] : []);
        (known ?? part).Arguments.Add(number);
    }
}
