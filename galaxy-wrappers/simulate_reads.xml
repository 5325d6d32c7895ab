<tool id="isopath_simulate_reads" name="isopath simulate-reads" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>simulates aligned RNA-seq reads with a known truth</description>
    <macros>
        <import>macros.xml</import>
        <xml name="variation" tokens="unit">
            <param argument="--replicates" type="integer" value="3" min="1" max="100000" label="@UNIT@"/>
            <param argument="--changed" type="float" value="0.2" min="0" max="1" label="Share of the genes whose splicing changes" help="0 makes every gene a true null."/>
            <param argument="--delta-psi" type="float" value="0.3" min="0.001" max="1" label="Share of such a gene that moves to another isoform"/>
            <param argument="--replicate-sd" type="float" value="0.2" min="0" max="10" label="Variation between replicates" help="A standard deviation of logit PSI."/>
            <param argument="--dropout" type="float" value="0" min="0" max="0.99" label="Chance that a gene has no molecule in a sample or cell"/>
        </xml>
        <xml name="per_group" tokens="argument,label">
            <param argument="@ARGUMENT@" type="text" value="0" optional="false" label="@LABEL@" help="One number, or one for each group or time with commas between them. 0 is none.">
                <expand macro="numbers"/>
            </param>
        </xml>
        <xml name="subjects">
            <param argument="--subjects" type="boolean" truevalue="--subjects" falsevalue="" label="Pair the samples by subject"/>
        </xml>
        <xml name="test_small_library">
            <param name="gtf" value="genes.gtf" ftype="gtf"/>
            <section name="library">
                <param name="fragments" value="200"/>
            </section>
        </xml>
    </macros>
    <expand macro="requirements" tool="simulate-reads"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#set $kind = str($design.kind)
simulate-reads
    --gtf '$gtf'
    @FASTA@
    #if $kind == 'groups'
        --groups $design.groups
        $design.subjects
    #elif $kind == 'times'
        $option('--times', $design.times)
        --dynamics $design.dynamics
        $design.subjects
    #elif $kind == 'alleles'
        --alleles
        --snp-spacing $design.snp_spacing
        --heterozygosity $design.heterozygosity
    #elif $kind == 'cells'
        --cell-tags
        --groups $design.groups
    #end if
    #if $kind != 'one'
        --replicates $design.replicates
        --changed $design.changed
        --delta-psi $design.delta_psi
        --replicate-sd $design.replicate_sd
        --dropout $design.dropout
    #end if
    --fragments $library.fragments
    --read-length $library.read_length
    --fragment-mean $library.fragment_mean
    --fragment-sd $library.fragment_sd
    --strandedness $library.strandedness
    $library.single_end
    $library.long_reads
    --truncation $library.truncation
    --misplaced $library.misplaced
    #if $expression.abundances
        --abundances '$expression.abundances'
    #else
        --concentration $expression.concentration
        --expression-sd $expression.expression_sd
        --silent $expression.silent
    #end if
    --three-prime-bias $flaws.three_prime_bias
    $option('--degradation', $flaws.degradation)
    --degradation-shape $flaws.degradation_shape
    $option('--unspliced', $flaws.unspliced)
    --unspliced-shape $flaws.unspliced_shape
    $option('--gc-bias', $flaws.gc_bias)
    --gc-shape $flaws.gc_shape
    --sequence-bias $flaws.sequence_bias
    --sequence-bias-shape $flaws.sequence_bias_shape
    $option('--duplicates', $flaws.duplicates)
    --duplicate-shape $flaws.duplicate_shape
    --unannotated $flaws.unannotated
    $flaws.uneven_gc
    --intronic $flaws.intronic
    --error-rate $flaws.error_rate
    --stacks $flaws.stacks
    --stack-height $flaws.stack_height
    $write_fastq
    $write_genome
    $write_transcripts
    --seed $seed
    @THREADS_AND_PREFIX@
#if $write_fastq and $kind == 'one'
    && mkdir out.fastq && mv out.R?.fastq.gz out.fastq
