<tool id="isopath_export_qtl" name="isopath export-qtl" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>writes splicing phenotypes for tensorQTL and QTLtools</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="export-qtl"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#if $source.kind == 'paths'
    $link('paths', $source.paths) &&
    $link('fraglen', $source.fraglen) &&
#end if
export-qtl
    #if $source.kind == 'paths'
        --graph '$source.graph'
        --paths $linked('paths', $source.paths)
        --fraglen $linked('fraglen', $source.fraglen)
        --unit $source.unit
    #else
        --counts '$source.counts'
        $optional_file('--positions', $source.positions)
    #end if
    --samples '$samples'
    $option('--covariates', $covariates)
    $option('--pcs', $pcs)
    --min-fragments $min_fragments
    --max-missing $max_missing
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <conditional name="source">
            <param name="kind" type="select" label="Input">
                <option value="counts" selected="true">A table of counts</option>
                <option value="paths">Path counts</option>
            </param>
            <when value="counts">
                <param argument="--counts" type="data" format="@TABLE_FORMATS@,tabular.gz" label="Counts" help="As from isopath cluster-junctions."/>
                <param argument="--positions" type="data" format="bed" optional="true" label="Positions of the modules or genes" help="Only if their ids have no coordinates."/>
            </when>
            <when value="paths">
                <expand macro="cohort"/>
                <param argument="--unit" type="select" label="What to make phenotypes of">
                    <option value="modules" selected="true">Modules: all ways through a stretch of a gene</option>
                    <option value="events">Events: two forms, as of a skipped exon</option>
                    <option value="genes">Genes: their whole transcripts</option>
                </param>
            </when>
        </conditional>
        <expand macro="samples" help="One sample for each individual. A column vcf_sample may have their names in the genotypes."/>
        <expand macro="covariates" help="They are written beside the principal components."/>
        <param argument="--pcs" type="integer" min="0" optional="true" label="Principal components" help="By default one for 10 samples and 100 phenotypes, and at most 15."/>
        <param argument="--min-fragments" type="float" value="5" min="0.001" label="Fragments that a sample needs in a module"/>
        <param argument="--max-missing" type="float" value="0.4" min="0" max="1" label="Share of the samples that may have fewer"/>
    </inputs>
    <outputs>
        <data name="tensorqtl" format="gz" from_work_dir="out.tensorqtl.bed.gz" label="${tool.name} on ${on_string}: phenotypes for tensorQTL"/>
        <data name="qtltools" format="gz" from_work_dir="out.qtltools.bed.gz" label="${tool.name} on ${on_string}: phenotypes for QTLtools"/>
        <data name="index" format="binary" from_work_dir="out.qtltools.bed.gz.tbi" label="${tool.name} on ${on_string}: tabix index for QTLtools"/>
        <data name="groups" format="tabular" from_work_dir="out.groups.tsv" label="${tool.name} on ${on_string}: groups"/>
        <data name="covariate_table" format="tabular" from_work_dir="out.covariates.tsv" label="${tool.name} on ${on_string}: covariates"/>
        <expand macro="table" name="phenotypes" file="phenotypes.tsv" label="genes and loci of the phenotypes"
                columns="phenotype_id,group_id,module_id,isoform_id,gene_name,locus"/>
    </outputs>
    <tests>
        <!-- The share of the first junction rises from the first of 12 people to the last. -->
        <test expect_num_outputs="6">
            <conditional name="source">
                <param name="kind" value="counts"/>
                <param name="counts" value="people-counts.tsv" ftype="tabular"/>
            </conditional>
            <param name="samples" value="people.csv" ftype="csv"/>
            <param name="covariates" value="age"/>
            <output name="qtltools" ftype="gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="chrA\t1400\t2500\t\S+\tc1\t\+\t-1\.4261\t.*\t1\.4261"/>
                </assert_contents>
            </output>
            <output name="tensorqtl" ftype="gz" decompress="true">
                <assert_contents>
                    <has_line_matching expression="chrA\t.*\t-1\.4261\t.*\t1\.4261"/>
                </assert_contents>
            </output>
            <output name="index" ftype="binary" decompress="true">
                <assert_contents>
                    <has_text text="TBI"/>
                </assert_contents>
            </output>
            <output name="groups" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="\S+\tc1"/>
                </assert_contents>
            </output>
            <output name="covariate_table" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="age\t.*"/>
                </assert_contents>
            </output>
            <output name="phenotypes" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="c1\|.*\tchrA:1401-2500"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Turns each isoform's share of its module into a normalised phenotype, and writes the files that
tensorQTL and QTLtools read: phenotypes, their groups by gene, and covariates with principal
components. It needs 10 samples or more, and does not scan variants itself.
    ]]></help>
    <expand macro="citations"/>
</tool>
