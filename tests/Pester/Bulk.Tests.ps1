Describe 'Invoke-ArmBatch' {
    It 'takes typed arrays, ordinary arrays and constants, and gives a typed array' {
        $code = 'sqadd v0.8h, v1.8h, v2.8h; srshl v0.8h, v0.8h, v3.8h'
        $result = Invoke-ArmBatch $code @{ v1 = [int16[]] (10, 20, 32767); v2 = 1, 2, 3; v3 = -1 }
        $result.Output | Should -Be 6, 11, 16384
        $result.Output.GetType() | Should -Be ([int16[]])
        $result.Count, $result.QC | Should -Be 3, $true
    }

    It 'takes an array as lane values, never as raw memory' {
        (Invoke-ArmBatch 'neg v0.4s, v1.4s' @{ v1 = [byte[]] (1, 255) }).Output | Should -Be -1, -255
        { Invoke-ArmBatch 'neg v0.8b, v1.8b' @{ v1 = [int[]] (1, 256) } } |
            Should -Throw -ErrorId 'InvalidValue,*' -ExpectedMessage '*lane 1*256*'
    }

    It 'stores a group in register order, or the register that is asked for' {
        $result = Invoke-ArmBatch 'zip { z0.d, z1.d }, z2.d, z3.d' @{ z2 = 1, 3, 5, 7; z3 = 2, 4, 6, 8 }
        $result.Output | Should -Be (1..8)
        $result = Invoke-ArmBatch 'abs v2.4s, v1.4s; neg v0.4s, v2.4s' @{ v1 = -1, 2 } -OutputRegister v2
        $result.Output | Should -Be 1, 2
    }

    It 'takes data from the pipeline' {
        (1..5 | Invoke-ArmBatch 'add v0.4s, v1.4s, v2.4s' @{ v1 = 10 }).Output | Should -Be (11..15)
    }

    It 'streams a file to a file, and refuses one that is no whole number of lanes' {
        Set-Content TestDrive:/in.bin ([byte[]] (1, 0, 0, 1, 255, 255)) -AsByteStream
        $result = Invoke-ArmBatch 'sqxtn v0.8b, v1.8h' @{ v1 = Get-Item TestDrive:/in.bin } -OutFile TestDrive:/out.bin
        Get-Content TestDrive:/out.bin -AsByteStream | Should -Be 1, 127, 255
        ($result | Get-SaturationReport).BitsNeeded | Should -Be 10
        { Invoke-ArmBatch 'sqxtn v0.4h, v1.4s' @{ v1 = Get-Item TestDrive:/in.bin } -OutFile TestDrive:/out.bin } |
            Should -Throw '*6 bytes*no whole number*'
        (Get-Item TestDrive:/out.bin).Length | Should -Be 3
    }

    It 'warns where padding goes into a stored lane, and only there' {
        $across = Invoke-ArmBatch 'sminv s0, v1.4s' @{ v1 = 5..9 } -WarningVariable warnings 3>$null
        $across.Output | Should -Be 5, 0
        "$warnings" | Should -BeLike '*padded with zeros*1 stored lane*multiple of 4*'
        $result = Invoke-ArmBatch 'addp v0.4s, v1.4s, v1.4s' @{ v1 = 1..6 } -WarningAction Stop
        $result.Output | Should -Be 3, 7, 3, 7, 11, 11
    }

    It 'ends a constant where the data ends' {
        $narrowed = Invoke-ArmBatch 'sqrshr z0.b, {z4.s-z7.s}, #1' @{ z4 = 2, 4; z5 = 20; z6 = 40; z7 = 1000 }
        "$($narrowed.Output), $($narrowed.Saturated)" | Should -Be '1 2 10 10 20 20 127 127, 2'
        $result = Invoke-ArmBatch 'zip1 v0.8b, v1.8b, v2.8b' @{ v1 = 1, 2, 3; v2 = 102 }
        $result.Output | Should -Be 1, 102, 2, 102, 3, 102
    }

    It 'warns of a literal in an array that PowerShell has made negative' {
        $null = Invoke-ArmBatch 'abs d0, d1' @{ v1 = 0xFFFFFFFF, 1 } -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike '*quote it*'
    }

    It 'explains no lanes from a file that it has overwritten' {
        $path = Join-Path $TestDrive own.raw
        [IO.File]::WriteAllBytes($path, [byte[]] (1, 100))
        $batch = Invoke-ArmBatch 'sqadd v0.8b, v1.8b, v1.8b' @{ v1 = Get-Item -LiteralPath $path } -OutFile $path
        $batch | Get-SaturationReport -Detailed -WarningVariable warnings 3>$null | Should -BeNullOrEmpty
        "$warnings" | Should -BeLike '*changed*'
    }

    It 'refuses lengths that disagree' {
        { Invoke-ArmBatch 'add v0.4s, v1.4s, v2.4s' @{ v1 = 1..5; v2 = 1..6 } } |
            Should -Throw '*v1 has 5 lanes, but v2 has 6*'
    }

    It 'keeps its counts but says so when the data has changed before the report' {
        $data = [int[]] (1, 70000)
        $result = Invoke-ArmBatch 'sqxtn v0.4h, v1.4s' @{ v1 = $data }
        $data[1] = 0
        $row = $result | Get-SaturationReport -WarningVariable warning 3>$null
        $row.Saturated, $row.BitsNeeded | Should -Be 1, $null
        "$warning" | Should -BeLike '*changed*'
    }
}

