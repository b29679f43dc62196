# Refreshes what is generated: the instruction list, the syntax and parameters in docs/cmdlets, and the help in en-US.
$ErrorActionPreference = 'Stop'
Set-Location -LiteralPath (Split-Path $PSScriptRoot)
Import-Module ./ArmVec.psd1
Set-Content docs/instructions.md (& ./build/Get-InstructionList.ps1) -NoNewline

if (-not (Get-Module Microsoft.PowerShell.PlatyPS -ListAvailable)) {
    throw 'The help needs platyPS. Install it with: Install-PSResource Microsoft.PowerShell.PlatyPS'
}

Import-Module Microsoft.PowerShell.PlatyPS

# platyPS would merge the old compiled help back into the pages.
Remove-Item en-US/*.xml
$pages = foreach ($command in Get-Command -Module ArmVec) {
    $path = "docs/cmdlets/$command.md"
    $page = (Test-Path $path) ? (Update-CommandHelp $path) : (New-CommandHelp $command)

    # platyPS names an optional number by its CLR type, which tells users nothing.
    $page.Parameters | ForEach-Object { $_.Type = $_.Type -replace '^System\.Nullable`1\[(.+)\]$', '$1' }
    $null = Export-MarkdownCommandHelp $page -OutputFolder artifacts/help -Force
    Get-Content "artifacts/help/ArmVec/$command.md" -Raw | Set-Content $path -NoNewline
    Import-MarkdownCommandHelp $path
}

$null = Update-MarkdownModuleFile docs/cmdlets/ArmVec.md -CommandHelp $pages -NoBackup -Force
$null = Export-MamlCommandHelp $pages -OutputFolder artifacts/help -Force
foreach ($file in Get-ChildItem artifacts/help/ArmVec/*.xml) {
    & ./build/Convert-HelpExample.ps1 -Path $file -Destination (Join-Path $PWD en-US $file.Name)
}

Get-Content docs/cmdlets/about_ArmVec.md |
    Where-Object { $_ -notlike '``````*' } |
    Set-Content en-US/about_ArmVec.help.txt
