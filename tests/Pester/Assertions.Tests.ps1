BeforeAll {
    function Get-Failure([scriptblock] $Assertion) {
        $failure = $Assertion | Should -Throw -ErrorId 'AssertionFailed,*' -PassThru
        $failure.Exception.Message
    }

    $narrowed = Invoke-ArmInstruction 'sqxtn v0.4h, v1.4s' @{ v1 = 1, 70000, -3, 4 }
    $two = Invoke-ArmInstruction 'abs v0.2d, v1.2d; neg v2.2d, v0.2d' @{ v1 = -1, 2 }
}

Describe 'Assert-ArmRegister' {
    It 'is silent when the lanes are as expected' {
        $narrowed | Assert-ArmRegister 1, 32767, -3, 4 | Should -BeNullOrEmpty
        Assert-ArmRegister $narrowed -Actual 1, 32767, 65533, 4
        $narrowed | Assert-ArmRegister '0x00000000000000000004fffd7fff0001'
        $two | Assert-ArmRegister @{ v0 = 1, 2; 'v2.4s' = -1, -1, -2, -1 }
        $two | Assert-ArmRegister (New-VRegister v0.2d 1, 2), (New-VRegister v2.2d -1, -2)
        -1, 2 | Invoke-ArmBatch 'abs v0.4s, v1.4s' | Assert-ArmRegister 1, 2
    }

    It 'shows both sides and the trace of the first wrong lane, whichever side ran' {
        $message = Get-Failure { $narrowed | Assert-ArmRegister 1, 4464, -3, 5 }
        $message | Should -Match '(?s)2 of 4 lanes.*\n +1 +4464 +32767  <- differs.*\n +3 +5 +4  <- differs'
        $message | Should -Match 'v0\[1\]: .*70000.* saturates to 32767'
        Get-Failure { 1, 4464, -3, 4 | Assert-ArmRegister $narrowed } |
            Should -Match '(?s)1 +32767 +4464  <- differs.*saturates to 32767'
    }

    It 'traces a lane to the step that cleared it, and not to an earlier one' {
        $result = Invoke-ArmInstruction 'add v0.4s, v1.4s, v1.4s; xtn v0.4h, v0.4s' @{ v1 = 1, 2, 3, 4 }
        Get-Failure { $result | Assert-ArmRegister (New-VRegister v0.8h 2, 4, 6, 8, 0, 0, 0, 9) } |
            Should -Match 'differs\s+Step 2, xtn v0.4h, v0.4s: clears v0 above its low 64 bits.$'
    }

    It 'traces a lane to the load that wrote it, and not to an earlier step' {
        $result = Invoke-ArmInstruction 'add v0.4s, v1.4s, v1.4s; ldr d0, [x0]' @{ v1 = 1; x0 = [long[]] (5, 6) }
        Get-Failure { $result | Assert-ArmRegister @{ v0 = 1 } } |
            Should -Match 'differs\s+Step 2, ldr d0, \[x0\]: v0\[0\]: Loads 5 from element 0'
    }

    It 'traces a variable whose register goes on to hold others' {
        $block = 1..40 | ForEach-Object { "int32x4_t t$_ = vaddq_s32(t$($_ - 1), one);" }
        $variables = Invoke-ArmInstruction $block @{ t0 = 100; one = 1 }
        foreach ($number in 1..40) {
            $variable = $variables | Where-Object Variable -EQ "t$number"
            Get-Failure { $variable | Assert-ArmRegister 0 } | Should -Match "t$number\[0\]: .* is $(100 + $number)\.$"
        }
    }

    It 'shows the lanes around the first wrong one in a long register' {
        $lanes = Invoke-ArmInstruction 'index z0.b, #0, #1' -VectorLength 1024
        Get-Failure { $lanes | Assert-ArmRegister ((0..99) + (, 0) * 28) } |
            Should -Match '(?s)28 of 128 lanes.*actual\s+97 +97 +97.* 100 +0 +100  <- differs.*15 more'
    }

    It 'fails when <Case>' -ForEach @(
        @{ Case = 'nothing arrives'; Assertion = { @() | Assert-ArmRegister 0 } }
        @{ Case = 'null arrives'; Assertion = { $null | Assert-ArmRegister 0 } }
        @{ Case = 'a list is shorter'; Assertion = { 1, 2 | Assert-ArmRegister 1, 2, 0 } }
        @{ Case = 'a named register is missing'; Assertion = { $two | Assert-ArmRegister @{ v5 = 0 } } }
        @{ Case = 'a later register is wrong'; Assertion = { $two | Assert-ArmRegister 1, 2 } }
        @{ Case = 'a register is missing'; Assertion = { $two[0] | Assert-ArmRegister $two } }
        @{
            Case      = 'the upper half differs'
            Assertion = { $narrowed | Assert-ArmRegister (New-VRegister v0.8h 1, 32767, -3, 4, 9) }
        }
    ) {
        $Assertion | Should -Throw -ErrorId 'AssertionFailed,*'
    }
}

