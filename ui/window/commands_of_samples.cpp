#include "dialogs/dialogs.h"
#include "panels/hits_panel.h"
#include "panels/plate_page.h"
#include "panels/sidebar.h"
#include "panels/spectrum_page.h"
#include "widgets/file_dialogs.h"
#include "widgets/table.h"
#include "window/commands.h"
#include "window/main_window.h"

#include <QApplication>
#include <QMenuBar>

namespace whorl::ui {

namespace {

/// Qt tries the window's shortcuts before an open menu's letters, so Alt+F and R would reject a spot.
class KeysStayInMenu final : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() != QEvent::ShortcutOverride ||
            !qobject_cast<QMenu*>(QApplication::activePopupWidget()))
            return false;
        event->accept();
        return true;
    }
};

} // namespace

void Commands::addSamplesMenu() {
    QMenu* menu = m_window.menuBar()->addMenu(tr("Sa&mples"));
    m_shared.describe =
        add(menu, "describeSample", tr("Name, &gel mass, organism…"), keys("F2"), Needs::Spectrum,
            [this] { editSamples(&m_window, m_session, m_window.sidebar()->selectedIds()); });
    add(menu, "sampleSheet", tr("Read a sample &sheet…"), {}, Needs::Spectrum, [this] {
        chooseFiles(&m_window, tr("Read a sample sheet"),
                    {tr("Tables (*.xlsx *.xls *.csv *.tsv *.txt)"), tr("All files (*)")},
                    [this](const QStringList& paths) { m_session.applySampleSheet(paths.front()); });
    });
    add(menu, "filterPlate", tr("&Filter the plate"), QKeySequence::Find, Needs::Spectrum, [this] {
        m_window.showPage(MainWindow::Page::Plate);
        m_window.platePage()->focusFilter();
    });
    menu->addSeparator();
    m_shared.accept = add(
        menu, "accept", tr("&Accept"), keys("A"), Needs::Result, [this] { decide(tr("Accept"), accepting); },
        "accept");
    m_shared.reject = add(
        menu, "reject", tr("&Reject"), keys("R"), Needs::Result,
        [this] {
            decide(tr("Reject"), [](const Result& result) {
                return namedHits(result).empty() ? std::nullopt : std::optional(rejecting(result));
            });
        },
        "reject");
    m_shared.choose = add(menu, "chooseHit", tr("&Choose the selected hit"), keys("C"), Needs::Hit, [this] {
        const ResultView& view = m_session.selection.view();
        if (m_window.page() != MainWindow::Page::Spectrum) {
            m_window.showPage(MainWindow::Page::Spectrum);
            m_window.spectrumPage()->hits()->unfold();
            say(tr("Select a hit with the arrow keys, and press C again."));
        } else {
            const Decision decision = m_session.signedNow(choosing(*view.result, *view.hit));
            m_session.document.review(
                {view.sample.id}, [&](Sample& sample) { sample.decision = decision; }, tr("Choose hit"));
        }
        m_window.spectrumPage()->hits()->table()->setFocus();
    });
    m_shared.undecide = add(menu, "undecide", tr("&Undo the review"), keys("U"), Needs::Result,
                            [this] { decide(tr("Undo the review"), {}); });
    m_shared.nextDoubtful = add(
        menu, "nextDoubtful", tr("&Next spot to review"), keys("N"), Needs::AnyResult,
        [this] { stepToDoubtful(1); }, "next");
    QAction* previous = add(menu, "previousDoubtful", tr("&Previous spot to review"), keys("Shift+N"),
                            Needs::AnyResult, [this] { stepToDoubtful(-1); });
    qApp->installEventFilter(new KeysStayInMenu(this));
    // Among the settings, letters pick the items of a list.
    for (QAction* action : {m_shared.accept, m_shared.reject, m_shared.choose, m_shared.undecide,
                            m_shared.nextDoubtful, previous}) {
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        action->setToolTip(QStringLiteral("%1 (%2)").arg(
            action->iconText(), action->shortcut().toString(QKeySequence::NativeText)));
        for (QWidget* place : std::initializer_list<QWidget*>{m_window.spectrumPage(), m_window.platePage(),
                                                              m_window.sidebar()->list()})
            place->addAction(action);
    }
    menu->addSeparator();
    m_shared.average = add(menu, "average", tr("A&verage the selected spectra"), {}, Needs::SeveralSelected,
                           [this] { m_session.average(m_window.sidebar()->selectedIds()); });
    add(menu, "joinFragments", tr("&Join the selected MS/MS to the selected spot"), {},
        Needs::SeveralSelected, [this] { m_session.joinFragments(m_window.sidebar()->selectedIds()); });
}

void Commands::decide(const QString& text,
                      const std::function<std::optional<Decision>(const Result&)>& decision) {
    // Only the plate shows all that a decision on several would apply to.
    const std::vector<int> ids = m_window.page() == MainWindow::Page::Plate
                                     ? m_window.sidebar()->selectedIds()
                                     : std::vector{m_session.document.workspace().currentId};
    qsizetype decided = 0;
    const auto change = [&](Sample& sample) {
        const std::optional<Decision> next =
            sample.result && decision ? decision(*sample.result) : std::nullopt;
        if (next || !decision) {
            sample.decision = next ? std::optional(m_session.signedNow(*next)) : std::nullopt;
            ++decided;
        }
    };
    m_session.document.review(ids, change, text);
    say(decided == 0 ? tr("No protein is named here, so there is none to reject.")
        : decided == 1 && ids.size() == 1
            ? QStringLiteral("%1: %2").arg(text, labelOf(*m_session.document.find(ids.front())))
            : tr("%1: %2 spectra").arg(text).arg(decided));
}

void Commands::stepToDoubtful(int direction) {
    const std::vector<Spot>& spots = m_window.board().summary().spots;
    std::vector<int> open;
    for (const Spot& spot : spots) {
        // The summary may not have caught up with the last key.
        if (const Sample* sample = m_session.document.find(spot.id);
            sample && spot.awaitsDecision && !sample->review().decision)
            open.push_back(spot.id);
    }
    if (open.empty()) {
        say(tr("No spot needs review."));
        return;
    }
    const int current = m_session.document.workspace().currentId;
    const std::ptrdiff_t count = std::ssize(open);
    const std::ptrdiff_t next = direction > 0
                                    ? std::ranges::upper_bound(open, current) - open.begin()
                                    : std::ranges::lower_bound(open, current) - open.begin() + count - 1;
    m_session.document.setCurrent(open[static_cast<std::size_t>(next % count)]);
    say(tr("Spots that need review: %1").arg(count));
}

} // namespace whorl::ui
