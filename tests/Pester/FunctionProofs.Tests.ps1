BeforeAll {
    $fir = Get-ArmFunction (Join-Path $PSScriptRoot ../../examples/fir.s) fir
    $plain = Get-ArmFunction (Join-Path $PSScriptRoot ../../examples/fir-plain.s) fir_plain
    $taps = [int16[]] (-1, 4, -11, 40, 40, -11, 4, -1)
    $arguments = (New-ArmInput Byte 8), (New-ArmInput Int16 15 -Name samples), $taps, 8
    $code = @'
rounded:   ldr q0, [x1]; sqrshrun v0.8b, v0.8h, #2; str d0, [x0]; ret
truncated: ldr q0, [x1]; sqshrun v0.8b, v0.8h, #2; str d0, [x0]; ret
swapped:   ldr q0, [x0]; sqrshrun v0.8b, v0.8h, #2; str d0, [x1]; ret
'@
    $rounded, $truncated, $swapped = Get-ArmFunction -Instruction $code
}

Describe 'New-ArmInput' {
    It 'takes <Type> as a type' -ForEach @(@{ Type = 'UInt8' }, @{ Type = 'byte' }, @{ Type = [byte] }) {
        "$(New-ArmInput $Type 4 -Range 1, 9)" | Should -Be 'UInt8[4] in 1..9'
    }

    It 'refuses a range that its type cannot hold' {
        { New-ArmInput Int8 -Range 0, 200 } | Should -Throw '*-128..127*' -ErrorId 'InvalidValue,*'
    }

    It 'is refused by a call' {
        { Invoke-ArmFunction $fir $arguments } | Should -Throw '*every value*' -ErrorId 'InvalidValue,*'
    }
}

Describe 'Compare-ArmFunction' {
    It 'gives a proof that an assertion accepts' {
        $result = Compare-ArmFunction $plain $fir $arguments -Solver None
        $result.Proved -and $result.Equivalent | Should -BeTrue
        $result.FreeInputs | Should -Be 'argument 1', 'argument 2 (samples)'
        { $result | Assert-ArmEquivalent } | Should -Not -Throw
    }

    It 'gives a counterexample that a call takes, and leaves the arrays alone' {
        $pixels = [byte[]]::new(8)
        $result = Compare-ArmFunction $rounded $truncated $pixels, (New-ArmInput Int16 8)
        $pixels | Should -Be (, 0 * 8)
        $example = $result.Counterexample
        $null = Invoke-ArmFunction $rounded $example
        $example[0][$result.Index] | Should -Be $result.ReferenceResult
        $result | Out-String | Should -Match 'truncated stores \d+ at line 2'
        { $result | Assert-ArmEquivalent } | Should -Throw '*Index*Reference*' -ErrorId 'AssertionFailed,*'
    }

    It 'matches the arguments of two lists by what they are' {
        $pixels, $samples = (New-ArmInput Byte 8), (New-ArmInput Int16 8)
        $result = Compare-ArmFunction $rounded $swapped $pixels, $samples -DifferenceArgumentList $samples, $pixels
        $result.Proved -and $result.Equivalent | Should -BeTrue
    }

    It 'refuses outputs that nothing writes' {
        { Compare-ArmFunction $plain $fir $arguments -Output 2 } | Should -Throw -ErrorId 'InvalidValue,*'
    }
}

Describe 'Get-ArmRange of a function' {
    It 'has a row for each line and for each array, which a report draws' {
        $rows = Get-ArmRange $rounded -ArgumentList ([byte[]]::new(8)), (New-ArmInput Int16 8 -Range -9, 400)
        $rows | ForEach-Object { "$($_.Location)$($_.Argument) $($_.Minimum) $($_.Maximum) $($_.CanSaturate)" } |
            Should -Be 'line 1 0 100 True', '1 0 100 False'
        $rows | Out-String | Should -Match '1 can saturate or wrap'
        $page = Join-Path $TestDrive ranges.html
        $rows | Export-ArmReport $page
        Get-Content $page -Raw | Should -Match 'sqrshrun v0.8b'
    }
}
