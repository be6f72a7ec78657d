package org.ilpt.reports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.ilpt.reports.format.Results;
import org.ilpt.reports.internal.parts.ExperimentReport;
import org.ilpt.reports.internal.stats.SetResults;
import org.ilpt.reports.internal.stats.Traces;
import org.ilpt.reports.internal.tables.TerminalTable;

/** Writes a results folder by hand, from the format's documentation. */
public final class SyntheticFolder {
    private static final String PLAN = "key,set,instance,label,method,settings,seed,threads,time_limit,step_limit";

    private final Path path;
    private final List<String> plan = new ArrayList<>(List.of(PLAN));
    private final List<String> runs =
            new ArrayList<>(List.of(PLAN + ",sense,status,objective,steps,seconds,acceptance_rate,swap_rates"));
    private final Map<String, String> traces = new HashMap<>();
    private final Map<String, String> files = new HashMap<>();
    private String manifest = "";
    private String set = "s";
    private String sense = "min";
    private String budget = "1,10,";
    private String method = "";
    private String prefix = "i";
    private String settings = "tau=1";
    private String work = "1000,10,0.5,";

    public SyntheticFolder(Path path) {
        this.path = path;
    }

    /** Sets the set of the runs that follow. */
    public SyntheticFolder set(String name, String modelSense) {
        set = name;
        sense = modelSense;
        return this;
    }

    /** Sets the columns threads, time_limit and step_limit of the runs that follow. */
    public SyntheticFolder budget(String columns) {
        budget = columns;
        return this;
    }

    /** Sets the method of the runs that follow. At first, each label is its own method. */
    public SyntheticFolder method(String name) {
        method = name;
        return this;
    }

    /** Sets the settings of the runs that follow. */
    public SyntheticFolder settings(String pairs) {
        settings = pairs;
        return this;
    }

    /** Sets the columns steps, seconds, acceptance_rate and swap_rates of the runs that follow. */
    public SyntheticFolder work(String columns) {
        work = columns;
        return this;
    }

    /** Adds a last column, with one value for all the runs so far. */
    public SyntheticFolder column(String name, String value) {
        for (int k = 0; k < runs.size(); k++) {
            runs.set(k, runs.get(k) + "," + (k == 0 ? name : value));
        }
        return this;
    }

    /** Makes {@link #each} name its instances as generated ones, which never count as differing in scale. */
    public SyntheticFolder generated() {
        prefix = "test-";
        return this;
    }

    /** Adds a key and its value, as JSON in which ' stands for a quote. */
    public SyntheticFolder manifest(String member) {
        manifest += ", " + member.replace('\'', '"');
        return this;
    }

    public SyntheticFolder show(String word) {
        return manifest("'show': ['" + word + "']");
    }

    public SyntheticFolder file(String name, String... lines) {
        files.put(name, String.join("\n", lines) + "\n");
        return this;
    }

    /** Adds published rows of the columns set, label, objective, instances, settings and comparable. */
    public SyntheticFolder published(String... rows) {
        return file("published.csv", "set,label,objective,instances,settings,comparable", String.join("\n", rows));
    }

    /** Adds a run for each objective, on the instances i0, i1 and so on. NaN stands for no solution. */
    public SyntheticFolder each(String label, double... objectives) {
        for (int i = 0; i < objectives.length; i++) {
            if (Double.isNaN(objectives[i])) {
                unsolved(label, prefix + i);
            } else {
                solved(label, prefix + i, objectives[i]);
            }
        }
        return this;
    }

    public SyntheticFolder solved(String label, String instance, double objective) {
        return traced(label, instance, 1, objective);
    }

    /** Adds a run from its incumbents, as pairs of seconds and objective. It does 100 steps a second. */
    public SyntheticFolder traced(String label, String instance, double... pairs) {
        StringBuilder trace = new StringBuilder("seconds,step,objective\n");
        for (int i = 0; i < pairs.length; i += 2) {
            trace.append(pairs[i])
                    .append(",")
                    .append((long) (100 * pairs[i]))
                    .append(",")
                    .append(pairs[i + 1])
                    .append('\n');
        }
        traces.put("k" + plan.size(), trace.toString());
        return finished(label, instance, "feasible," + pairs[pairs.length - 1]);
    }

