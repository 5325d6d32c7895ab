# containers/conda/recipe fills in the words between @ signs.
package:
  name: isopath
  version: "@VERSION@"

source:
  url: "@REPOSITORY@/releases/download/v@VERSION@/isopath-@VERSION@.tar.gz"
  sha256: "@SHA256@"

build:
  number: 0
  noarch: generic
  run_exports:
    - '{{ pin_subpackage("isopath", max_pin="x") }}'

requirements:
  run:
    - bash
    - openjdk >=17
    - tar

test:
  commands:
    - isopath | grep quantify
    - test "$(quantify --version)" = "@VERSION@"
    - isopath test-study study
    - grep -q SKIP2 study/study.html

about:
  home: "@REPOSITORY@"
  license: MIT
  license_family: MIT
  license_file: LICENSE
  summary: Alternative-splicing analysis from RNA-seq
