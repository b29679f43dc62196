BeforeAll {
    $operations = 'add', 'sub', 'uqadd', 'uqsub', 'uabd', 'umin'

    # A kernel is two operations on three operands, each of which is a variable or a load through a pointer.
    function New-Kernel($Random, $Names) {
        @{
            Operands = @($Names | Sort-Object { $Random.Next() } | Select-Object -First 3)
            Operations = 1, 2 | ForEach-Object { $operations[$Random.Next($operations.Count)] }
            Order = @(0, 1, 2 | Sort-Object { $Random.Next() })
            Offset = 0
            Loads = $Random.Next(2) -eq 0
        }
    }

    function New-Variant($Random, $Kernel, $Names) {
        $variant = $Kernel.Clone()
        $first, $second, $third = $Kernel.Operands
        $variant.Order = @(0, 1, 2 | Sort-Object { $Random.Next() })
        switch ($Random.Next(6)) {
            0 { $variant.Operands = $second, $first, $third }
            1 { $variant.Operands = $Names[$Random.Next($Names.Count)], $second, $third }
            2 { $variant.Offset = 16 }
            3 { $variant.Order = $Kernel.Order }
        }
        $variant
    }

    function Format-Intrinsics($Kernel) {
        foreach ($place in $Kernel.Order) {
            $name = $Kernel.Operands[$place]
            $offset = $place -eq 0 ? $Kernel.Offset : 0
            $value = $Kernel.Loads ? "vld1q_u8($($name -replace '^v', 'x') + $offset)" : $name
            "uint8x16_t t$place = $value;"
        }
        $first, $second = $Kernel.Operations -replace '^u'
        "v${second}q_u8(v${first}q_u8(t0, t1), t2)"
    }

    function Format-Assembly($Kernel) {
        foreach ($place in $Kernel.Order) {
            $number = $Kernel.Operands[$place].Substring(1)
            $offset = $place -eq 0 ? $Kernel.Offset : 0
            $Kernel.Loads ? "ldr q2$place, [x$number, #$offset]" : "mov v2$place.16b, v$number.16b"
        }
        $first, $second = $Kernel.Operations
        "$first v0.16b, v20.16b, v21.16b; $second v0.16b, v0.16b, v22.16b"
    }

    # The last result of the whole code, on those of the inputs that it names.
    function Invoke-Whole($Code, $Inputs) {
        $own = [hashtable]::new([StringComparer]::Ordinal)
        $Inputs.Keys | Where-Object { "$Code" -cmatch "\b$_\b" } | ForEach-Object { $own[$_] = $Inputs[$_] }
        Get-LastLanes (Invoke-ArmInstruction $Code $own)
    }

    function Get-LastLanes($Registers) {
        "$(($Registers | Where-Object Name -in 'result', 'v0').Unsigned)"
    }

    function New-Inputs($Random, $Names, $Loads) {
        $inputs = [hashtable]::new([StringComparer]::Ordinal)
        foreach ($name in $Names) {
            $bytes = [byte[]]::new(32)
            $Random.NextBytes($bytes)
            if ($Loads) { $inputs[($name -replace '^v', 'x')] = $bytes } else { $inputs[$name] = $bytes[0..15] }
        }
        $inputs
    }
}

