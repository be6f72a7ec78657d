package org.ilpt.reports.internal.plots;

import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each label of some panels a style that no other has. */
final class LineStyles {
    private LineStyles() {}

    /** Returns the styles of all the panels, if they have so few labels that one legend can serve them. */
    static Optional<Map<String, LineStyle>> sharedBy(List<Panel> panels) {
        Map<String, String> methods = methodsByLabel(panels);
        return methods.size() <= Panel.MOST_LINES ? Optional.of(of(methods)) : Optional.empty();
    }

    static Map<String, LineStyle> of(Panel panel) {
        return of(methodsByLabel(List.of(panel)));
    }

    /**
     * Labels that share a method take shades of its colour. Where there are too many for that, or no other method to
     * tell them from, they take the colours and dashes that no method here has.
     */
    private static Map<String, LineStyle> of(Map<String, String> methods) {
        Set<List<Object>> taken = methods.values().stream()
                .map(LineStyle::of)
                .map(LineStyles::line)
                .collect(Collectors.toSet());
        Iterator<LineStyle> spare = LineStyle.all().stream()
                .filter(style -> !taken.contains(line(style)))
                .iterator();
        Map<String, Integer> seen = new HashMap<>();
        Map<String, LineStyle> styles = new LinkedHashMap<>();
        methods.forEach((label, method) -> {
            int variant = seen.merge(method, 1, Integer::sum) - 1;
            int labels = Collections.frequency(methods.values(), method);
            boolean shaded = labels <= LineStyle.VARIANTS && labels < methods.size();
            styles.put(label, variant == 0 || shaded ? LineStyle.of(method).variant(variant) : spare.next());
        });
        return styles;
    }

    private static List<Object> line(LineStyle style) {
        return List.of(style.rgb(), style.dashes());
    }

    private static Map<String, String> methodsByLabel(List<Panel> panels) {
        Map<String, String> methods = new LinkedHashMap<>();
        panels.forEach(panel -> panel.curves()
                .forEach(curve ->
                        methods.putIfAbsent(curve.cell().label(), curve.cell().method())));
        return methods;
    }
}
