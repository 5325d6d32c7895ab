#!/bin/sh
# No argument, or an option first, goes to the image's tool. Anything else is a command, such as
# the shell that Nextflow and Galaxy start.
case ${1:--} in
  -*) exec "$ISOPATH_TOOL" "$@" ;;
  *) exec "$@" ;;
esac
