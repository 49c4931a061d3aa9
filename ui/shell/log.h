#pragma once

#include <QObject>

#include <memory>

namespace spdlog {
class logger;
}

namespace camelback {

class Workbench;

/// While it lives, spdlog's default logger and Qt's own messages go to a rotating file and to
/// `lineLogged`.
class Log : public QObject {
    Q_OBJECT

public:
    Log();
    ~Log() override;

    static QString filePath();
    void info(const QString& message) const;
    void error(const QString& message) const;

signals:
    /// May be sent from any thread.
    void lineLogged(const QString& line);

private:
    std::shared_ptr<spdlog::logger> m_logger;
    std::shared_ptr<spdlog::logger> m_earlierLogger;
};

/// Adds the dock that shows `log`.
void installLogDock(Workbench& workbench, const Log& log);

} // namespace camelback
