BeforeAll {
    $fir = Join-Path $PSScriptRoot ../../examples/fir.s
    $loop = @'
1:  ld1     {v0.8h}, [x1], #16
    sqxtun  v0.8b, v0.8h
    st1     {v0.8b}, [x0], #8
    subs    x2, x2, #8
    b.gt    1b
'@
}

Describe 'Invoke-ArmFunction' {
    It 'fills a typed array in place, through a pointer too' {
        $pixels = [byte[]]::new(16)
        $samples = [int16[]] (240..270)
        $taps = [int16[]] (64, 0, 0, 0, 0, 0, 0, 0)
        $call = Invoke-ArmFunction $fir fir $pixels, (New-ArmPointer $samples 3), $taps, 16
        $pixels | Should -Be (243..255 + 255, 255, 255)
        $call.QC | Should -BeTrue
    }

    It 'takes a lone typed array as one argument, and reads the result as -ReturnType' {
        $code = 'first: ldrh w0, [x0]; ret'
        (Invoke-ArmFunction -Instruction $code first ([int16[]] (-2, 5))).Return | Should -Be 65534
        (Invoke-ArmFunction -Instruction $code first ([int16[]] (-2, 5)) -ReturnType Int16).Return | Should -Be (-2)
    }

    It 'lays an ordered hashtable out as a C struct, and copies its fields back' {
        $code = 'f: ldr x1, [x0, #8]; ldrb w2, [x1]; ldrh w3, [x0, #18]; add w2, w2, w3; str w2, [x0, #4]; ret'
        $struct = [ordered] @{
            Kind = [byte] 1
            Sum  = 0
            Data = New-ArmPointer ([byte[]] (7, 8)) 1
            Pair = [int16[]] (100, 200)
        }
        $null = Invoke-ArmFunction -Instruction $code f $struct
        $struct.Sum | Should -Be 208
    }

        It 'follows a pointer to a struct' {
            $inner = [ordered] @{ Count = 1 }
            $outer = [ordered] @{ Next = New-ArmPointer $inner }
            $inner['Count'] = 5
            $code = 'f: ldr x0, [x0]; ldr w1, [x0]; lsl w1, w1, 1; str w1, [x0]; ret'
                    $null = Invoke-ArmFunction -Instruction $code f $outer
            $inner['Count'] | Should -Be 10
        }

        It 'refuses <Why>'  -ForEach @(
        @{ Why = 'an untyped list'; Arguments = @((1, 2), 3); Message = '*Argument 1*int16*' }
        @{ Why = 'a plain hashtable'; Arguments = @{ a = 1 }; Message = '*ordered*' }
        @{ Why = 'a null'; Arguments = $null, 1; Message = '*Argument 1*give 0*' }
    ) {
        { Invoke-ArmFunction -Instruction 'f: ret' f $Arguments } | Should -Throw $Message -ErrorId 'InvalidValue,*'
    }

    It 'names the line, the argument and the distance of an overrun, and changes no array' {
        $pixels = [byte[]]::new(12)
        $run = { Invoke-ArmFunction $fir fir $pixels, ([int16[]] (1..30)), ([int16[]] (, 64 * 8)), 16 }
        $run | Should -Throw '*fir.s:34*argument 1 (x0)*4 bytes past its end*' -ErrorId 'MemoryFault,*'
        $pixels | Should -Be (, 0 * 12)
    }

    It 'warns of a callee-saved register that is left changed' {
        $null = Invoke-ArmFunction -Instruction 'f: mov x19, #0; ret' f -WarningVariable warned 3>$null
        "$warned" | Should -BeLike '*x19*'
    }

    It 'stops at a line, and shows the registers there' {
        $arguments = [byte[]]::new(8), [int16[]] (1..15), [int16[]] (, 1 * 8), 8
        $call = Invoke-ArmFunction $fir fir $arguments -StopAt 30
        (Get-ArmRegister v0.4s -State $call.State).Lanes | Should -Be (36, 44, 52, 60)
    }

    It 'stops at Ctrl+C' {
        $shell = [powershell]::Create()
        $null = $shell.AddCommand('Import-Module').AddArgument((Get-Module ArmVec).Path).Invoke()
        $shell.Commands.Clear()
        $running = $shell.AddScript("Invoke-ArmFunction -Instruction 'f: b f' f -MaxSteps 1e15").BeginInvoke()
        while ($shell.Streams.Progress.Count -eq 0 -and -not $running.IsCompleted) {
            Start-Sleep -Milliseconds 50
        }

        $shell.Stop()
        $shell.InvocationStateInfo.State | Should -Be Stopped
        $shell.Dispose()
    }
}

