<tool id="isopath_brie_features" name="isopath brie-features" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>describes skipped exons by their sequence</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="brie-features"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
brie-features
    --graph '$graph'
    @FASTA@
    $optional_file('--conservation', $conservation)
    $filter
    $any_splice_sites
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <expand macro="graph"/>
        <expand macro="fasta" help="Required: the one that the annotation belongs to."/>
        <param argument="--conservation" type="data" format="bigwig,bedgraph" optional="true" label="Conservation scores" help="Such as those of phastCons."/>
        <param argument="--filter" type="boolean" truevalue="--filter" falsevalue="" label="Keep only the exons that pass the filters of BRIE" help="They are listed below."/>
        <param argument="--any-splice-sites" type="boolean" truevalue="--any-splice-sites" falsevalue="" label="Accept a genome in which few introns run from GT to AG" help="That is usually the sign of a wrong genome."/>
    </inputs>
    <outputs>
        <data name="features" format="tabular.gz" from_work_dir="out.features.tsv.gz" label="${tool.name} on ${on_string}: features"/>
    </outputs>
    <tests>
        <!-- The exons of skip1 have 400 and 120 bases, with 500 between: their logarithms come first. -->
        <test expect_num_outputs="1">
            <expand macro="test_graph"/>
            <param name="fasta" value="genome.fa" ftype="fasta"/>
            <param name="conservation" value="conservation.bedgraph" ftype="bedgraph"/>
            <output name="features" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_n_lines n="7"/>
                    <has_n_columns n="736"/>
                    <has_line_matching expression="skip1;SE:\S+\t5\.991\d*\t6\.21\d*\t4\.787\d*\t.*(\t0\.75){7}\t.*"/>
                </assert_contents>
            </output>
        </test>
        <!-- A graph that was uploaded, and so unpacked, with a built-in genome. -->
        <test expect_num_outputs="1">
            <param name="graph" value="genes.graph.json.gz" ftype="json"/>
            <param name="built_in_genome" value="simulated"/>
            <output name="features" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="skip1;SE:\S+\t5\.991\d*\t6\.21\d*\t4\.787\d*\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Describes each skipped exon by some 700 features of its sequence: the lengths of exons and introns, the
strength of the splice sites, conservation, and short motifs. **isopath brie-fit** learns from them what
PSI to expect of an exon of which a cell has few reads. Run it once for a graph.

**The filters of BRIE**

The exon lies on a numbered chromosome or X, overlaps no other skipped exon, is 50 to 450 bases long,
has introns of 100 bases or more, lies 500 bases or more from both ends of a transcript, and lies
between AG and GT.
    ]]></help>
    <expand macro="brie_citations"/>
</tool>
