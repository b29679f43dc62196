Describe 'Invoke-ArmInstruction' {
    It 'takes instructions as an array, as lines, joined by semicolons, as words and as objects' {
        $first, $second = 'abs v0.2s, v1.2s', 'shl v0.2s, v0.2s, #1'
        $words = 0x0ea0b820, '0f215400'
        $objects = ConvertTo-ArmEncoding $first, $second
        foreach ($source in ($first, $second), "$first`n$second", "$first; $second", $words, $objects) {
            (Invoke-ArmInstruction $source @{ v1 = -3, 4 }).Lanes | Should -Be 6, 8
        }
    }

    It 'emits each written register once, with its final value' {
        $code = 'movi v2.2s, #1; cmpeq p1.s, p0/z, z2.s, #1; add v2.2s, v2.2s, v2.2s; umov w3, v2.s[0]'
        $results = Invoke-ArmInstruction $code
        $results.Name | Should -Be 'v2', 'p1', 'nzcv', 'x3'
        $results.ForEach{ "$($_.Lanes)" } | Should -Be '2 2', '1 1 0 0', '10', '2'
    }

    It 'takes a lane size from the key, or from the first use that has one' {
        $result = Invoke-ArmInstruction 'mov v0.16b, v1.16b; neg v0.2d, v0.2d' @{ v1 = 1000, 2000 }
        $result.Lanes | Should -Be -1000, -2000
        $result = Invoke-ArmInstruction 'movprfx z0, z1; add z0.s, z0.s, #1' @{ V1 = 1, 2, 3, 70000 }
        $result.Lanes | Should -Be 2, 3, 4, 70001
        (Invoke-ArmInstruction 'rev16 v0.8b, v1.8b' @{ 'v1.4h' = 0x0102 }).Lanes[0..1] | Should -Be 1, 2
    }

    It 'gives a sign-neutral result the sign of its first source' {
        (Invoke-ArmInstruction 'add v0.8b, v1.8b, v2.8b' @{ v1 = 200; v2 = 1 })[0] | Should -Be 201
        (Invoke-ArmInstruction 'add v0.8b, v1.8b, v2.8b' @{ v1 = 100; v2 = 101 })[0] | Should -Be -55
    }

    It 'keeps the marks of lanes that a later step keeps' {
        $result = Invoke-ArmInstruction 'sqxtn v0.2s, v1.2d; sqxtn2 v0.4s, v1.2d' @{ v1 = 1, 1TB }
        $result.SaturatedLanes | Should -Be 1, 3
    }

    It 'lets smstart and smstop leave the given values alone' {
        $result = Invoke-ArmInstruction 'smstart; sunpk { z2.d, z3.d }, z1.s; smstop' @{ z1 = 1, 2, 3, 4 }
        $result.Lanes | Should -Be 1, 2, 3, 4
    }

    It 'warns of a key that nothing reads' {
        $null = Invoke-ArmInstruction 'abs d0, d1' @{ d1 = 1; v7 = 1 } -WarningVariable warning 3>$null
        "$warning" | Should -BeLike 'v7 *nothing reads it*'
    }

    It 'fails with <Id> for <Source>' -ForEach @(
        @{ Id = 'MissingRegister'; Source = 'add d0, d1, d2'; Values = @{ d1 = 1 } }
        @{ Id = 'MissingRegister'; Source = 'uqshl z0.b, p0/m, z0.b, z1.b'; Values = @{ z1 = 1 } }
        @{ Id = 'InvalidValue'; Source = 'abs v0.4s, v1.4s'; Values = @{ v1 = 1..5 } }
        @{ Id = 'InvalidValue'; Source = 'abs d0, d1'; Values = @{ v1 = 1; z1 = 1 } }
        @{ Id = 'InvalidValue'; Source = 'abs d0, d1'; Values = @{ r1 = 1 } }
        @{
            Id     = 'VectorLengthMismatch'
            Source = 'add z0.b, z1.b, z2.b'
            Values = @{ z1 = '0x' + '0' * 32; z2 = '0x' + '0' * 64 }
        }
        @{ Id = 'UnpredictableSequence'; Source = 'movprfx z0, z1'; Values = @{ z1 = 1 } }
        @{ Id = 'UnsupportedInstruction'; Source = 'fmmla z0.s, z1.s, z1.s'; Values = @{ z1 = 1 } }
        @{ Id = 'InvalidAssembly'; Source = ''; Values = @{} }
    ) {
        { Invoke-ArmInstruction $Source $Values } | Should -Throw -ErrorId "$Id,*"
    }

    It 'gives symbols, which win over those of the source' {
        $result = Invoke-ArmInstruction ".equ N, 1`nshl d0, SOURCE, #N" @{ d1 = 1 } -Define @{ N = 8; SOURCE = 'd1' }
        $result.Lanes | Should -Be 256
    }

    It 'skips other code with one warning' {
        $code = "ldr d1, [x0]`nabs d0, d1`nstr d0, [x0]`nret"
        $result = Invoke-ArmInstruction $code @{ d1 = -4 } -SkipUnsupported -WarningVariable warning 3>$null
        $result.Lanes | Should -Be 4
        $warning | Should -HaveCount 1
        "$warning" | Should -BeLike "*line 1, 'ldr*line 3, 'str*line 4, 'ret'*"
    }
}

