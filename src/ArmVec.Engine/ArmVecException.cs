namespace ArmVec;

/// <summary>What went wrong. The names are also the module's PowerShell error IDs.</summary>
public enum ErrorId
{
    /// <summary>Text that is no instruction.</summary>
    InvalidAssembly,

    /// <summary>A covered instruction's pattern with a reserved field.</summary>
    UndefinedEncoding,

    /// <summary>Anything else outside the covered set.</summary>
    UnsupportedInstruction,

    /// <summary>A value that does not fit where it was given.</summary>
    InvalidValue,

    /// <summary>A source register without a value.</summary>
    MissingRegister,

    /// <summary>Two vector lengths that disagree.</summary>
    VectorLengthMismatch,

    /// <summary>A broken MOVPRFX rule.</summary>
    UnpredictableSequence,

    /// <summary>An instruction that the machine's features do not include.</summary>
    FeatureNotImplemented,

    /// <summary>An instruction that the machine's mode or trap controls forbid.</summary>
    InstructionTrapped,

    /// <summary>An unreadable test vector table.</summary>
    InvalidTable,

    /// <summary>Input past a documented limit.</summary>
    LimitExceeded,

    /// <summary>An access outside the arrays, the stack and the program's own data.</summary>
    MemoryFault,

    /// <summary>A name that no file defines.</summary>
    UnknownSymbol,

    /// <summary>Lanes, a table or a sequence are not what a test expects.</summary>
    AssertionFailed,
}

/// <summary>Bad input. The message names the cause, the place and the way out.</summary>
public sealed class ArmVecException : Exception
{
    /// <summary>Makes an error.</summary>
    /// <param name="id">Its kind.</param>
    /// <param name="message">The cause, the place and the way out.</param>
    public ArmVecException(ErrorId id, string message)
        : base(message) => Id = id;

    /// <summary>The kind of error.</summary>
    public ErrorId Id { get; }

    /// <summary>Its message gives the file of each line that it names.</summary>
    internal bool NamesFile { get; init; }

    internal static ArmVecException InvalidValue(string message) => new(ErrorId.InvalidValue, message);

    internal ArmVecException At(string place) => new(Id, $"{place}: {Message}");
}
