#include "core/study/layout.h"

namespace miara {

QList<LaidOut> layoutOf(const Content& content, Language language) {
    QList<LaidOut> all;
    for (const TableKind& kind : tableKinds()) {
        LaidOut made{&kind};
        for (qsizetype analyte = 0; analyte < content.analytes.size() && kind.layOut != nullptr; ++analyte) {
            const Inputs inputs(content, analyte);
            try {
                if (const Table table = inputs.plans(kind.step) ? kind.layOut(inputs, language) : Table();
                    !table.rows.isEmpty())
                    made.tables.emplace_back(analyte, table);
            } catch (const Problem& problem) {
                throw Problem(Text::join({inputs.analyte(), problem.message}, ": "));
            }
        }
        if (!made.tables.isEmpty())
            all << made;
    }
    return all;
}

Content withLayout(Content content, Language language) {
    for (const auto& [kind, tables] : layoutOf(content, language))
        for (const auto& [analyte, table] : tables)
            if (!kind->holdsData(content.table(analyte, kind->id)))
                content.setTable(analyte, kind->id, table);
    return content;
}

} // namespace miara
