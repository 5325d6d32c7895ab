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

# Nextflow asks in every task, just after the tool has run. Elsewhere this also shows that Java starts.
if [ -n "${NXF_TASK_WORKDIR:-}" ] && [ "$*" = --version ]; then
  echo @VERSION@
  exit
fi

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
if ! command -v "$java" >/dev/null; then
  echo "$tool: error: cannot find $java; install Java 17 or later, or set JAVA_HOME" >&2
  exit 1
fi

# Java decodes arguments and file names by the locale, and in the C locale it loses all but ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

# The pipeline sets ISOPATH_TASK_OPTS for a task that is small or runs under a scheduler.
own="${ISOPATH_TASK_OPTS:-} ${ISOPATH_JAVA_OPTS:-}"

# Java refuses to start on options that conflict, such as two collectors, and ours would override
# those of the site. So each group of ours is left out if the site or the user has set its like.
given=" ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-} $own"
collector=-XX:+UseSerialGC
# The heap grows with the data, up to a share of the machine's or container's memory.
initial=-XX:InitialRAMPercentage=3
largest=-XX:MaxRAMPercentage=75
case $tool in
  # These two keep half a gigabyte of a human study, so their heap grows in smaller steps.
  predict-effects | splice-report) free=40 ;;
  *) free=60 ;;
esac
# A small young generation keeps the JVM from touching memory that it does not need. Its warning
# about a smaller heap would go to standard output.
generations="-Xmn64m -XX:MinHeapFreeRatio=$free -Xlog:gc+ergo=off"
# Most runs take seconds, and with full inlining the compiler would use a quarter of that.
compiler="-XX:InlineSmallCode=600 -XX:FreqInlineSize=120"
case $tool in
  build-splice-graph | count-exon-paths)
    # What these two keep, they keep to the end, so it goes straight to the old generation. Most of
    # their code runs too briefly to repay the optimising compiler.
    generations="$generations -XX:MaxTenuringThreshold=0 -XX:PretenureSizeThreshold=1m"
    compiler="$compiler -XX:LoopOptsCount=5 -XX:LoopUnrollLimit=0 -XX:Tier4BackEdgeThreshold=300000"
    compiler="$compiler -XX:Tier4InvocationThreshold=40000 -XX:Tier4CompileThreshold=120000" ;;
  *) generations="$generations -XX:MaxTenuringThreshold=1" ;;
esac
for option in $given; do
  case $option in
    # A file of options may name a collector too.
    *-XX:[+-]Use*GC | *-XX:[+-]Use*GC[\"\'] | *AggressiveHeap* | @* | [\"\']@* | *-XX:VMOptionsFile=* | *-XX:Flags=*)
      collector='' generations='' ;;
    *-Xmn* | *NewSize=* | *NewRatio=* | *TenuringThreshold=* | *HeapFreeRatio=* | *-Xminf* | *-Xmaxf* | \
      -Xmx[0-9][0-9][mM]) generations='' ;;
    *-XX:MaxRAMPercentage=* | *-XX:MaxRAMFraction=*) largest='' ;;
    *-XX:InitialRAM*) initial='' ;;
  esac
done
heap="$collector $initial $largest $generations"
pages=/sys/kernel/mm/transparent_hugepage/enabled
if [ -r "$pages" ] && read -r mode <"$pages"; then
  case $mode in *"[madvise]"*) heap="$heap -XX:+UseTransparentHugePages" ;; esac
fi

# share/isopath/archive-classes makes the archive. With one that does not fit, the JVM would also
# give up its own, and start more slowly than with none.
lib=${self%/*}/../lib
# shellcheck disable=SC3013 # POSIX has -ef and -nt since 2024, and the shells long before.
archive_fits() {
  [ -r "$lib/classes.jsa" ] && [ -r "$lib/classes.origin" ] || return
  { read -r its_lib && read -r its_java; } <"$lib/classes.origin"
  [ "$its_lib" -ef "$lib" ] && [ "$its_java" -ef "$(command -v "$java")" ] || return
  for jar in "$lib"/*.jar; do
    [ "$lib/classes.jsa" -nt "$jar" ] || return
  done
}
if archive_fits; then
  set -- -XX:SharedArchiveFile="$lib/classes.jsa" '-Xlog:cds*=off' \
    -jar "$lib/isopath-dist.jar" "$tool" "$@"
else
  set -- -jar "$lib/$tool.jar" "$@"
fi

# shellcheck disable=SC2086 # The options are meant to be split into words.
exec "$java" $heap $compiler -XX:-UsePerfData $own "$@"
