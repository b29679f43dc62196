# A million words decoded beside llvm-mc, and assembled beside GNU as, from plain lines and from macros.

function Write-MacroSource([string] $Path, [int] $Calls) {
    $lines = foreach ($call in 1..$Calls) {
        $registers = "v$(1 + $call % 7), v$(8 + $call % 5), v$(13 + $call % 6), v$(19 + $call % 9)"
        "kernel f$call, $registers, depth=$(8 + 2 * ($call % 3)), rows=$(4 * ($call % 250 + 1))"
    }
    Set-Content -LiteralPath $Path (@(Get-Content -LiteralPath (Join-Path $PSScriptRoot ../macros.S)) + $lines)
}

# GNU as gets the file after the C preprocessor, whose time is not counted.
function Measure-Macro([string] $Scratch) {
    $small, $large, $expanded, $output = 'small.S', 'large.S', 'expanded.s', 'out' |
        ForEach-Object { Join-Path $Scratch $_ }
    Write-MacroSource $small 2000
    Write-MacroSource $large 20000
    Invoke-Native aarch64-linux-gnu-gcc '-E', $large, '-o', $expanded
    $gnu = Measure-Best 3 { Invoke-Native aarch64-linux-gnu-as $expanded, '-o', $output }
    $ours = [ArmVec.Benchmarks.EngineRates]::SecondsToAssemble($large)
    $tenth = [ArmVec.Benchmarks.EngineRates]::SecondsToAssemble($small)

    $work = 'Assemble 20,000 calls of nested macros'
    Format-Row $work (Format-Second $ours) "GNU as, $(Format-Second $gnu)" ($gnu / $ours) 'at least 1'
    $work = 'The same, beside a tenth of the calls'
    Format-Row $work (Format-Second $ours) (Format-Second $tenth) ($ours / $tenth) 'at most 12'
}

function Measure-Encoding([string] $Scratch) {
    if (-not (Test-Program 'llvm-mc-22', 'aarch64-linux-gnu-as', 'aarch64-linux-gnu-gcc')) {
        return
    }

    $engine = [ArmVec.Benchmarks.EngineRates]
    $bytes = Join-Path $Scratch words.txt
    $text = Join-Path $Scratch words.s
    $output = Join-Path $Scratch out
    $words = $engine::Words(1e6)
    $engine::WriteInputs($words, $bytes, $text)

    $runLlvm = { Invoke-Native llvm-mc-22 '--disassemble', '-triple=aarch64', '-mattr=+all', $bytes, '-o', $output }
    $architecture = '-march=armv9-a+i8mm+f64mm+sha3+aes+sve2-aes+sve2-sha3+sve2-bitperm'
    $runGnu = { Invoke-Native aarch64-linux-gnu-as $architecture, $text, '-o', $output }
    $llvm, $gnu = Measure-Best 3 $runLlvm, $runGnu

    $decode = $engine::SecondsToDecode($words)
    $ours = '{0:0.0} million words/s' -f (1 / $decode)
    Format-Row 'Decode to text' $ours ('llvm-mc, {0:0.0}' -f (1 / $llvm)) ($llvm / $decode) 'at least 3'

    $assemble = $engine::SecondsToAssemble($text)
    $ours = '{0:0.0} million lines/s' -f (1 / $assemble)
    Format-Row 'Assemble' $ours ('GNU as, {0:0.0}' -f (1 / $gnu)) ($gnu / $assemble) 'at least 1'
    Measure-Macro $Scratch
}
