Describe 'UQSHL (SVE2, predicated)' {
    It 'shifts left by a positive count, and right by a negative one, truncating' {
        $result = Invoke-ArmInstruction 'uqshl z0.s, p0/m, z0.s, z1.s' @{ z0 = 5, 5, 7, 7; z1 = 2, 0, -1, -3 }
        $result.Lanes | Should -Be 20, 5, 3, 0
    }

    It 'saturates to the unsigned maximum without setting QC' {
        $result = Invoke-ArmInstruction 'uqshl z0.s, p0/m, z0.s, z1.s' @{ z0 = 1, 2, 0, 1; z1 = 31, 31, 1000, 32 }
        $result.Lanes | Should -Be 2147483648, 4294967295, 0, 4294967295
        $result.SaturatedLanes | Should -Be 1, 3
        $result.QC | Should -BeFalse
    }

    It 'takes the whole lane as the count' {
        $result = Invoke-ArmInstruction 'uqshl z0.d, p0/m, z0.d, z1.d' @{ z0 = 1, 1; z1 = 256, -256 }
        $result.Lanes | Should -Be ([uint64]::MaxValue), 0
    }

    It 'leaves inactive lanes as they are' {
        $result = Invoke-ArmInstruction 'uqshl z0.s, p0/m, z0.s, z1.s' @{ z0 = 1, 2, 3, 4; z1 = 40; p0 = 0, 1, 0, 0 }
        $result.Lanes | Should -Be 1, 4294967295, 3, 4
        $result.SaturatedLanes | Should -Be 1
    }

    It 'fills a vector of any length' {
        foreach ($bits in 128, 256, 512, 1024, 2048) {
            $result = Invoke-ArmInstruction 'uqshl z0.b, p0/m, z0.b, z1.b' @{ z0 = 3; z1 = 6 } -VectorLength $bits
            $result.Lanes | Should -Be (@(192) * ($bits / 8))
        }
    }

    It 'takes a predicated prefix' {
        $code = 'movprfx z0.d, p0/z, z2.d; uqshl z0.d, p0/m, z0.d, z1.d'
        $result = Invoke-ArmInstruction $code @{ z2 = 3; z1 = 2; p0 = 0, 1 }
        $result.Lanes | Should -Be 0, 12
    }
}
