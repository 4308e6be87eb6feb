#include "report/report.h"

#include "base/numeric.h"
#include "facility/handing_on.h"
#include "models/fragment_rows.h"
#include "models/intact_rows.h"
#include "models/result_rows.h"
#include "models/taxon_rows.h"
#include "plots/coverage_layout.h"
#include "plots/fragment_plot.h"
#include "plots/significance_plot.h"
#include "plots/spectrum_plot.h"
#include "report/plate_methods.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "wording/methods.h"
#include "wording/wording.h"

#include <QDate>
#include <QLocale>
#include <QPainter>

namespace whorl::ui {
namespace {

using Style = PageFlow::Style;

} // namespace

QPageSize::PageSizeId usualPaper() {
    const QLocale::Territory territory = QLocale::system().territory();
    return territory == QLocale::UnitedStates || territory == QLocale::Canada || territory == QLocale::Mexico
               ? QPageSize::Letter
               : QPageSize::A4;
}

Report::Report(const ResultView& view, Paper paper, Facility facility) : m_facility(std::move(facility)) {
    begin(labelOf(view.sample), paper, {&view.sample, 1});
    planSpectrum(view);
}

Report::Report(Workspace workspace, Paper paper, Extent extent, Facility facility)
    : m_facility(std::move(facility)) {
    const QString decoys = describeDecoys(workspace);
    std::vector<Sample>& samples = workspace.samples;
    if (std::ranges::none_of(samples, [](const Sample& sample) { return sample.result != nullptr; }))
        fail(Text::tr("There is nothing to report: no spectrum has been searched."));
    if (extent == Extent::Whole)
        std::erase_if(samples, [](const Sample& sample) { return !sample.result; });
    begin(samples.size() == 1 ? labelOf(samples[0]) : Text::tr("%1 spectra").arg(samples.size()), paper,
          samples);
    if (extent == Extent::Summary)
        planSummary(samples, decoys);
    else if (samples.size() == 1)
        planSpectrum(ResultView(samples[0]));
    else
        planPlate(samples, decoys);
}

Report::~Report() = default;

void Report::writeLetterhead(std::span<const Sample> samples) {
    constexpr double logoHeightPx = 40;
    const QImage logo = QImage::fromData(QByteArray::fromBase64(m_facility.logo.toLatin1()));
    QStringList parts{m_facility.operatorName.isEmpty()
                          ? QString()
                          : Text::tr("Operator: %1").arg(m_facility.operatorName)};
    for (const QString& column : columnTitlesOf(samples)) {
        static const QStringList ofOrder =
            QStringLiteral("customer client order project kunde auftrag projekt").split(u' ');
        if (const auto values = samplesByValue(samples, column);
            ofOrder.contains(column.toLower()) && values.size() == 1)
            parts.append(column + QStringLiteral(": ") + values.begin()->first);
    }
    parts.removeAll(QString());
    const double roomBelow = m_flow->room() - (logo.isNull() ? 0 : logoHeightPx);
    if (!logo.isNull()) {
        const QSizeF size = QSizeF(logo.size()).scaled(4 * logoHeightPx, logoHeightPx, Qt::KeepAspectRatio);
        m_flow->block(
            logoHeightPx,
            [&](QPainter& painter) {
                painter.drawImage(QRectF({m_flow->width() - size.width(), 0}, size), logo);
            },
            false);
    }
    m_flow->text(m_facility.name, Style::Strong);
    m_flow->text(parts.join(u" · "), Style::Note);
    m_flow->gap(std::max(0.0, m_flow->room() - roomBelow));
}

void Report::begin(const QString& subject, Paper paper, std::span<const Sample> samples) {
    const QString title = Text::tr("Peptide mass fingerprint report");
    const QString footer =
        QStringLiteral("Whorl %1 · %2 · %3")
            .arg(QCoreApplication::applicationVersion(), QDate::currentDate().toString(Qt::ISODate), subject);
    m_flow = std::make_unique<PageFlow>(paper, title + QStringLiteral(": ") + subject, footer);
    m_spectrumPlot = std::make_unique<SpectrumPlot>();
    writeLetterhead(samples);
    m_flow->text(title, Style::Title);
}

bool Report::writeNext() {
    if (m_steps.empty())
        return false;
    const std::function<void()> step = std::move(m_steps.front());
    m_steps.pop_front();
    step();
    ++m_stepsDone;
    return true;
}

double Report::progress() const {
    return toDouble(m_stepsDone) / toDouble(m_stepsDone + m_steps.size());
}

QByteArray Report::finish() {
    while (writeNext()) {
    }
    return m_flow->finish();
}

void Report::planSpectrum(const ResultView& view) {
    m_steps.emplace_back([this, view] {
        m_flow->text(view.sample.facts.name.empty() ? QString() : labelOf(view.sample), Style::Strong);
        m_flow->text(toQt(view.result->spectrum), Style::Note);
        m_flow->text(describeAcquisition(view.sample.spectrum->acquisition), Style::Note);
        writeVerdict(view);
        writeNotes(view.sample);
    });
    planEvidence(view, 300, 1000);
    planFragments(view, 24);
    m_steps.emplace_back([this, view] {
        if (view.result->intact)
            return;
        if (!view.result->bone)
            writeHits(view);
        writeSignificance(view);
        writeUnseen(view);
        writeSettings(*view.result);
        writeMethods(PlateMethods({&view.sample, 1}).paragraphs);
    });
}

void Report::planEvidence(const ResultView& view, double spectrumHeight, std::size_t mostCoverageLines) {
    const std::vector<ResultView> proteins = view.ofReportedProteins();
    m_steps.emplace_back([this, first = proteins.front(), spectrumHeight, isWhole = mostCoverageLines > 0] {
        writeSpectrum(first, spectrumHeight);
        if (first.result->intact)
            writeIntactMasses(first);
        writeMarkers(first);
        if (first.result->question == QuestionKind::Animal)
            writeTaxa(first, isWhole);
    });
    if (mostCoverageLines == 0 || view.result->intact)
        return;
    for (const ResultView& protein : proteins)
        m_steps.emplace_back(
            [this, protein, mostCoverageLines] { writeCoverage(protein, mostCoverageLines); });
    for (const ResultView& protein : proteins)
        m_steps.emplace_back([this, protein] { writePeptides(protein); });
    m_steps.emplace_back([this, first = proteins.front()] { writeOtherPeaks(first); });
}

void Report::planFragments(const ResultView& view, std::size_t mostPlots) {
    if (view.result->fragments.empty())
        return;
    std::vector<Row> rows;
    std::vector<std::pair<const FragmentResult*, const PeptideHit*>> plotted;
    for (const FragmentResult& spectrum : view.result->fragments) {
        const PeptideHit* hit = peptideToShow(view, spectrum);
        rows.push_back(peptideRow(spectrum, hit, 0));
        const Match* match = view.hit && spectrum.peak ? view.hit->matchOf(*spectrum.peak) : nullptr;
        if (hit && (hit->isSignificant || (match && match->isConfirmed())))
            plotted.emplace_back(&spectrum, hit);
    }
    m_steps.emplace_back([this, rows] {
        m_flow->heading(Text::tr("MS/MS"));
        m_flow->table(peptideColumns(),
                      {{PeptidePrecursor},
                       {PeptideSequence, 20},
                       {PeptideModifications, 12},
                       {PeptideError},
                       {PeptideExpect},
                       {PeptideProtein, 14},
                       {PeptideStatus, 11}},
                      rows);
    });
    std::ranges::stable_sort(plotted, {}, [](const auto& each) { return each.second->expect; });
    plotted.resize(std::min(plotted.size(), mostPlots));
    for (const auto& each : plotted) {
        m_steps.emplace_back([this, view, spectrum = each.first, hit = each.second] {
            constexpr double heightPx = 215;
            FragmentPlot plot;
            plot.setSpectrum(*spectrum, hit, view.result->settings.digest());
            m_flow->heading(
                Text::tr("MS/MS of m/z %1, expect %2")
                    .arg(QString::number(spectrum->precursorMz, 'f', 3), formatExpect(hit->expect)),
                heightPx);
            m_flow->picture(plot, heightPx);
        });
    }
}

void Report::writeVerdict(const ResultView& view) {
    constexpr double markPx = 20;
    const VerdictText verdict = view.verdict();
    m_flow->gap(8);
    m_flow->block(
        markPx,
        [&](QPainter& painter) {
            paintVerdictMark(painter, {0, 0, markPx, markPx}, view.mark(), Theme::light());
        },
        false);
    m_flow->text(verdict.headline, Style::Strong, markPx + 8);
    m_flow->text(verdict.advice(), Style::Body, markPx + 8);
    m_flow->text(describeDeciding(view.result->verdict), Style::Note, markPx + 8);
}

void Report::writeNotes(const Sample& sample) {
    if (sample.notes.empty())
        return;
    m_flow->heading(Text::tr("Notes"), 20);
    m_flow->text(toQt(sample.notes), Style::Body);
}

void Report::writeSpectrum(const ResultView& view, double height) {
    if (!m_facility.prints(Section::Spectrum))
        return;
    m_flow->gap(8);
    m_spectrumPlot->setView(view);
    m_flow->picture(*m_spectrumPlot, height);
    if (view.hit)
        m_flow->text(Text::tr("The measured spectrum; beneath it the predicted peaks of %1, and the mass "
                              "errors with the fitted drift.")
                         .arg(toQt(view.hit->protein.accession)),
                     Style::Note);
}

void Report::writeHits(const ResultView& view) {
    constexpr std::size_t most = 10;
    constexpr std::size_t mostByChance = 3;
    std::vector<Row> rows;
    for (const auto [hit, lead] : listHits(*view.result)) {
        if (rows.size() < (hit->isSignificant ? most : mostByChance) || hit->component > 0 || hit == view.hit)
            rows.push_back(hitRow(*view.result, {hit, lead}, view.qValue));
    }
    if (rows.empty() || !m_facility.prints(Section::Hits))
        return;
    m_flow->heading(Text::tr("Best hits"));
    m_flow->table(hitColumns(),
                  {{HitAccession, 7.6},
                   {HitProtein, 17},
                   {HitOrganism, 17},
                   {HitScore},
                   {HitExpect},
                   {HitPeaks},
                   {HitCoverage},
                   {HitStatus, 11}},
                  rows);
}

void Report::writeIntactMasses(const ResultView& view) {
    m_flow->heading(Text::tr("Intact masses"));
    m_flow->table(intactColumns(), {{0}, {1}, {2}, {3, 1}, {4}, {5}, {6, 4}}, intactRows(*view.result));
}

void Report::writeTaxa(const ResultView& view, bool withPeptides) {
    constexpr std::size_t mostDecidingPeaks = 12;
    const Placement* placement = placementIn(view);
    if (!placement || placement->tree.size() < 2)
        return;
    std::vector<Row> rows = taxonRows(*view.result, *placement);
    rows[placement->supported].cells[TaxonName].text += QStringLiteral(" ◂");
    m_flow->heading(Text::tr("Organism"), 120);
    m_flow->table(taxonColumns(),
                  {{TaxonName, 30}, {TaxonRank, 8}, {TaxonProbability}, {TaxonAgainst, 17}, {TaxonFor, 14}},
                  rows);
    m_flow->text(Text::tr("◂ marks the narrowest taxon that the peaks support, allowing for the species that "
                          "the database lacks."),
                 Style::Note);
    if (!withPeptides || !placement->rival)
        return;
    const TaxonSupport& rival = placement->tree[*placement->rival];
    rows = decidingRows(*view.result, *placement, rival);
    rows.resize(std::min(rows.size(), mostDecidingPeaks));
    m_flow->gap(6);
    m_flow->text(
        (rows.empty() ? Text::tr("No peak tells %1 from %2.") : Text::tr("The peaks that tell %1 from %2:"))
            .arg(toQt(placement->tree[placement->best].name), toQt(rival.name)),
        Style::Body);
    m_flow->table(decidingColumns(),
                  {{DecidingMz}, {DecidingIntensity}, {DecidingFor, 10}, {DecidingPeptide, 22}}, rows);
}

void Report::writeCoverage(const ResultView& view, std::size_t mostLines) {
    if (!view.hit || !m_facility.prints(Section::Coverage))
        return;
    const CoverageLayout layout(view, m_flow->width());
    const std::size_t lines = std::min(layout.lineCount(), mostLines);
    m_flow->heading(Text::tr("Sequence coverage"), std::min(220.0, layout.height() + 50));
    for (const QString& line : view.describeSequence())
        m_flow->text(line, Style::Body);
    m_flow->text(layout.marksKey(), Style::Note);
    m_flow->block(22, [&](QPainter& painter) {
        CoverageLayout::paintKey(painter, {0, 0, m_flow->width(), 20}, Theme::light().ofHit(view.hit),
                                 Theme::light(), !view.result->fragments.empty());
    });
    for (std::size_t line = 0; line < lines; ++line) {
        m_flow->block(layout.lineTop(line + 1) - layout.lineTop(line), [&](QPainter& painter) {
            painter.translate(0, -layout.lineTop(line));
            layout.paintLine(painter, line, Theme::light(), std::nullopt);
        });
    }
    if (lines < layout.lineCount())
        m_flow->text(Text::tr("The sequence goes on; this spectrum's own report shows all of it."),
                     Style::Note);
}

void Report::writeSignificance(const ResultView& view) {
    SignificancePlot plot;
    plot.setView(view);
    if (!plot.round() || !m_facility.prints(Section::Significance))
        return;
    m_flow->heading(Text::tr("Significance"), 240);
    m_flow->picture(plot, 200);
    m_flow->text(Text::tr("Expect: %1").arg(expectHelp()), Style::Note);
}

void Report::writeSettings(const Result& result, bool withLessons) {
    if (!m_facility.prints(Section::Settings))
        return;
    m_flow->heading(Text::tr("Search"), 120);
    m_flow->facts(settingsTable(result, withLessons));
}

void Report::writeMethods(const QStringList& paragraphs) {
    if (!m_facility.prints(Section::Methods))
        return;
    m_flow->heading(Text::tr("Methods"), 100);
    for (const QString& paragraph : paragraphs) {
        m_flow->text(paragraph, Style::Body);
        m_flow->gap(4);
    }
}

} // namespace whorl::ui
