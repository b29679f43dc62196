# Measures ArmVec beside its peers in one run, and prints the tables of docs/performance.md.
[CmdletBinding()]
param(
    [ValidateSet('Kernel', 'Form', 'Bulk', 'Encoding', 'Call', 'Table', 'Proof', 'Function', 'Scalar')]
    [string[]] $Part = @('Kernel', 'Form', 'Bulk', 'Encoding', 'Call', 'Table', 'Proof', 'Function', 'Scalar')
)

$ErrorActionPreference = 'Stop'
$ProgressPreference = 'SilentlyContinue'
. (Join-Path $PSScriptRoot '../build/Common.ps1')
foreach ($file in Get-ChildItem -LiteralPath (Join-Path $PSScriptRoot parts)) {
    . $file.FullName
}

$manifest = Convert-Path -LiteralPath (Join-Path $PSScriptRoot '../ArmVec.psd1')
Import-Module $manifest
Import-Module (Join-Path $PSScriptRoot '../artifacts/bin/ArmVec.Benchmarks/release/ArmVec.Benchmarks.dll')
$scratch = [IO.Directory]::CreateTempSubdirectory('armvec').FullName
try {
    if ('Kernel' -in $Part) {
        Measure-Kernel $scratch
    }

    if ('Form' -in $Part) {
        ''
        Measure-Form
    }

    ''
    '| Work | ArmVec | Peer | Ratio | Target |'
    '|---|--:|--:|--:|---|'
    switch ($Part) {
        'Bulk' { Measure-Bulk }
        'Encoding' { Measure-Encoding $scratch }
        'Call' { Measure-Call $manifest }
        'Table' { Measure-Table $scratch $manifest }
        'Proof' {
            Measure-Proof $scratch
            Measure-FunctionProof
        }
        'Function' { Measure-Function $scratch $manifest }
        'Scalar' { Measure-Scalar $scratch }
    }
}
finally {
    Remove-Item -LiteralPath $scratch -Recurse
}
