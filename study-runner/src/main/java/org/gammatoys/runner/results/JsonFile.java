package org.gammatoys.runner.results;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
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

    /** Its text, if the folder has it. */
    public Optional<String> read(Path folder) throws IOException {
        Path file = folder.resolve(fileName);
        return Files.isRegularFile(file) ? Optional.of(new String(Files.readAllBytes(file), UTF_8)) : Optional.empty();
    }
}