Describe 'Seeded pairs in <First> and <Second>' -ForEach @(
    @{ First = 'Assembly'; Second = 'Assembly'; Names = 'v1', 'v2', 'v3', 'v4' }
    @{ First = 'Assembly'; Second = 'Intrinsics'; Names = 'v1', 'v2', 'v3', 'v4' }
    @{ First = 'Intrinsics'; Second = 'Intrinsics'; Names = 'a', 'A', 'b', 'b1', 'p0', 'q0', 'd0', 's1' }
) {
    It 'are proved only if they run alike, and every counterexample runs again' {
        $verdicts = foreach ($seed in 1..60) {
            $random = [Random]::new($seed)
            $kernel = New-Kernel $random $Names
            $reference = & "Format-$First" $kernel
            $difference = & "Format-$Second" (New-Variant $random $kernel $Names)
            $quietly = @{ SkipUnsupported = $kernel.Loads -and $seed % 2 -eq 0; WarningAction = 'Ignore' }
            $because = "$reference | $difference"
            if ($quietly.SkipUnsupported -and $First -ne $Second) { continue }

            $result = Compare-ArmInstruction $reference $difference -Count 256 -Solver None @quietly
            if ($result.Counterexample) {
                $lanes = foreach ($side in $reference, $difference) {
                    Get-LastLanes (Invoke-ArmInstruction $side $result.Counterexample @quietly)
                }
                $lanes[0] | Should -Not -Be $lanes[1] -Because $because
            }
            elseif ($result.Proved) {
                $inputs = New-Inputs $random $Names $kernel.Loads
                Invoke-Whole $difference $inputs | Should -Be (Invoke-Whole $reference $inputs) -Because $because
            }
            "$($result.Equivalent) $($result.Proved)"
        }
        @($verdicts -eq 'True True').Count | Should -BeGreaterThan 10
        @($verdicts -eq 'False True').Count | Should -BeGreaterThan 5
    }
}

Describe 'Assumptions' {
    It 'has each input, what is compared and what is not' {
        $code = 'sqadd v3.8h, v1.8h, v2.8h; add v0.8h, v3.8h, v4.8h'
        (Compare-ArmInstruction $code $code @{ v2 = 3 } -Range @{ v4 = 0, 9 }).Assumptions | Should -Be @(
            'v1 is free, in 16-bit lanes, signed.'
            'v2 is fixed at 3, in 16-bit lanes, signed.'
            'v4 is limited to 0..9, in 16-bit lanes, signed.'
            'The comparison covers v0.8h.'
            'It leaves out v3 and QC.'
        )
    }

    It 'is in ranges, reports and failed assertions' {
        $sentence = '*k (undeclared, and taken as int16_t) is free*'
        $row = Get-ArmRange 'vdupq_n_s16(k)'
        "$($row.Assumptions)" | Should -BeLike $sentence
        $row | Export-ArmReport TestDrive:/range.html
        Get-Content TestDrive:/range.html -Raw | Should -BeLike $sentence
        { Assert-ArmEquivalent 'vdupq_n_s16(k)' 'vdupq_n_s16(-k)' } | Should -Throw $sentence
    }

    It 'warns of <Slip>' -ForEach @(
        @{ Slip = 'a range given as lanes'; Expected = '*first two lanes*-Range*'; Ask = {
                Assert-ArmEquivalent 'abs v0.8h, v1.8h' 'sqabs v0.8h, v1.8h' @{ v1 = -20000, 20000 } } }
        @{ Slip = 'a range in wider lanes'; Expected = '*64-bit lanes*step 2*16-bit*'; Ask = {
                Get-ArmRange 'trn1 v3.2d, v1.2d, v2.2d; addv h0, v3.8h' -Range @{ v1 = 0, 10000 } } }
        @{ Slip = 'flags on one side'; Expected = '*nzcv*'; Ask = {
                Compare-ArmInstruction 'ands p0.b, p1/z, p2.b, p3.b' 'and p0.b, p1/z, p2.b, p3.b' } }
        @{ Slip = 'a difference in QC'; Expected = '*QC*'; Ask = {
                Assert-ArmEquivalent 'uqsub v0.8b, v1.8b, v2.8b' 'umax v0.8b, v1.8b, v2.8b; sub v0.8b, v0.8b, v2.8b' } }
        @{ Slip = 'a change of mode'; Expected = '*smstart*clears*'; Ask = {
                Compare-ArmInstruction 'mov v2.8b, v1.8b; smstart; mov v0.8b, v2.8b' 'mov v0.8b, v1.8b' } }
    ) {
        "$(& $Ask 3>&1 | Where-Object { $_ -is [Management.Automation.WarningRecord] })" | Should -BeLike $Expected
    }
}
