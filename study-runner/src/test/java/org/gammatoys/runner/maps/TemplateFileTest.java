package org.gammatoys.runner.maps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gammatoys.input.InputFile;
import org.gammatoys.mass.internal.MassForms;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TemplateFileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "5.25 30|5.35 20|5.45 10",
                "B_M,events|5.25,30|5.35,20|5.45,10",
                "Content,Mass|30,5.25|20,5.35|10,5.45",
                "bin,centre,content,error|1,5.25,30,5|2,5.35,20,4|3,5.45,10,3",
                "content,error,high,low|30,5,5.3,5.2|20,4,5.4,5.3|10,3,5.5,5.4"
            })
    void columnsAreFoundByTheirNamesOrElseByTheirOrder(String rows, @TempDir Path folder) throws IOException {
        MassForms.Template template = TemplateFile.read(
                InputFile.of(Files.writeString(folder.resolve("shape.txt"), rows.replace('|', '\n') + "\n")), null);

        assertThat(template.edges()).containsExactly(new double[] {5.2, 5.3, 5.4, 5.5}, within(1e-12));
        assertThat(template.contents()).containsExactly(30, 20, 10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"low", "xlow", "bin_edge", "mass_high"})
    void oneEdgeIsNotTakenForTheCentre(String name, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("shape.csv"), name + ",content\n5.2,30\n5.3,20\n5.4,10\n");

        assertThatThrownBy(() -> TemplateFile.read(InputFile.of(file), null))
                .hasMessageContaining("'" + name + "' is an edge");
    }
}