Describe 'Assert-ArmTestVector' {
    It 'is silent on a right table' {
        New-ArmTestVector 'sqabs b0, b1' -OutFile TestDrive:/right.csv
        Assert-ArmTestVector TestDrive:/right.csv | Should -BeNullOrEmpty
    }

    It 'shows the lanes and the trace of the first wrong row' {
        $row = @{ Instruction = 'sqxtn v0.4h, v1.4s'; VectorLength = 128; Before = 'v1=0x12345'; After = 'v0=0x2345' }
        $row.QC = 1
        Get-Failure { $row | Assert-ArmTestVector } |
            Should -Match '(?s)1 row checked, 1 failed.*\n +0 +32767 +9029  <- differs.*74565.*saturates to 32767'
    }

    It 'warns of piped rows without a QC column' {
        New-ArmTestVector 'sqabs b0, b1' |
            Select-Object -ExcludeProperty QC |
            Assert-ArmTestVector -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -Match 'QC is not checked'
    }

    It 'fails without rows, and on a row that cannot be read' {
        Get-Failure { @() | Assert-ArmTestVector } | Should -Match 'No rows'
        Get-Failure { @{ Instruction = 'sqabs b0, b1'; QC = 0 } | Assert-ArmTestVector } |
            Should -Match 'no such column'
    }
}

Describe 'Assert-ArmEquivalent' {
    It 'is silent on a proof' {
        Assert-ArmEquivalent 'shl v0.2d, v1.2d, #1' 'add v0.2d, v1.2d, v1.2d' | Should -BeNullOrEmpty
    }

    It 'shows a counterexample, and how each side comes to its lane' {
        Get-Failure { Assert-ArmEquivalent 'urhadd v0.8b, v1.8b, v2.8b' 'uhadd v0.8b, v1.8b, v2.8b' } |
            Should -Match '(?s)Not equivalent.*\n +0 +1 +0  <- differs.*Step 1, urhadd.*Step 1, uhadd'
    }

    It 'warns of a result that is left out of the proof' {
        $pair = 'sqadd', 'add' | ForEach-Object { "$_ v2.8b, v0.8b, v1.8b; sqsub v3.8b, v0.8b, v1.8b" }
        Assert-ArmEquivalent @pair -WarningVariable warned -WarningAction SilentlyContinue
        "$warned" | Should -Match 'result in v2.*-OutputRegister'
        Get-Failure { Assert-ArmEquivalent @pair -OutputRegister v2, v3 } | Should -Match 'v2.8b differs'
    }

    It 'fails where only samples agree' {
        $swapped = 'pmull v0.1q, v2.1d, v1.1d'
        $sampled = @{ Solver = 'None'; TimeoutSeconds = 0.001; Count = 100; WarningAction = 'Ignore' }
        Get-Failure { Assert-ArmEquivalent 'pmull v0.1q, v1.1d, v2.1d' $swapped @sampled } | Should -Match 'no proof'
    }

    It 'does not pass over a piped set that is bad, or the lack of any' {
        $pair = 'shl v0.8b, v1.8b, #1', 'add v0.8b, v1.8b, v1.8b'
        { @{ v1 = 999 } | Assert-ArmEquivalent @pair } | Should -Throw -ErrorId 'InvalidValue,*'
        Get-Failure { @() | Assert-ArmEquivalent @pair } | Should -Match 'nothing was compared'
    }
}
