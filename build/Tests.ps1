# Tests, lint and the long comparisons. Paths are relative to the repository's root.

function Build-Project {
    param([string] $Project)

    Invoke-Native dotnet 'build', $Project, '--configuration', 'Release', '--verbosity', 'quiet', '--nologo', '-consoleLoggerParameters:NoSummary'
}

# Runs the engine's tests and returns their counts.
function Invoke-EngineTest {
    param([string[]] $Argument, [hashtable] $Environment = @{})

    $report = 'artifacts/engine-tests.xml'
    Remove-Item $report -ErrorAction Ignore
    $saved = @{}
    try {
        foreach ($name in $Environment.Keys) {
            $saved[$name] = [Environment]::GetEnvironmentVariable($name)
            Set-Item "env:$name" $Environment[$name]
        }

        dotnet artifacts/bin/ArmVec.Engine.Tests/release/ArmVec.Engine.Tests.dll -noLogo -result-xml $report @Argument | Out-Host
    }
    finally {
        $saved.Keys | ForEach-Object { Set-Item "env:$_" $saved[$_] }
    }

    $run = ([xml] (Get-Content $report -Raw)).assemblies.assembly
    [pscustomobject] @{ Passed = [int] $run.passed; Failed = [Math]::Max([int] $run.failed + [int] $run.errors, [int] ($LASTEXITCODE -ne 0)); Skipped = [int] $run.skipped }
}

function Invoke-ModuleTest {
    $pester = dotnet msbuild tests/ArmVec.Engine.Tests -getProperty:NuGetPackageRoot -getProperty:PesterVersion | ConvertFrom-Json | ForEach-Object Properties
    $report = 'artifacts/module-tests.json'
    Remove-Item $report -ErrorAction Ignore
    Invoke-PowerShell '-NoProfile', '-File', 'build/Invoke-Pester.ps1', (Join-Path $pester.NuGetPackageRoot 'pester' $pester.PesterVersion 'tools/Pester.psd1'), $report | Out-Host
    Get-Content $report | ConvertFrom-Json
}

function Complete-Test {
    param([psobject[]] $Result)

    $passed, $failed, $skipped = 'Passed', 'Failed', 'Skipped' | ForEach-Object { ($Result | Measure-Object $_ -Sum).Sum }
    "$passed passed, $failed failed$($skipped ? ", $skipped skipped" : '')"
    if ($failed -or 0 -in $Result.Passed) {
        exit 1
    }
}

function Invoke-Test {
    Build-Project tests/ArmVec.Engine.Tests
    $hostVectors = '-trait', 'Depends=HostVectors'
    Complete-Test @(
        Invoke-EngineTest
        Invoke-EngineTest $hostVectors @{ DOTNET_EnableAVX512 = '0' }
        Invoke-EngineTest $hostVectors @{ DOTNET_EnableHWIntrinsic = '0' }
        Invoke-ModuleTest
    )
}

function Invoke-Conformance {
    Build-Project tests/ArmVec.Engine.Tests
    Complete-Test (Invoke-EngineTest '-explicit', 'only', '-showLiveOutput' @{ ARMVEC_REQUIRE_TOOLS = '1' })
}

function Invoke-CSharpier {
    param([string] $Command)
    Invoke-Native dotnet 'tool', 'exec', '-y', 'csharpier', '--', $Command, '.'
}

function Invoke-Lint {
    # The analyzers and the nullable checks are errors in every build.
    Build-Project ArmVec.slnx
    Invoke-CSharpier check

    $scripts = Get-ChildItem build.ps1, ArmVec.psd1, build, benchmarks, examples, tests -Recurse -File | Where-Object Extension -In '.ps1', '.psd1'
    $findings = foreach ($script in $scripts) {
        $parseErrors = $null
        $null = [Management.Automation.Language.Parser]::ParseFile($script.FullName, [ref] $null, [ref] $parseErrors)
        $parseErrors
    }

    if (Get-Module PSScriptAnalyzer -ListAvailable) {
        $findings = @($findings) + @($scripts | ForEach-Object { Invoke-ScriptAnalyzer -Path $_.FullName -Settings build/PSScriptAnalyzerSettings.psd1 })
    }
    else {
        'PSScriptAnalyzer is not installed, so the scripts were only parsed. Install-PSResource PSScriptAnalyzer adds it.'
    }

    if ($findings = $findings | Where-Object { $_ }) {
        throw "The scripts have findings:`n$($findings | Out-String)"
    }
}

function Invoke-Benchmark {
    Build-Project benchmarks/ArmVec.Benchmarks
    Invoke-PowerShell '-NoProfile', '-File', 'benchmarks/Measure-ArmVec.ps1'
}
