#pragma once

#include "core/experiment/panel_member.h"
#include "core/stats/screening.h"
#include "ui/workbench/dialogs.h"
#include "ui/workbench/page_parts.h"

class QLineEdit;
class QStackedWidget;

namespace auricle {

class TableView;

/// The first of L01, L02, ... beyond all numbers in use.
std::string nextPseudonym(std::span<const PanelMember> listeners);

class PanelPage : public QWidget {
    Q_OBJECT

public:
    PanelPage();

    /// There is a screening for each part.
    void present(const Study& study, const std::vector<PanelMember>& listeners,
                 const std::vector<const Screening*>& screenings);
    /// An empty device is the default one.
    void showBooth(const QString& device, std::string_view listenersLanguage);

signals:
    void sessionRequested(const std::string& listener);
    void deviceChangeRequested();
    void languageChosen(const std::string& languageCode);
    void withdrawalChanged(const std::string& listener, bool withdrawn);
    void erasureRequested(const std::string& listener);
    void copyRequested();
    void mergeRequested(const auricle::Paths& copies);
    void importRequested(const std::filesystem::path& table);
    void exportRequested();

private:
    QWidget* makeSessionCard();
    QMenu* makeBoothMenu();
    const PanelMember* selected() const;
    void showSelection();
    void toggleWithdrawal();
    void erase();

    std::vector<PanelMember> m_listeners;
    bool m_canListen = false;
    QLineEdit* m_name;
    QPushButton* m_start;
    QPushButton* m_device;
    QComboBox* m_language;
    QLabel* m_whyNoSession;
    QLabel* m_summary;
    QStackedWidget* m_states;
    TableView* m_table;
    QPushButton* m_resume;
    QPushButton* m_withdraw;
    QPushButton* m_erase;
};

} // namespace auricle
