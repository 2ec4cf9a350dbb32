// Results and certificates inside larger documents.
#pragma once

#include "lib/io/instance_json.hpp"
#include "lib/model/certificate.hpp"
#include "shiftclass/error.hpp"
#include "shiftclass/io.hpp"

namespace shiftclass {

/// A result that is well formed, but names a job or shift that the instance does not have.
/// For `check` that is a false claim, and not bad input.
class ForeignResult : public InputError {
 public:
  using InputError::InputError;
};

Status read_status(const Json& json);
Result read_result(const Json& json, const AnyProblem& instance);
/// Only the solution in it, so that it needs no status.
Result read_solution(const Json& json, const AnyProblem& instance);
/// Writes the members into an object that the caller opens and closes.
void write_result_members(JsonWriter& json, const Result& result, const AnyProblem& instance);

Certificate read_certificate(const Json& json);
void write_certificate(JsonWriter& json, const Certificate& certificate);
using CertificateReader = Certificate (*)(const Json&);

/// read_result and write_result_members without "format". `scheduling` is null for the problems
/// without jobs and shifts.
Result read_result_body(const Json& json, const Instance* scheduling,
                        CertificateReader read_own = read_certificate);
void write_result_body(JsonWriter& json, const Result& result, const Instance* scheduling,
                       const WriteMore& of_shift = {}, const WriteMore& of_job = {});

/// Files count from 1. A position below that becomes an index that nothing has.
inline std::size_t index_of_position(const Json& position) {
  return position.integer() < 1 ? limits::jobs + 1
                                : static_cast<std::size_t>(position.integer() - 1);
}

}  // namespace shiftclass
