- doc: Two groups of three, with a sheet that Galaxy has taken for plain text.
  job:
    Sample sheet: {class: File, path: ../test-data/samples.csv, filetype: txt}
    Junctions:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: group1_1, path: ../test-data/group1_1.junctions.tsv.gz, filetype: tabular}
        - {class: File, identifier: group1_2, path: ../test-data/group1_2.junctions.tsv.gz, filetype: tabular}
        - {class: File, identifier: group1_3, path: ../test-data/group1_3.junctions.tsv.gz, filetype: tabular}
        - {class: File, identifier: group2_1, path: ../test-data/group2_1.junctions.tsv.gz, filetype: tabular}
        - {class: File, identifier: group2_2, path: ../test-data/group2_2.junctions.tsv.gz, filetype: tabular}
        - {class: File, identifier: group2_3, path: ../test-data/group2_3.junctions.tsv.gz, filetype: tabular}
  outputs:
    # The shares of skip2, whose introns span these bases, change by 0.35.
    Tests of clusters:
      asserts:
        - {that: has_line_matching, expression: 'cluster:chrA:4501-\S+\t.*\t(0\.0[0-4]\d*|\S+e-\d+)\t\S+\tok\t.*'}
    Report:
      asserts:
        - {that: has_text, text: group2 (3)}
