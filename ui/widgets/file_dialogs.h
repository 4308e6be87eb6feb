#pragma once

#include <QStringList>
#include <QWidget>

#include <functional>

/// File choosers that do not wait. All start in the folder that was used last.
namespace whorl::ui {

void chooseFiles(QWidget* parent, const QString& title, const QStringList& filters,
                 const std::function<void(const QStringList&)>& chosen);
void chooseFolder(QWidget* parent, const QString& title, const std::function<void(const QString&)>& chosen);

/// Each filter names one suffix, as in "PDF (*.pdf)". `chosen` gets the path and the index of the filter.
void chooseTarget(QWidget* parent, const QString& title, const QString& baseName, const QStringList& filters,
                  const std::function<void(const QString&, qsizetype)>& chosen);

} // namespace whorl::ui
