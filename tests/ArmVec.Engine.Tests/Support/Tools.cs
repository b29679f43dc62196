using System.Diagnostics;

namespace ArmVec.Tests;

/// <summary>Outside programs that some tests compare with.</summary>
internal static class Tools
{
    /// <summary>Skips the test where a program is missing, or fails it where ARMVEC_REQUIRE_TOOLS is set.</summary>
    public static void Require(params string[] programs)
    {
        string missing = string.Join(", ", programs.Where(program => !IsInstalled(program)));
        bool areRequired = Environment.GetEnvironmentVariable("ARMVEC_REQUIRE_TOOLS") is not null;
        Assert.False(missing.Length > 0 && areRequired, $"Not installed: {missing}");
        Assert.SkipWhen(missing.Length > 0, $"Not installed: {missing}");
    }

    public static (int ExitCode, string Output, string Errors) Run(string program, params string[] arguments)
    {
        using var process = Process.Start(
            new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
        )!;
        var errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return (process.ExitCode, output, errors.GetAwaiter().GetResult());
    }

    public static string Succeed(string program, params string[] arguments)
    {
        var (exitCode, output, errors) = Run(program, arguments);
        Assert.True(exitCode == 0, $"{program} failed: {errors}");
        return output;
    }

    private static bool IsInstalled(string program)
    {
        string file = OperatingSystem.IsWindows() ? program + ".exe" : program;
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return folders.Any(folder => File.Exists(Path.Combine(folder, file)));
    }
}

/// <summary>A folder that is removed with all that is in it.</summary>
internal sealed class Scratch : IDisposable
{
    public string Folder { get; } = Directory.CreateTempSubdirectory("armvec").FullName;

    public static byte[] Encode(string text, string encodingName, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(encodingName)
            ?? Encoding.GetEncoding(encodingName);
        byte[] mark = withMark ? encoding.GetPreamble() : [];
        return [.. mark, .. encoding.GetBytes(text)];
    }

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, byte[] bytes)
    {
        File.WriteAllBytes(this[name], bytes);
        return this[name];
    }

    public string Write(string name, string text) => Write(name, Encoding.UTF8.GetBytes(text));

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
