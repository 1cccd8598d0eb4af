package org.feedernet.compatibility;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Describes a command and those below it: flags, arguments, their choices, and which of them must be given. */
final class Commands {
    /** What --format json prints and no route or event carries: each document's name, and its record today. */
    static final Map<String, String> PRINTED = Map.of(
            "printed back-test", "cli.ForecastReport$TestedSeries",
            "printed broken rules", "cli.design.EvaluateCommand$Broken",
            "printed check", "cli.cases.CheckCommand$Checked",
            "printed routes", "cli.RouteCommand$Result",
            "printed series", "forecasting.series.SeriesForecast");

    private Commands() {}

    static void describe(String name, CommandSpec command, Outline interfaces) {
        Set<String> lines = interfaces.section("command " + name);
        for (OptionSpec option : command.options()) {
            for (String flag : option.names()) {
                describe("flag " + flag + (option.arity().max() > 0 ? " VALUE" : ""), option, lines);
            }
        }
        for (PositionalParamSpec argument : command.positionalParameters()) {
            describe("argument " + (argument.index().min() + 1), argument, lines);
        }
        command.subcommands().forEach((word, below) -> describe(name + " " + word, below.getCommandSpec(), interfaces));
    }

    private static void describe(String name, ArgSpec argument, Set<String> lines) {
        lines.add(name);
        if (argument.required() && argument.group() == null) {
            lines.add(Interfaces.REQUIRES + name);
        }
        Iterable<String> choices = argument.completionCandidates();
        for (String choice : choices == null ? List.<String>of() : choices) {
            lines.add(name + " = " + choice.toLowerCase(Locale.ROOT));
        }
    }
}
