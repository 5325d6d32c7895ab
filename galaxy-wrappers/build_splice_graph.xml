<tool id="isopath_build_splice_graph" name="isopath build-splice-graph" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>finds the splicing events of an annotation</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="build-splice-graph"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#if $novel.junctions
    $link('junctions', $novel.junctions) &&
#end if
build-splice-graph
    --gtf '$gtf'
    #if $assemblies
        #for $assembly in $assemblies
            '$assembly'
        #end for
    #end if
    #if $novel.junctions
        --junctions $linked('junctions', $novel.junctions)
        --min-reads $novel.min_reads
        --min-overhang $novel.min_overhang
        --min-share $novel.min_share
        --max-new-exon $novel.max_new_exon
        --max-extension $novel.max_extension
    #end if
    --group-by $group_by
    $pre_mrna
    $all_introns
    $export_gtf
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <param argument="--gtf" type="data" format="gtf,gff3" label="Annotation" help="Of the genome that the reads are aligned to."/>
        <param name="assemblies" type="data" format="gtf,gff3" multiple="true" optional="true" label="Assembled transcripts" help="As from StringTie. They join the genes of the annotation."/>
        <param argument="--group-by" type="select" label="What makes transcripts one gene">
            <option value="auto" selected="true">The gene id; name or splice sites where each transcript has its own</option>
            <option value="gene-id">Only the gene id</option>
            <option value="gene-name">The gene name</option>
            <option value="splice-sites">Shared splice sites</option>
        </param>
        <section name="novel" title="Unannotated junctions" expanded="false">
            <param argument="--junctions" type="data" format="tabular,tabular.gz,bed" multiple="true" optional="true" label="Junctions of the samples" help="The junctions of STAR, regtools or isopath count-exon-paths. They are pooled, and those that the annotation lacks are added."/>
            <param argument="--min-reads" type="integer" value="5" min="1" label="Reads that a new junction needs" help="Over all samples."/>
            <param argument="--min-overhang" type="integer" value="8" min="0" label="Bases that one of those reads needs on both sides"/>
            <param argument="--min-share" type="float" value="0.01" min="0" max="1" label="Least share of the reads of the commonest junction at either end" help="In one sample, or over all. This keeps out splicing noise."/>
            <param argument="--max-new-exon" type="integer" value="5000" min="0" max="100000" label="Longest exon that two new junctions may enclose"/>
            <param argument="--max-extension" type="integer" value="500" min="0" max="100000" label="Most bases by which a new splice site may lengthen an exon"/>
        </section>
        <param argument="--pre-mrna" type="boolean" truevalue="--pre-mrna" falsevalue="" label="Add each gene's unspliced RNA as an isoform" help="For nuclear or newly made RNA, and for the speed of splicing in isopath dice-fit."/>
        <param argument="--all-introns" type="boolean" truevalue="--all-introns" falsevalue="" label="Make every intron a retention event" help="Otherwise only those that an annotated transcript retains."/>
        <param argument="--export-gtf" type="boolean" truevalue="--export-gtf" falsevalue="" label="Also write the graph's transcripts as GTF" help="To see added transcripts in a genome browser."/>
    </inputs>
    <outputs>
        <data name="graph" format="gz" from_work_dir="out.graph.json.gz" label="${tool.name} on ${on_string}: splice graph"/>
        <expand macro="table" name="events" file="events.tsv" label="events"
                columns="event_id,type,gene_id,gene_name,inclusion_transcripts,skipping_transcripts,contig,strand,inclusion_exons,skipping_exons,novel,locus"/>
        <expand macro="table" name="modules" file="modules.tsv" label="modules"
                columns="module_id,gene_id,gene_name,contig,strand,pattern,parent_id,isoform_count,isoforms,transcripts,novel,novel_isoforms,status,locus"/>
        <data name="transcripts" format="gtf" from_work_dir="out.graph.gtf" label="${tool.name} on ${on_string}: transcripts">
            <filter>export_gtf</filter>
        </data>
    </outputs>
    <tests>
        <!-- An isoform that only the assembly has joins its gene. -->
        <test expect_num_outputs="3">
            <param name="gtf" value="no-skipping.gtf" ftype="gtf"/>
            <param name="assemblies" value="genes.gtf" ftype="gtf"/>
            <output name="graph" ftype="gz" decompress="true">
                <assert_contents>
                    <has_text text="skip1.2"/>
                </assert_contents>
            </output>
            <output name="events" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="14"/>
                    <has_line_matching expression="skip1;SE:chrA:1400-1901:2020-2501:\+\tSE\tskip1\tSKIP1\tskip1\.1\tskip1\.2\t.*"/>
                </assert_contents>
            </output>
            <output name="modules" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="complex;MOD:.*\tskipped_exons\tNA\t4\t.*"/>
                </assert_contents>
            </output>
        </test>
        <!-- The reads bring back the junction that the annotation lacks. -->
        <test expect_num_outputs="4">
            <param name="gtf" value="no-skipping.gtf" ftype="gtf"/>
            <section name="novel">
                <param name="junctions" value="group1_1.junctions.tsv.gz" ftype="tabular.gz"/>
            </section>
            <param name="pre_mrna" value="true"/>
            <param name="export_gtf" value="true"/>
            <output name="events">
                <assert_contents>
                    <has_line_matching expression="skip1;SE:chrA:1400-1901:2020-2501:\+\t.*\ttrue\tchrA:1400-2501"/>
                </assert_contents>
            </output>
            <output name="transcripts" ftype="gtf">
                <assert_contents>
                    <has_text text="skip1:novel:"/>
                    <has_text text="skip1:pre-mRNA"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

This is the first step of every isopath analysis. It turns an annotation into the *splice graph* that
the other tools take, and lists the ways in which each gene can be spliced. Build one graph for a
study: counts that were made with one graph are refused with any other.

**Outputs**

- **splice graph**: for the other tools. Galaxy cannot show it.
- **events**: choices between two forms. The types are skipped exon (SE), alternative 5' or 3' splice
  site (A5, A3), mutually exclusive exons (MX), retained intron (RI), and alternative first or last
  exon (AF, AL).
- **modules**: stretches of a gene with two or more ways through them.

**Splicing that is not annotated**

Give the junctions that the aligner found. Or count all samples with the plain graph, build a second
graph with their junctions, and count again. Events that need a new junction have ``novel`` true.
    ]]></help>
    <expand macro="citations"/>
</tool>
