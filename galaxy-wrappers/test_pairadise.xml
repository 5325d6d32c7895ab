<tool id="isopath_test_pairadise" name="isopath test-pairadise" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>tests for differential splicing within pairs or between alleles</description>
    <macros>
        <import>macros.xml</import>
        <xml name="pseudocount">
            <param argument="--pseudocount" type="float" value="0" min="0" label="Add this to each count"/>
        </xml>
    </macros>
    <expand macro="requirements" tool="test-pairadise"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#set $kind = str($source.kind)
#if $kind == 'samples'
    $link('psi', $source.psi) &&
    #if $source.paths
        $link('paths', $source.paths) &&
        $link('fraglen', $source.fraglen) &&
    #end if
#elif $kind == 'alleles'
    $link('alleles', $source.alleles) &&
    $link('fraglen', $source.fraglen) &&
#end if
test-pairadise
    #if $kind == 'samples'
        --samples '$source.samples'
        --psi $linked('psi', $source.psi)
        #set $compare = $source.compare
        @CONTRASTS@
        --evidence $source.evidence
        #if $source.paths
            --paths $linked('paths', $source.paths)
            --fraglen $linked('fraglen', $source.fraglen)
        #end if
        #if $source.graph
            --graph '$source.graph'
            --write-rmats
        #end if
    #elif $kind == 'alleles'
        --graph '$source.graph'
        --alleles $linked('alleles', $source.alleles)
        --fraglen $linked('fraglen', $source.fraglen)
    #else
        --counts '$source.counts'
    #end if
    --method $test.method
    #if str($test.method) != 'moderated'
        --pseudocount $test.pseudocount
    #end if
    #if str($test.method) == 'pairadise'
        $test.equal_variance
    #end if
    --seed $seed
    --alternative $alternative
    --min-delta-psi $min_delta_psi
    $option('--min-pairs', $limits.min_pairs)
    --min-reads $limits.min_reads
    $option('--min-mean-reads', $limits.min_mean_reads)
    $option('--min-psi', $limits.min_psi)
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <conditional name="source">
            <param name="kind" type="select" label="Compare">
                <option value="samples" selected="true">Two samples of each subject</option>
                <option value="alleles">The two alleles of each sample</option>
                <option value="counts">Pairs in a table of counts</option>
            </param>
            <when value="samples">
                <expand macro="samples" help="With the columns sample, condition and subject."/>
                <expand macro="psi_tables"/>
                <expand macro="contrasts"/>
                <param argument="--graph" type="data" format="@GRAPH_FORMATS@" optional="true" label="Splice graph, to also write tables in the format of rMATS" help="Their IncLevelDifference is reference minus test: the opposite of delta_psi."/>
                <param argument="--paths" type="data" format="tabular.gz,tabular" multiple="true" optional="true" label="Path counts, to allow for technical differences between the groups" help="Recommended. A collection with one for each sample; it needs the splice graph and the fragment models."/>
                <param argument="--fraglen" type="data" format="json" multiple="true" optional="true" label="Fragment models, with the path counts"/>
                <expand macro="evidence"/>
            </when>
            <when value="alleles">
                <expand macro="graph"/>
                <param argument="--alleles" type="data" format="tabular.gz,tabular" multiple="true" label="Allele counts" help="From isopath count-exon-paths with genotypes: a collection with one for each sample."/>
                <expand macro="fraglen" multiple="true" help="A collection with one for each sample, in any order."/>
            </when>
            <when value="counts">
                <param argument="--counts" type="data" format="@TABLE_FORMATS@" label="Table of counts" help="That of PAIRADISE, or a MATS.JC.txt of rMATS. Samples are paired by their order, and group 1 is the reference."/>
            </when>
        </conditional>
        <conditional name="test">
            <param argument="--method" type="select" label="Method">
                <option value="moderated" selected="true">Moderated: learns from all events how samples vary (recommended)</option>
                <option value="pairadise">PAIRADISE, as published</option>
                <option value="rmats-paired">The paired model of rMATS, as published</option>
            </param>
            <when value="moderated"/>
            <when value="pairadise">
                <expand macro="pseudocount"/>
                <param argument="--equal-variance" type="boolean" truevalue="--equal-variance" falsevalue="" label="Give both groups one variance"/>
            </when>
            <when value="rmats-paired">
                <expand macro="pseudocount"/>
            </when>
        </conditional>
        <param argument="--alternative" type="select" label="Look for">
            <option value="two-sided" selected="true">A change either way</option>
            <option value="greater">A higher PSI in the test group</option>
            <option value="less">A lower PSI in the test group</option>
        </param>
        <expand macro="min_delta_psi"/>
        <expand macro="seed"/>
        <section name="limits" title="What has enough reads to be tested" expanded="false">
            <param argument="--min-pairs" type="integer" optional="true" min="1" label="Pairs that need reads on both sides" help="By default 2, or 1 if the design has no more."/>
            <param argument="--min-reads" type="float" value="10" min="0" label="Reads that each group needs" help="Over all those pairs."/>
            <param argument="--min-mean-reads" type="float" optional="true" min="0" label="Reads per pair that each group needs" help="By default 10 for alleles, and otherwise 0."/>
            <param argument="--min-psi" type="float" optional="true" min="0" max="0.5" label="Leave out events whose PSI is this near to 0, or to 1, in both groups" help="By default 0.05 for alleles, and otherwise 0."/>
        </section>
    </inputs>
    <outputs>
        <expand macro="table" name="results" file="pairadise.tsv" label="tests"
                columns="event_id,snp,contrast,pairs,reference_reads,test_reads,psi_reference,psi_test,delta_psi,delta_psi_low,delta_psi_high,delta,subject_variance,reference_variance,test_variance,correlation,p_value,fdr,status,novel,flags,gene_name,locus,event_version"/>
        <expand macro="rmats_tables">
            <filter>source['kind'] == 'samples' and source['graph']</filter>
        </expand>
    </outputs>
    <tests>
        <!-- PSI of skip2 rises by 0.35, and that of last stays. -->
        <test expect_num_outputs="2">
            <conditional name="source">
                <param name="kind" value="samples"/>
                <param name="samples" value="samples.csv" ftype="csv"/>
                <expand macro="test_six" name="psi" kind="psi.tsv" ftype="tabular"/>
                <expand macro="test_graph"/>
                <expand macro="test_six" name="paths" kind="paths.tsv.gz" ftype="tabular.gz"/>
                <expand macro="test_six" name="fraglen" kind="fraglen.json" ftype="json"/>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2;SE:\S+\tNA\tgroup2_vs_group1\t3\t(\S+\t){4}0\.(2[5-9]|3|4[0-4]).*\t(0\.0[0-4]\d*|\S+e-\d+)\tok\tfalse\t.*"/>
                    <has_line_matching expression="last;AL:.*\t0\.[1-9]\d*\tok\tfalse\t.*"/>
                </assert_contents>
            </output>
            <expand macro="test_rmats_tables"/>
        </test>
        <!-- On the alternate haplotype it is higher by 0.4. -->
        <test expect_num_outputs="1">
            <conditional name="source">
                <param name="kind" value="alleles"/>
                <expand macro="test_graph"/>
                <param name="alleles" value="subject1.alleles.tsv.gz,subject2.alleles.tsv.gz" ftype="tabular.gz"/>
                <param name="fraglen" value="subject2.fraglen.json,subject1.fraglen.json" ftype="json"/>
            </conditional>
            <section name="limits">
                <param name="min_mean_reads" value="0"/>
            </section>
            <output name="results">
                <assert_contents>
                    <has_line_matching expression="skip2;SE:\S+\tchrA:\d+:[ACGT]:[ACGT]\t\S+\t2\t(\S+\t){4}0\.[2-5].*\tok\tfalse\t.*"/>
                </assert_contents>
            </output>
            <assert_command>
                <has_text text="--min-mean-reads=0.0"/>
            </assert_command>
        </test>
        <!-- The table's share of the inclusion form rises from 0.4 to 0.8. -->
        <test expect_num_outputs="1">
            <conditional name="source">
                <param name="kind" value="counts"/>
                <param name="counts" value="paired-counts.tsv" ftype="tabular"/>
            </conditional>
            <conditional name="test">
                <param name="method" value="pairadise"/>
                <param name="equal_variance" value="true"/>
            </conditional>
            <param name="alternative" value="greater"/>
            <output name="results">
                <assert_contents>
                    <has_line_matching expression="exon1\tNA\t\S+\t3\t300\t300\t(\S+\t){2}0\.(39|4).*\t(0\.0[0-4]\d*|\S+e-\d+)\tok\t\S+\t.*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Tests each splicing event for a difference in PSI between the two sides of matched pairs: tumour and
normal tissue of each patient, say, or the two alleles of each individual. For covariates or unpaired
groups, use **isopath test-rmatsiso**.

**The sample sheet**

@HELP_NAMES@

Pairs come from ``subject``, never from the order of the rows::

    sample,condition,subject
    anna_n,normal,anna
    anna_t,tumour,anna
    ben_n,normal,ben
    ben_t,tumour,ben

**Output**

A row for each contrast and event, or for each event and SNP. Choose events by ``fdr``. ``delta_psi`` is
test minus reference, or alternate allele minus reference allele. An event that could not be tested
keeps its row, and ``status`` says why.
    ]]></help>
    <expand macro="citations">
        <citation type="doi">10.1016/j.ajhg.2020.07.005</citation>
    </expand>
</tool>
