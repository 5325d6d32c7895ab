<tool id="isopath_brie_fit" name="isopath brie-fit" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>estimates splicing in single cells</description>
    <macros>
        <import>macros.xml</import>
        <xml name="lambda">
            <param argument="--lambda" name="precision" type="float" optional="true" min="0.0001" label="Prior precision of the weights of the features" help="Leave it empty to learn it. BRIE has 0.1."/>
        </xml>
    </macros>
    <expand macro="requirements" tool="brie-fit"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
$link('paths', $paths) &&
#if $fraglen
    $link('fraglen', $fraglen) &&
#end if
brie-fit
    --graph '$graph'
    --paths $linked('paths', $paths)
    #if $fraglen
        --fraglen $linked('fraglen', $fraglen)
    #end if
    $own_fraglen
    $optional_file('--features', $features)
    #if $types
        --types $types
    #end if
    #if str($prior.kind) == 'saved'
        --model '$prior.model'
    #else
        --prior $prior.kind
        $option('--lambda', $prior.precision)
        #if str($prior.kind) == 'shared'
            $prior.event_means
        #end if
    #end if
    $optional_file('--samples', $test.samples)
    $option('--covariates', $test.covariates)
    $measured_only
    @THREADS_AND_PREFIX@
#if $matrix
    && gunzip out.matrix/*.mtx.gz
#end if
    ]]></command>
    <inputs>
        <expand macro="graph"/>
        <expand macro="paths" multiple="true" help="Files of many cells, or a collection with a file for each cell."/>
        <expand macro="fraglen" multiple="true" optional="true" help="Several are pooled. Without any, the lengths are inferred from the counts."/>
        <param argument="--own-fraglen" type="boolean" truevalue="--own-fraglen" falsevalue="" label="Give each file of counts its own fragment model" help="For plates or libraries with different read lengths."/>
        <param argument="--features" type="data" format="tabular.gz,@TABLE_FORMATS@" optional="true" label="Features of the events" help="As from isopath brie-features. Only the events of this table are fitted."/>
        <param argument="--types" type="select" multiple="true" optional="true" label="Types of event" help="By default all.">
            <option value="SE">Skipped exon</option>
            <option value="A5">Alternative 5' splice site</option>
            <option value="A3">Alternative 3' splice site</option>
            <option value="MX">Mutually exclusive exons</option>
            <option value="RI">Retained intron</option>
            <option value="AF">Alternative first exon</option>
            <option value="AL">Alternative last exon</option>
        </param>
        <conditional name="prior">
            <param name="kind" type="select" label="Prior">
                <option value="shared" selected="true">Learn one from all cells</option>
                <option value="per-cell">Learn one for each cell (deep cells of different kinds)</option>
                <option value="saved">Take that of an earlier run, as on a bulk sample</option>
            </param>
            <when value="shared">
                <param argument="--event-means" type="boolean" truevalue="--event-means" falsevalue="" label="Also learn a mean for each event" help="Best for many cells of one kind. It draws distinct kinds together."/>
                <expand macro="lambda"/>
            </when>
            <when value="per-cell">
                <expand macro="lambda"/>
            </when>
            <when value="saved">
                <param argument="--model" type="data" format="json" label="Prior of an earlier run"/>
            </when>
        </conditional>
        <section name="test" title="Test for differences among cells" expanded="false">
            <expand macro="samples" optional="true" help="With the names or barcodes of the cells in the column sample."/>
            <expand macro="covariates" help="Each is tested, given the others. By default the column condition is."/>
        </section>
        <param argument="--measured-only" type="boolean" truevalue="--measured-only" falsevalue="" label="Write no row where a cell has no read of an event" help="Advisable for droplet data, whose table is otherwise very long."/>
        <param name="matrix" type="boolean" label="Also write sparse matrices" help="For AnnData or Seurat."/>
    </inputs>
    <outputs>
        <expand macro="table" name="psi" file="brie.tsv.gz" format="tabular.gz" label="PSI by cell"
                columns="cell,event_id,fragments,psi,psi_low,psi_high,imputed,inclusion_count,skipping_count,ambiguous_count,length_share,ambiguous_share,reliability,prior_mean,prior_sd,flags,gene_name,locus,event_version"/>
        <data name="model" format="json" from_work_dir="out.brie-model.json" label="${tool.name} on ${on_string}: prior"/>
        <expand macro="table" name="weights" file="brie-weights.tsv" label="weights of the features"
                columns="cell,feature,weight"/>
        <expand macro="table" name="results" file="brie-test.tsv" label="tests"
                columns="event_id,gene_name,covariate,cells,delta_psi,statistic,df,p_value,fdr,status,flags,locus,event_version">
            <filter>test['samples']</filter>
        </expand>
        <collection name="matrices" type="list" label="${tool.name} on ${on_string}: matrices">
            <discover_datasets directory="out.matrix" pattern="(?P&lt;designation&gt;.+)\.mtx" format="mtx"/>
            <filter>matrix</filter>
        </collection>
        <expand macro="table" name="events" file="matrix/events.tsv" label="rows of the matrices"
                columns="event_id,type,gene_id,gene_name,cells">
            <filter>matrix</filter>
        </expand>
        <expand macro="table" name="cells" file="matrix/cells.tsv" label="columns of the matrices"
                columns="cell,events,fragments">
            <filter>matrix</filter>
        </expand>
    </outputs>
    <tests>
        <!-- Six deep cells. PSI of skip2 is near 0.46 in group1 and 0.81 in group2. -->
        <test expect_num_outputs="7">
            <expand macro="test_cohort"/>
            <param name="features" value="genes.features.tsv.gz" ftype="tabular.gz"/>
            <section name="test">
                <param name="samples" value="samples.csv" ftype="csv"/>
            </section>
            <param name="matrix" value="true"/>
            <output name="psi" ftype="tabular.gz" decompress="true">
                <assert_contents>
                    <has_n_lines n="37"/>
                    <has_line_matching expression="group1_\d\tskip2;SE:\S+\t\d+\t0\.([3-5]|6[0-4]).*" n="3"/>
                    <has_line_matching expression="group2_\d\tskip2;SE:\S+\t\d+\t0\.(6[5-9]|[7-9]).*" n="3"/>
                </assert_contents>
            </output>
            <output name="model" ftype="json">
                <assert_contents>
                    <has_text text="log_length_A"/>
                </assert_contents>
            </output>
            <output name="weights" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="NA\tlog_length_A\t\S+"/>
                </assert_contents>
            </output>
            <output name="results" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip2;SE:\S+\tSKIP2\tcondition\t6\t0\.(2[5-9]|3|4[0-4]).*\tok\t.*"/>
                </assert_contents>
            </output>
            <output_collection name="matrices" type="list" count="4">
                <element name="psi" ftype="mtx">
                    <assert_contents>
                        <has_line_matching expression="6 6 36 *"/>
                    </assert_contents>
                </element>
            </output_collection>
            <output name="events" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="\S+\tSE\t\S+\t\S+\t6" n="6"/>
                </assert_contents>
            </output>
            <output name="cells" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="group\d_\d\t6\t\d+" n="6"/>
                </assert_contents>
            </output>
        </test>
        <!-- One cell under a saved prior. Its intron is retained in 40% of the molecules. -->
        <test expect_num_outputs="3">
            <expand macro="test_graph"/>
            <param name="paths" value="group1_1.paths.tsv.gz" ftype="tabular.gz"/>
            <param name="types" value="RI,A5"/>
            <conditional name="prior">
                <param name="kind" value="saved"/>
                <param name="model" value="groups.brie-model.json" ftype="json"/>
            </conditional>
            <output name="psi" decompress="true">
                <assert_contents>
                    <has_n_lines n="3"/>
                    <has_line_matching expression="group1_1\tretained;RI:\S+\t\d+\t0\.[34].*"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Estimates PSI for each splicing event in each single cell. A cell has few reads of most events, so the
tool learns from all cells what to expect, as BRIE does. Count the cells with
**isopath count-exon-paths** first.

@HELP_PSI@

**Outputs**

- **PSI by cell**: ``imputed`` marks a row without reads, which rests on the prior alone.
- **tests**, with a sheet: whether PSI depends on a cell's type, pseudotime or other covariate. Cells of
  one animal are no independent samples of animals: to compare donors or treatments, pool each donor's
  cells and use **isopath test-rmatsiso**.
- **matrices**: events are rows, and cells are columns. A PSI that is absent reads as 0 but was not
  measured, so mask by the matrix of fragments.
    ]]></help>
    <expand macro="brie_citations"/>
</tool>
