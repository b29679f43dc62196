#Requires -Version 7.6
<#
.SYNOPSIS
Builds, tests and packages ArmVec. CONTRIBUTING.md says what each task does.

.EXAMPLE
dotnet tool exec -y PowerShell -- ./build.ps1 Test
#>
[CmdletBinding()]
param(
    [ValidateSet(
        'Build', 'Test', 'Portability', 'Lint', 'Format', 'Tour', 'Shell', 'Docs', 'Package', 'Install',
        'Conformance', 'Record', 'Benchmark'
    )]
    [string[]] $Task = 'Build',

    # The folder that Package writes to, or the module folder that Install copies into.
    [string] $Destination
)

$ErrorActionPreference = 'Stop'
Set-StrictMode -Version 3
foreach ($part in 'Common', 'Module', 'Tests', 'Lint') {
    . (Join-Path $PSScriptRoot "build/$part.ps1")
}

$target = if ($Destination) { $PSCmdlet.GetUnresolvedProviderPathFromPSPath($Destination) }
Push-Location -LiteralPath $PSScriptRoot
try {
    if ($Task | Where-Object { $_ -notin 'Lint', 'Format', 'Package', 'Install', 'Conformance', 'Record' }) {
        Build-Module
    }

    switch ($Task) {
        'Test' { Invoke-Test }
        'Portability' { Invoke-PortabilityTest }
        'Lint' { Invoke-Lint }
        'Format' { Invoke-CSharpier format }
        'Tour' { Invoke-PowerShell '-NoProfile', '-File', 'examples/Tour.ps1' }
        'Shell' { Start-Shell }
        'Docs' { Invoke-PowerShell '-NoProfile', '-File', 'build/Update-Help.ps1' }
        'Package' { Export-Package -Folder ($target ?? (Join-Path $PSScriptRoot 'artifacts/package')) }
        'Install' { Install-ForUser -Folder $target }
        'Conformance' { Invoke-Conformance }
        'Record' { Invoke-Recorder }
        'Benchmark' {
            Build-Project benchmarks/ArmVec.Benchmarks
            Invoke-PowerShell '-NoProfile', '-File', 'benchmarks/Measure-ArmVec.ps1'
        }
    }
}
finally {
    Pop-Location
}
