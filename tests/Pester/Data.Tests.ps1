BeforeAll {
    $narrow = 'sqxtn v0.8b, v1.8h'
    $twice = 'sqrshrn v0.4h, v1.4s, #7; sqxtn v0.8b, v0.8h'
    $image = Join-Path $TestDrive image.pgm
    [IO.File]::WriteAllBytes($image, [byte[]] ([char[]] "P5 2 2 255`n" + 1, 127, 128, 255))
}

Describe 'Files of samples' {
    It 'give their samples, or with -Raw their bytes' {
        (Get-Item $image | Invoke-ArmBatch $narrow).Output | Should -Be 1, 127, 127, 127
        (Get-Item $image | Invoke-ArmBatch 'mov v0.16b, v1.16b' -Raw).Count | Should -Be 15
    }

    It 'are refused if they are text' {
        Set-Content TestDrive:/numbers.csv 'a,b', '1,2'
        { Invoke-ArmBatch $narrow @{ v1 = Get-Item TestDrive:/numbers.csv } } |
            Should -Throw -ErrorId 'InvalidValue,*' -ExpectedMessage '*is text*-Raw*'
        { Import-Csv TestDrive:/numbers.csv | Invoke-ArmBatch $narrow } | Should -Throw '*pick a column*'
    }

    It 'are written in the format that is named, or not at all' {
        $null = 5, 300 | Invoke-ArmBatch $narrow -OutFile TestDrive:/out.csv
        (Import-Csv TestDrive:/out.csv).Value | Should -Be 5, 127
        { 5, 300 | Invoke-ArmBatch $narrow -OutFile TestDrive:/out.xlsx } | Should -Throw -ErrorId 'InvalidValue,*'
        { New-ArmTestVector $narrow | Export-ArmTestVector TestDrive:/out.xlsx } | Should -Throw '*.xlsx*'
        { Trace-ArmInstruction $narrow @{ v1 = 1 } | Export-ArmReport TestDrive:/out.pdf } | Should -Throw '*.pdf*'
        'TestDrive:/out.xlsx', 'TestDrive:/out.pdf' | Should -Not -Exist
    }
}

Describe '-OutFile of <Name>' -ForEach @(
    @{ Name = 'Invoke-ArmBatch'; Values = @{ v1 = 1, 2 } }
    @{ Name = 'New-ArmTestVector'; Values = @{ v1 = 1 } }
) {
    It 'leaves a file alone under -NoClobber and $WhatIfPreference' {
        Set-Content TestDrive:/kept.csv old
        { & $Name $narrow $Values -OutFile TestDrive:/kept.csv -NoClobber } | Should -Throw '*-NoClobber*'
        & {
            $WhatIfPreference = $true
            & $Name $narrow $Values -OutFile TestDrive:/kept.csv
        }
        Get-Content TestDrive:/kept.csv | Should -Be old
    }
}

