namespace ArmVec;

/// <summary>
/// The words in which messages give the way out. A C# caller reads of members of the API. A host with names of its own,
/// such as the PowerShell module, puts its vocabulary in force on the thread that calls the engine.
/// </summary>
internal sealed class Vocabulary
{
    private static readonly Vocabulary Library = new()
    {
        Null = "null",
        False = "false",
        True = "true",
        VectorLength = "the vector length asked for",
        SkipUnsupported = "AssemblyOptions.SkipUnsupported",
        Definition = name => $"AssemblyOptions.Definitions[\"{name}\"]",
        Definitions = "AssemblyOptions.Definitions",
        IncludePaths = "AssemblyOptions.IncludePaths",
        Parameter = name => name,
        HostValue = _ => null,
        LaneSizeChoice = "use RegisterName.WithLaneBytes",
        LongerRegisters = "A Z register can be longer.",
        FewerRows = "fewer than count asks for. The Random strategy gives any number.",
        RawCodeReader = "Instruction.Decode",
        FormList = "FormCatalogue.Forms",
        IntrinsicList = "IntrinsicCatalogue.All",
        GeneralFormList = "FormCatalogue.GeneralForms",
        FormsOf = mnemonic => $"FormCatalogue.Find(\"{mnemonic}\")",
        RegisterValue = (name, lanes) => $"RegisterValue.Of(\"{name}\", {lanes})",
        Constants = "constants",
        State = "RunOptions.State",
        Features = "MachineSettings.Features",
        FeatureChoice = "MachineSettings.Features",
        Streaming = "streaming: true",
        StreamingState = "an ArmState that starts in streaming mode",
        Function = "ArmLibrary.Call",
        MaxSteps = "the options' MaxSteps",
        Prototype = "ArmFunction.WithPrototype",
        Compiler = "CompilerOptions.Program",
        TypedArray = "an array of one integer type, such as new short[] { 1, 2 }",
        Batch = "ArmProgram.RunBatch",
        BatchExample = "BatchData.FromArray(\"v1\", samples)",
        NoOpenSource = "Data without a name goes to the first source that has no value, and there is none.",
        OutFile = "BatchOptions.OutFile",
        WholeRowsAdvice = "Write the table from TestVectorGenerator.Rows.",
        RawFile = "BatchData.IsRaw",
        TextData = "Read its numbers into an array",
        CheckPath = "Check its path.",
        NoOverwrite = "overwrite: false",
        OtherStrategies = "the Edge or the Random strategy",
        Slicing = "skip and count",
        WholeRows = "Whole rows",
        JsonLines = "TableFormat.JsonLines",
        JsonArrayAdvice = "To use it as it is, give each object as a TableRow.",
        NoRowsAdvice = "Write at least one.",
        GivenRow = "Row",
    };

    [ThreadStatic]
    private static Vocabulary? chosen;

    public static Vocabulary Current => chosen ?? Library;

    public required string Null { get; init; }

    public required string False { get; init; }

    public required string True { get; init; }

    public required string VectorLength { get; init; }

    public required string SkipUnsupported { get; init; }

    /// <summary>How to define the symbol with this name.</summary>
    public required Func<string, string> Definition { get; init; }

    public required string Definitions { get; init; }

    public required string IncludePaths { get; init; }

    /// <summary>What the caller knows a method's parameter as.</summary>
    public required Func<string, string> Parameter { get; init; }

    /// <summary>What to call a value of the host's own; null for any other.</summary>
    public required Func<object, string?> HostValue { get; init; }

    /// <summary>The other way to give a register's lanes a size.</summary>
    public required string LaneSizeChoice { get; init; }

    public required string LongerRegisters { get; init; }

    /// <summary>What follows the size of a table that is smaller than was asked for.</summary>
    public required string FewerRows { get; init; }

    public required string RawCodeReader { get; init; }

    public required string FormList { get; init; }

    public required string IntrinsicList { get; init; }

    public required string GeneralFormList { get; init; }

    /// <summary>What lists the forms of this mnemonic.</summary>
    public required Func<string, string> FormsOf { get; init; }

    /// <summary>How to give this register these lanes.</summary>
    public required Func<string, string, string> RegisterValue { get; init; }

    /// <summary>What fixes a register in a comparison or a table.</summary>
    public required string Constants { get; init; }

    public required string State { get; init; }

    /// <summary>The features of a state that is being made.</summary>
    public required string Features { get; init; }

    /// <summary>What chooses the features, for someone who has a state already.</summary>
    public required string FeatureChoice { get; init; }

    public required string Streaming { get; init; }

    public required string StreamingState { get; init; }

    /// <summary>What runs loads, stores and branches.</summary>
    public required string Function { get; init; }

    public required string MaxSteps { get; init; }

    public required string Prototype { get; init; }

    public required string Compiler { get; init; }

    /// <summary>How to make a list into an array that has an address.</summary>
    public required string TypedArray { get; init; }

    public required string Batch { get; init; }

    public required string BatchExample { get; init; }

    public required string NoOpenSource { get; init; }

    public required string OutFile { get; init; }

    public required string WholeRowsAdvice { get; init; }

    public required string RawFile { get; init; }

    /// <summary>How to use the numbers in a text file.</summary>
    public required string TextData { get; init; }

    public required string CheckPath { get; init; }

    public required string NoOverwrite { get; init; }

    /// <summary>The strategies that are not exhaustive.</summary>
    public required string OtherStrategies { get; init; }

    public required string Slicing { get; init; }

    /// <summary>Rows of whole registers, as opposed to rows of one lane.</summary>
    public required string WholeRows { get; init; }

    public required string JsonLines { get; init; }

    public required string JsonArrayAdvice { get; init; }

    public required string NoRowsAdvice { get; init; }

    /// <summary>What a row is called that comes from the caller, and not from a file.</summary>
    public required string GivenRow { get; init; }

    /// <summary>Puts this vocabulary in force on the current thread, until the scope is disposed.</summary>
    public Scope Enter()
    {
        var scope = new Scope(chosen);
        chosen = this;
        return scope;
    }

    internal readonly struct Scope(Vocabulary? outer) : IDisposable
    {
        public void Dispose() => chosen = outer;
    }
}