Describe 'Piped registers' {
    BeforeAll {
        $subtract = 'sub d0, d1, d2'
        function New-Unnamed([long[]] $Value) { $Value | ForEach-Object { New-VRegister $_ -ElementType D } }
    }

    It 'fill the required sources in text order, set after set' {
        (New-Unnamed 10, 1, 20, 3 | Invoke-ArmInstruction $subtract).Lanes | Should -Be 9, 17
    }

    It 'never go unnamed to an accumulator' {
        (New-Unnamed 8, 16 | Invoke-ArmInstruction 'ssra d0, d1, #1').Lanes | Should -Be 4, 8
    }

    It 'leave the values of -Register for every run, unless they override them by name' {
        (New-Unnamed 1, 2 | Invoke-ArmInstruction $subtract @{ d1 = 10 }).Lanes | Should -Be 9, 8
        (New-VRegister d2 5 | Invoke-ArmInstruction $subtract @{ d1 = 10; d2 = 1 }).Lanes | Should -Be 5
    }

    It 'make one run of each hashtable, and go on past a bad one' {
        $results = @{ d1 = 5 }, @{ d1 = 1.5 }, @{ d1 = 7 } |
            Invoke-ArmInstruction $subtract @{ d2 = 1 } -ErrorVariable failure 2>$null
        $results.Lanes | Should -Be 4, 6
        $failure.FullyQualifiedErrorId | Should -BeLike 'InvalidValue,*'
    }

    It 'must not drop a register that the previous set had' {
        { @{ d0 = 1; d1 = 2 }, @{ d1 = 2 } | Invoke-ArmInstruction 'ssra d0, d1, #1' -ErrorAction Stop } |
            Should -Throw -ErrorId 'MissingRegister,*'
    }

    It 'fall back on -Register after overriding it' {
        $result = @{ d1 = 1; d2 = 2 }, @{ d1 = 3 } | Invoke-ArmInstruction 'sub d0, d1, d2' @{ d2 = 100 }
        $result.Lanes | Should -Be -1, -97
    }

    It 'are not blamed for a bad -Register, which ends the call' {
        { @{ d1 = 1 } | Invoke-ArmInstruction 'sub d0, d1, d2' @{ d2 = 1.5 } -ErrorAction SilentlyContinue } |
            Should -Throw -ErrorId 'InvalidValue,*'
    }

    It 'carry QC' {
        $result = Invoke-ArmInstruction 'sqneg d1, d2' @{ d2 = [long]::MinValue } | Invoke-ArmInstruction 'neg d0, d1'
        $result.QC | Should -BeTrue
    }

    It 'make no run if there are none' {
        @() | Invoke-ArmInstruction $subtract | Should -BeNullOrEmpty
    }
}

Describe 'A state' {
    It 'keeps registers and QC from call to call' {
        $state = New-ArmState
        1..3 |
            ForEach-Object { $null = Invoke-ArmInstruction 'movi v1.8b, #50; sqadd v0.8b, v0.8b, v1.8b' -State $state }
        (Get-ArmRegister b0 -State $state).Lanes | Should -Be 127
        $state.QC | Should -BeTrue
        $state.QC = $false
        (Invoke-ArmInstruction 'abs d2, d3' -State $state).QC | Should -BeFalse
        $state | Out-String | Should -Match '(?s)v0\.8b.*127.*v1\.8b'
    }

    It 'warns of a predicate that was never written' {
        $result = Invoke-ArmInstruction 'mov z0.d, p0/m, #1' -State (New-ArmState) -WarningVariable warning 3>$null
        $result.Lanes | Should -Be 0, 0
        "$warning" | Should -BeLike 'p0 has never been written*'
    }

    It 'is left as it was by a failed run, given values included, and by a trace' {
        $state = New-ArmState -Feature SVE
        { Invoke-ArmInstruction 'abs d0, d1; neg d0, d0; ssra z0.b, z1.b, #1' @{ d1 = 1 } -State $state } |
            Should -Throw -ErrorId 'FeatureNotImplemented,*'
        $null = Trace-ArmInstruction 'movi v0.8b, #1' -State $state
        Get-ArmRegister -State $state | Should -BeNullOrEmpty
    }

    It 'has the features that its features imply' {
        "$((New-ArmState -Feature SME_FA64).Features)" | Should -Be 'AdvSIMD SVE SVE2 SME SME_FA64'
        "$((New-ArmState -Feature sme2).Features)" | Should -Be 'AdvSIMD SME SME2'
    }

    It 'is tested without being run' {
        $state = New-ArmState -ExceptionLevel 1 -CptrEl2 0x80000100
        $finding = Test-ArmSequence 'abs d0, d1; ssra z0.b, z1.b, #1' -State $state -Detailed
        $finding.Step, $finding.Rule | Should -Be 2, 'InstructionTrapped'
        $finding.Message | Should -BeLike '*EL2*0x19*CPTR_EL2.TZ*'
    }

    It 'only warns of a key that nothing reads, even without a lane size' {
        $values = @{ d1 = -2; v9 = 4 }
        $result = Invoke-ArmInstruction 'abs d0, d1' $values -State (New-ArmState) -WarningVariable warnings 3>$null
        $result.Lanes | Should -Be 2
        "$warnings" | Should -BeLike '*nothing reads it*not stored*'
    }

    It 'is not disturbed by other states in parallel runspaces' {
        $manifest = Join-Path (Get-Module ArmVec).ModuleBase ArmVec.psd1
        $sums = 1..4 | ForEach-Object -Parallel {
            Import-Module $using:manifest
            $state, $step = (New-ArmState), $_
            1..300 | ForEach-Object { $null = Invoke-ArmInstruction 'add d0, d0, d1' @{ d1 = $step } -State $state }
            (Get-ArmRegister d0 -State $state)[0]
        }
        $sums | Sort-Object | Should -Be 300, 600, 900, 1200
    }
}
