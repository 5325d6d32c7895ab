<tool id="isopath_quantify" name="isopath quantify" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>estimates the abundance of each isoform</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="quantify"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
quantify
    --graph '$graph'
    --paths '$paths'
    --fraglen '$fraglen'
    @FASTA@
    --model $estimate.model
    #if str($estimate.model) == 'default'
        $option('--concentration', $estimate.concentration)
    #else
        --prior-q $estimate.prior_q
        #if str($estimate.intervals) != 'asymptotic'
            --sampler $estimate.intervals
        #end if
    #end if
    $option('--iterations', $sampling.iterations)
    --seed $sampling.seed
    $option('--draws', $draws)
    @THREADS_AND_PREFIX@
#if $draws
    && tar -c -f out.salmon.tar -C out.salmon .
#end if
    ]]></command>
    <inputs>
        <expand macro="graph"/>
        <expand macro="paths" help="For a cohort, choose the collection."/>
        <expand macro="fraglen" help="Of the same sample, or a collection in the same order."/>
        <expand macro="fasta" help="Corrects GC and priming bias, if the sample was counted without a genome."/>
        <conditional name="estimate">
            <param argument="--model" type="select" label="Model">
                <option value="default" selected="true">Default: the prior is learned from the sample</option>
                <option value="casper">casper, as published</option>
            </param>
            <when value="default">
                <param argument="--concentration" type="float" optional="true" min="0.02" max="50" label="Concentration of the prior" help="Leave it empty to learn it. A small value expects one isoform to dominate its gene."/>
            </when>
            <when value="casper">
                <param argument="--prior-q" type="float" value="2" min="1" label="Strength of the prior" help="1 gives the maximum likelihood estimate."/>
                <param name="intervals" type="select" label="Intervals">
                    <option value="asymptotic" selected="true">Asymptotic</option>
                    <option value="mh">From a Metropolis-Hastings sample</option>
                    <option value="gibbs">From a Gibbs sample</option>
                </param>
            </when>
        </conditional>
        <param name="salmon" type="boolean" label="Also write a table in the format of salmon" help="For tximport and DESeq2."/>
        <param argument="--draws" type="integer" optional="true" min="1" max="1000" label="Posterior draws to write" help="For swish and sleuth. They come as an archive of a folder that tximport reads."/>
        <section name="sampling" title="Sampling" expanded="false">
            <param argument="--iterations" type="integer" optional="true" min="100" max="100000" label="Least length of each chain" help="By default 200, or 10,000 for Metropolis-Hastings. Raise it if genes have the status not_converged."/>
            <expand macro="seed"/>
        </section>
    </inputs>
    <outputs>
        <expand macro="table" name="isoforms" file="isoforms.tsv" label="isoforms"
                columns="transcript_id,gene_id,gene_name,length,effective_length,fragments,tpm,read_share,psi,psi_low,psi_high,psi_sd,novel,sample,flags,locus"/>
        <expand macro="table" name="genes" file="genes.tsv" label="genes"
                columns="gene_id,gene_name,isoforms,effective_length,fragments,tpm,unexplained_fragments,unexplained_share,effective_draws,status,unspliced_fragments,flags,locus"/>
        <expand macro="table" name="quant" file="salmon/quant.sf" label="salmon table"
                columns="Name,Length,EffectiveLength,TPM,NumReads">
            <filter>salmon</filter>
        </expand>
        <data name="salmon_folder" format="tar" from_work_dir="out.salmon.tar" label="${tool.name} on ${on_string}: salmon folder with draws">
            <filter>draws</filter>
        </data>
    </outputs>
    <tests>
        <!-- The true shares are 0.63 of donor.1 and 0.74 of last.2, and single has 842 fragments. -->
        <test expect_num_outputs="4">
            <expand macro="test_sample"/>
            <param name="salmon" value="true"/>
            <param name="draws" value="20"/>
            <output name="salmon_folder" ftype="tar">
                <assert_contents>
                    <has_text text="aux_info/bootstrap/bootstraps.gz"/>
                    <has_text_matching expression="&quot;num_bootstraps&quot;\W+20\b"/>
                </assert_contents>
            </output>
            <output name="isoforms" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="23"/>
                    <has_line_matching expression="donor\.1\t(\S+\t){7}0\.(5[5-9]|6).*"/>
                    <has_line_matching expression="last\.2\t(\S+\t){7}0\.(7|8[0-2]).*"/>
                </assert_contents>
            </output>
            <output name="genes" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="single\tSINGLE\t1\t\S+\t8[34]\d\b.*\tok\t.*"/>
                </assert_contents>
            </output>
            <output name="quant" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="single\.1\t1800\t\S+\t\S+\t8[34]\d\b.*"/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="2">
            <expand macro="test_sample"/>
            <param name="fasta" value="genome.fa" ftype="fasta"/>
            <conditional name="estimate">
                <param name="model" value="casper"/>
                <param name="intervals" value="gibbs"/>
            </conditional>
            <output name="isoforms">
                <assert_contents>
                    <has_line_matching expression="donor\.1\t(\S+\t){7}0\.(5[5-9]|6).*"/>
                </assert_contents>
            </output>
            <assert_command>
                <has_text_matching expression="--fasta=.*--model casper +--prior-q 2\.0 +--sampler gibbs"/>
            </assert_command>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Estimates, for one sample, how abundant each annotated isoform is (``tpm``) and what share of its
gene's molecules it has (``psi``).

@HELP_PSI@

**Outputs**

- **isoforms**: a row for each transcript.
- **genes**: a row for each gene. A high ``unexplained_share`` means that the annotation lacks an
  isoform of the gene, or that there is unspliced RNA; the shares of its isoforms may then be off.

To compare groups, use **isopath test-rmatsiso**, which works on the counts.
    ]]></help>
    <expand macro="citations">
        <citation type="doi">10.1186/gb-2011-12-3-r22</citation>
    </expand>
</tool>
