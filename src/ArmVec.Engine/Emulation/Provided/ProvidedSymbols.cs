using ArmVec.Linking;
using ArmVec.Semantics;

namespace ArmVec.Emulation;

/// <summary>Puts what is provided beside the modules of some files.</summary>
internal static class ProvidedSymbols
{
    // Only the address of the last is used, to tell the destructors of one library from others.
    private static readonly string[] GuardNames = ["__stack_chk_guard", "__security_cookie", "__dso_handle"];

    /// <summary>
    /// The stack protector's value comes first, since a C library has it in the code that starts a program.
    /// </summary>
    public static ModuleSet With(IEnumerable<ObjectModule> modules) =>
        new([StackGuard(), .. modules], ProvidedFunctions.Has);

    private static ObjectModule StackGuard()
    {
        var module = new ObjectModule("ArmVec") { Library = "ArmVec" };
        var section = new Section(module, ".rodata", isCode: false, isWritable: false);
        section.NeedAlignment(8);
        section.Add((long)ThreadBlock.StackGuard, 8);
        module.Sections.Add(section);
        Array.ForEach(GuardNames, name => module.Add(new(name, section, 0) { IsGlobal = true }));
        return module;
    }
}
