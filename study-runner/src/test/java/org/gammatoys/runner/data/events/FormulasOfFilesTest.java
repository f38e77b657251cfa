package org.gammatoys.runner.data.events;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.gammatoys.events.Events;
import org.gammatoys.events.Sample;
import org.gammatoys.modelfile.Models;
import org.gammatoys.runner.cli.Run;
import org.gammatoys.runner.data.Columns;
import org.gammatoys.runner.table.NpyHeader;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas and cuts on text and NumPy files. */
class FormulasOfFilesTest {
    private static final long ID = 1152921504606848000L;

    @TempDir
    private Path folder;

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '@', textBlock = """
            id != 1152921504606848000 @ 3 @
            id % 2 == 1 @ 2 @
            (id & 3) == 2 @ 1 @
            real != 1152921504606848000 || den > 1 @ 1 @ t.csv:2: 4 entries have a number beyond 2^53
            id / 2 > 0 @ 4 @ t.csv:3: 3 entries have a number beyond 2^53
            1/den > 0.7 @ 2 @ t.csv:2: 1 entries get another result from '1/den > 0.7' than ROOT's
            "(den == 0 ? 0 : 1/den) > 0.7" @ 1 @
            den != 0 && 1/den > 0.7 @ 1 @
            1/den > -0.5 @ 3 @
            log(abs(den)) > -1 @ 3 @ t.csv:2: 1 entries get another result
            TMath::Log(abs(den)) > -1 @ 3 @
            sign(den) > 0 @ 2 @ t.csv:2: 1 entries get another result
            id & 1 == 1 @ 2 @ Add brackets
            Entry$ % 2 == 0 && Entry$ > 0 @ 1 @
            """)
    void aCutIsExactOrWarns(String cut, long passing, @Nullable String warning) throws IOException {
        Run.write(folder, "t.csv", """
                s12,s13,den,id,real
                1,1.1,0,1152921504606848000,1.152921504606848e18
                1,1.2,1,1152921504606848001,1.152921504606848e18
                1,1.3,2,1152921504606848002,1.152921504606848e18
                1,1.4,-1,1152921504606848003,1.152921504606848e18
                """);
        EventFiles.Loaded loaded = DataTest.read(folder, "file: t.csv; sample: B+; cut: " + cut);
        assertThat(plus(loaded).size()).isEqualTo(passing);
        assertThat(loaded.warnings())
                .hasSize(warning == null ? 0 : 1)
                .allMatch(text -> text.contains(String.valueOf(warning)));
    }

    @Test
    void theEntrysNumberRunsOnThroughAnItemsFiles() throws IOException {
        Run.write(folder, "a.csv", "s12,s13\n1,1.1\n1,1.2\n");
        Run.write(folder, "b.csv", "s12,s13\n1,1.3\n1,1.4\n");
        Events events =
                plus(DataTest.read(folder, "file: [a.csv, b.csv]; sample: B+; cut: Entry$ > 1 && LocalEntry$ == 0"));
        assertThat(events.size()).isOne();
        assertThat(events.s13(0)).isEqualTo(1.3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"X_PE,X_PX,X_PY,X_PZ", "X_E,X_px,X_py,X_pz"})
    void aSquaredMassComesFromFourMomenta(String columns) throws IOException {
        Path file = Run.write(
                folder,
                "t.csv",
                String.join(
                                ",",
                                columns.replace("X_", "KS_"),
                                columns.replace("X_", "pim_"),
                                columns.replace("X_", "pip_"))
                        + "\n800,100,200,300,400,100,100,0,700,-100,300,200\n");
        String item = "file: t.csv; sample: B+; s12: m2(KS, pim) / 1e6; s13: m2(KS,pip)/1e6";
        EventFiles.Loaded loaded = DataTest.read(folder, item + "; cut: m2(pim, KS) < 2e6");
        assertThat(plus(loaded).s12(0)).isCloseTo(1.44 - 0.04 - 0.09 - 0.09, within(1e-12));
        assertThat(plus(loaded).s13(0)).isCloseTo(2.25 - 0.25 - 0.25, within(1e-12));
        assertThat(DalitzCut.inside(loaded.cuts().get(0).terms(), 2.1, 1)).isZero();
        assertThat(plus(new EventFiles(Models.builtIn(), Columns.parse("s12=m2(KS,pim)/1e6,s13=m2(KS,pip)/1e6"))
                                .add(file, null, Sample.B_PLUS)
                                .finish())
                        .s12(0))
                .isEqualTo(plus(loaded).s12(0));
        assertThatThrownBy(() -> DataTest.read(folder, item.replaceAll(" ?/ ?1e6", "")))
                .hasMessageContaining("MeV^2");
        assertThatThrownBy(() -> DataTest.read(folder, item.replace("pip", "h")))
                .hasMessageContaining("no column 'h_PE'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            s12,s13,weight @ 1,1,2 @ s12,s13 @ b.csv has no column 'weight', which
            s12,s13,sample @ 1,1,B- @ s12,s13 @ b.csv has no column 'sample'
            s12 [GeV^2],s13 @ 1,1 @ s12 [MeV^2],s13 @ b.csv has the column 's12 [MeV^2]'
            """)
    void filesOfOneItemMustBeAlike(String header, String row, String other, String cause) throws IOException {
        Run.write(folder, "a.csv", header + "\n" + row + "\n");
        Run.write(folder, "b.csv", other + "\n1,1.5\n");
        assertThatThrownBy(() -> DataTest.read(folder, "file: [a.csv, b.csv]; sample: B+"))
                .hasMessageContaining(cause);
        assertThatThrownBy(() -> DataTest.read(folder, "file: [b.csv, a.csv]; sample: B+"))
                .hasMessageContaining("b.csv has");
    }

    @Test
    void weightsForOneChargeAloneAreWarnedOf() throws IOException {
        Run.write(folder, "a.csv", "s12,s13,weight\n1,1,2\n");
        Run.write(folder, "b.csv", "s12,s13\n1,1.5\n");
        assertThat(DataTest.read(folder, "file: a.csv; sample: B+ | file: b.csv; sample: B-")
                        .warnings())
                .singleElement()
                .asString()
                .contains("b.csv: its B- events have no weights");
        assertThat(DataTest.read(folder, "file: a.csv; sample: B+ | file: b.csv; sample: B+")
                        .warnings())
                .isEmpty();
    }

    @Test
    void aChoiceWithoutQuotesIsToldToTakeThem() {
        assertThatThrownBy(() -> DataTest.read(folder, "file: t.csv; cut: (den == 0 ? 0 : 1/den) > 0.7"))
                .hasMessageContaining("must be in quotes");
    }

    @Test
    void filesMayDifferInWhatChangesNothing() throws IOException {
        Run.write(folder, "a.csv", "s12 (GeV^2),s13,weight,sample\n1,1,2,B+\n");
        Run.write(folder, "b.csv", "s13,s12 [GeV2/c4],run\n1,1.5,7\n");
        assertThat(plus(DataTest.read(folder, "file: [a.csv, b.csv]; sample: B+; weight: 1"))
                        .size())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t.npy", "t.npz"})
    void numPyGivesElementsAndExactIntegers(String name) throws IOException {
        ByteBuffer rows = buffer(2 * 56);
        ByteBuffer masses = buffer(64);
        ByteBuffer ids = buffer(16);
        for (int k = 0; k < 2; k++) {
            for (int i = 0; i < 4; i++) {
                rows.putDouble(1 + k / 2.0 + i / 8.0);
                masses.putDouble(1 + k / 2.0 + i / 8.0);
            }
            rows.putLong(Long.MIN_VALUE + ID + k).putDouble(3).putDouble(4);
            ids.putLong(Long.MIN_VALUE + ID + k);
        }
        Files.write(
                folder.resolve("t.npy"),
                npy("[('m', '<f8', (2, 2)), ('id', '<u8'), ('weights', '<f8', (2,))]", "2,", rows));
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("t.npz")))) {
            put(zip, "m", npy("'<f8'", "2, 2, 2", masses));
            put(zip, "id", npy("'<u8'", "2,", ids));
            put(zip, "nweights", npy("'<u8'", "2,", ids));
            put(zip, "weights", npy("'<f8'", "2, 4", masses));
        }
        String item = "file: " + name + "; sample: B+; s12: m[0][1]; s13: m[1][0]; cut: id != "
                + Long.toUnsignedString(Long.MIN_VALUE + ID);
        EventFiles.Loaded loaded = DataTest.read(folder, item);
        assertThat(plus(loaded).size()).isOne();
        assertThat(new double[] {plus(loaded).s12(0), plus(loaded).s13(0)}).containsExactly(1.625, 1.75);
        assertThat(loaded.warnings()).singleElement().asString().contains("'weight: weights[INDEX]'");
        assertThatThrownBy(() -> DataTest.read(folder, item + " && m[2][0] > 0"))
                .hasMessageContaining("has no element [2, 0]");
    }

    private static Events plus(EventFiles.Loaded loaded) {
        return loaded.data().get(Sample.B_PLUS);
    }

    private static void put(ZipOutputStream zip, String name, byte[] array) throws IOException {
        zip.putNextEntry(new ZipEntry(name + ".npy"));
        zip.write(array);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] npy(String type, String shape, ByteBuffer data) {
        String header = "{'descr': " + type + ", 'fortran_order': False, 'shape': (" + shape + "), }\n";
        return buffer(10 + header.length() + data.capacity())
                .put((NpyHeader.MAGIC + "\1\0").getBytes(ISO_8859_1))
                .putShort((short) header.length())
                .put(header.getBytes(ISO_8859_1))
                .put(data.rewind())
                .array();
    }
}
