Describe 'ConvertFrom-ArmEncoding' {
    It 'reads a word however PowerShell has parsed it' {
        (ConvertFrom-ArmEncoding 0xC178DC80).Text | Should -Be 'sqrshrn z0.b, { z4.s - z7.s }, #8'
        (ConvertFrom-ArmEncoding 0e225c20).Hex | Should -Be '0x0e225c20'
        (ConvertFrom-ArmEncoding 0e205820).Hex | Should -Be '0x0e205820'
        (ConvertFrom-ArmEncoding 6e213820).Hex | Should -Be '0x6e213820'
        (ConvertFrom-ArmEncoding 4409802d).Hex | Should -Be '0x4409802d'
        (ConvertFrom-ArmEncoding 04008500).Hex | Should -Be '0x04008500'
        ('44098020', 0x44098020, 1141473312 | ConvertFrom-ArmEncoding).Hex | Should -Be (@('0x44098020') * 3)
    }

    It 'says what to do where the digits are lost or ambiguous' {
        { ConvertFrom-ArmEncoding 0x44098020, 4409802d -ErrorAction Stop } | Should -Throw '*Quote the word*'
        { ConvertFrom-ArmEncoding 44098020 -ErrorAction Stop } | Should -Throw '*Read as hex it is*uqshl*'
    }

        It 'reads <Text> as the bytes of one word' -ForEach @(
        @{ Text = 'dd 9f 2d 05' }
        @{ Text = '\xdd\x9f\x2d\x05' }
        @{ Text = '[0xdd,0x9f,0x2d,0x05]' }
    ) {
        (ConvertFrom-ArmEncoding $Text).Hex | Should -Be '0x052d9fdd'
        (ConvertTo-ArmEncoding $Text).Hex | Should -Be '0x052d9fdd'
    }

    It 'reads -Byte as hex where the text shows it, and warns where it could be either' {
        (ConvertFrom-ArmEncoding -Byte (-split '20 00 40 04') -WarningVariable warning).Hex | Should -Be '0x04400020'
        $warning | Should -BeNullOrEmpty
        $either = ConvertFrom-ArmEncoding -Byte (-split '32 12 34 78') -WarningVariable warning 3>$null
        $either.Hex | Should -Be '0x4e220c20'
        "$warning" | Should -BeLike '*decimal or hex*'
    }

    It 'reads bytes and raw files, and goes on past what is not covered' {
        (ConvertFrom-ArmEncoding -Byte 0x80, 0xdc, 0x78, 0xc1).Encoding | Should -Be 0xC178DC80u
        Set-Content TestDrive:/code.bin ([byte[]] (1, 0, 0, 0xd4, 0x20, 0x80, 9, 0x44, 1)) -AsByteStream
        $result = ConvertFrom-ArmEncoding -Path TestDrive:/code.bin -ErrorVariable failures 2>$null
        $result.Mnemonic | Should -Be 'uqshl'
        $failures.ForEach{ $_.FullyQualifiedErrorId.Split(',')[0] } |
            Should -Be 'UnsupportedInstruction', 'InvalidValue'
    }
}

Describe 'ConvertTo-ArmEncoding' {
    It 'carries symbols from piped line to piped line, and goes on past a bad one' {
        $words = '.equ N, 3', '', 'shl d0, d0, #64', 'shl d0, d0, N' |
            ConvertTo-ArmEncoding -ErrorVariable failure 2>$null
        $words.Bytes | Should -Be 0x00, 0x54, 0x43, 0x5f
        "$failure" | Should -BeLike 'Line 3, column 13*0 to 63*'
    }

    It 'gives the words and results of the sample sources' {
        $folder = Join-Path $PSScriptRoot ../data/samples
        $samples = Import-Csv (Join-Path $folder expected.csv)
        $samples | Should -HaveCount 3
        foreach ($sample in $samples) {
            $source = @{ Path = Join-Path $folder $sample.Note; SkipUnsupported = $true; WarningAction = 'Ignore' }
            "$((ConvertTo-ArmEncoding @source).Hex)" | Should -Be $sample.Encoding
            $before = ConvertFrom-StringData $sample.Before.Replace(' ', "`n")
            $results = Invoke-ArmInstruction @source -Register $before
            "$($results.ForEach{ "$($_.Name)=$($_.Hex)" })" | Should -Be $sample.After
            $results[0].QC | Should -Be ($sample.QC -eq 1)
        }
    }
}

Describe 'Get-ArmInstruction' {
    It 'lists forms by mnemonic and feature' {
        $stated = Select-String -Path "$PSScriptRoot/../../docs/instructions.md" -Pattern 'covers ([\d,]+) forms'
        Get-ArmInstruction | Should -HaveCount ([int]$stated.Matches[0].Groups[1].Value)
        (Get-ArmInstruction sqrshrn -Feature SME2).Feature | Should -Be 'SME2', 'SME2', 'SVE2p1 or SME2'
        (Get-ArmInstruction sxtl).Mnemonic | Should -Be (@('sshll') * 3)
        { Get-ArmInstruction sqrshnr -ErrorAction Stop } | Should -Throw '*Did you mean sqrshrn*'
    }

    It 'says which prefix <Mnemonic> takes, and what is known of its timing' -ForEach @(
        @{ Mnemonic = 'uqshl'; Prefix = 'Any'; Timing = $null }
        @{ Mnemonic = 'ssra'; Prefix = 'Unpredicated'; Timing = $true }
        @{ Mnemonic = 'ursra'; Prefix = 'Unpredicated'; Timing = $null }
        @{ Mnemonic = 'addp'; Prefix = 'Unpredicated'; Timing = $true }
        @{ Mnemonic = 'rshrnt'; Prefix = 'None'; Timing = $true }
    ) {
        $form = (Get-ArmInstruction $Mnemonic -Feature SVE2)[0]
        $form.Prefix | Should -Be $Prefix
        $form.DataIndependentTiming | Should -Be $Timing
    }
}
