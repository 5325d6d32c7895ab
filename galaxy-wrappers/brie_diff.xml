<tool id="isopath_brie_diff" name="isopath brie-diff" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>compares splicing between single cells by Bayes factors</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="brie-diff"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
$link('brie', $brie) &&
brie-diff
    --brie $linked('brie', $brie)
    #if str($sides.kind) == 'groups'
        --samples '$sides.samples'
        #set $compare = $sides.compare
        @CONTRASTS@
    #else
        --cells ${shlex.quote(str($sides.test))} ${shlex.quote(str($sides.reference))}
    #end if
    --epsilon $epsilon
    --threshold $threshold
    --seed $seed
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <param argument="--brie" type="data" format="tabular.gz,tabular" multiple="true" label="PSI by cell" help="From one or more runs of isopath brie-fit."/>
        <conditional name="sides">
            <param name="kind" type="select" label="Compare">
                <option value="groups" selected="true">Groups of cells</option>
                <option value="cells">Two cells</option>
            </param>
            <when value="groups">
                <expand macro="samples" help="With the names or barcodes of the cells in the column sample, and their groups in condition."/>
                <expand macro="contrasts"/>
            </when>
            <when value="cells">
                <param name="test" type="text" optional="false" label="Test cell" help="A difference is test minus reference.">
                    <expand macro="any_text"/>
                </param>
                <param name="reference" type="text" optional="false" label="Reference cell">
                    <expand macro="any_text"/>
                </param>
            </when>
        </conditional>
        <param argument="--epsilon" type="float" value="0.05" min="0.01" max="0.5" label="Difference in PSI that counts as none"/>
        <param argument="--threshold" type="float" value="10" min="1" max="999999" label="Bayes factor above which two cells differ"/>
        <expand macro="seed"/>
    </inputs>
    <outputs>
        <expand macro="table" name="results" file="brie-diff.tsv" label="Bayes factors"
                columns="contrast,event_id,test_cells,reference_cells,test_fragments,reference_fragments,test_psi,reference_psi,delta_psi,bayes_factor,pairs,differing_pairs,differing_share,pair_bayes_factor,status,flags,gene_name,locus,event_version"/>
    </outputs>
    <tests>
        <!-- PSI of skip2 is lower by 0.35 in group1, and that of last is the same. -->
        <test expect_num_outputs="1">
            <param name="brie" value="groups.brie.tsv.gz" ftype="tabular.gz"/>
            <conditional name="sides">
                <param name="kind" value="groups"/>
                <param name="samples" value="samples.csv" ftype="csv"/>
                <expand macro="test_reversed_contrast"/>
            </conditional>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="group1_vs_group2\tskip2;SE:\S+\t3\t3\t(\S+\t){4}-0\.(2[5-9]|3|4[0-4])\d*\t\d{3,}.*"/>
                    <has_line_matching expression="group1_vs_group2\tlast;AL:\S+\t3\t3\t(\S+\t){5}0\..*"/>
                </assert_contents>
            </output>
        </test>
        <!-- The intron is retained more often in group2, by 0.35. -->
        <test expect_num_outputs="1">
            <param name="brie" value="groups.brie.tsv.gz" ftype="tabular.gz"/>
            <conditional name="sides">
                <param name="kind" value="cells"/>
                <param name="test" value="group2_1"/>
                <param name="reference" value="group1_1"/>
            </conditional>
            <output name="results">
                <assert_contents>
                    <has_line_matching expression="group2_1_vs_group1_1\tretained;RI:\S+\t1\t1\t(\S+\t){4}0\.(2[5-9]|3|4[0-4]).*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Compares splicing between two cells, or two groups of cells, from the estimates of
**isopath brie-fit**. A Bayes factor above 10 is commonly taken as a difference.

**Output**

A row for each contrast and event, with two answers:

- ``delta_psi`` and ``bayes_factor`` take each group as one deep cell.
- ``differing_share`` is the share of the pairs of a test and a reference cell that differ.

One deep cell can decide the first answer. For a p-value and an FDR that allow for variation among
cells, give the sheet to **isopath brie-fit**.
    ]]></help>
    <expand macro="brie_citations"/>
</tool>
