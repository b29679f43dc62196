using ArmVec.InstructionSet;
using ArmVec.Registers;
using ArmVec.Source;
using static ArmVec.Tests.Machines;

namespace ArmVec.Tests;

public class EncodingTests
{
    [Theory]
    [InlineData("core-encodings")]
    [InlineData("shift-encodings")]
    [InlineData("arith-encodings")]
    [InlineData("rest-encodings")]
    [InlineData("float-encodings")]
    public void Recorded_words_and_texts_convert_both_ways(string table) => Assert.All(Reference.Rows(table), row =>
        {
            Assert.Equal(row["Text"], Instruction.Decode(Reference.Word(row["Encoding"])).Text);
            Assert.Equal(row["Encoding"], Instruction.Parse(row["Text"]).Hex);
        });

    [Fact]
    public void No_undefined_word_decodes() =>
        Assert.DoesNotContain(Reference.Rows("undefined"), row =>
            Instruction.TryDecode(Reference.Word(row["Encoding"]), out _)
        );

    // The recorded forms of ADR with a shift lack their closing bracket.
    [Fact]
    public void The_catalogue_has_exactly_the_recorded_forms() =>
        Assert.Equal(
            Reference
                .Rows("forms")
                .Concat(Reference.Rows("float-forms"))
                .Select(row => row["Form"].TrimEnd(']'))
                .Order(StringComparer.Ordinal),
            Catalogue
                .Forms.Select(form => Catalogue.ShapeOf(form.Sample.Text).TrimEnd(']'))
                .Order(StringComparer.Ordinal)
        );

    [Theory]
    [InlineData("encodings")]
    [InlineData("results")]
    public void Every_form_has_a_recorded_row(string kind)
    {
        var tables = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "data"), $"*-{kind}.csv.gz");
        var words = tables.SelectMany(Reference.RowsAt).SelectMany(row => row["Encoding"].Split(' '));
        var vector = words.Select(word => Instruction.Decode(Reference.Word(word))).Where(one => one.General is null);
        var recorded = vector.Select(instruction => instruction.Form).ToHashSet();
        Sources.AssertNone(
            Catalogue.Forms.Where(form => !recorded.Contains(form.Sample.Form)).Select(form => form.Syntax)
        );
    }

    [Fact]
    public void Every_catalogue_entry_has_its_own_syntax_and_an_example_that_runs()
    {
        Assert.Distinct(Catalogue.Forms.Select(form => form.Syntax));
        Assert.All(Catalogue.Forms, form =>
        {
            var sequence = SequenceText.Parse(form.Example);
            Assert.Equal(form.Sample.Text, sequence.Steps[0].Instruction.Text);
            Assert.Empty(sequence.PrefixFindings);
            Assert.Matches("^B?[A-Z][a-z]+", form.Summary);
            Assert.Contains(" = ", form.Formula);
        });
    }

    [Fact]
    public void No_two_forms_overlap()
    {
        static bool Overlap(Form a, Form b) => ((a.Value ^ b.Value) & a.Mask & b.Mask) == 0;

        var forms = InstructionTable.Forms.ToArray();
        var overlaps = new List<string>();
        foreach (var (i, form) in forms.Index())
        {
            var earlier = forms.Take(i).Where(other => Overlap(form, other));
            overlaps.AddRange(earlier.Select(other => $"{form.Spellings[0].Syntax} / {other.Spellings[0].Syntax}"));
        }

        Assert.Empty(overlaps);
    }

    [Fact]
    public void Named_fields_cover_every_bit_that_a_row_leaves_open()
    {
        static uint MaskOf(InstructionField field) =>
            (uint)LaneBits.Mask(field.HighBit - field.LowBit + 1) << field.LowBit;
        static uint NamedBits(Instruction sample) => sample.Fields.Aggregate(0u, (mask, field) => mask | MaskOf(field));

        Assert.All(Catalogue.Forms, form => Assert.Equal(~form.Form.Row.Mask, NamedBits(form.Sample)));
    }

    [Theory]
    [InlineData(0xc178dc80, "tsize=1 imm5=24 Zn=1 Zd=0", "z4 z5 z6 z7", "z0")]
    [InlineData(0x453c2c20, "tszh=0 tszl=3 imm3=4 Zn=1 Zd=0", "z0 z1", "z0")]
    [InlineData(0x44898041, "size=2 Pg=0 Zm=2 Zdn=1", "p0 z1 z2", "z1")]
    [InlineData(0x0f3f8c32, "Q=0 immh=7 immb=7 Rn=1 Rd=18", "v1", "v18")]
    [InlineData(0x252b0ec6, "size=0 Rm=11 Rn=22 Pd=6", "x22 x11", "p6 nzcv")]
    public void An_instruction_names_its_fields_and_registers(uint word, string fields, string reads, string writes)
    {
        var instruction = Instruction.Decode(word);
        Assert.Equal(
            (fields, reads, writes),
            (instruction.Fields.ToString(), instruction.Reads.ToString(), instruction.Writes.ToString())
        );
    }

    [Theory]
    [InlineData(0x0f449c04, "immh = 1000")]
    [InlineData(0x0ee25c20, "Q = 0 (bit 30) with size = 11")]
    [InlineData(0x2ee13820, "size = 11")]
    [InlineData(0x45202c20, "tszh = 0 (bit 22) with tszl = 00")]
    [InlineData(0xc138dc80, "tsize = 00")]
    [InlineData(0x2520e000, "sh = 1")]
    public void A_reserved_field_is_named(uint word, string field) =>
        Assert.Contains(field, Refused(ErrorId.UndefinedEncoding, () => Instruction.Decode(word)).Message);

    [Theory]
    [InlineData(0xd4000001)] // svc #0
    [InlineData(0x05218000)] // compact z0.b, p0, z0.b
    [InlineData(0x64a2e420)] // fmmla z0.s, z1.s, z2.s
    public void A_real_instruction_is_unsupported_and_never_undefined(uint word) =>
        Refused(ErrorId.UnsupportedInstruction, () => Instruction.Decode(word));
}
