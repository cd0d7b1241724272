package dev.bobbin.stress;

import dev.bobbin.stress.containers.MutantFiles;
import dev.bobbin.stress.fuzz.AssemblerTarget;
import dev.bobbin.stress.fuzz.ContainerTarget;
import dev.bobbin.stress.fuzz.FrothTarget;
import dev.bobbin.stress.fuzz.Fuzz;
import dev.bobbin.stress.fuzz.FuzzTarget;
import dev.bobbin.stress.fuzz.GroupTarget;
import dev.bobbin.stress.fuzz.RegexTarget;
import dev.bobbin.stress.fuzz.StreamTarget;
import dev.bobbin.stress.fuzz.TclTarget;
import dev.bobbin.stress.fuzz.TclWebTarget;
import dev.bobbin.stress.fuzz.TemplateTarget;
import dev.bobbin.stress.fuzz.VerifierTarget;
import dev.bobbin.stress.fuzz.WalcJsonTarget;
import dev.bobbin.stress.fuzz.WalcTextTarget;
import dev.bobbin.stress.harness.Scenario;
import dev.bobbin.stress.harness.Suite;
import dev.bobbin.stress.load.Churn;
import dev.bobbin.stress.load.SharedProgram;
import dev.bobbin.stress.load.Soak;
import dev.bobbin.stress.load.Stopping;
import dev.bobbin.stress.programs.Agreement;
import dev.bobbin.stress.programs.Mutants;
import dev.bobbin.stress.streams.Streams;
import dev.bobbin.stress.web.Tabs;
import java.util.ArrayList;
import java.util.List;

/** The entry point of {@code stress.jar}, and the list of what it runs. */
public final class Main {
    private Main() {}

    /** Runs {@code bobbin stress}. */
    public static void main(String[] arguments) {
        System.exit(new Suite(Main.class, scenarios(), System.out, System.err).run(arguments));
    }

    static List<Scenario> scenarios() {
        List<Scenario> all = new ArrayList<>(List.of(
                new Streams(),
                new Agreement(),
                Mutants.withBoundsChecks(),
                Mutants.withoutBoundsChecks(),
                new MutantFiles(),
                new SharedProgram(),
                new Churn(),
                new Stopping(),
                new Soak(),
                new Tabs()));
        fuzzTargets().forEach(target -> all.add(new Fuzz(target)));
        return all;
    }

    static List<FuzzTarget> fuzzTargets() {
        return List.of(
                new VerifierTarget(),
                new AssemblerTarget(),
                new WalcTextTarget(),
                new WalcJsonTarget(),
                new StreamTarget(),
                new ContainerTarget(),
                new FrothTarget(),
                new TclTarget(),
                new RegexTarget(),
                new TclWebTarget(),
                new GroupTarget(),
                new TemplateTarget());
    }
}
