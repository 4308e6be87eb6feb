#pragma once

#include "support/job_runner.h"

#include <QWidget>

class QLabel;
class QProgressBar;
class QPushButton;

namespace whorl::ui {

/// Shows what a JobRunner is doing, with a button to cancel it. Jobs that end at once never appear.
class JobStrip : public QWidget {
    Q_OBJECT

public:
    explicit JobStrip(JobRunner& jobs);
};

} // namespace whorl::ui
