BeforeAll {
    $code = @'
halve: ldr q0, [x1], #16
       add v0.8h, v0.8h, v0.8h
       sqshrun v0.8b, v0.8h, #1
       str d0, [x0], #8
       subs x2, x2, #8
       b.gt halve
       ret
tail:  ldr z0, [x0]; str z0, [x0]; ret
'@
    $halve, $tail = Get-ArmFunction -Instruction $code
    $samples = [int16[]]::new(24)
    $samples[10] = 300
    $samples[19] = 20000
    $call = Invoke-ArmFunction $halve ([byte[]]::new(24)), $samples, 24
}

Describe 'The sources of a clip' {
    It 'joins a report to a trace, and both to the input' {
        $clip = ($call | Get-SaturationReport -Detailed)[0]
        "$($clip.Location) $($clip.Execution)" | Should -Be 'line 3 2'
        "$($clip.Sources.Argument) $($clip.Sources.Index)" | Should -Be '2 10'
        $rows = $call | Trace-ArmInstruction -Location $clip.Location -Execution $clip.Execution
        ($rows | Where-Object Outcome -EQ SaturatedHigh).Explanation | Should -Be $clip.Explanation
    }

    It 'refuses a run that never was' {
        { $call | Trace-ArmInstruction -Location 3 -Execution 4 -ErrorAction Stop } | Should -Throw '*ran 3 times*'
    }

    It 'are in the report of a call' {
        $call | Export-ArmReport $TestDrive/call.html
        Get-Content -Raw $TestDrive/call.html | Should -Match '(?s)<details>.*element 10 of argument 2 \(x1\): 300'
    }
}

Describe 'Get-SaturationReport -Wrapping' {
    It 'names the line, and with -Detailed the element' {
        $row = $call | Get-SaturationReport -Wrapping
        "$($row.Location): $($row.Wrapped) of $($row.Lanes)" | Should -Be 'line 2: 1 of 24'
        $row | Out-String | Should -Match '40000 does not fit'
        ($call | Get-SaturationReport -Wrapping -Detailed).Sources.Index | Should -Be 19
    }

    It 'takes piped results and arrays' {
        $sum = 'add v0.8h, v1.8h, v1.8h'
        (Invoke-ArmInstruction $sum @{ v1 = 20000 } | Get-SaturationReport -Wrapping).Wrapped | Should -Be 8
        (Get-SaturationReport $sum @{ v1 = $samples } -Wrapping).Wrapped | Should -Be 1
    }
}

Describe 'Test-ArmFunction' {
    It 'runs at each vector length' {
        $block = New-ArmInput Byte 32
        Test-ArmFunction $tail $block -VectorLength 128, 256 | Should -BeTrue
        Test-ArmFunction $tail $block -VectorLength 128, 512 | Should -BeFalse
        $finding = Test-ArmFunction $tail $block -VectorLength 128, 512 -Detailed
        "$($finding.Rule) $($finding.VectorLength)" | Should -Be 'MemoryFault 512'
    }

    It 'follows a secret' {
        $arguments = [byte[]]::new(8), (New-ArmInput Int16 8 -Secret -Name key), 8
        Test-ArmFunction $halve $arguments -Detailed | Out-String | Should -Match '(?s)SecretTiming at line 3.*\(key\)'
    }
}
