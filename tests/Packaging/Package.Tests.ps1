BeforeDiscovery {
    $hasHistory = Test-Path -LiteralPath (Join-Path (Get-Module ArmVec).ModuleBase .git)
    $isClone = $hasHistory -and (Get-Command git -ErrorAction Ignore)
}

BeforeAll {
    . (Join-Path $PSScriptRoot ../Pester/Support/Examples.ps1)
    . (Join-Path $PSScriptRoot ../../build/Common.ps1)
    $root, $version = (Get-Module ArmVec).ModuleBase, (Get-Module ArmVec).Version

    # Without a cross compiler, the function runs from its source.
    $fir = Join-Path $root examples/fir.s
    if ($env:ARMVEC_REQUIRE_TOOLS -or (Get-Command aarch64-linux-gnu-gcc -ErrorAction Ignore)) {
        $fir = Join-Path $TestDrive fir.o
        Invoke-Native aarch64-linux-gnu-gcc '-O2', '-c', (Join-Path $root examples/fir.c), '-o', $fir
    }

    # In a new process that can find ArmVec only in the given folder.
    function Assert-Installed([string] $ModuleFolder) {
        $printed = Invoke-PowerShell '-NoProfile', '-WorkingDirectory', $TestDrive, '-CommandWithArgs', {
            $ErrorActionPreference = 'Stop'
            $env:PSModulePath = $args[0], (Join-Path $PSHOME Modules) -join [IO.Path]::PathSeparator
            Invoke-ArmInstruction 'sqrshl v0.4s, v1.4s, v2.4s' @{ v1 = 5, -5, 0x40000000, 7; v2 = -1, -1, 1, 2 } |
                Out-String
            New-ArmTestVector 'sqabs b0, b1' | Export-ArmTestVector installed.csv
            Test-ArmTestVector installed.csv
            (Get-Help Invoke-ArmInstruction).Synopsis
            (Get-Help about_ArmVec).Length -gt 1000
            $pixels = [byte[]]::new(8)
            $null = Invoke-ArmFunction $args[1] fir $pixels, ([int16[]] (, 100 * 15)), ([int16[]] (, 8 * 8)), 8
            "$pixels"
            (Compare-ArmInstruction 'shl v0.2d, v1.2d, #1' 'add v0.2d, v1.2d, v1.2d').Proved
            (Compare-ArmInstruction 'ursra d0, d1, #3' 'urshr d2, d1, #3; add d0, d0, d2' -Solver None).Proved
            (Get-Module ArmVec).ModuleBase
        }, $ModuleFolder, $fir
        "$printed" | Should -Match '3 +-2 +2147483647\* +28\s+True Runs instructions.* True (100 ){8}True True '
        $printed[-1] | Should -Be (Join-Path $ModuleFolder ArmVec $version)
    }
}

Describe 'The packages' {
    BeforeAll {
        $packages = Join-Path $TestDrive packages
        $build = Join-Path $root build.ps1
        $null = Invoke-PowerShell '-NoProfile', '-File', $build, 'Package', '-Destination', $packages
    }

    # Only on Linux can a process be given a list of repositories that is not the user's own.
    It 'are found by command in a folder repository, and install from it' -Skip:(-not $IsLinux) {
        $feed, $modules, $settings = 'feed', 'saved modules', 'settings' |
            ForEach-Object { [IO.Directory]::CreateDirectory((Join-Path $TestDrive $_)).FullName }
        $own = $env:XDG_DATA_HOME
        try {
            $env:XDG_DATA_HOME = $settings
            $found = Invoke-PowerShell '-NoProfile', '-CommandWithArgs', {
                $ErrorActionPreference = 'Stop'
                Register-PSResourceRepository Folder -Uri $args[0] -Trusted
                Publish-PSResource -NupkgPath $args[1] -Repository Folder
                Save-PSResource ArmVec -Repository Folder -Path $args[2] -Quiet
                (Find-PSResource -CommandName Invoke-ArmBatch -Repository Folder).ParentResource.Name
            }, $feed, (Join-Path $packages "ArmVec.$version.nupkg"), $modules
        }
        finally {
            $env:XDG_DATA_HOME = $own
        }

        $found | Should -Be ArmVec
        Get-ChildItem -LiteralPath $settings -Filter PSResourceRepository.xml -Recurse | Should -Not -BeNullOrEmpty
        Assert-Installed $modules
    }

    It 'install by unpacking' -Skip:$IsLinux {
        $modules = Join-Path $TestDrive unpacked
        $package = Join-Path $packages "ArmVec.$version.nupkg"
        [IO.Compression.ZipFile]::ExtractToDirectory($package, (Join-Path $modules ArmVec $version))
        Assert-Installed $modules
    }

    It 'let the C# examples of the manual build and print what is shown' {
        $page = Get-Content -LiteralPath (Join-Path $root docs/csharp.md) -Raw
        $examples = [regex]::Matches($page, '(?s)```csharp(.*?)```\s*```Output(.*?)```')
        $examples.Count | Should -Be ([regex]::Count($page, '```csharp'))

        # Each example gets a block of its own, so that it cannot lean on another's variables.
        $code = @('using ArmVec;') + $examples.ForEach{ "{$($_.Groups[1].Value)}" }
        $shown = -join $examples.ForEach{ $_.Groups[2].Value }
        $project = [IO.Directory]::CreateDirectory((Join-Path $TestDrive program)).FullName
        Set-Content -LiteralPath (Join-Path $project Program.cs) $code
        Set-Content -LiteralPath (Join-Path $project Program.csproj) @"
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <UseAppHost>false</UseAppHost>
    <Nullable>enable</Nullable>
    <RunWorkingDirectory>`$(MSBuildProjectDirectory)</RunWorkingDirectory>
    <TargetFramework>net10.0</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <RestoreSources>../packages</RestoreSources>
    <RestorePackagesPath>restored</RestorePackagesPath>
  </PropertyGroup>
  <ItemGroup><PackageReference Include="ArmVec.Engine" Version="$version" /></ItemGroup>
</Project>
"@
        $printed = Invoke-Native dotnet 'run', '--project', $project
        ConvertTo-Comparable ($printed -join "`n") | Should -BeExactly (ConvertTo-Comparable $shown)
    }
}

Describe 'A clone' {
    It 'installs' -Skip:(-not $isClone) {
        $clone, $modules = (Join-Path $TestDrive 'my clone'), (Join-Path $TestDrive modules)
        $origin = [UriBuilder] @{ Scheme = 'file'; Host = ''; Path = $root }
        Invoke-Native git 'clone', '--quiet', $origin.Uri.AbsoluteUri, $clone
        $build = Join-Path $clone build.ps1
        $null = Invoke-PowerShell '-NoProfile', '-File', $build, 'Install', '-Destination', $modules
        Remove-Item -LiteralPath $clone -Recurse -Force
        Assert-Installed $modules
    }
}
