<tool id="isopath_estimate_fraglen" name="isopath estimate-fraglen" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>estimates the lengths and positions of fragments</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="estimate-fraglen"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
estimate-fraglen
    --library '$library'
    #if str($lengths.source) == 'given'
        --mean $lengths.mean
        $option('--sd', $lengths.sd)
    #end if
    #if str($starts) == 'by_length'
        --by-length
    #elif str($starts) == 'uniform'
        --uniform-starts
    #end if
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <param argument="--library" type="data" format="json" label="Library summary" help="From isopath count-exon-paths. For a cohort, choose the collection."/>
        <conditional name="lengths">
            <param name="source" type="select" label="Fragment length" help="Single-end reads do not show it, so give it if you know it.">
                <option value="reads" selected="true">Estimate it from the reads</option>
                <option value="given">Give it</option>
            </param>
            <when value="reads"/>
            <when value="given">
                <param argument="--mean" type="float" value="200" min="10" max="2000" label="Mean length" help="In bases, without adapters."/>
                <param argument="--sd" type="float" optional="true" min="1" max="2000" label="Standard deviation" help="By default 30% of the mean."/>
            </when>
        </conditional>
        <param name="starts" type="select" label="Coverage along transcripts">
            <option value="shared" selected="true">Estimate one profile for all transcripts</option>
            <option value="by_length">Estimate it by transcript length (degraded or oligo-dT libraries)</option>
            <option value="uniform">Take it as even</option>
        </param>
        <expand macro="multiqc"/>
    </inputs>
    <outputs>
        <data name="fraglen" format="json" from_work_dir="out.fraglen.json" label="${tool.name} on ${on_string}: fragment model"/>
        <expand macro="multiqc_files"/>
    </outputs>
    <tests>
        <!-- The simulated lengths have the mean 200 and the SD 35. -->
        <test expect_num_outputs="2">
            <param name="library" value="group1_1.library.json" ftype="json"/>
            <param name="starts" value="by_length"/>
            <param name="multiqc" value="true"/>
            <expand macro="test_multiqc_file" kind="lengths"/>
            <output name="fraglen" ftype="json">
                <assert_contents>
                    <has_text_matching expression="&quot;mean_length&quot;\W+(19[89]|20[01])\."/>
                    <has_text_matching expression="&quot;sd_length&quot;\W+3[3-6]\."/>
                </assert_contents>
            </output>
        </test>
        <test expect_num_outputs="1">
            <param name="library" value="group1_1.library.json" ftype="json"/>
            <conditional name="lengths">
                <param name="source" value="given"/>
                <param name="mean" value="300"/>
                <param name="sd" value="20"/>
            </conditional>
            <param name="starts" value="uniform"/>
            <output name="fraglen">
                <assert_contents>
                    <has_text_matching expression="&quot;mean_length&quot;\W+(299|300)\."/>
                    <has_text_matching expression="&quot;sd_length&quot;\W+(19|20)\."/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Estimates how long a sample's fragments are, and where in a transcript they tend to start. The other
tools need this *fragment model* to turn counts of fragments into shares of molecules. Run it on the
library summary of each sample.

Paired reads show their own lengths. For single reads without a given length, the tool assumes about
200 bases and warns.
    ]]></help>
    <expand macro="citations"/>
</tool>
