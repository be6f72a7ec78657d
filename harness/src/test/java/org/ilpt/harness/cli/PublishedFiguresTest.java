package org.ilpt.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ilpt.harness.cli.Call.ilpt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In these cases a slash ends a line, and a tilde is a tab. */
class PublishedFiguresTest {
    @TempDir
    Path folder;

    Call run(String lines) throws IOException {
        Files.writeString(
                folder.resolve("theirs.csv"), lines.replace("/", "\r\n").replace('~', '\t'));
        Path file = Files.writeString(
                folder.resolve("e.yaml"),
                "sets: [mis-40]\nreport: {published: theirs.csv}\nscales: {quick: {instances: 1}}");
        return ilpt("run", file, "--out", folder.resolve("out"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set,label,objective,time_limit,note/s,=A,-1217.50,2,"1,5"/s,B,infeasible,,       | false
            SET, Label, Objective, Time Limit, Note/ /s,=A,-1217.50,2,"1,5"/,,,,/s,B,Infeasible,, | false
            set~label~objective~time_limit~note/s~=A~-1217.50~2~1,5/s~B~infeasible~~         | false
            sep=;/set;label;objective;time_limit;note/s;=A;-1217.50;2;1,5/s;B;infeasible;;   | false
            set;label;objective;time_limit;note/s;=A;-1217,50;2;1,5/s;B;infeasible;;/;;;;    | true
            Table 3, page 7//set;label;objective;time_limit;note/s;=A;-1217.50;2;1,5/s;B;infeasible;N.A.; | false
            set,source,label,objective,time_limit,note/s,x,=A,-1217.50,2,"1,5"/s,y,B,infeasible,-, | false
            """)
    void everyDialectIsStoredInOneForm(String lines, boolean warned) throws IOException {
        Call run = run(lines);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err().contains("read as decimal commas")).isEqualTo(warned);
        assertThat(Files.readAllLines(folder.resolve("out/published.csv")))
                .filteredOn(line -> !line.isEmpty())
                .containsExactly("set,label,objective,time_limit,note", "s,'=A,-1217.50,2,\"1,5\"", "s,B,infeasible,,");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            set,label,objective//s,sa,best      | :3: objective is
            set,label,objectiv/s,sa,1           | :1: the column 'objectiv' is none of
            set,label,note,Note/s,sa,a,b        | :1: the column 'note' is there twice
            set,objective/s,1                   | :1: there is no column 'label'
            set,label,objective/s,sa,1/s,sa,2   | :3: an earlier row
            set,label,objective/s,"sa,1         | : it is not CSV
            set,label,objective/s,sa,1,5        | :2: the row has 4 values, not 3, as with a decimal comma
            set,label,objective/s,sa,"1,5"      | :2: objective is '1,5', which needs a decimal point
            set;label;objective/s;a;1.5/s;b;1,5 | :3: objective is '1,5', which needs a decimal point
            set;label;objective/s;sa;-65.438    | : the point in '-65.438' may mark decimals or thousands
            """)
    void aMistakeIsRefusedBeforeAnythingRuns(String lines, String fault) throws IOException {
        run(lines).assertRefused("theirs.csv" + fault);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
