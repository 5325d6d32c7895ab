<tool id="isopath_find_outliers" name="isopath find-outliers" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>finds aberrant splicing in single samples</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="find-outliers"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#if str($source.kind) == 'paths'
    $link('paths', $source.paths) &&
    $link('fraglen', $source.fraglen) &&
#end if
find-outliers
    #if str($source.kind) == 'paths'
        --graph '$source.graph'
        --paths $linked('paths', $source.paths)
        --fraglen $linked('fraglen', $source.fraglen)
        --unit $source.unit
        --evidence $source.evidence
    #else
        --counts '$source.counts'
    #end if
    #if str($against.kind) == 'cohort'
        --write-reference
        --max-factors $against.max_factors
        --min-samples $against.min_samples
    #else
        --reference '$against.reference'
    #end if
    $optional_file('--genes', $genes)
    --min-delta-psi $min_delta_psi
    --min-reads $min_reads
    --max-p-value $max_p_value
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <conditional name="source">
            <param name="kind" type="select" label="Counts">
                <option value="counts" selected="true">A table of junction counts</option>
                <option value="paths">Path counts from isopath</option>
            </param>
            <when value="counts">
                <param argument="--counts" type="data" format="@TABLE_FORMATS@,tabular.gz" label="Table of counts" help="From isopath cluster-junctions, or any table with the columns module_id and isoform_id and a column of counts for each sample."/>
            </when>
            <when value="paths">
                <expand macro="graph"/>
                <expand macro="paths" multiple="true" help="A collection with one for each sample, in any order."/>
                <expand macro="fraglen" multiple="true" help="A collection with one for each sample, in any order."/>
                <param argument="--unit" type="select" label="What to test">
                    <option value="modules" selected="true">Modules: all ways through a stretch of a gene</option>
                    <option value="events">Events: two forms, as of a skipped exon</option>
                    <option value="genes">Genes: their whole transcripts</option>
                </param>
                <expand macro="evidence"/>
            </when>
        </conditional>
        <conditional name="against">
            <param name="kind" type="select" label="Test each sample against">
                <option value="cohort" selected="true">The other samples</option>
                <option value="reference">A stored reference</option>
            </param>
            <when value="cohort">
                <param argument="--max-factors" type="integer" value="20" min="0" max="100" label="Most hidden factors to adjust for" help="Such as batches, tissues or RNA quality. The data decide how many are used."/>
                <param argument="--min-samples" type="integer" value="10" min="6" label="Smallest cohort to accept" help="One below 10 shows only very large changes."/>
            </when>
            <when value="reference">
                <param argument="--reference" type="data" format="tabular.gz,tabular" label="Reference" help="From an earlier run of this tool, on counts of the same kind. Cluster the new samples with the lowest filters and keep single junctions, since a dropped junction would count as lost."/>
            </when>
        </conditional>
        <param argument="--genes" type="data" format="@TABLE_FORMATS@" optional="true" label="Candidate genes" help="One on each line, or a table with the columns sample and gene. They get an FDR of their own."/>
        <param argument="--min-delta-psi" type="float" value="0.1" min="0" max="1" label="Least difference from the expected PSI"/>
        <param argument="--min-reads" type="float" value="10" min="1" label="Fragments that a sample needs in a module"/>
        <param argument="--max-p-value" type="float" value="0.05" min="0" max="1" label="Highest p-value of a row" help="1 writes every tested module."/>
    </inputs>
    <outputs>
        <expand macro="table" name="outliers" file="outliers.tsv" label="outliers"
                columns="sample,module_id,gene_id,gene_name,isoform_id,other_isoform_id,change,fragments,psi,psi_expected,delta_psi,p_value,fdr,listed_fdr,cohort_psi,novel,flags,locus"/>
        <expand macro="table" name="by_gene" file="outliers.genes.tsv" label="outliers by gene"
                columns="sample,gene_id,gene_name,modules,module_id,change,delta_psi,p_value,fdr,listed_fdr,flags,locus"/>
        <data name="stored" format="tabular.gz" from_work_dir="out.reference.tsv.gz" label="${tool.name} on ${on_string}: reference">
            <filter>against['kind'] == 'cohort'</filter>
        </data>
    </outputs>
    <tests>
        <test expect_num_outputs="3">
            <conditional name="source">
                <param name="kind" value="counts"/>
                <param name="counts" value="outlier-cohort.tsv" ftype="tabular"/>
            </conditional>
            <param name="genes" value="outlier-genes.tsv" ftype="tabular"/>
            <output name="stored" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="cluster\d\tgene\d\t.*" n="8"/>
                </assert_contents>
            </output>
            <output name="by_gene" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="p1\tgene1\tGENE1\t1\tcluster1\t\w+_site\t0\.\d+(\t\S+e-\d+){3}\t.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="2">
            <conditional name="source">
                <param name="kind" value="counts"/>
                <param name="counts" value="outlier-patient.tsv" ftype="tabular"/>
            </conditional>
            <conditional name="against">
                <param name="kind" value="reference"/>
                <param name="reference" value="outlier-reference.tsv.gz" ftype="tabular.gz"/>
            </conditional>
            <output name="outliers" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="new\tcluster1\t.*chrA:10000-10840:\+.*\tcryptic_site\t.*\ttrue\t.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="3">
            <conditional name="source">
                <param name="kind" value="paths"/>
                <expand macro="test_cohort"/>
            </conditional>
            <conditional name="against">
                <param name="kind" value="cohort"/>
                <param name="min_samples" value="6"/>
            </conditional>
            <param name="max_p_value" value="1"/>
            <output name="outliers" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="group\d_\d\tskip2;MOD:.*" n="6"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Finds the places where one sample's splicing departs from that of a cohort: cryptic exons and splice
sites, skipped exons and retained introns. It adjusts for what samples share, such as batches, and
works from 10 samples of one tissue. The results are for research, and are no diagnosis.

**Outputs**

- **outliers**: for each sample, the modules that depart, ranked by p-value, with the observed and the
  expected PSI, the kind of change, and an FDR within the sample.
- **outliers by gene**: the same with one row per gene.
- **reference**: the fitted cohort, without any sample's counts. A later sample is tested against it in seconds.
    ]]></help>
    <expand macro="citations"/>
</tool>
