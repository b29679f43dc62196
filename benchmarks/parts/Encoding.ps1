# A million words decoded beside llvm-mc, and assembled beside GNU as.

function Measure-Encoding([string] $Scratch) {
    if (-not (Test-Program 'llvm-mc-22', 'aarch64-linux-gnu-as')) {
        return
    }

    $engine = [ArmVec.Benchmarks.EngineRates]
    $bytes = Join-Path $Scratch words.txt
    $text = Join-Path $Scratch words.s
    $output = Join-Path $Scratch out
    $words = $engine::Words(1e6)
    $engine::WriteInputs($words, $bytes, $text)

    $runLlvm = { Invoke-Native llvm-mc-22 '--disassemble', '-triple=aarch64', '-mattr=+all', $bytes, '-o', $output }
    $runGnu = { Invoke-Native aarch64-linux-gnu-as '-march=armv9-a+i8mm', $text, '-o', $output }
    $llvm, $gnu = Measure-Best 3 $runLlvm, $runGnu

    $decode = $engine::SecondsToDecode($words)
    $ours = '{0:0.0} million words/s' -f (1 / $decode)
    Format-Row 'Decode to text' $ours ('llvm-mc, {0:0.0}' -f (1 / $llvm)) ($llvm / $decode) 'at least 3'

    $assemble = $engine::SecondsToAssemble($text)
    $ours = '{0:0.0} million lines/s' -f (1 / $assemble)
    Format-Row 'Assemble' $ours ('GNU as, {0:0.0}' -f (1 / $gnu)) ($gnu / $assemble) 'at least 1'
}
