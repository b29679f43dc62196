namespace ArmVec.InstructionSet;

/// <summary>NZCV, as the destination of an instruction that writes nothing else. No text names it.</summary>
internal sealed class FlagsOperand()
    : RegisterOperand('d', default, new(OperandKind.General, 1), default, stackPointerAt31: false)
{
    public static readonly FlagsOperand Instance = new();

    public override string Placeholder => "NZCV";

    protected override RegisterName[] InLanesOf(uint word, int laneBytes) => [RegisterName.Nzcv];
}
