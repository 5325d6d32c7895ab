- doc: Twelve people, who skip the exon of skip2 more with each number.
  job:
    Annotation: {class: File, path: ../test-data/genes.gtf, filetype: gtf}
    Sample sheet: {class: File, path: ../test-data/people.csv, filetype: txt}
    Junctions:
      class: Collection
      collection_type: list
      elements:
        - {class: File, identifier: people, path: ../test-data/people-junctions.tsv, filetype: tabular}
  outputs:
    # The normal quantiles of the lowest and the highest of 12 ranks.
    Phenotypes for QTLtools:
      decompress: true
      asserts:
        - {that: has_line_matching, expression: 'chrA\t.*4501-5600\S*\tskip2\t-\t-1\.4261\t.*\t1\.4261'}
    Groups:
      asserts:
        - {that: has_line_matching, expression: '\S*4501-5600\S*\tskip2'}
