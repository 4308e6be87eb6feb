#include "cli/command.h"
#include "cli/console.h"
#include "cli/terminal.h"
#include "system/memory.h"
#include "system/start_up.h"

#include <QApplication>

namespace whorl::cli {
namespace {

struct Command {
    QString name;
    QString operands;
    QString summary;
    int (*run)(const Invocation&);
};

std::vector<Command> commands() {
    return {
        {"search", "[options] INPUT...",
         Text::tr("Identify every fingerprint in the files and folders, with its MS/MS spectra."), runSearch},
        {"fragments", "[options] INPUT...", Text::tr("Rank the peptides for each MS/MS spectrum."),
         runFragments},
        {"intact", "[options] INPUT...",
         Text::tr("Print the neutral masses of intact proteins, and their forms."), runIntact},
        {"watch", "[options] FOLDER",
         Text::tr("Search the spectra of a folder as the instrument writes them."), runWatch},
        {"again", "[options] WORKSPACE",
         Text::tr("Search a workspace again, and list what is gained, lost and changed."), runAgain},
        {"archive", "add WORKSPACE|FOLDER... | find TEXT | quality | forget-missing",
         Text::tr("Index saved workspaces, and find spots in them."), runArchive},
        {"export", "[options] WORKSPACE...",
         Text::tr("Write reports and tables from saved workspaces, without a search. Several are merged."),
         runExport},
        {"digest", "[options]", Text::tr("Print one protein's peptides as CSV."), runDigest},
        {"compare", "[options] INPUT...", Text::tr("Print the peaks in which spectra differ as CSV."),
         runCompare},
        {"average", "[options] INPUT...", Text::tr("Align replicates, and print their mean as CSV."),
         runAverage},
        {"peaks", "[options] INPUT...",
         Text::tr("Print the monoisotopic peaks as CSV, picking them if the input is raw."), runPeaks},
        {"trace", "[options] INPUT...", Text::tr("Print the points as the file holds them, as CSV."),
         runTrace},
        {"opinions", "[options] INPUT...", Text::tr("Print a hit's rank and significance under every score."),
         runOpinions},
        {"explain", "[options] INPUT...", Text::tr("Suggest what the unmatched peaks could be."), runExplain},
        {"null", "[options] INPUT",
         Text::tr("Compare a score's null distribution with searches of random masses."), runNull},
        {"digest-stats", "[options]",
         Text::tr("Compare how enzymes cut a database. Repeat --enzyme for several."), runDigestStatistics},
        {"db",
         "list | add FILE | keep CONSTRUCTS | download swissprot|collagen|taxonomy|ORGANISM | rename NAME "
         "NEW | remove NAME | "
         "taxonomy "
         "[DUMP|bundled] | clear-cache",
         Text::tr("Manage the library of databases."), runDatabase},
        {"list", "enzymes|modifications|scores [WORD...]",
         Text::tr("Print the names that options take, or only those that match the words."), runListNames},
    };
}

QByteArray overview() {
    QList<QStringList> rows;
    for (const Command& command : commands())
        rows.append({QStringLiteral("  ") + command.name, command.summary});
    return Text::tr("Usage: whorl-cli %1").arg(u"COMMAND [options]").toUtf8() + "\n\n" + alignColumns(rows) +
           '\n' + Text::tr("\"whorl-cli COMMAND --help\" lists a command's options.").toUtf8() + '\n';
}

int dispatch(const QStringList& arguments) {
    const QString name = arguments.value(1);
    if (name == u"--version" || name == u"-v") {
        writeOutput({}, "whorl-cli " + QCoreApplication::applicationVersion().toUtf8() + '\n');
        return exitDone;
    }
    if (name == u"--help" || name == u"-h" || name == u"help") {
        writeOutput({}, overview());
        return exitDone;
    }
    for (const Command& command : commands()) {
        if (command.name == name)
            return command.run({command.name + u' ' + command.operands, command.summary, arguments.mid(2)});
    }
    throw UsageError(name.isEmpty() ? Text::tr("A command is missing.")
                                    : Text::tr("There is no command \"%1\".").arg(name));
}

int runGuarded(const QStringList& arguments) {
    try {
        return dispatch(arguments);
    } catch (const HelpShown&) {
        return exitDone;
    } catch (const UsageError& error) {
        printMessage(toQt(error.what()));
        printMessage(Text::tr("Try --help."));
        return exitWrongUsage;
    } catch (const std::bad_alloc&) {
        printMessage(Text::tr("There is not enough memory."));
    } catch (const std::exception& error) {
        printMessage(toQt(error.what()));
    }
    return exitBadInput;
}

} // namespace
} // namespace whorl::cli

int main(int argc, char** argv) {
    whorl::startUp();
    whorl::keepFreedMemory();
    whorl::cli::prepareStreams();
    // Only the report needs widgets, and it draws them without a display.
    const bool drawsReport =
        std::ranges::any_of(std::span(argv, static_cast<std::size_t>(argc)), [](std::string_view argument) {
            return argument.starts_with("--pdf") || argument.starts_with("--summary");
        });
#ifndef Q_OS_WIN
    // Windows always has a display, and only its own platform finds its fonts.
    if (drawsReport)
        qputenv("QT_QPA_PLATFORM", "offscreen");
#endif

    const std::unique_ptr<QCoreApplication> application(drawsReport ? new QApplication(argc, argv)
                                                                    : new QCoreApplication(argc, argv));
    whorl::installTranslations({});
    return whorl::cli::runGuarded(QCoreApplication::arguments());
}
