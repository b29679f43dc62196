# Starting other programs, for build.ps1, the tests and the benchmarks.

function Invoke-Native {
    param([string] $Program, [string[]] $Argument)

    & $Program @Argument
    if ($LASTEXITCODE -ne 0) {
        throw "$Program $($Argument -join ' ') failed with exit code $LASTEXITCODE."
    }
}

function Build-Project {
    param([string] $Project)

    $quietly = '--verbosity', 'quiet', '--nologo', '-consoleLoggerParameters:NoSummary'
    Invoke-Native dotnet (@('build', $Project, '--configuration', 'Release') + $quietly)
}

# The program and first arguments that start this same PowerShell. As a .NET tool it runs inside dotnet.
function Get-PowerShellCommand {
    [OutputType([string[]])]
    param()

    $program = [Environment]::ProcessPath
    [string[]] $command = $program
    if ((Split-Path $program -LeafBase) -eq 'dotnet') {
        $command += Join-Path $PSHOME 'pwsh.dll'
    }

    , $command
}

function Invoke-PowerShell {
    param([string[]] $Argument)

    $command = (Get-PowerShellCommand) + $Argument
    Invoke-Native $command[0] ($command | Select-Object -Skip 1)
}
