#pragma once

#include "base/job.h"
#include "system/qt_text.h"

#include <QStringList>

#include <functional>
#include <vector>

namespace whorl::cli {

constexpr int exitDone = 0;
constexpr int exitBadInput = 1;
constexpr int exitWrongUsage = 2;

class UsageError : public std::runtime_error {
public:
    explicit UsageError(const QString& message) : std::runtime_error(message.toStdString()) {}
};

/// Thrown once help has been printed.
struct HelpShown {};

struct Option {
    /// Without dashes. "o,output" gives a short and a long name.
    QString names;
    /// Empty for a switch.
    QString valueName;
    QString help;
    /// Called once for each time the option is given. An Error from it is wrong usage.
    std::function<void(const QString&)> apply;
    /// Whether each value adds to the others. If not, the user is told that only the last counts.
    bool repeats = false;
    /// Another option, without which the user is told that this one has no effect.
    QString needs;
    /// Its value is a file that the command writes.
    bool isOutput = false;
};

using Options = std::vector<Option>;

inline Options operator+(Options first, const Options& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

/// One run of one command.
struct Invocation {
    QString usage;
    QString summary;
    QStringList arguments;

    /// Applies the options in the order of their declaration, checks the outputs, and returns the other
    /// arguments.
    [[nodiscard]] QStringList parse(const Options& options, qsizetype fewestOperands,
                                    qsizetype mostOperands) const;
};

constexpr qsizetype anyNumber = std::numeric_limits<qsizetype>::max();

int runSearch(const Invocation& invocation);
int runIntact(const Invocation& invocation);
int runWatch(const Invocation& invocation);
int runAgain(const Invocation& invocation);
int runArchive(const Invocation& invocation);
int runExport(const Invocation& invocation);
int runDigest(const Invocation& invocation);
int runAverage(const Invocation& invocation);
int runCompare(const Invocation& invocation);
int runFragments(const Invocation& invocation);
int runPeaks(const Invocation& invocation);
int runTrace(const Invocation& invocation);
int runDatabase(const Invocation& invocation);
int runListNames(const Invocation& invocation);
int runOpinions(const Invocation& invocation);
int runNull(const Invocation& invocation);
int runDigestStatistics(const Invocation& invocation);
int runExplain(const Invocation& invocation);

} // namespace whorl::cli
