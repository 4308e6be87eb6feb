#include "base/numeric.h"
#include "support/simulator.h"
#include "ui/driver.h"
#include "workshop/workshop.h"

#include <qcustomplot.h>

#include <cstdio>

namespace whorl::test {
namespace {

double medianFrameMs(const std::function<void(double lowMz)>& panTo) {
    std::vector<double> framesMs;
    for (int frame = 0; frame < 60; ++frame) {
        QElapsedTimer timer;
        timer.start();
        panTo(800 + frame);
        // The first round draws the plot, and the second shows it.
        QCoreApplication::processEvents();
        QCoreApplication::processEvents();
        framesMs.push_back(toDouble(timer.nsecsElapsed()) / 1e6);
    }
    return median(framesMs);
}

} // namespace

void measurePanning() {
    Random random(1);
    Spectrum spectrum{.source = "dense", .kind = PointKind::Profile};
    spectrum.points =
        simulateProfile(simulateDigest({}, {.foreignPeaks = 80}, random), {.pointsPerWidth = 62}, random);
    Driver driver({}, false);
    driver.window.session().analyst.add({.spectrum = std::make_shared<Spectrum>(spectrum)});
    driver.settle();
    ui::SpectrumPlot* plot = driver.plot();

    // The peer: QCustomPlot's own graph of the same points, with its adaptive sampling.
    QCustomPlot peer;
    const Profile& points = spectrum.points;
    peer.addGraph()->setData({points.mz.begin(), points.mz.end()},
                             {points.intensity.begin(), points.intensity.end()}, true);
    peer.rescaleAxes();
    peer.resize(plot->size());
    peer.show();

    for (const double spanDa : {2000, 200, 20}) {
        const double ownMs = medianFrameMs([&](double lowMz) { plot->showMz({lowMz, lowMz + spanDa}); });
        const double peerMs = medianFrameMs([&](double lowMz) {
            peer.xAxis->setRange(lowMz, lowMz + spanDa);
            peer.replot();
        });
        std::printf("Panning %.0f Da of %zu points: %.1f ms a frame, %.2f times the speed of a plain "
                    "QCustomPlot graph\n",
                    spanDa, points.size(), ownMs, peerMs / ownMs);
    }
}

} // namespace whorl::test
