#include "catalogue/catalogue.h"
#include "cli/command.h"
#include "cli/console.h"
#include "scoring/scores.h"

namespace whorl::cli {
namespace {

QList<QStringList> rowsWith(const QStringList& words, QList<QStringList> rows) {
    const auto bare = [](QString text) { return text.remove(u'-').remove(u'_').toLower(); };
    rows.removeIf([&](const QStringList& row) {
        return !std::ranges::all_of(
            words, [&](const QString& word) { return bare(row.join(u' ')).contains(bare(word)); });
    });
    return rows;
}

QList<QStringList> enzymeRows() {
    QList<QStringList> rows;
    for (const Enzyme& enzyme : Catalogue::load().enzymes())
        rows.append({toQt(enzyme.name), toQt(enzyme.ruleText), toQt(enzyme.cautionText())});
    return rows;
}

QList<QStringList> modificationRows(const QStringList& words) {
    QList<QStringList> rows;
    for (const auto& [modification, otherNames] : Catalogue::load().findModifications(words.join(u' ')))
        rows.append({toQt(modification.name), QString::asprintf("%+.6f", modification.delta.monoisotopicDa),
                     toQt(modification.change), otherNames.empty() ? QString() : toQt(otherNames.front())});
    return rows;
}

QList<QStringList> scoreRows() {
    QList<QStringList> rows;
    for (const ScoreInfo& score : allScores())
        rows.append({toQt(score.id), toQt(score.title), toQt(score.summary)});
    return rows;
}

} // namespace

int runListNames(const Invocation& invocation) {
    // A loss of mass, such as -17.03, is a word and no option.
    Invocation plain = invocation;
    if (plain.arguments.size() > 1 && !plain.arguments.contains(u"--") &&
        !plain.arguments.contains(u"--help") && !plain.arguments.contains(u"-h"))
        plain.arguments.prepend(QStringLiteral("--"));
    QStringList words = plain.parse({}, 1, anyNumber);
    const QString what = words.takeFirst();
    QList<QStringList> rows;
    if (what == u"enzymes")
        rows = rowsWith(words, enzymeRows());
    else if (what == u"modifications")
        rows = modificationRows(words);
    else if (what == u"scores")
        rows = rowsWith(words, scoreRows());
    else
        throw UsageError(Text::tr("Usage: whorl-cli %1").arg(invocation.usage));
    if (rows.isEmpty())
        printMessage(Text::tr("Nothing matches \"%1\".").arg(words.join(u' ')));
    writeOutput({}, alignColumns(rows));
    return exitDone;
}

} // namespace whorl::cli
