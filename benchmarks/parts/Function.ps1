# The C workloads, compiled for AArch64, as functions beside the same code under QEMU.

# The sizes are those that kernels.c times. Each call copies its arrays anew.
function Measure-FunctionRate([string] $Object, [string] $Name) {
    $bytes = 65536
    $repeats = 129
    $random = [Random]::new(1)
    $source = [byte[]]::new($bytes)
    $random.NextBytes($source)
    $counts = $random.GetItems([int16[]] (-18..18), $bytes / 2)
    $arguments = [byte[]]::new(2 * $bytes), $source, $counts, $bytes, $repeats

    $symbols = [Collections.Generic.Dictionary[string, string]]::new()
    $symbols['KERNEL'] = $Name
    $files = $Object, (Join-Path $PSScriptRoot ../repeat.s)
    $library = [ArmVec.ArmLibrary]::Load([string[]] $files, [ArmVec.AssemblyOptions] @{ Definitions = $symbols })
    $options = [ArmVec.CallOptions] @{ Run = [ArmVec.RunOptions] @{ VectorLength = 2048; MaxSteps = 1e9 } }
    $seconds = Measure-Best 7 { $library.Call('repeat', $arguments, $options) }
    $bytes * $repeats / $seconds / 1e9
}

function Get-LoopMebibyte([string] $Manifest, [long] $Turns) {
    $work = {
        $manifest, $turns = $args
        $ProgressPreference = 'Ignore'
        Import-Module $manifest
        $loop = 'loop: sqadd v0.8h, v0.8h, v1.8h; str q0, [sp, #-16]; subs x0, x0, #1; b.ne loop; ret'
        $null = Invoke-ArmFunction -Instruction $loop loop $turns -Register @{ v1 = 9 } -MaxSteps 1e9
        (Get-Process -Id $PID).PeakWorkingSet64 / 1MB
    }
    [double] (Invoke-PowerShell '-NoProfile', '-CommandWithArgs', $work, $Manifest, $Turns)
}

function Measure-Function([string] $Scratch, [string] $Manifest) {
    if (Test-Program 'aarch64-linux-gnu-gcc', 'qemu-aarch64') {
        # Without static, the compiler keeps each kernel's name and arguments.
        $flags = '-march=armv9-a+fp16', '-Dstatic='
        $object = Join-Path $Scratch kernels.o
        $source = Join-Path $PSScriptRoot ../kernels.c
        Invoke-Native aarch64-linux-gnu-gcc (@('-O3', '-c', $source, '-o', $object) + $flags)
        $program = Build-Peer $Scratch aarch64-linux-gnu-gcc ($flags + '-static')
        $peer = @{}
        $ours = @{}
        $ones = @{}

        # They take turns, so that a slow spell of the machine hits both alike.
        foreach ($round in 1..3) {
            Add-Rate $peer (Invoke-Qemu $program)
            $names = $peer.Keys -notmatch '^(copy|float_)'
            foreach ($name in $names) {
                $ours[$name] = [Math]::Max((Measure-FunctionRate $object $name), [double] $ours[$name])
                $ones[$name] = 1
            }
        }

        $rate = '{0:0.00} GB/s' -f (Get-GeometricMean $names $ours $ones)
        $peerRate = 'qemu-aarch64, {0:0.00} GB/s' -f (Get-GeometricMean $names $peer $ones)
        $work = "$($names.Count) C kernels as functions, geometric mean"
        Format-Row $work $rate $peerRate (Get-GeometricMean $names $ours $peer) 'at least 1'
    }

    $short = Get-LoopMebibyte $Manifest 1e6
    $long = Get-LoopMebibyte $Manifest 1e8
    $work = 'Peak memory for a call of 400 million steps'
    Format-Row $work ('{0:0} MiB' -f $long) ('4 million, {0:0} MiB' -f $short) ($long / $short) 'at most 1.2'
}
