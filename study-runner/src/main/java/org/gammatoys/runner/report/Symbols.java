package org.gammatoys.runner.report;

import org.gammatoys.amplitude.Parameter;
import org.gammatoys.extractor.internal.density.Daughters;
import org.gammatoys.kinematics.DalitzPlot;
import org.gammatoys.kinematics.Pair;
import org.gammatoys.runner.io.Text;
import org.gammatoys.runner.stats.WithError;
import org.gammatoys.runner.study.ModeParameter;

/** How parameters and figures are written. */
final class Symbols {
    static final String CAUTION = "⚠";

    private Symbols() {}

    static String of(Parameter parameter) {
        return switch (parameter) {
            case GAMMA -> "γ";
            case DELTA_B -> "δʙ";
            case R_B -> "rʙ";
        };
    }

    static String of(ModeParameter parameter) {
        return of(parameter.kind())
                + (parameter.isPlain() ? "" : "(" + channel(parameter.mode().orElseThrow()) + ")");
    }

    static String axis(ModeParameter parameter) {
        return of(parameter) + unit(parameter.kind());
    }

    static String unit(Parameter parameter) {
        return parameter.isAngle() ? " [°]" : "";
    }

    static String axis(Parameter parameter) {
        return of(parameter) + unit(parameter);
    }

    static String axis(Pair pair, DalitzPlot plot) {
        String h = Daughters.of(plot).symbol();
        return switch (pair) {
            case S12 -> "s₁₂ = m²(Kₛ" + h + "⁻) [GeV²]";
            case S13 -> "s₁₃ = m²(Kₛ" + h + "⁺) [GeV²]";
            case S23 -> "s₂₃ = m²(" + h + "⁺" + h + "⁻) [GeV²]";
        };
    }

    static String decay(DalitzPlot plot) {
        String h = Daughters.of(plot).symbol();
        return "D⁰ → Kₛ" + h + "⁻" + h + "⁺";
    }

    /** The decimals that show at least the first digit of an error. */
    static int decimals(Parameter parameter, double error) {
        return Math.max(parameter.isAngle() ? 2 : 4, error > 1e-9 ? Text.decimals(error, 1) : 0);
    }

    static String withError(WithError figure, int decimals) {
        return Text.fixed(figure.value(), decimals)
                + (figure.isPresent() && Double.isFinite(figure.error())
                        ? " +- " + Text.fixed(figure.error(), decimals)
                        : "");
    }

    static String interval(double centre, double low, double high, int decimals) {
        return Double.isFinite(low + high)
                ? signed(high - centre, decimals, "+") + " " + signed(low - centre, decimals, "-")
                : Table.NONE;
    }

    /** Figures with the proper signs for plus-or-minus and minus. */
    static String typeset(String figures) {
        return figures.replace("+-", "±").replaceAll("-(?=\\d)", "−");
    }

    private static String signed(double value, int decimals, String atZero) {
        return (value > 0 ? "+" : value < 0 ? "-" : atZero) + Text.fixed(Math.abs(value), decimals);
    }

    /** The user's name for a mode or a decay, with the usual ASCII spellings of their particles typeset. */
    static String channel(String name) {
        return name.replaceAll("(?i)^K0?_?S0?_?(?=pi|k)", "Kₛ")
                .replaceAll("(?i)(?<=^Kₛ)pi_?pi", "ππ")
                .replaceAll("(?i)(?<=^Kₛ)kk", "KK")
                .replaceAll("(?i)^D_?pi(?![a-z])", "Dπ");
    }

    /** A number of an estimate by its name in results, such as xPlus or xXi.Dpi. */
    static String cartesian(String name) {
        String[] parts = name.split("\\.", 2);
        return parts[0].replace("Plus", "₊")
                        .replace("Minus", "₋")
                        .replace("xXi", "Re ξ")
                        .replace("yXi", "Im ξ")
                + (parts.length > 1 ? "(" + channel(parts[1]) + ")" : "");
    }
}
