package org.gammatoys.extractor.internal.density;

import org.gammatoys.kinematics.DalitzPlot;

/** What the D's two charged daughters are, judged by their mass, so that labels and messages name the right decay. */
public enum Daughters {
    PIONS("pi", "π"),
    KAONS("K", "K"),
    OTHER("h", "h");

    /** The plot of D to KS K K. */
    public static final DalitzPlot KAON_PLOT =
            new DalitzPlot(DalitzPlot.STANDARD.mD(), DalitzPlot.STANDARD.mK(), 0.493677);

    /** In GeV. It allows for a mass that is rounded to two digits. */
    private static final double ROUNDING = 0.005;

    private final String ascii;
    private final String symbol;

    Daughters(String ascii, String symbol) {
        this.ascii = ascii;
        this.symbol = symbol;
    }

    public static Daughters of(DalitzPlot plot) {
        if (Math.abs(plot.mPi() - DalitzPlot.STANDARD.mPi()) < ROUNDING) {
            return PIONS;
        }
        return Math.abs(plot.mPi() - KAON_PLOT.mPi()) < ROUNDING ? KAONS : OTHER;
    }

    /** The letter for plots. */
    public String symbol() {
        return symbol;
    }

    /** As in "KS pi pi". */
    public String finalState() {
        return "KS " + ascii + " " + ascii;
    }

    /** What s12 is, as in "m^2(KS pi-)". */
    public String s12() {
        return "m^2(KS " + ascii + "-)";
    }

    /** Says what s12 and s13 are. */
    public String coordinates() {
        return "s12 = " + s12() + " and s13 = m^2(KS " + ascii + "+)";
    }
}
