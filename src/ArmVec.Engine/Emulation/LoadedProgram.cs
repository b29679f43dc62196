using System.Collections.Concurrent;
using ArmVec.Execution;
using ArmVec.Linking;

namespace ArmVec.Emulation;

/// <summary>Some files' modules, with all that has been linked, constructed and compiled for their functions.</summary>
internal sealed class LoadedProgram
{
    private readonly ConcurrentDictionary<ObjectSymbol, Processor> idle = [];
    private readonly ConcurrentDictionary<(Image, int, int), ConstructedData> constructed = [];

    public LoadedProgram(IEnumerable<ObjectModule> modules)
    {
        Modules = ProvidedSymbols.With(modules);
        Finder = new(Modules.Modules);
    }

    public ModuleSet Modules { get; }

    public SymbolFinder Finder { get; }

    /// <summary>The data that a first call starts from. A constructor may have asked for the vector length.</summary>
    public ConstructedData DataAtStart(Image image, MachineSettings machine, Progress? progress)
    {
        var key = (image, machine.VectorLength, machine.StreamingVectorLength);
        return constructed.TryGetValue(key, out var known)
            ? known
            : constructed.GetOrAdd(key, new ConstructedData(image, [], machine, progress));
    }

    /// <summary>Starts a call, on the processor of the function's last call if that is free and suits it.</summary>
    public Processor Start(ObjectSymbol function, GuestCall call)
    {
        if (idle.TryRemove(function, out var processor) && processor.Suits(call))
        {
            processor.Start(call);
            return processor;
        }

        processor?.Dispose();
        return new(call);
    }

    public void End(ObjectSymbol function, Processor processor)
    {
        processor.End();
        idle[function] = processor;
    }

    /// <summary>The same function in another reading of the same files; null if the files differ.</summary>
    public ObjectSymbol? Counterpart(ObjectSymbol function, LoadedProgram owner)
    {
        var image = owner.Modules.Link(function);
        bool IsSame(ObjectSymbol own)
        {
            var linked = Modules.Link(own);
            return linked.AddressOf(own) == image.AddressOf(function) && linked.Segments[0].IsSameAs(image.Segments[0]);
        }

        return Array.Find(Finder.Functions(function.PlainName), IsSame);
    }
}
