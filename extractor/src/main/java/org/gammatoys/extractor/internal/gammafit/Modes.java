package org.gammatoys.extractor.internal.gammafit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.gammatoys.extractor.Analysis;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Estimate;
import org.gammatoys.extractor.internal.problem.FitFailure;
import org.gammatoys.extractor.internal.problem.FitProblem;
import org.gammatoys.extractor.internal.problem.Mode;
import org.gammatoys.extractor.internal.problem.Solution;

/** The modes of a fit, each with the box that it is sought in. The first one's box also bounds gamma. */
public record Modes(List<Mode> all, List<Bounds> boxes) {
    /**
     * The names of those of a study's modes that one fit takes, with what follows the names of each one's results there. It is a
     * list so that it can reach {@code JointFit.of} and {@code YieldFit.of}, which give any other list's first mode the plain names.
     */
    public static final class OfStudy extends AbstractList<String> {
        private final List<String> names;
        private final UnaryOperator<String> resultSuffix;

        public OfStudy(List<String> names, UnaryOperator<String> resultSuffix) {
            this.names = names;
            this.resultSuffix = resultSuffix;
        }

        @Override
        public String get(int index) {
            return names.get(index);
        }

        @Override
        public int size() {
            return names.size();
        }
    }

    public static Modes of(List<String> names) {
        if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
            throw new IllegalArgumentException("a fit needs a mode, and each only once, not " + names);
        }
        UnaryOperator<String> suffix = name -> name.equals(names.get(0)) ? "" : "." + name;
        UnaryOperator<String> resultSuffix = names instanceof OfStudy study ? study.resultSuffix : suffix;
        return new Modes(
                names.stream()
                        .map(name -> new Mode(name, suffix.apply(name), resultSuffix.apply(name)))
                        .toList(),
                Collections.nCopies(names.size(), Bounds.WIDE));
    }

    static Modes only(Mode mode, Bounds bounds) {
        return new Modes(List.of(mode), List.of(bounds));
    }

    public Modes withBounds(String name, Bounds bounds) {
        List<Bounds> changed = new ArrayList<>(boxes);
        changed.set(all.indexOf(named(name)), bounds);
        return new Modes(all, List.copyOf(changed));
    }

    public Mode named(String name) {
        return all.stream()
                .filter(mode -> mode.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("the fit has no mode " + name));
    }

    Modes unbounded() {
        return new Modes(all, Collections.nCopies(all.size(), Bounds.WIDE));
    }

    Mode first() {
        return all.get(0);
    }

    Bounds box(Mode mode) {
        return boxes.get(all.indexOf(mode));
    }

    /** Data that cannot be fitted give a failed estimate. */
    public Estimate estimate(Supplier<FitProblem> problem) {
        try {
            return first().named(new GammaFit(problem.get(), this).estimate());
        } catch (FitFailure e) {
            return e.estimate();
        }
    }

    public Analysis analyse(Supplier<FitProblem> problem) {
        return analyse(problem, true, solution -> {});
    }

    /** The listener hears of the minimum, unless the fit fails. */
    public Analysis analyse(Supplier<FitProblem> problem, boolean withMap, Consumer<Solution> listener) {
        try {
            GammaFit fit = new GammaFit(problem.get(), this);
            listener.accept(fit.polar().solution(fit.minimum()));
            return first().named(new MinimumDiagnostics(fit).analysis(withMap));
        } catch (FitFailure e) {
            return Analysis.failed(e.estimate());
        }
    }
}
