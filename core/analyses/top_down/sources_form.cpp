#include "core/analyses/top_down/top_down.h"

// What Form 27 says of its data, whether or not the quantity has a true zero.
namespace miara {

void addTopDownSources(Page& page) {
    const Findings& found = page.findings();
    QList<Text> sources{Text::tr("intermediate precision")};
    if (found.has("interval2.range") || found.has("duplicates.sd"))
        sources << Text::tr("the heterogeneity of real samples");
    if (found.has("blanks.sd"))
        sources << Text::tr("the scatter of blanks");
    sources << Text::tr("trueness, with the uncertainty of the reference values");
    if (found.value("further") > 0)
        sources << Text::tr("the further components that were entered");
    page.add(TableBlock{
        {},
        {{Text::tr("Sources of uncertainty"), Text::join(sources, "; ")},
         {Text::tr("Calculated after"),
          page.inputs().onIntervalScale() ? Text::tr("Nordtest TR 537, in the unit of the result")
                                          : Text::tr("Bettencourt da Silva, with lower bounds on the precision")}},
        TableBlock::Facts});
}

QList<ListedMaterial> materialsByLevel(Page& page) {
    const TopDownSources& sources = topDownDataOf(page.evaluator());
    QList<ListedMaterial> all;
    for (const uncertainty::RecoveryMaterial& material : sources.data.materials)
        all << ListedMaterial{"material." + QString::number(all.size() + 1), material,
                              sources.materials[all.size()]};
    std::ranges::stable_sort(all, {}, [](const ListedMaterial& each) { return each.data.reference; });
    return all;
}

void addUnspikedColumn(TableBlock& table, qsizetype column, const Text& heading,
                       const QList<ListedMaterial>& materials) {
    if (std::ranges::none_of(materials, [](const ListedMaterial& each) { return each.data.native.n > 0; }))
        return;
    table.header.insert(column, heading);
    for (qsizetype row = 0; row < materials.size(); ++row) {
        const stats::Summary& native = materials[row].data.native;
        table.rows[row].insert(column, native.n > 0 ? toUncertainty(native.mean, native.sd, 2)
                                                    : Text::exact(stats::missing));
    }
}

} // namespace miara
