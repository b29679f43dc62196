using System.Text.RegularExpressions;
using ArmVec.Assembly;
using ArmVec.Registers;

namespace ArmVec.CFrontEnd;

/// <summary>Turns C <c>asm</c> statements into lines of assembly, and passes every other line on as it is.</summary>
internal sealed partial class InlineAssembly(MacroProcessor next, VariableRegisters variables, SourceOutput output)
{
    private readonly AsmPromises promises = new();
    private AsmStatement? open;
    private int statements;
    private (string Line, TextOrigin Origin)? assignment;

    public bool IsOpen => open is not null;

    /// <summary>Some statement has started with <c>asm</c>.</summary>
    public bool HasKeyword { get; private set; }

    public void ReadLine(ReadOnlySpan<char> line, TextOrigin origin)
    {
        if (open?.GoesOnWith(line) == false)
        {
            Flush();
        }

        bool followsStatement = false;
        while (open is not null || Starts(line))
        {
            HasKeyword |= open is null && line.TrimStart()[0] != '"';
            open ??= new(origin);
            int taken = open.Read(line.ToString(), origin);
            if (!open.IsClosed)
            {
                return;
            }

            Flush();
            var rest = line[taken..].TrimStart("; ");
            origin = origin.Skip(line.Length - rest.Length);
            line = rest;
            followsStatement = true;
        }

        if (
            assignment is null
            && line.Contains('=')
            && Assignment().IsMatch(line)
            && (followsStatement || line.Contains(';'))
        )
        {
            assignment = (line.ToString(), origin);
        }

        next.ReadLine(line, origin);
    }

    /// <summary>The operands come last, so nothing of a statement can be read before it has ended.</summary>
    public void Flush()
    {
        if (open is not { } statement)
        {
            return;
        }

        open = null;
        if (statement.Error is { } error)
        {
            var (fault, line, origin) = error;
            output.Refuse(fault, line, origin);
            return;
        }

        try
        {
            Assemble(statement);
        }
        catch (SyntaxFault listFault)
        {
            output.Refuse(
                statement.Origin.Place,
                listFault.Id,
                $"in the asm statement that starts here, {listFault.Message}."
            );
        }
    }

    /// <summary>An assignment of C reads as one to a symbol of the assembler, and would be dropped.</summary>
    public void Finish()
    {
        if (HasKeyword && assignment is { } found)
        {
            string problem =
                "this is C beside an asm statement, which is not run. Write it as assembly, "
                + $"or compile the function and run it with {Vocabulary.Current.Function}";
            output.Refuse(new(0, problem), found.Line, found.Origin);
        }

        assignment = null;
    }

    [GeneratedRegex(@"^\s*[\w.]+\s*=")]
    private static partial Regex Assignment();

    private static bool Starts(ReadOnlySpan<char> line)
    {
        var scanner = new Scanner(line);
        return scanner.Peek() switch
        {
            '"' => !ToolSyntax.StartsWithQuotedLabel(line),
            'a' or '_' => AsmStatement.IsKeyword(scanner.Word()) && scanner.Peek() != ':',
            _ => false,
        };
    }

    private void Assemble(AsmStatement statement)
    {
        var lines = statement.Text.Finish();
        string[] texts = [.. lines.Select(line => line.Text)];
        var operands =
            statement.Lists.Count == 0 ? AsmTemplate.InferOperands(texts) : AsmLists.Operands(statement.Lists);
        string[] keys = [.. AsmTemplate.Used(texts)];

        // One that the text does not use may be there only to tell the compiler of memory or flags.
        bool NeedsRegister(AsmOperand operand) =>
            keys.Any(key => AsmTemplate.IsKeyOf(key, operand))
                ? operand.Class != OperandClass.Constant
                : !operand.Constraint.Contains('@')
                    && operand.Class is not (OperandClass.Constant or OperandClass.Memory);

        HashSet<int> reserved = [.. AsmLists.Clobbered(statement.Lists), .. texts.SelectMany(OtherWrites.Mentioned)];
        operands = operands.ConvertAll(operand => Extended(operand, reserved, statement.Origin));
        variables.Caveats.AddRange(AsmHazards.Of(texts, operands));
        var registers = variables.Allocate(operands.FindAll(NeedsRegister), reserved);
        statements++;
        string[] filled =
        [
            .. lines.Select(line =>
                ReadFilled(line.Text, line.Origin, () => AsmTemplate.Fill(line.Text, operands, registers, statements))
            ),
        ];
        if (statement.Lists.Count > 0)
        {
            var slots = registers.ToDictionary(entry => entry.Key, entry => Slot.Of(entry.Key.Kind, entry.Value));
            variables.Caveats.AddRange(promises.Broken(texts, filled, slots, [.. AsmLists.Clobbered(statement.Lists)]));
        }

        foreach (var flag in operands.Where(operand => operand.Condition is not null))
        {
            var output = flag with { Constraint = "=r" };
            int number = variables.Allocate([output], [])[output];
            next.ReadLine($"cset w{number}, {flag.Condition}", statement.Origin with { Offset = TextOrigin.NoColumn });
        }
    }

    /// <summary>
    /// A cast that narrows a variable and widens it again takes an instruction, as it does from a compiler.
    /// </summary>
    private AsmOperand Extended(AsmOperand operand, HashSet<int> reserved, TextOrigin origin)
    {
        if (operand.Narrowings is not [_, ..] narrowings)
        {
            return operand;
        }

        var source = new AsmOperand(-1, null, "r", operand.Uncast);
        var result = new AsmOperand(-1, null, "=r", $"extended_{source.Variable}_{operand.Number}");
        var registers = variables.Allocate([result, source], reserved);
        foreach (var (index, type) in narrowings.Index())
        {
            int from = registers[index == 0 ? source : result];
            string line = Invariant(
                $"{(type.IsSigned ? 's' : 'u')}bfx x{registers[result]}, x{from}, #0, #{type.Bits}"
            );
            next.ReadLine(line, origin with { Offset = TextOrigin.NoColumn });
        }

        return operand with
        {
            Expression = result.Expression,
        };
    }

    /// <summary>Returns the line as it was read, which is empty if it was refused.</summary>
    private string ReadFilled(string text, TextOrigin origin, Func<string> fill)
    {
        try
        {
            string filled = fill();
            next.ReadLine(filled, filled == text ? origin : origin with { Offset = TextOrigin.NoColumn });
            return filled;
        }
        catch (SyntaxFault fault)
        {
            output.Refuse(fault, text, origin);
            return "";
        }
    }
}
