using ArmVec.Execution;
using ArmVec.InstructionSet;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>Compiles an instruction when it is first reached, which is also when it is refused if it must be.</summary>
internal sealed class StepCompiler(Cpu cpu, GuestMemory memory, GuestCall call)
{
    private readonly Cells cells = new(cpu);

    public Image Image => call.Image;

    /// <summary>The place of the instruction in the program, from 1.</summary>
    public static int NumberOf(ulong address) => (int)((address - Image.Start) / 4) + 1;

    /// <summary>The bits of SVCR that a change of mode sets or clears.</summary>
    public static ulong ModesOf(Instruction instruction) => (instruction.Encoding >> 9) & 3;

    public static ArmVecException Placed(Image image, ulong address, ArmVecException error)
    {
        bool isCovered = Instruction.TryDecode(image.WordAt(address) ?? 0, out var instruction);
        string text = isCovered ? $", '{TextOf(image, address, instruction!)}'" : "";
        return new(error.Id, $"At {image.LocationOf(address)}{text}, the code {error.Message}");
    }

    /// <exception cref="ArmVecException">The word there is no covered instruction.</exception>
    public static Instruction Decode(Image image, ulong address)
    {
        if (image.RefusalAt(address) is { } refusal)
        {
            throw refusal.At(image.PlaceOf(address));
        }

        uint word = image.WordAt(address) ?? 0;
        if (!Instruction.TryDecode(word, out var instruction))
        {
            throw WordRefusal.ByText(word).At(image.PlaceOf(address));
        }

        return instruction;
    }

    /// <summary>A place to stop at is never compiled, so a call with one has steps of its own.</summary>
    public bool Suits(GuestCall other) =>
        other.Image == Image
        && other.Settings.IsSameAs(call.Settings)
        && other.HasState == call.HasState
        && other.Stops.AsSpan().SequenceEqual(call.Stops);

    public CompiledStep Compile(ulong address)
    {
        var instruction = Decode(Image, address);

        try
        {
            return instruction.General is { } general
                ? General(address, instruction, general)
                : Vector(address, instruction);
        }
        catch (ArmVecException problem)
        {
            throw new ArmVecException(problem.Id, $"At {Image.LocationOf(address)}, '{instruction}' {problem.Message}");
        }
    }

    /// <summary>With a name in place of the distance to a label, where there is one.</summary>
    private static string TextOf(Image image, ulong address, Instruction instruction)
    {
        string text = instruction.Text;
        if (instruction.General is not { Row: { IsRelative: true, Effect: BranchEffect or MemoryEffect } } word)
        {
            return text;
        }

        string? name = image.NameAt(address + (ulong)(4 * word.Signed('i')));
        return name is null ? text : text[..text.LastIndexOf('#')] + name;
    }

    private CompiledStep General(ulong address, Instruction instruction, GeneralWord word)
    {
        EnsureAllowed(word.Row.Requirement, word.Row.NeedsFullSetToStream);
        return new(address, instruction, new GeneralCompiler(cpu, cells, memory, word, address).Compile());
    }

    private CompiledStep Vector(ulong address, Instruction instruction)
    {
        var form = instruction.Form;
        var step = new Step(NumberOf(address), instruction) { Names = call.NamesAt(address) };
        EnsureAllowed(form.Row.Requirement, FormTraits.NeedsFullSetToStream(instruction));
        if (cpu.VectorLength < form.SmallestVectorLength)
        {
            throw SequenceFinding.TooShort(step, cpu.VectorLength).Problem;
        }

        if (form.IsModeSwitch)
        {
            bool streaming = call.SwitchesMode ? form.EntersStreaming : cpu.Streaming;

            ulong modes = call.SwitchesMode ? ModesOf(instruction) : 0;
            return new(address, instruction, new Work(() => cpu.Enter(streaming, modes)));
        }

        if (form.IsPrefix)
        {
            EnsurePartner(address, instruction);
        }

        var vector = new VectorStep(cpu, step);
        return new(address, instruction, [.. vector.Stages.Select(stage => new Work(stage))]) { Vector = vector };
    }

    private void EnsureAllowed(Requirement? requirement, bool needsFullSet)
    {
        if (
            call.HasState
            && requirement is not null
            && AccessRules.Refusal(requirement, needsFullSet, cpu.Settings, cpu.Streaming) is { } refusal
        )
        {
            throw refusal;
        }
    }

    /// <summary>A partner that is not covered has its own error when it is reached.</summary>
    private void EnsurePartner(ulong address, Instruction prefix)
    {
        List<Step> pair = [new(1, prefix)];
        if (Image.WordAt(address + 4) is { } word)
        {
            if (!Instruction.TryDecode(word, out var next))
            {
                return;
            }

            if (next.General is not null)
            {
                throw new ArmVecException(
                    ErrorId.UnpredictableSequence,
                    $"is unpredictable, since '{next}' after it cannot be prefixed. To copy a register, use mov."
                );
            }

            pair.Add(new(2, next));
        }

        if (PrefixRules.Check([.. pair], []) is [var finding, ..])
        {
            throw finding.Problem;
        }
    }
}
