Describe 'A list of vector lengths' {
    It 'gives one run at each, which each result shows' {
        $results = Invoke-ArmInstruction 'cnth x0' -VectorLength 128, 256
        $results.Lanes | Should -Be 8, 16
        $results.AtVectorLength | Should -Be 128, 256
        $results | Out-String | Should -Match '(?s)At 128 bits.*At 256 bits'
        Trace-ArmInstruction 'cnth x0' -VectorLength 128, 256 | Out-String | Should -Match '(?s)at 128.*at 256'
        (@{ z1 = 1 }, @{ z1 = 2 } | Invoke-ArmInstruction 'abs z0.d, p0/z, z1.d' @{ p0 = 1 } -VectorLength 128, 256).
            VectorLength | Should -Be 128, 256, 128, 256
    }

    It 'is refused in plain words where there can be only one' {
        { New-ZRegister z0.h 1 -VectorLength 128, 256 } | Should -Throw '*takes one vector length*'
        { Get-SaturationReport 'sqabs b0, b1' -VectorLength 128, 256 } | Should -Throw '*takes one vector length*'
        { Invoke-ArmInstruction 'cnth x0' -VectorLength 128, 256 -State (New-ArmState) } | Should -Throw '*state*'
    }
}

Describe 'A piped table row' {
    It 'is replayed at its own length and in its own mode, whatever its After cell says' {
        $row = [pscustomobject] @{ Instruction = 'cnth x0'; VectorLength = '512'; Before = ''; After = '' }
        ($row | Invoke-ArmInstruction).Lanes | Should -Be 32
        $values = @{ z4 = 256; z5 = 512; z6 = 768; z7 = 1024 }
        $rows = New-ArmTestVector 'sqrshrn z0.b, {z4.s-z7.s}, #8' $values -Count 1
        ($rows | Invoke-ArmInstruction).Lanes[0..3] | Should -Be 1, 2, 3, 4
        ($rows | ConvertTo-Csv | ConvertFrom-Csv | Trace-ArmInstruction).Result[0..3] | Should -Be 1, 2, 3, 4
    }

    It 'is not replayed with other values in silence' {
        { New-ArmTestVector 'sqabs b0, b1' | Invoke-ArmInstruction -Register @{ v1 = 1 } } | Should -Throw '*its own*'
    }
}

Describe 'Results as text' {
    It 'show their values, and not their type' {
        $lane = New-ArmTestVector 'sqabs b0, b1' @{ v1 = -128 } -ByLane -Count 1 | Select-Object -First 1
        "$lane" | Should -Match '127 from -128'
        $batch = 1, 200 | Invoke-ArmBatch 'sqxtn v0.8b, v1.8h'
        "$batch" | Should -Be '2 x Int8, 1 saturated'
        "$($batch | Get-SaturationReport)" | Should -Match '1 of 2 lanes'
        $comparison = Compare-ArmInstruction 'urhadd v0.8b, v1.8b, v2.8b' 'uhadd v0.8b, v1.8b, v2.8b'
        ($comparison | ConvertTo-Csv | ConvertFrom-Csv).Counterexample | Should -Match 'v1\.8b'
    }
}

Describe 'What is typed' {
    It 'without quotes gets a hint' {
        { Invoke-ArmInstruction sqadd v0.8h, v1.8h, v2.8h } | Should -Throw '*in quotes*'
        { Invoke-ArmInstruction sqadd @{ v1 = 1 } } | Should -Throw -ErrorId 'InvalidAssembly,*' -PassThru |
            Should -Not -Match 'in quotes'
    }

    It 'as a lane may have a fraction of zeros, unless that may be thousands' {
        (New-VRegister v0.4s '1.0', '-20.00', '0.000', '7.').Lanes | Should -Be 1, -20, 0, 7
        foreach ($text in '1.5', '1.000', '.0') {
            { New-VRegister v0.4s $text } | Should -Throw -ErrorId 'InvalidValue,*'
        }
    }

    It 'as <Typed> completes to <Completed>' -ForEach @(
        @{ Typed = 'sqadd v3.8h, '; Completed = 'sqadd v3.8h, v1.8h, v2.8h' }
        @{ Typed = 'sqadd z3.h, p'; Completed = 'sqadd z3.h, p0/m, z3.h, z1.h' }
        @{ Typed = 'abs d0, d1; sqxtn v7.8b,'; Completed = 'abs d0, d1; sqxtn v7.8b, v1.8h' }
    ) {
        $line = "Invoke-ArmInstruction '$Typed"
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Be "'$Completed'"
    }
}

Describe 'Tables' {
    It 'keep a column that is added to a later row' {
        $rows = New-ArmTestVector 'sqabs b0, b1' -Count 3
        $rows[2] | Add-Member Note late
        $rows | Export-ArmTestVector TestDrive:/late.jsonl
        (Get-Content TestDrive:/late.jsonl | ConvertFrom-Json)[2].Note | Should -Be late
        { $rows | Export-ArmTestVector TestDrive:/late.csv } | Should -Throw '*Note*'
    }

    It 'keep one that is added between the generator and the export' {
        filter Add-LateNote { if ($script:seen++) { $_ | Add-Member Note late }; $_ }
        $script:seen = 0
        New-ArmTestVector 'sqabs b0, b1' -Count 3 | Add-LateNote | Export-ArmTestVector TestDrive:/between.jsonl
        (Get-Content TestDrive:/between.jsonl | ConvertFrom-Json)[1..2].Note | Should -Be late, late
    }

    It 'of a long sequence read back' {
        New-ArmTestVector (, 'sqadd v10.8h, v11.8h, v12.8h' * 2700) -Count 1 -OutFile TestDrive:/long.csv
        Assert-ArmTestVector TestDrive:/long.csv
    }

    It 'are not written with a row that could not be read, as <_>' -ForEach 'csv', 'jsonl' {
        $row = New-ArmTestVector 'sqabs b0, b1' -Count 1 | Add-Member Note ('x' * 1MB) -PassThru
        { $row | Export-ArmTestVector "TestDrive:/wide.$_" } | Should -Throw -ErrorId 'LimitExceeded,*'
    }

    It 'with a CSV row past the limit are LimitExceeded' {
        Set-Content TestDrive:/past.csv 'Instruction,VectorLength,Before,After,QC', ('x' * 2MB)
        { Test-ArmTestVector TestDrive:/past.csv -ErrorAction Stop } | Should -Throw -ErrorId 'LimitExceeded,*'
    }

    It 'by lane are named as such' {
        New-ArmTestVector 'sqabs b0, b1' -ByLane -Count 1 | Export-Csv TestDrive:/lanes.csv
        { Test-ArmTestVector TestDrive:/lanes.csv -ErrorAction Stop } | Should -Throw '*-ByLane*'
    }
}
