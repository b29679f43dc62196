BeforeDiscovery {
    $commands = Get-Command -Module ArmVec
}

BeforeAll {
    . (Join-Path $PSScriptRoot Support/Examples.ps1)
    $root = (Get-Module ArmVec).ModuleBase

    function Get-Section([string] $Text, [string] $Heading) {
        [regex]::Match($Text, "(?ms)^## $Heading\r?\n(.*?)(?=^## |\z)").Groups[1].Value.Trim()
    }

    function ConvertTo-OneLine([string[]] $Text) {
        "$Text".Trim() -replace '[\s\x80]+', ' '
    }
}

Describe 'The help of <_.Name>' -ForEach $commands {
    BeforeAll {
        $command = $_
        $markdown = Get-Content -LiteralPath (Join-Path $root "docs/cmdlets/$command.md") -Raw
        $help = Get-Help $command.Name -Full
    }

    It 'has the synopsis, description, outputs and examples of its page' {
        $markdown | Should -Not -Match '\{\{'
        $help.Synopsis | Should -Be (Get-Section $markdown SYNOPSIS)
        ConvertTo-OneLine $help.description.Text | Should -Be (ConvertTo-OneLine (Get-Section $markdown DESCRIPTION))
        $help.returnValues.returnValue.type.name | Sort-Object | Should -Be ($command.OutputType.Name | Sort-Object)
        @($help.examples.example).Count | Should -BeGreaterOrEqual 2
        $examples = Get-MarkdownExample (Join-Path $root "docs/cmdlets/$command.md")
        ConvertTo-OneLine $help.examples.example.code | Should -Be (ConvertTo-OneLine $examples.Code)
        foreach ($output in $examples.Output) {
            (ConvertTo-OneLine $help.examples.example.remarks.Text).Contains((ConvertTo-OneLine $output)) |
                Should -BeTrue -Because 'the compiled help must show this output, which ./build.ps1 Docs puts there'
        }
    }

    It 'shows examples that can be pasted from a window of 80 columns' {
        $shown = Get-Help $command.Name -Examples | Out-String -Width 80

        # Get-Help indents, which would break the end of a here-string.
        $shown | Should -Not -Match '```|(?m)^ +[''"]@'
        $lines = ($shown -split '\r?\n').Trim()
        (Get-MarkdownExample (Join-Path $root "docs/cmdlets/$command.md")).Code -split '\r?\n' |
            Where-Object { $_.Trim() -notin $lines } |
            Should -BeNullOrEmpty
    }

    It 'describes each parameter as the cmdlet has it' {
        $parameters = $command.Parameters.Values |
            Where-Object Name -NotIn ([Management.Automation.Cmdlet]::CommonParameters) |
            Sort-Object Name
        $sections = [regex]::Matches($markdown, '(?ms)^### -(?<name>\w+)\s+(?<text>.*?)^```yaml\s+Type: (?<type>\S+)')
        $sections | ForEach-Object { $_.Groups['name'].Value } | Sort-Object | Should -Be $parameters.Name
        $help.parameters.parameter.name | Sort-Object | Should -Be $parameters.Name
        foreach ($section in $sections) {
            $parameter = $command.Parameters[$section.Groups['name'].Value]
            $shown = $help.parameters.parameter | Where-Object name -EQ $parameter.Name
            $sets = $parameter.ParameterSets.Values
            $isMandatory = $true -in $sets.IsMandatory
            $isPiped = $true -in @($sets.ValueFromPipeline) + $sets.ValueFromPipelineByPropertyName
            $position = $sets.Position | Where-Object { $_ -ge 0 } | Select-Object -First 1
            $type = ([Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType).FullName

            $section.Groups['text'].Value.Trim() | Should -Match '\w+ \w+ \w+'
            ConvertTo-OneLine $shown.description.Text | Should -Be (ConvertTo-OneLine $section.Groups['text'].Value)
            $section.Groups['type'].Value, $shown.type.name | Should -Be $type, $type
            "$($parameter.Name) $($shown.position) $($shown.required) $($shown.pipelineInput -like 'true*')" |
                Should -Be "$($parameter.Name) $($position ?? 'Named') $isMandatory $isPiped"
        }
    }
}

Describe 'The manual' {
    It 'has a page for each cmdlet and no other' {
        (Get-ChildItem -LiteralPath (Join-Path $root docs/cmdlets) -Filter *-*.md).BaseName |
            Sort-Object |
            Should -Be ((Get-Command -Module ArmVec).Name | Sort-Object)
    }

    It 'has an about topic that names every cmdlet and error ID' {
        $topic = ConvertTo-Comparable (Get-Help about_ArmVec | Select-Object -First 1)
        $page = Get-Content -LiteralPath (Join-Path $root docs/cmdlets/about_ArmVec.md) -Raw
        $topic | Should -BeExactly (ConvertTo-Comparable ($page -replace '(?m)^```.*'))
        (Get-Command -Module ArmVec).Name + [Enum]::GetNames([ArmVec.ErrorId]) |
            Where-Object { $topic -notmatch $_ } |
            Should -BeNullOrEmpty
    }

    It 'names every feature in the list for -Feature, and in the table of features' {
        $list = (Get-Help New-ArmState -Parameter Feature).description.Text -split '\W+'
        $page = Get-Content -LiteralPath (Join-Path $root docs/machine-state.md) -Raw
        $table = (Get-Section $page 'Features and streaming mode') -split '\W+'
        [Enum]::GetNames([ArmVec.Feature]) | Where-Object { $_ -notin $list -or $_ -notin $table } |
            Should -BeNullOrEmpty
    }

    It 'lists the instructions that the table has' {
        ConvertTo-Comparable (Get-Content -LiteralPath (Join-Path $root docs/instructions.md) -Raw) |
            Should -BeExactly (ConvertTo-Comparable (& (Join-Path $root build/Get-InstructionList.ps1)))
    }

    It 'links only to files that exist' {
        $pages = @(
            Get-ChildItem -LiteralPath $root -Filter *.md
            Get-ChildItem -LiteralPath (Join-Path $root docs) -Filter *.md -Recurse
        )
        $links = $pages | Select-String '\]\((?!https:)([\w./-]+\.\w+|LICENSE)[#)]' -AllMatches | ForEach-Object {
            foreach ($match in $_.Matches) { Join-Path (Split-Path $_.Path) $match.Groups[1].Value }
        }
        $links | Should -Not -BeNullOrEmpty
        $links | Where-Object { -not (Test-Path -LiteralPath $_) } | Should -BeNullOrEmpty
    }
}
