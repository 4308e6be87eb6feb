#include "formats/tables/table_names.h"

#include "base/text.h"
#include "formats/io/text_encoding.h"
#include "system/qt_text.h"

#include <QRegularExpression>

#include <algorithm>

namespace whorl {
namespace {

using Role = ColumnName::Role;

QRegularExpression anyCase(const char* pattern) {
    return QRegularExpression(QString::fromUtf8(pattern), QRegularExpression::CaseInsensitiveOption);
}

QString wordsOf(std::string_view text) {
    constexpr std::size_t longest = 300;
    return toQt(toValidUtf8(text.substr(0, longest))).simplified();
}

struct NameRule {
    Role role;
    QRegularExpression pattern;
};

/// The first rule that fits gives the role, and its position the rank.
const std::vector<NameRule>& nameRules() {
    static const std::vector<NameRule> rules{
        {Role::Charge,
         anyCase(R"(^(z|cs|ch|ladung|(peak |ion )?charge([ _.]?state)?)( ?\(z\))?([ _.]\d+)?$)")},
        {Role::Polarity, anyCase(R"(^(polarity|ion[ _.]?mode)$)")},
        {Role::Attribute,
         anyCase(
             R"((?<![a-z])(err(or)?|ppm|delta|diff\w*|dev\w*|calc\w*|theo\w*|start|end|tol\w*|precursor|parent)(?![a-z])(?! ?\d)|bound|Δ)")},
        {Role::Mass, anyCase(R"(^(centroid|mono\w*|obs\w*|exp\w*|meas\w*|peak)[ ._]*(mass|m.?z))")},
        {Role::Mass, anyCase(R"((?<![a-z])m ?[/_.:]? ?[zq](?![a-z]))")},
        {Role::Mass, anyCase(R"(^[(\[]?m ?[-+]? ?h(?![a-z\d])[ \])]*[-+]?|moverz)")},
        {Role::Mass,
         anyCase(R"((?<![a-z])mass?[ae]?[ns]?(?=$|[ _]*[(\[/]|[ _]da|.to.charge|[ _.]*[a-z]{0,6} ?\d+$))")},
        {Role::Mass,
         anyCase(R"(^(observed|obs|measured|experimental|submitted|centroid|gemessen)\.?( ?[(\[].*)?$)")},
        {Role::Mass, anyCase(R"(^(x|mw|da)$|^x(?=\(|[ _]?\[))")},
        {Role::Mass, anyCase(R"(^mr(?![a-z\d]))")},
        {Role::SignalToNoise, anyCase(R"(^(s ?[/_.2]? ?n ?r?|signal.?to.?noise)(?![a-z\d]))")},
        {Role::Intensity, anyCase(R"(intens[a-zäé]*|height|höhe|hauteur|abund[a-z]*)")},
        {Role::Intensity,
         anyCase(
             R"(^(abs\.? ?)?(int|i|y|ai|a\.i|cps)(?![a-z\d])|(?<![a-z])int(?![a-z])|counts?(?![a-z])|signal$|absi|amplitude|^apex ?.mv)")},
        {Role::Intensity, anyCase(R"(area|fläche|^(rel|abs|max)\.?int|^into$)")},
        {Role::Spectrum, anyCase(R"(^(spectrum|spot|sample|spektrum|probe)$)")},
        {Role::PerhapsSpectrum,
         anyCase(
             R"(^(spectrum|spectra|spot|sample|well|file|scan|source|target|plate|position|pos|fraction|band|replicate|rep|run|specimen|title|name|id|label)([ _.]?(name|id|no|nr|number|index|label|position|pos|path))?\.?$)")},
        {Role::Attribute,
         anyCase(
             R"(^(chi.*|r\^?2|n|m|no|nr|num|to|from|row|rt|tof|sd|cv|min|max|sum|total|mean|median|average)\.?$|^(peak|index|idx|point|res(\b|ol)|fwhm|width|time|ret|quality|score|expect|rank|miss|base|bk|background|noise|flag|isotop|left|right|lower|upper|peptide|seq|protein|accession|modif|annot|comment|match|formula|group|type|status|mass.type|date|rel\b)(?![a-z]*[ _][a-z]$)\D*$)")},
    };
    return rules;
}

/// Glues "Spot" and "1", and "Mass" and "(Da)".
Cells gluedNames(const Cells& parts) {
    Cells names;
    for (const std::string_view part : parts) {
        const bool isSuffix =
            !names.empty() && !part.empty() &&
            (part.front() == '(' || std::ranges::all_of(part, isDigit) || *(part.data() - 1) == '[');
        if (isSuffix)
            names.back() = {names.back().data(), part.data() + part.size()};
        else
            names.push_back(part);
    }
    return names;
}

const QRegularExpression& pageMark() {
    static const QRegularExpression mark =
        anyCase(R"(\W*\b(page|seite) ?\d+( ?(of|von|/) ?\d+)?\W*|\W*\bcontinued\b\W*|^- ?\d+ ?-$)");
    return mark;
}

} // namespace

ColumnName readColumnName(std::string_view cell) {
    static const QRegularExpression derived =
        anyCase(R"(rel|%|cluster|norm|base|noise|smooth|corr|log|mean|sum|total|max)");
    static const QRegularExpression neutral = anyCase(R"(^mr|neutral|uncharged)");
    static const QRegularExpression adduct = anyCase(R"((?<![a-z])m ?([-+]?) ?h(?![a-z\d]))");
    static const QRegularExpression edges(QStringLiteral(R"(^[\s_.:,()\[\]-]+|[\s_.:,()\[\]-]+$)"));
    constexpr qsizetype longestName = 60;
    const QString name = wordsOf(cell).remove(u'#').trimmed();
    ColumnName read{toValidUtf8(cell), cell.empty()     ? Role::Unnamed
                                       : name.isEmpty() ? Role::Attribute
                                                        : Role::Unknown};
    for (std::size_t i = 0;
         i < nameRules().size() && read.role == Role::Unknown && name.size() <= longestName; ++i) {
        const QRegularExpressionMatch match = nameRules()[i].pattern.match(name);
        if (!match.hasMatch())
            continue;
        read.role = nameRules()[i].role;
        read.keyword = match.captured().toLower();
        read.rest = QString(name).remove(match.capturedStart(), match.capturedLength()).remove(edges);
        read.rank = static_cast<int>(i) + (read.role == Role::Intensity && name.contains(derived) ? 100 : 0);
    }
    if (read.role == Role::Mass && name.contains(neutral))
        read.ion = "Mr";
    else if (const auto match = adduct.match(name); read.role == Role::Mass && match.hasMatch())
        read.ion = match.captured(1) == u"-" ? "1-" : "1+";
    return read;
}

std::vector<Cells> waysToSplitNames(const TableGrid& grid, std::size_t row) {
    const TableDialect& dialect = grid.dialect();
    std::vector<Cells> ways;
    if (!grid.isRemark(row) && dialect.keepsEmptyCells())
        return {grid.cells(row)};
    const std::string_view whole = trimmed(grid.line(row));
    std::vector lines{whole};
    // The mark of a comment can also be the name of a column of row numbers.
    if (grid.isRemark(row))
        lines.insert(lines.begin(), whole.substr(std::min(whole.find_first_not_of("#!/; "), whole.size())));
    for (std::string_view line : lines) {
        dialect.split(line, ways.emplace_back());
        if (dialect.keepsEmptyCells())
            continue;
        const Cells glued = ways.back().empty() ? Cells() : gluedNames(ways.back());
        Cells& wide = ways.emplace_back();
        for (; !line.empty(); line = trimmed(line.substr(wide.back().size())))
            wide.push_back(
                line.substr(0, std::max<std::size_t>(1, std::min(line.find("  "), line.find('\t')))));
        ways.push_back(glued);
    }
    return ways;
}

bool namesMasses(const TableGrid& grid, std::size_t row) {
    constexpr std::size_t mostCellsTried = 40;
    const Cells names = waysToSplitNames(grid, row).front();
    return std::ranges::any_of(
        std::span(names).first(std::min(names.size(), mostCellsTried)),
        [](std::string_view name) { return !name.empty() && readColumnName(name).role == Role::Mass; });
}

bool namesTotal(std::string_view cell) {
    static const QRegularExpression total = anyCase(R"(^((grand )?total|sum|summe|gesamt|mean|average):?$)");
    return wordsOf(cell).contains(total);
}

bool isPageFurniture(std::string_view line) {
    return line.find_first_not_of("-=_*+|:~#,;. \t\f") == std::string_view::npos ||
           wordsOf(line).contains(pageMark());
}

std::string titleAmong(const TableGrid& grid, const RowList& rows) {
    static const QRegularExpression keyed =
        anyCase(R"(^(name|title|com|spot|sample|spectrum|well|file)([ _]?(name|id))?"? ?[:=,;]["\s]*(.+))");
    static const QRegularExpression otherFact(QStringLiteral(R"(^[\w ./]+[:=])"));
    static const QRegularExpression edges(QStringLiteral(R"(^[\s#!;,|"*=>\[-]+|^// ?|[\s,;:|"*=\]-]+$)"));
    QString best;
    int bestScore = 0;
    for (const std::size_t row : rows) {
        // The lines of a transposed table are not its rows.
        const std::string_view line =
            grid.width(row) == 1 && grid.dialect().keepsEmptyCells() ? grid.text(row, 0) : grid.line(row);
        QString title = wordsOf(line).remove(pageMark()).remove(edges);
        int score = looksLikeSpot(title.toStdString()) ? 3 : title.contains(otherFact) ? 1 : 2;
        if (const auto match = keyed.match(title); match.hasMatch()) {
            title = match.captured(4);
            score = 4;
        }
        if (score >= bestScore && !title.isEmpty() && !isPageFurniture(title.toStdString()) &&
            ((score > 2 && (grid.width(row) == 1 || !grid.dialect().keepsEmptyCells())) ||
             !namesMasses(grid, row))) {
            best = title;
            bestScore = score;
        }
    }
    return best.toStdString();
}

bool haveSameForm(std::string_view first, std::string_view second) {
    static const QRegularExpression count(QStringLiteral(R"(((?<![A-Za-z])[A-P])?\d+)"));
    const QString mark = QStringLiteral("0");
    return wordsOf(first).replace(count, mark) == wordsOf(second).replace(count, mark);
}

bool looksLikeSpot(std::string_view name) {
    static const QRegularExpression spot(QStringLiteral(
        R"((?<![A-Za-z\d])[A-P]\d\d?(?![A-Za-z\d])|(?i:spot|sample|well|band|fraction|scan|spectrum)[ _=#-]?\d)"));
    return wordsOf(name).contains(spot);
}

} // namespace whorl
