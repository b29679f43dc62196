namespace ArmVec.PowerShell;

/// <summary>Makes the engine's messages name cmdlets and their parameters.</summary>
internal static class CmdletVocabulary
{
    private static readonly Vocabulary Words = new()
    {
        Null = "$null",
        False = "$false",
        True = "$true",
        VectorLength = "-VectorLength",
        SkipUnsupported = "-SkipUnsupported",
        Definition = name => $"-Define @{{ {name} = ... }}",
        IncludePaths = "-IncludePath",
        Definitions = "-Define",
        Parameter = name => $"-{Prose.Capitalise(name)}",
        HostValue = DescribeObject,
        LaneSizeChoice = "give -ElementType",
        LongerRegisters = "New-ZRegister makes longer ones.",
        FewerRows = "fewer than -Count asks for. -Strategy Random gives any number.",
        RawCodeReader = "ConvertFrom-ArmEncoding -Path",
        FormList = "Get-ArmInstruction",
        IntrinsicList = "Get-ArmIntrinsic",
        GeneralFormList = "Get-ArmInstruction -All",
        FormsOf = mnemonic => $"Get-ArmInstruction {mnemonic}",
        RegisterValue = (name, lanes) => $"-Register @{{ {name} = {lanes} }}",
        Constants = "-Register",
        State = "-State",
        Features = "-Feature",
        FeatureChoice = "New-ArmState -Feature",
        Streaming = "-Streaming",
        StreamingState = "New-ArmState -Streaming",
        Function = "Invoke-ArmFunction",
        MaxSteps = "-MaxSteps",
        Prototype = "-Prototype",
        Compiler = "-Compiler",
        TypedArray = "a cast, as in ([int16[]] (1, 2))",
        Batch = "Invoke-ArmBatch",
        BatchExample = "@{ v1 = $samples }",
        NoOpenSource = "Piped data goes to the first source that -Register leaves open, and there is none.",
        OutFile = "-OutFile",
        WholeRowsAdvice = "It was made with -ByLane: make the table again without that switch.",
        RawFile = "-Raw",
        TextData = "Pipe its numbers in, from Get-Content or from one column of Import-Csv",
        CheckPath = "Check its path; Get-Item finds one from the current location.",
        NoOverwrite = "-NoClobber",
        OtherStrategies = "-Strategy Edge or Random",
        Slicing = "-Skip and -Count",
        WholeRows = "Rows without -ByLane",
        JsonLines = "-Format JsonLines",
        JsonArrayAdvice = "To use it as it is, pipe it in through ConvertFrom-Json.",
        NoRowsAdvice = "Pipe rows in, from New-ArmTestVector for one.",
        GivenRow = "Piped row",
    };

    public static void While<TState>(TState state, Action<TState> work)
    {
        using var scope = Words.Enter();
        work(state);
    }

    private static string? DescribeObject(object value)
    {
        if (value is not PSObject bag)
        {
            return value is FileInfo ? "a file (only Invoke-ArmBatch and Get-SaturationReport read those)" : null;
        }

        bool isCopy =
            bag.TypeNames.FirstOrDefault()?.StartsWith("Deserialized.ArmVec", StringComparison.Ordinal) == true;
        if (isCopy)
        {
            return "a copy from a job or a file, which has lost its link to the run";
        }

        string[] columns = [.. bag.Properties.Select(property => property.Name)];
        if (columns.Length == 0 || !bag.Properties.All(property => property.Value is null or string))
        {
            return "an object of another kind";
        }

        string picked = $"ForEach-Object {Prose.Quote(columns[0])}";
        return $"a row with {Prose.Count(columns.Length, "column")} (for its numbers, pick a column: | {picked})";
    }
}
