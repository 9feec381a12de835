package org.coldbench.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.coldbench.core.Failure;
import org.coldbench.core.InputException;
import org.coldbench.core.Release;
import org.coldbench.core.Suggestions;
import org.coldbench.core.Threads;
import org.coldbench.study.catalog.Catalog;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code coldbench} command: it chooses a subcommand, and turns every failure into one line and an exit status. */
@Command(
        name = "coldbench",
        mixinStandardHelpOptions = true,
        synopsisSubcommandLabel = "COMMAND",
        description =
                "Sweeps wire antennas through a method-of-moments solver, and fits short formulas to the results.",
        footer = {
            "",
            "Start with:",
            "  coldbench reproduce",
            "  coldbench solve cold C=1.5 L=0.5 phi=30 beta=45",
            "",
            "'coldbench COMMAND --help' explains one command. The exit status is 0, 2 for bad input, and 1 for anything else."
        })
final class Coldbench {
    static final int BAD_INPUT = 2;
    static final int FAILED = 1;

    private static final int HELP_WIDTH = 100;

    private Coldbench() {}

    static Map<String, Supplier<Subcommand>> subcommands() {
        Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
        all.put("reproduce", ReproduceCommand::new);
        all.put("run", RunCommand::new);
        all.put("workbench", WorkbenchCommand::new);
        all.put("solve", SolveCommand::new);
        all.put("pattern", PatternCommand::new);
        all.put("sweep", SweepCommand::new);
        all.put("merge", MergeCommand::new);
        all.put("fit", FitCommand::new);
        all.put("discover", DiscoverCommand::new);
        all.put("optimise", OptimiseCommand::new);
        all.put("model", ModelCommand::new);
        all.put("convert", ConvertCommand::new);
        all.put("list", ListCommand::new);
        return all;
    }

    /** Runs one command line, and returns its exit status. */
    static int run(Catalog catalog, Terminal terminal, String... typed) {
        ProgressBar progress = new ProgressBar(terminal, System::nanoTime);
        String[] arguments = typed.clone();
        if (arguments.length > 0 && arguments[0].equals("optimize")) {
            arguments[0] = "optimise";
        }
        int threads = Threads.budget();
        try {
            Optional<Subcommand> plain = PlainCommandLine.read(arguments);
            return plain.isPresent()
                    ? plain.get().attach(catalog, terminal, progress).execute()
                    : execute(parser(catalog, terminal, progress, arguments), arguments);
        } catch (RuntimeException | Error e) {
            progress.clear();
            terminal.err().println("coldbench: " + explain(e));
            if (System.getenv("COLDBENCH_DEBUG") != null) {
                e.printStackTrace(terminal.err());
            }
            return e instanceof InputException || e instanceof ParameterException ? BAD_INPUT : FAILED;
        } finally {
            Threads.setBudget(threads);
            progress.clear();
            terminal.out().flush();
            terminal.err().flush();
        }
    }

    /** Reading a subcommand's annotations takes time, so only the one that is named is read. */
    private static CommandLine parser(Catalog catalog, Terminal terminal, ProgressBar progress, String[] arguments) {
        Map<String, Supplier<Subcommand>> subcommands = subcommands();
        if (arguments.length > 0 && !arguments[0].startsWith("-")) {
            if (!subcommands.containsKey(arguments[0])) {
                throw new InputException("there is no command '" + arguments[0] + "'; "
                        + Suggestions.among(arguments[0], subcommands.keySet()));
            }
            subcommands.keySet().removeIf(name -> !name.equals(arguments[0]));
        }
        CommandLine parser = new CommandLine(new Coldbench());
        parser.getCommandSpec().version("Coldbench " + Release.version());
        subcommands.forEach(
                (name, make) -> parser.addSubcommand(name, make.get().attach(catalog, terminal, progress)));
        return parser.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH);
    }

    private static int execute(CommandLine parser, String[] arguments) {
        CommandLine.ParseResult parsed = parser.parseArgs(arguments);
        if (CommandLine.printHelpIfRequested(parsed)) {
            return 0;
        }
        if (!parsed.hasSubcommand()) {
            parser.usage(parser.getErr());
            return BAD_INPUT;
        }
        return ((Subcommand) parsed.subcommand().commandSpec().userObject()).execute();
    }

    private static String explain(Throwable thrown) {
        if (thrown instanceof ParameterException usage) {
            String message = usage.getCause() instanceof InputException input ? input.getMessage() : usage.getMessage();
            return message + "\nTry '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.";
        }
        if (thrown instanceof OutOfMemoryError) {
            return "Java ran out of memory; give it more with, say, COLDBENCH_JAVA_OPTS=-Xmx16g";
        }
        if (thrown instanceof CancellationException) {
            return "cancelled";
        }
        boolean expected = thrown instanceof InputException || thrown instanceof Failure;
        return expected
                ? thrown.getMessage()
                : "internal error: " + Failure.describe(thrown) + " (set COLDBENCH_DEBUG=1 for a trace)";
    }
}
