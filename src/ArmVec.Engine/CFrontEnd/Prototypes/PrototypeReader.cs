using System.Text.RegularExpressions;
using ArmVec.Emulation;
using ArmVec.Linking;

namespace ArmVec.CFrontEnd;

/// <summary>
/// Reads a function's declaration as a header has it. Types that it does not know may be pointed to, so no header is
/// needed.
/// </summary>
/// <param name="text">The declaration.</param>
/// <param name="platform">Decides the size of long, and the sign of char.</param>
internal sealed partial class PrototypeReader(string text, Platform platform)
{
    private readonly string declaration = Spaces().Replace(Comment().Replace(text, " "), " ").Trim().TrimEnd(';', ' ');

    /// <exception cref="ArmVecException">It is no declaration, or passes a type that is not known.</exception>
    public FunctionType Read()
    {
        if (text.Length > Limits.LineLength)
        {
            throw Limits.Exceeded(
                Invariant($"The prototype is longer than the limit of {Limits.LineLength:N0} characters.")
            );
        }

        var parts = Function().Match(Decoration().Replace(declaration, " ")).Groups;
        if (!parts[0].Success)
        {
            throw Wrong("it needs a type, a name and parameters in brackets, as in 'int sum(const int16_t *p, int n)'");
        }

        var result = Declared(parts["head"].Value, "the result", isFunction: true);
        string[] listed = [.. parts["parameter"].Captures.Select(parameter => parameter.Value.Trim())];
        bool isVariadic = listed is [.., "..."];
        string[] named = listed is [""] or ["void"] ? [] : listed[..^Convert.ToInt32(isVariadic)];
        return new(declaration, result.Name, result.Type, [.. named.Select(ParameterOf)], isVariadic);
    }

    [GeneratedRegex(@"/\*.*?\*/|//[^\n]*", RegexOptions.Singleline)]
    private static partial Regex Comment();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    // What changes nothing in how a value is passed.
    [GeneratedRegex(
        @"(__attribute__|__declspec|__arm_\w+) ?\((?>[^()]+|(?<open>\()|(?<-open>\)))*\)|\[\[.*?\]\]|""C""|\bstd::"
            + @"|\b(const|volatile|static|extern|inline|register|constexpr|struct|union|class|(__)?restrict(__)?)\b"
    )]
    private static partial Regex Decoration();

    [GeneratedRegex(
        @"^(?<head>[^()]+)\((?<parameter>(?>([^(),]+|\((?>[^()]+|(?<open>\()|(?<-open>\)))*\))*))"
            + @"(,(?<parameter>(?>([^(),]+|\((?>[^()]+|(?<open>\()|(?<-open>\)))*\))*)))*\)[\w ]*$"
    )]
    private static partial Regex Function();

    // An array's length, the parameters of a pointer to a function, template arguments, and a default value.
    [GeneratedRegex(@"\[[^\]]*\]|(?<=\)) ?\(.*|<[^>]*>|=.*")]
    private static partial Regex Suffix();

    [GeneratedRegex(@"[A-Za-z_][\w:]*")]
    private static partial Regex Name();

    [GeneratedRegex(@"^[\w:*&() ]*$")]
    private static partial Regex Declarator();

    private Parameter ParameterOf(string written, int index)
    {
        var parameter = Declared(written, $"parameter {index + 1}", isFunction: false);
        if (parameter.Type.Kind == PassedKind.Void)
        {
            throw Wrong($"parameter {index + 1} is void");
        }

        return parameter;
    }

    private Parameter Declared(string written, string subject, bool isFunction)
    {
        string bare = Suffix().Replace(written, " ");
        List<string> words = [.. Name().Matches(bare).Select(word => word.Value)];
        if (words is [] || !Declarator().IsMatch(bare))
        {
            throw Wrong($"{subject} should be a type and perhaps a name, not {Prose.Quote(written.Trim())}");
        }

        var (element, typeWords) = new PassedTypes(platform).Find(words);
        string typeText = string.Join(' ', typeWords);
        typeWords.ForEach(word => words.Remove(word));
        string? name = words.LastOrDefault();
        int depth =
            bare.Count(character => character is '*' or '&') + Convert.ToInt32(!isFunction && written.Contains('['));
        if (depth > 0)
        {
            bool pointsToNumbers =
                depth == 1 && element is { Kind: not (PassedKind.Void or PassedKind.Predicate) } && !bare.Contains('(');
            var pointer = new PassedType(PassedKind.Pointer, pointsToNumbers ? element!.LaneBytes : 0)
            {
                HasFloats = element?.HasFloats == true,
                Text = $"{typeText} {new string('*', depth)}",
            };
            return new(pointer, name);
        }

        if (element is null)
        {
            throw Wrong(
                $"{subject} has the type {Prose.Quote(typeText)}, which ArmVec cannot pass by value. "
                    + "Write the integer, floating-point or vector type that it stands for"
            );
        }

        return new(element with { Text = typeText }, name);
    }

    private ArmVecException Wrong(string problem) =>
        ArmVecException.InvalidValue($"The prototype {Prose.Quote(declaration)} cannot be used: {problem}.");
}
