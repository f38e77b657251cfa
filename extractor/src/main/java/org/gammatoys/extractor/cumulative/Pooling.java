package org.gammatoys.extractor.cumulative;

/** How several orderings are made into one estimate. */
public enum Pooling {
    /** They are not: each gives its own. */
    NONE,
    /** The paper's rule: for each data set, the estimate of the ordering whose minimum is deepest. */
    LOWEST,
    /** The largest |Sigma| of any ordering plus the largest |Delta| of any is minimised, as in Peacock, MNRAS 202 (1983) 615. */
    MAX,
    /** The sum of the orderings' statistics is minimised. */
    SUM
}
