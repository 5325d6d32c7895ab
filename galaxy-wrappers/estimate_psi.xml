<tool id="isopath_estimate_psi" name="isopath estimate-psi" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>estimates the inclusion level of each splicing event</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="estimate-psi"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
estimate-psi
    --graph '$graph'
    --paths '$paths'
    --junctions '$junctions'
    --fraglen '$fraglen'
    --model $model
    --evidence $evidence
    $posterior
    --draws $bootstrap.draws
    --seed $bootstrap.seed
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <expand macro="graph"/>
        <expand macro="paths" help="For a cohort, choose the collection."/>
        <param argument="--junctions" type="data" format="tabular.gz,tabular" label="Junction counts" help="From the same run of isopath count-exon-paths."/>
        <expand macro="fraglen" help="Of the same sample, or a collection in the same order."/>
        <param argument="--model" type="select" label="Model">
            <option value="path" selected="true">Junctions, exon bodies and mates (recommended)</option>
            <option value="ratio">Junctions only: the plain ratio of counts</option>
            <option value="native">Junctions only: Poisson model</option>
            <option value="gaussian">Junctions only: Gaussian model</option>
            <option value="bootstrap">Junctions only: bootstrap, for uneven coverage</option>
            <option value="robust">Junctions only: robust against stacks of reads</option>
        </param>
        <expand macro="evidence"/>
        <param argument="--posterior" type="boolean" truevalue="--posterior" falsevalue="" label="Also write each event's whole posterior distribution"/>
        <section name="bootstrap" title="Settings of the bootstrap model" expanded="false">
            <param argument="--draws" type="integer" value="1000" min="100" max="1000000" label="Draws"/>
            <expand macro="seed"/>
        </section>
    </inputs>
    <outputs>
        <expand macro="table" name="psi" file="psi.tsv" label="event PSI"
                columns="sample,event_id,inclusion_count,skipping_count,inclusion_length,skipping_length,psi,psi_low,psi_high,type,gene_id,gene_name,inclusion_junctions,skipping_junctions,junctions_disagree,novel,status,reliability,junction_inclusion_count,junction_skipping_count,junction_inclusion_length,junction_skipping_length,flags,locus,event_version"/>
        <expand macro="table" name="introns" file="introns.tsv" label="intron retention"
                columns="sample,intron_id,gene_id,gene_name,spliced_count,left_count,right_count,intron_rate,unspliced_rate,psi,psi_low,psi_high,status,flags,locus"/>
        <expand macro="table" name="posteriors" file="psi-posterior.tsv.gz" format="tabular.gz" label="posteriors"
                columns="sample,event_id,posterior">
            <filter>posterior</filter>
        </expand>
    </outputs>
    <tests>
        <!-- The true PSI is 0.40 for the retained intron and 0.63 for the alternative donor. -->
        <test expect_num_outputs="3">
            <expand macro="test_sample"/>
            <param name="junctions" value="group1_1.junctions.tsv.gz" ftype="tabular.gz"/>
            <param name="posterior" value="true"/>
            <output name="psi" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="14"/>
                    <has_line_matching expression="group1_1\tretained;RI:\S+\t(\S+\t){4}0\.(3[5-9]|4[0-4]).*"/>
                    <has_line_matching expression="group1_1\tdonor;A5:\S+\t(\S+\t){4}0\.(5[5-9]|6).*"/>
                </assert_contents>
            </output>
            <output name="introns" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="group1_1\t\S+\tretained\t.*"/>
                </assert_contents>
            </output>
            <output name="posteriors" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="group1_1\t\S+\t([^,\n]+,){99}[^,\n]+" n="13"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="1">
            <expand macro="test_graph"/>
            <param name="paths" value="group1_1.paths.tsv.gz" ftype="tabular.gz"/>
            <param name="junctions" value="group1_1.junctions.tsv.gz" ftype="tabular.gz"/>
            <param name="fraglen" value="group2_1.fraglen.json" ftype="json"/>
            <assert_stderr>
                <has_text_matching expression="'group2_1'.*'group1_1'"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Estimates PSI (percent spliced in) for each splicing event in one sample: the share of molecules that
include an exon, retain an intron, or have the longer of two forms.

@HELP_PSI@

**Reading the table**

- An event without reads keeps its row, with the status ``no_fragments``.
- ``junctions_disagree`` marks an event whose two inclusion junctions have very different counts.
  Suspect a further transcript that starts, ends or splices within it.
- ``flags`` lists the reasons to doubt a row, such as ``multimapped``.
- The table of introns has the retention of every intron, beyond the unspliced RNA of its gene.
- The intervals allow for sampling and uneven coverage, not for variation between samples.

**isopath merge-samples** joins the tables of a cohort, and **isopath test-pairadise** tests them.
    ]]></help>
    <expand macro="citations">
        <citation type="doi">10.1186/1471-2105-13-S6-S11</citation>
    </expand>
</tool>
