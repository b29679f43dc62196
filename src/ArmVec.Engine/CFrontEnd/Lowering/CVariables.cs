namespace ArmVec.CFrontEnd;

/// <summary>
/// The variables of a block. A member of a tuple, an array or a structure is a variable of its own, under a name such
/// as <c>t.val[1]</c>.
/// </summary>
/// <param name="guesses">The types that an earlier try has found for undeclared inputs.</param>
internal sealed class CVariables(Dictionary<string, CType>? guesses = null)
{
    private const string Member = ".val[";

    private readonly Dictionary<string, CType> types = [];
    private readonly Dictionary<string, CType> arrays = [];
    private readonly Dictionary<string, CValue> values = [];
    private readonly HashSet<string> declared = [];
    private readonly HashSet<string> inferred = [];

    // For each name that a member or an address has been taken of, the first such path.
    private readonly Dictionary<string, string> owners = [];

    /// <summary>In the order that they are first read.</summary>
    public List<Temp> Inputs { get; } = [];

    /// <summary>The variables that have been set, in the order of their first setting.</summary>
    public OrderedDictionary<string, CValue> Set { get; } = [];

    /// <summary>The pointers that have been set, with their last values.</summary>
    public OrderedDictionary<string, CValue> SetPointers { get; } = [];

    public static string MemberName(string name, CType type, int member) =>
        type.Count == 1 ? name : $"{name}{Member}{member}]";

    public void Declare(CWord name, CType type, bool isArray)
    {
        if (types.ContainsKey(name.Text) || arrays.ContainsKey(name.Text) || owners.ContainsKey(name.Text))
        {
            throw name.Fault($"{Prose.Quote(name.Text)} has been declared or used already. Give this one another name");
        }

        (isArray ? arrays : types)[name.Text] = type;
        declared.Add(name.Text);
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

    /// <summary>It is an input whose type comes from its use alone.</summary>
    public bool IsInferred(string name) => inferred.Contains(name);

    /// <summary>It has no type but that of the value that it was first set to.</summary>
    public bool IsAutomatic(string name) =>
        values.ContainsKey(name) && !inferred.Contains(name) && !declared.Contains(name.Split('[')[0]);

    public CType? GuessFor(string name) => guesses?.GetValueOrDefault(name);

    /// <summary>Forgets a variable whose scope has ended, with its members.</summary>
    public void Forget(string name)
    {
        bool IsPart(string path) => path == name || OwnersOf(path).Contains(name);
        foreach (string path in types.Keys.Concat(owners.Keys).Where(IsPart).Append(name).ToList())
        {
            types.Remove(path);
            arrays.Remove(path);
            values.Remove(path);
            owners.Remove(path);
            declared.Remove(path);
            Set.Remove(path);
            SetPointers.Remove(path);
        }
    }

    /// <summary>A part is a variable of its own, which is right only while the whole is never used.</summary>
    public void EnsureApart(CWord at, string path)
    {
        bool hasParts =
            owners.TryGetValue(path, out string? first) && !first.StartsWith(path + Member, StringComparison.Ordinal);
        string? whole = hasParts ? path : OwnersOf(path).FirstOrDefault(values.ContainsKey);
        if (whole is not null)
        {
            string part = whole == path ? owners[path] : path;
            throw at.NeedsCompiler(
                $"this uses both {Prose.Quote(whole)} and {Prose.Quote(part)}, which may be one memory"
            );
        }

        foreach (string owner in OwnersOf(path))
        {
            owners.TryAdd(owner, path);
        }
    }

    public bool IsArray(string name) => arrays.ContainsKey(name);

    public CValue? Peek(string name) => values.GetValueOrDefault(name);

    /// <summary>One that has no value becomes an input.</summary>
    public CValue Read(string name, CType type)
    {
        if (TypeOf(name) is null)
        {
            inferred.Add(name);
        }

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
            Inputs.Add(
                new(type, Temp.BankOf(type))
                {
                    Name = name,
                    IsInput = true,
                    IsInferred = IsInferred(name),
                }
            );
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
        else if (!IsArray(name))
        {
            SetPointers[name] = value;
        }
    }

    /// <summary>For <c>&amp;s.a[1]</c>, those are <c>s</c>, <c>s.a</c> and <c>s.a[1]</c>.</summary>
    private static IEnumerable<string> OwnersOf(string path)
    {
        string bare = path.TrimStart('&');
        var ends = Enumerable
            .Range(1, bare.Length - 1)
            .Where(end => bare[end] is '.' or '[' || bare.AsSpan(end) is ['-', '>', ..]);
        return ends.Select(end => bare[..end]).Concat(bare == path ? [] : [bare]);
    }
}
