<tool id="isopath_predict_effects" name="isopath predict-effects" version="@TOOL_VERSION@+galaxy@VERSION_SUFFIX@" profile="@PROFILE@" license="MIT">
    <description>predicts frameshifts, premature stops and NMD</description>
    <macros>
        <import>macros.xml</import>
    </macros>
    <expand macro="requirements" tool="predict-effects"/>
    <command detect_errors="exit_code"><![CDATA[
@SETUP@
#if $join
    $link('tables', $join) &&
#end if
#if $isoforms
    $link('isoforms', $isoforms) &&
#end if
predict-effects
    --graph '$graph'
    @FASTA@
    $optional_file('--domains', $domains)
    $optional_file('--introns', $introns)
    #if $join
        --join $linked('tables', $join)
    #end if
    #if $isoforms
        --isoforms $linked('isoforms', $isoforms)
    #end if
    $write_proteins
    $option('--mitochondrial-code', $mitochondrial_code)
    $any_genome
    @THREADS_AND_PREFIX@
    ]]></command>
    <inputs>
        <expand macro="graph"/>
        <expand macro="fasta" help="Without a genome, only what the annotated CDS can tell is given."/>
        <param argument="--domains" type="data" format="bed,tabular" optional="true" label="Protein domains" help="As BED, in the coordinates of the genome."/>
        <param argument="--introns" type="data" format="tabular" optional="true" label="Junctions of clusters" help="From isopath cluster-junctions with the same graph. They get effects too."/>
        <param argument="--join" type="data" format="tabular" multiple="true" optional="true" label="Tables of tests or outliers" help="Each is copied with the effects of its rows."/>
        <param argument="--isoforms" type="data" format="tabular" multiple="true" optional="true" label="Isoform shares" help="From isopath quantify, for each gene's share of NMD targets in each sample."/>
        <param argument="--write-proteins" type="boolean" truevalue="--write-proteins" falsevalue="" label="Also write the proteins" help="This needs a genome."/>
        <param argument="--mitochondrial-code" type="integer" min="1" max="5" optional="true" label="Mitochondrial genetic code" help="NCBI's number; by default the one that fits the annotated CDS."/>
        <param argument="--any-genome" type="boolean" truevalue="--any-genome" falsevalue="" label="Accept a genome that does not seem to fit the annotation"/>
    </inputs>
    <outputs>
        <expand macro="table" name="transcripts" file="transcript-effects.tsv" label="transcripts"
                columns="transcript_id,coding,nmd,gene_id,gene_name,orf_source,start_codon,stop_codon,protein_length,stop_to_last_junction,novel,flags,locus"/>
        <expand macro="table" name="effects" file="effects.tsv" label="effects"
                columns="module_id,isoform_id,gene_id,gene_name,host_transcript,compared_with,effects,region,frame,length_change,amino_acids_gained,amino_acids_lost,premature_stop,nmd,nmd_switch,micro_exon,splice_sites,domains,start_codon,stop_codon,locus"/>
        <expand macro="table" name="unproductive" file="unproductive.tsv" label="unproductive shares"
                columns="sample,gene_id,gene_name,fragments,unproductive_share,unknown_share,locus">
            <filter>isoforms</filter>
        </expand>
        <collection name="joined" type="list" label="${tool.name} on ${on_string}: tables with effects">
            <discover_datasets pattern="(?P&lt;designation&gt;.+)" directory="out.joined" format="tabular"/>
            <filter>join</filter>
        </collection>
        <data name="proteins" format="fasta" from_work_dir="out.proteins.fa" label="${tool.name} on ${on_string}: proteins">
            <filter>write_proteins</filter>
        </data>
    </outputs>
    <tests>
        <!-- The exon of skip1 has 120 bases, between introns that run from GT to AG. -->
        <test expect_num_outputs="4">
            <expand macro="test_graph"/>
            <param name="fasta" value="genome.fa" ftype="fasta"/>
            <param name="join" value="groups.rmatsiso.tsv" ftype="tabular"/>
            <param name="isoforms" value="group1_1.isoforms.tsv" ftype="tabular"/>
            <output name="transcripts" ftype="tabular">
                <assert_contents>
                    <has_n_lines n="23"/>
                </assert_contents>
            </output>
            <output name="unproductive" ftype="tabular">
                <assert_contents>
                    <!-- No gene of this graph codes, so there is only the header. -->
                    <has_n_lines n="1"/>
                </assert_contents>
            </output>
            <output name="effects" ftype="tabular">
                <assert_contents>
                    <has_line_matching expression="skip1;SE:\S+\tinclusion\t.*\t120\t.*\tGT-AG,GT-AG\t.*"/>
                </assert_contents>
            </output>
            <output_collection name="joined" type="list" count="1">
                <element name="groups.rmatsiso.tsv" ftype="tabular">
                    <assert_contents>
                        <has_line_matching expression="module_id\t.*\teffects\tnmd\tdomains"/>
                    </assert_contents>
                </element>
            </output_collection>
        </test>
        <!-- The coding region of skip1.1 has 49 codons. -->
        <test expect_num_outputs="3">
            <param name="graph" value="coding.graph.json.gz" ftype="gz"/>
            <param name="built_in_genome" value="simulated"/>
            <param name="write_proteins" value="true"/>
            <output name="proteins" ftype="fasta">
                <assert_contents>
                    <has_text_matching expression="&gt;skip1\.1.*\nM([A-Z]\n?){48}(?![A-Z])"/>
                </assert_contents>
            </output>
        </test>
    </tests>
    <help><![CDATA[
**What it does**

Finds the open reading frame of each transcript, and whether it is a target of nonsense-mediated
decay (NMD). For each event and each isoform of a module it then tells whether the change lies in the
CDS or a UTR, keeps or shifts the frame, brings a premature stop or NMD, and which domains it touches.

These are predictions from sequence. A stop codon more than 50 bases before the last junction counts
as a sign of NMD.
    ]]></help>
    <expand macro="citations"/>
</tool>
