package org.gammatoys.extension;

import java.util.Map;
import java.util.function.Function;
import org.gammatoys.extractor.Method;
import org.gammatoys.extractor.moments.Basis;

/**
 * Adds methods and bases to study files, by name. Implement it in a class that has a constructor without arguments, and
 * give its source file or its jar to {@code --extension}.
 *
 * <p>Each function turns one entry under {@code estimators} into its settings. It is called for every point of a study,
 * so leave the work to {@link Method#prepare}. An {@link IllegalArgumentException} from either is shown with the entry's line.
 */
public interface Extension {
    /** New values for {@code method}. */
    default Map<String, Function<Keys, Method>> methods() {
        return Map.of();
    }

    /** New values for the {@code basis} of {@code moments}. */
    default Map<String, Function<Keys, Basis>> bases() {
        return Map.of();
    }
}
