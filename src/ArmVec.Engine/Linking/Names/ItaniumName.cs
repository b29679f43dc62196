using System.Text.RegularExpressions;

namespace ArmVec.Linking;

/// <summary>Reads the name at the start of a symbol that GCC or clang has made for C++.</summary>
internal sealed partial class ItaniumName(string symbol)
{
    private const string AnonymousNamespace = "_GLOBAL__N";

    private static readonly Dictionary<char, string> Types = new()
    {
        ['a'] = "signed char",
        ['b'] = "bool",
        ['c'] = "char",
        ['d'] = "double",
        ['f'] = "float",
        ['h'] = "unsigned char",
        ['i'] = "int",
        ['j'] = "unsigned int",
        ['l'] = "long",
        ['m'] = "unsigned long",
        ['s'] = "short",
        ['t'] = "unsigned short",
        ['x'] = "long long",
        ['y'] = "unsigned long long",
    };

    private readonly List<(string Name, string? Arguments)> parts = [];
    private int position = "_Z".Length;

    private char Next => position < symbol.Length ? symbol[position] : '\0';

    /// <inheritdoc cref="CppNames.Of"/>
    public string[] Read()
    {
        bool isNested = Next == 'N';
        Take(Opening());
        do
        {
            if (!TakePart())
            {
                return [];
            }
        } while (isNested && Next != 'E');

        parts.RemoveAll(part => part.Name.StartsWith(AnonymousNamespace, StringComparison.Ordinal));
        string bare = string.Join("::", parts.Select(part => part.Name));
        string whole = string.Join("::", parts.Select(part => part.Name + part.Arguments));
        return parts.Exists(part => part.Arguments is null) || whole == bare ? [bare] : [whole, bare];
    }

    [GeneratedRegex(@"\G(N[rVK]*[RO]?)?")]
    private static partial Regex Opening();

    [GeneratedRegex(@"\GL?(?<length>[0-9]{1,4})")]
    private static partial Regex Length();

    [GeneratedRegex(@"\GI(?<argument>[abcdfhijlmstxy]|L[abchijlmstxy]n?[0-9]+E)+E")]
    private static partial Regex SimpleArguments();

    // Pieces in which an E ends nothing: a number, a reference back, a size, and the types that start with D.
    [GeneratedRegex(@"\G(L[a-z]n?[0-9a-f]*E|[ST][0-9A-Z]*_|S[a-z]|(Dv|A|DF)[0-9]+[_b]|D[a-z])")]
    private static partial Regex WholePiece();

    private static string ArgumentText(string argument) =>
        argument switch
        {
            "Lb0E" => "false",
            "Lb1E" => "true",
            ['L', _, .. var number, 'E'] => number.Replace('n', '-'),
            _ => Types[argument[0]],
        };

    private Match Take(Regex pattern)
    {
        var match = pattern.Match(symbol, position);
        position += match.Length;
        return match;
    }

    private string? TakeName()
    {
        if (Take(Length()) is not { Success: true } match)
        {
            return null;
        }

        int length = Math.Min(
            int.Parse(match.Groups["length"].ValueSpan, CultureInfo.InvariantCulture),
            symbol.Length - position
        );
        position += length;
        return symbol.Substring(position - length, length);
    }

    /// <summary>False for an operator, a constructor or anything else without a plain name.</summary>
    private bool TakePart()
    {
        if (TakeName() is not { } name)
        {
            return false;
        }

        // A tag of the ABI is no part of the name.
        while (Next == 'B')
        {
            position++;
            TakeName();
        }

        parts.Add((name, Next == 'I' ? TakeArguments() : ""));
        return true;
    }

    /// <summary>Null where they are not simple.</summary>
    private string? TakeArguments()
    {
        if (Take(SimpleArguments()) is { Success: true } simple)
        {
            var texts = simple.Groups["argument"].Captures.Select(argument => ArgumentText(argument.Value));
            return $"<{string.Join(", ", texts)}>";
        }

        int depth = 0;
        do
        {
            bool isLiteral = Next == 'L';
            if (Take(WholePiece()).Success || (!isLiteral && TakeName() is not null))
            {
                continue;
            }

            depth += Next is 'I' or 'N' or 'J' or 'X' or 'F' or 'L' ? 1 : 0;
            depth -= Next == 'E' ? 1 : 0;
            position++;
        } while (depth > 0 && position < symbol.Length);

        position = Math.Min(position, symbol.Length);
        return null;
    }
}
