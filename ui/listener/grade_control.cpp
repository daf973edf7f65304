#include "ui/listener/grade_control.h"

namespace auricle {

GradeControl::GradeControl(const QString& signalName) {
    setAccessibleName(tr("Grade of %1").arg(signalName));
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Expanding);
}

} // namespace auricle
