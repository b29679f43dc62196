# The tests and the long comparisons. Paths are relative to the repository's root.

# Runs the engine's tests and returns their counts.
function Invoke-EngineTest {
    param([string[]] $Argument, [hashtable] $Environment = @{})

    $tests = 'artifacts/bin/ArmVec.Engine.Tests/release/ArmVec.Engine.Tests.dll'
    $report = 'artifacts/engine-tests.xml'
    Remove-Item $report -ErrorAction Ignore

    # The tests make new kernels all the time, and by default .NET optimises nothing while new code keeps arriving.
    $Environment += @{ DOTNET_TC_CallCountingDelayMs = '0' }
    $saved = @{}
    try {
        foreach ($name in $Environment.Keys) {
            $saved[$name] = [Environment]::GetEnvironmentVariable($name)
            Set-Item "env:$name" $Environment[$name]
        }

        dotnet $tests -noLogo -result-xml $report @Argument | Out-Host
    }
    finally {
        $saved.Keys | ForEach-Object { Set-Item "env:$_" $saved[$_] }
    }

    # A run that breaks off has failed, whatever its report says.
    $run = ([xml] (Get-Content $report -Raw)).assemblies.assembly
    $reported = [int] $run.failed + [int] $run.errors
    $atLeast = $LASTEXITCODE -eq 0 ? 0 : 1
    [pscustomobject] @{
        Passed  = [int] $run.passed
        Failed  = [Math]::Max($reported, $atLeast)
        Skipped = [int] $run.skipped
    }
}

function Invoke-ModuleTest {
    param([string] $Folder)

    $answer = dotnet msbuild tests/ArmVec.Engine.Tests -getProperty:NuGetPackageRoot -getProperty:PesterVersion
    $restored = ($answer | ConvertFrom-Json).Properties
    $pester = Join-Path $restored.NuGetPackageRoot 'pester' $restored.PesterVersion 'tools/Pester.psd1'
    $report = 'artifacts/module-tests.json'
    Remove-Item $report -ErrorAction Ignore
    Invoke-PowerShell '-NoProfile', '-File', 'build/Invoke-Pester.ps1', $pester, $report, $Folder | Out-Host
    Get-Content $report | ConvertFrom-Json
}

function Complete-Test {
    param([psobject[]] $Result)

    $passed, $failed, $skipped = ($Result | Measure-Object Passed, Failed, Skipped -Sum).Sum
    $others = $skipped ? ", $skipped skipped" : ''
    "$passed passed, $failed failed$others"
    if ($failed -or 0 -in $Result.Passed) {
        exit 1
    }
}

function Invoke-Test {
    Build-Project tests/ArmVec.Engine.Tests
    Complete-Test @(
        Invoke-EngineTest
        Invoke-ModuleTest tests/Pester
    )
}

# What other machines get: the kernels for other host vectors, and the packages.
function Invoke-PortabilityTest {
    Build-Project tests/ArmVec.Engine.Tests
    $hostVectors = '-trait', 'Depends=HostVectors'
    Complete-Test @(
        Invoke-EngineTest $hostVectors @{ DOTNET_EnableAVX512 = '0' }
        Invoke-EngineTest $hostVectors @{ DOTNET_EnableHWIntrinsic = '0' }
        Invoke-ModuleTest tests/Packaging
    )
}

function Invoke-Conformance {
    Build-Project tests/ArmVec.Engine.Tests
    $long = '-explicit', 'only', '-trait-', 'Task=Record', '-showLiveOutput'
    Complete-Test (Invoke-EngineTest $long @{ ARMVEC_REQUIRE_TOOLS = '1' })
}

# Writes tests/data/general-results.csv.gz anew, from QEMU.
function Invoke-Recorder {
    Build-Project tests/ArmVec.Engine.Tests
    Complete-Test (Invoke-EngineTest '-explicit', 'only', '-trait', 'Task=Record')
}
