using ArmVec.Files;

namespace ArmVec.Symbolic;

/// <summary>A solver gave no answer that can be used. The message says why, as part of a sentence.</summary>
internal sealed class SolverException(string message) : Exception(message);

/// <summary>Runs an SMT solver on a file.</summary>
internal static class SolverProcess
{
    /// <exception cref="SolverException">It cannot be started, or has not ended in time.</exception>
    public static ProcessResult Run(string program, string script, Deadline deadline)
    {
        var folder = Directory.CreateTempSubdirectory("armvec");
        try
        {
            string file = Path.Combine(folder.FullName, "question.smt2");
            File.WriteAllText(file, script);
            return RunOn(program, file, deadline);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static ProcessResult RunOn(string program, string file, Deadline deadline)
    {
        string name = Path.GetFileNameWithoutExtension(program);
        void Check()
        {
            if (deadline.HasPassed())
            {
                throw new SolverException($"{name} gave no answer within {deadline.Name}");
            }
        }

        return ChildProcess.Run(
            new(program, [.. OwnLimit(name, deadline.Remaining + ChildProcess.Grace), file]),
            Check,
            cause => new SolverException($"the solver '{program}' could not be started ({cause})")
        );
    }

    /// <summary>With a limit of its own, a solver ends even if this process is killed first.</summary>
    private static string[] OwnLimit(string name, TimeSpan limit)
    {
        int seconds = (int)Math.Clamp(Math.Ceiling(limit.TotalSeconds), 1, int.MaxValue / 1000);
        return name.ToLowerInvariant() switch
        {
            "z3" => [$"-T:{seconds}"],
            "cvc5" => [$"--tlimit={1000 * seconds}"],
            "bitwuzla" => ["-t", $"{1000 * seconds}"],
            _ => [],
        };
    }
}
