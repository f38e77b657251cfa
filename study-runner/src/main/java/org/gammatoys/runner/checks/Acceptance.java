package org.gammatoys.runner.checks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gammatoys.events.Channel;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.extractor.Measurement;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.input.Words;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.runner.data.events.DalitzCut;
import org.gammatoys.runner.data.events.EventFiles;
import org.gammatoys.runner.data.yields.YieldTable;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.study.ChannelSample;
import org.gammatoys.runner.study.Decay;
import org.gammatoys.runner.study.DecayFit;
import org.gammatoys.runner.study.Setup;

/** Joins the data's cuts on the Dalitz plot to the efficiencies, and says where that is not enough. */
public final class Acceptance {
    /** A smaller change in F+ moves gamma by less than 0.1 degrees. */
    private static final double NEGLIGIBLE_FRACTION = 1e-3;

    private final EventFiles.Loaded events;
    private final Setup uncut;
    private final Setup setup;

    /** Many files share an item's cut, and estimators share their samples. */
    private final Map<List<?>, Region> regions = new HashMap<>();

    private final Map<List<?>, Optional<String>> holes = new HashMap<>();

    public Acceptance(Setup uncut, EventFiles.Loaded events) {
        this.uncut = uncut;
        this.events = events;
        setup = events.cuts().stream().allMatch(cut -> cut.terms().isEmpty())
                ? uncut
                : uncut.within(
                        decay -> union(
                                decay,
                                events.cuts().stream()
                                        .filter(cut -> cut.channel().decay().equals(decay.name()))
                                        .toList()),
                        this::region);
    }

    /** The study's, with the cuts in its efficiencies. */
    public Setup setup() {
        return setup;
    }

    /** What the cuts spoil for the estimator of this index. */
    public List<String> warnings(int index) {
        List<String> sentences = new ArrayList<>();
        List<DecayFit> fits = setup.entries().get(index).decays();
        for (int k = 0; k < fits.size(); k++) {
            DecayFit before = uncut.entries().get(index).decays().get(k);
            DecayFit fit = fits.get(k);
            List<DalitzCut> cuts = cuts(fit);
            List<String> own = new ArrayList<>();
            cuts.forEach(cut -> cut.others()
                    .forEach(term -> own.add(cut.where() + ": the cut's term " + Words.quote(term)
                            + " reads the Dalitz coordinates' columns, but is no function of s12 and s13 alone. The fit does not know how it"
                            + " changes the acceptance, so the result is biased unless the study's efficiency already allows for it."
                            + " Write it in s12, s13 and s23, as a term of its own between '&&'.")));
            if (cuts.stream()
                    .anyMatch(cut -> !cut.terms().isEmpty() || !cut.tagTerms().isEmpty())) {
                unlike(fit, cuts).or(() -> asymmetry(fit)).ifPresent(own::add);
                normalisation(before, fit).ifPresent(own::add);
                phases(before, fit).ifPresent(own::add);
            }
            sentences.addAll(own.isEmpty() ? holes(fit) : own);
        }
        return sentences.stream().distinct().toList();
    }

    private List<DalitzCut> cuts(DecayFit fit) {
        Set<ChannelSample> used = ChannelSample.usedBy(fit);
        return events.cuts().stream().filter(cut -> used.contains(sample(cut))).toList();
    }

    private ChannelSample sample(DalitzCut cut) {
        return ChannelSample.of(uncut.modes().read(cut.channel()), cut.label().sample());
    }

    private Region region(DecayFit fit) {
        return union(
                fit.decay(), cuts(fit).stream().filter(cut -> sample(cut).isB()).toList());
    }

    private Region union(Decay decay, List<DalitzCut> cuts) {
        DalitzPlot plot = decay.model().plot();
        List<Region> each = cuts.stream()
                .map(cut -> region(plot, cut, cut.terms()))
                .distinct()
                .toList();
        return regions.computeIfAbsent(
                each, any -> each.stream().reduce(Region::or).orElseGet(() -> new Region(plot, (s12, s13) -> 1)));
    }

    private Region region(DalitzPlot plot, DalitzCut cut, List<DalitzCut.Term> terms) {
        List<String> texts = terms.stream().map(DalitzCut.Term::text).toList();
        List<?> key = List.of(
                cut.channel().decay(),
                terms.isEmpty() ? "" : cut.where(),
                cut.label().mirrored(),
                texts);
        return regions.computeIfAbsent(key, any -> new Region(plot, (s12, s13) -> DalitzCut.inside(terms, s12, s13)));
    }

