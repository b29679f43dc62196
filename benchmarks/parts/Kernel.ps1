# The engine's loops beside the same kernels in SIMDe and under QEMU.

# Builds the peers' workloads with each compiler, and returns the programs.
function Build-Peer([string] $Scratch, [string[]] $Compiler, [string[]] $Flag) {
    foreach ($name in $Compiler) {
        $program = Join-Path $Scratch (New-Guid)
        Invoke-Native $name (@('-O3', (Join-Path $PSScriptRoot ../kernels.c), '-o', $program) + $Flag)
        $program
    }
}

# Keeps each kernel's best rate, from lines that have its name and a rate.
function Add-Rate([Collections.IDictionary] $Best, [string[]] $Line) {
    foreach ($text in $Line) {
        $kernel, $rate = -split $text
        $Best[$kernel] = [Math]::Max([double] $rate, [double] $Best[$kernel])
    }
}

function Build-EveryPeer([string] $Scratch) {
    $clang = Get-Command clang, clang-?? -CommandType Application -ErrorAction Ignore | Select-Object -First 1
    $compilers = 'gcc', ($clang.Name ?? 'clang')
    if (Test-Program ($compilers + 'aarch64-linux-gnu-gcc', 'qemu-aarch64')) {
        @{
            Simde     = Build-Peer $Scratch $compilers '-march=native'
            SimdeAvx2 = Build-Peer $Scratch $compilers '-march=x86-64-v3'
            Qemu      = Build-Peer $Scratch aarch64-linux-gnu-gcc '-march=armv9-a+fp16', '-static'
        }
    }
}

function Invoke-Qemu([string] $Program) {
    Invoke-Native qemu-aarch64 '-cpu', 'max,sve-default-vector-length=256', $Program
}

# All take turns, so that a slow spell of the machine hits them alike.
function Get-AllRate([string] $Scratch, [int] $Rounds = 4) {
    $rates = @{ Ours = [ordered] @{}; OursAvx2 = @{}; Simde = @{}; SimdeAvx2 = @{}; Qemu = @{} }
    $peers = Build-EveryPeer $Scratch
    foreach ($round in 1..$Rounds) {
        Add-Rate $rates.Ours (Invoke-Script Get-KernelRate.ps1)
        Add-Rate $rates.OursAvx2 (Invoke-Script Get-KernelRate.ps1 -Avx2Only)
        if ($peers) {
            $peers.Simde | ForEach-Object { Add-Rate $rates.Simde (Invoke-Native $_) }
            $peers.SimdeAvx2 | ForEach-Object { Add-Rate $rates.SimdeAvx2 (Invoke-Native $_) }
            Add-Rate $rates.Qemu (Invoke-Qemu $peers.Qemu)
        }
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
        $floats = $portable -match '^float_'
        $portable = $portable -notmatch '^float_'
        $mean = Get-GeometricMean $portable $Rates.Ours $Rates.Simde
        $meanAvx2 = Get-GeometricMean $portable $Rates.OursAvx2 $Rates.SimdeAvx2
        $sentence = 'Geometric mean over SIMDe: {0:0.00} times, and {1:0.00} with AVX2 only. memcpy runs at {2:0} GB/s.'
        ''
        $sentence -f $mean, $meanAvx2, $Rates.Simde.copy
        $floatMean = Get-GeometricMean $floats $Rates.Ours $Rates.Simde
        $floatMeanAvx2 = Get-GeometricMean $floats $Rates.OursAvx2 $Rates.SimdeAvx2
        'For floating point: {0:0.00} times, and {1:0.00} with AVX2 only.' -f $floatMean, $floatMeanAvx2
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
