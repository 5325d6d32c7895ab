- doc: Two groups of two.
  job:
    Annotation: {class: File, path: ../test-data/genes.gtf, filetype: gtf}
    Genome: {class: File, path: ../test-data/genome.fa, filetype: fasta}
    Sample sheet: {class: File, path: ../test-data/two-each.csv, filetype: csv}
    Alignments:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: group1_1, path: ../test-data/group1_1.bam, filetype: bam}
        - {class: File, identifier: group1_2, path: ../test-data/group1_2.bam, filetype: bam}
        - {class: File, identifier: group2_1, path: ../test-data/group2_1.bam, filetype: bam}
        - {class: File, identifier: group2_2, path: ../test-data/group2_2.bam, filetype: bam}
  outputs:
    # The exon of skip1 has 120 bases, between introns that run from GT to AG.
    Effects:
      asserts:
        - {that: has_line_matching, expression: 'skip1;SE:\S+\tinclusion\t.*\t120\t.*\tGT-AG,GT-AG\t.*'}
    Tests with effects:
      element_tests:
        results:
          asserts:
            - {that: has_line_matching, expression: 'module_id\t.*\teffects\tnmd\tdomains'}
    Report:
      asserts:
        - {that: has_text, text: group2 (2)}
