Describe 'Making registers' {
    It 'fills from one value, pads a short list, and is as long as its lanes need' {
        (New-ZRegister z1.s 7).Lanes | Should -Be 7, 7, 7, 7
        (New-ZRegister 1, 2, 3 -ElementType S).Lanes | Should -Be 1, 2, 3, 0
        (1..9 | New-ZRegister z1.s).VectorLength | Should -Be 512
        (New-VRegister d1 5).Hex | Should -Be ('0x' + '5'.PadLeft(32, '0'))
        (New-PRegister p0.h $true, 0, 1).Hex | Should -Be '0x0011'
    }

    It 'takes every kind of whole number' {
        (New-ZRegister z1.h ([bigint] 1), 2d, 3.0, '4', '0x5', '0b110', '-0x7', ([byte] 8)).Lanes |
            Should -Be 1, 2, 3, 4, 5, 6, -7, 8
    }

    It 'reads lanes as signed unless one exceeds the signed maximum' {
        (New-ZRegister z1.b 1, 127).ElementType | Should -Be Int8
        (New-ZRegister z1.b 1, 128).ElementType | Should -Be UInt8
        (New-ZRegister z1 200 -ElementType Int8)[0] | Should -Be -56
        (New-ZRegister ([uint16[]] (1, 2))).ElementType | Should -Be UInt16
    }

    It 'makes series, seeded random lanes, and registers from hex' {
        (New-VRegister v1.4s -Start 10 -Step -5).Lanes | Should -Be 10, 5, 0, -5
        New-ZRegister z1.h -Random -Seed 3 | Should -Be (New-ZRegister z2.h -Random -Seed 3)
        New-ZRegister z1.h -Random -Seed 3 | Should -Not -Be (New-ZRegister z1.h -Random -Seed 4)
        $register = New-ZRegister z1.d -Hex ('0x' + '0' * 47 + '2' + '0' * 15 + '1')
        $register.Lanes | Should -Be 1, 2, 0, 0
        New-ZRegister z9.b $register.Hex | Should -Be $register
        (New-PRegister p1.s -Hex 0x1001).Lanes | Should -Be 1, 0, 0, 1
    }

    It 'refuses <Why>' -ForEach @(
        @{ Why = 'a fraction'; Command = { New-ZRegister z1.b 1, 1.5 }; Message = 'z1.b lane 1 *1.5*-128 to 255*' }
        @{ Why = 'a value past the lane'; Command = { New-ZRegister z1.b 300 }; Message = 'z1.b lane 0 *300*' }
        @{ Why = 'null'; Command = { New-ZRegister z1.b 1, $null }; Message = '*lane 1 *$null*' }
        @{ Why = 'a double that has lost digits'; Command = { New-ZRegister z1.d 1e17 }; Message = '*quote*' }
        @{ Why = 'too many lanes'; Command = { New-VRegister v1.4s (1..5) }; Message = '*holds 4 lanes*5 values*' }
        @{
            Why     = 'a series that leaves the lane'
            Command = { New-ZRegister z1.b -Start 250 }
            Message = '*lane 6 *256*'
        }
        @{ Why = 'lanes of no size'; Command = { New-ZRegister z1 1, 2 }; Message = '*how large*' }
        @{ Why = 'a wrong number of hex digits'; Command = { New-ZRegister -Hex '0x123' }; Message = '*3 hex digits*' }
        @{
            Why     = 'an odd vector length'
            Command = { New-ZRegister z1.b 1 -VectorLength 384 }
            Message = '*128, 256, 512*'
        }
        @{ Why = 'a predicate lane of 2'; Command = { New-PRegister p0.b 2 }; Message = '*0, 1*' }
    ) {
        $Command | Should -Throw -ErrorId 'InvalidValue,*' -ExpectedMessage $Message
    }

    It 'warns of a literal that PowerShell has made negative, only where the lane is wider' {
        $null = New-ZRegister z1.d 0xFFFFFFFF -WarningVariable wide 3>$null
        $null = New-ZRegister z1.s 0xFFFFFFFF, -1 -WarningVariable exact
        $null = Invoke-ArmInstruction 'saddw v0.8h, v1.8h, v2.8b' @{
            v1 = 0b11111111
            v2 = 0b11111111
        } -WarningVariable keyed 3>$null
        $null = New-ZRegister z1.d -Start 0xFFFFFFFF -WarningVariable series 3>$null
        Compare-ArmRegister (New-VRegister d1 -1) 0xFFFFFFFF -WarningVariable compared 3>$null
        "$wide", "$series", "$compared" | Should -BeLike "*quote it: '0xFFFFFFFF'*"
        $exact | Should -BeNullOrEmpty
        $keyed | Should -HaveCount 1
        "$keyed" | Should -BeLike '*16-bit lane of v1*'
    }
}

