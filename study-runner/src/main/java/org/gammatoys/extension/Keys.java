package org.gammatoys.extension;

import java.util.List;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.extractor.Bounds;
import org.gammatoys.extractor.Normalisation;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.cumulative.Cumulative;
import org.gammatoys.extractor.cumulative.Lattice;

/**
 * The keys of one entry under {@code estimators}. A wrong value is refused with its line, and so is any key that is never
 * asked for. What is handed out, defaults included, is stored with the results, and numbers can be scanned.
 */
public interface Keys {
    /** A number that the entry must give. */
    double number(String key, double min, double max);

    double number(String key, double min, double max, double fallback);

    int whole(String key, int min, int max, int fallback);

    boolean flag(String key, boolean fallback);

    /** One of these words, of which the first is the default. */
    String choice(String key, List<String> words);

    /** A list of formulas that the entry must give. */
    List<PlotFunction> functions(String key);

    /** The built-in method, with all of its usual keys. */
    Cumulative cumulative();

    /** {@code search}, as {@code cumulative} reads it. */
    Lattice lattice();

    /** {@code search}, as the fits read it. */
    Bounds bounds();

    Normalisation normalisation();

    /** {@code weightsModel}, or else the assumed model. */
    AmplitudeModel weightsModel();
}
