#pragma once

#include <QFrame>

class QGridLayout;
class QLabel;

namespace auricle {

struct CellFacts {
    QString name{};
    /// Pairs of a caption and its value.
    std::vector<std::pair<QString, QString>> figures{};
    /// Where the audio came from and what was done to it.
    QString history{};
};

/// All that is known of one cell of the material.
class CellCard : public QFrame {
public:
    CellCard();

    void present(const CellFacts& facts);

private:
    QLabel* m_name;
    QGridLayout* m_figures;
    QLabel* m_history;
};

} // namespace auricle
