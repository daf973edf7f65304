#include "ui/plot/encode.h"

#include <QXmlStreamWriter>

namespace auricle {
namespace {

QString svgNumber(double value) {
    return QString::number(std::round(100 * value) / 100, 'g', 10);
}

QString svgColour(QRgb colour) {
    return QColor(colour).name();
}

class SvgWriter {
public:
    explicit SvgWriter(QXmlStreamWriter& xml) : m_xml(xml) {}

    void operator()(const Drawing::Line& line) {
        (*this)(Drawing::Path{
            {line.line.p1(), line.line.p2()}, line.colour, line.widthPt, line.dashed});
    }

    void operator()(const Drawing::Path& path) {
        begin("polyline", path.points);
        m_xml.writeAttribute("fill", "none");
        m_xml.writeAttribute("stroke", svgColour(path.colour));
        numbers({{"stroke-width", path.widthPt}});
        if (path.dashed) {
            m_xml.writeAttribute("stroke-dasharray",
                                 svgNumber(4 * path.widthPt) + ' ' + svgNumber(2 * path.widthPt));
        }
    }

    void operator()(const Drawing::Box& box) {
        const QRectF rect = box.rect.normalized();
        m_xml.writeEmptyElement("rect");
        numbers(
            {{"x", rect.x()}, {"y", rect.y()}, {"width", rect.width()}, {"height", rect.height()}});
        m_xml.writeAttribute("fill", svgColour(box.fill));
    }

    void operator()(const Drawing::Area& area) {
        begin("polygon", area.points);
        m_xml.writeAttribute("fill", svgColour(area.fill));
        numbers({{"fill-opacity", area.opacity}});
    }

    void operator()(const Drawing::Dot& dot) {
        m_xml.writeEmptyElement("circle");
        numbers({{"cx", dot.centre.x()}, {"cy", dot.centre.y()}, {"r", dot.radiusPt}});
        m_xml.writeAttribute("fill", svgColour(dot.fill));
    }

    void operator()(const Drawing::Text& text) {
        m_xml.writeStartElement("text");
        numbers(
            {{"x", text.origin().x()}, {"y", text.origin().y()}, {"font-size", text.style.sizePt}});
        m_xml.writeAttribute("font-family",
                             text.style.fontFor(text.text).families().join(',') + ",sans-serif");
        m_xml.writeAttribute("fill", svgColour(text.style.colour));
        m_xml.writeAttribute("xml:space", "preserve");
        if (text.style.bold) {
            m_xml.writeAttribute("font-weight", "bold");
        }
        m_xml.writeCharacters(text.text);
        m_xml.writeEndElement();
    }

private:
    void numbers(std::initializer_list<std::pair<const char*, double>> attributes) {
        for (const auto& [name, value] : attributes) {
            m_xml.writeAttribute(name, svgNumber(value));
        }
    }

    void begin(const char* element, const QPolygonF& points) {
        QString list;
        for (const QPointF point : points) {
            list += svgNumber(point.x()) + ',' + svgNumber(point.y()) + ' ';
        }
        m_xml.writeEmptyElement(element);
        m_xml.writeAttribute("points", list.trimmed());
    }

    QXmlStreamWriter& m_xml;
};

} // namespace

QByteArray toSvg(const Drawing& drawing) {
    constexpr double kMmPerPoint = 25.4 / 72;
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.setAutoFormattingIndent(0);
    xml.writeStartDocument();
    xml.writeStartElement("svg");
    xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
    xml.writeAttribute("width", svgNumber(drawing.size.width() * kMmPerPoint) + "mm");
    xml.writeAttribute("height", svgNumber(drawing.size.height() * kMmPerPoint) + "mm");
    xml.writeAttribute("viewBox", "0 0 " + svgNumber(drawing.size.width()) + ' ' +
                                      svgNumber(drawing.size.height()));
    xml.writeAttribute("stroke-linejoin", "bevel");
    SvgWriter writer(xml);
    writer(Drawing::Box{{{}, drawing.size}, ink::kPaper});
    for (const Drawing::Shape& shape : drawing.shapes()) {
        std::visit(writer, shape);
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace auricle
