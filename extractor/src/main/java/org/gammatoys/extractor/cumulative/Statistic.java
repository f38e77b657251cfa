package org.gammatoys.extractor.cumulative;

/** How the greatest |Sigma| and the greatest |Delta| are added up. */
public enum Statistic {
    /** Each over its own standard deviation. This is unbiased, and finite at 0 and 90 degrees. */
    STANDARDISED,
    /** As they are, as printed in the paper. Their noise depends on the angles, which biases the minimum. */
    PAPER,
    /** With Delta over |tan(deltaB) cot(gamma)|, as in the script of the paper's authors. */
    INVERSE
}
