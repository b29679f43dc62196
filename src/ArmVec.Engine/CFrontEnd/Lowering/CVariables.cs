namespace ArmVec.CFrontEnd;

/// <summary>
/// The variables of a block. A member of a tuple, an array or a structure is a variable of its own, under a name such
/// as <c>t.val[1]</c>.
/// </summary>
internal sealed class CVariables
{
    private const string Member = ".val[";

    private readonly Dictionary<string, CType> types = [];
    private readonly Dictionary<string, CType> arrays = [];
    private readonly Dictionary<string, CValue> values = [];

    /// <summary>In the order that they are first read.</summary>
    public List<Temp> Inputs { get; } = [];

    /// <summary>The variables that have been set, in the order of their first setting.</summary>
    public OrderedDictionary<string, CValue> Set { get; } = [];

    public static string MemberName(string name, CType type, int member) =>
        type.Count == 1 ? name : $"{name}{Member}{member}]";

    public void Declare(CWord name, CType type, bool isArray)
    {
        if (TypeOf(name.Text) is not null)
        {
            throw name.Fault($"{Prose.Quote(name.Text)} has been declared or used already. Give this one another name");
        }

        (isArray ? arrays : types)[name.Text] = type;
    }

    /// <summary>Null where neither a declaration nor a use has given it one.</summary>
    public CType? TypeOf(string name)
    {
        if (types.TryGetValue(name, out var declared))
        {
            return declared;
        }

        if (arrays.TryGetValue(name, out var element))
        {
            return element.As(CKind.Pointer);
        }

        int member = name.LastIndexOf(Member, StringComparison.Ordinal);
        if (member > 0 && name.IndexOf(']', member) == name.Length - 1)
        {
            return TypeOf(name[..member])?.Member;
        }

        return name.EndsWith(']') ? arrays.GetValueOrDefault(name[..name.LastIndexOf('[')]) : null;
    }

    public bool IsArray(string name) => arrays.ContainsKey(name);

    public CValue? Peek(string name) => values.GetValueOrDefault(name);

    /// <summary>One that has no value becomes an input.</summary>
    public CValue Read(string name, CType type)
    {
        types.TryAdd(name, type);
        if (type.Count > 1)
        {
            var members = Enumerable
                .Range(0, type.Count)
                .Select(member => Read(MemberName(name, type, member), type.Member));
            return new HeldValue(type, [.. members.SelectMany(member => ((HeldValue)member).Members)]);
        }

        if (!values.TryGetValue(name, out var value))
        {
            Inputs.Add(new(type, Temp.BankOf(type)) { Name = name, IsInput = true });
            value = new HeldValue(type, [Inputs[^1]]);
            values[name] = value;
        }

        return value;
    }

    public void Write(string name, CValue value)
    {
        types.TryAdd(name, value.Type);
        if (value is HeldValue { Type.Count: > 1 } tuple)
        {
            foreach (var (member, temp) in tuple.Members.Index())
            {
                Write(MemberName(name, tuple.Type, member), new HeldValue(tuple.Type.Member, [temp]));
            }

            return;
        }

        if (value is HeldValue { Members: [var only] })
        {
            only.Name ??= name;
        }

        values[name] = value;
        if (value.Type.Kind != CKind.Pointer)
        {
            Set[name] = value;
        }
    }
}
