#pragma once

#include "core/dossier/protocol_basis.h"

#include <QSet>

namespace miara {

/// What several analytes would each repeat: the study's own tables, and the paragraphs that the first analyte's
/// steps mark as general.
struct CommonPart {
    QList<Block> blocks{};
    QSet<QString> said{};
};

struct FormBlocks {
    QList<Block> own{};     ///< of the step that the form is for
    QList<Block> further{}; ///< of the other steps that it shows
};

/// One analyte's share of a protocol.
class AnalytePart {
public:
    AnalytePart(const ProtocolBasis& basis, Evaluator& evaluator, QSet<QString> said = {})
        : m_basis(basis), m_evaluator(evaluator), m_said(std::move(said)) {}

    /// For the running header; nothing where the analyte has no name.
    [[nodiscard]] Text title() const;
    [[nodiscard]] bool plans(const QString& form) const;
    [[nodiscard]] bool hasData(const QString& form) const;

    /// The heading that opens the part, where there are several.
    [[nodiscard]] QList<Block> opening() const;
    [[nodiscard]] FormBlocks blocksOf(const QString& form) const;

    /// The report's verdict and table, all data, and the plots that stand for the steps.
    [[nodiscard]] QList<Block> evidence() const;
    [[nodiscard]] CommonPart common(const QStringList& forms) const;

private:
    [[nodiscard]] QStringList stepsShown(const QString& form) const;
    [[nodiscard]] bool stepHasData(const QString& id) const;
    [[nodiscard]] QList<Block> describe(const QString& form, const QString& id) const;

    const ProtocolBasis& m_basis;
    Evaluator& m_evaluator;
    QSet<QString> m_said;
};

/// The plan of several analytes: what holds for all, then each exception with the analytes that have it.
QList<Block> sharedPlanBlocks(const ProtocolBasis& basis);

} // namespace miara
