Describe 'SQRSHL (AdvSIMD)' {
    It 'rounds a right shift to nearest, and ties upwards' {
        $result = Invoke-ArmInstruction 'sqrshl v0.4h, v1.4h, v2.4h' @{ v1 = 5, -5, 6, -7; v2 = -1, -1, -2, -2 }
        $result.Lanes | Should -Be 3, -2, 2, -2
        $result.QC | Should -BeFalse
    }

    It 'saturates a left shift in both directions and sets QC' {
        $code = 'sqrshl v0.4h, v1.4h, v2.4h'
        $result = Invoke-ArmInstruction $code @{ v1 = 16384, -16384, -16385, 0; v2 = 1, 1, 1, 127 }
        $result.Lanes | Should -Be 32767, -32768, -32768, 0
        $result.SaturatedLanes | Should -Be 0, 2
        $result.QC | Should -BeTrue
    }

    It 'reads only the low byte of the count' {
        $result = Invoke-ArmInstruction 'sqrshl v0.2s, v1.2s, v2.2s' @{ v1 = 8; v2 = 0x101, 0x1ff }
        $result.Lanes | Should -Be 16, 4
    }

    It 'rounds without overflow at the top of the range' {
        $result = Invoke-ArmInstruction 'sqrshl d0, d1, d2' @{ d1 = [long]::MaxValue; d2 = -1 }
        $result.Lanes | Should -Be 0x4000000000000000
    }

    It 'clears the rest of the register in its scalar form' {
        $result = Invoke-ArmInstruction 'sqrshl b0, b0, b1' @{ v0 = -1; v1 = 0 }
        $result.Hex | Should -Be ('0x' + '0' * 30 + 'ff')
    }

    It 'reserves doublewords in a 64-bit vector' {
        { ConvertFrom-ArmEncoding '0ee25c20' -ErrorAction Stop } | Should -Throw -ErrorId 'UndefinedEncoding,*'
    }
}
