package org.gammatoys.runner.report;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gammatoys.runner.plot.Curves;
import org.gammatoys.runner.plot.Dot;
import org.gammatoys.runner.plot.Titles;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.StudyPoint;

/** What was found at the points of a scan that differ in one key alone. */
record ScanLine<T>(String key, List<T> items, Function<T, StudyPoint> point) {
    /** One for each key with several values, and each combination of the other keys. */
    static <T> List<ScanLine<T>> through(List<T> nominal, Function<T, StudyPoint> point) {
        return point.apply(nominal.get(0)).scanned().keySet().stream()
                .flatMap(key -> nominal.stream()
                        .collect(Collectors.groupingBy(
                                item -> others(point.apply(item), key), LinkedHashMap::new, Collectors.toList()))
                        .values()
                        .stream()
                        .filter(line -> line.size() > 1)
                        .map(line -> new ScanLine<>(key, line, point)))
                .toList();
    }

    StudyPoint first() {
        return point.apply(items.get(0));
    }

    /** The key, in a physicist's words. */
    String quantity() {
        return PointLabels.quantity(key, first());
    }

    /** The other keys' values, after " at "; or nothing. */
    String held() {
        String others = others(first(), key);
        return others.isEmpty() ? "" : " at " + others;
    }

    /** An empty plot against the key. */
    Curves curves(String title, String y) {
        String axis = PointLabels.axis(key, first());
        Curves curves = new Curves(new Titles(title, axis, y));
        return axis.endsWith("[°]") ? curves.linear() : curves;
    }

    List<Dot> dots(Function<T, WithError> figure) {
        return items.stream()
                .map(item -> new Dot(
                        requireNonNull(point.apply(item).scanned().get(key)),
                        figure.apply(item).value(),
                        figure.apply(item).error()))
                .toList();
    }

    private static String others(StudyPoint point, String key) {
        return PointLabels.values(point, other -> !other.equals(key));
    }
}
