BeforeDiscovery {
    $hasHistory = Test-Path -LiteralPath (Join-Path (Get-Module ArmVec).ModuleBase .git)
    $isClone = $hasHistory -and (Get-Command git -ErrorAction Ignore)
}

BeforeAll {
    . (Join-Path $PSScriptRoot ../Pester/Support/Examples.ps1)
    . (Join-Path $PSScriptRoot ../../build/Common.ps1)
    $root, $version = (Get-Module ArmVec).ModuleBase, (Get-Module ArmVec).Version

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
            (Get-Module ArmVec).ModuleBase
        }, $ModuleFolder
        "$printed" | Should -Match '3 +-2 +2147483647\* +28\s+True Runs instructions.* True '
        $printed[-1] | Should -Be (Join-Path $ModuleFolder ArmVec $version)
    }
}

Describe 'The packages' {
    BeforeAll {
        $packages = Join-Path $TestDrive packages
        $build = Join-Path $root build.ps1
        $null = Invoke-PowerShell '-NoProfile', '-File', $build, 'Package', '-Destination', $packages
    }

    It 'install from a folder repository, with help and views' {
        $feed, $modules = 'feed', 'saved modules' |
            ForEach-Object { [IO.Directory]::CreateDirectory((Join-Path $TestDrive $_)).FullName }
        $repository = "ArmVecTest$PID"
        Register-PSResourceRepository $repository -Uri $feed -Trusted
        try {
            Publish-PSResource -NupkgPath (Join-Path $packages "ArmVec.$version.nupkg") -Repository $repository
            Save-PSResource ArmVec -Repository $repository -Path $modules -Quiet
        }
        finally {
            Unregister-PSResourceRepository $repository
        }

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
