#pragma once

#include "support/theme.h"

#include <QWidget>

namespace whorl::ui {

/// A widget that can also draw itself on paper, in the light theme and as vectors.
class Picture : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    /// `painter` must be a VectorPainter's.
    virtual void renderTo(QPainter& painter, QSize size) = 0;
    [[nodiscard]] virtual QSize exportSize() const { return size(); }
};

/// A painter that plots can draw vectors with.
std::unique_ptr<QPainter, void (*)(QPainter*)> makeVectorPainter(QPaintDevice* device);

enum class PictureFormat : std::uint8_t { Png, Pdf, Svg };

/// Whether Qt Svg was there to build with.
bool canWriteSvg();

/// At three times the screen's resolution.
QImage pictureImage(Picture& picture);
/// For the vector formats. Throws Error for one that this build cannot write.
QByteArray pictureFile(Picture& picture, PictureFormat format);

/// The font of small text in plots. Its size is in pixels, so that it looks the same on paper.
QFont plotFont(bool bold = false);

} // namespace whorl::ui
