package org.gammatoys.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordsTest {
    @ParameterizedTest
    @CsvSource({
        "gama, gamma",
        "fiel, file",
        "tois, toys",
        "cuts, cut",
        "b_plus, bPlus",
        "YMINUS, yMinus",
        "efficency, efficiency",
        "resolutoin, resolution",
        "cumulativ, cumulative",
        "backgroundd, background",
        "likelyhood, likelihood",
        "Dpii, Dpi"
    })
    void aSlipGetsAGuess(String typed, String word) {
        assertThat(Words.suggest(typed, List.of("other", word))).startsWith("did you mean '" + word + "'?");
    }

    @ParameterizedTest
    @CsvSource({
        "sqr, sqrt",
        "s32, s12",
        "m12, s12",
        "tag23, tag13",
        "log2, log",
        "asinh, asin",
        "cot, cos",
        "coth, cosh",
        "acot, acos",
        "cbrt, sqrt",
        "deltaD, deltaB",
        "rD, rB",
        "rB2, rB",
        "rPlus, xPlus",
        "Dspi, Dpi",
        "DKs, DK",
        "D*K, DK",
        "KLpipi, KSpipi",
        "CP, CP-",
        "unknown, known",
        "inefficiency, efficiency",
        "cpOddFraction, cpEvenFraction",
        "detectionAsymmetry, productionAsymmetry",
        "babar-2010, babar-2008",
        "'', b"
    })
    void aWordThatMeansSomethingElseGetsNone(String typed, String word) {
        assertThat(Words.suggest(typed, List.of(word))).isEqualTo("choose from " + word);
    }

    @Test
    void aSlipForEitherOfTwoWordsGetsNone() {
        assertThat(Words.suggest("mod", List.of("mods", "modd"))).isEqualTo("choose from mods, modd");
    }
}
