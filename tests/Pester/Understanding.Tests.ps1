BeforeAll {
    $narrow, $samples = 'sqrshrnt z0.b, z1.h, #3', @{ z1 = 1000, -1000, 1019, 1020, 4, -4, 3, 32767 }
}

Describe 'Trace-ArmInstruction' {
    It 'gives flat rows that export to CSV as they are' {
        $row = (Trace-ArmInstruction $narrow $samples | ConvertTo-Csv | ConvertFrom-Csv)[7]
        $row.PSObject.Properties.Value -join '|' |
            Should -Be ("1|$narrow|z0|7|z1.h[3] = 1020|127.5|128|127|SaturatedHigh|" +
                '1020 / 8 is 127.5, rounds to 128, is above 127, saturates to 127.')
    }

    It 'explains a scalar step as it does a lane' {
        $row = Trace-ArmInstruction 'add w0, w1, w2, lsl #1' @{ w1 = 2147483647; w2 = 1 }
        $row.Unclamped, $row.Result, $row.Outcome | Should -Be 2147483649, -2147483647, 'Wrapped'
        $row.Explanation | Should -BeLike '*2147483649*wraps to -2147483647.'
    }
}

Describe 'Comparing code with memory' {
    It 'puts the memory in a counterexample that runs again' {
        $first, $second = 'ldr q0, [x0]', 'ldr q0, [x0, #16]'
        $example = (Compare-ArmInstruction $first $second).Counterexample
        $example.x0.GetType().IsArray | Should -BeTrue
        (Invoke-ArmInstruction $first $example).Hex | Should -Not -Be (Invoke-ArmInstruction $second $example).Hex
    }

    It 'gives a counterexample that each side takes, whatever variables it lacks' {
        $first, $second = 'svst1_s32(pg, p, a);', 'svst1_s32(pg, p, svadd_s32_m(pg, a, b));'
        $example = (Compare-ArmInstruction $first $second).Counterexample
        $stored = foreach ($side in $first, $second) {
            $null = Invoke-ArmInstruction $side $example
            "$($example.p)"
        }
        $stored[0] | Should -Not -Be $stored[1]
    }

    It 'takes sp as it takes another register' {
        $store = ConvertTo-ArmEncoding 'stp x29, x30, [sp, #-16]!'
        "$($store.Reads)", "$($store.Writes)" | Should -Be 'x29 x30 sp', 'sp'
    }
}

Describe 'Get-SaturationReport' {
    It 'sums piped runs, with overwritten steps, and counts each run once' {
        $rows = 1..100 |
            ForEach-Object { @{ v1 = $_, 0 } } |
            Invoke-ArmInstruction 'sqshl v0.8b, v1.8b, #1; sqadd v0.8b, v0.8b, v0.8b; abs v2.8b, v0.8b' |
            Get-SaturationReport
        $rows.Lanes | Should -Be 800, 800, 800
        $rows.High | Should -Be 37, 69, 0
        $rows.QC | Should -Be $true, $true, $false
    }

    It 'gives the same for -Instruction with -Register, and the safe range for an instruction alone' {
        $row = Get-SaturationReport $narrow $samples
        $row.Lanes, $row.Saturated, $row.High, $row.Low, $row.Percent, $row.BitsNeeded | Should -Be 8, 2, 2, 0, 25, 14
        $alone = Get-SaturationReport $narrow
        $alone.Lanes, $alone.SafeMinimum, $alone.SafeMaximum | Should -Be 0, -1028, 1019
    }

    It 'gives the trace row of each saturated lane with -Detailed, for runs and for batches' {
        (Invoke-ArmInstruction $narrow $samples | Get-SaturationReport -Detailed).Lane | Should -Be 7, 15
        $rows = Invoke-ArmBatch 'sqxtn v0.4h, v1.4s' @{ v1 = 1, 2, 3, 4, 5, -40000 } | Get-SaturationReport -Detailed
        $rows.Lane, $rows.Unclamped, $rows.Outcome | Should -Be 5, -40000, 'SaturatedLow'
    }

    It 'refuses a register that is no result' {
        { New-ZRegister z1.b 1 | Get-SaturationReport -ErrorAction Stop } | Should -Throw -ErrorId 'InvalidValue,*'
    }
}

