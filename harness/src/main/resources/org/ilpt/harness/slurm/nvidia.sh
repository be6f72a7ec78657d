# shellcheck shell=sh
# The launcher reads this file, and a Slurm task's script holds a copy.

# NVIDIA's containers have its OpenCL driver, often outside the library path, and no vendor file that names it to the loader.
# This adds the driver's folder, where its compiler also lies, to the path. Under the folder $1, it makes one of the machine's vendor files and that one.
name_nvidia_driver() {
    folders=${LD_LIBRARY_PATH:-}:/usr/local/nvidia/lib64:/usr/local/nvidia/lib:/usr/lib/$(uname -m)-linux-gnu:/usr/lib64:
    until [ -f "${folders%%:*}/libnvidia-opencl.so.1" ]; do
        folders=${folders#*:}
        [ -n "$folders" ] || return 0
    done
    case $folders in
        /usr/local/nvidia/*) export LD_LIBRARY_PATH="${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}${folders%%:*}" ;;
    esac
    # OCL_ICD_FILENAMES is not enough: Khronos's loader reads it, and Debian's does not.
    [ -z "${OCL_ICD_VENDORS:-}" ] && [ -n "$1" ] || return 0
    ! grep -Rqs nvidia /etc/OpenCL/vendors || return 0
    vendors=$1/vendors/$(uname -n)
    # Tasks that start together on one node must never see half a file.
    if [ ! -s "$vendors/nvidia.icd" ]; then
        mkdir -p "$vendors" && echo libnvidia-opencl.so.1 >"$vendors/$$" && mv "$vendors/$$" "$vendors/nvidia.icd" || return 0
    fi
    find /etc/OpenCL/vendors/ -name '*.icd' -exec ln -s {} "$vendors" ';' || :
    export OCL_ICD_VENDORS="$vendors/"
}
