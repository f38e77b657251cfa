package org.gammatoys.modelfile;

import java.nio.file.Path;
import java.util.List;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.input.InputFile;
import org.gammatoys.input.Words;
import org.gammatoys.modelfile.internal.ModelReader;

/** Loads amplitude models. Each call builds new tables, so keep the result. */
public final class Models {
    /** The name of the default model: the joint BaBar and Belle fit, arXiv:1804.06153. */
    public static final String BUILT_IN = ModelReader.BUILT_IN;

    /** The names of all built-in models. The second and third are BaBar's KS pi pi and KS K K, arXiv:0804.2089. */
    public static final List<String> BUILT_IN_NAMES = ModelReader.BUILT_IN_NAMES;

    private Models() {}

    public static AmplitudeModel builtIn() {
        return ModelReader.read(ModelReader.builtIn(ModelReader.BUILT_IN).orElseThrow());
    }

    /**
     * The built-in model of this name, in any letter case.
     *
     * @throws IllegalArgumentException if it is not one of {@link #BUILT_IN_NAMES}
     */
    public static AmplitudeModel builtIn(String name) {
        return ModelReader.read(ModelReader.builtIn(name)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no built-in model '" + name + "'; " + Words.suggest(name, BUILT_IN_NAMES))));
    }

    /**
     * Reads a model file.
     *
     * @throws IllegalArgumentException if it cannot be read or is not valid; the message has the line and the cause
     */
    public static AmplitudeModel read(Path file) {
        return ModelReader.read(InputFile.of(file));
    }
}
