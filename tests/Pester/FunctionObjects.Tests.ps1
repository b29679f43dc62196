BeforeDiscovery {
    $hasClang = [bool] (Get-Command clang-22 -CommandType Application -ErrorAction Ignore)
}

BeforeAll {
    $fir = Join-Path $PSScriptRoot ../../examples/fir.s
    $counter = @'
        .globl bump, load
bump:   adr x1, count; ldr w2, [x1]; add w0, w0, w2; str w0, [x1]; ret
load:   ldr w0, [x0]; ret
        .data
count:  .word 10
'@
}

Describe 'Get-ArmFunction' {
    It 'lists the functions that match, with their places' {
        Get-ArmFunction -Instruction $counter | ForEach-Object { "$($_.Name) $($_.Location)" } |
            Should -Be 'bump line 2', 'load line 3'
        (Get-ArmFunction -Instruction $counter L*).Name | Should -Be 'load'
        Get-ArmFunction -Instruction $counter x* | Should -BeNullOrEmpty
        { Get-ArmFunction -Instruction $counter bum } | Should -Throw '*bump*' -ErrorId 'UnknownSymbol,*'
    }

    It 'takes the name from a prototype, which types the result' {
        $bump = Get-ArmFunction -Instruction $counter -Prototype 'int bump(int step);'
        $bump.Prototype | Should -Be 'int bump(int step)'
        (Invoke-ArmFunction $bump (-12)).Return | Should -Be (-2)
        ($bump | Invoke-ArmFunction -ArgumentList (-12) -ReturnType UInt8).Return | Should -Be 254
        { Invoke-ArmFunction $bump 1, 2 } | Should -Throw '*takes 1 argument*' -ErrorId 'InvalidValue,*'
    }

    It 'reads its files once' {
        $copy = Join-Path $TestDrive once.s
        Set-Content $copy $counter
        $bump = Get-ArmFunction $copy bump
        Remove-Item $copy
        (Invoke-ArmFunction $bump 1).Return | Should -Be 11
        { Invoke-ArmFunction $bump 1 -Define @{ A = 1 } } | Should -Throw '*Get-ArmFunction*'
    }

    It 'passes lanes to a vector parameter, and gives nothing for void' {
        $code = 'f: sqadd v0.4h, v0.4h, v1.4h; ret'
        $add = Get-ArmFunction -Instruction $code -Prototype 'int16x4_t f(int16x4_t, int16x4_t)'
        (Invoke-ArmFunction $add (1, 32767), 5).Return.Lanes | Should -Be 6, 32767, 5, 5
        (Invoke-ArmFunction -Instruction $code f -Prototype 'void f(void)').Return | Should -BeNull
    }

    It 'compiles C with -Define and -CompilerOption, from the current location' -Skip:(-not $hasClang) {
        $null = New-Item (Join-Path $TestDrive headers) -ItemType Directory
        Set-Content (Join-Path $TestDrive headers/base.h) '#define BASE 40'
        Set-Content (Join-Path $TestDrive sum.c) '#include <base.h>', 'int sum(void) { return BASE + MORE; }'
        Push-Location $TestDrive
        try {
            $call = Invoke-ArmFunction sum.c sum -Define @{ MORE = 2 } -Compiler clang-22 -CompilerOption '-Iheaders'
        }
        finally {
            Pop-Location
        }

        $call.Return | Should -Be 42
    }

    It 'says what to install where there is no compiler' {
        $path = $env:PATH
        try {
            $env:PATH = $TestDrive
            { Get-ArmFunction ($fir -replace 's$', 'c') } | Should -Throw '*Install clang*-Compiler*'
        }
        finally {
            $env:PATH = $path
        }
    }

    It 'completes the names of <_>' -ForEach 'Get-ArmFunction', 'Invoke-ArmFunction' {
        (TabExpansion2 "$_ '$fir' f").CompletionMatches.CompletionText | Should -Be 'fir'
    }
}

Describe 'A call' {
    It 'starts from the data of -After, and takes a symbol for its address' {
        $first = Invoke-ArmFunction -Instruction $counter bump 5
        (Invoke-ArmFunction -Instruction $counter load count -After $first).Return | Should -Be 15
        (Invoke-ArmFunction -Instruction $counter load count).Return | Should -Be 10
        { Invoke-ArmFunction -Instruction $counter load cont } | Should -Throw -ErrorId 'UnknownSymbol,*'
    }

    It 'pipes into Get-ArmRegister and Trace-ArmInstruction' {
        $call = Invoke-ArmFunction -Instruction $counter bump 5
        ($call | Get-ArmRegister w2).Lanes | Should -Be 10
        ($call | Trace-ArmInstruction | Where-Object Instruction -Like 'add *').Result | Should -Be 15
        { Trace-ArmInstruction } | Should -Throw '*nothing to trace*'
    }
}
