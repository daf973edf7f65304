#pragma once

#include <QString>

#include <filesystem>
#include <functional>
#include <optional>
#include <vector>

class QLayout;
class QPoint;
class QWidget;

namespace auricle {

using Paths = std::vector<std::filesystem::path>;

enum class FileKind { Study, Sound, Response, Plan, Ratings, Table, Figure, Report, Markup, Pilot };

/// These return nothing if the user cancels.
Paths chooseFiles(QWidget& parent, const QString& title, FileKind kind);
std::optional<std::filesystem::path> chooseFile(QWidget& parent, const QString& title,
                                                FileKind kind);
std::optional<std::filesystem::path> chooseFolder(QWidget& parent, const QString& title);
/// It has asked whether an existing file may be replaced, and the name ends as one of its kind
/// does.
std::optional<std::filesystem::path> chooseTarget(QWidget& parent, const QString& title,
                                                  FileKind kind,
                                                  const std::filesystem::path& suggestion);
std::optional<std::string> askText(QWidget& parent, const QString& title, const QString& question,
                                   const std::string& initial = {});
std::optional<std::size_t> askChoice(QWidget& parent, const QString& title, const QString& question,
                                     const QStringList& choices, int initial = 0);

/// Shows `content` above Cancel and a button for `action`. Calls `accepted` while its widgets
/// exist.
void askWith(QWidget& parent, const QString& title, QLayout* content, const QString& action,
             const std::function<void()>& accepted);

/// Before anything destructive. Enter cancels.
bool confirm(QWidget& parent, const QString& question, const QString& consequence,
             const QString& action);

/// Lets files and folders be dropped on the widget.
void onFilesDropped(QWidget& widget, std::function<void(const Paths&, QPoint)> dropped);

} // namespace auricle
