# The engine's loops beside the same kernels in SIMDe and under QEMU.

# The best rate of the compilers, for each kernel.
function Get-PeerRate([string] $Scratch, [string[]] $Compiler, [string[]] $Flag, [string[]] $Runner, [int] $Runs = 3) {
    $source = Join-Path $PSScriptRoot ../kernels.c
    $program = Join-Path $Scratch peer
    $best = @{}
    foreach ($name in $Compiler) {
        Invoke-Native $name (@('-O3', $source, '-o', $program) + $Flag)
        $lines = 1..$Runs | ForEach-Object { Invoke-Native env ($Runner + $program) }
        foreach ($line in $lines) {
            $kernel, $rate = -split $line
            $best[$kernel] = [Math]::Max([double] $rate, [double] $best[$kernel])
        }
    }

    $best
}

function Get-AllRate([string] $Scratch) {
    $rates = @{
        Ours      = Invoke-Script Get-KernelRate.ps1 | ConvertFrom-Json -AsHashtable
        OursAvx2  = Invoke-Script Get-KernelRate.ps1 -Avx2Only | ConvertFrom-Json -AsHashtable
        Simde     = @{}
        SimdeAvx2 = @{}
        Qemu      = @{}
    }
    $clang = Get-Command clang, clang-?? -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    $compilers = 'gcc', ($clang.Name ?? 'clang')
    if (Test-Program ($compilers + 'aarch64-linux-gnu-gcc', 'qemu-aarch64')) {
        $qemu = 'qemu-aarch64', '-cpu', 'max,sve-default-vector-length=256'
        $rates.Simde = Get-PeerRate $Scratch $compilers '-march=native'
        $rates.SimdeAvx2 = Get-PeerRate $Scratch $compilers '-march=x86-64-v3'
        $rates.Qemu = Get-PeerRate $Scratch aarch64-linux-gnu-gcc '-march=armv9-a', '-static' $qemu
    }

    $rates
}

# A peer's rate and our multiple of it; both empty where the peer lacks the kernel.
function Format-Against([double] $Rate, [double] $Peer) {
    if (-not $Peer) {
        return '', ''
    }

    '{0:0.0#}' -f $Peer
    '{0:0.0}' -f ($Rate / $Peer)
}

function Get-GeometricMean([string[]] $Kernel, [Collections.IDictionary] $Rate, [Collections.IDictionary] $Peer) {
    $logarithms = $Kernel | ForEach-Object { [Math]::Log($Rate[$_] / $Peer[$_]) }
    [Math]::Exp(($logarithms | Measure-Object -Average).Average)
}

function Format-PeerTable([hashtable] $Rates) {
    '| Kernel | ArmVec GB/s | SIMDe | times | QEMU | times | ArmVec, AVX2 only | SIMDe, AVX2 only | times ' +
    '| times QEMU |'
    '|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|'
    foreach ($name in $Rates.Ours.Keys -notmatch 'exact|x4|sqrshrnt') {
        $ours = $Rates.Ours[$name]
        $oursAvx2 = $Rates.OursAvx2[$name]
        $cells = @(
            $name
            '{0:0.0}' -f $ours
            Format-Against $ours $Rates.Simde[$name]
            Format-Against $ours $Rates.Qemu[$name]
            '{0:0.0}' -f $oursAvx2
            Format-Against $oursAvx2 $Rates.SimdeAvx2[$name]
            Format-Against $oursAvx2 $Rates.Qemu[$name] | Select-Object -Last 1
        )
        "| $($cells -join ' | ') |"
    }

    $portable = $Rates.Simde.Keys | Where-Object { $_ -in $Rates.Ours.Keys }
    if ($portable) {
        $mean = Get-GeometricMean $portable $Rates.Ours $Rates.Simde
        $meanAvx2 = Get-GeometricMean $portable $Rates.OursAvx2 $Rates.SimdeAvx2
        $sentence = 'Geometric mean over SIMDe: {0:0.00} times, and {1:0.00} with AVX2 only. memcpy runs at {2:0} GB/s.'
        ''
        $sentence -f $mean, $meanAvx2, $Rates.Simde.copy
    }
}

# No peer has these kernels, so they are held against the exact evaluator.
function Format-ExactTable([hashtable] $Rates) {
    '| Kernel | ArmVec GB/s | AVX2 only | Exact evaluator | times |'
    '|---|--:|--:|--:|--:|'
    foreach ($name in 'sqrshrn_x4', 'sqrshrnt_h') {
        $ours = $Rates.Ours[$name]
        $exact = $Rates.Ours["exact_$name"]
        $cells = $name, $ours, $Rates.OursAvx2[$name], $exact, ($ours / $exact)
        '| {0} | {1:0.0} | {2:0.0} | {3:0.000} | {4:0} |' -f $cells
    }
}

function Measure-Kernel([string] $Scratch) {
    $rates = Get-AllRate $Scratch
    Format-PeerTable $rates
    ''
    Format-ExactTable $rates
}
