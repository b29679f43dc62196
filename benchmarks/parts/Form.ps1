# Every lane-wise, widening, narrowing, dot and permute form, beside memcpy.

function Measure-Form {
    $rates = [ArmVec.Benchmarks.FormSweep]::Measure([int[]] (128, 2048), '.') | Sort-Object Share
    $median = $rates[[int] ($rates.Count / 2)].Share
    $sentence = 'Of {0:n0} runs, the median is at {1:0}% of memcpy, and the slowest at {2:0.0}%.'
    $sentence -f $rates.Count, (100 * $median), (100 * $rates[0].Share)
    ''
    '| The ten slowest | Vector length | Of memcpy |'
    '|---|--:|--:|'
    foreach ($rate in $rates | Select-Object -First 10) {
        '| `{0}` | {1} | {2:0.0}% |' -f $rate.Instruction, $rate.VectorLength, (100 * $rate.Share)
    }
}
