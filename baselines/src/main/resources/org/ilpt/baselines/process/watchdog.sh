# shellcheck shell=sh
# Ties a program that runs in a session of its own to the JVM that started this shell. See Watchdog.java.
#
# $1     the program's scratch folder
# $2     NAME=VALUE, which is in the environment of the program and of what it starts
# $3     the signal for the program when the stopped JVM continues, or 0 for none
# input  the program's process id, then the names of signals for it, then "dismiss". It ends early if the JVM dies
folder=$1 mark=$2 on_continue=$3
trap '' HUP INT QUIT TERM

# Sets state and session from a process's entry in /proc, and fails if it has none.
read_stat() {
    read -r stat <"$1/stat" || return
    # shellcheck disable=SC2086 # the fields after the program's name are plain words
    set -- ${stat##*) }
    state=$1 session=$4
}

# Signals the program, its process group, its session, and whatever has left them but kept the mark.
signal_all() {
    [ -z "$leader" ] || kill -s "$1" -- "$leader" "-$leader"
    for process in /proc/[0-9]*; do
        read_stat "$process" && [ "$session" = "$leader" ] && kill -s "$1" "${process#/proc/}"
    done
    # shellcheck disable=SC2013 # the paths have no spaces
    for marked in $(grep -lsF "$mark" /proc/[0-9]*/environ); do
        marked=${marked#/proc/}
        kill -s "$1" "${marked%/environ}"
    done
}

# No signal tells an outsider that a process has stopped, so this polls.
follow_jvm() {
    trap 'kill -s KILL "$!"; wait; exit' USR1
    stopped=false
    while sleep 0.2 & wait "$!" && read_stat "/proc/$PPID"; do
        if [ "$state" = T ]; then
            # Between two polls the JVM may have continued, resumed the program, and stopped again.
            read_stat "/proc/$leader"
            case $stopped/$state in
                false/* | */[!TZ]) signal_all STOP ;;
            esac
            stopped=true
        elif $stopped; then
            signal_all "$on_continue"
            stopped=false
        fi
    done
}

read -r leader
follow_jvm &
follower=$!
while read -r signal && [ "$signal" != dismiss ]; do
    kill -s "$signal" "$leader"
done
if [ "$signal" != dismiss ]; then
    # Once stopped, they can start nothing new.
    signal_all STOP
    signal_all KILL
    rm -rf -- "$folder"
fi
kill -s USR1 "$follower"
wait
