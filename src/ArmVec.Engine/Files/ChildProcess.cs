using System.ComponentModel;
using System.Diagnostics;

namespace ArmVec.Files;

/// <summary>What a program wrote, and how it ended.</summary>
internal sealed record ProcessResult(string Output, string Errors, int ExitCode);

/// <summary>Runs a solver or a compiler, with no shell between, and sees to it that the program ends.</summary>
internal static class ChildProcess
{
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(2);

    private const int MillisecondsBetweenChecks = 10;
    private const int MostCharactersKept = 1 << 24;

    /// <summary>The folders of the PATH, without those that depend on the current one.</summary>
    public static IEnumerable<string> Folders =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Where(Path.IsPathRooted);

    /// <summary>Null if it is not there.</summary>
    public static string? OnPath(string name)
    {
        string[] files = OperatingSystem.IsWindows() ? [name + ".exe", name] : [name];
        return Folders
            .SelectMany(folder => files.Select(file => Path.Combine(folder, file)))
            .FirstOrDefault(File.Exists);
    }

    /// <param name="start">The program and its arguments.</param>
    /// <param name="check">Is called again and again while it runs, and stops it by throwing.</param>
    /// <param name="notStarted">Makes the error from the system's words for why it could not be started.</param>
    public static ProcessResult Run(ProcessStartInfo start, Action check, Func<string, Exception> notStarted)
    {
        using var process = Start(start, notStarted);
        try
        {
            process.StandardInput.Close();
            var output = ReadAsync(process.StandardOutput);
            var errors = ReadAsync(process.StandardError);
            while (!Task.WaitAll([output, errors], MillisecondsBetweenChecks) || !process.WaitForExit(1))
            {
                check();
            }

            return new(output.Result, errors.Result, process.ExitCode);
        }
        finally
        {
            process.Kill(entireProcessTree: true);
            process.WaitForExit(Grace);
        }
    }

    private static Process Start(ProcessStartInfo start, Func<string, Exception> notStarted)
    {
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;
        start.CreateNoWindow = true;
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception error)
        {
            throw notStarted(new Win32Exception(error.NativeErrorCode).Message);
        }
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
