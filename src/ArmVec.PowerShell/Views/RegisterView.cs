using ArmVec.Registers;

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
            register.IsVariable ? "" : register.Variable ?? "",
            Summary(register),
            view.IsScalable ? $"{register.VectorLength} bits" : "",
            register.SaturatedLanes.Count > 0 ? palette.Alert($"{register.SaturatedLanes.Count} saturated (*)") : "",
            register.QC ? palette.Alert("QC set") : "",
            register.Exceptions == 0 ? "" : $"{register.Exceptions}",
        ];
        string name = register.IsVariable ? register.Variable! : view.ToString();
        string heading = $"{palette.Accent(name)}  {Prose.Join(", ", notes)}";
        return view.Kind == RegisterKind.Nzcv ? [heading] : [heading, .. Grid(register, palette)];
    }

    private static string Summary(Register register)
    {
        var content = register.Content;
        if (register.View.Slot == Slot.Fpcr && register.Name is not null)
        {
            return $"{new FloatControl(content.Raw(0))}";
        }

        return register.View.Kind switch
        {
            RegisterKind.Nzcv => string.Join(
                ' ',
                "NZCV".Select((flag, i) => $"{flag}={(content.Raw(0) >> (3 - i)) & 1}")
            ),
            RegisterKind.P => $"{register.Unsigned.Count(lane => lane != 0)} of {content.LaneCount} lanes true",
            RegisterKind.Z or RegisterKind.V or RegisterKind.X => $"{content.LaneCount} x {register.ElementType}",
        };
    }

    private static IEnumerable<string> Grid(Register register, Palette palette)
    {
        string[] values = LaneFormat.Format(register.Content, null);
        int widestHeading = values.Length > 8 ? 3 : 2;
        int width = Math.Max(widestHeading, values.Max(value => value.Length)) + 2;
        int fitting = 1 << BitOperations.Log2((uint)((TextLayout.Width - Margin) / width));
        int columns = Math.Min(values.Length, Math.Min(MostColumns, fitting));
        bool isOneRow = columns == values.Length;
        string Cell(int lane) =>
            register.SaturatedLanes.Contains(lane)
                ? palette.Alert($"{values[lane]}*".PadLeft(width))
                : $"{values[lane]} ".PadLeft(width);

        string sign = isOneRow ? "" : "+";
        var headings = Enumerable.Range(0, columns).Select(column => $"{sign}{column} ".PadLeft(width));
        yield return palette.Faint("lane".PadLeft(Margin) + string.Concat(headings).TrimEnd());
        for (int first = 0; first < values.Length; first += columns)
        {
            string label = isOneRow ? "" : $"{first}:";
            var cells = Enumerable.Range(first, columns).Select(Cell);
            yield return palette.Faint(label.PadLeft(Margin)) + string.Concat(cells);
        }
    }
}
