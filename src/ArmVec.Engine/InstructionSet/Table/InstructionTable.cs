namespace ArmVec.InstructionSet;

/// <summary>Every covered instruction.</summary>
internal static class InstructionTable
{
    public static readonly Row[] Rows =
    [
        .. AdvSimdShiftRows.Create(),
        .. AdvSimdArithmeticRows.Create(),
        .. AdvSimdMultiplyRows.Create(),
        .. AdvSimdMoveRows.Create(),
        .. SveShiftRows.Create(),
        .. SveArithmeticRows.Create(),
        .. SveMultiplyRows.Create(),
        .. SveMoveRows.Create(),
        .. SvePermuteRows.Create(),
        .. SveReductionRows.Create(),
        .. SvePredicateRows.Create(),
        .. PredicateLogicRows.Create(),
        .. CountRows.Create(),
        .. BitRows.Create(),
        .. MultiVectorRows.Create(),
        .. ScalarFloatRows.Create(),
        .. AdvSimdFloatRows.Create(),
        .. SveFloatRows.Create(),
    ];

    public static IEnumerable<Form> Forms => Rows.SelectMany(row => row.Forms);
}
