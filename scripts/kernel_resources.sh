#!/bin/sh
# Compiles the OpenCL kernel for NVIDIA and AMD cards, and prints the registers, spills and local memory of each build.
# Usage, after a build: scripts/kernel_resources.sh [ITEMS]. The build is that of a packing or covering model of a few thousand variables.
# It needs Debian's clang-15 and libclc-15, and for NVIDIA the CUDA toolkit's ptxas. No card is needed.
set -eu
cd "$(dirname "$0")/.."
items=${1:-128}
temp=$(mktemp -d)
trap 'rm -rf "$temp"' EXIT

javap -constants -cp solver/target/classes org.ilpt.internal.tempering.device.Layout |
    sed -n 's/.* int \([A-Z_]*\) = \(.*\);/#define \1 \2/p' >"$temp/kernel.cl"
{
    printf '#define %s %s\n' L 3 HEIGHT 3 HAS_GENERAL_ROWS 0 IS_DENSE 0 MOST_TASKS 64 STAGED 4
    printf '#define %s_SPACE local\n' SUM DELTA TALLY LEAF
    (cd solver/src/main/resources/org/ilpt/internal/tempering/device/opencl && cat chain.cl tree.cl flips.cl mlbp.cl)
} >>"$temp/kernel.cl"

# Takes libclc's name for the target, and clang's options for it.
compile() {
    library=/usr/lib/clc/$1.bc
    shift
    clang-15 -w -O3 -S -cl-std=CL1.2 -D "ITEMS=$items" -Xclang -mlink-builtin-bitcode -Xclang "$library" "$@" \
        "$temp/kernel.cl" -o "$temp/kernel.s"
}

if command -v ptxas >/dev/null; then
    # LLVM 15 cannot compile libclc's native_exp2 for NVIDIA, so the longer exp2 stands in.
    compile nvptx64--nvidiacl -target nvptx64-nvidia-nvcl -march=sm_75 -D native_exp2=exp2
    for card in sm_80 sm_90; do
        echo "NVIDIA $card"
        ptxas -v "-arch=$card" "$temp/kernel.s" -o "$temp/kernel.bin" 2>&1 | grep -E 'spill|registers|error'
    done
else
    echo 'NVIDIA: not compiled, as there is no ptxas'
fi
for card in gfx906 gfx90a gfx1030; do
    compile amdgcn--amdhsa -target amdgcn-amd-amdhsa "-mcpu=$card" -nogpulib
    echo "AMD $card"
    grep -E '\.([sv]gpr_(spill_)?count|(group|private)_segment_fixed_size):' "$temp/kernel.s"
done
