<tool id="isopath_check_samples" name="isopath check-samples" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>checks a sample sheet and its design</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="check-samples"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
check-samples
    --samples '$samples'
    --skip-files
    $option('--covariates', $covariates)
    $option('--interaction', $interaction)
    $skip_design
    @CONTRASTS@
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <expand macro="samples" help="With the column sample, and optionally condition, subject, time and covariates."/>
        <expand macro="covariates" help="Those that a test will adjust for."/>
        <param argument="--interaction" type="text" optional="true" label="A column whose interaction with the contrasts will be tested">
            <expand macro="any_text"/>
        </param>
        <expand macro="contrasts"/>
        <param argument="--skip-design" type="boolean" truevalue="--skip-design" falsevalue="" label="Accept subjects and covariates that no test could use" help="As in a sheet of single cells."/>
    </inputs>
    <outputs>
        <data name="plan" format="json" from_work_dir="out.plan.json" label="${tool.name} on ${on_string}: plan"/>
    </outputs>
    <tests>
        <test expect_num_outputs="1">
            <param name="samples" value="odd-name.csv" ftype="csv"/>
            <expand macro="test_reversed_contrast"/>
            <output name="plan" ftype="json">
                <assert_contents>
                    <has_text text="&quot;a b'; $(touch x)&quot;"/>
                    <has_text text="group1_vs_group2"/>
                    <has_text_matching expression="&quot;paired&quot;\W+true"/>
                </assert_contents>
            </output>
        </test>
        <!-- A condition that is shell code reaches the tool as text. -->
        <test expect_failure="true" expect_exit_code="1">
            <param name="samples" value="early-late.csv" ftype="txt"/>
            <section name="compare">
                <repeat name="contrast">
                    <param name="test" value="a b'; $(touch x)"/>
                    <param name="reference" value="early"/>
                </repeat>
            </section>
            <assert_stderr>
                <has_text text="'a b'; $(touch x)' is no condition"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Checks a sample sheet before any reads are counted, and lists its faults together: missing values,
conditions that differ only in case, a subject with one sample, a contrast that names no condition, or
a condition that is confounded with a covariate. A sound sheet gives a *plan*, which says what analyses
it allows.

@HELP_NAMES@

::

    sample,condition,subject
    anna_n,normal,anna
    anna_t,tumour,anna
    ben_n,normal,ben
    ben_t,tumour,ben
    ]]></help>
    <expand macro="citations"/>
</tool>
