package org.gammatoys.runner.studyfile;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.FastMath;
import org.gammatoys.extractor.PlotFunction;
import org.gammatoys.extractor.Points;
import org.gammatoys.input.Value;
import org.gammatoys.input.formula.Formula;

/** A formula in the variables of the Dalitz plot. */
record PlotFormula(Formula formula) implements PlotFunction {
    static final List<String> VARIABLES = List.of("s12", "s13", "s23", "C", "S", "U", "phase");

    private static final int PHASE = VARIABLES.indexOf("phase");

    /** A plain number is refused: in a list it is most often one half of a decimal comma. */
    static PlotFormula read(Value value) {
        Formula formula = Formula.parse(value, VARIABLES);
        if (IntStream.range(0, VARIABLES.size()).noneMatch(formula::uses)) {
            throw formula.error(
                    "is a constant; use some of " + String.join(", ", VARIABLES) + ", and write decimals with a point");
        }
        return new PlotFormula(formula);
    }

    @Override
    public void evaluate(Points at, double[] out) {
        double[] phase = new double[formula.uses(PHASE) ? at.size() : 0];
        for (int k = 0; k < phase.length; k++) {
            phase[k] = FastMath.atan2(at.s()[k], at.c()[k]);
        }
        formula.evaluate(new double[][] {at.s12(), at.s13(), at.s23(), at.c(), at.s(), at.u(), phase}, at.size(), out);
    }

    @Override
    public boolean isSmooth() {
        return formula.isSmooth() && !formula.uses(PHASE);
    }
}
