using System.Text.RegularExpressions;

namespace ArmVec.Assembly;

/// <summary>What <c>.macro</c> makes.</summary>
internal sealed partial class Macro
{
    private readonly List<Parameter> parameters = [];
    private readonly List<BodyLine> lines;
    private MacroBody? body;
    private MacroBody? alternateBody;

    /// <param name="header">What follows <c>.macro</c>.</param>
    /// <param name="lines">Its statements.</param>
    public Macro(string header, List<BodyLine> lines)
    {
        this.lines = lines;
        var scanner = new Scanner(header);
        Name = scanner.Word().ToString();
        if (Name.Length == 0)
        {
            throw new SyntaxFault(0, ".macro needs a name");
        }

        scanner.Take(',');
        var list = new MacroArguments(SpacedColon().Replace(scanner.Rest.ToString(), ":"));
        while (!list.AtEnd)
        {
            parameters.Add(ReadParameter(ref list));
        }
    }

    public string Name { get; }

    public long Calls { get; set; }

    public MacroBody Body(bool isAlternate)
    {
        ref var known = ref isAlternate ? ref alternateBody : ref body;
        return known ??= new(lines, [.. parameters.Select(parameter => parameter.Name)], isAlternate);
    }

    /// <summary>A value for each parameter. An empty argument takes the default.</summary>
    public string[] Bind(MacroArguments arguments)
    {
        var values = new string?[parameters.Count];
        for (int position = 0; !arguments.AtEnd; position++)
        {
            int index = IndexOf(arguments.TakeKeyword(), position);
            values[index] = parameters[index].TakesRest ? arguments.TakeAll() : arguments.Take();
        }

        for (int i = 0; i < values.Length; i++)
        {
            if (string.IsNullOrEmpty(values[i]) && parameters[i].IsRequired)
            {
                throw new SyntaxFault(0, $"the macro {Name} needs a value for {Prose.Quote(parameters[i].Name)}");
            }

            values[i] = string.IsNullOrEmpty(values[i]) ? parameters[i].Default : values[i];
        }

        return values!;
    }

    [GeneratedRegex(@"\s*:\s*(?=req\b|vararg\b)")]
    private static partial Regex SpacedColon();

    [GeneratedRegex(@"^(?<name>[A-Za-z_.$][\w.$]*)(:(?<kind>req|vararg))?\s*(=\s*(?<default>.*))?$")]
    private static partial Regex Declaration();

    private Parameter ReadParameter(ref MacroArguments list)
    {
        string text = list.Take();
        var match = Declaration().Match(text);
        string name = match.Groups["name"].Value;
        if (!match.Success || parameters.Exists(earlier => earlier.Name == name || earlier.TakesRest))
        {
            throw new SyntaxFault(
                0,
                $"{Prose.Quote(text)} cannot be a parameter here. "
                    + "Each needs a name of its own, and only the last may be :vararg"
            );
        }

        string kind = match.Groups["kind"].Value;
        string value = match.Groups["default"].Value;
        return new(name, Quotes.Inside(value) ?? value, IsRequired: kind == "req", TakesRest: kind == "vararg");
    }

    private int IndexOf(string? keyword, int position)
    {
        int index = keyword is null ? position : IndexOf(keyword);
        if (index >= 0 && index < parameters.Count)
        {
            return index;
        }

        string names =
            parameters.Count == 0 ? "none" : Prose.List(parameters.Select(parameter => parameter.Name), "and");
        string problem = keyword is null ? "is given too many arguments" : $"has no parameter {Prose.Quote(keyword)}";
        throw new SyntaxFault(0, $"the macro {Name} {problem}. It takes {names}");
    }

    private int IndexOf(string keyword) => parameters.FindIndex(parameter => parameter.Name == keyword);

    private readonly record struct Parameter(string Name, string Default, bool IsRequired, bool TakesRest);
}
