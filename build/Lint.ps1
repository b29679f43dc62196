# The analyzers, the formatter and the scripts' style. Paths are relative to the repository's root.

function Invoke-CSharpier {
    param([string] $Command)

    Invoke-Native dotnet 'tool', 'exec', '-y', 'csharpier', '--', $Command, '.'
}

# Syntax errors, lines past the margin or with spaces at the end, and conditionals inside conditionals.
function Get-ScriptFinding {
    param([string] $Path)

    $parseErrors = $null
    $script = [Management.Automation.Language.Parser]::ParseFile($Path, [ref] $null, [ref] $parseErrors)
    $parseErrors | ForEach-Object { "${Path}:$($_.Extent.StartLineNumber): $($_.Message)" }

    Select-String -LiteralPath $Path -Pattern '^.{121}' |
        ForEach-Object { "${Path}:$($_.LineNumber): the line is longer than 120 columns" }
    Select-String -LiteralPath $Path -Pattern '\s$' |
        ForEach-Object { "${Path}:$($_.LineNumber): the line ends in a space" }

    $isConditional = { $args[0] -is [Management.Automation.Language.TernaryExpressionAst] }
    $script.FindAll($isConditional, $true) |
        Where-Object { @($_.FindAll($isConditional, $true)).Count -gt 1 } |
        ForEach-Object { "${Path}:$($_.Extent.StartLineNumber): a conditional has another inside it" }
}

function Invoke-Lint {
    # The analyzers and the nullable checks are errors in every build.
    Build-Project ArmVec.slnx
    Invoke-CSharpier check

    # With -Recurse, a file's name would match in every folder, and so in what a build has made too.
    $scripts = @(Get-Item build.ps1, ArmVec.psd1) + @(Get-ChildItem build, benchmarks, examples, tests -Recurse -File) |
        Where-Object Extension -In '.ps1', '.psd1'
    $findings = @($scripts | ForEach-Object { Get-ScriptFinding $_.FullName })
    if (Get-Module PSScriptAnalyzer -ListAvailable) {
        $findings += $scripts |
            ForEach-Object { Invoke-ScriptAnalyzer -Path $_.FullName -Settings build/PSScriptAnalyzerSettings.psd1 }
    }
    else {
        'PSScriptAnalyzer is not installed, so its rules were not applied. Install-PSResource PSScriptAnalyzer adds it.'
    }

    if ($findings) {
        throw "The scripts have findings:`n$($findings | Out-String)"
    }
}
