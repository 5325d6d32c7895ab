<tool id="isopath_merge_samples" name="isopath merge-samples" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>joins the PSI tables of a cohort into matrices</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="merge-samples"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
$link('psi', $psi) &&
merge-samples
    --psi $linked('psi', $psi)
    $optional_file('--samples', $samples)
    --columns $columns
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <expand macro="psi_tables"/>
        <expand macro="samples" optional="true" help="It gives the order of the columns, which is otherwise that of the collection."/>
        <param argument="--columns" type="select" multiple="true" optional="false" label="Make a matrix of">
            <option value="psi" selected="true">PSI</option>
            <option value="psi_low">The lower ends of its intervals</option>
            <option value="psi_high">The upper ends of its intervals</option>
            <option value="inclusion_count" selected="true">Inclusion counts</option>
            <option value="skipping_count" selected="true">Skipping counts</option>
            <option value="inclusion_length">Effective lengths of the inclusion forms</option>
            <option value="skipping_length">Effective lengths of the skipping forms</option>
        </param>
    </inputs>
    <outputs>
        <collection name="matrices" type="list" label="${tool.name} on ${on_string}: matrices">
            <discover_datasets pattern="out\.(?P&lt;designation&gt;.+)\.matrix\.tsv" format="tabular"/>
        </collection>
    </outputs>
    <tests>
        <!-- The exon of skip2 is included in about 46% of the molecules of group1, and 81% of group2. -->
        <test expect_num_outputs="1">
            <expand macro="test_six" name="psi" kind="psi.tsv" ftype="tabular"/>
            <param name="samples" value="samples.csv" ftype="csv"/>
            <param name="columns" value="psi,psi_low"/>
            <output_collection name="matrices" type="list" count="2">
                <element name="psi" ftype="tabular">
                    <assert_contents>
                        <has_line_matching expression="event_id\tgroup1_1\tgroup1_2\tgroup1_3\tgroup2_1\tgroup2_2\tgroup2_3"/>
                        <has_line_matching expression="skip2;SE:\S+(\t0\.[3-6]\d*){3}(\t0\.[7-9]\d*){3}"/>
                        <has_n_lines n="14"/>
                    </assert_contents>
                </element>
            </output_collection>
        </test>
        <!-- A sheet that does not fit the tables is refused, with the name. -->
        <test expect_failure="true" expect_exit_code="1">
            <expand macro="test_six" name="psi" kind="psi.tsv" ftype="tabular"/>
            <param name="samples" value="odd-name.csv" ftype="csv"/>
            <assert_stderr>
                <has_text_matching expression="group2_3|touch x"/>
            </assert_stderr>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Joins the tables that **isopath estimate-psi** wrote for several samples into matrices, with a row for
each event and a column for each sample, as for a heat map or a PCA. A missing value is ``NA``.

@HELP_NAMES@
    ]]></help>
    <expand macro="citations"/>
</tool>