Describe 'Compare-ArmInstruction' {
    It 'gives a counterexample that -Register takes' {
        $twice, $once = 'sqrdmulh', 'sqdmulh' | ForEach-Object { "$_ v0.8h, v1.8h, v2.8h; srshl v0.8h, v0.8h, v3.8h" }
        $comparison = Compare-ArmInstruction $twice $once @{ v3 = -2 }
        $comparison.Equivalent, $comparison.Exhaustive | Should -Be $false, $true
        $comparison.FreeInputs | Should -Be 'v1', 'v2'
        Invoke-ArmInstruction $twice $comparison.Counterexample |
            Should -Not -Be (Invoke-ArmInstruction $once $comparison.Counterexample)
    }

    It 'names the vector length that a verdict on SVE code holds at' {
        $code = 'ptrue p0.b, vl16; add z0.b, p0/m, z0.b, z1.b'
        $short, $long = 128, 256 |
            ForEach-Object { Compare-ArmInstruction $code 'add z0.b, z0.b, z1.b' -VectorLength $_ }
        $short.Verdict | Should -BeLike 'Equivalent at a vector length of 128 bits*'
        $long.Equivalent, $long.VectorLength | Should -Be $false, 256
    }

    It 'refuses, as a batch does, a result that skipped code overwrites' {
        $source = 'abs v0.8b, v1.8b; fneg v0.2s, v0.2s'
        { Compare-ArmInstruction $source 'abs v0.8b, v1.8b' -SkipUnsupported 3>$null } |
            Should -Throw -ErrorId 'MissingRegister,*'
        { Invoke-ArmBatch $source @{ v1 = 1..8 } -SkipUnsupported 3>$null } | Should -Throw -ErrorId 'MissingRegister,*'
    }

    It 'warns of a constant that the two sides read in different lanes' {
        $code = 'saddw v0.8h, v1.8h, v2.8b'
        $null = Compare-ArmInstruction $code 'add v0.8h, v1.8h, v2.8h' @{ v2 = 1 } -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike '*v2 in 8-bit and in 16-bit lanes*'
    }

    It 'says plainly when it has no proof' {
        $sums = 'add v0.2d, v1.2d, v2.2d', 'add v0.2d, v2.2d, v1.2d'
        $result = Compare-ArmInstruction @sums -Count 1000 -Solver no-such-solver -WarningVariable warnings 3>$null
        $result.Equivalent, $result.Proved, $result.Cases | Should -Be $true, $false, 1000
        "$warnings", ($result | Out-String) | Should -Match 'no proof'
    }

    It 'gives a verdict for each vector length' {
        $code = 'ptrue p0.b, vl16; add z0.b, p0/m, z0.b, z1.b'
        $short, $long = Compare-ArmInstruction $code 'add z0.b, z0.b, z1.b' -VectorLength 128, 256
        $short.VectorLength, $short.Equivalent, $long.VectorLength, $long.Equivalent |
            Should -Be 128, $true, 256, $false
    }

    It 'stops a search of every input at the time limit' {
        $sums = 'add v0.8h, v1.8h, v2.8h', 'sub v0.8h, v1.8h, v2.8h; add v0.8h, v0.8h, v2.8h; add v0.8h, v0.8h, v2.8h'
        $result = Compare-ArmInstruction @sums -TimeoutSeconds 0.01 -Solver None 3>$null
        $result.Equivalent, $result.Exhaustive | Should -Be $true, $false
    }

    It 'takes ranges and outputs by the names of variables' {
        $plain = 'int32x4_t d = vsubq_s32(a, b); int32x4_t s = vaddq_s32(a, b);'
        $options = @{ Difference = $plain -replace 'vsubq', 'vqsubq'; OutputRegister = 's', 'd'; Count = 100 }
        $within = Compare-ArmInstruction $plain @options -Range @{ a = -100, 100; b = 0..255 }
        $within.Equivalent, $within.Proved | Should -Be $true, $true
        (Compare-ArmInstruction $plain @options).ReferenceResult.Name | Should -Be d
    }

    It 'writes the question only as -WhatIf and -NoClobber allow' {
        $file = Join-Path $TestDrive question.smt2
        $options = @{ Reference = 'abs v0.8b, v1.8b'; Difference = 'sqabs v0.8b, v1.8b'; OutFile = $file }
        $null = Compare-ArmInstruction @options -WhatIf
        $file | Should -Not -Exist
        $null = Compare-ArmInstruction @options
        $file | Should -FileContentMatch 'check-sat'
        { Compare-ArmInstruction @options -NoClobber } | Should -Throw -ErrorId 'FileError,*'
    }

    It 'shows a counterexample''s values in a CSV cell' {
        $row = Compare-ArmInstruction 'abs v0.8b, v1.8b' 'sqabs v0.8b, v1.8b' | ConvertTo-Csv | ConvertFrom-Csv
        $row.Counterexample | Should -BeExactly 'v1.8b = -128, 0'
    }
}

