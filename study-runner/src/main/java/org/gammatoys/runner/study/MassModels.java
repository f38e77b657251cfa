package org.gammatoys.runner.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gammatoys.input.Node;
import org.gammatoys.mass.internal.MassModel;

/**
 * The mass model of each mode of a decay; none where there is no mass fit.
 *
 * @param layers the keys that they were read from. Each mapping changes what the earlier ones say
 */
public record MassModels(Map<String, MassModel> byMode, List<Node.Mapping> layers) {
    public static final MassModels NONE = new MassModels(Map.of(), List.of());

    public Optional<MassModel> of(String mode) {
        return Optional.ofNullable(byMode.get(mode));
    }

    public boolean isEmpty() {
        return byMode.isEmpty();
    }
}
