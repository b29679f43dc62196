namespace ArmVec.Assembly;

/// <summary>An instruction word, read by bit positions.</summary>
internal readonly record struct WordFields(uint Word)
{
    public int TopByte => Bits(31, 24);

    /// <summary>Rd or Rt, which nearly every instruction has in its lowest bits.</summary>
    public int Destination => Bits(4, 0);

    public int Bits(int high, int low) => (int)(Word >> low) & ((1 << (high - low + 1)) - 1);

    public bool IsSet(int bit) => Bits(bit, bit) == 1;
}
