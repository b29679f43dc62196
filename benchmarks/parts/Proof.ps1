# Proofs with the built-in methods, beside z3 on the same questions.

# One sample each, so that the time is the proof's. z3 reads the question that ArmVec writes, as a whole process.
function Measure-Claim([string] $Scratch, [psobject] $Claim) {
    $question = Join-Path $Scratch question.smt2
    $options = @{ Solver = 'None'; Count = 1; WarningAction = 'Ignore' }
    $result = Compare-ArmInstruction $Claim.Reference $Claim.Difference @options -OutFile $question
    if (-not $result.Proved) {
        return [pscustomobject] @{ Proved = $false; Answer = z3 -T:10 $question }
    }

    $prove = { $null = Compare-ArmInstruction $Claim.Reference $Claim.Difference @options }
    $ours, $peer = Measure-Best 3 $prove, { $null = z3 -T:10 $question }
    [pscustomobject] @{ Proved = $true; Ours = $ours; Peer = $peer }
}

function Measure-ClaimSet([string] $Scratch) {
    $claims = Import-Csv -LiteralPath (Join-Path $PSScriptRoot ../../tests/data/claims.csv)
    $times = $claims | ForEach-Object { Measure-Claim $Scratch $_ }
    $settled = @($times | Where-Object Proved)
    $ours, $peer = $settled | Measure-Object Ours, Peer -Sum -Maximum
    $work = "$($settled.Count) of the $($claims.Count) claims in ``tests/data/claims.csv``, together"
    Format-Row $work (Format-Millisecond $ours.Sum) "z3, $(Format-Millisecond $peer.Sum)" ($ours.Sum / $peer.Sum)
    $slowest = Format-Millisecond $ours.Maximum
    $peerSlowest = "z3's slowest, $(Format-Millisecond $peer.Maximum)"
    Format-Row 'The slowest of them' $slowest $peerSlowest ($ours.Maximum / $peer.Maximum) '5 s'
    foreach ($open in $times | Where-Object { -not $_.Proved }) {
        "| A claim that is not settled in 10 s | unproved | z3, $($open.Answer) | | |"
    }
}

function Get-Chain([int] $First) {
    $sum, $factor, $product = $First..($First + 2) | ForEach-Object { "v$_.4s" }
    foreach ($round in 1..25) {
        "sqrdmulh $product, $sum, $factor"
        "add $factor, $factor, $product"
        "mla $sum, $factor, v7.4s"
        "srshr $factor, $factor, #1"
    }
}

function Measure-Reordering([string] $Scratch) {
    $first = Get-Chain 1
    $second = Get-Chain 4
    $interleaved = 0..($first.Count - 1) | ForEach-Object { $second[$_], $first[$_] }
    $question = Join-Path $Scratch question.smt2
    $options = @{ Reference = $first + $second; Difference = $interleaved; OutputRegister = 'v1', 'v2', 'v4', 'v5' }
    if (-not (Compare-ArmInstruction @options -OutFile $question).Proved) {
        throw 'The reordering was not proved.'
    }

    $ours, $peer = Measure-Best 3 { $null = Compare-ArmInstruction @options }, { $null = z3 -T:10 $question }
    $work = '200 instructions against a reordering of them'
    Format-Row $work (Format-Millisecond $ours) "z3, $(Format-Millisecond $peer)" ($ours / $peer) '1 s'
}

function Measure-Proof([string] $Scratch) {
    if (Test-Program z3) {
        Measure-ClaimSet $Scratch
        Measure-Reordering $Scratch
    }
}
