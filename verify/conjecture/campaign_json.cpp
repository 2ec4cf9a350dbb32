#include "lib/io/instance_json.hpp"
#include "lib/io/result_json.hpp"
#include "verify/conjecture/campaign.hpp"
#include "verify/conjecture/counterexample.hpp"

namespace shiftclass::verify {

namespace {

void write_tally(JsonWriter& json, const Campaign& campaign) {
  const Tally& tally = campaign.tally;
  json.member("yes", tally.yes).member("no", tally.no).member("undecided", tally.undecided);
  if (campaign.format == 1) {
    json.member("coverage", campaign.coverage);
    return;
  }
  json.member("outside", tally.outside).member("largest", tally.largest);
  json.member("coverage", campaign.covered()).member("plan", campaign.coverage);
  json.key("two_sided").boolean(campaign.is_two_sided);
  if (tally.mapped > 0) json.member("mapped", tally.mapped);
  if (const auto warnings = campaign.warnings(); campaign.format > 2 && !warnings.empty())
    json.list("warnings", warnings);
  if (tally.growth.empty()) return;
  json.list("growth", tally.growth, [&](const auto& entry) {
    json.begin_object().member("source", entry.first).member("jobs", entry.second.jobs);
    json.member("shifts", entry.second.shifts).member("bytes", entry.second.bytes).end_object();
  });
}

std::uint64_t count_at(const Json& json, const char* key) {
  constexpr std::int64_t most = std::int64_t{1} << 58;  // So that no sum of them overflows.
  const std::int64_t count = json.at(key).integer();
  if (count < 0) json.at(key).refuse("must not be negative");
  if (count > most) json.at(key).refuse("is too large");
  return count;
}

void read_tally(const Json& root, Campaign& campaign) {
  Tally& tally = campaign.tally;
  tally = {count_at(root, "yes"), count_at(root, "no"), count_at(root, "undecided")};
  campaign.coverage = root.at(campaign.format == 1 ? "coverage" : "plan").text();
  if (campaign.format == 1) {
    campaign.is_two_sided = campaign.claim.find(" scd on ") == std::string::npos;
    return;
  }
  campaign.is_two_sided = root.at("two_sided").boolean();
  tally.outside = count_at(root, "outside");
  tally.largest = count_at(root, "largest");
  if (root.find("mapped")) tally.mapped = count_at(root, "mapped");
  if (const auto growth = root.find("growth")) {
    for (const Json& entry : growth->items())
      tally.growth[count_at(entry, "source")] = {count_at(entry, "jobs"), count_at(entry, "shifts"),
                                                 count_at(entry, "bytes")};
  }
}

}  // namespace

// A refuted campaign has no tallies: how far each shard got would depend on how it was split.
std::string to_json(const Campaign& campaign) {
  JsonWriter json;
  json.begin_object()
      .member("format", campaign.format)
      .member("verdict", campaign.verdict())
      .member("claim", campaign.claim);
  json.member("cases", campaign.cases)
      .member("shard", campaign.shard)
      .member("shards", campaign.shards);
  if (!campaign.program.empty()) {
    json.list("program", campaign.program, [&](const auto& entry) {
      json.begin_object().member("file", entry.first).member("crc32", entry.second).end_object();
    });
  }
  if (const auto& found = campaign.counterexample) {
    json.member("case", campaign.refuting_case).member("fault", found->fault);
    if (!campaign.is_fully_shrunk) json.key("fully_shrunk").boolean(false);
    if (!found->is_confirmed) json.key("confirmed").boolean(false);
    write_instance_members(json.key("counterexample").begin_object(), found->source);
    write_result_members(json.end_object().key("answer").begin_object(), found->answer,
                         found->source);
    json.end_object();
  } else {
    write_tally(json, campaign);
  }
  return json.end_object().take();
}

Campaign parse_campaign(std::string_view json, const std::string& origin) {
  const JsonDocument document(json, origin);
  const Json root = document.root();
  const int format = root.require_format("campaign", campaign_format);
  Campaign campaign{root.at("claim").text(),  "",
                    count_at(root, "cases"),  count_at(root, "shard"),
                    count_at(root, "shards"), format};
  if (campaign.shard < 1 || campaign.shard > campaign.shards || campaign.shards > most_shards)
    root.at("shard").refuse("is not one of the shards");
  if (const auto files = root.find("program")) {
    for (const Json& entry : files->items())
      campaign.program[entry.at("file").text()] = entry.at("crc32").text();
  }
  if (const auto stored = root.find("counterexample")) {
    const AnyProblem instance = read_instance(*stored);
    Counterexample& found = campaign.counterexample.emplace(counterexample_of(
        instance, read_result(root.at("answer"), instance), root.at("fault").text()));
    if (const auto confirmed = root.find("confirmed")) found.is_confirmed = confirmed->boolean();
    campaign.refuting_case = count_at(root, "case");
    if (const auto shrunk = root.find("fully_shrunk")) campaign.is_fully_shrunk = shrunk->boolean();
    return campaign;
  }
  read_tally(root, campaign);
  if (campaign.done() > campaign.size()) root.refuse("counts more cases than the shard has");
  return campaign;
}

}  // namespace shiftclass::verify
