BeforeAll {
    function Save-Wav([string] $Path, [float[]] $Samples) {
        $writer = [IO.BinaryWriter]::new([IO.File]::Create($Path))
        $bytes = 4 * $Samples.Count
        $writer.Write([char[]] 'RIFF')
        $writer.Write(36 + $bytes)
        $writer.Write([char[]] 'WAVEfmt ')
        16, 0x10003, 8000, 32000, 0x200004 | ForEach-Object { $writer.Write([int] $_) }
        $writer.Write([char[]] 'data')
        $writer.Write($bytes)
        $Samples | ForEach-Object { $writer.Write($_) }
        $writer.Dispose()
    }
}

Describe 'Floating-point lanes' {
    It 'take <Given> as the bits <Bits>' -ForEach @(
        @{ Given = 0.1; Bits = '3dcccccd' }
        @{ Given = 16777217; Bits = '4b800000' }
        @{ Given = '-0'; Bits = '80000000' }
        @{ Given = 'NaN'; Bits = '7fc00000' }
        @{ Given = '-Infinity'; Bits = 'ff800000' }
        @{ Given = '0x1.8p3'; Bits = '41400000' }
        @{ Given = '0x00000001'; Bits = '1' }
    ) {
        (Invoke-ArmInstruction 'fmax s0, s1, s1' @{ s1 = $Given }).Unsigned[0].ToString('x') | Should -Be $Bits
    }

    It 'warn of hex without quotes' {
        $null = Invoke-ArmInstruction 'fabs s0, s1' @{ s1 = 0x3f800000 } -WarningVariable said 3>$null
        "$said" | Should -BeLike '*quote it*'
    }

    It 'round as FPCR says, in a state too' {
        $state = New-ArmState
        Set-ArmRegister -State $state @{ fpcr = 'RP' }
        $third = Invoke-ArmInstruction 'fdiv s0, s1, s2' @{ s1 = -1; s2 = 3 } -State $state
        $third.Unsigned[0].ToString('x') | Should -Be 'beaaaaaa'
        $state.Exceptions | Should -Be 'Inexact'
    }

    It 'go through the scalar method <Method> of .NET' -ForEach @(
        @{ Method = 'AddScalar(a, b)'; Lane = 5 }
        @{ Method = 'FusedMultiplyAddNegatedScalar(a, b, b)'; Lane = -11 }
        @{ Method = 'FusedMultiplySubtractNegatedScalar(a, b, b)'; Lane = 7 }
    ) {
        $result = Invoke-ArmInstruction "Vector64<float> a, b; AdvSimd.$Method" @{ a = 2; b = 3 }
        $result.Lanes | Should -Be $Lane, 0
    }

    It 'refuse a trap by its name' {
        { Invoke-ArmInstruction 'fadd s0, s1, s1' @{ s1 = 1; fpcr = 0x100 } } |
            Should -Throw -ErrorId 'InvalidValue,*' -ExpectedMessage '*IOE*'
    }

    It 'are numbered alike in a result and a trace where a conversion fills wider lanes' {
        $values = @{ z1 = 1, 1e9, 2, 3 }
        (Invoke-ArmInstruction 'fcvt z0.h, p0/m, z1.s' $values).SaturatedLanes | Should -Be 2
        (Trace-ArmInstruction 'fcvt z0.h, p0/m, z1.s' $values | Where-Object Outcome -EQ Overflowed).Lane | Should -Be 2
    }
}

