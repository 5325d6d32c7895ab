<macros>
    <!-- Where the images are. The default is where a local build puts them. -->
    <token name="@REGISTRY@">localhost/isopath</token>
    <token name="@TOOL_VERSION@">0.2.0</token>
    <token name="@VERSION_SUFFIX@">0</token>
    <token name="@PROFILE@">24.1</token>

    <xml name="requirements" tokens="tool">
        <edam_topics>
            <edam_topic>topic_3170</edam_topic>
            <edam_topic>topic_3320</edam_topic>
        </edam_topics>
        <requirements>
            <requirement type="package" version="@TOOL_VERSION@">isopath</requirement>
            <container type="docker">@REGISTRY@/@TOOL@:@TOOL_VERSION@</container>
        </requirements>
        <stdio>
            <regex match="error: out of memory" source="stderr" level="fatal_oom" description="Out of memory"/>
        </stdio>
        <version_command>@TOOL@ --version</version_command>
    </xml>

    <!-- Commands -->

    <!--
        Names must still match the user's sample sheet, so they are hardly rewritten but quoted:
        every text and element name reaches the shell through shlex.quote.
    -->
    <token name="@FUNCTIONS@"><![CDATA[
#import re
#import shlex

#def option(flag, value)
    #return flag + '=' + shlex.quote(str(value)) if str(value) else ''
#end def

#def optional_file(flag, dataset)
    #return self.option(flag, dataset) if dataset else ''
#end def

#def built_in_file(flag, row)
    #return self.option(flag, row.fields.path) if row else ''
#end def

#def sample_name(element)
    #set printable = re.sub(r'[\x00-\x1f\x7f-\x9f]', ' ', str(element.element_identifier)).strip()
    #return re.sub(r'(?i)(?<=.)(\.sorted)?\.(bam|cram|sam)\Z', '', printable) or 'unnamed'
#end def

#def distinct(names)
    #set chosen = {}
    #for name in names
        #set free = name
        #set number = 1
        #while free in chosen or (number > 1 and free in names)
            #set number += 1
            #set free = '%s_%d' % (name, number)
        #end while
        #silent chosen.setdefault(free)
    #end for
    #return list(chosen)
#end def

#def link_names(folder, datasets)
    #set names = [re.sub(r'/|\A\.', '_', self.sample_name(dataset)) for dataset in datasets]
    #set short = [name.encode()[:200].decode(errors='ignore') for name in names]
    #return [shlex.quote(folder + '/' + name) for name in self.distinct(short)]
#end def

## Links datasets under the names of their elements, which the tools' messages then show.
#def link(folder, datasets)
    #set pairs = zip(datasets, self.link_names(folder, datasets))
    #set commands = ['ln -s %s %s' % (shlex.quote(str(dataset)), name) for dataset, name in pairs]
    #return ' && '.join(['mkdir ' + folder] + commands)
#end def

#def linked(folder, datasets)
    #return ' '.join(self.link_names(folder, datasets))
#end def
]]></token>

    <!-- Opens every command. The heap gets three quarters of the job's memory; Java needs the rest. -->
    <token name="@SETUP@"><![CDATA[
@FUNCTIONS@
export ISOPATH_JAVA_OPTS="\${GALAXY_MEMORY_MB:+-Xmx\$((GALAXY_MEMORY_MB * 3 / 4))m} \${TMPDIR:+-Djava.io.tmpdir=\$TMPDIR} \${ISOPATH_JAVA_OPTS:-}" &&
    ]]></token>

    <token name="@THREADS_AND_PREFIX@"><![CDATA[--threads "\${GALAXY_SLOTS:-1}" --prefix out]]></token>

    <!-- Needs the inputs of the macro "fasta". If both are given, the tool refuses the second. -->
    <token name="@FASTA@">$optional_file('--fasta', $fasta) $built_in_file('--fasta', $built_in_genome)</token>

    <!-- Needs the section of the macro "contrasts" as $compare. -->
    <token name="@CONTRASTS@"><![CDATA[
#for $pair in $compare.contrast
    $option('--contrast', str($pair.test) + ':' + str($pair.reference))
#end for
$optional_file('--contrasts', $compare.contrasts)
    ]]></token>

    <!-- Inputs -->

    <token name="@ALIGNMENT_FORMATS@">bam,unsorted.bam,qname_sorted.bam,qname_input_sorted.bam,sam,cram</token>
    <!-- On upload, Galaxy takes many small tables for txt. It also unpacks a gzipped file, and types it by its content. -->
    <token name="@TABLE_FORMATS@">tabular,tsv,csv,txt</token>
    <token name="@GRAPH_FORMATS@">gz,json</token>

    <!-- For a text that $option quotes. A sanitizer would change a name such as "5' KD" or "10 µM". -->
    <xml name="any_text">
        <sanitizer sanitize="false"/>
        <validator type="regex" message="Give a text without tabs or line breaks">[^\x00-\x1f]+\Z</validator>
    </xml>

    <xml name="numbers">
        <sanitizer sanitize="false"/>
        <validator type="regex" message="Give numbers with commas between them, such as 0,1.5,4">-?[0-9.]+(,-?[0-9.]+)*\Z</validator>
    </xml>

    <xml name="graph">
        <param argument="--graph" type="data" format="@GRAPH_FORMATS@" label="Splice graph" help="From isopath build-splice-graph. All steps of a study need the same one."/>
    </xml>

    <xml name="paths" token_multiple="false" token_help="">
        <param argument="--paths" type="data" format="tabular.gz,tabular" multiple="@MULTIPLE@" label="Path counts" help="From isopath count-exon-paths. @HELP@"/>
    </xml>

    <xml name="fraglen" token_multiple="false" token_optional="false" token_help="">
        <param argument="--fraglen" type="data" format="json" multiple="@MULTIPLE@" optional="@OPTIONAL@" label="Fragment model" help="From isopath estimate-fraglen. @HELP@"/>
    </xml>

    <xml name="cohort">
        <expand macro="graph"/>
        <expand macro="paths" multiple="true" help="A collection with one for each sample of the sheet, in any order."/>
        <expand macro="fraglen" multiple="true" help="A collection with one for each sample of the sheet, in any order."/>
    </xml>

    <xml name="psi_tables">
        <param argument="--psi" type="data" format="tabular" multiple="true" label="Event PSI" help="From isopath estimate-psi: a collection with one table for each sample."/>
    </xml>

    <xml name="fasta" tokens="help">
        <param argument="--fasta" type="data" format="fasta,fasta.gz" optional="true" label="Genome from the history" help="@HELP@"/>
        <param name="built_in_genome" type="select" optional="true" label="Or a built-in genome" help="Choose only one of the two.">
            <options from_data_table="all_fasta"/>
        </param>
    </xml>

    <xml name="samples" tokens="help" token_optional="false">
        <param argument="--samples" type="data" format="@TABLE_FORMATS@" optional="@OPTIONAL@" label="Sample sheet" help="@HELP@"/>
    </xml>

    <xml name="covariates" tokens="help">
        <param argument="--covariates" type="text" optional="true" label="Covariates" help="Columns of the sheet, with commas between them. @HELP@">
            <expand macro="any_text"/>
        </param>
    </xml>

    <xml name="contrasts">
        <section name="compare" title="Conditions to compare" expanded="false" help="Two conditions need nothing here: the first in the sheet is the reference.">
            <repeat name="contrast" title="Contrast">
                <param name="test" type="text" optional="false" label="Test condition" help="As the sheet spells it. A difference is test minus reference.">
                    <expand macro="any_text"/>
                </param>
                <param name="reference" type="text" optional="false" label="Reference condition">
                    <expand macro="any_text"/>
                </param>
            </repeat>
            <param argument="--contrasts" type="data" format="@TABLE_FORMATS@" optional="true" label="Table of contrasts" help="With the columns test, reference and optionally name."/>
        </section>
    </xml>

    <xml name="min_delta_psi">
        <param argument="--min-delta-psi" type="float" value="0" min="0" max="0.99" label="Test for a change in PSI of more than" help="For example 0.1. This keeps the FDR true, which filtering the results by delta_psi does not."/>
    </xml>

    <xml name="multiqc">
        <param name="multiqc" type="boolean" label="Also write files for MultiQC" help="Its tool takes them as custom content."/>
    </xml>

    <xml name="evidence">
        <param argument="--evidence" type="select" label="Fragments to use">
            <option value="all" selected="true">Junction reads, exon bodies and mates</option>
            <option value="junctions">Junction reads only: fewer, but they do not depend on where exons end</option>
        </param>
    </xml>

    <xml name="seed">
        <param argument="--seed" type="integer" value="1" label="Seed of the random numbers" help="The same input and seed give the same output."/>
    </xml>

    <!-- Outputs -->

    <xml name="table" tokens="name,file,label,columns" token_format="tabular">
        <data name="@NAME@" format="@FORMAT@" from_work_dir="out.@FILE@" label="${tool.name} on ${on_string}: @LABEL@">
            <yield/>
            <actions>
                <action name="column_names" type="metadata" default="@COLUMNS@"/>
            </actions>
        </data>
    </xml>

    <xml name="multiqc_files">
        <collection name="multiqc_files" type="list" label="${tool.name} on ${on_string}: for MultiQC">
            <discover_datasets pattern="out\.(?P&lt;designation&gt;.+_mqc\.json)" format="json"/>
            <filter>multiqc</filter>
        </collection>
    </xml>

    <xml name="rmats_tables">
        <collection name="rmats" type="list:list" label="${tool.name} on ${on_string}: rMATS tables">
            <discover_datasets directory="out.rmats" recurse="true" match_relative_path="true" pattern="(?P&lt;identifier_0&gt;[^/]+)/(?P&lt;identifier_1&gt;[^/.]+(?:\.MATS\.JCEC)?)(?:\.MATS\.JC)?\.txt" format="tabular"/>
            <yield/>
        </collection>
    </xml>

    <!-- Tests. The expected figures are those of truth.tsv and changes.tsv in the project's test-data. -->

    <xml name="test_graph">
        <param name="graph" value="genes.graph.json.gz" ftype="gz"/>
    </xml>

    <xml name="test_sample">
        <expand macro="test_graph"/>
        <param name="paths" value="group1_1.paths.tsv.gz" ftype="tabular.gz"/>
        <param name="fraglen" value="group1_1.fraglen.json" ftype="json"/>
    </xml>

    <xml name="test_six" tokens="name,kind,ftype">
        <param name="@NAME@" value="group1_1.@KIND@,group1_2.@KIND@,group1_3.@KIND@,group2_1.@KIND@,group2_2.@KIND@,group2_3.@KIND@" ftype="@FTYPE@"/>
    </xml>

    <xml name="test_cohort">
        <expand macro="test_graph"/>
        <expand macro="test_six" name="paths" kind="paths.tsv.gz" ftype="tabular.gz"/>
        <expand macro="test_six" name="fraglen" kind="fraglen.json" ftype="json"/>
    </xml>

    <xml name="test_reversed_contrast">
        <section name="compare">
            <repeat name="contrast">
                <param name="test" value="group1"/>
                <param name="reference" value="group2"/>
            </repeat>
        </section>
    </xml>

    <xml name="test_multiqc_file" tokens="kind">
        <output_collection name="multiqc_files" type="list">
            <element name="@KIND@_mqc.json" ftype="json">
                <assert_contents>
                    <has_text text="isopath_@KIND@"/>
                    <has_text text="group1_1"/>
                </assert_contents>
            </element>
        </output_collection>
    </xml>

    <xml name="test_rmats_tables">
        <output_collection name="rmats" type="list:list" count="1">
            <element name="group2_vs_group1">
                <element name="SE" ftype="tabular">
                    <assert_contents>
                        <has_line_matching expression="\d+\t&quot;skip2&quot;\t.*\t-0\.(2[5-9]|3|4[0-4])\d*\t\S+"/>
                    </assert_contents>
                </element>
            </element>
        </output_collection>
    </xml>

    <!-- Help -->

    <token name="@HELP_PSI@"><![CDATA[
PSI is a share of molecules, from 0 to 1. Columns that end in ``_low`` and ``_high`` bound its 95%
interval, and a missing value is ``NA``.
    ]]></token>

    <token name="@HELP_NAMES@"><![CDATA[
The sheet is a table with a header line. Its column ``sample`` must hold the names that the samples
got in **isopath count-exon-paths**: those of the BAMs in their collection, without ``.bam``.
    ]]></token>

    <xml name="citations">
        <citations>
            <yield/>
            <citation type="doi">10.1214/13-AOAS687</citation>
        </citations>
    </xml>

    <xml name="brie_citations">
        <expand macro="citations">
            <citation type="doi">10.1186/s13059-017-1248-5</citation>
        </expand>
    </xml>
</macros>
