package org.gammatoys.benchmarks;

import org.gammatoys.generator.Toy;
import org.gammatoys.generator.ToyGenerator;
import org.gammatoys.generator.ToyId;
import org.gammatoys.modelfile.Models;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One generated event of each of BaBar's models, with the yields and parameters of {@link Steps}. */
@State(Scope.Thread)
public class ModelSteps {
    private final ToyGenerator pions = Steps.generator(Models.builtIn("babar-2008"));
    private final ToyGenerator kaons = Steps.generator(Models.builtIn("babar-2008-kskk"));
    private int toy;

    @Benchmark
    @OperationsPerInvocation(Steps.EVENTS)
    public Toy eventOfBabar() {
        return pions.generate(new ToyId(1, 0, toy++));
    }

    @Benchmark
    @OperationsPerInvocation(Steps.EVENTS)
    public Toy eventOfBabarKsKK() {
        return kaons.generate(new ToyId(1, 0, toy++));
    }
}
