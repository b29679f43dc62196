Describe 'Source with headers' {
    BeforeAll {
        $null = New-Item TestDrive:/headers -ItemType Directory
        Set-Content TestDrive:/headers/double.h '#define DOUBLE(r) add r, r, r'
        $source = "#include <double.h>`nDOUBLE(x0)`nret"
    }

    It 'finds them with -IncludePath, for every kind of cmdlet' {
        (ConvertTo-ArmEncoding $source -IncludePath TestDrive:/headers)[0].Text | Should -Be 'add x0, x0, x0'
        (Invoke-ArmInstruction $source @{ x0 = 4 } -IncludePath TestDrive:/headers).Lanes | Should -Be 8
        (Invoke-ArmFunction -Instruction 'f:', $source f 5 -IncludePath TestDrive:/headers).Return | Should -Be 10
    }

    It 'finds them in the current location' {
        Push-Location TestDrive:/headers
        try {
            (ConvertTo-ArmEncoding $source)[0].Text | Should -Be 'add x0, x0, x0'
        }
        finally {
            Pop-Location
        }
    }

    It 'warns of a missing one on every call' {
        foreach ($call in 1..2) {
            $null = Invoke-ArmInstruction "#include <gone.h>`nabs d0, d1" @{ d1 = 1 } -WarningVariable warning 3>$null
            "$warning" | Should -BeLike "*'gone.h' was not found*-IncludePath*"
        }
    }

    It 'refuses a folder that is not there' {
        { ConvertTo-ArmEncoding $source -IncludePath TestDrive:/gone } | Should -Throw -ErrorId 'PathNotFound,*'
    }

    It 'takes $null in -Define as undefined' {
        $choice = "#ifdef __ELF__`nabs d0, d0`n#else`nneg d0, d0`n#endif"
        (ConvertTo-ArmEncoding $choice -Define @{ __ELF__ = $null }).Mnemonic | Should -Be 'neg'
    }
}

Describe 'Inline assembly' {
    BeforeAll {
        $subtract = 'asm("sqsub %0.8b, %1.8b, %2.8b" : "=w"(r) : "w"(a), "w"(b));'
    }

    It 'takes values by name, in a run and in a batch' {
        $result = Invoke-ArmInstruction $subtract @{ a = -100; b = 50 }
        $result.Lanes[0] | Should -Be -128
        $result.Variable | Should -Be 'r'
        (Invoke-ArmBatch $subtract @{ a = 1..3; b = 1 } -OutputRegister r).Output | Should -Be 0, 1, 2
    }

    It 'compares variable with variable' {
        $renumbered = 'asm("sqsub %0.8b, %2.8b, %1.8b" : "=w"(r) : "w"(b), "w"(a));'
        (Compare-ArmInstruction $subtract $renumbered).Equivalent | Should -BeTrue
    }
}

Describe 'Values from a debugger' {
    It 'reads a list of lanes' {
        (New-VRegister v1.8h '{0x1, 0x2, 0x0 <repeats 6 times>}').Lanes | Should -Be 1, 2, 0, 0, 0, 0, 0, 0
        (New-VRegister '{0x01 0x02}' -ElementType D).Lanes | Should -Be 1, 2
    }

    It 'warns that a whole register needs all its digits' {
        $null = Invoke-ArmInstruction 'abs v0.2d, v1.2d' @{ q1 = '0x1122334455667788' } -WarningVariable warning 3>$null
        "$warning" | Should -BeLike '*all 32 digits*'
    }
}
