# A short tour of ArmVec: each step shows a command and then runs it.
Import-Module (Join-Path $PSScriptRoot '../ArmVec.psd1')

function Show-Step([string] $Title, [scriptblock] $Command) {
    "# $Title"
    "PS> $($Command.ToString().Trim())"
    . $Command | Out-String -Width 100
}

Show-Step 'Run an instruction. A star marks a lane that saturated.' {
    Invoke-ArmInstruction 'sqrshl v0.4s, v1.4s, v2.4s' @{ v1 = 5, -5, 0x40000000, 7; v2 = -1, -1, 1, 2 }
}

Show-Step 'Run an intrinsic, with values by the names of its variables.' {
    Invoke-ArmInstruction 'vqrshrn_n_s32(acc, 8)' @{ acc = 384, -384, 8388479, 8388480 }
}

Show-Step 'Ask why each lane came out as it did.' {
    Trace-ArmInstruction 'sqrshrn v0.4h, v1.4s, #8' @{ v1 = 384, -384, 8388479, 8388480 }
}

Show-Step 'Pipe registers in, and see how often they clip and which inputs are safe.' {
    New-ZRegister z1.h 1000, -1000, 1019, 1020, 4, -4, 3, 32767 |
        Invoke-ArmInstruction 'sqrshrnt z0.b, z1.h, #3' |
        Get-SaturationReport
}

Show-Step 'Run a whole function, here a filter that GCC compiled, and find the line that clips.' {
    $pixels, $samples, $taps = [byte[]]::new(64), [int16[]] (200..270), [int16[]] (-1, 4, -11, 40, 40, -11, 4, -1)
    Invoke-ArmFunction "$PSScriptRoot/fir.s" fir $pixels, $samples, $taps, 64 |
        Get-SaturationReport |
        Where-Object Saturated
}

Show-Step 'Disassemble and assemble.' {
    ConvertFrom-ArmEncoding 0xC178DC80; ConvertTo-ArmEncoding 'UXTL2 v0.8H, v1.16B'
}

Show-Step 'Draw the encoding, and where the lanes go.' {
    Show-ArmInstruction 'sqrshrnt z0.b, z1.h, #3'
}

Show-Step 'Prove two sequences equal on all 2^32 inputs.' {
    Compare-ArmInstruction 'srshr v0.4s, v1.4s, #8; sqxtn v0.4h, v0.4s' 'sqrshrn v0.4h, v1.4s, #8'
}
