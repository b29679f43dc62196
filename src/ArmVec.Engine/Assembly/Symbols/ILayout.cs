namespace ArmVec.Assembly;

/// <summary>Where the statements so far have been put, for expressions that need that before the source ends.</summary>
internal interface ILayout
{
    bool IsInCode { get; }

    /// <summary>
    /// A label's section by number and its offset there, or null. The name <c>.</c> is the next byte.
    /// </summary>
    (int Section, long Offset)? Find(string label);
}
