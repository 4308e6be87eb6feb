#include "plots/picture.h"

#include "system/qt_text.h"

#ifdef QT_SVG_LIB
#include <QSvgGenerator>
#endif

#include <qcustomplot.h>

namespace whorl::ui {

std::unique_ptr<QPainter, void (*)(QPainter*)> makeVectorPainter(QPaintDevice* device) {
    auto* painter = new QCPPainter(device);
    painter->setModes(QCPPainter::pmVectorized | QCPPainter::pmNoCaching | QCPPainter::pmNonCosmetic);
    // QPainter's destructor is not virtual.
    return {painter, [](QPainter* made) { delete static_cast<QCPPainter*>(made); }};
}

bool canWriteSvg() {
#ifdef QT_SVG_LIB
    return true;
#else
    return false;
#endif
}

QImage pictureImage(Picture& picture) {
    constexpr int scale = 3;
    const QSize size = picture.exportSize();
    QImage image(size * scale, QImage::Format_RGB32);
    image.fill(Qt::white);
    {
        const auto painter = makeVectorPainter(&image);
        painter->scale(scale, scale);
        picture.renderTo(*painter, size);
    }
    return image;
}

QByteArray pictureFile(Picture& picture, PictureFormat format) {
    const QSize size = picture.exportSize();
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    if (format == PictureFormat::Svg) {

#ifdef QT_SVG_LIB
        QSvgGenerator svg;
        svg.setOutputDevice(&buffer);
        svg.setTitle(picture.accessibleName().toHtmlEscaped());
        svg.setResolution(96);
        svg.setSize(size);
        svg.setViewBox(QRect({}, size));
        picture.renderTo(*makeVectorPainter(&svg), size);
#else
        fail(Text::tr("This build of Whorl writes no SVG. A PDF drawing has the same vectors."));
#endif
    } else {
        QPdfWriter pdf(&buffer);
        pdf.setCreator(QStringLiteral("Whorl"));
        pdf.setResolution(96);
        pdf.setPageSize(QPageSize(QSizeF(size) * 0.75, QPageSize::Point, {}, QPageSize::ExactMatch));
        pdf.setPageMargins({});
        picture.renderTo(*makeVectorPainter(&pdf), size);
    }
    return buffer.data();
}

QFont plotFont(bool bold) {
    QFont font = QApplication::font();
    font.setPixelSize(std::max(11, QFontInfo(font).pixelSize() * 7 / 8));
    font.setHintingPreference(QFont::PreferNoHinting);
    font.setBold(bold);
    return font;
}

} // namespace whorl::ui