Describe 'Floating-point data' {
    It 'comes from a WAV file, and its clips are counted without a word about signs' {
        $path = Join-Path $TestDrive float.wav
        Save-Wav $path 0.5, -1, 1, 1.5
        $toPcm = 'fcvtzs v0.4s, v1.4s, #15; sqxtn v0.4h, v0.4s'
        (Get-Item $path | Invoke-ArmBatch $toPcm).Output | Should -Be 16384, -32768, 32767, 32767
        (Get-SaturationReport $toPcm @{ v1 = -3e9, 1 } -WarningVariable said).Low | Should -Be 1, 1
        $said | Should -BeNullOrEmpty
    }

    It 'goes to a .npy file and back' {
        $null = Invoke-ArmBatch 'fcvtn v0.4h, v1.4s' @{ v1 = [float[]] (2049, 2051, 1e6) } -OutFile TestDrive:/h.npy
        $wide = Get-Item TestDrive:/h.npy | Invoke-ArmBatch 'fcvtl v0.4s, v1.4h'
        $wide.Output | Should -Be 2048, 2052, ([float]::PositiveInfinity)
    }

    It 'keeps its BFloat16 numbers through a .npy file' {
        $null = Invoke-ArmBatch 'bfcvtn v0.4h, v1.4s' @{ v1 = [float[]] (0.5, -3) } -OutFile TestDrive:/b.npy
        (Get-Item TestDrive:/b.npy | Invoke-ArmBatch 'fabs v0.4s, v1.4s').Output | Should -Be 0.5, 3
    }

    It 'runs under a list of FPCR names' {
        $batch = Invoke-ArmBatch 'frinti v0.4s, v1.4s' @{ v1 = [float[]] (1.7, 2.7); fpcr = 'RZ', 'FZ' }
        $batch.Output | Should -Be 1, 2
    }

    It 'shows all the digits of a difference' {
        Compare-ArmRegister ([float] 0.1) ([float] 0.10000001) | Out-String | Should -Match '0[.,]10000001'
    }

    It 'is compared with the sign of its zeros' {
        (Compare-ArmRegister (1e30, 0.0) (1e30, [double]::NegativeZero)).Lane | Should -Be 1
    }

    It 'is changed in place by a function, whose exceptions are kept' {
        $halves = [Half[]] ([Half] 1.5, [Half] 40000)
        $code = 'twice: ldr s0, [x0]; fadd v0.4h, v0.4h, v0.4h; str s0, [x0]; ret'
        $call = Invoke-ArmFunction -Instruction $code twice (, $halves)
        "$halves" | Should -Be '3 Infinity'
        $call.Exceptions | Should -Be 'Overflow, Inexact'
    }
}

Describe 'Floating-point functions' {
    BeforeAll {
        $code = @'
sum:        fadd s0, s0, s1; ret
twin:       fmov s2, s0; fadd s0, s2, s1; ret
difference: fsub s0, s0, s1; ret
modes:      mov x3, #0; fmov s1, #1.75
1:          and x1, x0, #3; lsl x1, x1, #22; msr fpcr, x1
            frinti s0, s1; fcvtzs x2, s0; add x3, x3, x2
            subs x0, x0, #1; b.ne 1b
            mov x0, x3; ret
'@
        $sum, $twin, $difference, $modes = 'sum', 'twin', 'difference', 'modes' |
            ForEach-Object { Get-ArmFunction -Instruction $code -Name $_ }
    }

    It 'get their arguments, and give their result, in V registers' {
        (Invoke-ArmFunction $sum 1.5, 2 -Prototype 'float sum(float, float)').Return | Should -Be 3.5
        (Invoke-ArmFunction $sum ([float] 1.5), ([float] 2) -ReturnType Single).Return | Should -Be 3.5
    }

    It 'follow FPCR as a hot loop changes it' {
        (Invoke-ArmFunction $modes 400000).Return | Should -Be (100000 * (2 + 2 + 1 + 1))
    }

    It 'are compared for all values' {
        $free = (New-ArmInput Single), (New-ArmInput Single)
        (Compare-ArmFunction $sum $twin $free -ReturnType Single).Equivalent | Should -BeTrue
        $result = Compare-ArmFunction $sum $difference $free -ReturnType Single
        $result.Equivalent | Should -BeFalse
        $result.Verdict | Should -Match 'is -?\d+\.\d+ against'
    }
}

