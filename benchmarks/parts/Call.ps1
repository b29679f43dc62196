# One call beside a cmdlet that does nothing, and the first one beside a PowerShell that only starts.

function Measure-WarmCall {
    $calls = 50000
    $text = 'sqrshl v0.4s, v1.4s, v2.4s'
    $values = @{ v1 = 5, -5, 0x40000000, 7; v2 = -1, -1, 1, 2 }
    $runOurs = { for ($i = 0; $i -lt $calls; $i++) { $null = Invoke-ArmInstruction $text $values } }
    $runNothing = { for ($i = 0; $i -lt $calls; $i++) { $null = Invoke-Nothing $text $values } }
    $call, $nothing = Measure-Best 8 $runOurs, $runNothing

    $ours = '{0:0.0} us' -f ($call / $calls * 1e6)
    $peer = 'a cmdlet that does nothing, {0:0.0} us' -f ($nothing / $calls * 1e6)
    Format-Row 'A warm Invoke-ArmInstruction' $ours $peer ($call / $nothing) 'at most 2'
}

function Measure-WarmFunction {
    $calls = 20000
    $code = 'clip: ldr q0, [x1]; sqxtun v0.8b, v0.8h; str d0, [x0]; ret'
    $function = Get-ArmFunction -Instruction $code clip
    $arguments = [byte[]]::new(8), [int16[]] (251..258)
    $values = @{ v1 = 251..258 }
    $runCall = { for ($i = 0; $i -lt $calls; $i++) { $null = Invoke-ArmFunction $function $arguments } }
    $runOne = { for ($i = 0; $i -lt $calls; $i++) { $null = Invoke-ArmInstruction 'sqxtun v0.8b, v1.8h' $values } }
    $call, $one = Measure-Best 8 $runCall, $runOne

    $ours = '{0:0.0} us' -f ($call / $calls * 1e6)
    $peer = 'a warm Invoke-ArmInstruction, {0:0.0} us' -f ($one / $calls * 1e6)
    Format-Row 'A warm Invoke-ArmFunction of a short function object' $ours $peer ($call / $one) 'at most 4'
}

function Measure-FirstCall([string] $Manifest) {
    $import = "Import-Module '$Manifest'"
    $call = "Invoke-ArmInstruction 'sqrshl v0.4s, v1.4s, v2.4s' @{ v1 = 5, -5, 0x40000000, 7; v2 = -1, -1, 1, 2 }"
    $getResult = { Invoke-PowerShell '-NoProfile', '-Command', "$import; ($call).Hex" }
    $drawView = { Invoke-PowerShell '-NoProfile', '-Command', "$import; $call" }
    $onlyStart = { Invoke-PowerShell '-NoProfile', '-Command', '1' }
    $result, $view, $bare = Measure-Best 15 $getResult, $drawView, $onlyStart

    $peer = Format-Millisecond $bare
    $named = "``pwsh -NoProfile -Command 1``, $peer"
    Format-Row 'Start, import, first result' (Format-Millisecond $result) $named ($result / $bare) 'at most 1.5'
    Format-Row 'The same, drawing its view' (Format-Millisecond $view) $peer ($view / $bare) 'at most 1.5'
}

function Measure-ClipSource {
    $fir = Get-ArmFunction (Join-Path $PSScriptRoot ../../examples/fir.s)
    $samples = [int16[]] (@(100) * 120008)
    $samples[119990] = 400
    $taps = [int16[]] (-1, 4, -11, 40, 40, -11, 4, -1)
    $call = Invoke-ArmFunction $fir ([byte[]]::new(120000)), $samples, $taps, 120000
    $findSources = { $null = ($call | Get-SaturationReport -Detailed).Sources }
    $countLanes = { $null = $call | Get-SaturationReport }
    $sources, $counts = Measure-Best 3 $findSources, $countLanes

    $peer = "the report by line, $(Format-Millisecond $counts)"
    $work = 'The sources of one clip in 120,000 samples'
    Format-Row $work (Format-Millisecond $sources) $peer ($sources / $counts) '1 s'
}

function Measure-Call([string] $Manifest) {
    Measure-WarmCall
    Measure-WarmFunction
    Measure-ClipSource
    Measure-FirstCall $Manifest
}
