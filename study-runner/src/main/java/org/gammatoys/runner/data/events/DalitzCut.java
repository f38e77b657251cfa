package org.gammatoys.runner.data.events;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.gammatoys.events.Channel;
import org.gammatoys.input.Location;
import org.gammatoys.runner.data.Label;

/**
 * What one file's cut does to the Dalitz plot of one sample. A file without a cut has no terms.
 *
 * @param file its name, with that of the tree or the array after a colon
 * @param where the cut's place in the study; without a cut, that of the item or the file
 * @param channel the names are the study's. A charm sample's mode is empty
 * @param label Dbar events had their coordinates swapped on their way in. The terms allow for that
 * @param terms those that depend on the point of the plot alone
 * @param tagTerms the same, for the second meson of a DD event
 * @param others the text of each term that reads the coordinates or their columns, and is not among those
 */
public record DalitzCut(
        String file,
        Location where,
        Channel channel,
        Label label,
        List<Term> terms,
        List<Term> tagTerms,
        List<String> others) {
    /** The function takes s12 and s13 as the events are stored. It is 1 or 0, and any thread may call it. */
    public record Term(String text, DoubleBinaryOperator inside) {}

    /** 1 where all these terms pass, and else 0. */
    public static double inside(List<Term> terms, double s12, double s13) {
        for (Term term : terms) {
            if (term.inside.applyAsDouble(s12, s13) == 0) {
                return 0;
            }
        }
        return 1;
    }
}
