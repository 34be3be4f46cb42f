#pragma once

#include "core/records/laboratory_file.h"
#include "core/records/signing.h"
#include "core/report/evaluation.h"
#include "tests/support/suite.h"

namespace miara::test {

/// A laboratory of two, and a stranger whose key bears the manager's name. Their files are in the scratch folder.
struct Staff {
    static constexpr const char* password = "simulated password";

    static std::unique_ptr<Signer> hire(const char* name, const QString& file) {
        saveNewKey(scratch(file), makeKey(name, password));
        return std::make_unique<Signer>(loadKey(scratch(file)), password);
    }

    Staff() {
        laboratory.appoint(manager->name(), "manager", manager->publicKey(), {});
        laboratory.appoint(analyst->name(), "analyst", analyst->publicKey(), {});
        signLaboratory(laboratory, *manager, testStamp().when);
        saveLaboratory(scratch("example.miara-lab"), laboratory);
    }

    /// The refusal, or nothing.
    static QString sign(Study& study, const Signer& signer, SigningRequest signing) {
        signing.when = testStamp().when;
        return problemOf([&] {
            signStudy(study, signer, signing,
                      coversResults(signing.meaning) ? calculateAll(study.content) : QList<Result>());
        });
    }

    [[nodiscard]] Study approved(Study study) const {
        sign(study, *analyst, {.meaning = "prepared", .laboratory = &laboratory});
        sign(study, *manager, {.meaning = "approved", .laboratory = &laboratory});
        return study;
    }

    static Study draft() {
        return newStudy(testStamp(), contentWith("calibration", {"1|0.11|0.12", "2|0.21|0.20", "3|0.31|0.32"},
                                                 {{"method", "Simulated method"}}));
    }

    std::unique_ptr<Signer> analyst = hire("Analyst A", "analyst.miara-key");
    std::unique_ptr<Signer> manager = hire("Manager B", "manager.miara-key");
    std::unique_ptr<Signer> stranger = hire("Manager B", "stranger.miara-key");
    Laboratory laboratory{{{"laboratory.name", "Example laboratory"}}};
};

} // namespace miara::test
