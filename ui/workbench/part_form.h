#pragma once

#include "core/experiment/plan.h"
#include "ui/choice.h"

#include <QWidget>

#include <functional>

class QCheckBox;
class QComboBox;
class QFormLayout;

namespace auricle {

using SettingsEdit = std::function<void(PartSettings&)>;

/// The settings of one part. It shows only those that its method has.
class PartForm : public QWidget {
    Q_OBJECT

public:
    PartForm();

    /// The field that is being typed in is left alone unless `isAnotherPart`.
    void present(const PlannedPart& part, bool isFrozen, bool isAnotherPart);

signals:
    void edited(const auricle::SettingsEdit& edit);

private:
    struct Row {
        QWidget* field;
        std::function<void(const PlannedPart&)> show;
        std::function<bool(const PartSettings&)> applies;
        /// Texts can still change once trials have been submitted.
        bool isText;
    };

    void addRow(const QString& label, QWidget* field, std::function<void(const PlannedPart&)> show,
                std::function<bool(const PartSettings&)> applies = {}, bool isText = false);
    void edit(const SettingsEdit& change);
    template <typename Value>
    void addChoiceRow(const QString& label, Choice<Value>* choice, Value PartSettings::* member,
                      void (*change)(PartSettings&, Value));
    QCheckBox* makeSwitch(const QString& text, bool PartSettings::* flag);
    void addTextRows();
    void addScaleRows();
    void addConditionRow(const QString& label, std::string& (*role)(PartSettings&),
                         bool MaterialNeeds::* need,
                         const std::vector<std::pair<QString, std::string_view>>& fixedChoices);
    void addAnswerRows();
    void addTrialRows();
    void addQualificationRow();

    QFormLayout* m_form;
    std::vector<Row> m_rows;
    PlannedPart m_part;
    bool m_isPresenting = false;
};

} // namespace auricle
