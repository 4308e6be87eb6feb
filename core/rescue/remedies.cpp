#include "rescue/remedies.h"

#include "catalogue/catalogue.h"
#include "choices/setting_text.h"
#include "result/query.h"
#include "search/error_curve.h"
#include "system/qt_text.h"

#include <QRegularExpression>

namespace whorl {
namespace {

constexpr double widestDriftPpm = 1000;

class RemedyList {
public:
    explicit RemedyList(const SearchSettings& settings) : m_settings(settings) {}

    /// Unless it changes nothing.
    void add(const QString& title, bool isLikely, const std::function<void(SearchSettings&)>& change) {
        Remedy remedy{title, m_settings, {}, isLikely};
        change(remedy.settings);
        remedy.changed = differingSettings(m_settings, remedy.settings);
        if (!remedy.changed.empty())
            remedies.push_back(std::move(remedy));
    }

    std::vector<Remedy> remedies;

private:
    const SearchSettings& m_settings;
};

void setCysteine(SearchSettings& settings, const QString& alkylation) {
    const auto isOfCysteine = [](const Modification& each) {
        return each.residues == ResidueSet("C") && each.position == Position::Anywhere;
    };
    std::erase_if(settings.fixed, isOfCysteine);
    if (alkylation.isEmpty())
        return;
    std::erase_if(settings.variable, isOfCysteine);
    settings.fixed.insert(settings.fixed.begin(), Catalogue::builtIn().modification(alkylation));
}

} // namespace

QString Remedy::options() const {
    static const QRegularExpression plain(QStringLiteral(R"(^[\w.+-]+$)"));
    QStringList words;
    for (const Setting* setting : changed) {
        const QString value = settingText(*setting, settings);
        words << QStringLiteral("--") + toQt(setting->name)
              << (value.isEmpty()         ? QStringLiteral("none")
                  : value.contains(plain) ? value
                                          : u'"' + value + u'"');
    }
    return words.join(u' ');
}

SearchSettings Remedy::appliedTo(SearchSettings other) const {
    for (const Setting* setting : changed) {
        setting->copy(settings, other);
        setting->setChosen(other);
    }
    return other;
}

std::vector<Remedy> chemicalRemedies(const SearchSettings& settings) {
    RemedyList list(settings);
    list.add(Text::tr("free cysteines"), false, [](SearchSettings& s) { setCysteine(s, {}); });
    list.add(Text::tr("carbamidomethyl cysteines"), false,
             [](SearchSettings& s) { setCysteine(s, QStringLiteral("Carbamidomethyl (C)")); });
    list.add(Text::tr("acrylamide on cysteines"), false,
             [](SearchSettings& s) { setCysteine(s, QStringLiteral("Propionamide (C)")); });
    for (const char* name : {"Trypsin", "Lys-C", "Glu-C", "Chymotrypsin", "Asp-N"})
        list.add(QLatin1String(name), false,
                 [&](SearchSettings& s) { s.enzyme = Catalogue::builtIn().enzyme(QLatin1String(name)); });
    list.add(Text::tr("three missed cleavages"), false,
             [](SearchSettings& s) { s.missedCleavages = std::max(3, s.missedCleavages); });
    return list.remedies;
}

std::vector<Remedy> remediesFor(const Result& result, const SearchSpace& space) {
    constexpr Tolerance ofAverageMasses{250, Tolerance::Unit::Ppm};
    const SearchSettings& settings = result.settings;
    const Query query = makeQuery(result);
    const double driftPpm = settings.scoring.driftPpm;
    const std::optional<ErrorCurve> curve =
        settings.knownError == ErrorCurve{} ? fitErrorCurve(query, space.density(), driftPpm) : std::nullopt;
    const bool isUnresolved =
        2 * std::ranges::count(result.peaks, Peak::Kind::Average, &Peak::kind) > std::ssize(result.peaks);
    // Average masses lie 640 ppm above the monoisotopic ones.
    const bool looksAverage = isUnresolved || (curve && std::abs(curve->offsetPpm - 640) < 200);
    RemedyList list(settings);
    list.add(Text::tr("average masses"), looksAverage, [&](SearchSettings& s) {
        if (std::exchange(s.massType, MassType::Average) != MassType::Average &&
            s.scoring.tolerance.ppmAt(Calibration::pivotMz) < ofAverageMasses.value)
            s.scoring.tolerance = ofAverageMasses;
    });
    list.add(Text::tr("monoisotopic masses"), !isUnresolved,
             [](SearchSettings& s) { s.massType = MassType::Monoisotopic; });
    for (const auto& each : {std::pair(Ion::Protonated, Text::tr("protonated ions")),
                             std::pair(Ion::Neutral, Text::tr("neutral masses")),
                             std::pair(Ion::Deprotonated, Text::tr("negative ions")),
                             std::pair(Ion::Sodiated, Text::tr("sodium adducts"))})
        list.add(each.second,
                 showsTrypsin(query, ionShiftDa(settings.ion) - ionShiftDa(each.first), driftPpm),
                 [&](SearchSettings& s) { s.ion = each.first; });
    list.add(Text::tr("a drift of up to %1 ppm").arg(widestDriftPpm), curve.has_value(),
             [](SearchSettings& s) { s.scoring.driftPpm = std::max(widestDriftPpm, s.scoring.driftPpm); });
    if (curve) {
        list.add(Text::tr("a bowed calibration"), true, [&](SearchSettings& s) { s.knownError = *curve; });
        // A straight line would leave the ends of such a bow unmatched.
        if (std::abs(curve->bowPpmPerSquareKda) > settings.scoring.tolerance.ppmAt(Calibration::pivotMz) &&
            driftPpm < widestDriftPpm)
            std::iter_swap(list.remedies.rbegin(), list.remedies.rbegin() + 1);
    }
    const bool hasTrypsin = showsTrypsin(query, 0, driftPpm);
    for (Remedy& remedy : chemicalRemedies(settings)) {
        remedy.isLikely = hasTrypsin == (remedy.settings.enzyme.name == "Trypsin");
        list.remedies.push_back(std::move(remedy));
    }
    std::ranges::stable_partition(list.remedies, &Remedy::isLikely);
    return list.remedies;
}

} // namespace whorl