Describe 'A value that may be misread' {
    It 'gets a warning if it is a mask' {
        $code = 'and v0.16b, v1.16b, v2.16b; fadd v0.4s, v0.4s, v0.4s'
        $null = Invoke-ArmInstruction $code @{ 'v1.4s' = -1.5; 'v2.4s' = 2147483647 } -WarningVariable said 3>$null
        "$said" | Should -BeLike 'v2 *hex in quotes*'
    }

    It 'gets one if a state holds it as an integer' {
        $state = New-ArmState
        Set-ArmRegister -State $state @{ s1 = 1 }
        $null = Invoke-ArmInstruction 'fadd s0, s1, s1' -State $state -WarningVariable said 3>$null
        "$said" | Should -BeLike '*reads their bits*'
    }

    It 'gets one if it has another format' {
        $doubles = New-VRegister v1 -ElementType Double -Value 1.5
        $null = Invoke-ArmInstruction 'fabs v0.4s, v1.4s' @{ v1 = $doubles } -WarningVariable said 3>$null
        "$said" | Should -BeLike '*Double*read as Single*'
    }
}

Describe 'A failed floating-point row' {
    It 'gets the hint <Hint>' -ForEach @(
        @{ Code = 'fcvtns s0, s1'; Before = 'v1=0x40200000'; After = 'v0=0x3'; Hint = '*away from zero*' }
        @{ Code = 'fcvtzs s0, s1'; Before = 'v1=0x4f800000'; After = 'v0=0x80000000'; Hint = "*x86's conversion*" }
        @{ Code = 'fsqrt s0, s1'; Before = 'v1=0xbf800000'; After = 'v0=0xffc00000'; Hint = "*x86's NaN*" }
        @{ Code = 'fadd s0, s1, s1'; Before = 'v1=0x1 fpcr=0x1000000'; After = 'v0=0x2'; Hint = '*missed flush*' }
        @{ Code = 'fmsub s0, s1, s1, s2'; Before = 'v1=0x3f800001 v2=0x3f800002'; After = 'v0=0x0'; Hint = '*fused*' }
    ) {
        $row = [pscustomobject] @{
            Instruction = $Code; Encoding = ''; VectorLength = 128; Streaming = 0
            Before = $Before; After = $After; QC = 0
        }
        { $row | Assert-ArmTestVector } | Should -Throw -ExpectedMessage $Hint
    }
}

Describe 'Comparing floating-point code' {
    It 'proves the same operations equal, and does not reassociate' {
        $negated = 'fmul s3, s1, s2; fneg s0, s3'
        (Compare-ArmInstruction $negated 'fnmul s0, s1, s2').Equivalent | Should -BeTrue
        $left = 'fadd s0, s1, s2; fadd s0, s0, s3'
        $right = 'fadd s0, s2, s3; fadd s0, s1, s0'
        $result = Compare-ArmInstruction $left $right
        $result.Equivalent | Should -BeFalse
        $result.Verdict | Should -Not -BeLike '*NaN*'
    }

    It 'says when only NaNs differ' {
        (Compare-ArmInstruction 'fadd d0, d1, d2' 'fadd d0, d2, d1').Verdict | Should -BeLike '* differ. Only NaNs*'
    }

    It 'does not deny the wraps that follow' {
        (Get-ArmRange 'fadd v0.4s, v1.4s, v2.4s; xtn v3.4h, v0.4s')[1].CanWrap | Should -BeTrue
        (Get-ArmRange 'fjcvtzs w0, d1').CanWrap | Should -Not -Be $false
    }

    It 'proves under the FPCR that is given' {
        $byMode = 'frinti d0, d1'
        (Compare-ArmInstruction $byMode 'frintz d0, d1' -Register @{ fpcr = 'RZ' }).Equivalent | Should -BeTrue
        (Compare-ArmInstruction $byMode 'frintn d0, d1' -Register @{ fpcr = 'RZ' }).Equivalent | Should -BeFalse
    }
}
