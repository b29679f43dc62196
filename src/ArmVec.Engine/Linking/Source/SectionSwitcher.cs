using ArmVec.Assembly;

namespace ArmVec.Linking;

/// <summary>Follows which section a source is writing to.</summary>
internal sealed class SectionSwitcher
{
    private readonly ObjectModule module;
    private readonly Dictionary<string, Section?> byName = [];
    private readonly Stack<Section?> pushed = [];
    private Section? previous;

    public SectionSwitcher(ObjectModule module)
    {
        this.module = module;
        Current = Named(".text");
    }

    /// <summary>Null in a section that is not loaded, such as debug information.</summary>
    public Section? Current { get; private set; }

    /// <summary>Returns false for a directive of another kind.</summary>
    public bool TrySwitch(string keyword, string[] operands)
    {
        switch (keyword)
        {
            case "text" or "data" or "bss" or "subsection" when operands is not ([] or ["0"]):
                throw new SyntaxFault(
                    0,
                    "ArmVec does not reorder subsections. Give the code a section of its own",
                    ErrorId.UnsupportedInstruction
                );
            case "text" or "data" or "bss" or "rodata":
                Enter(Named($".{keyword}"));
                return true;
            case "const" or "const_data" or "cstring" or "literal4" or "literal8" or "literal16":
                Enter(Named(".rodata"));
                return true;
            case "mod_init_func":
                Enter(Named("__DATA", "__mod_init_func"));
                return true;
            case "seh_handlerdata":
                Enter(null);
                return true;
            case "section":
                Enter(Named(operands));
                return true;
            case "pushsection":
                pushed.Push(Current);
                Enter(Named(operands));
                return true;
            case "popsection":
                Enter(pushed.TryPop(out var outer) ? outer : Current);
                return true;
            case "previous":
                Enter(previous);
                return true;
            default:
                return false;
        }
    }

    /// <param name="operands">The name, and then the flags if the source gives them.</param>
    public Section? Named(params string[] operands)
    {
        var kind = SectionKind.Of(operands);
        module.Platform = kind.Platform ?? module.Platform;
        if (!byName.TryGetValue(kind.Name, out var section))
        {
            section = kind.IsLoaded ? new(module, kind.Name, kind.IsCode, kind.IsWritable) : null;
            byName.Add(kind.Name, section);
            module.Sections.AddRange(section is null ? [] : [section]);
        }

        return section;
    }

    private void Enter(Section? section)
    {
        previous = Current;
        Current = section;
    }
}
