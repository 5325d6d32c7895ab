<tool id="isopath_plan_depth" name="isopath plan-depth" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>tells how deep to sequence for a wanted precision</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="plan-depth"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
plan-depth
    --graph '$graph'
    #if str($library.source) == 'stated'
        --read-length $library.read_length
        --fragment-mean $library.fragment_mean
        $option('--fragment-sd', $library.fragment_sd)
        $library.single_end
    #else
        --fraglen '$library.fraglen'
    #end if
    --precision $precision
    $optional_file('--isoforms', $isoforms)
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <expand macro="graph"/>
        <conditional name="library">
            <param name="source" type="select" label="The library is">
                <option value="stated" selected="true">as stated here</option>
                <option value="sample">like that of an earlier sample</option>
            </param>
            <when value="stated">
                <param argument="--read-length" type="integer" value="100" min="16" max="5000" label="Read length"/>
                <param argument="--fragment-mean" type="float" value="250" min="16" max="5000" label="Mean fragment length"/>
                <param argument="--fragment-sd" type="float" optional="true" min="1" max="5000" label="Its standard deviation" help="By default 20% of the mean."/>
                <param argument="--single-end" type="boolean" truevalue="--single-end" falsevalue="" label="Single-end reads"/>
            </when>
            <when value="sample">
                <expand macro="fraglen"/>
            </when>
        </conditional>
        <param argument="--precision" type="float" value="0.05" min="0.0001" max="0.5" label="Wanted precision" help="The 95% interval of each isoform's share is to be the estimate plus or minus this."/>
        <param argument="--isoforms" type="data" format="tabular" optional="true" label="Isoforms of a pilot sample" help="From isopath quantify. The plan is then for its shares, not equal ones, and gives the size of the whole library too."/>
    </inputs>
    <outputs>
        <expand macro="table" name="genes" file="depth.tsv" label="genes"
                columns="gene_id,gene_name,isoforms,cr_bound,mean_cr_bound,fragments_needed,library_fragments_needed,indistinguishable,status,locus"/>
        <expand macro="table" name="transcripts" file="depth.isoforms.tsv" label="isoforms"
                columns="transcript_id,gene_id,psi,cr_bound,fragments_needed,indistinguishable,status,gene_name,locus"/>
    </outputs>
    <tests>
        <!-- Even if every fragment told its isoform, a half would need 384 of them for 0.05. -->
        <test expect_num_outputs="2">
            <expand macro="test_graph"/>
            <output name="genes" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip1\tSKIP1\t2\t\S+\t\S+\t([4-9]\d\d|1\d{3})\tNA\tNA\tok\tchrA:\d+-\d+"/>
                    <has_line_matching expression="single\tSINGLE\t1\t.*\tone_isoform\t\S+"/>
                </assert_contents>
            </output>
            <output name="transcripts" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="complex\.\d\tcomplex\t0\.25\t.*" n="4"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="2">
            <expand macro="test_graph"/>
            <conditional name="library">
                <param name="source" value="sample"/>
                <param name="fraglen" value="group1_1.fraglen.json" ftype="json"/>
            </conditional>
            <param name="isoforms" value="group1_1.isoforms.tsv" ftype="tabular"/>
            <output name="genes">
                <assert_contents>
                    <has_line_matching expression="skip1\tSKIP1\t2\t\S+\t\S+\t\d{3,4}\t\d{5}\tNA\tok\tchrA:\d+-\d+"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Tells, before you sequence, how many fragments each gene needs for a wanted precision of its isoform
shares (``fragments_needed``), and which isoforms no depth can tell apart (``indistinguishable``). To
compare libraries, such as two read lengths, run it once for each.

The figures are the least that is needed: bias and a wrong annotation add to them. They are about the
precision of one sample, not the power to find a difference between groups.
    ]]></help>
    <expand macro="citations"/>
</tool>