Describe 'Get-SaturationReport' {
    It 'takes <Case>' -ForEach @(
        @{ Case = 'a piped file'; Report = { Get-Item $image | Get-SaturationReport $narrow }; Counts = 4, 2 }
        @{ Case = 'a named file'; Report = { Get-SaturationReport $narrow @{ v1 = Get-Item $image } }; Counts = 4, 2 }
        @{ Case = 'a long list'; Report = { Get-SaturationReport $narrow @{ v1 = 120..130 } }; Counts = 11, 3 }
        @{ Case = 'a file alone'; Report = { Get-SaturationReport $narrow (Get-Item $image) }; Counts = 4, 2 }
        @{ Case = 'numbers alone'; Report = { Get-SaturationReport $narrow (120..130) }; Counts = 11, 3 }
        @{ Case = 'piped numbers'; Report = { 127, 128, 129 | Get-SaturationReport $narrow }; Counts = 3, 2 }
        @{ Case = 'piped arrays'; Report = { (1, 200), (300, 400) | Get-SaturationReport $narrow }; Counts = 4, 3 }
    ) {
        $row = & $Report
        $row.Lanes, $row.Saturated | Should -Be $Counts
    }

    It 'asks for the register of a file that stands beside piped data' {
        { 1, 2 | Get-SaturationReport 'sqadd v0.8b, v1.8b, v2.8b' (Get-Item $image) -ErrorAction Stop } |
            Should -Throw -ErrorId 'InvalidValue,*' -ExpectedMessage "*needs its register's name*"
    }

    It 'does not count lanes that a step has only cleared' {
        (Invoke-ArmBatch $twice @{ v1 = 30000..40000 } | Get-SaturationReport).Percent | Should -Be 0, 100
        (Get-SaturationReport $twice @{ v1 = 30000 }).Lanes | Should -Be 4, 4
        $call = Invoke-ArmFunction -Instruction "f: dup v1.4s, w0; $twice; ret" f 30000
        ($call | Get-SaturationReport).Percent | Should -Be 0, 100
    }

    It 'counts them where a branch may bring other values' {
        $code = 'f: dup v1.4s, w0; sqxtn v0.4h, v1.4s; mov w1, #2', '1: sqxtn v2.8b, v0.8h; dup v0.8h, w0',
            'subs w1, w1, #1; b.ne 1b; ret'
        $row = (Invoke-ArmFunction -Instruction $code f 300 | Get-SaturationReport)[-1]
        $row.Lanes, $row.Saturated | Should -Be 16, 12
    }

    It 'warns when the numbers of one run are read with the other sign, but not of hex' {
        $null = Get-SaturationReport $narrow @{ v1 = 40000, 1 } -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -Match '40000.*-25536'
        $null = Get-SaturationReport $narrow @{ v1 = '0x9c40', 1 } -WarningVariable warned
        $warned | Should -BeNullOrEmpty
    }

    It 'says how to give a file' {
        { Get-SaturationReport $narrow @{ v1 = $image } } | Should -Throw '*Get-Item*'
    }

    It 'has no data for a step whose only known lanes are cleared ones' {
        $code = 'sqadd v1.4s, v1.4s, v2.4s; sqxtn v0.4h, v1.4s; sqxtn v0.8b, v0.8h'
        (Get-SaturationReport $code @{ v2 = 1 }).Lanes | Should -Be 0, 0, 0
    }
}

Describe 'Invoke-ArmBatch' {
    It 'stores only the lanes with data under -DataLanes' {
        $data = @{ v1 = 128, 256, 384, 512, 640 }
        (Invoke-ArmBatch $twice $data).Output[0..8] | Should -Be 1, 2, 3, 4, 0, 0, 0, 0, 5
        (Invoke-ArmBatch $twice $data -DataLanes).Output | Should -Be 1, 2, 3, 4, 5
    }

    It 'takes up each change between calls with the same text' {
        $text = 'add z0.h, z1.h, z2.h; neg z3.h, p0/z, z0.h'
        $signed, $unsigned = [int16[]] (1, -1), [uint16[]] (1, 65535)
        (Invoke-ArmBatch $text @{ z1 = $signed; z2 = 1; p0 = 1 }).Output | Should -Be -2, 0
        (Invoke-ArmBatch $text @{ z1 = $signed; z2 = -5; p0 = 1 }).Output | Should -Be 4, 6
        (Invoke-ArmBatch $text @{ z1 = $signed; z2 = -5; p0 = 0 }).Output | Should -Be 0, 0
        (Invoke-ArmBatch $text @{ z1 = $signed; z2 = -5; p0 = 0 } -OutputRegister z0).Output | Should -Be -4, -6
        (Invoke-ArmBatch $text @{ z1 = $unsigned; z2 = -5; p0 = 0 } -OutputRegister z0 -WarningAction Ignore).Output |
            Should -Be 65532, 65530
    }

    It 'warns when numbers are read with the other sign' {
        $null = 100, 65500 | Invoke-ArmBatch $narrow -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -Match '65500.*-36'
        $null = 100, 65500 | Invoke-ArmBatch 'xtn v0.8b, v1.8h' -WarningVariable warned
        $warned | Should -BeNullOrEmpty
    }
}
