namespace ArmVec.Linking;

/// <summary>What a section holds, from its name and its flags as ELF, Mach-O or COFF has them.</summary>
/// <param name="Name">One name for all ways to write it.</param>
/// <param name="Flags">As in ELF: a if it is loaded, w if it is writable, and x if it is code.</param>
/// <param name="Platform">The system that only writes it so; null for ELF's way, which others take too.</param>
internal sealed record SectionKind(string Name, string Flags, Platform? Platform = null)
{
    // Debuggers and exceptions read these, and neither runs here. Nor is there storage for each thread.
    private static readonly string[] UnusedFamilies = ["eh_frame", "gcc_except_table", "tdata", "tbss"];

    // Only their names tell, where there are no flags of ELF.
    private static readonly string[] Unused =
    [
        ".debug",
        ".xdata",
        ".pdata",
        ".drectve",
        ".llvm_addrsig",
        ".tls$",
        ".gfids",
        ".giats",
        ".gljmp",
        ".gehcont",
        "__DWARF,",
        "__LD,",
        "__LLVM,",
        "__TEXT,__eh_frame",
        "__TEXT,__gcc_except_tab",
        "__DATA,__thread_",
    ];

    public bool IsLoaded => Flags.Contains('a') && !IsUnused;

    public bool IsCode => Flags.Contains('x');

    public bool IsWritable => Flags.Contains('w') && !IsCode;

    private bool IsUnused =>
        (Name.Split('.') is ["", var family, ..] && UnusedFamilies.Contains(family))
        || (Flags is not ['"', ..] && Array.Exists(Unused, IsNamed));

    /// <param name="operands">Those of .section: the name, and then the flags if the source gives them.</param>
    public static SectionKind Of(string[] operands)
    {
        string name = operands.FirstOrDefault("").Trim('"');
        return operands switch
        {
            [['_', '_', ..], ['_', '_', ..] section, .. var attributes] => OfMachO(name, section, attributes),
            [_, ['"', ..] flags, ..] when !flags.Contains('a') && flags.AsSpan().ContainsAny("bdry") => new(
                name,
                $"a{flags}",
                Linking.Platform.Windows
            ),
            [_, ['"', ..] flags, ..] => new(name, flags),
            _ => new(name, UsualFlags(name)),
        };
    }

    private static SectionKind OfMachO(string segment, string section, string[] attributes)
    {
        bool isCode =
            section == "__text"
            || attributes.Any(attribute => attribute.Contains("_instructions", StringComparison.Ordinal));
        bool isWritable = segment == "__DATA" && section != "__const";
        string name = section == "__text" ? ".text" : $"{segment},{section}";
        return new(name, $"a{(isCode ? "x" : "")}{(isWritable ? "w" : "")}", Linking.Platform.Apple);
    }

    private static string UsualFlags(string name) =>
        name.TrimStart('.').Split('.', '_', '$')[0] switch
        {
            "text" => "ax",
            "data" or "bss" => "aw",
            "note" or "comment" => "",
            _ => "a",
        };

    private bool IsNamed(string start) => Name.StartsWith(start, StringComparison.Ordinal);
}
