package org.gammatoys.runner.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.input.Location;
import org.gammatoys.kinematics.Interval;
import org.gammatoys.mass.internal.MassModel;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.EstimatorEntry;
import org.gammatoys.runner.study.StudyModes;

/** What is wrong with a user's masses, or with their absence, before they are fitted. */
public final class MassChecks {
    private MassChecks() {}

    /** Refuses masses that cannot be fitted, and gives the warnings for one entry. */
    public static List<String> of(EstimatorEntry entry, StudyModes modes, EventFiles.Loaded events) {
        List<String> warnings = new ArrayList<>();
        for (DecayFit fit : entry.decays()) {
            for (Channel channel : fit.channels()) {
                Channel written = modes.written(channel);
                List<Events> charges = Stream.of(Sample.B_PLUS, Sample.B_MINUS)
                        .map(sample -> events.sample(written, sample))
                        .toList();
                String name = YieldTable.words("the", written.decay(), written.mode(), "B events");
                fit.assumed()
                        .mass()
                        .of(channel.mode())
                        .flatMap(model -> check(
                                model,
                                charges,
                                name,
                                fit.assumed().mass().layers().get(0).where()))
                        .ifPresent(warnings::add);
            }
        }
        return warnings;
    }

    private static Optional<String> check(MassModel model, List<Events> charges, String name, Location where) {
        if (charges.stream().noneMatch(Events::hasMasses) && charges.stream().allMatch(Events::isWeighted)) {
            return Optional.of(
                    where + ": " + name + " have weights of their own and no masses, so no mass fit is made of them.");
        }
        if (!charges.stream().allMatch(Events::hasMasses)) {
            throw where.error(
                    "mass: " + name
                            + " have no masses to fit. Name them with 'mass: NAME' in the study's data, or with --columns mass=NAME; or if they have no background, add 'assume: {mass: none}'");
        }

        double[] masses = charges.stream()
                .flatMapToDouble(own -> IntStream.range(0, own.size()).mapToDouble(own::mass))
                .sorted()
                .toArray();
        Interval range = model.range();
        double[] inside = Arrays.stream(masses).filter(range::contains).toArray();
        if (inside.length == 0) {
            double median = masses[masses.length / 2];
            throw where.error(
                    "mass: none of " + name + " is in the range, and their median mass is " + Text.rounded(median, 4)
                            + (range.contains(median / 1000)
                                    ? ". They are in MeV and must be in GeV: write the mass as NAME / 1000"
                                    : ". Masses are in GeV, and not squared"));
        }
        return Optional.empty();
    }
}
