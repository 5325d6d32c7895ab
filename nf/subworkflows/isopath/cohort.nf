// Turns a channel of [meta, file, ...] per sample into one [[id: id], files, ...] for all of them.
// The samples are sorted, so that a resumed run finds the same task.
def gather(samples, id) {
    return samples
        .toSortedList { a, b -> a[0].id <=> b[0].id }
        .filter { rows -> !rows.isEmpty() }
        .map { rows -> [[id: id]] + rows.transpose().tail() }
}

// The items of a channel if the plan of check-samples allows an analysis, and otherwise none.
def onlyIf(samples, plan, analysis) {
    return samples
        .combine(plan.map { checked -> checked[analysis] })
        .filter { row -> row.last() }
        .map { row -> row.init() }
}
