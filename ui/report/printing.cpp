#include "report/printing.h"

#include "system/qt_text.h"
#include "widgets/controls.h"

#include <QPainter>
#include <QPrintPreviewDialog>
#include <QPrinter>

namespace whorl::ui {
namespace {

void printPages(QPrinter& printer, const std::deque<QPicture>& pages, QSizeF drawnPx) {
    QPainter painter(&printer);
    bool isFirst = true;
    for (int number = 1; painter.isActive() && number <= std::ssize(pages); ++number) {
        if (printer.printRange() == QPrinter::PageRange && !printer.pageRanges().contains(number))
            continue;
        if (!std::exchange(isFirst, false))
            printer.newPage();
        const QPicture& page = pages[static_cast<std::size_t>(number) - 1];
        // The user can choose another paper. A picture scales itself from its own resolution to the
        // printer's.
        const double scale =
            std::min(printer.width() / drawnPx.width(), printer.height() / drawnPx.height()) *
            page.logicalDpiX() / printer.logicalDpiX();
        painter.save();
        painter.scale(scale, scale);
        painter.drawPicture(QPointF(), page);
        painter.restore();
    }
}

} // namespace

void previewPages(QWidget* parent, const PageFlow& flow) {
    constexpr int drawnDotsPerInch = 96;
    auto* dialog = new QPrintPreviewDialog(parent);
    dialog->setWindowTitle(Text::tr("Print"));
    dialog->printer()->setPageLayout(flow.layout());
    dialog->resize(parent->size() * 0.92);
    QObject::connect(dialog, &QPrintPreviewDialog::paintRequested, dialog,
                     [pages = flow.pages(), drawnPx = flow.layout().paintRectPixels(drawnDotsPerInch).size()](
                         QPrinter* printer) { printPages(*printer, pages, drawnPx); });
    openDialog(dialog);
}

} // namespace whorl::ui
