namespace ArmVec;

/// <summary>Which MOVPRFX may come before an instruction.</summary>
public enum PrefixKind
{
    /// <summary>None may.</summary>
    None,

    /// <summary>Only the unpredicated one.</summary>
    Unpredicated,

    /// <summary>The unpredicated one, or one with the same predicate and lane size.</summary>
    Any,
}
