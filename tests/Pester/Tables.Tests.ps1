BeforeAll {
    $source = 'sqrshrn v0.8b, v1.8h, #3'
}

Describe 'Test vector rows' {
    It 'go through Export-Csv and Import-Csv, with no cell that a spreadsheet would change' {
        New-ArmTestVector 'uqshl z0.b, p0/m, z0.b, z1.b' -VectorLength 256 | Export-Csv TestDrive:/plain.csv
        Test-ArmTestVector TestDrive:/plain.csv | Should -BeTrue
        $rows = Import-Csv TestDrive:/plain.csv
        $rows | Test-ArmTestVector | Should -BeTrue
        $rows[0].PSObject.Properties.Name |
            Should -Be 'Instruction', 'Encoding', 'VectorLength', 'Streaming', 'Before', 'After', 'QC'
        $rows[0].PSObject.Properties.Value -notmatch '^([a-z]|0x|\d{1,4}$)' | Should -BeNullOrEmpty
    }

    It 'are the same when they are made in slices' {
        $forms = Get-ArmInstruction sqrshrnt
        $whole = $forms | New-ArmTestVector
        $slices = 0..([int] ($whole.Count / 100)) |
            ForEach-Object { $forms | New-ArmTestVector -Skip (100 * $_) -Count 100 }
        "$($slices.Before)" | Should -Be "$($whole.Before)"
    }

    It 'hold the registers that -Register fixes' {
        $lanes = New-ArmTestVector 'sqshl v0.8b, v1.8b, v2.8b' @{ v2 = 2 } -Strategy Exhaustive -ByLane
        $lanes.Source1 | Sort-Object | Should -Be (-128..127)
        $lanes |
            Where-Object { $_.Source2 -ne 2 -or $_.Result -ne [Math]::Clamp(4 * [int] $_.Source1, -128, 127) } |
            Should -BeNullOrEmpty
    }

    It 'show the two sources of a lane that are not its old value, and warn where there are more' {
        $code = 'mad z0.b, p0/m, z1.b, z2.b'
        $lane = (New-ArmTestVector $code @{ z0 = 2; z1 = 3; z2 = 10; p0 = 1 } -ByLane -WarningAction Stop)[0]
        $lane.Source1, $lane.Source2, $lane.Previous, $lane.Result | Should -Be 3, 10, 2, 16
        $code = 'sdot v0.4s, v1.16b, v2.16b'
        $lane = (New-ArmTestVector $code @{ v0 = 0; v1 = 1..16; v2 = 7 } -ByLane -WarningVariable warnings 3>$null)[1]
        $lane.Source1, $lane.Source2, $warnings.Count | Should -Be 5, 7, 1
    }

    It 'stop when the pipeline has enough' {
        New-ArmTestVector $source -Strategy Random -Count 1e15 | Select-Object -First 1 | Should -HaveCount 1
    }
}

Describe 'Export-ArmTestVector' {
    It 'keeps a column that only a later generated row has' {
        $rows = New-ArmTestVector 'abs d0, d1' -Count 2
        $rows[1] | Add-Member Note late
        $rows | Export-ArmTestVector TestDrive:/late.jsonl
        (Import-ArmTestVector TestDrive:/late.jsonl)[1].Note | Should -Be 'late'
        { $rows | Export-ArmTestVector TestDrive:/late.csv } | Should -Throw '*column Note*CSV would lose it*'
    }

    It 'writes <_> that reads back the same, further columns included' -ForEach @(
        'table.csv', 'table.jsonl', 'table.csv.gz', 'table.jsonl.gz'
    ) {
        $rows = New-ArmTestVector $source -Count 3 | Add-Member Note '=SUM(A1), "é"' -PassThru
        $rows | Export-ArmTestVector "TestDrive:/$_"
        Import-ArmTestVector "TestDrive:/$_" | ConvertTo-Csv | Should -Be ($rows | ConvertTo-Csv)
    }

    It 'writes what New-ArmTestVector -OutFile writes' {
        New-ArmTestVector $source -Strategy Random -Count 5000 | Export-ArmTestVector TestDrive:/piped.csv
        New-ArmTestVector $source -Strategy Random -Count 5000 -OutFile TestDrive:/direct.csv
        (Get-FileHash TestDrive:/direct.csv).Hash | Should -Be (Get-FileHash TestDrive:/piped.csv).Hash
    }

    It 'leaves an existing file alone <When>' -ForEach @(
        @{ When = 'under -WhatIf'; Command = { New-ArmTestVector $source | Export-ArmTestVector $path -WhatIf } }
        @{
            When    = 'under -NoClobber'
            Command = {
                { New-ArmTestVector $source | Export-ArmTestVector $path -NoClobber } | Should -Throw '*already exists*'
            }
        }
        @{
            When    = 'after a bad row'
            Command = {
                { @(New-ArmTestVector $source) + 'junk' | Export-ArmTestVector $path } |
                    Should -Throw -ErrorId 'InvalidTable,*'
            }
        }
        @{
            When    = 'after an error upstream'
            Command = {
                { & { New-ArmTestVector $source; throw 'stop' } | Export-ArmTestVector $path } | Should -Throw 'stop'
            }
        }
        @{
            When    = 'without rows'
            Command = { { @() | Export-ArmTestVector $path } | Should -Throw -ErrorId 'InvalidTable,*' }
        }
    ) {
        $path = Join-Path (New-Item -ItemType Directory -Path (Join-Path $TestDrive (New-Guid))) old.csv
        Set-Content $path 'precious'
        & $Command
        Get-ChildItem (Split-Path $path) -Force | Get-Content | Should -Be 'precious'
    }
}

