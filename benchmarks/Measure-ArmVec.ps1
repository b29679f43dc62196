# Measures ArmVec beside its peers in one run, and prints the tables of docs/performance.md.
[CmdletBinding()]
param(
    # The C workloads for SIMDe and QEMU.
    [string] $PeerSource = (Join-Path $PSScriptRoot kernels.c),

    [ValidateSet('Kernels', 'Bulk', 'Encodings', 'Calls', 'Tables')]
    [string[]] $Part = @('Kernels', 'Bulk', 'Encodings', 'Calls', 'Tables')
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. (Join-Path $PSScriptRoot '../build/Common.ps1')
$manifest = Convert-Path -LiteralPath (Join-Path $PSScriptRoot '../ArmVec.psd1')
Import-Module $manifest
Import-Module (Join-Path $PSScriptRoot '../artifacts/bin/ArmVec.Benchmarks/release/ArmVec.Benchmarks.dll')
$rates = [ArmVec.Benchmarks.EngineRates]
$scratch = [IO.Directory]::CreateTempSubdirectory('armvec').FullName

function Test-Program([string[]] $Name) {
    $missing = $Name | Where-Object { -not (Get-Command $_ -CommandType Application -ErrorAction Ignore) }
    if ($missing) { Write-Warning "Not installed, so not measured: $missing" }
    -not $missing
}

# The best time of each block in seconds. They take turns, so that a slow spell of the machine hits all alike.
function Measure-Best([int] $Rounds, [scriptblock[]] $Block) {
    $best = [double[]] (, [double]::MaxValue * $Block.Count)
    foreach ($round in 1..$Rounds) {
        foreach ($index in 0..($Block.Count - 1)) {
            [GC]::Collect()
            $best[$index] = [Math]::Min($best[$index], (Measure-Command $Block[$index]).TotalSeconds)
        }
    }

    $best
}

function Format-Row([string] $Work, [string] $Ours, [string] $Peer, [double] $Ratio, [string] $Target) {
    '| {0} | {1} | {2} | {3:0.00} | {4} |' -f $Work, $Ours, $Peer, $Ratio, $Target
}

function Invoke-Script([string[]] $Argument, [switch] $Avx2Only) {
    $before = $env:DOTNET_EnableAVX512
    $env:DOTNET_EnableAVX512 = $Avx2Only ? '0' : $before
    try { Invoke-PowerShell (@('-NoProfile', '-File') + $Argument) }
    finally { $env:DOTNET_EnableAVX512 = $before }
}

function Get-KernelRate([switch] $Avx2Only) {
    Invoke-Script (Join-Path $PSScriptRoot Measure-Kernel.ps1) -Avx2Only:$Avx2Only | ConvertFrom-Json -AsHashtable
}

# The better rate of the compilers, for each kernel.
function Get-PeerRate([string[]] $Compiler, [string[]] $Flag, [string[]] $Runner) {
    $best = @{}
    foreach ($program in $Compiler) {
        Invoke-Native $program (@('-O3', $PeerSource, '-o', "$scratch/peer") + $Flag)
        foreach ($line in 1..3 | ForEach-Object { Invoke-Native env ($Runner + "$scratch/peer") }) {
            $name, $rate = -split $line
            $best[$name] = [Math]::Max([double] $rate, [double] $best[$name])
        }
    }

    $best
}

function Measure-Kernels {
    $ours, $oursAvx2 = (Get-KernelRate), (Get-KernelRate -Avx2Only)
    $simde, $simdeAvx2, $qemu = @{}, @{}, @{}
    $compilers = 'gcc', (Get-Command clang, clang-?? -CommandType Application -ErrorAction Ignore | Select-Object -First 1 -ExpandProperty Name) ?? 'clang'
    if (Test-Program ($compilers + 'aarch64-linux-gnu-gcc', 'qemu-aarch64')) {
        $simde = Get-PeerRate $compilers '-march=native'
        $simdeAvx2 = Get-PeerRate $compilers '-march=x86-64-v3'
        $qemu = Get-PeerRate aarch64-linux-gnu-gcc '-march=armv9-a', '-static' 'qemu-aarch64', '-cpu', 'max,sve-default-vector-length=256'
    }

    $against = { param($Rate, $Peer) $Peer ? ('{0:0.0#} | {1:0.0}' -f $Peer, ($Rate / $Peer)) : ' | ' }
    '| Kernel | ArmVec GB/s | SIMDe | times | QEMU | times | ArmVec, AVX2 only | SIMDe, AVX2 only | times | times QEMU |'
    '|---|--:|--:|--:|--:|--:|--:|--:|--:|--:|'
    foreach ($name in $ours.Keys -notmatch 'exact|x4|sqrshrnt') {
        '| {0} | {1:0.0} | {2} | {3} | {4:0.0} | {5} | {6:0.0} |' -f $name, $ours[$name], (& $against $ours[$name] $simde[$name]), (& $against $ours[$name] $qemu[$name]),
        $oursAvx2[$name], (& $against $oursAvx2[$name] $simdeAvx2[$name]), ($qemu[$name] ? $oursAvx2[$name] / $qemu[$name] : $null)
    }

    if ($portable = $simde.Keys | Where-Object { $_ -in $ours.Keys }) {
        $mean = { param($Rate, $Peer) [Math]::Exp(($portable | ForEach-Object { [Math]::Log($Rate[$_] / $Peer[$_]) } | Measure-Object -Average).Average) }
        "`nGeometric mean over SIMDe: {0:0.00} times, and {1:0.00} with AVX2 only. memcpy runs at {2:0} GB/s." -f (& $mean $ours $simde), (& $mean $oursAvx2 $simdeAvx2), $simde.copy
    }

    "`n| Kernel | ArmVec GB/s | AVX2 only | Exact evaluator | times |`n|---|--:|--:|--:|--:|"
    foreach ($name in 'sqrshrn_x4', 'sqrshrnt_h') {
        '| {0} | {1:0.0} | {2:0.0} | {3:0.000} | {4:0} |' -f $name, $ours[$name], $oursAvx2[$name], $ours["exact_$name"], ($ours[$name] / $ours["exact_$name"])
    }
}

function Measure-Bulk {
    $samples = $rates::Samples(64MB)
    $run = { $null = Invoke-ArmBatch 'sqrshrn v0.4h, v1.4s, #8' @{ v1 = $samples } }
    $first, $copy = Measure-Best 1 $run, { $null = $samples.Clone() }
    Format-Row '256 MiB through Invoke-ArmBatch, first call' ('{0:0} ms' -f ($first * 1e3)) ('copy to a new array, {0:0} ms' -f ($copy * 1e3)) ($first / $copy) 'at most 1.5'
    $warm, $copy = Measure-Best 5 $run, { $null = $samples.Clone() }
    Format-Row 'The same, later calls' ('{0:0} ms' -f ($warm * 1e3)) ('{0:0} ms' -f ($copy * 1e3)) ($warm / $copy) 'at most 1.5'

    $pair = 'srshr v0.4s, v1.4s, #8; sqxtn v0.4h, v0.4s', 'sqrshrn v0.4h, v1.4s, #8'
    $predicted = ($pair | ForEach-Object { 16GB / 1e9 / $rates::Kernel($_, @('v1'), $null, 128) } | Measure-Object -Sum).Sum
    $proof = Measure-Best 3 { $null = Compare-ArmInstruction $pair[0] $pair[1] -ThrottleLimit 1 }
    Format-Row 'A comparison of 2^32 inputs, one thread' ('{0:0.00} s' -f $proof) ('from the batch rates, {0:0.00} s' -f $predicted) ($proof / $predicted) 'at most 2'
    if ([Runtime.Intrinsics.Vector512]::IsHardwareAccelerated) {
        (Invoke-Script $script:PSCommandPath, '-Part', 'Bulk' -Avx2Only) -match 'at most' -replace '^\| ', '| AVX2 only: '
    }
}

function Measure-Encodings {
    if (-not (Test-Program 'llvm-mc-22', 'aarch64-linux-gnu-as')) { return }
    $words = $rates::Words(1e6)
    $rates::WriteInputs($words, "$scratch/words.txt", "$scratch/words.s")
    $llvm, $gnu = Measure-Best 3 { Invoke-Native llvm-mc-22 '--disassemble', '-triple=aarch64', '-mattr=+all', "$scratch/words.txt", '-o', "$scratch/out" },
    { Invoke-Native aarch64-linux-gnu-as '-march=armv9-a+i8mm', "$scratch/words.s", '-o', "$scratch/out" }
    $decode, $assemble = $rates::SecondsToDecode($words), $rates::SecondsToAssemble("$scratch/words.s")
    Format-Row 'Decode to text' ('{0:0.0} million words/s' -f (1 / $decode)) ('llvm-mc, {0:0.0}' -f (1 / $llvm)) ($llvm / $decode) 'at least 3'
    Format-Row 'Assemble' ('{0:0.0} million lines/s' -f (1 / $assemble)) ('GNU as, {0:0.0}' -f (1 / $gnu)) ($gnu / $assemble) 'at least 1'
}

function Measure-Calls {
    $text, $values = 'sqrshl v0.4s, v1.4s, v2.4s', @{ v1 = 5, -5, 0x40000000, 7; v2 = -1, -1, 1, 2 }
    $call, $nothing = Measure-Best 8 {
        for ($i = 0; $i -lt 50000; $i++) { $null = Invoke-ArmInstruction $text $values }
    }, {
        for ($i = 0; $i -lt 50000; $i++) { $null = Invoke-Nothing $text $values }
    }
    Format-Row 'A warm Invoke-ArmInstruction' ('{0:0.0} us' -f ($call * 20)) ('a cmdlet that does nothing, {0:0.0} us' -f ($nothing * 20)) ($call / $nothing) 'at most 2'

    $first = "Import-Module '$manifest'; Invoke-ArmInstruction '$text' @{ v1 = 5, -5, 0x40000000, 7; v2 = -1, -1, 1, 2 }"
    $lane, $view, $bare = Measure-Best 15 { Invoke-PowerShell '-NoProfile', '-Command', ($first -replace '(Invoke.*)', '($1).Hex') },
    { Invoke-PowerShell '-NoProfile', '-Command', $first }, { Invoke-PowerShell '-NoProfile', '-Command', '1' }
    Format-Row 'Start, import, first result' ('{0:0} ms' -f ($lane * 1e3)) ('`pwsh -NoProfile -Command 1`, {0:0} ms' -f ($bare * 1e3)) ($lane / $bare) 'at most 1.5'
    Format-Row 'The same, drawing its view' ('{0:0} ms' -f ($view * 1e3)) ('{0:0} ms' -f ($bare * 1e3)) ($view / $bare) 'at most 1.5'
}

function Measure-Tables {
    $text, $table = 'sqrshl v0.4s, v1.4s, v2.4s', "$scratch/table.csv"
    $direct, $export = Measure-Best 3 { New-ArmTestVector $text -Strategy Random -Count 1e6 -OutFile $table }, { New-ArmTestVector $text -Strategy Random -Count 1e6 | Export-ArmTestVector $table }
    $check, $import = Measure-Best 3 { if (-not (Test-ArmTestVector $table)) { throw 'The table fails.' } }, { Import-Csv $table | Out-Null }
    $rows = New-ArmTestVector $text -Strategy Random -Count 1e6
    $exportCsv = Measure-Best 3 { $rows | Export-Csv "$scratch/peer.csv" }
    $pipeline = Measure-Best 3 { $rows | Invoke-Nothing }
    $rows = $null
    Format-Row 'Generate and export a million rows, with -OutFile' ('{0:0.00} s' -f $direct) ('Export-Csv writing them, {0:0.00} s' -f $exportCsv) ($exportCsv / $direct) 'at least 3'
    Format-Row 'The same, piped to Export-ArmTestVector' ('{0:0.00} s' -f $export) ('{0:0.00} s' -f $exportCsv) ($exportCsv / $export) 'at least 3'
    Format-Row 'Only piping the finished rows to a cmdlet that does nothing' ('{0:0.00} s' -f $pipeline) ('{0:0.00} s' -f $exportCsv) ($exportCsv / $pipeline) ''
    Format-Row 'Check a million rows' ('{0:0.00} s' -f $check) ('Import-Csv reading them, {0:0.00} s' -f $import) ($import / $check) 'at least 10'

    $small, $large = 1e6, 1e7 | ForEach-Object {
        $work = "New-ArmTestVector '$text' -Strategy Random -Count $_ | Export-ArmTestVector '$table'; `$null = Test-ArmTestVector '$table'"
        [double] (Invoke-PowerShell '-NoProfile', '-Command', "`$ProgressPreference = 'Ignore'; Import-Module '$manifest'; $work; (Get-Process -Id `$PID).PeakWorkingSet64 / 1MB")
    }
    Format-Row 'Peak memory to export and check ten million rows' ('{0:0} MiB' -f $large) ('one million, {0:0} MiB' -f $small) ($large / $small) 'at most 1.2'
}

try {
    if ('Kernels' -in $Part) { Measure-Kernels }
    "`n| Work | ArmVec | Peer | Ratio | Target |`n|---|--:|--:|--:|---|"
    $Part -ne 'Kernels' | ForEach-Object { & "Measure-$_" }
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse
}
