<tool id="isopath_cluster_junctions" name="isopath cluster-junctions" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>makes counts for the tests from junction files, without BAMs</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="cluster-junctions"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
$link('junctions', $junctions) &&
cluster-junctions
    --junctions $linked('junctions', $junctions)
    $optional_file('--graph', $graph)
    $optional_file('--samples', $samples)
    --min-reads $filters.min_reads
    --min-share $filters.min_share
    --min-sample-share $filters.min_sample_share
    --min-cluster-reads $filters.min_cluster_reads
    --max-intron $filters.max_intron
    $keep_single
    $skip_checks
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <param argument="--junctions" type="data" format="@TABLE_FORMATS@,tabular.gz,bed,interval" multiple="true" label="Junctions" help="From STAR, regtools, LeafCutter or isopath count-exon-paths, or tables of junctions by samples. A file of one sample is named after its element."/>
        <param argument="--graph" type="data" format="@GRAPH_FORMATS@" optional="true" label="Splice graph" help="From isopath build-splice-graph. It gives the clusters genes and event types, and marks what is novel."/>
        <expand macro="samples" optional="true" help="It chooses and orders the samples."/>
        <section name="filters" title="Filters" expanded="false">
            <param argument="--min-reads" type="integer" value="5" min="1" label="Reads that a junction needs" help="Over all samples."/>
            <param argument="--min-share" type="float" value="0.001" min="0" max="1" label="Least share of the reads of the commonest junction at either end"/>
            <param argument="--min-sample-share" type="float" value="0.05" min="0" max="1" label="Share that keeps a junction if any one sample has it"/>
            <param argument="--min-cluster-reads" type="integer" value="30" min="0" label="Reads that a cluster needs" help="Over all samples."/>
            <param argument="--max-intron" type="integer" value="500000" min="1" label="Longest unannotated intron"/>
        </section>
        <param argument="--keep-single" type="boolean" truevalue="--keep-single" falsevalue="" label="Keep junctions that share no splice site" help="For a stored reference of outliers."/>
        <param argument="--skip-checks" type="boolean" truevalue="--skip-checks" falsevalue="" label="Do not check that the files belong together"/>
    </inputs>
    <outputs>
        <data name="counts" format="tabular.gz" from_work_dir="out.counts.tsv.gz" label="${tool.name} on ${on_string}: counts"/>
        <expand macro="table" name="clusters" file="clusters.tsv" label="clusters"
                columns="module_id,gene_id,gene_name,genes,type,events,junctions,reads,novel,locus"/>
        <expand macro="table" name="introns" file="cluster-introns.tsv" label="junctions"
                columns="module_id,isoform_id,gene_id,contig,start,end,strand,reads,share,annotation,novel,gene_name,locus"/>
    </outputs>
    <tests>
        <!-- The three junctions around the exon of skip1 make one cluster. -->
        <test expect_num_outputs="3">
            <param name="junctions" value="group1_1.junctions.tsv.gz" ftype="tabular.gz"/>
            <expand macro="test_graph"/>
            <output name="counts" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_text text="group1_1"/>
                </assert_contents>
            </output>
            <output name="introns" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="cluster:chrA:1401-2500:\+\t.*" n="3"/>
                </assert_contents>
            </output>
            <output name="clusters" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="cluster:chrA:1401-2500:\+\tskip1\tSKIP1\tskip1\tSE\tskip1;SE:\S+\t3\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Groups the junctions of a cohort into clusters that share splice sites, as LeafCutter does. It needs
neither BAMs nor an annotation. Give its **counts** to **isopath test-rmatsiso** as a table of counts,
or to **isopath export-qtl**.

Files of different assemblies or conventions of coordinates, and a sample that is given twice, are
refused with the cause.
    ]]></help>
    <expand macro="citations"/>
</tool>
