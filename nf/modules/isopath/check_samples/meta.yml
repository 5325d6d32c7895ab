name: check_samples
description: Checks a sample sheet and its design, and writes the plan of the run.
keywords: [sample sheet, validation, design]
tools:
  - check-samples:
      description: Part of isopath; see docs/tools/check-samples.md.
      licence: [MIT]
input:
  - - meta:
        type: map
        description: A map whose `id` names the output files.
    - sheet:
        type: file
        description: The sample sheet.
  - contrasts:
      type: file
      description: A table of contrasts. May be `[]`.
  - folder:
      type: string
      description: Where the sheet's relative paths start. If empty, its files are not looked for.
  - defer_faults:
      type: boolean
      description: Whether faults go into the plan, so that the task succeeds.
output:
  plan:
    - - meta:
          type: map
          description: The map of the input.
      - "${prefix}.plan.json":
          type: file
          description: The samples and the analyses that they allow.
  messages:
    - - "${task.process}":
          type: string
          description: The process.
      - prefix:
          type: string
          description: The prefix of its files.
      - .command.err:
          type: file
          description: The tool's notes and warnings.
  versions:
    - - "${task.process}":
          type: string
          description: The process.
      - check-samples:
          type: string
          description: The tool.
      - check-samples --version:
          type: eval
          description: Its version.