    public SyntheticFolder unsolved(String label, String instance) {
        return finished(label, instance, "unknown,");
    }

    /** Adds a run that claims a proof: of optimality at an objective, or of infeasibility for NaN. */
    public SyntheticFolder proved(String label, String instance, double objective) {
        if (Double.isNaN(objective)) {
            return finished(label, instance, "infeasible,");
        }
        solved(label, instance, objective);
        runs.add(runs.remove(runs.size() - 1).replace(",feasible,", ",optimal,"));
        return this;
    }

    public SyntheticFolder failed(String label, String instance, String kind) {
        files.merge("failures.csv", "key,cause,kind\n", (old, header) -> old);
        files.merge("failures.csv", "k" + plan.size() + ",it cannot," + kind + "\n", String::concat);
        return missing(label, instance);
    }

    /** Lists the runs of one instance again under another set and name, as the plan of a copied model does. */
    public SyntheticFolder copy(String instance, String toSet, String asInstance) {
        String place = "," + quoted(set) + "," + instance + ",";
        plan.addAll(plan.stream()
                .filter(row -> row.contains(place))
                .map(row -> row.replace(place, "," + quoted(toSet) + "," + asInstance + ","))
                .toList());
        return this;
    }

    public SyntheticFolder missing(String label, String instance) {
        plan.add(String.join(
                ",",
                "k" + plan.size(),
                quoted(set),
                instance,
                quoted(label),
                quoted(method.isEmpty() ? label : method),
                settings.contains(",") ? quoted(settings) : settings,
                Integer.toString(plan.size()),
                budget));
        return this;
    }

    public Path write() throws IOException {
        Files.createDirectories(path.resolve("traces"));
        Files.writeString(path.resolve("manifest.json"), """
                {"format_version": 1, "experiment": "e", "title": "A <b> & c", "scale": "smoke", "commit": "abc123",
                 "jdk": "17", "cpu": "Some CPU", "cores": 2, "solvers": {"scip": "10.0"}%s}
                """.formatted(manifest));
        for (Map.Entry<String, String> file : files.entrySet()) {
            Files.createDirectories(path.resolve(file.getKey()).getParent());
            Files.writeString(path.resolve(file.getKey()), file.getValue());
        }
        Files.write(path.resolve("plan.csv"), plan);
        Files.write(path.resolve("runs.csv"), runs);
        for (Map.Entry<String, String> trace : traces.entrySet()) {
            String name = "traces/" + trace.getKey() + ".csv";
            Files.writeString(path.resolve(name), files.getOrDefault(name, trace.getValue()));
        }
        return path;
    }

    public List<SetResults> sets() throws IOException {
        Results results = read();
        return SetResults.of(results, new Traces(results));
    }

    public Results read() throws IOException {
        return Results.read(write());
    }

    /** Returns every table of the report with its notes, and the notices, with each run of white space as one space. */
    public String printed() throws IOException {
        ExperimentReport experiment = ExperimentReport.of(read(), List.of());
        return Stream.concat(
                        experiment.parts().stream()
                                .flatMap(part -> part.tables().stream())
                                .map(TerminalTable::render),
                        experiment.notices().stream())
                .collect(joining(" "))
                .replaceAll("\\s+", " ");
    }

    /** Returns who won, what reproduced and the verdicts. */
    public String answers() throws IOException {
        return ExperimentReport.of(read(), List.of()).answers().stream()
                .map(finding -> finding.plain())
                .collect(joining(" "));
    }

    /** Writes the report, and returns the rows of one of its CSV files. */
    public List<CSVRecord> csv(String name) throws IOException {
        Path file = Report.write(write()).page().resolveSibling(name);
        return CSVParser.parse(
                        Files.readString(file),
                        CSVFormat.RFC4180.builder().setHeader().get())
                .getRecords();
    }

    /** Replaces text in a file, and fails if it is not there. */
    public static void edit(Path file, String from, String to) throws IOException {
        assertThat(Files.readString(file)).contains(from);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private SyntheticFolder finished(String label, String instance, String result) {
        missing(label, instance);
        runs.add(String.join(",", plan.get(plan.size() - 1), sense, result, work));
        return this;
    }

    private static String quoted(String text) {
        return '"' + (text.matches("(?s)[=+@'-].*") ? "'" : "") + text.replace("\"", "\"\"") + '"';
    }
}
