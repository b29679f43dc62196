# Building, packaging and installing the module. Paths are relative to the repository's root.

# A PowerShell may have the old file loaded. Overwriting it would crash that one, and Windows allows only renaming it.
function Update-Binary {
    param([IO.FileInfo] $File, [string] $Folder)

    $target = Join-Path $Folder $File.Name
    if (Test-Path -LiteralPath $target) {
        $old, $new = Get-FileHash -LiteralPath $target, $File
        if ($old.Hash -eq $new.Hash) {
            return
        }

        Rename-Item -LiteralPath $target "$([guid]::NewGuid()).old"
    }

    Copy-Item -LiteralPath $File -Destination $target
}

# Compiles the module into Folder/bin. Without a runtime, the result runs anywhere but starts more slowly.
function Publish-Binary {
    param([string] $Folder, [string] $Runtime)

    $staging = "artifacts/staging/$($Runtime ? $Runtime : 'portable')"
    $publish = 'publish', 'src/ArmVec.PowerShell', '--output', $staging, '--verbosity', 'quiet', '--nologo'
    $readyToRun = if ($Runtime) { '--runtime', $Runtime, '--no-self-contained', '-p:PublishReadyToRun=true' }
    Invoke-Native dotnet ($publish + $readyToRun)

    $bin = Join-Path $Folder 'bin'
    $private = New-Item -ItemType Directory -Force -Path (Join-Path $bin 'Dependencies')
    foreach ($file in Get-ChildItem $staging -File | Where-Object Extension -In '.dll', '.ps1xml') {
        $isPrivate = $file.Extension -eq '.dll' -and $file.BaseName -notin 'ArmVec.Engine', 'ArmVec.PowerShell'
        Update-Binary $file -Folder ($isPrivate ? $private : $bin)
    }

    Get-ChildItem -LiteralPath $bin -Filter *.old -Recurse | Remove-Item -ErrorAction Ignore
}

function Build-Module {
    param([string] $Folder = '.')

    $printed = @()
    try {
        $runtime = dotnet msbuild src/ArmVec.PowerShell -getProperty:NETCoreSdkPortableRuntimeIdentifier
        Publish-Binary $Folder -Runtime $runtime | Write-Output -OutVariable printed
    }
    catch {
        $isInSource = $printed -match '\.cs\(\d+,\d+\): error'
        if ($isInSource) {
            throw
        }

        Write-Warning ('The build failed. In case precompiling for this host was the cause, trying without it, ' +
            'which only makes the first call slower.')
        Publish-Binary $Folder
    }
}

function Get-ModuleVersion {
    (Import-PowerShellDataFile ArmVec.psd1).ModuleVersion
}

function Copy-ModuleText {
    param([string] $Folder)

    $null = [IO.Directory]::CreateDirectory($Folder)
    Copy-Item ArmVec.psd1, LICENSE, THIRD-PARTY-NOTICES.md, README.md, en-US -Destination $Folder -Recurse -Force
}

# A repository finds a module by command through these tags, which Compress-PSResource does not add.
function Add-CommandTag {
    param([string] $Manifest)

    $cmdlets = (Import-PowerShellDataFile -LiteralPath $Manifest).CmdletsToExport
    $tags = @('PSIncludes_Cmdlet') + $cmdlets.ForEach{ "PSCommand_$_", "PSCmdlet_$_" }
    $text = Get-Content -LiteralPath $Manifest -Raw
    Set-Content -LiteralPath $Manifest $text.Replace("'PSEdition_Core'", "'$($tags -join "', '")', 'PSEdition_Core'")
}

function Export-Package {
    param([string] $Folder)

    $module = Join-Path $PWD 'artifacts/module/ArmVec'
    if (Test-Path -LiteralPath $module) {
        Remove-Item -LiteralPath $module -Recurse
    }

    Copy-ModuleText $module
    Add-CommandTag (Join-Path $module ArmVec.psd1)
    Publish-Binary -Folder $module
    Invoke-Native dotnet 'pack', 'src/ArmVec.Engine', '--output', $Folder, '--verbosity', 'quiet', '--nologo'
    Compress-PSResource -Path $module -DestinationPath $Folder
    Get-ChildItem -LiteralPath $Folder -Filter *.nupkg | ForEach-Object FullName
}

function Get-UserModuleFolder {
    if ($IsWindows) {
        return Join-Path ([Environment]::GetFolderPath('MyDocuments')) 'PowerShell/Modules'
    }

    $data = $env:XDG_DATA_HOME ? $env:XDG_DATA_HOME : (Join-Path $HOME '.local/share')
    Join-Path $data 'powershell/Modules'
}

function Install-ForUser {
    param([string] $Folder)

    if (-not $Folder) {
        $Folder = Get-UserModuleFolder
    }

    $module = Join-Path $Folder 'ArmVec' (Get-ModuleVersion)
    Build-Module $module
    Copy-ModuleText $module
    "Installed in $module. In a new PowerShell, try: Get-Help about_ArmVec"
}

# Started without a pipeline between, so that the shell has the terminal to itself.
function Start-Shell {
    $command = (Get-PowerShellCommand) + @('-NoLogo', '-NoExit', '-Command', 'Import-Module ./ArmVec.psd1')
    $start = [Diagnostics.ProcessStartInfo]::new($command[0], [string[]] ($command | Select-Object -Skip 1))
    $start.WorkingDirectory = $PWD.ProviderPath
    [Diagnostics.Process]::Start($start).WaitForExit()
}
