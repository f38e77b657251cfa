package org.gammatoys.runner.results;

import java.io.IOException;
import java.nio.file.Path;
import org.gammatoys.runner.io.SafeFiles;

/** The files of numbers that are worked out from toys or events, and can be made again from them. */
public enum JsonFile {
    SUMMARY("summary.json"),
    ESTIMATES("estimates.json"),
    FORECAST("forecast.json"),
    COMBINATION("combination.json");

    private final String fileName;

    JsonFile(String fileName) {
        this.fileName = fileName;
    }

    public void write(Path folder, String json) throws IOException {
        SafeFiles.write(folder.resolve(fileName), out -> out.write(json));
    }
}
