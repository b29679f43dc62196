# Checks your own implementation of an instruction against generated vectors:
# Invoke-Pester ./OwnImplementation.Tests.ps1
param(
    # One lane of 'sqrshrn v0.8b, v1.8h, #3'. Put yours here; it may as well call a program or a simulator.
    [scriptblock] $Implementation = {
        param([int] $Value)
        [Math]::Clamp(($Value + 4) -shr 3, -128, 127)
    }
)

BeforeDiscovery {
    Import-Module (Join-Path $PSScriptRoot '../ArmVec.psd1')
    $lanes = New-ArmTestVector 'sqrshrn v0.8b, v1.8h, #3' -ByLane -Count 12
}

Describe 'My SQRSHRN' {
    It 'gives <_.Result> for <_.Source1>' -ForEach $lanes {
        $expected = Invoke-ArmInstruction 'sqrshrn b0, h1, #3' @{ h1 = $_.Source1 }
        Assert-ArmRegister $expected -Actual (& $Implementation $_.Source1)
    }
}
