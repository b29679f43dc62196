BeforeAll {
    function Get-Interface {
        $commands = Get-Command -Module ArmVec
        foreach ($command in $commands) {
            $common = [Management.Automation.Cmdlet]::CommonParameters
            foreach ($parameter in $command.Parameters.Values | Where-Object Name -NotIn $common) {
                foreach ($set in $parameter.ParameterSets.GetEnumerator()) {
                    $traits = @(
                        if ($set.Key -ne '__AllParameterSets') { "in set $($set.Key)" }
                        if ($set.Value.IsMandatory) { 'mandatory' }
                        if ($set.Value.Position -ge 0) { "position $($set.Value.Position)" }
                        if ($set.Value.ValueFromPipeline) { 'piped' }
                        if ($set.Value.ValueFromPipelineByPropertyName) { 'piped by name' }
                        $parameter.Aliases | ForEach-Object { "alias $_" }
                    )
                    $type = [Nullable]::GetUnderlyingType($parameter.ParameterType) ?? $parameter.ParameterType
                    "$command -$($parameter.Name) [$type] $($traits -join ', ')".TrimEnd()
                }
            }

            $command.OutputType | ForEach-Object { "$command gives $($_.Name)" }
        }

        $outputTypes = $commands.OutputType.Type + [ArmVec.InstructionField], [ArmVec.Mismatch]
        foreach ($type in $outputTypes | Where-Object Namespace -Like 'ArmVec*' | Select-Object -Unique) {
            $type.GetProperties() | ForEach-Object { "$type.$($_.Name) [$($_.PropertyType)]" }
        }
    }
}

Describe 'The interface' {
    It 'has the cmdlets, parameters and output properties of its snapshot' {
        $snapshot = Get-Content -LiteralPath (Join-Path $PSScriptRoot Snapshots/Interface.txt)
        $changes = Compare-Object $snapshot (Get-Interface) -CaseSensitive

        # A parameter that has come to take a list still takes one value, and one that is piped can still be given.
        # So can one that is now optional, or that is missing only from a new set.
        ($changes | Where-Object SideIndicator -EQ '<=').InputObject |
            Where-Object { ($_ -replace '^(\S+ -\w+ \[\w+)\]', '$1[]]') -cnotin ($snapshot -ne $_) } |
            Where-Object { "$_, piped by name" -cnotin $snapshot } |
            Where-Object { ($_ -replace 'mandatory, ') -cnotin ($snapshot -ne $_) } |
            Where-Object { ($_ -replace '] mandatory', '] in set Path, mandatory') -cnotin ($snapshot -ne $_) } |
            Should -BeNullOrEmpty -Because 'what has been released must stay'
        ($changes | Where-Object SideIndicator -EQ '=>').InputObject |
            Should -BeNullOrEmpty -Because 'what is new belongs in the snapshot'
    }

    It 'exports every cmdlet that the assembly has' {
        $types = [ArmVec.PowerShell.ArmCmdlet].Assembly.GetExportedTypes()
        $compiled = $types.ForEach{ $_.GetCustomAttributes([Management.Automation.CmdletAttribute], $false) }
        $compiled |
            ForEach-Object { "$($_.VerbName)-$($_.NounName)" } |
            Sort-Object |
            Should -Be ((Get-Command -Module ArmVec).Name | Sort-Object)
    }
}
