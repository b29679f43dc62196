namespace ArmVec.Tests;

/// <summary>Solvers that go wrong, played by shell scripts.</summary>
public sealed class SolverTests : IDisposable
{
    private const string Sum = "add v0.2d, v1.2d, v2.2d";

    private readonly Scratch scratch = new();

    [Theory]
    [InlineData("echo unknown", "mock answered \"unknown\"")]
    [InlineData("echo 'out of memory' >&2; exit 3", "mock failed with exit code 3, and said 'out of memory'")]
    [InlineData("exit 0", "mock failed with exit code 0, and said nothing")]
    [InlineData("echo '(error \"line 3\")'; echo unsat", "said '(error \"line 3\")'")]
    [InlineData("echo sat", "gave no value for v")]
    [InlineData("echo 'sat\n((v1_d0 #x01) (v2_d0 (_ bv7 64)))'", "gave the same results when it was run")]
    public void A_solver_that_gives_no_sound_answer_leaves_the_verdict_unproved(string script, string why)
    {
        var result = Compare(Sum, new() { Solver = Mock(script) });
        Assert.True(result is { Equivalent: true, Proved: false, Counterexample: null });
        Assert.Contains(why, result.Verdict);
    }

    [Fact]
    public void A_difference_that_was_run_outweighs_a_solver_s_proof()
    {
        var result = Compare("sub v0.2d, v1.2d, v2.2d", new() { Solver = Mock("echo unsat") });
        Assert.Equal((false, true, "sampling"), (result.Equivalent, result.Proved, result.Method));
    }

    [Fact]
    public void A_solver_that_is_missing_or_no_program_is_named()
    {
        Assert.Contains(
            "'no-such-solver' is not on the PATH",
            Compare(Sum, new() { Solver = "no-such-solver" }).Verdict
        );
        Assert.Contains("there is no solver", Compare(Sum, new() { Solver = scratch["absent"] }).Verdict);
        Assert.Contains(
            "could not be started",
            Compare(Sum, new() { Solver = scratch.Write("text", "hello") }).Verdict
        );
    }

    [Fact]
    public void A_solver_and_its_children_end_at_the_time_limit()
    {
        var result = Compare(Sum, new() { Solver = Sleeper(), Timeout = TimeSpan.FromSeconds(2) });
        Assert.Contains("mock gave no answer within the time limit of 2 s", result.Verdict);
        AssertSleeperEnded();
    }

    [Fact]
    public void A_solver_and_its_children_end_when_the_caller_stops()
    {
        using var stop = new CancellationTokenSource();
        var watcher = new Watcher(() => File.Exists(scratch["pid"]), stop);
        var options = new CompareOptions
        {
            Solver = Sleeper(),
            Timeout = TimeSpan.FromMinutes(1),
            Cases = 16,
        };
        var program = ArmProgram.Parse(Sum);
        Assert.Throws<OperationCanceledException>(() =>
            program.CompareWith(program, null, options, watcher, stop.Token)
        );
        AssertSleeperEnded();
    }

    [Theory]
    [InlineData("z3")]
    [InlineData("cvc5")]
    public void The_question_in_a_file_gets_the_verdict_from_a_solver(string solver)
    {
        Tools.Require(solver);
        string Answer(string difference)
        {
            Compare(difference, new() { Solver = "None", OutFile = scratch["question.smt2"] });
            return Tools.Succeed(solver, scratch["question.smt2"]).Trim();
        }

        Assert.Equal(
            "unsat",
            Answer("and v3.16b, v1.16b, v2.16b; orr v0.16b, v1.16b, v2.16b; add v0.2d, v0.2d, v3.2d")
        );
        Assert.Equal("sat", Answer("uqadd v0.2d, v1.2d, v2.2d"));
    }

    public void Dispose() => scratch.Dispose();

    private static ComparisonResult Compare(string difference, CompareOptions options) =>
        ArmProgram
            .Parse(Sum)
            .CompareWith(
                ArmProgram.Parse(difference),
                null,
                options with
                {
                    Cases = 16,
                },
                null,
                TestContext.Current.CancellationToken
            );

    private string Mock(string script)
    {
        string path = scratch.Write("mock", $"#!/bin/sh\n{script}\n");
        if (OperatingSystem.IsWindows())
        {
            Assert.Skip("The mocks are shell scripts.");
        }
        else
        {
            File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        }

        return path;
    }

    private string Sleeper() =>
        Mock($"sleep 100 &\necho $! > '{scratch["new"]}'\nmv '{scratch["new"]}' '{scratch["pid"]}'\nwait");

    /// <summary>A child that nobody has waited for may be listed still, as a zombie.</summary>
    private void AssertSleeperEnded()
    {
        string pid = File.ReadAllText(scratch["pid"]).Trim();
        bool HasEnded() => Tools.Run("ps", "-o", "stat=", "-p", pid).Output.Trim() is "" or ['Z', ..];
        Assert.True(SpinWait.SpinUntil(HasEnded, TimeSpan.FromSeconds(10)));
    }

    private sealed class Watcher(Func<bool> isDue, CancellationTokenSource stop) : IProgress<double>
    {
        public void Report(double value)
        {
            if (isDue())
            {
                stop.Cancel();
            }
        }
    }
}
