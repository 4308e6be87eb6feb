#include "widgets/job_strip.h"

#include "widgets/controls.h"

#include <QProgressBar>

namespace whorl::ui {

JobStrip::JobStrip(JobRunner& jobs) {
    constexpr int steps = 1000;
    QLabel* stage = plainLabel({}, QStringLiteral("stage"));
    stage->setWordWrap(false);
    QProgressBar* bar = named(new QProgressBar, QStringLiteral("progress"), tr("Progress"));
    bar->setTextVisible(false);
    bar->setFixedSize(180, 12);
    setLayout(row({Gap(), stage, bar,
                   makeButton(tr("Cancel"), QStringLiteral("cancelJobs"), [&jobs] { jobs.cancelAll(); })}));
    layout()->setContentsMargins({});
    QSizePolicy policy = sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    setSizePolicy(policy);
    hide();

    connect(&jobs, &JobRunner::progressed, this, [this, stage, bar](const QString& name, double fraction) {
        stage->setText(name);
        bar->setRange(0, fraction > 0 ? steps : 0);
        bar->setValue(static_cast<int>(fraction * steps));
        show();
    });
    connect(&jobs, &JobRunner::busyChanged, this, &QWidget::hide);
}

} // namespace whorl::ui
