using ArmVec.Execution;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>A program's data once its constructors have run.</summary>
internal sealed class ConstructedData
{
    /// <param name="image">The program.</param>
    /// <param name="earlier">The data of the first segments, whose constructors have run already.</param>
    /// <param name="machine">Gives the vector lengths. Its features and traps are for the function alone.</param>
    /// <param name="progress">Lets the caller stop a long constructor.</param>
    public ConstructedData(Image image, byte[][] earlier, MachineSettings machine, Progress? progress)
    {
        Segments = earlier;
        foreach (ulong constructor in image.Segments.Skip(earlier.Length).SelectMany(segment => segment.Constructors))
        {
            var call = new GuestCall(image, constructor, machine, new(machine.VectorLength), new())
            {
                ProgramData = Segments,
                MaxSteps = Limits.FunctionSteps,
            };
            Run(call, progress);
        }
    }

    /// <inheritdoc cref="GuestCall.ProgramData"/>
    public byte[][] Segments { get; private set; }

    /// <summary>One for each constructor that stopped. Most functions need nothing that those would have set.</summary>
    public List<string> Warnings { get; } = [];

    private void Run(GuestCall call, Progress? progress)
    {
        using var processor = new Processor(call);
        try
        {
            processor.RunToEnd(progress);
        }
        catch (ArmVecException error)
        {
            string name = call.Image.NameAt(call.Entry) ?? call.Image.LocationOf(call.Entry);
            Warnings.Add(
                $"The constructor {name} has stopped, so the rest of what it sets is missing. {error.Message}"
            );
        }

        Segments = processor.Memory.ProgramData;
    }
}