Describe 'Views' {
    It 'draw <Name> as in its snapshot' -ForEach @(
        @{ Name = 'TraceTop'; Command = { Trace-ArmInstruction $narrow $samples } }
        @{ Name = 'ShowTop'; Command = { Show-ArmInstruction $narrow $samples } }
        @{ Name = 'ShowInterleaved'; Command = { Show-ArmInstruction 'sqrshrn z0.h, { z2.s, z3.s }, #8' } }
        @{ Name = 'ShowUpperHalf'; Command = { Show-ArmInstruction 'sqxtn2 v0.8h, v1.4s' } }
    ) {
        $expected = Get-Content -LiteralPath (Join-Path $PSScriptRoot "Snapshots/$Name.txt") -Raw
        (& $Command | Out-String -Width 100 -Stream).TrimEnd() -join "`n" |
            ForEach-Object Trim |
            Should -BeExactly $expected.Trim()
    }

    It 'draw both sources of SEL' {
        $drawing = Show-ArmInstruction 'sel z0.s, p0, z1.s, z2.s' @{ z1 = 1..4; z2 = 5..8; p0 = 1, 0, 1, 0 } |
            Out-String
        $drawing | Should -Match '(?s)else Zm.*z2\.s is b.*a0 +│ +b1 +│ +a2 +│ +b3\s+1 +│ +6 +│ +3 +│ +8'
    }

    It 'fit their width for every form' {
        $forms = Get-ArmInstruction
        $result = $forms |
            Show-ArmInstruction |
            ForEach-Object { $_.Text -split '\r?\n' } |
            Measure-Object Length -Maximum
        $result.Maximum | Should -BeLessThan 80
        $code = 'sqrdmlah z0.d, z1.d, z1.d; udot z2.d, z1.h, z1.h; saddv d3, p0, z1.b'
        $trace = Trace-ArmInstruction $code (New-ZRegister z1.d -Random -Seed 1)
        ($trace | Out-String -Width 300 -Stream | Measure-Object Length -Maximum).Maximum | Should -BeLessThan 100
    }

    It 'have colour only where $PSStyle and NO_COLOR allow it' {
        $rendering, $noColor = $PSStyle.OutputRendering, $env:NO_COLOR
        try {
            $PSStyle.OutputRendering, $env:NO_COLOR = 'Ansi', $null
            Show-ArmInstruction $narrow $samples | Out-String | Should -Match '\e\['
            $env:NO_COLOR = '1'
            Show-ArmInstruction $narrow $samples | Out-String | Should -Not -Match '\e\['
            $PSStyle.OutputRendering, $env:NO_COLOR = 'PlainText', $null
            Show-ArmInstruction $narrow $samples | Out-String | Should -Not -Match '\e\['
        }
        finally {
            $PSStyle.OutputRendering, $env:NO_COLOR = $rendering, $noColor
        }
    }
}

