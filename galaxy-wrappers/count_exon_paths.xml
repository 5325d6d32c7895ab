<tool id="isopath_count_exon_paths" name="isopath count-exon-paths" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>counts the reads of a sample on the splice graph</description>
    <macros>
        <import>macros.xml</import>
        <xml name="alleles">
            <section name="alleles" title="Counts by allele" expanded="false">
                <param argument="--vcf" type="data" format="vcf,vcf_bgzip" optional="true" label="Genotypes" help="Phased or not. Reads are then also counted by allele at each heterozygous SNP."/>
                <param argument="--vcf-sample" type="text" optional="true" label="Column of the VCF" help="By default its only one, or the one that is named as the sample.">
                    <expand macro="any_text"/>
                </param>
                <param argument="--mask" type="data" format="bed,vcf,tabular" optional="true" label="Sites to leave out" help="Such as those of RNA editing."/>
                <param argument="--min-base-quality" type="integer" value="10" min="0" max="93" label="Least quality of a base that tells an allele"/>
            </section>
        </xml>
        <xml name="tag">
            <sanitizer sanitize="false"/>
            <validator type="regex" message="A tag has two characters, as CB has">[A-Za-z][A-Za-z0-9]\Z</validator>
        </xml>
        <xml name="umi_tag">
            <param argument="--umi-tag" type="text" optional="true" label="Tag of the UMI" help="Such as UB. Each UMI then counts once.">
                <expand macro="tag"/>
            </param>
        </xml>
        <xml name="if_genotypes">
            <filter>reads['kind'] in ('sample', 'lanes') and reads['alleles']['vcf']</filter>
        </xml>
    </macros>
    <expand macro="requirements" tool="count-exon-paths"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#set $kind = str($reads.kind)
