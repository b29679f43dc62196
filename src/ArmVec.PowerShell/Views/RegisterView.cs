namespace ArmVec.PowerShell;

/// <summary>A register as a grid of lanes, with a star on those that saturated.</summary>
internal static class RegisterView
{
    private const int Margin = 6;
    private const int MostColumns = 16;

    public static IEnumerable<string> Lines(Register register, Palette palette)
    {
        var view = register.View;
        string[] notes =
        [
            view.Kind switch
            {
                RegisterKind.Nzcv => string.Join(
                    ' ',
                    "NZCV".Select((flag, i) => $"{flag}={(register.Content.Raw(0) >> (3 - i)) & 1}")
                ),
                RegisterKind.P =>
                    $"{register.Unsigned.Count(lane => lane != 0)} of {register.Content.LaneCount} lanes true",
                _ => $"{register.Content.LaneCount} x {register.ElementType}",
            },
            view.IsScalable ? $"{register.VectorLength} bits" : "",
            register.SaturatedLanes.Count > 0 ? palette.Alert($"{register.SaturatedLanes.Count} saturated (*)") : "",
            register.QC ? palette.Alert("QC set") : "",
        ];
        yield return $"{palette.Accent(view.ToString())}  {string.Join(", ", notes.Where(note => note.Length > 0))}";
        if (view.Kind == RegisterKind.Nzcv)
        {
            yield break;
        }

        string[] values = LaneFormat.Format(register.Content, null);
        int cell = Math.Max(values.Length > 8 ? 3 : 2, values.Max(value => value.Length)) + 2;
        int columns = Math.Min(
            Math.Min(values.Length, MostColumns),
            1 << BitOperations.Log2((uint)((TextLayout.Width - Margin) / cell))
        );
        bool oneRow = columns == values.Length;
        yield return palette.Faint(
            "lane".PadLeft(Margin)
                + string.Concat(
                        Enumerable.Range(0, columns).Select(column => $"{(oneRow ? "" : "+")}{column} ".PadLeft(cell))
                    )
                    .TrimEnd()
        );
        for (int first = 0; first < values.Length; first += columns)
        {
            yield return palette.Faint((oneRow ? "" : $"{first}:").PadLeft(Margin))
                + string.Concat(
                    Enumerable
                        .Range(first, columns)
                        .Select(lane =>
                            register.SaturatedLanes.Contains(lane)
                                ? palette.Alert($"{values[lane]}*".PadLeft(cell))
                                : $"{values[lane]} ".PadLeft(cell)
                        )
                );
        }
    }
}
