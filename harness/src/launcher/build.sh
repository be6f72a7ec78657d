# shellcheck shell=sh
# The part of the launcher that only a checkout has: it builds what is missing or stale, and sets classpath, cache and class_data.
#
# ILPT_GUROBI      1 to build the Gurobi baseline in
# ILPT_TORCH       1 to build PyTorch in, for 'ilpt train'
# ILPT_MAVEN       the Maven command; otherwise mvn
# ILPT_MAVEN_ARGS  arguments for the build, one per line

# Prints a checksum of the names and contents of everything that the build reads.
fingerprint() (
    cd "${home:?}" || exit
    set +f
    find pom.xml ./*/pom.xml ./*/src/main -type f -exec cksum {} + | LC_ALL=C sort | cksum | tr ' \t' '--'
)

# Succeeds if this version of the sources was built and its libraries are still in Maven's repository.
is_built() (
    [ -f "$build/libraries" ] || exit 1
    read -r libraries <"$build/libraries"
    IFS=:
    for library in $libraries; do
        [ -f "$library" ] || exit 1
    done
)

# Waits for other builds of this checkout. The lock is a link to its owner's process id.
lock() {
    waited=false
    until ln -s "$$" "$builds/lock" 2>/dev/null; do
        if owner=$(readlink "$builds/lock"); then
            if kill -0 "$owner" 2>/dev/null; then
                $waited || printf 'ilpt: waiting for the build in process %s\n' "$owner" >&2
                waited=true
                sleep 1
            elif [ "$(readlink "$builds/lock")" = "$owner" ]; then
                rm -f "$builds/lock"
            fi
        elif ! ln -s "$$" "$builds/probe.$$" 2>/dev/null || ! rm "$builds/probe.$$"; then
            fail "cannot create a link in $builds; move the checkout to a folder that you can write to"
        fi
    done
}

# Compiles, and keeps a copy of the classes, so that a later build cannot change a running experiment.
compile() (
    maven=${ILPT_MAVEN:-mvn}
    command -v "$maven" >/dev/null || fail "cannot find $maven; install Maven 3.8 or later"
    echo 'ilpt: building, and downloading any libraries that are missing' >&2
    IFS='
'
    # shellcheck disable=SC2086 # split at line ends only
    set -- ${ILPT_MAVEN_ARGS:-}
    cd "$home" || exit
    # Some builds of Maven print colour resets even in batch mode.
    export MAVEN_OPTS="-Djansi.noreset=true ${MAVEN_OPTS:-}"
    "$maven" -B -q -Dquick -Plauncher "-P$gurobi" "-P$torch" "-P$tornado" "$@" compile </dev/null >&2 ||
        fail "the build failed; see Maven's messages above"
    [ "$build" = "$builds/$(fingerprint)$variant" ] || fail 'the sources changed during the build; repeat the command'
    if [ ! -d "$build" ]; then
        rm -rf "$builds/new"
        mkdir -p "$builds/new/classes"
        set +f
        for pom in ./*/pom.xml; do
            classes=${pom%pom.xml}target/classes
            [ ! -d "$classes" ] || cp -R "$classes/." "$builds/new/classes"
        done
        # Class-data sharing takes classes from jars only. Without the jar tool, ilpt starts more slowly from the folder.
        rm -f "$builds/new/classes/module-info.class"
        if "${java_home:?}/bin/jar" -c0Mf "$builds/new/ilpt.jar" -C "$builds/new/classes" . </dev/null >/dev/null 2>&1; then
            rm -rf "$builds/new/classes"
        fi
        mv "$builds/new" "$build"
    fi
    printf '%s\n' "$(cat harness/target/libraries)" >"$build/libraries.new"
    mv "$build/libraries.new" "$build/libraries"
)

# A profile is turned off by name, so that Maven's settings cannot put it into the build that is kept without it.
case ${ILPT_GUROBI:-0} in
    1) gurobi=gurobi variant=-gurobi ;;
    0) gurobi='!gurobi' variant= ;;
    *) fail 'ILPT_GUROBI is neither 0 nor 1; set it to 1 for Gurobi, or unset it' ;;
esac
case ${ILPT_TORCH:-0} in
    1) torch=torch variant=$variant-torch ;;
    0) torch='!torch' ;;
    *) fail 'ILPT_TORCH is neither 0 nor 1; set it to 1 for PyTorch, or unset it' ;;
esac
case ${ILPT_TORNADO:-0} in
    1) tornado=tornado variant=$variant-tornado ;;
    *) tornado='!tornado' ;;
esac

builds=$home/target/launcher
build=$builds/$(fingerprint)$variant

if ! is_built; then
    mkdir -p "$builds" 2>/dev/null || fail "cannot create $builds; move the checkout to a folder that you can write to"
    lock
    trap 'rm -f "$builds/lock"' EXIT
    trap 'exit 130' HUP INT TERM
    is_built || compile
    rm -f "$builds/lock"
    trap - EXIT HUP INT TERM
fi

read -r libraries <"$build/libraries"
# shellcheck disable=SC2034 # the launcher reads them
if [ -d "$build/classes" ]; then
    classpath=$build/classes:$libraries cache=$builds/natives class_data=
else
    classpath=$build/ilpt.jar:$libraries cache=$builds/natives class_data=$build
fi
