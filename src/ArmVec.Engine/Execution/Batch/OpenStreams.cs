using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace ArmVec.Execution;

/// <summary>The arrays that are pinned and the files that are open while a batch runs.</summary>
internal sealed class OpenStreams : IDisposable
{
    private readonly List<GCHandle> pins = [];
    private readonly List<SafeFileHandle> files = [];

    public unsafe LaneStream Pin(Array array)
    {
        var pin = GCHandle.Alloc(array, GCHandleType.Pinned);
        pins.Add(pin);
        return new((void*)pin.AddrOfPinnedObject(), array.Length);
    }

    public SafeFileHandle Open(string path)
    {
        var file = File.OpenHandle(path, share: FileShare.Read | FileShare.Delete, options: FileOptions.SequentialScan);
        files.Add(file);
        return file;
    }

    public void Dispose()
    {
        pins.ForEach(pin => pin.Free());
        files.ForEach(file => file.Dispose());
    }
}
