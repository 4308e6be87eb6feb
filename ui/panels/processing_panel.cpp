#include "panels/processing_panel.h"

#include "base/numeric.h"
#include "chemistry/known_peptides.h"
#include "dialogs/text_dialogs.h"
#include "system/qt_text.h"
#include "widgets/narrow_combo.h"
#include "wording/methods.h"

#include <QSlider>

namespace whorl::ui {
namespace {

enum CalibrantChoice : std::uint8_t { NoCalibrants, OnTrypsin, OnStandards, OnOwnList, OnHit };

QString summaryOf(const Sample& sample) {
    const Spectrum& spectrum = *sample.spectrum;
    QStringList lines{
        spectrum.calibration.empty()
            ? Text::tr("Format: %1").arg(toQt(spectrum.format))
            : Text::tr("%1, calibration: %2").arg(toQt(spectrum.format), toQt(spectrum.calibration))};
    lines.append(sample.processed->kind == PointKind::Profile
                     ? Text::tr("A profile of %1 points").arg(spectrum.points.size())
                     : Text::tr("A list of %1 peaks").arg(spectrum.points.size()));
    if (sample.processed->typicalResolution > 0)
        lines.append(Text::tr("Resolution about %1")
                         .arg(QString::number(sample.processed->typicalResolution, 'g', 2).toDouble()));
    lines.append(Text::tr("%1 peaks in use").arg(countUsed(sample.processed->peaks)));
    if (const QString stated = describeAcquisition(spectrum.acquisition); !stated.isEmpty())
        lines.append(stated);
    if (spectrum.isNegative)
        lines.append(Text::tr("Negative ions"));
    if (!spectrum.averagedFrom.empty())
        lines.append(describeAverage(spectrum));
    return lines.join(u'\n');
}

QString residualsOf(const Sample& sample) {
    if (const std::optional<Calibration>& drift = sample.processing.hitDrift)
        return Text::tr(
                   "The masses shown are corrected by %1 ppm. Scores stay those of the search without it.")
            .arg(std::lround(-drift->offsetPpm));
    if (sample.processed->internal.matches.empty())
        return toQt(whyUncalibrated(sample.processed->internal));
    QStringList lines{Text::tr("Errors in ppm, before → after:")};
    for (const CalibrantMatch& match : sample.processed->internal.matches)
        lines.append(QString::asprintf("%.3f:  %+.1f → %+.1f", match.exactMz, match.errorBeforePpm,
                                       match.errorAfterPpm));
    return lines.join(u'\n');
}

} // namespace

ProcessingPanel::ProcessingPanel(Session& session)
    : m_session(session), m_form([this](const auto& change, const QString& field) {
          const bool isThreshold = field == u"threshold";
          m_session.document.setProcessing({m_session.document.workspace().currentId}, change,
                                           isThreshold ? tr("Change threshold") : tr("Change peak picking"),
                                           isThreshold);
      }),
      m_summary(hintLabel({}, QStringLiteral("spectrumSummary"))),
      m_residuals(hintLabel({}, QStringLiteral("residuals"))) {
    QWidget* usual = m_form.beginSection();
    addSource();
    addThreshold();
    addCalibration();
    QWidget* rare = m_form.beginSection();
    addRareSettings();
    QPushButton* toAll =
        makeButton(tr("Apply to all spectra"), QStringLiteral("applyToAll"), [this] { applyToAll(); });
    QLayout* layout = column({scrolling(
        column({m_summary, usual, folded(tr("More settings"), QStringLiteral("morePeakSettings"), rare),
                toAll, Gap()}))});
    layout->setContentsMargins({});
    setLayout(layout);

    connect(&session.document, &Document::currentChanged, this, &ProcessingPanel::reload);
    connect(&session.document, &Document::sampleChanged, this, [this](int id) {
        if (id == m_session.document.workspace().currentId)
            reload();
    });
    reload();
}

void ProcessingPanel::reload() {
    const Sample* sample = m_session.document.current();
    setEnabled(sample != nullptr);
    if (!sample)
        return;
    m_summary->setText(summaryOf(*sample));
    m_residuals->setText(residualsOf(*sample));
    m_form.load(sample->processing);
}

void ProcessingPanel::showOnlyIfPicked(QWidget* field) {
    m_form.showOnlyIf(field, [this](const ProcessingSettings&) {
        return !m_session.document.current()->processed->noise.knots().empty();
    });
}

void ProcessingPanel::addSource() {
    m_form.addChoice<std::optional<PointKind>>({"kind", tr("Data"),
                                                tr("Whorl tells a raw profile from a peak list by the "
                                                   "spacing of the points. Set it here if that went wrong.")},
                                               {tr("As detected"), tr("Profile"), tr("Peak list")},
                                               {std::nullopt, PointKind::Profile, PointKind::Peaks},
                                               [](auto& s) -> auto& { return s.kind; });
    QWidget* vendor =
        m_form.addFlag({"vendorPeaks", tr("Use the stored peak list"),
                        tr("The peaks that the instrument's software picked, in place of Whorl's.")},
                       [](auto& s) -> auto& { return s.useVendorPeaks; });
    m_form.showOnlyIf(vendor, [this](const ProcessingSettings&) {
        const Spectrum& spectrum = *m_session.document.current()->spectrum;
        return spectrum.vendorPeaks && spectrum.kind == PointKind::Profile;
    });
}

void ProcessingPanel::addThreshold() {
    const FieldText text{
        "threshold", tr("Lowest S/N"),
        tr("The lowest signal-to-noise ratio of a peak. You can also drag the dashed line in the spectrum.")};
    QDoubleSpinBox* box =
        m_form.addNumber(text, makeSpinBox(2, 1000, 1), [](auto& s) -> auto& { return s.minSignalToNoise; });
    box->setSingleStep(0.5);
    showOnlyIfPicked(box);
    showOnlyIfPicked(m_form.addRow({"thresholdSlider", {}, text.help},
                                   makeLogSlider(box, [] { return std::pair(2.0, 100.0); })));
}

void ProcessingPanel::addCalibration() {
    QComboBox* combo = m_form.addRow({"calibrants", tr("Calibrate on"),
                                      tr("Corrects the masses by peaks whose true masses are known. The "
                                         "default score does not need this.")},
                                     new NarrowCombo);
    combo->addItems(
        {tr("Nothing"), tr("Trypsin peaks"), tr("Standard mix"), tr("My list…"), tr("The selected hit")});
    m_form.onLoad([combo](ProcessingSettings& settings) {
        const std::array known{std::vector<double>(), trypsinCalibrants(), standardMixCalibrants()};
        const auto index = static_cast<int>(std::ranges::find(known, settings.calibrantMz) - known.begin());
        combo->setCurrentIndex(settings.hitDrift ? OnHit : index);
    });
    connect(combo, &QComboBox::activated, this, &ProcessingPanel::chooseCalibrants);
    m_form.showOnlyIf(m_form.addRow({"residuals", {}, {}}, m_residuals),
                      [](const ProcessingSettings& settings) {
                          return !settings.calibrantMz.empty() || settings.hitDrift;
                      });
}

void ProcessingPanel::chooseCalibrants(int index) {
    const auto use = [this](const std::vector<double>& masses) {
        m_session.document.setProcessing(
            {m_session.document.workspace().currentId},
            [&](ProcessingSettings& settings) {
                settings.calibrantMz = masses;
                settings.hitDrift.reset();
            },
            tr("Recalibrate"));
    };
    if (index == OnHit)
        m_session.recalibrateOnHit();
    else if (index == OnOwnList)
        askForMasses(this, tr("Calibrants"), m_session.document.current()->processing.calibrantMz, use);
    else
        use(index == OnTrypsin     ? trypsinCalibrants()
            : index == OnStandards ? standardMixCalibrants()
                                   : std::vector<double>());
    reload();
}

void ProcessingPanel::addRareSettings() {
    m_form.addChoice<Deisotoping>({"deisotoping", tr("Deisotope"),
                                   tr("Automatic leaves a list alone if it holds only monoisotopic peaks.")},
                                  {tr("Automatic"), tr("Always"), tr("Never")},
                                  {Deisotoping::Automatic, Deisotoping::Always, Deisotoping::Never},
                                  [](auto& s) -> auto& { return s.deisotoping; });
    const QString daltons = QStringLiteral(" Da");
    showOnlyIfPicked(m_form.addNumber(
        {"baselineWindow", tr("Baseline"),
         tr("The window over which the baseline is estimated. It widens by itself where peaks are broad.")},
        makeSpinBox(1, 10000, 0, daltons), [](auto& s) -> auto& { return s.picking.baselineWindowDa; }));
    showOnlyIfPicked(m_form.addNumber(
        {"noiseWindow", tr("Noise"), tr("The window over which the noise is estimated.")},
        makeSpinBox(1, 10000, 0, daltons), [](auto& s) -> auto& { return s.picking.noiseWindowDa; }));
    QDoubleSpinBox* smoothing = m_form.addNumber(
        {"smoothing", tr("Smoothing"), tr("The width of the smoothing as a share of the peak width.")},
        makeSpinBox(0, 3, 2), [](auto& s) -> auto& { return s.picking.smoothing; });
    smoothing->setSingleStep(0.1);
    showOnlyIfPicked(smoothing);
    QDoubleSpinBox* resolution = m_form.addNumber(
        {"resolution", tr("Resolution"), tr("m/z over the width of a peak at half its height.")},
        makeSpinBox(0, 1e6, 0), [](auto& s) -> auto& { return s.picking.resolution; });
    resolution->setSpecialValueText(tr("Learned"));
    resolution->setSingleStep(1000);
    showOnlyIfPicked(resolution);
    m_form
        .addNumber(
            {"calibrantWindow", tr("Calibrants"), tr("How far from its true mass to look for a calibrant.")},
            makeSpinBox(1, 5000, 0, QStringLiteral(" ppm")),
            [](auto& s) -> auto& { return s.calibrantWindowPpm; })
        ->setPrefix(QStringLiteral("± "));
}

void ProcessingPanel::applyToAll() {
    const ProcessingSettings chosen = m_session.document.current()->processing;
    std::vector<int> ids;
    for (const Sample& sample : m_session.document.samples())
        ids.push_back(sample.id);
    // Edits, what the points are, and what a hit showed belong to one spectrum.
    m_session.document.setProcessing(
        ids,
        [&](ProcessingSettings& settings) {
            ProcessingSettings next = chosen;
            next.edits = std::move(settings.edits);
            next.kind = settings.kind;
            next.hitDrift = settings.hitDrift;
            settings = std::move(next);
        },
        tr("Apply to all spectra"));
}

} // namespace whorl::ui
