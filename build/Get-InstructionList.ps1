# Returns the text of docs/instructions.md. The module must be loaded.
$forms = Get-ArmInstruction
$families = [ordered] @{}
foreach ($form in $forms) {
    $families["$($form.Mnemonic) $($form.Feature) $($form.Summary)"] += , $form
}

[string[]] $keys = $families.Keys
[Array]::Sort($keys, [StringComparer]::Ordinal)
$rows = foreach ($key in $keys) {
    $first = $families[$key][0]
    "| ``$($first.Syntax -replace '\|', '\|')`` | $($first.Summary) | $($first.Feature) | $($families[$key].Count) |"
}

$count = $forms.Count.ToString('N0', [cultureinfo]::InvariantCulture)
@"
# Instructions

ArmVec covers $count forms. A form is a mnemonic with one operand shape and lane size; each line shows the first of
its forms. ``Get-ArmInstruction`` gives them all, with formulas and bit patterns. ``smstart`` and ``smstop`` run too.

``./build.ps1 Docs`` generates this page from the instruction table.

| First form | What it does | Feature | Forms |
|---|---|---|--:|
$($rows -join "`n")

"@
