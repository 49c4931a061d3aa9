#include "app/window/jobs.h"
#include "core/math/progress.h"
#include "ui/shell/application.h"
#include "ui/shell/main_window.h"

#include <QApplication>

namespace camelback {
namespace {

/// Qt aborts when it cannot reach a display; this ends the program with a message instead.
void exitOnFatalMessage(QtMsgType type, const QMessageLogContext& /*context*/,
                        const QString& /*message*/) {
    if (type == QtFatalMsg) {
        complain("cannot open a display; on a machine without one, run it under xvfb-run");
        std::_Exit(static_cast<int>(ExitStatus::Failed));
    }
}

void showWindow(const Options& options) {
    QStringList files;
    for (const std::string& ride : options.rides) {
        files.append(QString::fromStdString(ride));
    }
    MainWindow window;
    window.start(files);
    QApplication::exec();
}

void runJob(const Options& options) {
    switch (options.job) {
    case Job::ShowWindow:
        return showWindow(options);
    case Job::Screenshot:
        return takeScreenshot(options);
    case Job::Video:
        return makeVideo(options);
    case Job::SurveyKit:
        return makeSurveyKit(options);
    case Job::Drawings:
        return makeDrawings(options);
    }
}

ExitStatus runProgram(int argc, char** argv) {
    const std::variant<Options, ExitStatus> parsed = parseOptions(argc, argv);
    if (const auto* status = std::get_if<ExitStatus>(&parsed)) {
        return *status;
    }
    int programNameOnly = 1; // so that Qt takes no file's name for an option of its own
    qInstallMessageHandler(exitOnFatalMessage);
    const QApplication application(programNameOnly, argv);
    qInstallMessageHandler(nullptr);
    prepareApplication();
    runJob(std::get<Options>(parsed));
    return ExitStatus::Done;
}

} // namespace
} // namespace camelback

int main(int argc, char** argv) {
    using namespace camelback;
    try {
        return static_cast<int>(runProgram(argc, argv));
    } catch (const Cancelled&) {
        complain("interrupted; nothing was written");
    } catch (const std::exception& error) {
        complain(error.what());
    }
    return static_cast<int>(ExitStatus::Failed);
}