Describe 'Test-ArmTestVector' {
    It 'names the row, register and lane of a mismatch' {
        $rows = New-ArmTestVector $source @{ v1 = 0, 12 } -Count 2
        $rows[1].After = 'v0=0x100'
        $check = $rows | Test-ArmTestVector -Detailed
        $check.Total, $check.Failed | Should -Be 2, 1
        $check.Mismatches[0].PSObject.Properties.Value -join '|' |
            Should -Be "2|$source|v0|1|2|1|truncated instead of rounded"
    }

    It 'fails a damaged row, even when Import-ArmTestVector has dropped it' {
        New-ArmTestVector $source -Count 2 | Export-ArmTestVector TestDrive:/cut.csv
        Add-Content TestDrive:/cut.csv ',0x0f0d9c20,128'
        Test-ArmTestVector TestDrive:/cut.csv -ErrorVariable failure 2>$null | Should -BeFalse
        $failure.FullyQualifiedErrorId | Should -BeLike 'InvalidTable,*'
        Import-ArmTestVector TestDrive:/cut.csv 2>$null | Test-ArmTestVector | Should -BeFalse
        { Import-ArmTestVector TestDrive:/cut.csv 2>$null | Export-ArmTestVector TestDrive:/cut.csv } |
            Should -Throw '*row 3*'
    }

    It 'fails when Import-ArmTestVector has dropped a whole file' {
        New-ArmTestVector $source -Count 2 | Export-ArmTestVector TestDrive:/good.csv
        Set-Content TestDrive:/bad.csv 'no table'
        Import-ArmTestVector TestDrive:/good.csv, TestDrive:/bad.csv 2>$null | Test-ArmTestVector | Should -BeFalse
    }

    It 'sees a cell that Add-Member has replaced, in a row and in its export' {
        $rows = New-ArmTestVector 'sqabs b0, b1' -Count 3
        $rows[2] | Add-Member -Force After 'v0=0x99'
        $rows | Export-ArmTestVector TestDrive:/added.csv
        ($rows | Test-ArmTestVector -Detailed), (Test-ArmTestVector TestDrive:/added.csv -Detailed) |
            ForEach-Object { $_.Mismatches.Row } |
            Should -Be 3, 3
    }

    It 'passes over an empty row from Import-Csv, and warns of one without its QC cell' {
        $header = 'Instruction,VectorLength,Before,After,QC'
        Set-Content TestDrive:/gaps.csv $header, ',,,,', '"abs d0, d1",128,v1=0x1,v0=0x1'
        $result = Import-Csv TestDrive:/gaps.csv | Test-ArmTestVector -Detailed -WarningVariable warnings 3>$null
        $result.Total | Should -Be 1
        "$warnings" | Should -BeLike '*cut short*'
    }

    It 'never passes a table without rows' {
        @() | Test-ArmTestVector -ErrorVariable failure 2>$null | Should -BeFalse
        $failure.FullyQualifiedErrorId | Should -BeLike 'InvalidTable,*'
    }

    It 'keeps its CSV library out of the context that other modules share' {
        Test-ArmTestVector -LiteralPath (Join-Path $PSScriptRoot '../data/pitfalls.csv') | Should -BeTrue
        $library = [AppDomain]::CurrentDomain.GetAssemblies() | Where-Object { $_.GetName().Name -eq 'Sylvan.Data.Csv' }
        [Runtime.Loader.AssemblyLoadContext]::GetLoadContext($library).Name | Should -Be 'ArmVec'
    }
}