Describe 'A register' {
    BeforeAll {
        $result = Invoke-ArmInstruction 'sqxtn v0.4h, v1.4s' @{ v1 = 16384, -8192, 70000, 1 }
    }

    It 'reads as hex, binary and fixed point' {
        $result.ToString('x') | Should -Be 'v0.4h: 0x4000 0xe000 0x7fff 0x0001'
        $result.ToString('q15') | Should -Be 'v0.4h: 0.5 -0.25 0.999969482421875 0.000030517578125'
        (New-VRegister b1 5).ToString('b') | Should -Be 'b1: 0b00000101'
    }

    It 'reads in other arrangements' {
        $result.As('s').Lanes | Should -Be -536854528, 98303, 0, 0
        $result.Unsigned[1] | Should -Be 57344
        $result[-1] | Should -Be 1
    }

    It 'reads well in CSV and keeps its lanes as an array in JSON' {
        ($result | ConvertTo-Csv | ConvertFrom-Csv).Lanes | Should -Be '16384 -8192 32767 1'
        ($result | ConvertTo-Json | ConvertFrom-Json).Lanes | Should -Be 16384, -8192, 32767, 1
    }

    It 'still works after <Trip>' -ForEach @(
        @{
            Trip    = 'Export-Clixml'
            Convert = { $args[0] | Export-Clixml TestDrive:/r.xml; Import-Clixml TestDrive:/r.xml }
        }
        @{ Trip = 'JSON'; Convert = { $args[0] | ConvertTo-Json | ConvertFrom-Json } }
        @{ Trip = 'CSV'; Convert = { $args[0] | ConvertTo-Csv | ConvertFrom-Csv } }
    ) {
        $next = & $Convert $result | Invoke-ArmInstruction 'neg v2.4h, v0.4h'
        $next.Lanes | Should -Be -16384, 8192, -32767, -1
        $next.QC | Should -BeTrue
        $predicate = & $Convert (New-PRegister p0.d 0, 1)
        (Invoke-ArmInstruction 'mov z0.d, p0/z, #3' $predicate).Lanes | Should -Be 0, 3
    }

    It 'fits 80 columns with <Lanes> lanes' -ForEach @(
        @{ Lanes = 2; Size = 'd' }
        @{ Lanes = 32; Size = 'd' }
        @{ Lanes = 256; Size = 'b' }
    ) {
        $register = New-ZRegister "z1.$Size" -Random -Seed 1 -VectorLength ($Size -eq 'b' ? 2048 : 64 * $Lanes) |
            Invoke-ArmInstruction "sqadd z0.$Size, z1.$Size, z1.$Size"
        $lines = $register | Out-String -Width 200 -Stream
        ($lines | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 80
        [regex]::Matches("$lines", '\d\*').Count | Should -Be $register.SaturatedLanes.Count
    }
}

Describe 'Compare-ArmRegister' {
    It 'gives the lanes that differ, between registers and lists' {
        $register = New-VRegister v1.4s 1, -1, 3, 4
        $register | Compare-ArmRegister 1, 4294967295, 3, 4 | Should -BeNullOrEmpty
        $difference = 1, -1, 5, 4 | Compare-ArmRegister $register
        $difference.Lane, $difference.Reference, $difference.Difference | Should -Be 2, 3, 5
        (Compare-ArmRegister 1, 2 -Difference 1, 2, 3).Lane | Should -Be 2
    }

    It 'finds predicate bits that differ between the lanes' {
        (Compare-ArmRegister (New-PRegister p0.h 0) (New-PRegister p0.b 0, 1, 0, 1)).Lane | Should -Be 1, 3
    }

    It 'refuses registers of different lengths' {
        { Compare-ArmRegister (New-ZRegister z1.b 0) (New-ZRegister z1.b 0 -VectorLength 256) } |
            Should -Throw -ErrorId 'VectorLengthMismatch,*'
    }
}
