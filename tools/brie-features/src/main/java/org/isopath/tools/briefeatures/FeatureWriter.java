package org.isopath.tools.briefeatures;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isopath.core.Numbers;
import org.isopath.core.io.Output;
import org.isopath.core.table.Cells;
import org.jspecify.annotations.Nullable;

/** Writes {@code P.features.tsv.gz}: lengths, splice sites, conservation if any, and k-mers. */
final class FeatureWriter {
  static final String KIND = "features.tsv.gz";

  private static final List<String> LENGTHS =
      List.of(
          "log_length_C1",
          "log_length_I1",
          "log_length_A",
          "log_length_I2",
          "log_length_C2",
          "length_ratio_A_I1",
          "length_ratio_A_I2",
          "length_ratio_I1_I2");

  private final Map<SpliceSite, WeightMatrix> matrices = new EnumMap<>(SpliceSite.class);
  private final @Nullable Conservation conservation;

  /** Learns the motif of each splice site from {@code events}. */
  FeatureWriter(List<ExonSequence> events, @Nullable Conservation conservation) {
    this.conservation = conservation;
    for (SpliceSite site : SpliceSite.values()) {
      matrices.put(
          site, new WeightMatrix(events.stream().map(event -> event.motif(site)).toList()));
    }
  }

  List<String> names() {
    List<String> names = new ArrayList<>(LENGTHS);
    matrices.keySet().forEach(site -> names.add("strength_" + site));
    if (conservation != null) {
      Arrays.stream(Region.values()).forEach(region -> names.add("conservation_" + region));
    }
    for (Region region : Region.values()) {
      Kmers.words(region.longestWord()).forEach(word -> names.add(region + "_" + word));
    }
    return names;
  }

  void write(Output output, List<ExonSequence> events) {
    output.write(
        out -> {
          out.write(("event_id\t" + String.join("\t", names()) + "\n").getBytes(UTF_8));
          for (ExonSequence event : events) {
            StringBuilder row = Cells.appendText(new StringBuilder(), event.triplet().event().id());
            values(event).forEachOrdered(value -> Numbers.append(row.append('\t'), value));
            out.write(row.append('\n').toString().getBytes(UTF_8));
          }
        });
  }

  private DoubleStream values(ExonSequence event) {
    return Stream.of(
            lengths(event.triplet()),
            matrices.entrySet().stream()
                .mapToDouble(site -> site.getValue().score(event.motif(site.getKey()))),
            conservation == null ? DoubleStream.empty() : conservation.scores(event.triplet()),
            Arrays.stream(event.kmers()))
        .flatMapToDouble(Function.identity());
  }

  private static DoubleStream lengths(Triplet triplet) {
    double[] logs = triplet.parts().stream().mapToDouble(part -> Math.log(part.length())).toArray();
    return DoubleStream.concat(
        Arrays.stream(logs),
        DoubleStream.of(
            ratio(logs[Triplet.A], logs[Triplet.I1]),
            ratio(logs[Triplet.A], logs[Triplet.I2]),
            ratio(logs[Triplet.I1], logs[Triplet.I2])));
  }

  /** Missing for an intron of one base, whose log length is 0. */
  private static double ratio(double above, double below) {
    return below > 0 ? above / below : Double.NaN;
  }
}
