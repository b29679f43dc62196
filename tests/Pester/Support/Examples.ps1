# Finds the examples in the manual, and runs them as a user at the prompt would.

# A powershell block, with the Output block that follows it if there is one.
function Get-MarkdownExample([string] $Path) {
    $text = Get-Content -LiteralPath $Path -Raw
    $pattern = '(?ms)^```powershell\r?\n(?<code>.*?)^```\s*(^```Output\r?\n(?<output>.*?)^```)?'
    foreach ($match in [regex]::Matches($text, $pattern)) {
        @{ Code = $match.Groups['code'].Value.Trim(); Output = $match.Groups['output'].Value }
    }
}

# Blank lines and line ends are left out, since they differ between hosts.
function ConvertTo-Comparable([string] $Text) {
    ($Text -split '\r?\n' | ForEach-Object TrimEnd | Where-Object { $_ }) -join "`n"
}

# Runs the blocks one after another in a new runspace and a new folder, and returns what each printed.
function Invoke-Example([string[]] $Code, [string] $Folder) {
    # The examples share this block's variables, so its own have names that none of them uses.
    $session = {
        param($Manifest, $Code, $Folder)

        filter ConvertTo-Shown {
            if ($_ -is [Management.Automation.ErrorRecord]) { "$($_.InvocationInfo.MyCommand): $_" }
            elseif ($_ -is [Management.Automation.WarningRecord]) { "WARNING: $_" }
            else { $_ }
        }

        Import-Module $Manifest
        [cultureinfo]::CurrentCulture = [cultureinfo]::InvariantCulture
        Set-Location -LiteralPath ([IO.Directory]::CreateDirectory((Join-Path $Folder (New-Guid))).FullName)
        foreach ($exampleBlock in $Code) {
            # The prompt formats each statement's output by itself.
            $exampleStatements = [scriptblock]::Create($exampleBlock).Ast.EndBlock.Statements
            $exampleText = foreach ($exampleStatement in $exampleStatements) {
                $exampleOutput = [Collections.Generic.List[object]]::new()
                try {
                    . ([scriptblock]::Create($exampleStatement.Extent.Text)) 2>&1 3>&1 |
                        ForEach-Object { $exampleOutput.Add($_) }
                }
                catch {
                    $exampleOutput.Add($_)
                }

                $exampleOutput | ConvertTo-Shown | Out-String -Width 100
            }

            -join $exampleText
        }
    }

    $manifest = Join-Path $PSScriptRoot '../../../ArmVec.psd1'
    $shell = [powershell]::Create()
    try {
        $shell.AddScript($session).AddArgument($manifest).AddArgument($Code).AddArgument($Folder).Invoke()
    }
    finally {
        $shell.Dispose()
    }
}
