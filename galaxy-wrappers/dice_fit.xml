<tool id="isopath_dice_fit" name="isopath dice-fit" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>follows the shares of isoforms over a time course</description>
    <macros>
        <import>macros.xml</import>
        <xml name="curve">
            <param argument="--predict" type="text" optional="true" label="Further times at which to estimate the shares" help="With commas between them.">
                <expand macro="numbers"/>
            </param>
            <param argument="--time-sd" type="float" optional="true" min="0" max="3" label="Scatter of a time about the curve" help="Leave it empty to learn it."/>
        </xml>
    </macros>
    <expand macro="requirements" tool="dice-fit"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
$link('paths', $paths) &&
$link('fraglen', $fraglen) &&
dice-fit
    --samples '$samples'
    --graph '$graph'
    --paths $linked('paths', $paths)
    --fraglen $linked('fraglen', $fraglen)
    #if str($course.fit) == 'separate'
        --separate
    #else
        $option('--predict', $course.predict)
        $option('--time-sd', $course.time_sd)
        #if str($course.fit) == 'learned'
            --learn-theta2
        #else
            $option('--theta2', $course.theta2)
        #end if
    #end if
    $steady_state
    --model $prior.model
    --theta1 $prior.theta1
    $option('--replicate-sd', $prior.replicate_sd)
    --sampler $posterior.sampler
    #if str($posterior.sampler) == 'mh'
        --iterations $posterior.iterations
        --seed $posterior.seed
    #end if
    @THREADS_AND_PREFIX@
#if $pre_mrna
    && if [ ! -e out.dice.spliced.tsv ]; then
        echo 'error: the graph has no unspliced RNA; build it with that, or ask for no spliced fractions' >&2;
        exit 1;
    fi
