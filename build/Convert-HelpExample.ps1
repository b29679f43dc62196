# platyPS leaves each example as Markdown in its introduction. Get-Help shows code and remarks as plain text.
param([Parameter(Mandatory)] [string] $Path, [Parameter(Mandatory)] [string] $Destination)

$help = [xml]::new()
$help.Load($Path)
$blocks = '(?ms)^```(?<kind>\w*)\n(?<text>.*?)\n```'
foreach ($example in $help.SelectNodes('//*[local-name() = "example"]')) {
    $introduction = $example['maml:introduction']
    $markdown = $introduction.ChildNodes.InnerText -join "`n" -replace '\x80|\r'
    $found = [regex]::Matches($markdown, $blocks)
    $code = $found | Where-Object { $_.Groups['kind'].Value -eq 'powershell' }
    $example['dev:code'].InnerText = $code.ForEach{ $_.Groups['text'].Value } -join "`n"

    $prose = ($markdown -replace $blocks).Trim()
    $output = $found |
        Where-Object { $_.Groups['kind'].Value -ne 'powershell' } |
        ForEach-Object { $_.Groups['text'].Value }
    $remarks = $help.CreateElement('maml', 'para', $introduction.NamespaceURI)
    $remarks.InnerText = (@($output) + $prose | Where-Object { $_ }) -join "`n`n"
    $null = $example['dev:remarks'].AppendChild($remarks)
    $null = $example.RemoveChild($introduction)
}

$help.Save($Destination)
