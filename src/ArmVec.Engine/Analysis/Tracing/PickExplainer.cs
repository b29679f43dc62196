using ArmVec.InstructionSet;
using ArmVec.Semantics;

namespace ArmVec.Analysis;

/// <summary>Words for a lane that is picked or derived rather than computed.</summary>
internal static class PickExplainer
{
    /// <summary>Null for a lane that has arithmetic to explain.</summary>
    public static string? Explain(LaneResult lane)
    {
        var form = lane.Wiring.Form;
        bool isDerived = lane.Wiring.Inputs[0].Derived is not null;
        if (form.IsLookup)
        {
            return isDerived ? Steered(lane) : LookedUp(lane);
        }

        if (form.Picks)
        {
            return isDerived
                ? $"{Prose.Capitalise(Says(lane, 0))}, so the lane {Takes(lane)}"
                : $"The lane {Takes(lane)}";
        }

        if (form.Shape.WritesOnlyFlags)
        {
            return Explainer.Flags((long)lane.Output.Result).TrimEnd('.');
        }

        return isDerived ? Prose.Capitalise(Says(lane, 0)) + Conclusion(lane) : null;
    }

    /// <summary>Where a later input of an operation comes from, if it is derived.</summary>
    public static string Premise(LaneResult lane)
    {
        int input = Array.FindIndex(lane.Wiring.Inputs, input => input.Derived is not null);
        return input < 0 ? "" : Prose.Capitalise(Says(lane, input));
    }

    private static string Conclusion(LaneResult lane) =>
        lane.Function.ResultBits == 1 ? $", which gives {lane.Output.Result}" : "";

    private static string Says(LaneResult lane, int input)
    {
        var facts = lane.Wiring.Inputs[input].Derived!.Kind.Facts();
        var value = lane.Inputs[input].Value;
        if (!facts.IsTruth)
        {
            return $"{Named(lane, input, facts.Words)} is {value}";
        }

        return Named(lane, input, value.IsZero ? facts.Otherwise! : facts.Words);
    }

    private static string Named(LaneResult lane, int input, string words)
    {
        var sources = lane.Wiring.Inputs[input].Derived!.Sources;
        return FormFormula.Derived(words, sources.Select(source => NameOf(source.Registers[0])), lane.Element);
    }

    private static string NameOf(RegisterName view) => view.Kind == RegisterKind.X ? view.ToString() : view.Bare;

    private static string Takes(LaneResult lane)
    {
        if (lane.Inputs[1].From is not { } from)
        {
            return "is zeroed";
        }

        string value = lane.Text;
        return from == lane.Lane ? $"keeps {value}" : $"takes {value} from {from}";
    }

    private static bool IsInTable(LaneResult lane) => lane.Inputs[1].Input == 1;

    private static string Steered(LaneResult lane)
    {
        var facts = lane.Wiring.Inputs[0].Derived!.Kind.Facts();
        if (!IsInTable(lane))
        {
            return $"{Prose.Capitalise(Named(lane, 0, facts.Missing))}, so the lane {Takes(lane)}";
        }

        string wanted = Named(lane, 0, facts.Words);
        return Invariant($"{Prose.Capitalise(wanted)} is {lane.Inputs[1].From}, which holds {lane.Text}");
    }

    private static string LookedUp(LaneResult lane)
    {
        var index = lane.Inputs[0].Value;
        string value = lane.Text;
        if (IsInTable(lane))
        {
            return $"Index {index} picks {lane.Inputs[1].From}, which holds {value}";
        }

        string effect = lane.Output.Outcome == Outcome.Kept ? $"keeps {value}" : "is zeroed";
        return $"Index {index} is past the table's {lane.Wiring.TableLanes} lanes, so the lane {effect}";
    }
}
