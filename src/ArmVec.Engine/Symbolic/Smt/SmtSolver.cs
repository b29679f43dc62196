using System.Text.RegularExpressions;
using ArmVec.Files;

namespace ArmVec.Symbolic;

/// <summary>A program that answers questions in SMT-LIB.</summary>
internal sealed partial class SmtSolver(string program)
{
    public static readonly string[] Known = ["bitwuzla", "z3", "cvc5"];

    public string Name { get; } = Path.GetFileNameWithoutExtension(program);

    /// <summary>The first of the known ones that is on the PATH, or null.</summary>
    public static SmtSolver? Installed() => Known.Select(OnPath).FirstOrDefault(solver => solver is not null);

    /// <exception cref="SolverException">There is no such program.</exception>
    public static SmtSolver Named(string nameOrPath)
    {
        if (Path.GetFileName(nameOrPath) != nameOrPath)
        {
            if (!File.Exists(nameOrPath))
            {
                throw new SolverException($"there is no solver '{nameOrPath}'");
            }

            return new(Path.GetFullPath(nameOrPath));
        }

        string? known = Array.Find(Known, name => name.Equals(nameOrPath, StringComparison.OrdinalIgnoreCase));
        if (OnPath(known ?? nameOrPath) is not { } solver)
        {
            throw new SolverException($"the solver {Prose.Quote(nameOrPath)} is not on the PATH");
        }

        return solver;
    }

    /// <exception cref="SolverException">It fails, runs out of time or does not know.</exception>
    public Proof Settle(SmtScript script, Deadline deadline)
    {
        string names = string.Join(' ', script.Inputs.Select(SmtScript.NameOf));
        string request = names.Length == 0 ? "" : $"(get-value ({names}))\n";
        var (output, errors, exitCode) = SolverProcess.Run(program, script.Text + request, deadline);

        // An answer that follows an error is to some other question, so only the first line counts. After "unsat"
        // there are no values to get, and solvers complain of that in their own ways.
        string method = $"SMT solver {Name}";
        return FirstLine(output) switch
        {
            "unsat" => new(method),
            "sat" => new(method, ReadValues(output, script.Inputs)),
            "unknown" => throw new SolverException($"{Name} answered \"unknown\""),
            _ => throw Failure(FirstLine(output + errors), exitCode),
        };
    }

    private static SmtSolver? OnPath(string name) => ChildProcess.OnPath(name) is { } found ? new(found) : null;

    private static string FirstLine(string text) => text.TrimStart().Split('\n', 2)[0].TrimEnd();

    private static BigInteger Number(Match value)
    {
        string digits = "0" + value.Groups["digits"].Value;
        var style = value.Groups["radix"].Value switch
        {
            "#x" => NumberStyles.AllowHexSpecifier,
            "#b" => NumberStyles.AllowBinarySpecifier,
            _ => NumberStyles.None,
        };
        return BigInteger.Parse(digits, style, CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(
        @"\(\s*(?<name>\w+)\s+"
            + @"(?:(?<radix>#x)(?<digits>[0-9a-fA-F]+)|(?<radix>#b)(?<digits>[01]+)|\(_ bv(?<digits>[0-9]+))"
    )]
    private static partial Regex Assignment();

    private SolverException Failure(string said, int exitCode) =>
        new($"{Name} failed with exit code {exitCode}, and said {(said.Length == 0 ? "nothing" : Prose.Quote(said))}");

    private Dictionary<Term, BigInteger> ReadValues(string output, Term[] inputs)
    {
        var given = Assignment().Matches(output).ToLookup(match => match.Groups["name"].Value, Number);
        var values = new Dictionary<Term, BigInteger>();
        foreach (var input in inputs)
        {
            string name = SmtScript.NameOf(input);
            if (!given.Contains(name))
            {
                throw new SolverException($"{Name} answered \"sat\", but gave no value for {input.Lane}");
            }

            var lane = Interval.OfBits(input.Lane.View.LaneBits, signed: !input.Bounds.IsNatural);
            values[input] = input.Bounds.Nearest(lane.Fold(given[name].First()));
        }

        return values;
    }
}
