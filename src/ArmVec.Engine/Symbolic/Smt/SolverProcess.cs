using System.ComponentModel;
using System.Diagnostics;

namespace ArmVec.Symbolic;

/// <summary>A solver gave no answer that can be used. The message says why, as part of a sentence.</summary>
internal sealed class SolverException(string message) : Exception(message);

/// <summary>Runs an SMT solver on a file, and sees to it that the solver ends.</summary>
internal static class SolverProcess
{
    private const int MillisecondsBetweenChecks = 10;
    private const int MostCharactersKept = 1 << 24;
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    /// <exception cref="SolverException">It cannot be started, or has not ended in time.</exception>
    public static (string Output, string Errors, int ExitCode) Run(string program, string script, Deadline deadline)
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

    private static (string, string, int) RunOn(string program, string file, Deadline deadline)
    {
        string name = Path.GetFileNameWithoutExtension(program);
        using var process = Start(program, [.. OwnLimit(name, deadline.Remaining + Grace), file]);
        try
        {
            process.StandardInput.Close();
            var output = ReadAsync(process.StandardOutput);
            var errors = ReadAsync(process.StandardError);
            while (!Task.WaitAll([output, errors], MillisecondsBetweenChecks) || !process.WaitForExit(1))
            {
                if (deadline.HasPassed())
                {
                    throw new SolverException($"{name} gave no answer within {deadline.Name}");
                }
            }

            return (output.Result, errors.Result, process.ExitCode);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(Grace);
        }
    }

    private static Process Start(string program, string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            string cause = new Win32Exception(error.NativeErrorCode).Message;
            throw new SolverException($"the solver '{program}' could not be started ({cause})");
        }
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

    /// <summary>On a thread of its own, since the pool may be busy with the very runspaces that wait for it.</summary>
    private static Task<string> ReadAsync(StreamReader reader) =>
        Task.Factory.StartNew(() => Read(reader), TaskCreationOptions.LongRunning);

    private static string Read(StreamReader reader)
    {
        var text = new StringBuilder();
        var buffer = new char[4096];
        for (int count = reader.Read(buffer); count > 0; count = reader.Read(buffer))
        {
            text.Append(buffer, 0, text.Length < MostCharactersKept ? count : 0);
        }

        return text.ToString();
    }
}
