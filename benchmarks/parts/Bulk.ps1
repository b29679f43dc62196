# A large batch beside a copy of its data, and a search of every input beside what the batch rates predict.

function Measure-Batch {
    $samples = [ArmVec.Benchmarks.EngineRates]::Samples(64MB)
    $batch = { $null = Invoke-ArmBatch 'sqrshrn v0.4h, v1.4s, #8' @{ v1 = $samples } }
    $clone = { $null = $samples.Clone() }

    $first, $copy = Measure-Best 1 $batch, $clone
    $work = '256 MiB through Invoke-ArmBatch, first call'
    $peer = "copy to a new array, $(Format-Millisecond $copy)"
    Format-Row $work (Format-Millisecond $first) $peer ($first / $copy) 'at most 1.5'

    $warm, $copy = Measure-Best 5 $batch, $clone
    $work = 'The same, later calls'
    Format-Row $work (Format-Millisecond $warm) (Format-Millisecond $copy) ($warm / $copy) 'at most 1.5'
}

function Measure-Search {
    $pair = 'srshr v0.4s, v1.4s, #8; sqxtn v0.4h, v0.4s', 'sqrshrn v0.4h, v1.4s, #8'
    $gigabytes = 16GB / 1e9
    $predicted = 0
    foreach ($source in $pair) {
        $predicted += $gigabytes / [ArmVec.Benchmarks.EngineRates]::Kernel($source, @('v1'), $null, 128)
    }

    $proof = Measure-Best 3 { $null = Compare-ArmInstruction $pair[0] $pair[1] -ThrottleLimit 1 }
    $peer = "from the batch rates, $(Format-Second $predicted)"
    Format-Row 'A comparison of 2^32 inputs, one thread' (Format-Second $proof) $peer ($proof / $predicted) 'at most 2'
}

function Measure-Bulk {
    Measure-Batch
    Measure-Search
    if ([Runtime.Intrinsics.Vector512]::IsHardwareAccelerated) {
        $lines = Invoke-Script Measure-ArmVec.ps1 '-Part', 'Bulk' -Avx2Only
        $lines -match 'at most' -replace '^\| ', '| AVX2 only: '
    }
}
