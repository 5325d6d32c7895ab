#!/usr/bin/env bash
# The tools start whatever Java options a site has set, and those options hold.
set -euo pipefail
source .ci/checks/checks.bash

version=$(quantify --version)
echo -XX:+UseParallelGC >collector.txt
echo +UseParallelGC >flags.txt

starts() { agree "the version with $1" "$(env "$1" quantify --version 2>run.log)" "$version"; }
# Usage: flag NAME [VARIABLE=VALUE]. Prints the value that the JVM has for a flag.
flag() {
  env "${@:2}" JDK_JAVA_OPTIONS=-XX:+PrintFlagsFinal quantify --version 2>run.log | awk -v name="$1" '$2 == name { print $4 }'
}

for variable in JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS ISOPATH_JAVA_OPTS; do
  starts "$variable=-Xss2m -XX:+UseG1GC -Dsite=1"
done
for options in -XX:+Use{Parallel,Z,Serial}GC -XX:-UseSerialGC "'-XX:+UseG1GC'" '-XX:+AggressiveHeap -Xmx1g' \
  @collector.txt -XX:VMOptionsFile=collector.txt -XX:Flags=flags.txt \
  -XX:MaxHeapFreeRatio=50 -XX:InitialTenuringThreshold=5 -XX:NewSize=128m -Xms16m -Xmx48m; do
  starts "JDK_JAVA_OPTIONS=$options"
done

same "the serial collector by default" "$(flag UseSerialGC)" true
same "the serial collector beside other options" "$(flag UseSerialGC JAVA_TOOL_OPTIONS=-XX:+UseGCOverheadLimit)" true
same "the site's share of memory" "$(flag MaxRAMPercentage JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=10)" 10.000000
same "the site's young generation" "$(flag MaxNewSize JAVA_TOOL_OPTIONS=-Xmn128m)" $((128 << 20))

JAVA_TOOL_OPTIONS=-XX:+UseParallelGC "$root/nf/runtime/nextflow" -version >run.log 2>&1 || fail "Nextflow does not start"
