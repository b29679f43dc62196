# Proofs of whole functions, beside z3 on the same terms.

function Measure-FunctionProof {
    if (-not (Test-Program z3) -or -not (Test-Program aarch64-linux-gnu-gcc)) {
        return
    }

    $source = Join-Path $PSScriptRoot ../../tests/data/pairs.c
    $functions = Get-ArmFunction $source -Compiler aarch64-linux-gnu-gcc | Group-Object { $_.Name.Split('_')[0] }
    $arguments = (New-ArmInput Byte 16), (New-ArmInput Byte 64), (New-ArmInput Byte 64)
    foreach ($pair in $functions) {
        $question = @{ Reference = $pair.Group[0]; Difference = $pair.Group[1]; ArgumentList = $arguments }
        $result = Compare-ArmFunction @question -Solver None
        if (-not ($result.Proved -and $result.Equivalent)) {
            throw "$($pair.Name) was not proved."
        }

        $prove = { $null = Compare-ArmFunction @question -Solver None }
        $ask = { $null = Compare-ArmFunction @question -Solver z3 -TimeoutSeconds 10 -WarningAction Ignore }
        $ours, $peer = Measure-Best 1 $prove, $ask
        $work = "$($pair.Name) in C against its intrinsics"
        Format-Row $work (Format-Millisecond $ours) "with z3, $(Format-Millisecond $peer)" ($ours / $peer) '15 s'
    }
}
