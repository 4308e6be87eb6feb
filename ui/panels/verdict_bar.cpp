#include "panels/verdict_bar.h"

#include "dialogs/dialogs.h"
#include "facility/archive.h"
#include "models/result_rows.h"
#include "questions/answer_wording.h"
#include "support/marks.h"
#include "system/qt_text.h"
#include "widgets/controls.h"
#include "wording/methods.h"
#include "workspace/analysis.h"

#include <QPlainTextEdit>

namespace whorl::ui {

namespace {

QPlainTextEdit* foldedText(const QString& objectName, const QString& accessibleName) {
    constexpr int linesShown = 5;
    QPlainTextEdit* text = named(new QPlainTextEdit, objectName, accessibleName);
    text->setTabChangesFocus(true);
    text->setMaximumHeight(linesShown * text->fontMetrics().lineSpacing() + 12);
    text->setMinimumHeight(text->maximumHeight() / 2);
    text->hide();
    return text;
}

QPushButton* unfolding(QWidget* folded, const QString& objectName) {
    auto* button = new QPushButton(folded->accessibleName());
    button->setObjectName(objectName);
    button->setCheckable(true);
    QObject::connect(button, &QPushButton::toggled, folded, &QWidget::setVisible);
    return button;
}

} // namespace

VerdictBar::VerdictBar(Session& session)
    : m_session(session), m_mark(new QLabel), m_headline(headlineLabel(QStringLiteral("verdict"))),
      m_advice(plainLabel({}, QStringLiteral("advice"))),
      m_reasons(foldedText(QStringLiteral("reasons"), tr("Why?"))),
      m_why(unfolding(m_reasons, QStringLiteral("why"))),
      m_notes(foldedText(QStringLiteral("notes"), tr("Notes"))),
      m_showNotes(unfolding(m_notes, QStringLiteral("showNotes"))),
      m_searchAgain(makeButton(tr("Search again"), QStringLiteral("searchAgain"),
                               [this] { m_session.analyst.searchCurrent(); })),
      m_useCollagen(makeButton(tr("Use the collagen preset"), QStringLiteral("useCollagenPreset"),
                               [this] { m_session.useCollagenPreset(); })),
      m_getCollagens(makeButton(tr("Get the collagens…"), QStringLiteral("getCollagens"),
                                [this] { downloadCollagens(this, m_session); })),
      m_offer(plainLabel({}, QStringLiteral("offer"))),
      m_takeOffer(makeButton({}, QStringLiteral("takeOffer"), [this] { takeOffer(); })) {
    QFont bold = m_offer->font();
    bold.setBold(true);
    m_offer->setFont(bold);
    m_headline->setToolTip(plainToolTip(tr("Expect: %1").arg(expectHelp())));
    m_reasons->setReadOnly(true);
    m_reasons->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::TextSelectableByKeyboard);
    connectNotes();
    QBoxLayout* words = column({m_headline, m_offer, m_advice});
    words->setSpacing(1);
    QBoxLayout* steps = column({m_searchAgain, m_getCollagens, m_useCollagen, m_takeOffer});
    steps->setSpacing(2);
    QWidget* line = widgetOf(row({m_mark, words, steps, m_why, m_showNotes}, 1));
    // The height of two lines, so that the plot does not jump when advice comes and goes.
    m_mark->setMinimumHeight(m_headline->fontMetrics().height() + fontMetrics().height() + 4);
    setLayout(column({line, row({m_reasons, m_notes})}));
    layout()->setContentsMargins(6, 2, 4, 2);
    layout()->setSpacing(2);

    connect(&session.selection, &Selection::viewChanged, this, &VerdictBar::countOthers);
    connect(&session.files, &WorkspaceFiles::fileUsed, this, &VerdictBar::countOthers);
    connect(&session.selection, &Selection::viewChanged, this, &VerdictBar::showVerdict);
    connect(&session.selection, &Selection::qValueChanged, this, &VerdictBar::showVerdict);
    connect(&session.selection, &Selection::reviewChanged, this, &VerdictBar::showVerdict);
    connect(&session.rescuer, &Rescuer::offerChanged, this, &VerdictBar::showVerdict);
    connect(&session.jobs, &JobRunner::busyChanged, this, &VerdictBar::showVerdict);
    showVerdict();
}

void VerdictBar::takeOffer() {
    const Rescue* offer = m_session.rescuer.offer();
    if (!offer)
        return;
    const SearchSettings before = m_session.document.settings();
    const SearchSettings after = offer->remedy.appliedTo(before);
    m_session.document.editSettings(after);
    emit m_session.analyst.noted(
        {tr("These settings have changed, for the next spectra too: %1. Choose a preset to go back.")
             .arg(titlesOf(differingSettings(before, after)))});
}