#end if
    ]]></command>
    <inputs>
        <expand macro="samples" help="With the columns sample and time. Samples of one time are replicates."/>
        <expand macro="cohort"/>
        <conditional name="course">
            <param name="fit" type="select" label="Fit">
                <option value="smooth" selected="true">A smooth curve</option>
                <option value="learned">A smooth curve, and learn how fast shares change</option>
                <option value="separate">Each time on its own</option>
            </param>
            <when value="smooth">
                <param argument="--theta2" type="float" optional="true" min="0" label="Square of the time over which shares stay alike" help="In the sheet's unit. By default that time is a third of the course."/>
                <expand macro="curve"/>
            </when>
            <when value="learned">
                <expand macro="curve"/>
            </when>
            <when value="separate"/>
        </conditional>
        <param name="pre_mrna" type="boolean" label="Also write each gene's spliced fraction over time" help="The graph must have been built with unspliced RNA as an isoform."/>
        <param argument="--steady-state" type="boolean" truevalue="--steady-state" falsevalue="" label="The last time stands for the steady state" help="As in a labelling experiment. It then scales the speed of splicing, and is no part of the course."/>
        <section name="prior" title="Prior" expanded="false">
            <param argument="--model" type="select" label="Model">
                <option value="default" selected="true">Default: samples scatter about the curve</option>
                <option value="diceseq">DICEseq, as published</option>
            </param>
            <param argument="--theta1" type="float" value="3" min="0.01" max="30" label="Prior variance of an isoform's latent value"/>
            <param argument="--replicate-sd" type="float" optional="true" min="0" max="3" label="Scatter of replicates about their time" help="Leave it empty to learn it."/>
        </section>
        <conditional name="posterior">
            <param argument="--sampler" type="select" label="Intervals">
                <option value="laplace" selected="true">From the posterior's mode and curvature</option>
                <option value="mh">From a Metropolis-Hastings chain (much slower)</option>
            </param>
            <when value="laplace"/>
            <when value="mh">
                <param argument="--iterations" type="integer" value="1000" min="200" max="20000" label="Least length of each chain"/>
                <expand macro="seed"/>
            </when>
        </conditional>
    </inputs>
    <outputs>
        <expand macro="table" name="shares" file="dice.tsv" label="shares over time"
                columns="gene_id,gene_name,transcript_id,time,samples,gene_fragments,psi,psi_low,psi_high,status,novel,flags,locus"/>
        <expand macro="table" name="genes" file="dice.genes.tsv" label="genes"
                columns="gene_id,gene_name,isoforms,fragments,log10_bayes_factor,max_delta_psi,splicing_auc,status,flags,locus"/>
        <expand macro="table" name="spliced" file="dice.spliced.tsv" label="spliced fractions"
                columns="gene_id,gene_name,time,spliced_fraction,spliced_low,spliced_high,locus">
            <filter>pre_mrna</filter>
        </expand>
    </outputs>
    <tests>
        <!-- The share of skip2.1 goes from 0.46 to 0.81, and those of last stay. -->
        <test expect_num_outputs="2">
            <param name="samples" value="times.csv" ftype="csv"/>
            <expand macro="test_cohort"/>
            <conditional name="course">
                <param name="fit" value="smooth"/>
                <param name="predict" value="1.5"/>
            </conditional>
            <output name="shares" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2\tSKIP2\tskip2\.1\t1\t3\t\S+\t0\.(4|5[0-4]).*"/>
                    <has_line_matching expression="skip2\tSKIP2\tskip2\.1\t1\.5\t0\t\S+\t0\.[5-7].*"/>
                    <has_line_matching expression="skip2\tSKIP2\tskip2\.1\t2\t3\t\S+\t0\.(7[3-9]|8).*"/>
                </assert_contents>
            </output>
            <output name="genes" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2\tSKIP2\t2\t\S+\t[1-9].*"/>
                    <has_line_matching expression="last\tLAST\t2\t\S+\t-.*"/>
                </assert_contents>
            </output>
        </test>
        <!-- Only 0.5% of the fragments are from unspliced RNA. -->
        <test expect_num_outputs="3">
            <param name="samples" value="pre-mrna.csv" ftype="csv"/>
            <param name="graph" value="pre-mrna.graph.json.gz" ftype="gz"/>
            <param name="paths" value="early.paths.tsv.gz,late.paths.tsv.gz" ftype="tabular.gz"/>
            <param name="fraglen" value="early.fraglen.json,late.fraglen.json" ftype="json"/>
            <conditional name="course">
                <param name="fit" value="separate"/>
            </conditional>
            <param name="pre_mrna" value="true"/>
            <conditional name="posterior">
                <param name="sampler" value="mh"/>
                <param name="iterations" value="200"/>
            </conditional>
            <output name="spliced" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2\tSKIP2\t[12]\t0\.9[5-9].*" n="2"/>
                </assert_contents>
            </output>
        </test>
        <test expect_failure="true" expect_exit_code="1">
            <param name="samples" value="times.csv" ftype="csv"/>
            <expand macro="test_cohort"/>
            <conditional name="course">
                <param name="fit" value="learned"/>
            </conditional>
            <param name="pre_mrna" value="true"/>
            <assert_stderr>
                <has_text text="the graph has no unspliced RNA"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Estimates each isoform's share of its gene at each time of a course. All times are fitted together, so
a shallow sample borrows from its neighbours. The model extends DICEseq (Huang and Sanguinetti,
Bioinformatics 32:2965, 2016).

**The sample sheet**

@HELP_NAMES@

Its column ``time`` holds plain numbers in any unit. One sheet is one course.

**Outputs**

@HELP_PSI@

- **shares over time**: a row for each transcript and time.
- **genes**: rank them by ``log10_bayes_factor``, where above 2 is strong evidence of a change in
  splicing, and read the size of the change from ``max_delta_psi``. In a graph with unspliced RNA,
  ``splicing_auc`` is larger for a gene that is spliced faster.
    ]]></help>
    <expand macro="citations"/>
</tool>
