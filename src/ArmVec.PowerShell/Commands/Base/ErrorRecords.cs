namespace ArmVec.PowerShell;

/// <summary>Gives the errors that users can mend their PowerShell IDs and categories.</summary>
internal static class ErrorRecords
{
    public static bool IsUserError(Exception error) =>
        error is ArmVecException or IOException or UnauthorizedAccessException or InvalidDataException;

    public static ErrorRecord For(Exception error, object? target)
    {
        if (error is ArmVecException known)
        {
            return new(known, known.Id.ToString(), CategoryOf(known.Id), target);
        }

        if (error is FileNotFoundException)
        {
            return new(error, "PathNotFound", ErrorCategory.ObjectNotFound, target);
        }

        string message = $"{error.Message} Check the path, its permissions and the free space; no file was changed.";
        return new(error, "FileError", ErrorCategory.OpenError, target) { ErrorDetails = new(message) };
    }

    private static ErrorCategory CategoryOf(ErrorId id) =>
        id switch
        {
            ErrorId.InvalidAssembly => ErrorCategory.SyntaxError,
            ErrorId.UnsupportedInstruction or ErrorId.FeatureNotImplemented => ErrorCategory.NotImplemented,
            ErrorId.UndefinedEncoding or ErrorId.InvalidTable => ErrorCategory.InvalidData,
            ErrorId.UnpredictableSequence or ErrorId.InstructionTrapped => ErrorCategory.InvalidOperation,
            ErrorId.MemoryFault => ErrorCategory.InvalidOperation,
            ErrorId.AssertionFailed => ErrorCategory.InvalidResult,
            ErrorId.UnknownSymbol => ErrorCategory.ObjectNotFound,
            ErrorId.LimitExceeded => ErrorCategory.LimitsExceeded,
            ErrorId.InvalidValue or ErrorId.MissingRegister or ErrorId.VectorLengthMismatch =>
                ErrorCategory.InvalidArgument,
        };
}
