Describe 'SQRSHRN (SME2, four vectors)' {
    It 'interleaves the four sources' {
        $code = 'sqrshrn z0.h, { z4.d - z7.d }, #1'
        $result = Invoke-ArmInstruction $code @{ z4 = 2, 10; z5 = 4, 12; z6 = 6, 14; z7 = 8, 16 }
        $result.Lanes | Should -Be 1, 2, 3, 4, 5, 6, 7, 8
    }

    It 'rounds, and saturates to a quarter of the width without setting QC' {
        $code = 'sqrshrn z0.b, { z4.s - z7.s }, #8'
        $result = Invoke-ArmInstruction $code @{ z4 = 32639; z5 = 32640; z6 = -32896; z7 = -32897 }
        $result.Lanes[0..3] | Should -Be 127, 127, -128, -128
        $result.SaturatedLanes[0..1] | Should -Be 1, 3
        $result.QC | Should -BeFalse
    }

    It 'shifts by as much as the whole source lane, into one of its own sources' {
        $code = 'sqrshrn z0.h, { z0.d - z3.d }, #64'
        $result = Invoke-ArmInstruction $code @{ z0 = [long]::MaxValue; z1 = [long]::MinValue; z2 = -1; z3 = 1 }
        $result.Lanes | Should -Be (@(0) * 8)
    }

    It 'runs only in streaming mode' {
        { Invoke-ArmInstruction 'sqrshrn z0.b, { z4.s - z7.s }, #8' -State (New-ArmState) } |
            Should -Throw -ErrorId 'InstructionTrapped,*'
    }

    It 'reserves tsize = 00' {
        { ConvertFrom-ArmEncoding 'c138dc80' -ErrorAction Stop } | Should -Throw -ErrorId 'UndefinedEncoding,*'
    }
}
