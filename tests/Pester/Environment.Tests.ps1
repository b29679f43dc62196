Describe 'The module in its surroundings' {
    It 'finds files from the current location, with brackets and spaces in their names' {
        $folder = [IO.Directory]::CreateDirectory((Join-Path $TestDrive 'my [new] data')).FullName
        Push-Location -LiteralPath $folder
        try {
            [IO.File]::WriteAllText((Join-Path $folder 'k [1].s'), 'abs d0, d1')
            (Invoke-ArmInstruction -Path 'k [1].s' @{ d1 = -2 }).Lanes | Should -Be 2
            { Invoke-ArmInstruction 'k [1].s' } | Should -Throw '*is a file*-Path*'
            New-ArmTestVector -LiteralPath 'k [1].s' | Export-ArmTestVector 't [1].csv'
            Test-ArmTestVector 't [1].csv' | Should -BeTrue
            Test-ArmTestVector *.csv | Should -BeTrue
        }
        finally {
            Pop-Location
        }
    }

    It 'names a path that is no file' {
        { Test-ArmTestVector TestDrive:/absent.csv } | Should -Throw -ErrorId 'PathNotFound,*'
        { Invoke-ArmBatch 'abs d0, d1' @{ v1 = [IO.FileInfo] (Join-Path $TestDrive absent.raw) } } |
            Should -Throw '*file for v1*' -ErrorId 'PathNotFound,*'
        { New-ArmTestVector 'abs d0, d1' -OutFile "a`0.csv" } | Should -Throw -ErrorId 'FileError,*'
        { ConvertTo-ArmEncoding -Path Env:PATH } | Should -Throw '*not a file*'
        { New-ArmTestVector 'abs d0, d1' | Export-ArmTestVector TestDrive:/absent/a.csv } |
            Should -Throw '*folder does not exist*'
    }

    It 'replaces an empty file, but not a pipe' -Skip:$IsWindows {
        $empty, $pipe = (New-Item TestDrive:/empty.csv).FullName, (Join-Path $TestDrive pipe.csv)
        mkfifo $pipe
        New-ArmTestVector 'abs d0, d1' -OutFile $empty
        Test-ArmTestVector $empty | Should -BeTrue
        { New-ArmTestVector 'abs d0, d1' -OutFile $pipe } | Should -Throw '*a device or a pipe*'
    }

    It 'gives the same text under the culture <_>' -ForEach 'de-DE', 'tr-TR', 'sv-SE', 'ar-SA' {
        $work = {
            $source = 'MOVI V2.4S, #1; SMIN Z1.S, Z1.S, #-3; SQRSHRN V0.4H, V1.4S, #3; ZIP1 V3.4S, V2.4S, V2.4S'
            $values = @{ V1 = -300001, '-5' }
            $results = Invoke-ArmInstruction $source $values
            $report = $results | Get-SaturationReport
            $results, $report, (Trace-ArmInstruction $source $values), (Show-ArmInstruction $source $values) |
                ForEach-Object { $_ | Out-String }
            Get-ArmInstruction MOVI, 'ZIP?', smin | Out-String
            New-ZRegister -1, 2 -ElementType INT8 | ForEach-Object ToString q1
            Compare-ArmInstruction 'abs v0.8b, v1.8b' 'sqabs v0.8b, v1.8b' | Out-String
            $results | Export-ArmReport TestDrive:/culture.html
            Get-Content TestDrive:/culture.html
            New-ArmTestVector $source -Count 2 | Export-ArmTestVector TestDrive:/culture.csv
            (Get-Content TestDrive:/culture.csv).ToUpperInvariant() | Set-Content TestDrive:/upper.csv
            Test-ArmTestVector TestDrive:/upper.csv -Detailed | Out-String
            ConvertTo-ArmEncoding 'shl d0, d0, #-1' 2>&1 | ForEach-Object ToString
        }
        $before = [cultureinfo]::CurrentCulture
        try {
            [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
            $expected = & $work
            [cultureinfo]::CurrentCulture = $_
            [string]::Equals("$(& $work)", "$expected") | Should -BeTrue
        }
        finally {
            [cultureinfo]::CurrentCulture = $before
        }
    }

    # As a .NET tool, PowerShell can start jobs only on x64 Linux and on Windows.
    $isDotNetTool = [Environment]::ProcessPath -like '*dotnet'
    $toolCanStartJobs = -not $IsMacOS -and [Runtime.InteropServices.RuntimeInformation]::OSArchitecture -eq 'X64'
    It 'sends registers into a job and back' -Skip:($isDotNetTool -and -not $toolCanStartJobs) {
        $manifest = Join-Path (Get-Module ArmVec).ModuleBase ArmVec.psd1
        $job = Start-Job -ArgumentList $manifest, (New-ZRegister z1.h 1020, -8 -VectorLength 256) {
            param($Manifest, $Register)
            Import-Module $Manifest
            $Register | Invoke-ArmInstruction 'sqrshrnb z0.b, z1.h, #3'
        }
        $result = $job | Receive-Job -Wait -AutoRemoveJob
        $result | Out-String | Should -Match '127\*'
        ($result | Invoke-ArmInstruction 'neg z2.b, p0/m, z0.b').Lanes[0..2] | Should -Be -127, 0, 1
    }

    It 'keeps working when it is imported again' {
        $register = New-VRegister d1 -1
        Import-Module (Join-Path (Get-Module ArmVec).ModuleBase ArmVec.psd1) -Force
        $register | Invoke-ArmInstruction 'abs d0, d1' | Out-String | Should -Match 'd0 +1 x Int64'
    }
}