Describe 'Get-ArmRange' {
    It 'gives examples that -Register takes' {
        $code = 'add v0.8h, v1.8h, v2.8h; sqxtun v0.8b, v0.8h'
        $sum, $narrow = Get-ArmRange $code -Range @{ v1 = 0, 200; v2 = 5, 56 }
        $sum.Minimum, $sum.Maximum, $sum.Tight, $sum.CanWrap | Should -Be 5, 256, $true, $false
        (Invoke-ArmInstruction $code $narrow.Example).QC | Should -BeTrue
        (Invoke-ArmInstruction $code $narrow.MinimumExample).Lanes | Should -Contain 5
    }

    It 'refuses the range <Name>' -ForEach @(
        @{ Name = 'of one value'; Range = 5; Message = '*has 1 value*-Register*' }
        @{ Name = 'of a list with gaps'; Range = 1, 2, 4; Message = '*has 3 values*' }
        @{ Name = 'that ends in a fraction'; Range = 0, 1.5; Message = '*cannot end at 1.5*' }
        @{ Name = 'that a hex literal made negative'; Range = 0, 0xFFFFFFFF; Message = '*quote a hex number*' }
    ) {
        { Get-ArmRange 'abs v0.4s, v1.4s' -Range @{ v1 = $Range } } |
            Should -Throw -ErrorId 'InvalidValue,*' -ExpectedMessage $Message
    }

    It 'warns of a range that nothing reads' {
        $null = Get-ArmRange 'abs v0.4s, v1.4s' -Range @{ v2 = 0, 1 } -WarningVariable warnings 3>$null
        "$warnings" | Should -BeLike 'v2 was given a range, but nothing reads it*'
    }

    It 'is drawn by Export-ArmReport' {
        $page = Get-ArmRange 'sqadd v0.8b, v1.8b, v2.8b' @{ v2 = 100 } | Export-ArmReport "$TestDrive/r.html" -PassThru
        $page | Should -FileContentMatch 'class="reach clamped.*-28\.\.127.*safe for v1 in -128\.\.27'
    }
}

Describe 'Long runs' {
    It 'report progress and stop when asked: <Name>' -ForEach @(
        @{
            Name   = 'a comparison'
            Script = "Compare-ArmInstruction 'add v0.2d, v1.2d, v2.2d' 'add v0.2d, v2.2d, v1.2d' -Count 1e15"
        }
        @{
            Name   = 'an export'
            Script = "New-ArmTestVector 'abs d0, d1' -Strategy Random -Count 1e15 | " +
                "Export-ArmTestVector (Join-Path `$args[0] a.csv.gz)"
        }
        @{
            Name   = 'a batch'
            Script = "Invoke-ArmBatch ('mul v0.2s, v1.2s, v1.2s' + '; tbl v0.8b, {v0.16b}, v1.8b' * 2000) " +
                "@{ v1 = [int[]]::new(5e7) } -OutFile (Join-Path `$args[0] a.bin)"
        }
    ) {
        $folder = New-Item -ItemType Directory -Path (Join-Path $TestDrive (New-Guid))
        $manifest = Join-Path (Get-Module ArmVec).ModuleBase ArmVec.psd1
        $shell = [powershell]::Create().AddScript("Import-Module `$args[1]; $Script")
        $null = $shell.AddArgument($folder.FullName).AddArgument($manifest)
        try {
            $running = $shell.BeginInvoke()
            $hasShownProgress = { $shell.Streams.Progress.ReadAll() | Where-Object Activity -Like '*-Arm*' }
            while (-not $running.IsCompleted -and -not (& $hasShownProgress)) {
                Start-Sleep -Milliseconds 50
            }

            $shell.Stop()
            $shell.InvocationStateInfo.State | Should -Be 'Stopped'
            Get-ChildItem $folder -Force | Should -BeNullOrEmpty
        }
        finally {
            $shell.Dispose()
        }
    }
}
