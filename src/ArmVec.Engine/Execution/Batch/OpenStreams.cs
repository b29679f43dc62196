using System.Runtime.InteropServices;
using ArmVec.Samples;

namespace ArmVec.Execution;

/// <summary>The arrays that are pinned and the files that are open while a batch runs.</summary>
internal sealed class OpenStreams : IDisposable
{
    private readonly List<GCHandle> pins = [];
    private readonly List<IDisposable> files = [];

    public unsafe LaneStream Pin(Array array)
    {
        var pin = GCHandle.Alloc(array, GCHandleType.Pinned);
        pins.Add(pin);
        return new((void*)pin.AddrOfPinnedObject(), array.Length);
    }

    public LaneStream Keep(SampleReader reader)
    {
        files.Add(reader);
        return new(reader.Handle, reader.Count) { Samples = reader };
    }

    public void Dispose()
    {
        pins.ForEach(pin => pin.Free());
        files.ForEach(file => file.Dispose());
    }
}
