- doc: Twelve people, of whom p1 alone skips the exon of skip1, as its transcript skip1.2 does.
  job:
    Annotation: {class: File, path: ../test-data/genes.gtf, filetype: gtf}
    Genome: {class: File, path: ../test-data/genome.fa, filetype: fasta}
    Junctions:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: people, path: ../test-data/people-junctions.tsv, filetype: tabular}
  outputs:
    Outliers by gene:
      asserts:
        - {that: has_line_matching, expression: 'p1\tskip1\tSKIP1\t.*\t\S+e-\d+\t.*'}
    Outliers with effects:
      element_tests:
        outliers:
          asserts:
            - {that: has_line_matching, expression: 'sample\t.*\teffects\tnmd\tdomains'}
    Effects:
      asserts:
        - {that: has_line_matching, expression: 'cluster:\S+\tchrA:1401-2500:\+\tskip1\tSKIP1\tskip1\.2\t.*\tGT-AG\t.*'}
    Report:
      asserts:
        - {that: has_text, text: SKIP1}
