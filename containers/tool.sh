#!/bin/sh
# Stands on an image's PATH under the name of its tool, and prepares the launcher for a root that
# is read-only. This is not the entrypoint's job, since Apptainer and Kubernetes skip that.
home=/opt/isopath

# jlibdeflate would unpack itself into /tmp, which may take no files or run no programs.
options=-Djlibdeflate.library.path=$home/native/linux-$(uname -m)
for folder in /tmp . /dev/shm; do
  if [ -w "$folder" ]; then
    options="$options -Djava.io.tmpdir=$folder"
    break
  fi
done

ISOPATH_JAVA_OPTS="$options ${ISOPATH_JAVA_OPTS:-}" exec "$home/bin/${0##*/}" "$@"
