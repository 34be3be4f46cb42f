#pragma once

#include <exception>
#include <string>
#include <utility>

namespace miara::uncertainty {

/// The sentences are in core/report/reasons.cpp.
enum class Fault {
    Empty,
    TooLong,
    TooDeep,
    UnexpectedSymbol,
    UnexpectedEnd,
    UnclosedBracket,
    UnknownFunction,
    UnknownName,
    ReservedName,
    DefinedTwice,
    Circular,
    SeveralResults,
    DivisionByZero,
    OutsideDomain,
    NoDerivative,
    NegativeUncertainty,
    ImpossibleCorrelation,
    TooManyTrials,
    TooFewTrials,
};

class ModelError : public std::exception {
public:
    explicit ModelError(Fault what, std::string name = {}, int at = -1)
        : fault(what), subject(std::move(name)), position(at) {}
    [[nodiscard]] const char* what() const noexcept override { return "faulty measurement model"; }

    Fault fault;
    std::string subject; ///< the name or part of the formula at fault
    int position;        ///< in bytes of the UTF-8 formula, or −1
};

} // namespace miara::uncertainty
