#!/bin/sh
# Starts the isopath tool that this file is named after. ISOPATH_JAVA_OPTS adds JVM options.
self=$0
case $self in */*) ;; *) self=./$self ;; esac
while [ -L "$self" ]; do
  link=$(readlink "$self")
  case $link in
    /*) self=$link ;;
    *) self=${self%/*}/$link ;;
  esac
done
tool=${self##*/}

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "$tool: error: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# Java decodes arguments and file names by the locale, and in the C locale it loses all but ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# The heap starts small and grows with the data, up to a share of the machine's or container's memory.
# shellcheck disable=SC2086 # The options are meant to be split into words.
exec "$java" -XX:+UseSerialGC -Xms256m -XX:MaxRAMPercentage=75 -XX:-UsePerfData \
  ${ISOPATH_JAVA_OPTS:-} -jar "${self%/*}/../lib/$tool.jar" "$@"