Describe 'The saturation report of a call' {
    BeforeAll {
        $arguments = [byte[]]::new(16), [int16[]] (243..265), [int16[]] (64, 0, 0, 0, 0, 0, 0, 0), 16
        $call = Invoke-ArmFunction $fir fir $arguments
    }

    It 'has a row for each instruction that can saturate' {
        $rows = $call | Get-SaturationReport
        $rows.Location | Should -Be 'fir.s:30', 'fir.s:32', 'fir.s:33'
        $rows.Executions | Should -Be 2, 2, 2
        $rows.High | Should -Be 0, 0, 3
        $rows[2].BitsNeeded | Should -Be 9
    }

    It 'sums over calls, and counts each once' {
        $rows = $call, $call, (Invoke-ArmFunction $fir fir $arguments) | Get-SaturationReport
        $rows[2].Saturated | Should -Be 6
    }

    It 'gives the clamped lanes with -Detailed' {
        ($call | Get-SaturationReport -Detailed).Unclamped | Should -Be 256, 257, 258
    }

    It 'is an annotated listing in the HTML report' {
        $page = Join-Path $TestDrive listing.html
        $call | Export-ArmReport $page
        $html = Get-Content $page -Raw
        $html | Should -Match '<tr class="clamped"><td>fir.s:33</td><td><code>sqxtun'
        $html | Should -Match '<tr class="idle"><td>fir.s:22</td><td><code>ldr q2'
    }
}

Describe 'A pasted loop' {
    It 'runs under Invoke-ArmInstruction' {
        $pixels = [byte[]]::new(16)
        $results = Invoke-ArmInstruction $loop @{ x0 = $pixels; x1 = [int16[]] (245..260); x2 = 16 }
        $pixels | Should -Be (245..255 + , 255 * 5)
        ($results | Where-Object Name -EQ v0).SaturatedLanes | Should -Be (3..7)
        ($results | Get-SaturationReport).Location | Should -Be 'line 2'
    }

    It 'is traced step by step, and its arrays are left alone' {
        $pixels = [byte[]]::new(16)
        $rows = Trace-ArmInstruction $loop @{ x0 = $pixels; x1 = [int16[]] (245..260); x2 = 16 }
        ($rows | Where-Object Outcome -EQ SaturatedHigh).Step | Should -Be (, 7 * 5)
        ($rows | Where-Object Register -EQ x2).Result | Should -Be 8, 0
        $pixels | Should -Be (, 0 * 16)
    }

    It 'needs a value for each register that it reads' {
        $run = { Invoke-ArmInstruction $loop @{ x0 = [byte[]]::new(16); x1 = [int16[]] (1..16) } }
        $run | Should -Throw '*line 4*x2*' -ErrorId 'MissingRegister,*'
    }

    It 'is refused by <Name>, which points to Invoke-ArmFunction' -ForEach @(
        @{ Name = 'a batch'; Run = { Invoke-ArmBatch $loop @{ v0 = 1..16 } } }
        @{ Name = 'a comparison'; Run = { Compare-ArmInstruction $loop $loop } }
        @{ Name = 'a table'; Run = { New-ArmTestVector $loop } }
    ) {
        $Run | Should -Throw '*branch*Invoke-ArmFunction*' -ErrorId 'UnsupportedInstruction,*'
    }

    It 'assembles to the words that LLVM gives' {
        (ConvertTo-ArmEncoding $loop).Hex |
            Should -Be '0x4cdf7420', '0x2e212800', '0x0c9f7000', '0xf1002042', '0x54ffff8c'
    }
}

Describe 'Get-ArmInstruction -All' {
    It 'adds the scalar, memory and branch forms' {
        (Get-ArmInstruction csel -All).Syntax | Should -Be 'csel Wd, Wn, Wm, cond', 'csel Xd, Xn, Xm, cond'
        Get-ArmInstruction cse* | Should -BeNullOrEmpty
    }
}
