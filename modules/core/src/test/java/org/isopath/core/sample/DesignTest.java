package org.isopath.core.sample;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DesignTest {
  private static final String SHEET =
      """
      sample,condition,subject,batch,sex,dose,site,age,kit
      s1,a,p,x,f,0,n,31,k
      s2,b,p,y,f,1,s,31,k
      s3,a,q,x,m,2,e,4O,k
      s4,b,q,y,m,0,n,40,k
      s5,a,r,x,f,1,s,52,k
      s6,b,r,y,f,7,e,52,k
      """;

  @TempDir Path folder;
  private SampleSheet sheet;

  @BeforeEach
  void readSheet() throws IOException {
    sheet = SampleSheet.read(Files.writeString(folder.resolve("samples.csv"), SHEET));
  }

  @Test
  void numbersAreContinuousAndWordsAreAFactor() {
    Design design = Design.of(sheet, terms("dose", "site"));
    assertThat(design.width()).isEqualTo(4);
    assertThat(IntStream.range(0, 6).mapToDouble(s -> design.value(s, 1)).sum())
        .isCloseTo(0, within(1e-12));
  }

  @Test
  void onlyTheLastColumnOfAFactorSeparatesItsLeadingLevels() {
    double[][] codes = Term.factor(sheet, "site", List.of("e", "n")).codes();
    assertThat(codes[2][0]).isEqualTo(codes[0][0]);
    assertThat(codes[0][1] - codes[2][1]).isCloseTo(Math.sqrt(2), within(1e-12));
    assertThat(codes[1][1]).isZero();
  }

  @Test
  void aConfoundedDesignNamesJustTheColumnsAtFault() {
    assertThatThrownBy(() -> Design.withSubjects(sheet, terms("batch", "dose", "condition")))
        .hasMessageContaining("the columns 'batch' and 'condition' are confounded");
    assertThatThrownBy(() -> Design.withSubjects(sheet, terms("sex", "condition")))
        .hasMessageContaining("the columns 'subject' and 'sex' are confounded");
  }

  @Test
  void samplesWithoutPartnersDetermineNoEffectOfCondition() {
    Design design = Design.withSubjects(sheet, terms("condition"));
    assertThat(Projection.unweighted(design, new int[] {0, 3, 4}).ownSquares(1)).isZero();
    assertThat(Projection.unweighted(design, new int[] {0, 1, 3, 4}).rank()).isEqualTo(4);
  }

  @Test
  void residualsAreWhatWeightedGroupMeansLeave() {
    Design design = Design.of(sheet, terms("condition"));
    Projection fit = new Projection(design, new int[] {0, 1, 2, 3}, new double[] {3, 1, 1, 1});
    assertThat(fit.residuals(new double[] {0, 5, 4, 7}))
        .containsExactly(new double[] {-1, -1, 3, 1}, within(1e-12));
  }

  @Test
  void faultsNameTheirRowOrColumn() throws IOException {
    assertThatThrownBy(() -> terms("age")).hasMessageContaining("line 4: sample 's3' has age '4O'");
    assertThatThrownBy(() -> terms("kit")).hasMessageContaining("'kit' has one value");
    assertThatThrownBy(() -> terms("lane")).hasMessageContaining("no column 'lane'");
    sheet = SampleSheet.read(Files.writeString(sheet.file(), SHEET + "s7,a,z\n"));
    assertThatThrownBy(() -> Design.withSubjects(sheet, terms("condition")))
        .hasMessageContaining("line 8: sample 's7' is the only one of subject 'z'");
  }

  private List<Term> terms(String... columns) {
    return Arrays.stream(columns).map(column -> Term.of(sheet, column)).toList();
  }
}
