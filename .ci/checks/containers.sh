#!/usr/bin/env bash
# The images, built on the local base and run by podman: alone, and under the pipeline. Needs root.
set -euo pipefail
source .ci/checks/pipeline.bash

# A podman of our own, without a network. Its default ulimits can exceed those of a CI machine, and
# Debian's crun cannot work with a mixture of cgroup versions.
store=$SCRATCH/podman
export CONTAINERS_STORAGE_CONF=$store/storage.conf CONTAINERS_CONF=$store/containers.conf
mkdir "$store"
cat >"$CONTAINERS_STORAGE_CONF" <<CONF
[storage]
driver = "overlay"
graphroot = "$store/images"
runroot = "$store/run"
[storage.options.overlay]
skip_mount_home = "true"
CONF
cat >"$CONTAINERS_CONF" <<CONF
[containers]
netns = "none"
default_ulimits = ["nofile=4096:4096", "nproc=4096:4096"]
[engine]
runtime = "runc"
cgroup_manager = "cgroupfs"
events_logger = "none"
pull_policy = "never"
tmp_dir = "$store/tmp"
CONF
trap 'podman rm --all --force --time 0 >/dev/null' EXIT

version=$(quantify --version)
image() { echo "localhost/isopath/$1:$version"; }
describe() { podman image inspect --format "$2" "$(image "$1")"; }

echo "every image runs on test-data, under any user and with a read-only root"
"$root/containers/build" --base local podman
"$root/containers/smoke-test" podman

echo "labels, shared layers, and a heap that follows the limit"
label() { describe quantify "{{index .Labels \"org.opencontainers.image.$1\"}}"; }
same "labels" "$(label title) $(label version) $(label licenses)" "quantify $version MIT"
layers() { describe "$1" "{{slice .RootFS.Layers 0 $2}}"; }
agree "base layers" "$(layers check-samples 2)" "$(layers quantify 2)"
agree "base and library layers" "$(layers estimate-psi 4)" "$(layers quantify 4)"
podman run --rm --memory 512m --env ISOPATH_JAVA_OPTS='-Xshare:on -XX:+PrintFlagsFinal' "$(image quantify)" --help >flags
same "heap in MB" "$(awk '$2 == "MaxHeapSize" { print $4 / 2 ^ 20 }' flags)" 384

echo "a build from nothing, in another folder, gives the same digest"
mkdir "a copy"
git -C "$root" ls-files -z | tar -C "$root" --null -T - -c | tar -C "a copy" -x
"a copy/containers/build" --base "tar://$root/target/images/base/base.tar" --tool check-samples tar
cmp {"$root","a copy"}/target/images/check-samples.digest

echo "the pipeline gives the same bytes in the images as without them"
mkdir sheets
awkward_sheet | grep -v subject3 | sed "s|$data/group2_2|link|" >sheets/samples.csv
ln -s "$data/group2_2.bam" sheets/link.bam
study=(--input sheets/samples.csv --gtf "$data/genes.gtf")
run "${study[@]}" --outdir plain
run "${study[@]}" --outdir contained -profile podman
agree "tasks in an image" "$(grep -rlE --include .command.run "podman run .* $(image "[a-z-]*")" work | wc -l)" \
  "$(grep -c "Submitted process" run.log)"
# Threads may log in either order.
diff -r --exclude messages.log plain contained
same "files named x" "$(find work -name x)" ""

echo "the pipeline runs from a git URL, and a site's registry is not put before the names of local images"
echo "podman.registry = 'registry.invalid'" >site.config
make_remote
printf 'sample,bam\na,%s\n' "$data/group1_1.bam" >one.csv
# Tools on the PATH would prevent the build too.
PATH=${PATH//"$root/target/dist/bin:"/} with_own_options from_remote -stub -profile test,podman -c site.config --input one.csv --outdir site
[[ -e site/report/splicing.html ]] || fail "there is no report"
! grep -q "building the tools" run.log || fail "the tools are built though the images have them"

echo "there too, the faults of the sheet and of its files come at once"
touch empty.bam sheets/\$HOME.bam
printf '%s\n' sample,bam,strandedness a,gone.bam,auto b,../empty.bam,sideways c,\$HOME.bam,auto >sheets/bad.csv
refuse --input sheets/bad.csv --gtf "$data/genes.gtf" -profile podman
for fault in "'sideways'" "gone.bam, which does not exist" "empty.bam, which is empty" "would expand"; do
  holds run.log "$fault"
done
