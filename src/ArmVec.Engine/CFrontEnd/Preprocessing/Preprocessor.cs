using System.Text.RegularExpressions;
using ArmVec.Assembly;

namespace ArmVec.CFrontEnd;

/// <summary>Obeys the directives of the C preprocessor.</summary>
internal sealed partial class Preprocessor(CMacroTable macros, Includes includes, SourceOutput output)
{
    public OpenConditions Conditions { get; } = new('#');

    /// <param name="line">A directive, without comments.</param>
    /// <param name="place">Its first line.</param>
    /// <param name="joins">The offsets at which its further lines start.</param>
    /// <exception cref="SyntaxFault">It is wrong, or is an <c>#error</c>.</exception>
    public void Obey(string line, SourcePlace place, IReadOnlyList<int> joins)
    {
        var tokens = CToken.Split(line, place, joins);
        string keyword = tokens.ElementAtOrDefault(1).Text ?? "";
        var rest = tokens[Math.Min(2, tokens.Count)..];
        switch (keyword)
        {
            case "if" or "ifdef" or "ifndef":
                Test(Conditions.Open(place), keyword, rest, place);
                break;
            case "elif" or "elifdef" or "elifndef" or "else":
                Test(Conditions.OpenAlternative(keyword), keyword, rest, place);
                break;
            case "endif":
                Conditions.Close();
                break;
            case not null when Conditions.IsActive:
                ObeyIfActive(keyword, rest, place);
                break;
        }
    }

    private static string NameIn(List<CToken> tokens, string keyword)
    {
        if (tokens is not [{ IsName: true } name, ..])
        {
            throw new SyntaxFault(0, $"#{keyword} needs a name");
        }

        return name.Text;
    }

    [GeneratedRegex("""^("(?<name>[^"]+)"|<(?<name>[^>]+)>)""")]
    private static partial Regex FileName();

    [GeneratedRegex("""\b__has_include\s*\(\s*("(?<name>[^"]+)"|<(?<name>[^>]+)>)\s*\)""")]
    private static partial Regex HasInclude();

    [GeneratedRegex(@"\bdefined\b\s*(\(\s*(?<name>[\w$]+)\s*\)|(?<name>[\w$]+))")]
    private static partial Regex Defined();

    [GeneratedRegex(@"\btrue\b")]
    private static partial Regex True();

    private void ObeyIfActive(string keyword, List<CToken> rest, SourcePlace place)
    {
        switch (keyword)
        {
            case "define":
                var macro = CMacro.Read(rest);
                macros.Define(macro.Name, macro);
                break;
            case "undef":
                macros.Define(NameIn(rest, keyword), null);
                break;
            case "include" or "include_next":
                string header = HeaderName(rest);
                DefineLimits(header);
                includes.ReadHeader(header, place, skipsCurrent: keyword == "include_next");
                break;
            case "pragma" when rest is [{ Text: "push_macro" }, _, var pushed, _]:
                macros.Push(pushed.Text.Trim('"'));
                break;
            case "pragma" when rest is [{ Text: "pop_macro" }, _, var popped, _]:
                macros.Pop(popped.Text.Trim('"'));
                break;
            case "pragma" when rest is [{ Text: "once" }]:
                includes.ReadCurrentOnlyOnce();
                break;
            case "warning":
                output.Warn(place, $"the source warns: {CToken.Join(rest)}");
                break;
            case "error":
                throw new SyntaxFault(
                    0,
                    $"the source stops itself here: {CToken.Join(rest)}. "
                        + $"If it tests for a symbol, give that with {Vocabulary.Current.Definitions}"
                );
        }
    }

    /// <summary>A block knows these names anyway, but a test of #if must find them too.</summary>
    private void DefineLimits(string header)
    {
        var limits = header switch
        {
            "limits.h" or "climits" => IntegerLimits.OfLimitsHeader,
            "stdint.h" or "cstdint" or "inttypes.h" or "arm_neon.h" or "arm_sve.h" or "arm_sme.h" =>
                IntegerLimits.OfStdintHeader,
            _ => [],
        };
        foreach (var (name, limit) in limits)
        {
            macros.Define(name, CMacro.Of(name, IntegerLimits.TextOf(limit)));
        }
    }

    private string HeaderName(List<CToken> tokens)
    {
        var match = FileName().Match(CToken.Join(tokens is [{ IsName: true }, ..] ? Expand(tokens) : tokens));
        if (!match.Success)
        {
            throw new SyntaxFault(0, "#include takes a file's name, in quotes or angle brackets");
        }

        return match.Groups["name"].Value;
    }

    private List<CToken> Expand(List<CToken> tokens) => new CMacroExpander(macros, output).Expand(tokens);

    private void Test(bool matters, string keyword, List<CToken> test, SourcePlace place)
    {
        if (!matters)
        {
            return;
        }

        Conditions.Decide(
            keyword switch
            {
                "else" => true,
                "ifdef" or "elifdef" => macros.Test(NameIn(test, keyword)),
                "ifndef" or "elifndef" => !macros.Test(NameIn(test, keyword)),
                _ => Holds(CToken.Join(test), place),
            }
        );
    }

    /// <summary>A macro may give a <c>defined</c> of its own, so those are resolved after expansion too.</summary>
    private bool Holds(string test, SourcePlace place)
    {
        var tokens = CToken.Split(Resolved(test), place);
        tokens.FindAll(token => token.IsName).ForEach(name => macros.Test(name.Text));
        string expanded = CToken.Join(Expand(tokens));
        // C++ and stdbool.h give it a value, but an assembler's preprocessor does not.
        string resolved = True().Replace(Resolved(expanded), _ => macros.IsC ? "1" : "0");
        foreach (var name in CToken.Split(resolved, place).Where(token => token.IsName))
        {
            macros.Test(name.Text);
        }

        return ConstantExpression.Holds(resolved);
    }

    private bool HasHeader(string name)
    {
        bool exists = includes.Exists(name);
        macros.Taken.UnionWith(exists ? [] : [$"<{name}> as absent"]);
        return exists;
    }

    private string Resolved(string test)
    {
        string found = HasInclude().Replace(test, match => HasHeader(match.Groups["name"].Value) ? "1" : "0");
        return Defined().Replace(found, match => macros.Test(match.Groups["name"].Value) ? "1" : "0");
    }
}
