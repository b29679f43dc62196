using ArmVec.Execution;

namespace ArmVec;

/// <summary>The names of C by which a caller may know a program's registers.</summary>
internal interface IOperands
{
    /// <summary>The register that takes the value given under each name.</summary>
    IReadOnlyDictionary<string, RegisterName> Names { get; }

    /// <summary>Reads a key: one of the names, or a register's.</summary>
    RegisterName Parse(string key);

    /// <summary>A result's name as <see cref="Sequence.ResultNamed"/> takes it.</summary>
    string ResultRegister(string name);

    /// <summary>The values that a run starts from.</summary>
    List<RegisterValue> Values(IEnumerable<RegisterValue>? values, ArmProgram program);

    Register[] ResultsOf(Run run);

    /// <summary>Whether an error names registers that the caller did not.</summary>
    bool Explains(ArmVecException error);

    ArmVecException Explained(ArmVecException error);

    /// <exception cref="ArmVecException">
    /// The program brings values of its own, which a comparison cannot share.
    /// </exception>
    void EnsureComparable();
}