void VerdictBar::connectNotes() {
    m_notes->setPlaceholderText(
        tr("Your notes on this spectrum. They are saved in the workspace and printed in the report."));
    Document* document = &m_session.document;
    const auto markButton = [this] {
        m_showNotes->setText(m_notes->document()->isEmpty() ? tr("Notes")
                                                            : tr("Notes") + QStringLiteral(" •"));
    };
    connect(document, &Document::currentChanged, this, [this, document, markButton] {
        const QSignalBlocker blocker(m_notes);
        m_notes->setPlainText(document->current() ? toQt(document->current()->notes) : QString());
        markButton();
    });
    connect(m_notes, &QPlainTextEdit::textChanged, this, [this, document, markButton] {
        const std::string text = m_notes->toPlainText().toStdString();
        if (document->current() && document->current()->notes != text)
            document->update(document->current()->id, [&](Sample& sample) { sample.notes = text; });
        markButton();
    });
    connect(m_showNotes, &QPushButton::clicked, this, [this] { m_notes->setFocus(); });
}

void VerdictBar::countOthers() {
    const QString channel = QStringLiteral("seen elsewhere");
    const ResultView& view = m_session.selection.view();
    m_seenElsewhere.clear();
    m_session.jobs.cancel(channel);
    if (view.result->identified().empty() || view.result->question != QuestionKind::Protein)
        return;
    const auto work = [own = view.sample, accession = view.result->leadingHit()->protein.accession,
                       open = m_session.document.samples(), path = m_session.files.path(),
                       provider = m_session.provider](const Job&) {
        const auto here = std::ranges::count_if(open, [&](const Sample& other) {
            return other.id != own.id && other.result &&
                   (own.facts.name.empty() || other.facts.name != own.facts.name) &&
                   std::ranges::count(reportedHits(*other.result, other.review().decision), accession,
                                      [](const Hit* hit) { return hit->protein.accession; }) > 0;
        });
        return static_cast<std::size_t>(here) + Archive(provider->library()).countElsewhere(accession, path);
    };
    // A damaged archive is reported where it is opened.
    m_session.jobs.run({channel, this, [](const QString&) {}, true}, work, [this](std::size_t others) {
        m_seenElsewhere =
            others == 0 ? QString()
                        : tr("Other samples with this protein, here and in the archive: %1.").arg(others);
        showVerdict();
    });
}

void VerdictBar::showVerdict() {
    constexpr qsizetype longestLine = 330;
    const ResultView& view = m_session.selection.view();
    const bool isBusy = m_session.jobs.isBusy();
    const std::vector<const Setting*> changed =
        settingsChangedSince(view.sample, m_session.document.settings());
    const bool isOutdated = !isBusy && !view.sample.isPending && !changed.empty();
    VerdictText verdict;
    if (view.isSearched())
        verdict = view.verdict();
    else
        verdict.headline = isBusy ? tr("Searching…") : tr("Not searched yet.");
    QStringList advice = verdict.reasons << m_seenElsewhere;
    if (isOutdated)
        advice.prepend(tr("Changed since this search: %1.").arg(titlesOf(changed)));
    advice.removeAll(QString());

    m_mark->setPixmap(verdictIcon(view.mark()).pixmap(QSize(30, 30), devicePixelRatioF()));
    m_headline->setText(verdict.headline.left(longestLine));
    const Rescue* offer = changed.empty() ? m_session.rescuer.offer() : nullptr;
    m_advice->setText(advice.value(0).left(longestLine));
    m_advice->setVisible(!advice.isEmpty() && !offer);
    const qsizetype folded = advice.size() - (m_advice->isHidden() ? 0 : 1);
    m_why->setText(folded > 0 ? tr("Why? (+%1)").arg(folded) : tr("Why?"));
    if (!view.result->hits.empty())
        advice.append(tr("Expect: %1").arg(expectHelp()));
    if (const QString all = advice.join(u'\n'); all != m_reasons->toPlainText())
        m_reasons->setPlainText(all);
    m_searchAgain->setVisible(isOutdated);
    m_offer->setText(offer ? describeRescue(*offer) : QString());
    m_offer->setVisible(offer != nullptr);
    m_takeOffer->setText(offer ? plainMenuText(tr("Search with %1").arg(offer->remedy.title))
                               : tr("Search again"));
    m_takeOffer->setVisible(offer != nullptr);
    m_useCollagen->setVisible(view.isSearched() &&
                              m_session.document.settings().question() != QuestionKind::Animal &&
                              suggestsCollagenPreset(*view.result));
    m_getCollagens->setVisible(!m_useCollagen->isHidden() && !m_session.hasCollagens());
}

} // namespace whorl::ui