    /** One file may be listed twice, with cuts that complete each other. */
    private Optional<String> unlike(DecayFit fit, List<DalitzCut> cuts) {
        Map<List<?>, List<DalitzCut>> byFile = cuts.stream()
                .collect(Collectors.groupingBy(
                        cut -> List.of(sample(cut), cut.file(), cut.label().mirrored()),
                        LinkedHashMap::new,
                        Collectors.toList()));
        Region taken = region(fit);
        if (fit.usesMirror() && cuts.stream().anyMatch(cut -> cut.label().mirrored()) && !taken.isSymmetric()) {
            return Optional.empty();
        }
        for (List<DalitzCut> own : byFile.values()) {
            DalitzCut cut = own.get(0);
            boolean tagsDiffer = cut.label().sample() == Sample.DD
                    && !region(fit.decay().model().plot(), cut, cut.tagTerms()).isLike(taken);
            if (tagsDiffer || !union(fit.decay(), own).isLike(taken)) {
                return Optional.of(cut.where() + ": the samples are cut differently on the Dalitz plot: the "
                        + (tagsDiffer ? "tags of the " : "") + sample(cut).name(uncut.modes()) + " events of "
                        + Words.quote(cut.file())
                        + " do not cover the region that the fit takes for all of them, which is that of its B samples together."
                        + " So the result is biased. Give every item of a decay the same terms in s12, s13 and s23"
                        + (tagsDiffer ? ", and DD events the same in tag12, tag13 and tag23 too." : "."));
            }
        }
        return Optional.empty();
    }

    private Optional<String> asymmetry(DecayFit fit) {
        return fit.usesMirror() && !region(fit).isSymmetric()
                ? Optional.of(
                        "The cut" + fit.decay().in()
                                + " is not symmetric in s12 and s13, and this method compares each sample with"
                                + " its mirror, so the result is biased. Add the same terms with s12 and s13 swapped, or use the likelihood.")
                : Optional.empty();
    }

    /** A given F+ that is nearer to the model's after the cut than before it is taken to allow for the cut. */
    private static Optional<String> normalisation(DecayFit before, DecayFit after) {
        if (after.normalisation() instanceof Normalisation.Model) {
            return Optional.empty();
        }
        double whole = cpEvenFraction(before);
        double inside = cpEvenFraction(after);
        boolean allowsForIt = after.normalisation() instanceof Normalisation.CpEvenFraction given
                && Math.abs(given.value() - inside) < Math.abs(given.value() - whole);
        return allowsForIt || Math.abs(whole - inside) < NEGLIGIBLE_FRACTION
                ? Optional.empty()
                : Optional.of("The cut" + after.decay().in() + " moves the model's F+ from " + Text.fixed(whole, 3)
                        + " to " + Text.fixed(inside, 3)
                        + ", and the 'normalisation' is not changed to match. Unless it was measured within the cut, the result is biased."
                        + " Give 'normalisation: model', or a cpEvenFraction that is moved by as much.");
    }

    private static double cpEvenFraction(DecayFit fit) {
        return (1 + fit.assumed().model().kappa(fit.assumed().efficiency())) / 2;
    }

    /** The cut matters if it moves the model's c_i and s_i by a chi-square of 1, in the measured errors. */
    private static Optional<String> phases(DecayFit before, DecayFit after) {
        return after.measured().flatMap(file -> {
            Measurement given = file.values();
            Measurement whole = PhaseCheck.modelPhases(before, file.where());
            Measurement inside = PhaseCheck.modelPhases(after, file.where());
            double moved = given.chiSquare(name -> given.value(name) + inside.value(name) - whole.value(name));
            return moved > 1 && given.chiSquare(whole::value) - given.chiSquare(inside::value) < moved / 2
                    ? Optional.of(file.where() + ": the cut changes the model's c_i and s_i by a chi-square of "
                            + Text.fixed(moved, 1)
                            + " in the errors of " + Words.quote(given.name())
                            + ". Unless those were measured within the same cut, the result is biased."
                            + " Leave the cut out, or correct each value by the model's change.")
                    : Optional.empty();
        });
    }

    /** A mode's two B samples are pooled, and the D sample with its mirror, which makes their densities nearly the untagged one. */
    private List<String> holes(DecayFit fit) {
        Map<String, List<Events>> pools = new LinkedHashMap<>();
        List<Channel> channels =
                fit.channels().stream().map(uncut.modes()::written).toList();
        for (Channel channel : channels) {
            pools.put(
                    YieldTable.words(channel.decay(), channel.mode(), "B"),
                    List.of(events.sample(channel, Sample.B_PLUS), events.sample(channel, Sample.B_MINUS)));
        }
        ChannelSample flavour = ChannelSample.of(fit.channels().get(0), Sample.D);
        if (ChannelSample.usedBy(fit).contains(flavour)) {
            Events d = events.sample(channels.get(0), Sample.D);
            Events.Builder mirror = new Events.Builder(d.size());
            IntStream.range(0, d.size()).forEach(i -> mirror.add(d.s13(i), d.s12(i), d.weight(i)));
            pools.put(flavour.name(uncut.modes()), List.of(d, mirror.build()));
        }
        Holes finder = new Holes(fit.assumed().model(), fit.assumed().efficiency());
        List<String> sentences = new ArrayList<>();
        pools.forEach((name, samples) -> holes.computeIfAbsent(List.of(name, finder), key -> finder.in(samples))
                .ifPresent(band -> sentences.add(
                        "There are no " + name + " events with " + band + " GeV^2, where the model expects many."
                                + " If they were cut away, the result is biased until the fit is told: write that cut in s12, s13 or s23"
                                + " in the 'cut' of the study's data, or give an efficiency that is 0 there.")));
        return sentences;
    }
}
