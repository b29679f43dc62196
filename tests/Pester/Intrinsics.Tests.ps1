Describe 'Intrinsics in every cmdlet' {
    BeforeAll {
        $narrow = 'int16x4_t out = vqrshrn_n_s32(acc, 8);'
        $values = @{ acc = 384, -384, 8388479, 8388480 }
    }

    It 'runs them under the names of their variables' {
        $result = Invoke-ArmInstruction $narrow $values
        $result.Name | Should -Be 'out'
        $result.Lanes | Should -Be 2, -1, 32767, 32767
        $result.QC | Should -BeTrue
    }

    It 'takes a result as an input' {
        $half = Invoke-ArmInstruction $narrow $values
        (Invoke-ArmInstruction 'vmovl_s16(half)' @{ half = $half }).Lanes | Should -Be 2, -1, 32767, 32767
    }

    It 'traces and reports them' {
        $row = Trace-ArmInstruction $narrow $values | Where-Object Outcome -EQ SaturatedHigh
        $row.Register | Should -Be 'out'
        $row.Input | Should -Be 'acc[3] = 8388480'
        (Invoke-ArmInstruction $narrow $values | Get-SaturationReport).SafeMaximum | Should -Be 8388479
    }

    It 'draws them' {
        Show-ArmInstruction $narrow $values | Out-String | Should -BeLike '*.4s (acc) is a*.4h (out) gets*'
    }

    It 'runs them in a batch' {
        (Invoke-ArmBatch 'vqmovn_s16(x)' @{ x = 126..129 }).Output | Should -Be 126, 127, 127, 127
    }

    It 'compares them with assembly' {
        $comparison = Compare-ArmInstruction 'vqmovn_s16(vrshrq_n_s16(v1, 4))' 'sqrshrn v0.8b, v1.8h, #4'
        $comparison.Equivalent | Should -BeTrue
    }

    It 'gives a counterexample that runs' {
        $truncating = 'vqmovn_s16(vshrq_n_s16(x, 4))'
        $comparison = Compare-ArmInstruction $truncating 'vqrshrn_n_s16(x, 4)'
        $comparison.Counterexample.Keys | Should -Be 'x'
        $comparison.ReferenceResult.Name | Should -Be 'result'
        $again = Invoke-ArmInstruction $truncating $comparison.Counterexample
        $again.Lanes | Should -Be $comparison.ReferenceResult.Lanes
    }

    It 'makes tables that say which register is which variable' {
        $rows = New-ArmTestVector $narrow
        $rows[0].Instruction | Should -BeLike 'sqrshrn * // before: acc is v*. after: out is v*'
        $rows | Export-ArmTestVector TestDrive:/narrow.csv
        Test-ArmTestVector TestDrive:/narrow.csv | Should -BeTrue
    }

    It 'loads from arrays and stores to them' {
        $doubled = [byte[]]::new(8)
        $code = 'uint8x8_t x = vld1_u8(from); vst1_u8(to, vqadd_u8(x, x));'
        $null = Invoke-ArmInstruction $code @{ from = [byte[]] (124..131); to = $doubled }
        $doubled | Should -Be 248, 250, 252, 254, 255, 255, 255, 255
    }

    It 'names the inputs when one is mistyped' {
        { Invoke-ArmInstruction $narrow @{ ac = 1 } } | Should -Throw '*acc*'
    }
}

Describe 'Get-ArmIntrinsic' {
    It 'describes one' {
        $intrinsic = Get-ArmIntrinsic vqrshrn_n_s32
        $intrinsic.Prototype | Should -BeLike 'int16x4_t vqrshrn_n_s32(int32x4_t *, const int *)'
        (ConvertTo-ArmEncoding $intrinsic.Instruction).Mnemonic | Should -Be 'sqrshrn'
        $intrinsic.DotNet | Should -Be 'AdvSimd.ShiftRightArithmeticRoundedNarrowingSaturateLower'
    }

    It 'goes from a mnemonic, a short name or a method to intrinsics' {
        (Get-ArmIntrinsic -Mnemonic sqrshrnt).Name | Should -Be (16, 32, 64 | ForEach-Object { "svqrshrnt_n_s$_" })
        (Get-ArmIntrinsic svqrshrnt).Name | Should -Contain 'svqrshrnt_n_u16'
        (Get-ArmIntrinsic Dp.DotProduct).Name | Should -Contain 'vdotq_s32'
    }

    It 'goes from an intrinsic to its form' {
        (Get-ArmInstruction vqrshrn_n_s32).Syntax | Should -Be 'sqrshrn Vd.4h, Vn.4s, #1..16'
    }

    It 'completes names' {
        $line = 'Get-ArmIntrinsic vqrshrn_n_s'
        (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText | Should -Contain 'vqrshrn_n_s64'
    }
}

Describe 'Get-ArmInstruction -Search' {
    It 'finds forms by the words of their summaries' {
        $mnemonics = (Get-ArmInstruction -Search 'rounding*narrow').Mnemonic
        $mnemonics | Should -Contain 'sqrshrn'
        $mnemonics | Should -Not -Contain 'sqshrn'
    }
}
