#include "planner/rota/json.hpp"

#include "lib/io/instance_json.hpp"
#include "lib/io/name_index.hpp"
#include "lib/io/result_json.hpp"
#include "lib/model/text.hpp"
#include "planner/rota/duty_certificate.hpp"
#include "planner/rota/rules_json.hpp"

namespace shiftclass {

AnyRota without_rules(AnyProblem instance) {
  return std::visit(
      []<class Own>(Own& own) -> AnyRota {
        return std::conditional_t<std::is_same_v<Own, Instance>, Rota, Own>{std::move(own)};
      },
      instance);
}

AnyProblem plain_instance(AnyRota any) {
  return std::visit(
      []<class Own>(Own& own) -> AnyProblem {
        if constexpr (std::is_same_v<Own, Rota>) {
          if (uses_rules(own.rules))
            throw InputError("has the rules of a rota, which only solve, check and export take");
          return std::move(own.instance);
        } else {
          return std::move(own);
        }
      },
      any);
}

AnyRota parse_any_rota(std::string_view json, const std::string& origin,
                       std::vector<std::string>* warnings) {
  const JsonDocument document(json, origin, instance_lists());
  if (document.root().require_format("instance", newest_format) > 1)
    return read_with_rules(document.root(), warnings);
  return without_rules(read_instance(document.root(), warnings, rule_keys()));
}

Rota parse_rota(std::string_view json, const std::string& origin,
                std::vector<std::string>* warnings) {
  AnyRota any = parse_any_rota(json, origin, warnings);
  if (!std::holds_alternative<Rota>(any)) throw InputError(origin, "has no jobs and shifts");
  return std::get<Rota>(std::move(any));
}

void write_rota_members(JsonWriter& json, const AnyRota& any) {
  if (const auto* rota = std::get_if<Rota>(&any)) {
    write_rota(json, *rota);
  } else {
    write_instance_members(json, plain_instance(any));
  }
}

std::string any_rota_to_json(const AnyRota& any) {
  const auto* rota = std::get_if<Rota>(&any);
  return rota != nullptr ? rota_to_json(*rota) : to_json(plain_instance(any));
}

std::string rota_to_json(const Rota& rota) {
  JsonWriter json;
  write_rota(json.begin_object(), rota);
  return json.end_object().take();
}

void write_rota_result_members(JsonWriter& json, const Result& result, const Rota& rota,
                               const WriteMore& of_job) {
  json.member("format", format_of(rota.rules));
  Result body = result;
  body.certificate = nullptr;
  write_result_body(
      json, body, &rota.instance,
      [&](std::size_t z) {
        const std::string& person = rules_of_shift(rota.rules, z).person;
        if (!person.empty()) json.member("person", person);
      },
      of_job);
  if (result.certificate) write_rota_certificate(json.key("certificate"), *result.certificate);
}

std::string rota_result_to_json(const Result& result, const Rota& rota) {
  JsonWriter json;
  write_rota_result_members(json.begin_object(), result, rota);
  return json.end_object().take();
}

Result parse_rota_result(std::string_view json, const Rota& rota, const std::string& origin) {
  const JsonDocument document(json, origin);
  const int format = document.root().require_format("result", newest_format);
  Result result = read_result_body(document.root(), &rota.instance, read_rota_certificate);
  if (!result.schedule || (format == 1 && !uses_rules(rota.rules))) return result;
  const std::vector<Json> items = document.root().at("assignment").items();
  for (std::size_t i = 0; i < items.size(); ++i) {
    const std::optional<Json> person = items[i].find("person");
    if (person && person->text() != rules_of_shift(rota.rules, (*result.schedule)[i].shift).person)
      throw ForeignResult(person->place(), "that shift is not one of " + quote(person->text()));
  }
  return result;
}

}  // namespace shiftclass
