Describe 'URSRA (SVE2)' {
    It 'rounds to nearest and accumulates' {
        $result = Invoke-ArmInstruction 'ursra z0.s, z1.s, #4' @{ z0 = 1; z1 = 7, 8, 23, 24 }
        $result.Lanes | Should -Be 1, 2, 2, 3
    }

    It 'keeps the carry of the rounding' {
        $result = Invoke-ArmInstruction 'ursra z0.b, z1.b, #8' @{ z1 = 127, 128, 255 }
        $result.Lanes[0..2] | Should -Be 0, 1, 1
    }

    It 'needs SVE2 or SME' {
        { Invoke-ArmInstruction 'ursra z0.b, z1.b, #1' -State (New-ArmState -Feature SVE) } |
            Should -Throw -ErrorId 'FeatureNotImplemented,*'
    }

    It 'reserves tsize = 0000' {
        { ConvertFrom-ArmEncoding '4500ec20' -ErrorAction Stop } | Should -Throw -ErrorId 'UndefinedEncoding,*'
    }
}
