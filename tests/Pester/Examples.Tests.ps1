BeforeDiscovery {
    . (Join-Path $PSScriptRoot Support/Examples.ps1)
    $root = (Get-Module ArmVec).ModuleBase
    $pages = @(
        Get-Item -LiteralPath (Join-Path $root README.md)
        Get-ChildItem -LiteralPath (Join-Path $root docs) -Filter *.md -Recurse
    )

    # A page of the manual is one session, but each example in the help must stand alone.
    $specs = @()
    $sessions = foreach ($page in $pages) {
        $examples = @(Get-MarkdownExample $page.FullName)
        $specs += $examples | Where-Object Code -Like 'Describe *'
        $examples = @($examples | Where-Object Code -NotLike 'Describe *')
        if ($page.Directory.Name -eq 'cmdlets') {
            $examples | ForEach-Object { @{ Page = $page.Name; Examples = , $_ } }
        }
        elseif ($examples) {
            @{ Page = $page.Name; Examples = $examples }
        }
    }

    $scripts = Get-ChildItem -LiteralPath (Join-Path $root examples) -Filter *.ps1 |
        Where-Object Name -NotMatch '^Tour|\.Tests\.'
}

BeforeAll {
    . (Join-Path $PSScriptRoot Support/Examples.ps1)
    . (Join-Path $PSScriptRoot ../../build/Common.ps1)
    $folder = Join-Path (Get-Module ArmVec).ModuleBase examples

    function Invoke-ExampleScript([string] $Path) {
        ConvertTo-Comparable (Invoke-Example "& '$($Path -replace "'", "''")'" $TestDrive)
    }
}

Describe 'The examples' {
    It 'in <Page> print what is shown' -ForEach $sessions {
        $printed = @(Invoke-Example $Examples.Code $TestDrive)
        foreach ($index in 0..($Examples.Count - 1)) {
            ConvertTo-Comparable $printed[$index] |
                Should -BeExactly (ConvertTo-Comparable $Examples[$index].Output) -Because $Examples[$index].Code
        }
    }

    It 'in <_.Name> print what its last comment says' -ForEach $scripts {
        $shown = ((Get-Content -LiteralPath $_.FullName -Raw) -split '# Prints:')[1] -replace '(?m)^# '
        $shown | Should -Not -BeNullOrEmpty
        Invoke-ExampleScript $_.FullName | Should -BeExactly (ConvertTo-Comparable $shown)
    }

    It 'of the tour run to its end' {
        $tour = Invoke-ExampleScript (Join-Path $folder Tour.ps1)
        $highlights = @(
            '3 +-2 +2147483647\* +28'
            'result  4 x Int16'
            '-1028\.\.1019'
            'fir\.s:\d+: sqxtun'
            'sqrshrn z0\.b, \{ z4\.s - z7\.s \}, #8'
            'Equivalent, and proved'
        )
        $tour | Should -Match "(?s)$($highlights -join '.*')"
        $tour | Should -Not -Match '(?m)^(WARNING|\w+-\w+): '
    }

    It 'for Pester pass a right implementation, and name the lane that a truncating one gets wrong' {
        $right, $wrong = Invoke-PowerShell '-NoProfile', '-CommandWithArgs', {
            Import-Module $args[0]
            $truncating = { param([int] $Value) [Math]::Clamp($Value -shr 3, -128, 127) }
            foreach ($data in @{}, @{ Implementation = $truncating }) {
                $container = New-PesterContainer -Path $args[1] -Data $data
                $result = Invoke-Pester -Container $container -Output None -PassThru
                $message = "$($result.Failed.ErrorRecord | Select-Object -First 1)" -replace '\s', ' '
                '{0} {1} {2}' -f $result.Result, $result.PassedCount, $message
            }
        }, (Join-Path (Get-Module Pester).ModuleBase Pester.psd1), (Join-Path $folder OwnImplementation.Tests.ps1)
        $right | Should -Match '^Passed 96 '
        $wrong | Should -Match '^Failed \d+ .*<- differs.* rounds to '
    }
}

# The manual's own Pester examples run as they stand.
$specs | ForEach-Object { . ([scriptblock]::Create($_.Code)) }
