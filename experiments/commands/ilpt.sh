#!/bin/sh
# Starts the ilpt that this file came with, in a checkout or in an archive, for an experiment that runs it as a command.
home=$(dirname "$0")/../..
[ -f "$home/ilpt" ] || home=$home/bin
exec "$home/ilpt" "$@"
