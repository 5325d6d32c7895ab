<tool id="isopath_test_rmatsiso" name="isopath test-rmatsiso" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>tests for differential splicing between groups</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="test-rmatsiso"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#if str($source.kind) == 'paths'
    $link('paths', $source.paths) &&
    $link('fraglen', $source.fraglen) &&
#elif str($source.kind) == 'original'
    $link('matrices', $source.iso_matrix) &&
#end if
test-rmatsiso
    --samples '$samples'
    #if str($source.kind) == 'paths'
        --graph '$source.graph'
        --paths $linked('paths', $source.paths)
        --fraglen $linked('fraglen', $source.fraglen)
        --evidence $source.evidence
        --unit $source.tested.unit
        #if str($source.tested.unit) == 'events'
            $source.tested.write_rmats
        #end if
    #elif str($source.kind) == 'original'
        --iso-exon '$source.iso_exon'
        --iso-matrix $linked('matrices', $source.iso_matrix)
    #else
        --counts '$source.counts'
    #end if
    @CONTRASTS@
    $unpaired
    --method $test.method
    #if str($test.method) == 'moderated'
        --min-delta-psi $test.min_delta_psi
        $option('--covariates', $test.covariates)
        $option('--factors', $test.factors)
        $option('--predictor', $test.predictor)
        $option('--interaction', $test.interaction)
        $test.overall
        --seed $test.seed
    #else
        --max-alpha $test.max_alpha
        --draws $test.draws
        --seed $test.seed
    #end if
    --min-reads $limits.min_reads
    $option('--min-isoform-reads', $limits.min_isoform_reads)
    --max-isoforms $limits.max_isoforms
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <expand macro="samples" help="With the columns sample and condition. If it has a column subject, the samples of one subject are taken to be related."/>
        <conditional name="source">
            <param name="kind" type="select" label="Counts">
                <option value="paths" selected="true">Path counts from isopath</option>
                <option value="counts">A table of counts</option>
                <option value="original">Files of the original rMATS-Iso</option>
            </param>
            <when value="paths">
                <expand macro="cohort"/>
                <expand macro="evidence"/>
                <conditional name="tested">
                    <param argument="--unit" type="select" label="What to test">
                        <option value="modules" selected="true">Modules: all ways through a stretch of a gene</option>
                        <option value="events">Events: two forms, as of a skipped exon</option>
                        <option value="genes">Genes: their whole transcripts</option>
                    </param>
                    <when value="modules"/>
                    <when value="events">
                        <param argument="--write-rmats" type="boolean" truevalue="--write-rmats" falsevalue="" label="Also write tables in the format of rMATS" help="Their IncLevelDifference is reference minus test: the opposite of delta_psi."/>
                    </when>
                    <when value="genes"/>
                </conditional>
            </when>
            <when value="counts">
                <param argument="--counts" type="data" format="@TABLE_FORMATS@,tabular.gz" label="Table of counts" help="With the columns module_id and isoform_id, and a column of unambiguous counts for each sample."/>
            </when>
            <when value="original">
                <param argument="--iso-exon" type="data" format="txt,tabular" label="The .IsoExon file"/>
                <param argument="--iso-matrix" type="data" format="txt,tabular" multiple="true" label="The .IsoMatrix files" help="A collection whose elements are named as the samples, or else stand in the order of the sheet."/>
            </when>
        </conditional>
        <expand macro="contrasts"/>
        <param argument="--unpaired" type="boolean" truevalue="--unpaired" falsevalue="" label="Ignore the sheet's column subject"/>
        <conditional name="test">
            <param argument="--method" type="select" label="Method">
                <option value="moderated" selected="true">Moderated: learns from all modules how replicates vary (recommended)</option>
                <option value="rmatsiso">rMATS-Iso, as published: two independent groups</option>
            </param>
            <when value="moderated">
                <expand macro="min_delta_psi"/>
                <expand macro="covariates" help="The test adjusts for them, as for age or sex."/>
                <param argument="--factors" type="text" optional="true" label="Covariates whose numbers are only labels" help="Columns of the sheet, with commas between them, such as a batch that is coded 1, 2, 3.">
                    <expand macro="any_text"/>
                </param>
                <param argument="--predictor" type="text" optional="true" label="Test for a trend along this column" help="A column of numbers, such as a dose or a genotype. It takes the place of the conditions.">
                    <expand macro="any_text"/>
                </param>
                <param argument="--interaction" type="text" optional="true" label="Test whether the contrast differs between the levels of this column" help="Such as genotype: does the treatment act differently in the knock-out?">
                    <expand macro="any_text"/>
                </param>
                <param argument="--overall" type="boolean" truevalue="--overall" falsevalue="" label="Also test for any difference among all conditions" help="Three or more conditions without a contrast get this test anyway."/>
                <expand macro="seed"/>
            </when>
            <when value="rmatsiso">
                <param argument="--max-alpha" type="float" value="1000000" min="1" max="100000000" label="Bound on each Dirichlet parameter" help="That of the original program is 100."/>
                <param argument="--draws" type="integer" value="100000" min="1" max="100000000" label="Most rounds of simulation for the p-values of isoforms"/>
                <expand macro="seed"/>
            </when>
        </conditional>
        <section name="limits" title="What has enough reads to be tested" expanded="false">
            <param argument="--min-reads" type="float" value="10" min="0" label="Informative fragments that each group needs" help="Over all its samples."/>
            <param argument="--min-isoform-reads" type="float" optional="true" min="0" label="Fragments that an isoform needs" help="Over all samples. By default 3, or 1 for the published method."/>
            <param argument="--max-isoforms" type="integer" value="20" min="2" max="100" label="Most isoforms of a module to test"/>
        </section>
    </inputs>
    <outputs>
        <expand macro="table" name="results" file="rmatsiso.tsv" label="tests"
                columns="module_id,gene_id,gene_name,contrast,groups,isoforms,tested_isoforms,fragments,max_delta_psi,precision,statistic,df,p_value,fdr,status,novel,flags,locus,change"/>
        <expand macro="table" name="isoforms" file="rmatsiso.isoforms.tsv" label="isoforms"
                columns="module_id,isoform_id,contrast,reference,test,psi_reference,psi_test,delta_psi,psi_groups,p_value,status,novel,delta_psi_low,delta_psi_high,gene_id,gene_name,locus,flags,event_version"/>
        <expand macro="table" name="genes" file="rmatsiso.genes.tsv" label="genes"
                columns="gene_id,contrast,p_value,fdr,status,gene_name,modules,tested_modules,top_module_id,max_delta_psi,flags,locus,change"/>
        <data name="psi" format="tabular" from_work_dir="out.rmatsiso.psi.tsv" label="${tool.name} on ${on_string}: PSI by sample"/>
        <expand macro="rmats_tables">
            <filter>source['kind'] == 'paths' and source['tested']['unit'] == 'events' and source['tested']['write_rmats']</filter>
        </expand>
    </outputs>
    <tests>
        <!-- PSI of skip2 rises by 0.35, and that of last stays. -->
        <test expect_num_outputs="5">
            <param name="samples" value="samples.csv" ftype="csv"/>
            <conditional name="source">
                <param name="kind" value="paths"/>
                <expand macro="test_cohort"/>
                <conditional name="tested">
                    <param name="unit" value="events"/>
                    <param name="write_rmats" value="true"/>
                </conditional>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2;SE:.*\t(0\.0[0-4]\d*|\S+e-\d+)\tok\tfalse\t.*"/>
                    <has_line_matching expression="last;AL:.*\t0\.[1-9]\d*\tok\tfalse\t.*"/>
                </assert_contents>
            </output>
            <output name="isoforms" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2;SE:\S+\tinclusion\tgroup2_vs_group1\t(\S+\t){4}0\.(2[5-9]|3|4[0-4]).*"/>
                </assert_contents>
            </output>
            <output name="genes" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2\tgroup2_vs_group1\t\S+\t(0\.0[0-4]\d*|\S+e-\d+)\tok\t.*is included more"/>
                </assert_contents>
            </output>
            <output name="psi" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2;SE:\S+\tinclusion(\t0\.[3-6]\d*){3}(\t0\.[7-9]\d*){3}"/>
                </assert_contents>
            </output>
            <expand macro="test_rmats_tables"/>
        </test>
        <!-- The table's share of the long form falls from 3/4 to 1/4, and the contrast is reversed. -->
        <test expect_num_outputs="4">
            <param name="samples" value="odd-name.csv" ftype="csv"/>
            <conditional name="source">
                <param name="kind" value="counts"/>
                <param name="counts" value="module-counts.tsv" ftype="tabular"/>
            </conditional>
            <expand macro="test_reversed_contrast"/>
            <param name="unpaired" value="true"/>
            <conditional name="test">
                <param name="method" value="rmatsiso"/>
                <param name="draws" value="100"/>
            </conditional>
            <output name="isoforms">
                <assert_contents>
                    <has_line_matching expression="m1\tlong\tgroup1_vs_group2\t(\S+\t){4}0\.(4[89]|5[01]?).*"/>
                </assert_contents>
            </output>
        </test>
        <!-- The isoforms have 149 and 49 positions of their own, and on them 2 and 1 reads each in early, 1 and 3 in late. -->
        <test expect_num_outputs="4">
            <param name="samples" value="early-late.csv" ftype="csv"/>
            <conditional name="source">
                <param name="kind" value="original"/>
                <param name="iso_exon" value="modules.IsoExon" ftype="txt"/>
                <param name="iso_matrix" value="late.IsoMatrix,early.IsoMatrix" ftype="txt"/>
            </conditional>
            <output name="psi">
                <assert_contents>
                    <has_line_matching expression="m\t1\t0\.6[67]\d*\t0\.25\d*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Tests each splicing module, event or gene for a change in the shares of its isoforms. It takes any
number of conditions, paired or repeated samples, covariates, interactions, or a trend along a number.

**The sample sheet**

@HELP_NAMES@

::

    sample,condition
    wt1,wild type
    wt2,wild type
    ko1,knockout
    ko2,knockout

**Outputs**

- **tests**: a row for each contrast and module. Choose modules by ``fdr``. A module that could not be
  tested keeps its row, and ``status`` says why. ``change`` says in words what differs, and ``flags`` gives
  reasons to doubt it.
- **isoforms**: which isoforms carry a change. ``delta_psi`` is test minus reference.
- **genes**: a row for each gene, with an FDR that holds for genes.
- **PSI by sample**: for plots.

With one sample in each group, the p-values are only a ranking. The published method is that of
L. Demirdjian, *Statistical methods for analyzing mRNA isoform variation in large-scale RNA-seq data*,
PhD thesis, UCLA, 2018.
    ]]></help>
    <expand macro="citations"/>
</tool>
