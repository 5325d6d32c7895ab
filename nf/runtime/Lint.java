import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import nextflow.config.control.ConfigParser;
import nextflow.script.control.ScriptParser;
import org.codehaus.groovy.control.ErrorCollector;
import org.codehaus.groovy.control.SourceUnit;

/**
 * Does the work of {@code nextflow lint}, which the jars of Maven Central lack: reads each script
 * and configuration under a folder with the strict parser, and fails on any error or warning.
 */
final class Lint {
  /** The parser deprecates this section, which nf-core requires of every module. */
  private static final String ACCEPTED = "Process `when` section";

  public static void main(String[] args) throws IOException {
    List<SourceUnit> units = analyse(Path.of(args[0]).toRealPath());
    List<String> findings = units.stream().flatMap(Lint::findings).toList();
    findings.forEach(System.out::println);
    System.out.println(units.size() + " files, " + findings.size() + " findings");
    System.exit(findings.isEmpty() && !units.isEmpty() ? 0 : 1);
  }

  private static List<SourceUnit> analyse(Path folder) throws IOException {
    ScriptParser scripts = new ScriptParser();
    ConfigParser configs = new ConfigParser();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted().toList()) {
        if (file.toString().endsWith(".nf")) {
          scripts.parse(file.toFile());
        } else if (file.toString().endsWith(".config")) {
          configs.parse(file.toFile());
        }
      }
    }
    scripts.analyze();
    configs.analyze();
    List<SourceUnit> units = new ArrayList<>(scripts.compiler().getSources().values());
    units.addAll(configs.compiler().getSources().values());
    return units;
  }

  private static Stream<String> findings(SourceUnit unit) {
    ErrorCollector found = unit.getErrorCollector();
    List<String> messages = new ArrayList<>();
    for (int i = 0; i < found.getErrorCount(); i++) {
      messages.add(found.getException(i).getMessage());
    }
    for (int i = 0; i < found.getWarningCount(); i++) {
      messages.add(found.getWarning(i).getMessage());
    }
    return messages.stream()
        .filter(message -> !message.startsWith(ACCEPTED))
        .map(message -> unit.getName() + ": " + message);
  }
}
