# Prints the engine's rate on each kernel. It is a script of its own so that it can run with AVX-512 off.
$ErrorActionPreference = 'Stop'
Import-Module (Join-Path $PSScriptRoot '../ArmVec.psd1')
Import-Module (Join-Path $PSScriptRoot '../artifacts/bin/ArmVec.Benchmarks/release/ArmVec.Benchmarks.dll')

# Each has its code, the registers that are streamed, and any constants.
$requantise = 'sqrdmulh v0.4s, v1.4s, v2.4s; srshl v0.4s, v0.4s, v3.4s; sqxtn v0.4h, v0.4s'
$blend = 'umull v0.8h, v1.8b, v2.8b; umlal v0.8h, v4.8b, v3.8b; rshrn v0.8b, v0.8h, #6'
$kernels = [ordered] @{
    rshrn_h     = 'rshrn v0.8b, v1.8h, #4', 'v1'
    sqrshrn_s   = 'sqrshrn v0.4h, v1.4s, #8', 'v1'
    ssra_b      = 'ssra v0.16b, v1.16b, #3', 'v1 v0'
    ursra_s     = 'ursra v0.4s, v1.4s, #5', 'v1 v0'
    uqshl_h     = 'uqshl v0.8h, v1.8h, v4.8h', 'v1 v4'
    requantise  = $requantise, 'v1', @{ v2 = 1518500250; v3 = -7 }
    shll_b      = 'ushll v0.8h, v1.8b, #7', 'v1'
    smull_h     = 'smull v0.4s, v1.4h, v4.4h', 'v1 v4'
    blend_b     = $blend, 'v1 v4', @{ v2 = 41; v3 = 23 }
    sdot_b      = 'sdot v0.4s, v1.16b, v4.16b', 'v1 v4'
    tbl_b       = 'tbl v0.16b, { v1.16b }, v4.16b', 'v1 v4'
    zip_h       = 'zip1 v0.8h, v1.8h, v4.8h', 'v1 v4'
    addp_h      = 'addp v0.8h, v1.8h, v4.8h', 'v1 v4'
    uaddlp_b    = 'uaddlp v0.8h, v1.16b', 'v1'
    sqrshl_h    = 'sqrshl v0.8h, v1.8h, v4.8h', 'v1 v4'
    sve_uqshl_h = 'uqshl z1.h, p0/m, z1.h, z4.h', 'z1 z4'
    sve_ursra_s = 'ursra z0.s, z1.s, #5', 'z1 z0'
    sqrshrn_x4  = 'sqrshrn z0.b, { z4.s - z7.s }, #8', 'z4 z5 z6 z7'
    sqrshrnt_h  = 'sqrshrnt z0.b, z1.h, #3', 'z1'
}

$scale = 'movi v2.4s, #0x37, lsl #24; orr v2.4s, #0x35, lsl #16'
$throughFloats = 'scvtf v0.4s, v1.4s; fmul v0.4s, v0.4s, v2.4s; fcvtns v0.4s, v0.4s; sqxtn v0.4h, v0.4s'
$kernels.float_requantise = "$scale; $throughFloats", 'v1'
$kernels.float_fma = 'fmov v0.4s, #1.0; fmla v0.4s, v1.4s, v4.4s', 'v1 v4'
$kernels.float_add_h = 'fadd v0.8h, v1.8h, v4.8h', 'v1 v4'
$kernels.float_narrow = 'fcvtn v0.4h, v1.4s', 'v1'

foreach ($name in $kernels.Keys) {
    $source, $inputs, $values = $kernels[$name]
    $constants = [Collections.Generic.Dictionary[string, long]]::new()
    foreach ($register in $values.Keys) {
        $constants[$register] = $values[$register]
    }

    "$name $([ArmVec.Benchmarks.EngineRates]::Kernel($source, -split $inputs, $constants, 2048))"
}

foreach ($name in 'sqrshrn_x4', 'sqrshrnt_h') {
    "exact_$name $([ArmVec.Benchmarks.EngineRates]::Exact($kernels[$name][0], 2048))"
}
