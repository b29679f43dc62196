BeforeDiscovery {
    $browser = Get-Command chromium, chromium-browser, google-chrome -ErrorAction Ignore | Select-Object -First 1
    $skip = -not $browser -and -not $env:ARMVEC_REQUIRE_TOOLS
}

Describe 'The HTML report in a browser' -Skip:$skip -ForEach @{ Browser = $browser } {
    BeforeAll {
        $extremes = @{ z1 = [long]::MinValue, [long]::MaxValue, -1, 1; z2 = [long]::MinValue }
        $fir = Join-Path (Get-Module ArmVec).ModuleBase examples/fir.s
        $page = Join-Path $TestDrive report.html
        @(
            Get-SaturationReport 'sqrshrn v0.2s, v1.2d, #3; sqshl v2.2d, v1.2d, #1' @{ v1 = [long]::MinValue, 5 }
            Invoke-ArmFunction $fir fir ([byte[]]::new(8)), ([int16[]] (250..264)), ([int16[]] (, 9 * 8)), 8
            Get-ArmRange 'smull v0.2d, v1.2s, v2.2s; add v0.2d, v0.2d, v0.2d'
            Trace-ArmInstruction 'sqadd z0.d, z1.d, z2.d' $extremes
            Trace-ArmInstruction 'sqrshrnt z0.b, z1.h, #3' @{ z1 = -32768 } -VectorLength 256, 2048
            Compare-ArmInstruction 'sqadd v0.2d, v1.2d, v2.2d' 'add v0.2d, v1.2d, v2.2d'
            Compare-ArmRegister ([long]::MinValue) ([long]::MaxValue)
        ) | Export-ArmReport $page -Title ('A' * 80)

        # A frame has the width that it is given, where a headless window has a least width.
        function Measure-Page([int] $Width, [int] $Scheme) {
            $probe = Get-Content -LiteralPath (Join-Path $PSScriptRoot Support/Probe.html) -Raw
            $framed = [Net.WebUtility]::HtmlEncode((Get-Content -LiteralPath $page -Raw))
            $path = Join-Path $TestDrive probe.html
            Set-Content -LiteralPath $path $probe.Replace('WIDTH', $Width).Replace('PAGE', $framed)
            $options = @(
                '--headless', '--disable-gpu', '--no-first-run', '--disable-background-networking'
                '--disable-component-update', '--disable-sync', '--disable-quic'
                "--user-data-dir=$(Join-Path $TestDrive (New-Guid))", "--blink-settings=preferredColorScheme=$Scheme"
                if ([Environment]::IsPrivilegedProcess) { '--no-sandbox' }
            )
            $dom = & $Browser @options --dump-dom ([uri]::new($path, 'Absolute').AbsoluteUri) 2>$null
            [regex]::Match("$dom", '<pre id="found">(.*?)</pre>').Groups[1].Value | ConvertFrom-Json
        }
    }

    It 'is whole and legible at <Width> px, in <Name>' -ForEach @(
        @{ Width = 390; Name = 'light'; Scheme = 1 }
        @{ Width = 390; Name = 'dark'; Scheme = 0 }
        @{ Width = 1280; Name = 'light'; Scheme = 1 }
        @{ Width = 1280; Name = 'dark'; Scheme = 0 }
    ) {
        $found = Measure-Page $Width $Scheme
        $found.width | Should -Be $Width
        $found.isDark | Should -Be ($Name -eq 'dark')
        $found.shown | Should -BeGreaterThan 1000
        $found.cutOff | Should -BeNullOrEmpty
        $found.smallestText | Should -BeGreaterOrEqual 8
        $found.leastContrast | Should -BeGreaterOrEqual 4.5
    }
}