#end if
    ]]></command>
    <inputs>
        <param argument="--gtf" type="data" format="gtf,gff3" label="Annotation"/>
        <expand macro="fasta" help="Without it, the bases are those of a random genome that fits the annotation."/>
        <conditional name="design">
            <param name="kind" type="select" label="Design">
                <option value="one" selected="true">One sample</option>
                <option value="groups">Groups of samples</option>
                <option value="times">A time course</option>
                <option value="alleles">Subjects with two haplotypes</option>
                <option value="cells">Single cells with barcodes, in one file</option>
            </param>
            <when value="one"/>
            <when value="groups">
                <param argument="--groups" type="integer" value="2" min="2" max="1000" label="Groups"/>
                <expand macro="variation" unit="Samples in each group"/>
                <expand macro="subjects"/>
            </when>
            <when value="times">
                <param argument="--times" type="text" value="0,1,2,4,8" optional="false" label="Times" help="In ascending order, with commas between them.">
                    <expand macro="numbers"/>
                </param>
                <param argument="--dynamics" type="select" label="Shares change">
                    <option value="linear" selected="true">evenly</option>
                    <option value="first-order">fast at first, and then more slowly</option>
                    <option value="pulse">in a pulse</option>
                </param>
                <expand macro="variation" unit="Samples at each time"/>
                <expand macro="subjects"/>
            </when>
            <when value="alleles">
                <expand macro="variation" unit="Subjects"/>
                <param argument="--snp-spacing" type="integer" value="200" min="2" max="1000000" label="Exonic bases per SNP"/>
                <param argument="--heterozygosity" type="float" value="0.8" min="0" max="1" label="Share of the SNPs at which a subject is heterozygous"/>
            </when>
            <when value="cells">
                <param argument="--groups" type="integer" value="2" min="2" max="1000" label="Groups"/>
                <expand macro="variation" unit="Cells in each group"/>
            </when>
        </conditional>
        <section name="library" title="Library" expanded="true">
            <param argument="--fragments" type="integer" value="1000000" min="1" max="2000000000" label="Fragments of each sample or cell"/>
            <param argument="--long-reads" type="boolean" truevalue="--long-reads" falsevalue="" label="Sequence each molecule as one long read" help="Leave the settings of short reads and the flaws as they are."/>
            <param argument="--truncation" type="float" value="3000" min="0" max="1000000" label="Mean bases from the 3' end after which a long read breaks off" help="0 for never."/>
            <param argument="--misplaced" type="float" value="0.1" min="0" max="1" label="Share of a long read's junctions that are misplaced"/>
            <param argument="--read-length" type="integer" value="100" min="25" max="10000" label="Read length"/>
            <param argument="--fragment-mean" type="float" value="250" min="30" max="10000" label="Mean fragment length"/>
            <param argument="--fragment-sd" type="float" value="50" min="1" max="10000" label="Its standard deviation"/>
            <param argument="--strandedness" type="select" label="Strandedness">
                <option value="unstranded" selected="true">Unstranded</option>
                <option value="forward">Forward: read 1 is sense</option>
                <option value="reverse">Reverse: read 1 is antisense (dUTP)</option>
            </param>
            <param argument="--single-end" type="boolean" truevalue="--single-end" falsevalue="" label="Single-end reads"/>
        </section>
        <section name="expression" title="Expression" expanded="false">
            <param argument="--abundances" type="data" format="@TABLE_FORMATS@" optional="true" label="Abundances of the transcripts" help="A table of isopath quantify or salmon. It takes the place of the three settings below."/>
            <param argument="--concentration" type="float" value="0.5" min="0.001" max="1000000" label="Evenness of a gene's isoforms" help="At 0.15 one isoform dominates, and at 2 they are about even."/>
            <param argument="--expression-sd" type="float" value="1.5" min="0" max="10" label="Spread of expression among genes" help="A standard deviation of its natural logarithm."/>
            <param argument="--silent" type="float" value="0" min="0" max="0.99" label="Share of the genes that are not expressed"/>
        </section>
        <section name="flaws" title="Flaws of the library" expanded="false">
            <param argument="--three-prime-bias" type="float" value="0" min="-20" max="20" label="3' bias" help="The natural logarithm of how much more often fragments start at a transcript's 3' end than at its 5' end."/>
            <param argument="--sequence-bias" type="float" value="0" min="0" max="1" label="Preference for certain bases at fragment ends"/>
            <param argument="--sequence-bias-shape" type="select" label="That preference is">
                <option value="bases" selected="true">for single bases</option>
                <option value="hexamers">for whole hexamers</option>
            </param>
            <expand macro="per_group" argument="--degradation" label="Bases from the 3' end over which coverage falls by a factor of e"/>
            <param argument="--degradation-shape" type="select" label="Coverage falls">
                <option value="exponential" selected="true">exponentially, in all genes alike</option>
                <option value="by-gene">exponentially, at a rate that differs between genes</option>
                <option value="tag">abruptly, as in a 3' protocol</option>
            </param>
            <expand macro="per_group" argument="--unspliced" label="Unspliced molecules per mature one"/>
            <param argument="--unspliced-shape" type="select" label="Unspliced RNA covers a gene">
                <option value="even" selected="true">evenly</option>
                <option value="nascent">in a saw-tooth, with piles in introns</option>
            </param>
            <expand macro="per_group" argument="--gc-bias" label="GC bias (0.1 is mild, 0.5 is strong)"/>
            <param argument="--gc-shape" type="select" label="Fragments are lost by">
                <option value="fragment" selected="true">their GC content</option>
                <option value="stretches">their GC-rich stretches</option>
            </param>
            <param argument="--uneven-gc" type="boolean" truevalue="--uneven-gc" falsevalue="" label="Let the GC content of the random genome vary"/>
            <expand macro="per_group" argument="--duplicates" label="Share of the sequenced fragments that are PCR copies"/>
            <param argument="--duplicate-shape" type="select" label="PCR copies">
                <option value="even" selected="true">all fragments at one rate</option>
                <option value="jackpots">a few fragments very often</option>
            </param>
            <param argument="--unannotated" type="float" value="0" min="0" max="1" label="Also write an annotation that lacks this share of the expressed transcripts"/>
            <param argument="--intronic" type="float" value="0" min="0" max="0.99" label="Share of the fragments from unspliced RNA"/>
            <param argument="--error-rate" type="float" value="0.002" min="0" max="0.02" label="Share of the bases that are miscalled"/>
            <param argument="--stacks" type="float" value="0" min="0" max="1" label="Share of the fragments that are sequenced several times"/>
            <param argument="--stack-height" type="integer" value="50" min="2" max="10000" label="Most copies of such a fragment"/>
        </section>
        <param argument="--write-fastq" type="boolean" truevalue="--write-fastq" falsevalue="" label="Also write the reads as FASTQ"/>
        <param argument="--write-genome" type="boolean" truevalue="--write-genome" falsevalue="" label="Also write the genome"/>
        <param argument="--write-transcripts" type="boolean" truevalue="--write-transcripts" falsevalue="" label="Also write the sequences of the transcripts"/>
        <expand macro="seed"/>
    </inputs>
    <outputs>
        <data name="bam" format="bam" from_work_dir="out.bam" label="${tool.name} on ${on_string}: alignments">
            <filter>design['kind'] in ('one', 'cells')</filter>
        </data>
        <collection name="bams" type="list" label="${tool.name} on ${on_string}: alignments by sample">
            <discover_datasets directory="out.bams" pattern="(?P&lt;designation&gt;.+)\.bam$" format="bam"/>
            <filter>design['kind'] not in ('one', 'cells')</filter>
        </collection>
        <expand macro="table" name="truth" file="truth.tsv" label="truth"
                columns="transcript_id,gene_id,length,effective_length,fragments,tpm,psi,sample"/>
        <expand macro="table" name="changes" file="changes.tsv" label="true changes"
                columns="transcript_id,gene_id,psi_reference,psi_test,delta_psi,gene_changed">
            <filter>design['kind'] != 'one'</filter>
        </expand>
        <data name="samples" format="csv" from_work_dir="out.samples.csv" label="${tool.name} on ${on_string}: sample sheet">
            <filter>design['kind'] != 'one'</filter>
        </data>
        <data name="vcf" format="vcf" from_work_dir="out.vcf" label="${tool.name} on ${on_string}: genotypes">
            <filter>design['kind'] == 'alleles'</filter>
        </data>
        <data name="barcodes" format="tabular" from_work_dir="out.barcodes.tsv" label="${tool.name} on ${on_string}: barcodes">
            <filter>design['kind'] == 'cells'</filter>
        </data>
        <data name="annotation" format="gtf" from_work_dir="out.annotation.gtf" label="${tool.name} on ${on_string}: incomplete annotation">
            <filter>flaws['unannotated'] > 0</filter>
        </data>
        <collection name="fastq" type="list" label="${tool.name} on ${on_string}: reads">
            <discover_datasets directory="out.fastq" pattern="(?P&lt;designation&gt;.+)\.fastq\.gz" format="fastqsanger.gz"/>
            <filter>write_fastq</filter>
        </collection>
        <data name="genome" format="fasta" from_work_dir="out.genome.fa" label="${tool.name} on ${on_string}: genome">
            <filter>write_genome</filter>
        </data>
        <data name="transcripts" format="fasta" from_work_dir="out.transcripts.fa" label="${tool.name} on ${on_string}: transcripts">
            <filter>write_transcripts</filter>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="5">
            <expand macro="test_small_library"/>
            <param name="write_fastq" value="true"/>
            <param name="write_genome" value="true"/>
            <param name="write_transcripts" value="true"/>
            <output name="bam" ftype="bam">
                <assert_contents>
                    <has_size min="10000"/>
                </assert_contents>
            </output>
            <output name="truth" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="23"/>
                    <has_line_matching expression="single\.1\tsingle\t1800\t.*"/>
                </assert_contents>
            </output>
            <output_collection name="fastq" type="list" count="2">
                <element name="out.R2" ftype="fastqsanger.gz" decompress="true">
                    <assert_contents>
                        <has_n_lines n="800"/>
                    </assert_contents>
                </element>
            </output_collection>
            <output name="genome" ftype="fasta">
                <assert_contents>
                    <has_line_matching expression="&gt;chr[AB]" n="2"/>
                </assert_contents>
            </output>
            <output name="transcripts" ftype="fasta">
                <assert_contents>
                    <has_text text="&gt;" n="22"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="4">
            <expand macro="test_small_library"/>
            <conditional name="design">
                <param name="kind" value="times"/>
                <param name="times" value="0,1.5"/>
                <param name="replicates" value="2"/>
                <param name="subjects" value="true"/>
            </conditional>
            <output_collection name="bams" type="list" count="4">
                <element name="time1.5_2" ftype="bam">
                    <assert_contents>
                        <has_size min="10000"/>
                    </assert_contents>
                </element>
            </output_collection>
            <output name="samples" ftype="csv">
                <assert_contents>
                    <has_line_matching expression="time1\.5_2,.*subject2.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="5">
            <expand macro="test_small_library"/>
            <conditional name="design">
                <param name="kind" value="alleles"/>
                <param name="changed" value="0"/>
            </conditional>
            <output name="changes" ftype="tabular">
                <assert_contents>
                    <has_text text="false" n="22"/>
                </assert_contents>
            </output>
            <output name="vcf" ftype="vcf">
                <assert_contents>
                    <has_line_matching expression="#CHROM.*\tsubject1\tsubject2\tsubject3"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="5">
            <expand macro="test_small_library"/>
            <conditional name="design">
                <param name="kind" value="cells"/>
            </conditional>
            <output name="barcodes" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="[ACGT]{16}-1" n="6"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="5">
            <expand macro="test_small_library"/>
            <conditional name="design">
                <param name="kind" value="groups"/>
            </conditional>
            <section name="flaws">
                <param name="degradation" value="0,300"/>
                <param name="unannotated" value="1"/>
            </section>
            <output name="truth" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="single\.1\tsingle\t1800\t15\d\d\..*group1_1"/>
                    <has_line_matching expression="single\.1\tsingle\t1800\t13\d\..*group2_1"/>
                </assert_contents>
            </output>
            <output name="annotation" ftype="gtf">
                <assert_contents>
                    <has_line_matching expression=".*\ttranscript\t.*" n="11"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Simulates aligned RNA-seq reads from an annotation, and writes the truth beside them. Use it to try a
workflow, to measure the accuracy of a tool, or to see what a design can detect.

**Outputs**

- **alignments**: the true ones. For the faults of an aligner, ask for FASTQ and align that.
- **truth**: each transcript's abundance in each sample.
- **true changes**: the shares in the reference and the test state, and which genes change.
- **sample sheet**: with the collection of alignments, it is ready for the isopath workflow.
    ]]></help>
    <expand macro="citations"/>
</tool>
