# A million rows written beside Export-Csv and checked beside Import-Csv, and the memory for ten times as many.

function Measure-Export([string] $Text, [string] $Table) {
    $runDirect = { New-ArmTestVector $Text -Strategy Random -Count 1e6 -OutFile $Table }
    $runPiped = { New-ArmTestVector $Text -Strategy Random -Count 1e6 | Export-ArmTestVector $Table }
    $direct, $piped = Measure-Best 3 $runDirect, $runPiped

    $rows = New-ArmTestVector $Text -Strategy Random -Count 1e6
    $exportCsv = Measure-Best 3 { $rows | Export-Csv "$Table.peer" }
    $pipeline = Measure-Best 3 { $rows | Invoke-Nothing }

    $peer = Format-Second $exportCsv
    $work = 'Generate and export a million rows, with -OutFile'
    Format-Row $work (Format-Second $direct) "Export-Csv writing them, $peer" ($exportCsv / $direct) 'at least 3'
    $work = 'The same, piped to Export-ArmTestVector'
    Format-Row $work (Format-Second $piped) $peer ($exportCsv / $piped) 'at least 3'
    $work = 'Only piping the finished rows to a cmdlet that does nothing'
    Format-Row $work (Format-Second $pipeline) $peer ($exportCsv / $pipeline) ''
}

function Measure-Check([string] $Table) {
    $runCheck = {
        if (-not (Test-ArmTestVector $Table)) {
            throw 'The table fails.'
        }
    }
    $check, $import = Measure-Best 3 $runCheck, { Import-Csv $Table | Out-Null }
    $peer = "Import-Csv reading them, $(Format-Second $import)"
    Format-Row 'Check a million rows' (Format-Second $check) $peer ($import / $check) 'at least 10'
}

function Get-PeakMebibyte([string] $Manifest, [string] $Text, [string] $Table, [long] $Count) {
    $work = {
        $manifest, $text, $table, $count = $args
        $ProgressPreference = 'Ignore'
        Import-Module $manifest
        New-ArmTestVector $text -Strategy Random -Count $count | Export-ArmTestVector $table
        $null = Test-ArmTestVector $table
        (Get-Process -Id $PID).PeakWorkingSet64 / 1MB
    }
    [double] (Invoke-PowerShell '-NoProfile', '-CommandWithArgs', $work, $Manifest, $Text, $Table, $Count)
}

function Measure-Table([string] $Scratch, [string] $Manifest) {
    $text = 'sqrshl v0.4s, v1.4s, v2.4s'
    $table = Join-Path $Scratch table.csv
    Measure-Export $text $table
    Measure-Check $table

    $small = Get-PeakMebibyte $Manifest $text $table 1e6
    $large = Get-PeakMebibyte $Manifest $text $table 1e7
    $work = 'Peak memory to export and check ten million rows'
    Format-Row $work ('{0:0} MiB' -f $large) ('one million, {0:0} MiB' -f $small) ($large / $small) 'at most 1.2'
}
