package org.gammatoys.modelfile;

import java.nio.file.Path;
import org.gammatoys.amplitude.AmplitudeModel;
import org.gammatoys.input.InputFile;
import org.gammatoys.modelfile.internal.ModelReader;

/** Loads amplitude models. Each call builds new tables, so keep the result. */
public final class Models {
    /** The name of the built-in model: the joint BaBar and Belle fit, arXiv:1804.06153. */
    public static final String BUILT_IN = "belle-babar-2018";

    private Models() {}

    public static AmplitudeModel builtIn() {
        return ModelReader.read(ModelReader.builtIn());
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
