- doc: Two groups of three, in which one sample has a name that is shell code.
  job:
    Annotation: {class: File, path: ../test-data/genes.gtf, filetype: gtf}
    Sample sheet: {class: File, path: ../test-data/odd-name.csv, filetype: csv}
    Alignments:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: "a b'; $(touch x)", path: ../test-data/group2_3.bam, filetype: bam}
        - {class: File, identifier: group1_1.bam, path: ../test-data/group1_1.bam, filetype: bam}
        - {class: File, identifier: group1_2.bam, path: ../test-data/group1_2.bam, filetype: bam}
        - {class: File, identifier: group1_3.bam, path: ../test-data/group1_3.bam, filetype: bam}
        - {class: File, identifier: group2_1, path: ../test-data/group2_1.bam, filetype: bam}
        - {class: File, identifier: group2_2, path: ../test-data/group2_2.bam, filetype: bam}
  outputs:
    # In this sample, 63% of the molecules of the gene donor are donor.1.
    Isoforms:
      element_tests:
        group1_1.bam:
          asserts:
            - {that: has_line_matching, expression: 'donor\.1\t(\S+\t){7}0\.(5[5-9]|6).*'}
    PSI matrices:
      element_tests:
        psi:
          asserts:
            - {that: has_line, line: "event_id\tgroup1_1\tgroup1_2\tgroup1_3\tgroup2_1\tgroup2_2\ta b'; $(touch x)"}
    # The shares of skip2 change by 0.35, and those of last stay.
    Tests of modules:
      asserts:
        - {that: has_line_matching, expression: 'skip2;MOD:.*\t(0\.0[0-4]\d*|\S+e-\d+)\tok\tfalse.*'}
        - {that: has_line_matching, expression: 'last;MOD:.*\t0\.[1-9]\d*\tok\tfalse.*'}
    Report:
      asserts:
        - {that: has_text, text: "; $(touch x)"}
        - {that: has_text, text: SKIP2}
        - {that: has_text, text: group2 (3)}
