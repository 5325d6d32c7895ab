<?xml version="1.0"?>
<toolbox tool_path="${tool_conf_dir}">
    <section id="isopath" name="Alternative splicing (isopath)">
        <label id="isopath_counting" text="From reads to counts"/>
        <tool file="check_samples.xml"/>
        <tool file="build_splice_graph.xml"/>
        <tool file="count_exon_paths.xml"/>
        <tool file="estimate_fraglen.xml"/>
        <tool file="cluster_junctions.xml"/>
        <label id="isopath_samples" text="Isoforms and events"/>
        <tool file="quantify.xml"/>
        <tool file="estimate_psi.xml"/>
        <tool file="merge_samples.xml"/>
        <label id="isopath_cohorts" text="Groups, pairs and time"/>
        <tool file="test_rmatsiso.xml"/>
        <tool file="test_pairadise.xml"/>
        <tool file="dice_fit.xml"/>
        <tool file="find_outliers.xml"/>
        <tool file="export_qtl.xml"/>
        <label id="isopath_cells" text="Single cells"/>
        <tool file="brie_features.xml"/>
        <tool file="brie_fit.xml"/>
        <tool file="brie_diff.xml"/>
        <label id="isopath_report" text="Report"/>
        <tool file="predict_effects.xml"/>
        <tool file="splice_report.xml"/>
        <label id="isopath_planning" text="Planning"/>
        <tool file="plan_depth.xml"/>
        <tool file="simulate_reads.xml"/>
    </section>
</toolbox>
