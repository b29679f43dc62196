# The scalar workloads, compiled for AArch64, as functions beside the same code under QEMU.

# Each time is divided by QEMU's best for the same function, so less is better.
function Get-ScalarRatio([string] $Object, [string] $Program, [string] $BytesPath) {
    $arguments = [object[]] (, [IO.File]::ReadAllBytes($BytesPath))
    $options = [ArmVec.CallOptions] @{ Run = [ArmVec.RunOptions] @{ MaxSteps = 1e9 } }
    $null = (Get-ArmFunction $Object collatz).Call($arguments, $options)
    foreach ($line in Invoke-Native qemu-aarch64 $Program, $BytesPath) {
        $name, $expected, $peer = -split $line
        $function = Get-ArmFunction $Object $name
        $first = Measure-Best 1 { $function.Call($arguments, $options) }
        $warm = Measure-Best 5 { $function.Call($arguments, $options) }
        if ($function.Call($arguments, $options).Return -ne [long] $expected) {
            throw "$name does not give QEMU's result."
        }

        [pscustomobject] @{ Name = $name; Peer = [double] $peer; Warm = $warm / $peer; First = $first / $peer }
    }
}

function Measure-Scalar([string] $Scratch) {
    if (-not (Test-Program 'aarch64-linux-gnu-gcc', 'qemu-aarch64')) {
        return
    }

    $source = Join-Path $PSScriptRoot ../scalar.c
    $object = Join-Path $Scratch scalar.o
    $program = Join-Path $Scratch scalar
    $bytesPath = Join-Path $Scratch bytes
    Invoke-Native aarch64-linux-gnu-gcc '-O2', '-c', $source, '-o', $object
    Invoke-Native aarch64-linux-gnu-gcc '-O2', '-static', '-DTIMED', $source, '-o', $program
    $bytes = [byte[]]::new(65536)
    [Random]::new(1).NextBytes($bytes)
    [IO.File]::WriteAllBytes($bytesPath, $bytes)

    $ratios = Get-ScalarRatio $object $program $bytesPath
    $peer = [Math]::Exp(($ratios.Peer | ForEach-Object { [Math]::Log($_) } | Measure-Object -Average).Average)
    foreach ($kind in 'Warm', 'First') {
        $logarithms = $ratios.$kind | ForEach-Object { [Math]::Log($_) }
        $mean = [Math]::Exp(($logarithms | Measure-Object -Average).Average)
        $ends = $ratios.$kind | Measure-Object -Minimum -Maximum
        $work = 'Time of {0} scalar functions, {1} call, geometric mean (from {2:0.0} to {3:0.0} times)' -f
            $ratios.Count, $kind.ToLowerInvariant(), $ends.Minimum, $ends.Maximum
        $target = $kind -eq 'Warm' ? 'at most 1' : ''
        Format-Row $work (Format-Millisecond ($peer * $mean)) "qemu-aarch64, $(Format-Millisecond $peer)" $mean $target
    }
}
