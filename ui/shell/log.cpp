#include "ui/shell/log.h"

#include "core/io/utf8_paths.h"
#include "core/project/version.h"
#include "ui/widgets/conversions.h"
#include "ui/workbench/workbench.h"

#include <QDockWidget>
#include <QFontDatabase>
#include <QPlainTextEdit>
#include <QStandardPaths>
#include <spdlog/sinks/base_sink.h>
#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/spdlog.h>

namespace camelback {
namespace {

constexpr std::size_t logFileBytes = 1'000'000;
constexpr std::size_t olderLogFiles = 2;
constexpr int linesInLogDock = 5000;

class SignalSink : public spdlog::sinks::base_sink<std::mutex> {
public:
    explicit SignalSink(Log& log) : m_log(log) { set_pattern("%T  %-7l %v"); }

protected:
    void sink_it_(const spdlog::details::log_msg& message) override {
        spdlog::memory_buf_t line;
        formatter_->format(message, line);
        emit m_log.lineLogged(toQString({line.data(), line.size()}).trimmed());
    }
    void flush_() override {}

private:
    Log& m_log;
};

QtMessageHandler earlierQtHandler = nullptr;

void logQtMessage(QtMsgType type, const QMessageLogContext& context, const QString& message) {
    if (type != QtDebugMsg && type != QtInfoMsg) {
        spdlog::warn("{}", message.toStdString());
    }
    earlierQtHandler(type, context, message);
}

} // namespace

Log::Log()
    : m_logger(std::make_shared<spdlog::logger>("camelback", std::make_shared<SignalSink>(*this))),
      m_earlierLogger(spdlog::default_logger()) {
    try {
        m_logger->sinks().push_back(std::make_shared<spdlog::sinks::rotating_file_sink_mt>(
            utf8Of(toPath(filePath())), logFileBytes, olderLogFiles));
    } catch (const spdlog::spdlog_ex& failure) {
        qWarning("The log is not kept in a file: %s", failure.what());
    }
    // The last lines before a crash are the ones that matter.
    m_logger->flush_on(spdlog::level::info);
    spdlog::set_default_logger(m_logger);
    earlierQtHandler = qInstallMessageHandler(logQtMessage);
}

Log::~Log() {
    qInstallMessageHandler(earlierQtHandler);
    spdlog::set_default_logger(m_earlierLogger);
}

QString Log::filePath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
           "/camelback.log";
}

void Log::info(const QString& message) const {
    m_logger->info("{}", message.toStdString());
}

void Log::error(const QString& message) const {
    m_logger->error("{}", message.toStdString());
}

void installLogDock(Workbench& workbench, const Log& log) {
    auto* text = new QPlainTextEdit;
    text->setObjectName("log");
    text->setReadOnly(true);
    text->setFrameShape(QFrame::NoFrame);
    text->setMaximumBlockCount(linesInLogDock);
    text->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    // Queued even on the UI thread: a warning from the widget would re-enter the locked sink.
    QObject::connect(&log, &Log::lineLogged, text, &QPlainTextEdit::appendPlainText,
                     Qt::QueuedConnection);
    workbench.addDock({"Log", DockPlace::Bottom, DockStart::Closed}, text);
    log.info("Camelback " + toQString(version()) + ", logging to " + Log::filePath());
}

} // namespace camelback
