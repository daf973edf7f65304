#pragma once

#include "app/controllers/workbench/workbench.h"
#include "tests/end-to-end/booth.h"

#include <QApplication>

namespace auricle::test {

/// Operates the workbench as a person would, by what its widgets say. The workbench runs in this
/// process, on the booth's screen and with its sound server. What cannot be done throws.
class Experimenter {
public:
    explicit Experimenter(Booth& booth);

    void start(const std::filesystem::path& study = {});
    Workbench& workbench() { return *m_workbench; }
    /// The latest one that is on screen.
    static WorkbenchWindow& window();

    /// Handles events until the condition holds, or until no work is left.
    static void waitFor(const std::string& what, const std::function<bool()>& condition);
    void settle();

    /// A visible widget, in a dialog if one is open, by its text or its accessible name.
    template <typename Widget>
    static Widget& find(const QString& name) {
        return dynamic_cast<Widget&>(*findWidget(
            name, [](QWidget* widget) { return dynamic_cast<Widget*>(widget) != nullptr; }));
    }
    /// Everything that can be read on screen.
    static std::string visibleText();

    /// These wait for the work that they start.
    void turnTo(Page page);
    void click(const QString& button);
    void choose(const QString& box, const QString& entry);
    void type(const QString& field, const QString& text);
    void trigger(const QString& action);
    void drop(QWidget& target, const Paths& paths);

    /// These prepare the answer to the next dialog.
    void willAnswer(std::function<void()> answer);
    void willChooseFile(const std::filesystem::path& file);
    void willPress(const QString& button);

private:
    static QWidget* findWidget(const QString& name, const std::function<bool(QWidget*)>& isOfType);
    void answerDialog();

    std::string m_programName = "auricle";
    int m_argumentCount = 1;
    char* m_arguments = m_programName.data();
    std::optional<QApplication> m_application;
    std::optional<InterfaceLanguage> m_language;
    std::optional<Workbench> m_workbench;
    std::optional<QTimer> m_dialogWatch;
    std::list<std::function<void()>> m_answers;
    std::string m_failure;
};

} // namespace auricle::test