Describe 'Export-ArmReport' {
    It 'writes one page with diagrams and curves, which fetches nothing and escapes text' {
        $items = @(
            Trace-ArmInstruction $narrow $samples
            Get-SaturationReport $narrow $samples
            Compare-ArmInstruction 'abs v0.8b, v1.8b' 'sqabs v0.8b, v1.8b'
        )
        $items | Export-ArmReport TestDrive:/report.html -Title '<script>alert("&")</script>'
        $page = Get-Content TestDrive:/report.html -Raw
        $page | Should -Match '&lt;script&gt;alert\(&quot;&amp;'
        $page | Should -Not -Match '<script|https?:|src=|url\('
        $page = $page -replace '(?s)<figure class="narrow">.*?</figure>'
        [regex]::Matches($page, '<rect class="region"') | Should -HaveCount 2
        [regex]::Matches($page, '<path class="clamped"') | Should -HaveCount 2
        $page | Should -Match 'Not equivalent: 1 of all 256'
    }

    It 'leaves the old file when it is stopped while it draws' {
        $path = Join-Path $TestDrive stopped.html
        Set-Content -LiteralPath $path old
        $sent = [Threading.ManualResetEventSlim]::new()
        $shell = [powershell]::Create().AddScript({
                param($Manifest, $Path, $Sent)
                Import-Module $Manifest
                $rows = 1..1200 | ForEach-Object { Trace-ArmInstruction 'sqrshrnt z0.b, z1.h, #3' @{ z1 = $_ } }
                & { $rows; $Sent.Set() } | Export-ArmReport $Path
            })
        $manifest = Join-Path (Get-Module ArmVec).ModuleBase ArmVec.psd1
        $null = $shell.AddArgument($manifest).AddArgument($path).AddArgument($sent).BeginInvoke()
        $sent.Wait(60000) | Should -BeTrue
        Start-Sleep -Milliseconds 50
        $shell.Stop()
        if ($shell.InvocationStateInfo.State -eq 'Completed') {
            Set-ItResult -Skipped -Because 'the report was finished first'
        }

        Get-Content -LiteralPath $path | Should -Be old
    }

    It 'draws a page for one form of every instruction' {
        foreach ($form in Get-ArmInstruction | Group-Object Mnemonic | ForEach-Object { $_.Group[-1] }) {
            $before = (New-ArmTestVector $form.Example -Strategy Random -Count 1).Before
            $values = ConvertFrom-StringData $before.Replace(' ', "`n")
            $trace = Trace-ArmInstruction $form.Example $values -WarningAction Ignore
            $trace | Export-ArmReport TestDrive:/form.html
            $badCoordinate = '="[^"]*(NaN|Infinity)'
            Get-Content TestDrive:/form.html -Raw | Should -Not -MatchExactly $badCoordinate -Because $form.Example
        }
    }
}

Describe 'Tab completion' {
    It 'completes <Typed>' -ForEach @(
        @{ Typed = 'Get-ArmInstruction sqrshrun'; Text = 'sqrshrunb'; Tip = 'Signed saturating rounding*even lanes*' }
        @{
            Typed = 'Invoke-ArmInstruction sqrshrnt'
            Text  = "'sqrshrnt z0.b, z1.h, #3'"
            Tip   = '*odd lanes (SVE2 or SME)'
        }
        @{
            Typed = "Trace-ArmInstruction 'abs d0, d1; sqcvt z0.b"
            Text  = "'abs d0, d1; sqcvt z0.b, { z4.s - z7.s }'"
            Tip   = '*(SME2)'
        }
        @{ Typed = 'New-ArmState -Feature SVE, sme'; Text = 'SME_FA64'; Tip = '*' }
        @{ Typed = 'New-ZRegister z1 -ElementType ui'; Text = 'UInt16'; Tip = 'Unsigned 16-bit*' }
        @{ Typed = 'New-VRegister v1'; Text = 'v1.4s'; Tip = '*32-bit*' }
        @{ Typed = 'Get-ArmRegister nz'; Text = 'nzcv'; Tip = '*' }
        @{
            Typed = "Invoke-ArmInstruction 'mla v0.4s, v1.4s, v2.4s' -Register "
            Text  = '@{ v1 = 0; v2 = 0 }'
            Tip   = '*v1.4s and v2.4s'
        }
    ) {
        $match = (TabExpansion2 $Typed $Typed.Length).CompletionMatches | Where-Object CompletionText -CEQ $Text
        $match.ToolTip | Should -BeLike $Tip
        $match | Should -HaveCount 1
    }
}
