@{
    RootModule           = 'bin/ArmVec.PowerShell.dll'
    ModuleVersion        = '1.1.0'
    GUID                 = '7d5b0c52-63a4-4c0e-9b1f-2f6a8e41d9c3'
    Author               = 'The ArmVec contributors'
    Copyright            = '(c) 2026 The ArmVec contributors. MIT licence.'
    Description          = @'
Runs, assembles, disassembles and explains Arm A64 vector instructions (AdvSIMD, SVE2, SME2), bit for bit, on
any machine.
'@
    PowerShellVersion    = '7.6'
    CompatiblePSEditions = @('Core')
    FormatsToProcess     = @('bin/ArmVec.Format.ps1xml')
    FunctionsToExport    = @()
    AliasesToExport      = @()
    VariablesToExport    = @()
    CmdletsToExport      = @(
        'Assert-ArmEquivalent'
        'Assert-ArmRegister'
        'Assert-ArmTestVector'
        'Compare-ArmFunction'
        'Compare-ArmInstruction'
        'Compare-ArmRegister'
        'ConvertFrom-ArmEncoding'
        'ConvertTo-ArmEncoding'
        'Export-ArmReport'
        'Export-ArmTestVector'
        'Get-ArmFunction'
        'Get-ArmInstruction'
        'Get-ArmIntrinsic'
        'Get-ArmRange'
        'Get-ArmRegister'
        'Get-SaturationReport'
        'Import-ArmTestVector'
        'Invoke-ArmBatch'
        'Invoke-ArmFunction'
        'Invoke-ArmInstruction'
        'New-ArmInput'
        'New-ArmPointer'
        'New-ArmState'
        'New-ArmTestVector'
        'New-PRegister'
        'New-VRegister'
        'New-ZRegister'
        'Set-ArmRegister'
        'Show-ArmInstruction'
        'Test-ArmFunction'
        'Test-ArmSequence'
        'Test-ArmTestVector'
        'Trace-ArmInstruction'
    )
    PrivateData          = @{
        PSData = @{
            Tags       = @(
                'Arm', 'AArch64', 'NEON', 'AdvSIMD', 'SVE2', 'SME2', 'SIMD', 'Assembler', 'Emulator'
                'PSEdition_Core', 'Linux', 'MacOS', 'Windows'
            )
            LicenseUri = 'https://opensource.org/license/mit'
        }
    }
}
