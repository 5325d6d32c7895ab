package org.isopath.tools.briefit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isopath.core.Numbers;
import org.isopath.core.io.Output;
import org.isopath.core.table.Column;
import org.isopath.core.table.Table;
import org.isopath.graph.Event;
import org.isopath.model.CellEvidence;

/**
 * The folder {@code P.matrix}: sparse matrices of events by cells in the Matrix Market format, with
 * a table for each axis. Imputed values are not in them.
 */
final class MatrixFolder {
  static final String KIND = "matrix";

  /** A column of the matrices. */
  record CellRow(
      @Column("The cell.") String cell,
      @Column("The events of which it has fragments.") int events,
      @Column("Its fragments, summed over events.") double fragments) {
    static final Table<CellRow> TABLE = Table.of("matrix/cells.tsv", CellRow.class);
  }

  /** A row of the matrices. */
  record EventRow(
      @Column("The event.") String eventId,
      @Column("SE, A5, A3, MX, RI, AF or AL.") Event.Type type,
      @Column("The gene.") String geneId,
      @Column("The gene's symbol, or its id if it has none.") String geneName,
      @Column("The cells that have fragments of it.") int cells) {
    static final Table<EventRow> TABLE = Table.of("matrix/events.tsv", EventRow.class);
  }

  /** The value of an entry of {@link EventCells}. */
  private interface Layer {
    double at(int event, int entry);
  }

  private final Experiment experiment;
  private final Output folder;

  private MatrixFolder(Experiment experiment, Output folder) {
    this.experiment = experiment;
    this.folder = folder;
  }

  static void write(Output folder, Experiment experiment, Estimates estimates) {
    MatrixFolder writer = new MatrixFolder(experiment, folder);
    writer.writeMatrix("psi", estimates::psi);
    writer.writeCounts("fragments", CellEvidence::fragments);
    writer.writeCounts("inclusion", CellEvidence::inclusion);
    writer.writeCounts("skipping", CellEvidence::skipping);
    // Seurat reads these two with read.table.
    CellRow.TABLE.writeForReadTable(folder.resolve("cells.tsv"), writer.cellRows());
    EventRow.TABLE.writeForReadTable(folder.resolve("events.tsv"), writer.eventRows());
  }

  private void writeCounts(String name, ToDoubleFunction<CellEvidence> count) {
    writeMatrix(
        name,
        (event, entry) -> count.applyAsDouble(experiment.evidence().get(event).evidence(entry)));
  }

  private void writeMatrix(String name, Layer layer) {
    int events = experiment.events().size();
    long size = IntStream.range(0, events).mapToLong(event -> stored(layer, event).count()).sum();
    String header =
        "%%%%MatrixMarket matrix coordinate real general\n%s %s %s\n"
            .formatted(events, experiment.cells().size(), size);
    folder
        .resolve(name + ".mtx.gz")
        .write(
            out -> {
              out.write(header.getBytes(UTF_8));
              for (int event = 0; event < events; event++) {
                out.write(lines(layer, event).getBytes(UTF_8));
              }
            });
  }

  private String lines(Layer layer, int event) {
    EventCells cells = experiment.evidence().get(event);
    StringBuilder text = new StringBuilder();
    for (int entry : stored(layer, event).toArray()) {
      text.append(event + 1).append(' ').append(cells.cell(entry) + 1).append(' ');
      Numbers.append(text, layer.at(event, entry)).append('\n');
    }
    return text.toString();
  }

  private IntStream stored(Layer layer, int event) {
    return IntStream.range(0, experiment.evidence().get(event).size())
        .filter(entry -> layer.at(event, entry) > 0);
  }

  private List<CellRow> cellRows() {
    int[] events = new int[experiment.cells().size()];
    double[] fragments = new double[events.length];
    for (EventCells cells : experiment.evidence()) {
      for (int entry = 0; entry < cells.size(); entry++) {
        events[cells.cell(entry)]++;
        fragments[cells.cell(entry)] += cells.evidence(entry).fragments();
      }
    }
    return IntStream.range(0, events.length)
        .mapToObj(cell -> new CellRow(experiment.cells().get(cell), events[cell], fragments[cell]))
        .toList();
  }

  private List<EventRow> eventRows() {
    List<EventRow> rows = new ArrayList<>();
    for (Event event : experiment.events()) {
      int cells = experiment.evidence().get(rows.size()).size();
      rows.add(
          new EventRow(event.id(), event.type(), event.gene().id(), event.gene().name(), cells));
    }
    return rows;
  }
}
