package org.ilpt.reports.internal.parts;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ilpt.reports.SyntheticFolder;
import org.ilpt.reports.internal.figures.HeatMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the heat maps show. */
class GridTest {
    private static final String HEADER = "set,label,entry,point,winner";

    @TempDir
    Path path;

    @Test
    void eachPointHasItsPlaceAndState() throws IOException {
        SyntheticFolder folder = new SyntheticFolder(path)
                .each("p", 100, 100)
                .each("q", 110, 110)
                .each("r", 50, NaN)
                .missing("t", "i0")
                .file(
                        "grid.csv",
                        HEADER,
                        "s,p,SA,x=1 y=0.1:0.2,true",
                        "s,r,SA,x=2 y=0.1:0.2,false",
                        "s,q,SA,x=1 y=1:2,false",
                        "s,t,SA,x=2 y=1:2,false")
                .published("s,p,120,20,,", "s,q,80,20,,", "s,r,infeasible,20,,", "s,t,1,20,,false");
        List<HeatMap> maps = maps(folder).get(0);
        assertThat(maps.get(0).rows()).isEqualTo(new HeatMap.Axis("x", List.of("1", "2")));
        assertThat(maps.get(0).columns()).isEqualTo(new HeatMap.Axis("y", List.of("0.1:0.2", "1:2")));
        assertThat(maps.get(0).tiles())
                .containsExactly(
                        value("100.00", 0, true),
                        value("110.00", 10, false),
                        HeatMap.Tile.infeasible("1/2 solved"),
                        HeatMap.Tile.missing("missing"));
        assertThat(maps.get(1).tiles())
                .containsExactly(
                        value("120", 50, false),
                        value("80", 0, true),
                        HeatMap.Tile.infeasible("infeasible"),
                        HeatMap.Tile.missing("(1)"));
        assertThat(folder.show("heatmap").printed()).contains("SA on s x=1 y=0.1:0.2 100.00 x=1 y=1:2 80");
    }

    @Test
    void oneAxisIsAStripAndAThirdMakesFacetsOnOneScale() throws IOException {
        List<List<HeatMap>> maps = maps(new SyntheticFolder(path)
                .each("p", 100)
                .each("q", 200)
                .file("grid.csv", HEADER, "s,p,A,x=1,", "s,q,A,x=2,", "s,p,B,x=1 y=1 z=1,", "s,q,B,x=1 y=1 z=2,"));
        assertThat(maps.stream().flatMap(List::stream).map(HeatMap::title))
                .containsExactly("A on s", "B on s, z=1", "B on s, z=2");
        assertThat(maps.get(0).get(0).columns().values()).containsExactly("1", "2");
        assertThat(maps.get(2).get(0).tiles()).containsExactly(value("200.00", 100, false));
    }

    private static HeatMap.Tile value(String text, double excess, boolean boxed) {
        return new HeatMap.Tile(HeatMap.State.VALUE, text, excess, boxed);
    }

    private static List<List<HeatMap>> maps(SyntheticFolder folder) throws IOException {
        return HeatMaps.of(folder.read(), folder.sets()).stream()
                .flatMap(grid -> grid.maps().stream())
                .toList();
    }
}
