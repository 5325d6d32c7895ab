<tool id="isopath_splice_report" name="isopath splice-report" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>shows the results as one page, with sashimi plots</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="splice-report"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#for $index, $part in enumerate($parts)
    $link('results%d' % $index, $part.results) &&
#end for
splice-report
    --results
    #for $index, $part in enumerate($parts)
        $linked('results%d' % $index, $part.results)
    #end for
    $optional_file('--graph', $graph)
    $optional_file('--samples', $samples)
    #for $wanted in $genes
        $option('--gene', $wanted.gene)
    #end for
    #if $genes
        $replicates
    #end if
    $optional_file('--domains', $domains)
    $igv
    --fdr $fdr
    $option('--run-options', $run_options)
    $option('--title', $title)
    @THREADS_AND_PREFIX@
## Galaxy has no datatype for compressed bedGraph.
#if $igv
    && mkdir -p out.igv && find out.igv -name '*.gz' -exec gunzip '{}' +
#end if
    ]]></command>
    <inputs>
        <repeat name="parts" title="Results" min="1" help="Add one entry for each collection, and one for any single datasets.">
            <param argument="--results" type="data" format="tabular,tabular.gz,json" multiple="true" label="Outputs of isopath tools" help="Their kinds are found from their content."/>
        </repeat>
        <param argument="--graph" type="data" format="@GRAPH_FORMATS@" optional="true" label="Splice graph" help="With the path counts among the results, it gives sashimi plots."/>
        <expand macro="samples" optional="true" help="For groups and pairs."/>
        <repeat name="genes" title="Gene to draw" help="Each is also written as an SVG file. This needs the graph.">
            <param argument="--gene" type="text" optional="false" label="Name or id">
                <expand macro="any_text"/>
            </param>
        </repeat>
        <param argument="--replicates" type="boolean" truevalue="--replicates" falsevalue="" label="Draw these genes with a track for each sample"/>
        <param argument="--domains" type="data" format="bed,tabular" optional="true" label="Protein domains" help="BED in the coordinates of the genome. They are drawn beneath the isoforms. This needs the graph."/>
        <param argument="--igv" type="boolean" truevalue="--igv" falsevalue="" label="Write tracks for IGV" help="The changes, and the junctions and coverage of each group. Give the junctions and path counts among the results."/>
        <param argument="--run-options" type="text" optional="true" label="Options that you gave the other tools" help="For the methods paragraph of the page.">
            <expand macro="any_text"/>
        </param>
        <param argument="--fdr" type="float" value="0.05" min="0" max="1" label="False discovery rate below which a result counts as a change"/>
        <param argument="--title" type="text" optional="true" label="Heading of the page">
            <expand macro="any_text"/>
        </param>
    </inputs>
    <outputs>
        <data name="report" format="html" from_work_dir="out.html" label="${tool.name} on ${on_string}: report"/>
        <collection name="drawings" type="list" label="${tool.name} on ${on_string}: sashimi plots">
            <discover_datasets pattern="out\.(?P&lt;designation&gt;.+)\.svg" format="svg"/>
            <filter>genes</filter>
        </collection>
        <collection name="tracks" type="list" label="${tool.name} on ${on_string}: changes and junctions for IGV">
            <discover_datasets pattern="(?P&lt;designation&gt;.+)\.bed" directory="out.igv" format="bed"/>
            <filter>igv</filter>
        </collection>
        <collection name="coverage" type="list" label="${tool.name} on ${on_string}: coverage for IGV">
            <discover_datasets pattern="(?P&lt;designation&gt;.+)\.bedgraph" directory="out.igv" format="bedgraph"/>
            <filter>igv</filter>
        </collection>
    </outputs>
    <tests>
        <test expect_num_outputs="4">
            <repeat name="parts">
                <expand macro="test_six" name="results" kind="paths.tsv.gz" ftype="tabular.gz"/>
            </repeat>
            <repeat name="parts">
                <param name="results" value="groups.rmatsiso.tsv,groups.rmatsiso.isoforms.tsv,group1_1.isoforms.tsv" ftype="tabular"/>
            </repeat>
            <expand macro="test_graph"/>
            <param name="samples" value="samples.csv" ftype="csv"/>
            <repeat name="genes">
                <param name="gene" value="SKIP2"/>
            </repeat>
            <param name="replicates" value="true"/>
            <param name="igv" value="true"/>
            <param name="run_options" value="--unpaired"/>
            <param name="title" value="Liver &amp; lung"/>
            <output name="report" ftype="html">
                <assert_contents>
                    <has_text text="Liver &amp;amp; lung"/>
                    <has_text text="group2 vs group1"/>
                    <has_text text="SKIP2"/>
                    <has_text text="defaults were: --unpaired."/>
                </assert_contents>
            </output>
            <output_collection name="drawings" type="list" count="1">
                <element name="SKIP2" ftype="svg">
                    <assert_contents>
                        <has_text text="&lt;svg"/>
                        <has_text text="group2_3"/>
                    </assert_contents>
                </element>
            </output_collection>
            <output_collection name="coverage" type="list">
                <element name="group2.coverage" ftype="bedgraph">
                    <assert_contents>
                        <has_text text="group2 mean depth"/>
                    </assert_contents>
                </element>
            </output_collection>
            <output_collection name="tracks" type="list">
                <element name="group2_vs_group1_modules_test-rmatsiso.changes" ftype="bed">
                    <assert_contents>
                        <has_text text="delta_psi="/>
                    </assert_contents>
                </element>
            </output_collection>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Gathers whichever results you have into one HTML page: the quality of the libraries, an overview of the
samples, and the tests with plots of their reads. It also has gene lists for enrichment, and a methods paragraph.

**Inputs**

Give any outputs of the isopath tools that were made with one graph.

**Viewing the page**

The page uses JavaScript, which Galaxy strips from a tool's output unless its administrator allows it.
If the page looks bare, download it and open it in your browser. It needs no network.
    ]]></help>
    <expand macro="citations"/>
</tool>