count-exon-paths
    --graph '$graph'
    #if $kind == 'sample' or $kind == 'barcoded'
        #set $named = $reads.bam
        --bam '$reads.bam'
    #elif $kind == 'lanes'
        #set $named = $reads.lanes
        --bam
        #for $lane in $reads.lanes
            '$lane'
        #end for
    #else
        #set $named = $reads.cells
        --samples '$cell_sheet'
    #end if
    $option('--sample', str($sample) or $sample_name($named))
    #if $kind == 'barcoded'
        $option('--cell-tag', $reads.cell_tag)
        $optional_file('--barcodes', $reads.barcodes)
    #end if
    #if $kind == 'cells' or $kind == 'barcoded'
        $option('--umi-tag', $reads.umi_tag)
    #elif $reads.alleles.vcf
        --vcf '$reads.alleles.vcf'
        $option('--vcf-sample', $reads.alleles.vcf_sample)
        $optional_file('--mask', $reads.alleles.mask)
        --min-base-quality $reads.alleles.min_base_quality
    #end if
    @FASTA@
    --strandedness $strandedness
    --read-type $rules.read_type
    --multimappers $rules.multimappers
    --min-mapq $rules.min_mapq
    --min-overhang $rules.min_overhang
    $rules.drop_duplicates
    $rules.set_aside
    @THREADS_AND_PREFIX@
    ]]></command>
    <configfiles>
        <configfile name="cell_sheet"><![CDATA[@FUNCTIONS@
sample,bam
#if str($reads.kind) == 'cells'
    #set $names = $distinct(list(map(self.sample_name, $reads.cells)))
    #for $name, $cell in zip($names, $reads.cells)
"${name.replace('"', '""')}","$cell"
    #end for
#end if
]]></configfile>
    </configfiles>
    <inputs>
        <expand macro="graph"/>
        <conditional name="reads">
            <param name="kind" type="select" label="The alignments are">
                <option value="sample" selected="true">a file for each sample</option>
                <option value="lanes">several lanes for each sample</option>
                <option value="cells">a file for each single cell</option>
                <option value="barcoded">single cells with barcodes, in one file</option>
            </param>
            <when value="sample">
                <param argument="--bam" type="data" format="@ALIGNMENT_FORMATS@" label="Alignments" help="For a cohort, choose a collection: each of its elements is counted as a sample."/>
                <expand macro="alleles"/>
            </when>
            <when value="lanes">
                <param name="lanes" type="data_collection" collection_type="list" format="@ALIGNMENT_FORMATS@" label="Lanes" help="A list is one sample, which has the list's name. For a cohort, choose a list of lists."/>
                <expand macro="alleles"/>
            </when>
            <when value="cells">
                <param name="cells" type="data_collection" collection_type="list" format="@ALIGNMENT_FORMATS@" label="Cells" help="Each cell has the name of its element."/>
                <expand macro="umi_tag"/>
            </when>
            <when value="barcoded">
                <param argument="--bam" type="data" format="@ALIGNMENT_FORMATS@" label="Alignments"/>
                <param argument="--cell-tag" type="text" value="CB" optional="false" label="Tag of the cell barcode">
                    <expand macro="tag"/>
                </param>
                <param argument="--barcodes" type="data" format="txt,tabular,tsv,csv,tabular.gz" optional="true" label="Barcodes of the cells to keep" help="One on each line. Without them every barcode is a cell, empty droplets too."/>
                <expand macro="umi_tag"/>
            </when>
        </conditional>
        <param argument="--sample" type="text" optional="true" label="Sample name" help="Leave it empty for a collection. A sample then has the name of its element or dataset, without .bam.">
            <expand macro="any_text"/>
        </param>
        <expand macro="fasta" help="With it, all later tools correct GC and priming bias. CRAM needs it."/>
        <param argument="--strandedness" type="select" label="Strandedness">
            <option value="auto" selected="true">Find it from the reads</option>
            <option value="unstranded">Unstranded</option>
            <option value="forward">Forward: read 1 is sense</option>
            <option value="reverse">Reverse: read 1 is antisense (dUTP)</option>
        </param>
        <section name="rules" title="Which reads count" expanded="false">
            <param argument="--multimappers" type="select" label="Reads with several alignments">
                <option value="drop" selected="true">Leave them out</option>
                <option value="weight">Share them among their alignments (not for single cells)</option>
                <option value="primary">Count the primary alignment</option>
            </param>
            <param argument="--read-type" type="select" label="Kind of read" help="Pairs are always short reads.">
                <option value="auto" selected="true">Find it from the reads</option>
                <option value="short">Short reads</option>
                <option value="long">Long reads (Nanopore, PacBio)</option>
            </param>
            <param argument="--min-mapq" type="integer" value="0" min="0" max="255" label="Least mapping quality"/>
            <param argument="--min-overhang" type="integer" value="8" min="1" max="100" label="Bases that a read needs beyond a splice site to count as crossing it"/>
            <param argument="--drop-duplicates" type="boolean" truevalue="--drop-duplicates" falsevalue="" label="Leave out reads that are marked as duplicates"/>
            <param argument="--set-aside" type="boolean" truevalue="--set-aside" falsevalue="" label="Also write what these rules took from each gene"/>
        </section>
        <expand macro="multiqc"/>
    </inputs>
    <outputs>
        <data name="paths" format="tabular.gz" from_work_dir="out.paths.tsv.gz" label="${tool.name} on ${on_string}: path counts"/>
        <data name="junctions" format="tabular.gz" from_work_dir="out.junctions.tsv.gz" label="${tool.name} on ${on_string}: junction counts"/>
        <data name="library" format="json" from_work_dir="out.library.json" label="${tool.name} on ${on_string}: library summary"/>
        <data name="allele_counts" format="tabular.gz" from_work_dir="out.alleles.tsv.gz" label="${tool.name} on ${on_string}: allele counts">
            <expand macro="if_genotypes"/>
        </data>
        <data name="allele_summary" format="json" from_work_dir="out.alleles.json" label="${tool.name} on ${on_string}: allele summary">
            <expand macro="if_genotypes"/>
        </data>
        <expand macro="table" name="snps" file="snps.tsv" label="SNPs"
                columns="contig,position,snp_id,reference,alternate,phase_set,reference_count,alternate_count,other_count,low_quality_count,conflicts">
            <expand macro="if_genotypes"/>
        </expand>
        <expand macro="table" name="set_aside" file="set-aside.tsv" label="fragments set aside"
                columns="gene_id,gene_name,kept,multimapped,duplicate,low_mapq">
            <filter>rules['set_aside']</filter>
        </expand>
        <expand macro="multiqc_files"/>
    </outputs>
    <tests>
        <!-- The simulation has 6,000 reverse-stranded fragments, of which 1.5% are noise. -->
        <test expect_num_outputs="5">
            <expand macro="test_graph"/>
            <conditional name="reads">
                <param name="kind" value="sample"/>
                <param name="bam" value="group1_1.bam" ftype="bam"/>
            </conditional>
            <section name="rules">
                <param name="set_aside" value="true"/>
            </section>
            <param name="multiqc" value="true"/>
            <expand macro="test_multiqc_file" kind="fates"/>
            <output name="paths" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="#sample\tgroup1_1"/>
                    <has_line line="#end"/>
                </assert_contents>
            </output>
            <output name="junctions" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="chrA\t1401\t2500\t\+\t1\t[23]\d\t.*"/>
                </assert_contents>
            </output>
            <output name="library" ftype="json">
                <assert_contents>
                    <has_text_matching expression="&quot;counted&quot;\W+59\d\d\b"/>
                    <has_text_matching expression="&quot;strandedness&quot;\W+reverse"/>
                </assert_contents>
            </output>
            <output name="set_aside" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="single\tSINGLE\t8\d\d\t0\t0\t0"/>
                </assert_contents>
            </output>
        </test>
        <!-- Two lanes, under a name that is shell code. -->
        <test expect_num_outputs="3">
            <expand macro="test_graph"/>
            <conditional name="reads">
                <param name="kind" value="lanes"/>
                <param name="lanes">
                    <collection type="list">
                        <element name="lane1" value="group1_1.bam" ftype="bam"/>
                        <element name="lane2" value="group1_2.bam" ftype="bam"/>
                    </collection>
                </param>
            </conditional>
            <param name="sample" value="a b'; $(touch x) 5 µM"/>
            <output name="library">
                <assert_contents>
                    <has_text text="&quot;a b'; $(touch x) 5 µM&quot;"/>
                    <has_text_matching expression="&quot;fragments&quot;\W+12000\b"/>
                </assert_contents>
            </output>
        </test>
        <!-- Genotypes with 17 heterozygous SNPs. -->
        <test expect_num_outputs="6">
            <expand macro="test_graph"/>
            <conditional name="reads">
                <param name="kind" value="sample"/>
                <param name="bam" value="subject1.bam" ftype="bam"/>
                <section name="alleles">
                    <param name="vcf" value="alleles.vcf" ftype="vcf"/>
                </section>
            </conditional>
            <output name="allele_counts" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="#sample\tsubject1"/>
                </assert_contents>
            </output>
            <output name="allele_summary" ftype="json">
                <assert_contents>
                    <has_text_matching expression="&quot;usable&quot;\W+17\b"/>
                </assert_contents>
            </output>
            <output name="snps" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="18"/>
                    <has_line_matching expression="chrA\t4017\t\S+\tC\tT\t.*"/>
                </assert_contents>
            </output>
        </test>
        <!-- Cells keep their names, and two that would get the same one stay apart. -->
        <test expect_num_outputs="3">
            <expand macro="test_graph"/>
            <conditional name="reads">
                <param name="kind" value="cells"/>
                <param name="cells">
                    <collection type="list">
                        <element name="a b'; $(touch x)" value="group1_1.bam" ftype="bam"/>
                        <element name="plate 1/A,1.bam" value="group1_2.bam" ftype="bam"/>
                        <element name="plate 1/A,1.sorted.bam" value="group1_3.bam" ftype="bam"/>
                    </collection>
                </param>
            </conditional>
            <output name="paths" decompress="true">
                <assert_contents>
                    <has_line_matching expression="#cell\ta b'; \$\(touch x\)"/>
                    <has_line_matching expression="#cell\tplate 1/A,1"/>
                    <has_line_matching expression="#cell\tplate 1/A,1_2"/>
                </assert_contents>
            </output>
        </test>
        <!-- Three of four barcodes are kept. -->
        <test expect_num_outputs="3">
            <expand macro="test_graph"/>
            <conditional name="reads">
                <param name="kind" value="barcoded"/>
                <param name="bam" value="cells.bam" ftype="bam"/>
                <param name="barcodes" value="barcodes.tsv" ftype="tabular"/>
                <param name="umi_tag" value="UB"/>
            </conditional>
            <output name="paths" decompress="true">
                <assert_contents>
                    <has_line_matching expression="#cell\t[ACGT]{16}-1" n="3"/>
                </assert_contents>
            </output>
            <output name="library">
                <assert_contents>
                    <has_text_matching expression="&quot;counted&quot;\W+150\b"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Reads the alignments of a sample once, and counts its fragments by the exons that they run through.
All later steps work on these counts. The reads must be aligned to the genome by a spliced aligner,
such as STAR or HISAT2, and may be paired or single and in any order. Read length and strandedness
are found from the data.

**Sample names**

The name is written into the counts, and the tests find the sample in your sheet by it. It is the name
of the BAM in its collection, without ``.bam`` or ``.sorted.bam``.

**Outputs**

- **path counts** and **junction counts**: for the other tools.
- **library summary**: what became of every fragment. Give it to **isopath estimate-fraglen** next.
- **allele counts**, with genotypes: for **isopath test-pairadise**.

If no fragment fits the annotation, the job fails and says why. The usual cause is an annotation of
another genome.
    ]]></help>
    <expand macro="citations"/>
</tool>
