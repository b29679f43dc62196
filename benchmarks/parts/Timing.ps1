# What the measurements share.

function Test-Program([string[]] $Name) {
    $missing = $Name | Where-Object { -not (Get-Command $_ -CommandType Application -ErrorAction Ignore) }
    if ($missing) {
        Write-Warning "Not installed, so not measured: $missing"
    }

    -not $missing
}

# The best time of each block in seconds. They take turns, so that a slow spell of the machine hits all alike.
function Measure-Best([int] $Rounds, [scriptblock[]] $Block) {
    $best = [double[]] (, [double]::MaxValue * $Block.Count)
    foreach ($round in 1..$Rounds) {
        foreach ($index in 0..($Block.Count - 1)) {
            [GC]::Collect()
            $seconds = (Measure-Command $Block[$index]).TotalSeconds
            $best[$index] = [Math]::Min($best[$index], $seconds)
        }
    }

    $best
}

# Runs one of the benchmark's scripts in a new process, since AVX-512 can be switched off only at the start of one.
function Invoke-Script([string] $Name, [string[]] $Argument, [switch] $Avx2Only) {
    $before = $env:DOTNET_EnableAVX512
    $env:DOTNET_EnableAVX512 = $Avx2Only ? '0' : $before
    try {
        Invoke-PowerShell (@('-NoProfile', '-File', (Join-Path $PSScriptRoot .. $Name)) + $Argument)
    }
    finally {
        $env:DOTNET_EnableAVX512 = $before
    }
}

function Format-Second([double] $Seconds) {
    '{0:0.00} s' -f $Seconds
}

function Format-Millisecond([double] $Seconds) {
    '{0:0} ms' -f ($Seconds * 1e3)
}

function Format-Row([string] $Work, [string] $Ours, [string] $Peer, [double] $Ratio, [string] $Target) {
    '| {0} | {1} | {2} | {3:0.00} | {4} |' -f $Work, $Ours, $Peer, $Ratio, $Target
}
