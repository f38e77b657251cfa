package examples;

import java.io.IOException;
import org.gammatoys.api.EnsembleResult;
import org.gammatoys.api.StudyResult;
import org.gammatoys.api.ToyStudy;

/**
 * Runs 20 toys of any study. In a clone or the unpacked archive, run it with:
 *
 * <pre>
 * java -cp gammatoys.jar:study-runner/target/gammatoys.jar examples/RunStudy.java paper
 * </pre>
 */
public final class RunStudy {
    private RunStudy() {}

    public static void main(String[] args) throws IOException {
        StudyResult result =
                ToyStudy.read(args.length > 0 ? args[0] : "paper").withToys(20).run();
        result.warnings().forEach(System.err::println);
        for (EnsembleResult ensemble : result.ensembles()) {
            System.out.printf(
                    "%s: mean gamma %.2f, width %.2f%n",
                    ensemble.estimator(), ensemble.get("gamma", "mean"), ensemble.get("gamma", "sd"));
        }
    }
}
