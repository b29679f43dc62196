namespace ArmVec.Symbolic;

/// <summary>
/// Whether any of some lanes can differ, as a question in SMT-LIB. Each term is a bit vector in two's complement, just
/// wide enough for its bounds or for the bits that are used.
/// </summary>
internal sealed class SmtScript
{
    // Holds any lane, with either sign.
    private const int LaneWidth = 65;

    private readonly StringBuilder text = new();
    private readonly Cone cone;
    private readonly int[] widths;

    public SmtScript(IReadOnlyList<LanePair> lanes, IEnumerable<string> comments)
    {
        Term[] roots = LanePair.TermsOf(lanes);
        cone = new(roots);
        widths = BitDemand.Of(cone, roots);
        text.AppendJoin("", comments.Select(comment => $"; {comment}\n"));
        var floats = cone.Terms.Where(term => term.Kind == TermKind.Float).DistinctBy(FunctionName).ToList();
        text.Append(
            CultureInfo.InvariantCulture,
            $"(set-option :produce-models true)\n(set-logic {(floats is [] ? "QF_BV" : "QF_UFBV")})\n"
        );
        floats.ForEach(DeclareFunction);
        foreach (var term in cone.Terms.Where(term => !term.IsConstant))
        {
            Define(term);
        }

        text.Append("(assert (or false false");
        text.AppendJoin("", lanes.Select(lane => $"\n  {Compare("distinct", lane.Reference, lane.Difference)}"));
        text.Append("))\n(check-sat)\n");
    }

    public string Text => text.ToString();

    public Term[] Inputs => cone.Leaves;

    public static string NameOf(Term input) => input.Lane.ToString();

    private static string Literal(BigInteger value, int bits) =>
        Invariant($"(_ bv{Interval.OfBits(bits, signed: false).Fold(value)} {bits})");

    private static string Resize(string word, int bits, int wanted, bool signed = true)
    {
        if (wanted == bits)
        {
            return word;
        }

        string extension = signed ? "sign_extend" : "zero_extend";
        return wanted < bits ? $"((_ extract {wanted - 1} 0) {word})" : $"((_ {extension} {wanted - bits}) {word})";
    }

    private static string FunctionName(Term term) => Invariant($"float{term.Number}_{term.Operands.Length}");

    private static int WidthFor(Term a, Term b) => Math.Max(a.Bounds.Width, b.Bounds.Width);

    private int WidthOf(Term term) => widths[cone.PlaceOf(term)];

    private string Word(Term term, int bits) =>
        term.IsConstant ? Literal(term.Number, bits) : Resize($"t{cone.PlaceOf(term)}", WidthOf(term), bits);

    private string Apply(string function, Term a, Term b, int bits) => $"({function} {Word(a, bits)} {Word(b, bits)})";

    private string Compare(string relation, Term a, Term b) => Apply(relation, a, b, WidthFor(a, b));

    private void Define(Term term)
    {
        int bits = WidthOf(term);
        if (term.Kind == TermKind.Input)
        {
            Declare(term);
        }

        string name = Word(term, bits);
        text.Append(CultureInfo.InvariantCulture, $"(define-fun {name} () (_ BitVec {bits}) {Value(term, bits)})\n");
    }

    /// <summary>Nothing is said of it but that equal operands give equal results.</summary>
    private void DeclareFunction(Term term)
    {
        string operands = string.Join(' ', term.Operands.Select(_ => Invariant($"(_ BitVec {LaneWidth})")));
        text.Append(
            CultureInfo.InvariantCulture,
            $"(declare-fun {FunctionName(term)} ({operands}) (_ BitVec {LaneWidth}))\n"
        );
    }

    private string Call(Term term, int bits)
    {
        string operands = string.Join(' ', term.Operands.Select(operand => Word(operand, LaneWidth)));
        return Resize($"({FunctionName(term)} {operands})", LaneWidth, bits);
    }

    private void Declare(Term input)
    {
        string name = NameOf(input);
        int bits = input.Lane.View.LaneBits;
        var bounds = input.Bounds;
        text.Append(CultureInfo.InvariantCulture, $"(declare-const {name} (_ BitVec {bits}))\n");
        if (bounds != Interval.OfBits(bits, signed: !bounds.IsNatural))
        {
            string atMost = bounds.IsNatural ? "bvule" : "bvsle";
            string aboveMinimum = $"({atMost} {Literal(bounds.Minimum, bits)} {name})";
            string belowMaximum = $"({atMost} {name} {Literal(bounds.Maximum, bits)})";
            text.Append(CultureInfo.InvariantCulture, $"(assert (and {aboveMinimum} {belowMaximum}))\n");
        }
    }

    private string Value(Term term, int bits)
    {
        Term a = term.Operands.ElementAtOrDefault(0) ?? 0;
        Term b = term.Operands.ElementAtOrDefault(1) ?? 0;
        string Choose(string condition, Term ifTrue, Term ifFalse) => Apply($"ite {condition}", ifTrue, ifFalse, bits);

        return term.Kind switch
        {
            TermKind.Constant => Literal(term.Number, bits),
            TermKind.Input => Resize(NameOf(term), term.Lane.View.LaneBits, bits, signed: !term.Bounds.IsNatural),
            TermKind.Sum => Sum(term, bits),
            TermKind.Product => Apply("bvmul", a, b, bits),
            TermKind.Quotient => $"(ite {Compare("=", b, 0)} {Literal(0, bits)} {Whole("bvsdiv", a, b, bits)})",
            TermKind.And => Apply("bvand", a, b, bits),
            TermKind.Or => Apply("bvor", a, b, bits),
            TermKind.Xor => Apply("bvxor", a, b, bits),
            TermKind.ShiftLeft => Whole("bvshl", a, b, bits),
            TermKind.ShiftRight => Whole("bvashr", a, b, bits),
            TermKind.Unsigned => Resize(Word(a, (int)term.Number), (int)term.Number, bits, signed: false),
            TermKind.Signed => Resize(Word(a, (int)term.Number), (int)term.Number, bits),
            TermKind.Minimum => Choose(Compare("bvslt", a, b), a, b),
            TermKind.Maximum => Choose(Compare("bvslt", a, b), b, a),
            TermKind.IsNegative => Choose(Compare("bvslt", a, 0), 1, 0),
            TermKind.IsZero => Choose(Compare("=", a, 0), 1, 0),
            TermKind.Select => Choose(Compare("=", a, 0), term.Operands[2], b),
            TermKind.Bounded => Word(a, bits),
            TermKind.Float => Call(term, bits),
        };
    }

    /// <summary>For a function that needs the whole of its operands, and a bit to spare for a quotient.</summary>
    private string Whole(string function, Term a, Term b, int bits)
    {
        int wide = Math.Max(bits, Math.Max(WidthOf(a), WidthOf(b)) + 1);
        return Resize(Apply(function, a, b, wide), wide, bits);
    }

    private string Sum(Term term, int bits)
    {
        string sum = Literal(term.Number, bits);
        foreach (var (operand, factor) in term.Operands.Zip(term.Factors))
        {
            var size = BigInteger.Abs(factor);
            string multiple = size.IsOne ? Word(operand, bits) : Apply("bvmul", Term.Of(size), operand, bits);
            sum = $"({(factor.Sign < 0 ? "bvsub" : "bvadd")} {sum} {multiple})";
        }

        return sum;
    }
}
